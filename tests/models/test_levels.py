"""The figures of Bakis, Rothauser and Maiwald, on what `-r german/levels` puts out."""

from itertools import groupby

import numpy as np
import pytest

import rulsys

LEVEL = {number: 110 * 2 ** ((number - 2) / 2) for number in (1, 2, 3, 4)}


def f0_at(utterance, time):
    return utterance.f0[round(time / 5)]


def heights(utterance):
    return [height for height, _ in groupby(round(point.value) for point in utterance.f0_points)]


def stressed_onsets(utterance, words):
    vowels = (s for s in utterance.segments if s.stress == "ˈ" and "syl" in utterance.features(s))
    return [vowel.start for vowel in vowels if vowel.word in words]


@pytest.mark.parametrize("level", LEVEL)
def test_the_four_levels_are_half_an_octave_apart(levels, level):
    f0 = levels.run(f"#L{level}# Mama malen.").f0
    assert f0[f0 > 0] == pytest.approx(LEVEL[level], abs=0.1)


def test_each_sentence_and_each_stretch_between_pauses_starts_on_level_two(levels):
    utterance = levels.run("Mama #L4# malen, Lena #L1# malen #fall#. Mona #L3# malen #rise# Nina malen. Lola.")
    starts = [f0_at(utterance, utterance.words[at].start + 5) for at in (0, 2, 4, 6, 8)]
    assert starts == pytest.approx([LEVEL[2]] * 5, abs=2)


def test_a_change_of_level_is_a_smooth_step_halfway_between_the_marks(levels):
    utterance = levels.run("Mama #L1# malen Lena #L3# Mona")
    halfway = (utterance.words[1].start + utterance.words[3].start) / 2
    before, after = utterance.f0_points[-3:-1]
    assert (before.time + after.time) / 2 == pytest.approx(halfway, abs=0.1)
    step = utterance.f0[round(before.time / 5) : round(after.time / 5) + 1]
    assert (step[0], step[-1]) == pytest.approx((LEVEL[1], LEVEL[3]), abs=0.5)
    slopes = np.diff(step)
    assert 0 < slopes[0] < slopes.max() / 3 and slopes.max() < 10


@pytest.mark.parametrize(("ending", "level"), [("level", 3), ("fall", 2), ("rise", 4)])
@pytest.mark.parametrize("frame", ["#L3# Mama malen #{}#", "#L3# Mama malen #{}#.", "#L3# Mama malen? #{}#"])
def test_an_ending_starts_100_ms_before_its_mark(levels, ending, level, frame):
    utterance = levels.run(frame.format(ending))
    mark = utterance.words[-1].end
    start, end = utterance.f0_points[-2:]
    assert (start.time, start.value) == pytest.approx((mark - 100, LEVEL[3]), abs=0.1)
    assert (end.time, end.value) == pytest.approx((mark, LEVEL[level]), abs=0.1)


@pytest.mark.parametrize(("ending", "level"), [("fall", 1), ("level", 2), ("rise", 3)])
@pytest.mark.parametrize(
    "text", ["Kommt Max", "Kommt Fritz", "#*# Kommt es", "Gut", "Ist das Obst", "Kommt Kurt", "Ja"]
)
def test_praat_finds_each_ending_whatever_the_coda(levels, final_pitch, text, ending, level):
    assert final_pitch(levels.run(f"{text} #{ending}#")) == pytest.approx(LEVEL[level], rel=0.08)


@pytest.mark.parametrize(
    "between", ["", "und", "und die anderen", "und die anderen Mathematikerinnen aus der Stadt", ", und die"]
)
def test_stresses_are_800_ms_apart_whatever_lies_between(levels, between):
    utterance = levels.run(f"Der #*# Tag {between} #*# Nacht #*# kaputt.")
    last = len(utterance.words) - 1
    assert np.diff(stressed_onsets(utterance, {1, last - 1, last})) == pytest.approx([800, 800], abs=2)
    assert len(utterance.audio()) > 0


def test_unstressed_material_is_halved_before_it_is_scaled(levels):
    def lengths(text):
        return np.array([s.end - s.start for s in levels.run(text).segments if s.word == 0])

    assert lengths("Mann #*# lacht") == pytest.approx(lengths("#*# Mann lacht") / 2, abs=0.1)
    foot = [s.end - s.start for s in levels.run("#*# Mann Mann #*# lacht").segments if s.ipa == "a"]
    assert foot[1] == pytest.approx(foot[0] / 2, abs=0.1)


def test_tempo_divides_the_interval():
    utterance = rulsys.load("german/levels", settings={"tempo": 2}).run("#*# Tag und #*# Nacht")
    assert np.diff(stressed_onsets(utterance, {0, 2})) == pytest.approx([400], abs=1)


@pytest.mark.parametrize(
    ("pattern", "texts"),
    [
        ([110, 156, 78, 60], ["Ja.", "Die Sonne scheint.", "Wir lesen eine Zeitung.", "Mit wem spricht er?"]),
        ([110, 156, 220], ["Ja?", "Scheint die Sonne?", "Kommst du heute Nacht?"]),
        ([110, 220, 78, 60], ["Halt!", "Komm bitte nach Hause!"]),
        ([110, 156, 110, 156, 78, 60], ["Ja, gut.", "Wenn es regnet, bleiben wir zu Hause."]),
    ],
)
def test_unmarked_sentences_of_one_type_get_one_pattern(levels, pattern, texts):
    assert [heights(levels.run(text)) for text in texts] == [pattern] * len(texts)


@pytest.mark.parametrize("mark", ["#L0#", "#L5#", "#L#", "#L2.5#", "#L3", "# L3 #", "#**#", "#fal#", "#focus#"])
def test_a_malformed_mark_is_reported_and_not_spoken(levels, mark):
    utterance = levels.run(f"Das {mark} Auto fährt.")
    assert [word.text for word in utterance.words] == ["Das", "Auto", "fährt"]
    assert [notice.start for notice in utterance.warnings] == [4]
