"""The digits of a boundary, punctuation, rate and Klatt durations."""

import pytest
from kiel_support import heights, length, pauses, phone, same_sound, say
from pytest import approx


def speaking_time(utterance, vowels):
    return sum(length(s) for s in utterance.segments if s.ipa != "_" and ("syl" in utterance.features(s)) == vowels)


def test_the_first_digit_says_how_far_f0_falls():
    none, half, full = (heights(say(f"Lena #{digit}11p:# malt."), "T3F0")[0] for digit in "012")
    assert none == approx(130)
    assert 60 <= full <= 80 < half < none


def test_the_second_digit_lengthens_the_last_syllable_alone():
    utterances = [say(f"Roman #2{digit}0p:# lesen.") for digit in "012"]
    none, default, hesitation = (length(phone(utterance, "aː")) for utterance in utterances)
    assert none * 1.2 < default < hesitation / 1.2
    assert len({round(length(phone(utterance, "ʁ")), 1) for utterance in utterances}) == 1


def test_the_third_digit_gives_the_pause():
    none, short, long = (pauses(say(f"Lena #21{digit}p:# malt."))[:-1] for digit in "012")
    assert none == []
    assert 0 < short[0] <= 200 <= long[0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ja, nein.", [300, 600]),
        ("Ja? Nein! Doch.", [600, 600, 600]),
        ("Ja.. Nein?..Doch...", [1200, 1800, 1800]),
        ("Ja,, nein,. Doch,?", [300, 600, 600]),
        ("Ja #10p:#, nein!!!", [600]),
    ],
)
def test_punctuation_pauses(text, expected):
    assert pauses(say(text)) == approx(expected)


@pytest.mark.parametrize("auto_prosody", ["on", "off"])
@pytest.mark.parametrize(
    ("short", "full"),
    [
        ("Max hat einen Brief geschrieben.", "#2# Max #0# hat einen Brief geschrieben #2212p:#."),
        ("Lena malt.", "Lena malt #212p:#."),
        ("Er kam, sie ging.", "Er kam #212p:#, sie ging."),
        ("Er kam, sie ging.", "Er kam #12p:#, sie ging."),
        ("Kommt sie?", "Kommt sie #212p:#?"),
        ("Lena ;; malt.", "Lena #000p:# malt."),
    ],
)
def test_short_forms_sound_the_same_as_full_ones(short, full, auto_prosody):
    assert same_sound(say(short, auto_prosody=auto_prosody), say(full, auto_prosody=auto_prosody))


def test_rate_scales_vowels_more_than_consonants():
    fast, medium, slow = (say(f"Lena malt Rosa #{rate}212p:#.") for rate in "023")
    vowels, consonants = (
        [speaking_time(u, kind) / speaking_time(medium, kind) for u in (fast, slow)] for kind in (1, 0)
    )
    assert vowels[0] < consonants[0] < 1 < consonants[1] < vowels[1]


def test_fast_speech_is_higher_with_flatter_lows_and_slow_speech_is_lower():
    fast, medium, slow = (say(f"Lena malt #{rate}212p:#.") for rate in "023")
    assert heights(fast, "T2F0")[0] > heights(medium, "T2F0")[0] > heights(slow, "T2F0")[0]
    assert heights(fast, "TF0")[1] / heights(fast, "T2F0")[0] > 0.85


def test_reduced_and_fast_speech_lose_schwas_assimilate_and_elide():
    fast, reduced, medium = (say(f"Rosen und gelben #{rate}212p:#.").ipa for rate in "012")
    assert medium == "ˈʁoːzən ˈʔʊnt ˈɡɛlbən"
    assert reduced == "ˈʁoːzn̩ ˈʊn ˈɡɛlbm̩"
    assert fast == "ˈʁoːzn̩ ˈʊn ˈɡɛlm̩"


@pytest.mark.parametrize(
    ("text", "medium", "slow"),
    [
        ("mit roten gelben", "ˈmɪt ˈʁoːtən ˈɡɛlbən", "ˈmɪt ˈʁoːtɛn ˈɡɛlbɛn"),
        ("der Vater erzählt", "ˈdeːɐ̯ ˈfaːtɐ ʔɛɐ̯ˈt͡sɛːlt", "ˈdeːʁ ˈfaːtɛʁ ʔɛʁˈt͡sɛːlt"),
        ("eine Nadel", "ˈʔaɪ̯nə ˈnaːdəl", "ˈʔaɪ̯nə ˈnaːdɛl"),
    ],
)
def test_slow_speech_reduces_less_than_medium(text, medium, slow):
    assert [say(f"{text} #{rate}212p:#.").ipa for rate in "23"] == [medium, slow]


@pytest.mark.parametrize("boundary", ["#3211p:#", "#311p:#,"])
def test_a_rate_holds_for_the_phrase_just_ended(boundary):
    marked, plain = say(f"Mona #211p:# Lena {boundary} Nina."), say("Mona #211p:# Lena #211p:# Nina.")
    ratios = [length(phone(marked, vowel)) / length(phone(plain, vowel)) for vowel in ("oː", "eː", "iː")]
    assert ratios[0] == approx(1) == ratios[2]
    assert ratios[1] > 1.2


def test_the_tempo_setting_divides_every_duration():
    assert say("Lena malt, Mona liest.", pitch=1.2, tempo=0.5).duration == approx(
        2 * say("Lena malt, Mona liest.").duration, rel=0.05
    )


def test_a_vowel_is_shorter_unaccented_in_a_longer_word_and_away_from_the_boundary():
    texts = ["Er ist lahm.", "lahm ist er.", "lahme Esel.", "#0# lahme Esel."]
    lengths = [length(phone(say(text), "aː")) for text in texts]
    assert lengths == sorted(set(lengths), reverse=True)
