"""Holds the diff's blame against a slow oracle, which edits the text of the rules and listens to each word."""

import random
from functools import cache

import numpy as np
import pytest
from diff_support import RULES, blamed, changes, place
from support import rulsys_cli

import rulsys
from rulsys import compare
from rulsys.compare.diffing.mixtures import Mixtures
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compiler.locating import Request

TEXTS = ["tad bi tita", "didi tib pap", "pab pi dat", "ti ti bad", "apad ibib tata", "dip a pidi"]
LOWERING = "pass lowering\n  lowering: i -> a / _ p\n"
BASE = RULES.replace("pass length", LOWERING + "pass length")
BASE = BASE.replace("pass sandhi", "pass tidy persistent\n  hiatus: a -> 0 / a _\npass sandhi")
# Each edit, by the name under which the diff reports it.
EDITS = {
    "raising": [("a -> i / _ p #", "a -> i / _ {t p} #")],
    "devoicing": [("  devoicing: Lenis -> [-voice] / _ #\n", "")],
    "lenition": [("  stress:", "  lenition: t -> d / [+syl] _ [+syl]\n  stress:")],
    "elision": [("pass length", "pass loss\n  elision: d -> 0 / [+syl] _ [+syl]\npass length")],
    "lowering": [(LOWERING, ""), ("pass tidy", LOWERING + "pass tidy")],
    "stop tidy": [("pass sandhi", "stop tidy\npass sandhi")],
    "do hiatus": [("  raising:", "  do hiatus\n  raising:")],
    "do sandhi": [("pass tracks", "do sandhi\npass tracks")],
    "Lenis": [("Lenis = b d", "Lenis = b")],
    "didi": [("/dada/", "/daat/")],
    "pi": [("lexicon Odd\n", "lexicon Odd\n  pi = /bab/\n")],
    "stress": [("stress: a ->", "stress: [+syl] ->")],
    "phones: i": [("i      80 ", "i      93 ")],
    "phones: a": [("700", "800")],
    "phones: b": [("61       250\n", "61       250\n  b      -        290\n")],
    "final": [("*= 1.5", "*= 1.77")],
    "length": [("pass length\n", "pass length seeing [+syl]\n")],
    "first_peak": [("= 130 Hz", "= 140 Hz")],
    "fall": [("- 30 Hz", "- 45 Hz")],
    "peak": [("start + 70", "start + 55")],
    "dip": [("= -5", "= -9")],
    "f0": [("span word", "track f0 cosine\nspan word")],
    "b": [("symbol b [-syl +voice +lab]", "symbol b [-syl 0voice +lab]")],
}


def edited(names):
    text = BASE
    for old, new in (pair for name in EDITS if name in names for pair in EDITS[name]):
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


@pytest.fixture(scope="module")
def path_of(tmp_path_factory):
    @cache
    def write(names):
        path = tmp_path_factory.mktemp("version") / "main.rul"
        path.write_text(edited(names), encoding="utf-8")
        return path

    return write


@cache
def heard(path, text):
    """For each word, what each level of the diff is about. Times count from the start of the word."""
    utterance = rulsys.load(path).run(text)
    words = []
    for number, word in enumerate(utterance.words):
        own = [segment for segment in utterance.segments if segment.word == number]
        times = np.linspace(word.start, word.end, 60)
        sampled = [np.interp(times, 5 * np.arange(len(row)), row).round(1).tolist() for row in utterance.frames]
        points = [
            (round(p.time - word.start, 1), p.value) for p in utterance.f0_points if word.start <= p.time <= word.end
        ]
        lengths = [(segment.ipa, round(segment.end - segment.start, 1)) for segment in own]
        words.append(
            {
                "phones": word.ipa,
                "stress": word.ipa,
                "duration": lengths,
                "f0": (points, sampled[0]),
                "spectrum": sampled[1:],
            }
        )
    return words


@pytest.mark.parametrize("seed", range(25))
def test_an_edit_is_charged_only_with_what_it_alters_alone(path_of, seed):
    chance = random.Random(seed)
    names = frozenset(chance.sample(sorted(EDITS), chance.randint(2, 6)))
    old, new = path_of(frozenset()), path_of(names)
    found = compare.diff(old, new, TEXTS)
    assert not found.not_compared

    def alters(name, text, word, level):
        pairs = ((old, path_of(frozenset({name}))), (new, path_of(names - {name})))
        return any(heard(a, text)[word][level] != heard(b, text)[word][level] for a, b in pairs)

    reported = {
        (sentence.text, change.word, change.level): change for sentence in found.changed for change in sentence.changes
    }
    for sentence in found.changed:
        for change in sentence.changes:
            charged = {cause.name for cause in change.causes}
            # Of two passes that have changed places, either may be said to have moved.
            charged = {"lowering" if name == "sandhi" else name for name in charged}
            assert charged and charged <= names, (sorted(names), sentence.text, change)
            assert all(alters(name, sentence.text, change.word, change.level) for name in charged), (
                sorted(names),
                change,
            )
    for text in TEXTS:
        for word, (before, after) in enumerate(zip(heard(old, text), heard(new, text), strict=True)):
            is_listed = (text, word, "phones") in reported or (text, word, "stress") in reported
            assert is_listed == (before["phones"] != after["phones"])


