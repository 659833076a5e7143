"""Transcriptions, malformed marks, and writing the notation back."""

import random
from itertools import pairwise

import pytest
from kiel_support import accented_words, german, same_sound, say
from support import ROOT

from rulsys.formats import read_sentences

EXAMPLES = [
    line.split("\t")[-1]
    for name in ("kiel.txt", "german.txt")
    for line in (ROOT / "examples" / name).read_text(encoding="utf-8").splitlines()
    if line and not line.startswith("//")
]


@pytest.mark.parametrize(
    ("text", "ipa"),
    [
        ("#R'YKSICHT#", "ˈʁʏksɪçt"),
        ("#DAR'Y:Br#", "daˈʁyːbɐ"),
        ("#'ALBR[CHTS%UNIVERZIT\"[:T#", "ˈʔalbʁɛçt͡sʔʊnɪvɛʁzɪˌtɛːt"),
        ("#G'U:Ten T'A:K#", "ˈɡuːtən ˈtaːk"),
        ("#ˈʁʏkˌzɪçt#", "ˈʁʏkˌzɪçt"),
        ("#ˈtsaɪtʊŋ#", "ˈt͡saɪ̯tʊŋ"),
        ("#ˈt͡saɪ̯tʊŋ#", "ˈt͡saɪ̯tʊŋ"),
        ("#naˈt͡si̯oːn#", "naˈt͡si̯oːn"),
        ("#ˈleːbn̩#", "ˈleːbn̩"),
        ("#ˈʃɑ̃ːsə#", "ˈʃɑ̃ːsə"),
        ("#ˈguːtən ˈtaːk#", "ˈɡuːtən ˈtaːk"),
        ("Ein #ˈhaʊ̯s# da", "ˈʔaɪ̯n ˈhaʊ̯s ˈdaː"),
    ],
)
def test_transcriptions_are_spoken_as_written(text, ipa):
    utterance = say(text)
    assert (utterance.ipa, utterance.warnings) == (ipa, [])


def test_a_transcription_may_hold_its_own_marks():
    assert same_sound(say("#2M'AKS H'AT+ 3)R'[CHT#."), say("#2# #M'AKS# #H'AT# #+# #3)# #R'[CHT#."))
    assert accented_words(say("Er ist froh #0DAR'Y:Br#.")) == ["froh"]


def test_a_hyphen_forces_a_compound_with_secondary_stress():
    assert say("Frei-tag Freitag").ipa == "ˈfʁaɪ̯ˌtaːk ˈfʁaɪ̯taːk"
    assert not same_sound(say("Frei-tag."), say("Freitag."))


@pytest.mark.parametrize(
    "mark",
    [
        "#7#",
        "#22#",
        "#2x#",
        "#)(#",
        "##",
        "#foo#",
        "#p:#",
        "#11p:#",
        "#311p:#",
        "#4211p:#",
        "#22211p:#",
        "#211p#",
        "#2 #",
    ],
)
def test_a_malformed_mark_is_located_and_not_spoken(mark):
    utterance = say(f"Lena {mark} malt.")
    (warning,) = utterance.warnings
    assert utterance.text[warning.start : warning.end] == mark
    assert same_sound(utterance, say("Lena malt."))


@pytest.mark.parametrize(
    "text", ["#+# Lena malt.", "Lena malt #2#.", "Lena #=# malt.", "#211p:# Lena malt.", "Lena malt. #211p:#"]
)
def test_a_misplaced_mark_is_located_and_not_spoken(text):
    utterance = say(text)
    (warning,) = utterance.warnings
    assert text.index("#") <= warning.start < warning.end == text.rindex("#") + 1
    assert same_sound(utterance, say("Lena malt."))


@pytest.mark.parametrize("text", ["Platz #1 ist frei.", "Platz #1 und #2 sind frei."])
def test_a_sign_without_a_partner_is_ordinary_text(text):
    utterance = say(text)
    assert "eins" in [word.text for word in utterance.words]
    assert not utterance.warnings


def test_the_full_notation_spells_out_every_default():
    written = say("Wo hat Max den Brief gelesen? Hier, oder?").output("kim")
    assert written == (
        "#0# Wo #+# #0# hat #+# #2# Max #0# den #+# #2# Brief #1# gelesen #2212p:#. "
        "#2# Hier #212p:#, #2# oder #+# #212p:#?"
    )


def marked_at_random(seed):
    choose = random.Random(seed).choice
    words = [
        "Lena",
        "malt",
        "und",
        "wie",
        "der",
        "Mist",
        "gelogen",
        "Tal",
        "USB",
        "21",
        "#ˈʔaː#",
        "pst",
        "ist",
        "Theater",
    ]
    before = [""] * 9 + ["#0#", "#1#", "#2#", "#3#", "#)#", "#(#", "#3(#", "#2)#"]
    after = [""] * 14 + [
        ",",
        ".",
        "?",
        ",,",
        ",?",
        ",.",
        "..",
        ":",
        "–",
        ";;",
        "#+#",
        "#+100p:#",
        "#00p:#,",
        "#0220p:#",
    ]
    return choose(["", "#=# "]) + " ".join(f"{choose(before)} {choose(words)} {choose(after)}" for _ in range(7))


def test_the_full_notation_reads_back_as_the_same_speech_with_or_without_automatic_prosody():
    for text in EXAMPLES + [marked_at_random(seed) for seed in range(60)]:
        utterance = say(text)
        written = utterance.output("kim")
        for auto_prosody in ("on", "off"):
            again = say(written, auto_prosody=auto_prosody)
            assert (again.frames == utterance.frames).all(), text
            assert not again.warnings, text
    assert same_sound(again, utterance)


def test_any_mixture_of_marks_keeps_each_movement_in_order():
    may_follow = {"T3F0": {"T2F0"}, "T4F0": {"T3F0"}, "T5F0": {"T4F0"}}
    for seed in range(200):
        utterance = say(marked_at_random(seed))
        names = [point.label for point in utterance.f0_points]
        assert names.count("T2F0") == len(accented_words(utterance)), utterance.text
        for before, name in pairwise(names):
            assert before in may_follow.get(name, {before}), utterance.text


def test_the_examples_of_the_model_all_sound_different_and_give_no_warning():
    utterances = [say(sentence.text) for sentence in read_sentences(ROOT / "examples" / "kiel.txt")]
    assert not any(utterance.warnings for utterance in utterances)
    assert len({utterance.frames.tobytes() for utterance in utterances}) == len(utterances)


def test_the_inline_tests_of_the_german_rules_pass():
    assert [f"{result.location}: {result.message}" for result in german().test() if not result.passed] == []
