"""The figures and rules of Zheng, Trost, Buchberger and Matiasek, on what `-r german/focus` puts out."""

import numpy as np
import pytest
from support import ROOT

import rulsys
from rulsys.formats import read_sentences

PAPER = "#w=0.2# Mein #focus# Auto #w=0.2# ist #w=0.3# kaputt."
HIERARCHY = ["temp", "verb", "part", "subj", "instr", "loc", "obj", "pred"]


def points_of(utterance, word, label):
    start, end = utterance.words[word].start, utterance.words[word].end
    return [point.value for point in utterance.f0_points if point.label == label and start <= point.time < end]


def baselines(utterance):
    return [points_of(utterance, word, "base")[-1] for word in range(len(utterance.words))]


def tones(utterance, word):
    """For each vowel of the word, how F0 moves between the points on it: / up, \\ down, - level."""
    shapes = []
    for segment in utterance.segments:
        if segment.word == word and "syl" in utterance.features(segment):
            # A final fall may end in the coda.
            end = segment.end if utterance.features(segment).isdisjoint({"phrase_final"}) else utterance.words[word].end
            heights = [p.value for p in utterance.f0_points if segment.start <= p.time <= end]
            shapes.append("".join("/" if step > 0 else "\\" if step < 0 else "-" for step in np.diff(heights)))
    return shapes


def test_the_papers_example_has_its_baselines_and_its_peak(focus):
    utterance = focus.run(PAPER)
    assert baselines(utterance) == pytest.approx([134, 150, 134, 141])
    summit = max(utterance.f0_points, key=lambda point: point.value)
    assert summit.value == pytest.approx(190)
    assert [s.ipa for s in utterance.segments if s.start <= summit.time < s.end] == ["aʊ̯"]
    assert utterance.f0.max() == pytest.approx(190, abs=0.5)


def test_baselines_rise_along_the_rhematic_hierarchy_and_a_focus_tops_them(focus):
    heights = baselines(focus.run(" ".join(f"#{role}# Rose" for role in HIERARCHY) + " #temp# #focus# Rose"))
    assert heights[0] >= 120 and heights[-1] < 190
    assert all(np.diff(heights) > 0)


def test_a_focus_is_higher_than_any_written_weight(focus):
    heavy, focused = baselines(focus.run("#w=0.9# Rosen #focus# blühen."))
    assert heavy < focused < 190


def test_the_baseline_follows_pb_pr_and_the_voice():
    rules = rulsys.load("german/focus", settings={"sentence_baseline": 100, "sentence_range": 50, "voice": "female"})
    assert baselines(rules.run("#w=0.5# Rosen #w=0,1# blühen.")) == pytest.approx([2 * 125, 2 * 105])


def test_a_written_role_covers_its_constituent(focus):
    heights = baselines(focus.run("#obj# Die rote Rose #verb# sieht #subj# der Mann."))
    assert heights == pytest.approx([144.5, 144.5, 144.5, 127, 134, 134])


@pytest.mark.parametrize(
    ("text", "roles"),
    [
        ("Johann ist nach Wien gefahren.", "subj verb loc loc pred"),
        ("Mein Auto ist kaputt.", "subj subj verb pred"),
        ("Heute liest er im Garten einen Roman vor.", "temp verb subj loc loc obj obj part"),
        ("Am Montag fährt meine Schwester mit dem Zug.", "temp temp verb subj subj instr instr instr"),
        ("Den Hund füttert die alte Frau.", "obj obj verb subj subj subj"),
    ],
)
def test_roles_are_guessed_on_plain_text(focus, text, roles):
    marked = " ".join(f"#{role}# {word}" for role, word in zip(roles.split(), text.split(), strict=True))
    assert baselines(focus.run(text)) == baselines(focus.run(marked))


@pytest.mark.parametrize("word", ["Rose", "Mann", "Banane", "Salat"])
@pytest.mark.parametrize("frame", ["{} ist da.", "Wir sehen {} dort.", "Wir sehen {}.", "Sehen wir {} dort?"])
@pytest.mark.parametrize(("mark", "least", "most"), [("", 20, 30), ("#focus#", 40, 50)])
def test_a_stressed_syllable_peaks_over_its_baseline(focus, word, frame, mark, least, most):
    utterance = focus.run(frame.format(f"{mark} {word}"))
    at = frame.split().index(next(piece for piece in frame.split() if "{}" in piece))
    (vowel,) = (s for s in utterance.segments if s.word == at and s.stress == "ˈ" and "syl" in utterance.features(s))
    peak = utterance.f0[int(vowel.start / 5) : int(vowel.end / 5) + 1].max()
    assert least - 0.5 <= peak - baselines(utterance)[at] <= most


@pytest.mark.parametrize(
    ("rules", "text", "word", "shapes"),
    [
        ("SRR2 FRR3", "Die Rose blüht.", 1, ["/", "-"]),
        ("FRR1 at the end", "Es ist kaputt.", 2, ["-/", "\\"]),
        ("FRR1 at a comma", "Eine Rose, bitte.", 1, ["/", "\\"]),
        ("FRR1 before a clause", "Wir lachen weil es schneit.", 1, ["/", "\\"]),
        ("FRR2 in a question", "Ist es kaputt?", 2, ["-/", "//"]),
        ("FRR2 on a first word", "Gut, Rosen blühen.", 1, ["/", "/"]),
        ("FRR4 FRR6", "Die #ˈleːbəndəʁə# Rose.", 1, ["/", "\\-", "-", "-"]),
        ("FRR5 FRR6 FRR8", "#w=0.4# Die #w=0.1# #matemaˈtiːkɐ# lachen.", 1, ["\\-", "-", "-/", "/", "-"]),
        ("FRR7", "Die Banane schmeckt.", 1, ["-/", "/", "-"]),
        ("FRR9", "#w=0.1# Die #w=0.4# #melɔˈdiː# klingt.", 1, ["-", "-/", "-"]),
    ],
)
def test_each_syllable_rule_shapes_its_vowel(focus, rules, text, word, shapes):
    assert tones(focus.run(text), word) == shapes


@pytest.mark.parametrize("word", ["kaputt", "fit", "Max", "Salat", "Mann", "Papier", "neu", "#focus# Max", "Auto"])
def test_praat_finds_the_question_rise_whatever_the_last_syllable(focus, final_pitch, word):
    utterance = focus.run(f"Ist das {word}?")
    baseline = baselines(utterance)[-1]
    assert baseline + 20 <= points_of(utterance, -1, "peak")[0] <= baseline + 40
    assert utterance.f0_points[-1].value >= baseline + 50
    assert final_pitch(utterance) > baseline + 33


def test_the_contour_has_no_jumps_within_or_between_words(focus):
    for sentence in read_sentences(ROOT / "examples" / "focus.txt"):
        f0 = focus.run(sentence.text).f0
        voiced = (f0[1:] > 0) & (f0[:-1] > 0)
        assert np.abs(np.diff(f0))[voiced].max() < 8


@pytest.mark.parametrize("mark", ["#w=1#", "#w=-0.2#", "#w=#", "#w=x#", "#w = 0.3#", "#fokus#", "#focus", "#L3#", "##"])
def test_a_malformed_mark_is_reported_and_not_spoken(focus, mark):
    utterance = focus.run(f"Das {mark} Auto fährt.")
    assert [word.text for word in utterance.words] == ["Das", "Auto", "fährt"]
    assert [notice.start for notice in utterance.warnings] == [4]