@pytest.mark.parametrize("seed", range(5))
def test_all_edits_made_or_undone_give_the_other_version(path_of, seed):
    names = frozenset(random.Random(seed).sample(sorted(EDITS), 12))
    speakers = [Speaker.of(Request(path_of(side))) for side in (frozenset(), names)]
    mixtures = Mixtures(*speakers)
    for base in (0, 1):
        mixed = mixtures.mixed(base, frozenset(range(len(mixtures.edits))))
        for text in TEXTS:
            ours, theirs = mixed.rules.run(text), speakers[1 - base].rules.run(text)
            assert (ours.ipa, ours.frames.tobytes()) == (theirs.ipa, theirs.frames.tobytes())


def test_a_row_is_not_charged_with_a_word_that_lacks_its_phone(tmp_path):
    dialect = 'include "german/main.rul"\nremove vocalic_r\ntable mine\n  symbol inherent F2\n  eː 300 2400\n'
    (tmp_path / "mine.rul").write_text(dialect, encoding="utf-8")
    [sentence] = compare.diff("german", tmp_path / "mine.rul", ["Wir fahren zur Schule am See."]).changed
    charged = {(change.text, cause.name) for change in sentence.changes for cause in change.causes}
    assert {word for word, name in charged if name == "mine: eː"} == {"See"}
    assert ("zur", "vocalic_r") in charged


def test_swapped_passes_are_named_as_a_move(tmp_path):
    first, second = "pass first\n  raising: a -> e\n  idle: x -> y\n", "pass second\n  palatal: k -> c / _ e\n"
    for name, text in (("old", first + second), ("new", second + first)):
        (tmp_path / f"{name}.rul").write_text(f"symbol a e k c x y\n{text}", encoding="utf-8")
    [effect] = compare.diff(tmp_path / "old.rul", tmp_path / "new.rul", ["ka"]).effects
    assert (effect.cause.kind, effect.cause.edit) == ("pass", "moved")
    assert (effect.cause.name, effect.cause.new) in {
        ("second", "pass second  (now before first)"),
        ("first", "pass first  (now last)"),
    }


def test_edits_that_work_only_together_are_both_charged(sides):
    new_phone = (
        ("symbol t [", "symbol k [-syl -voice]\nsymbol t ["),
        ("  stress:", "  backing: t -> k / _ i\n  stress:"),
    )
    found = changes(sides, *new_phone, ("= 130 Hz", "= 140 Hz"))
    assert {cause["name"] for cause in found["causes"] if "phones" in cause["levels"]} == {"backing"}
    feeding = ("  stress:", "  feed: a -> [+stressed] / t _ edge\n  fed: [+stressed] -> i / _ edge\n  stress:")
    assert ("phones", "main.rul:26", "main.rul:27") in blamed(changes(sides, feeding))


def test_edits_too_small_alone_are_charged_with_their_sum(sides):
    found = changes(sides, ("= 130 Hz", "= 130.4 Hz"), ("- 30 Hz", "- 29.6 Hz"))
    assert blamed(found) == {("f0", place("const first_peak"), place("const fall"))}


def test_each_parameter_of_a_segment_has_its_own_cause(sides):
    found = changes(sides, ("700", "800"), ("end = 60", "end = 50"))
    said = {
        (found["causes"][cause]["name"], detail["what"], detail["old"], detail["new"])
        for change in found["changed"][0]["changes"][:2]
        for cause in change["causes"]
        for detail in change["details"][:1]
    }
    assert said == {
        ("phones: a", "first formant (F1) in a", "686.3 Hz", "783.2 Hz"),
        ("voicing", "voicing (AV) in a", "60 dB", "50 dB"),
    }


def test_phones_are_compared_where_they_cannot_be_voiced(sides):
    result = rulsys_cli("diff", *sides(("symbol t [", "symbol k\nsymbol t ["), ("a -> i / _ p #", "p -> k / _ #")))
    assert result.status == 2
    assert "Not compared in 2 sentences (0002, 0003): F0 and the spectrum.\n  NEW cannot be voiced" in result.out
    assert "phones   pab: ˈpip → ˈpak" in result.out and "stress" not in result.out


def test_too_many_edits_are_said_not_to_be_tried(sides):
    many = "".join(f"  more_{number}: a -> [extra += {number}]\n" for number in range(1, 30))
    result = rulsys_cli("diff", *sides(("pass tracks", f"{many}pass tracks")))
    assert (result.status, "more than 24 edits" in result.out, "is involved in" in result.out) == (1, True, True)


@pytest.mark.parametrize("rule", ["# -> 0", "0 -> joint / a _ b"])
def test_joined_words_and_marks_are_changes(tmp_path, rule):
    for name, text in (("old", ""), ("new", rule)):
        (tmp_path / f"{name}.rul").write_text(f"symbol a b\nmark joint\npass main\n  {text}\n", encoding="utf-8")
    assert compare.diff(tmp_path / "old.rul", tmp_path / "new.rul", ["ab ab"])


def test_a_formant_edit_is_seen_beside_another_edits_new_phone(tmp_path):
    dialect = 'include "starter/main.rul"\nremove nasal_assimilation\ntable mine\n  symbol F2\n  o 1300\n'
    (tmp_path / "mine.rul").write_text(dialect, encoding="utf-8")
    found = compare.diff("starter", tmp_path / "mine.rul", ["tanko"])
    levels = {effect.cause.name: effect.ordered_levels for effect in found.effects}
    assert levels == {"nasal_assimilation": ["phones"], "mine: o": ["spectrum"]}
