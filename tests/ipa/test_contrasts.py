"""What Praat finds in the sounds of the set ipa."""

import itertools
from functools import cache

import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call
from support import CONSONANTS, VOWELS

import rulsys

RATE = 16000


class Heard:
    """One phone of a transcription: the first that is spelled so. Places in it run from 0 to 1, and may lie beyond."""

    def __init__(self, text, phone):
        utterance = any_ipa().run(text)
        segment = next(segment for segment in utterance.segments if segment.ipa == phone)
        self.sound = parselmouth.Sound(utterance.audio() / 32768, RATE)
        self.start, self.end = segment.start / 1000, segment.end / 1000
        self.length = segment.end - segment.start

    def time(self, place):
        return self.start + place * (self.end - self.start)

    def part(self, first=0.25, last=0.75):
        return self.sound.extract_part(self.time(first), self.time(last))

    def level(self, first=0.25, last=0.75):
        return 20 * np.log10(self.part(first, last).get_rms() + 1e-7)

    def band(self, low, high, first=0.25, last=0.75):
        return 10 * np.log10(self.part(first, last).to_spectrum().get_band_energy(low, high) + 1e-20)

    def centre(self, first=0.25, last=0.75):
        return self.part(first, last).to_spectrum().get_centre_of_gravity()

    def formant(self, number, place=0.5):
        return self.sound.to_formant_burg(time_step=0.002, maximum_formant=5000).get_value_at_time(
            number, self.time(place)
        )

    def pitch(self, place=0.5):
        return self.sound.to_pitch_cc(0.005, pitch_floor=70).get_value_at_time(self.time(place))

    def voice_onset_time(self):
        """From the first sound, for a stop that opens the utterance."""
        pitch = self.sound.to_pitch(0.002, pitch_floor=75, pitch_ceiling=200)
        voiced = pitch.xs()[pitch.selected_array["frequency"] > 0]
        return 1000 * (voiced[0] - np.argmax(self.sound.values[0] != 0) / RATE)

    def first_harmonic_lead(self):
        pitch = self.pitch()
        return self.band(0.5 * pitch, 1.5 * pitch) - self.band(1.5 * pitch, 2.5 * pitch)

    def harmonicity(self):
        return call(self.part(0.1, 0.9).to_harmonicity(), "Get mean", 0, 0)


@cache
def any_ipa():
    return rulsys.load("ipa")


def between(phone, vowel="a"):
    return Heard(f"{vowel}ˈ{phone}{vowel}", phone)


def after(consonant, vowel="aː"):
    """On a level tone, so that the tune does not sway the measures."""
    return Heard(f"ˈ{consonant}{vowel}˧", vowel)


def alone(vowel):
    return after("h", vowel)


@pytest.mark.parametrize("stop", ["p", "t", "ʈ", "k", "q", "t͡ʃ"])
def test_aspiration_delays_the_voice(stop):
    plain, aspirated = (Heard(f"ˈ{phone}a", phone).voice_onset_time() for phone in (stop, stop + "ʰ"))
    assert aspirated > plain + 30


def test_breathy_voice_has_a_strong_first_harmonic_and_creaky_voice_is_low_and_rough():
    breathy, modal, creaky = map(alone, ["a̤ː", "aː", "a̰ː"])
    assert breathy.first_harmonic_lead() > modal.first_harmonic_lead() + 3
    assert creaky.harmonicity() < modal.harmonicity() - 3
    assert creaky.band(0, 250) - creaky.band(500, 1500) < modal.band(0, 250) - modal.band(500, 1500) - 3


def test_a_breathy_stop_leaves_its_vowel_breathy():
    breathy, plain = (after(stop).band(0, 200, 0, 0.2) - after(stop).band(500, 1500, 0, 0.2) for stop in ("bʱ", "b"))
    assert breathy > plain + 3


@pytest.mark.parametrize(("voiceless", "voiced"), [("l̥", "l"), ("m̥", "m"), ("r̥", "r"), ("ɬ", "ɮ"), ("ʍ", "w")])
def test_a_voiceless_sound_has_noise_and_no_pitch(voiceless, voiced):
    assert np.isnan(between(voiceless).pitch()) and between(voiceless).level() > -70
    assert between(voiced).pitch() > 80


@pytest.mark.parametrize(("nasal", "oral"), [("ãː", "aː"), ("ɛ̃ː", "ɛː"), ("ɔ̃ː", "ɔː")])
def test_a_nasal_vowel_has_more_bass_beside_its_first_formant_and_no_click(nasal, oral):
    nasal, oral = alone(nasal), alone(oral)
    assert nasal.band(0, 380) - nasal.band(450, 900) > oral.band(0, 380) - oral.band(450, 900) + 6
    assert np.abs(nasal.sound.values).max() < 2 * np.abs(oral.sound.values).max()


def test_there_are_five_lengths_of_a_vowel_and_a_geminate_has_a_longer_closure():
    sounds = [Heard(f"ˈp{vowel}pa", vowel) for vowel in ["ă", "a", "aˑ", "aː", "aːː"]]
    voiced = [np.sum(sound.sound.to_pitch(0.002).selected_array["frequency"] > 0) for sound in sounds]
    assert all(shorter + 5 < longer for shorter, longer in itertools.pairwise(voiced))
    single, double = (np.sum(between(stop).part(0, 1).to_intensity(200).values < 30) for stop in ("t", "tː"))
    assert double > 1.5 * single


@pytest.mark.parametrize("consonant", ["b", "d", "n", "s"])
def test_secondary_articulations_bend_the_transitions(consonant):
    def onset(sign, number):
        return after(consonant + sign, "ɛː").formant(number, 0.06)

    assert onset("ʲ", 2) > onset("", 2) + 60
    assert all(onset(sign, 2) < onset("", 2) - 100 for sign in "ʷˠˤ")
    assert onset("ˤ", 1) > onset("ˠ", 1) + 30
    assert onset("ʷ", 3) < onset("ˠ", 3) - 100


@pytest.mark.parametrize(("curled", "plain"), [("ʈ", "t"), ("ɖ", "d"), ("ɳ", "n"), ("ʂ", "s"), ("ɭ", "l")])
def test_a_retroflex_lowers_the_third_formant(curled, plain):
    low, high = (Heard(f"ˈaː{phone}a", "aː").formant(3, 0.92) for phone in (curled, plain))
    assert low < high - 150


def test_english_r_has_a_low_third_formant():
    assert between("ɹ").formant(3) < 1900 < between("l").formant(3)
    assert alone("ɚː").formant(3) < 1900 < alone("əː").formant(3)


def test_uvulars_and_pharyngeals_raise_the_first_formant_and_lower_the_second():
    velar, uvular, pharyngeal = (after(consonant, "eː") for consonant in "ɡɢʕ")
    assert velar.formant(1, 0.06) + 50 < uvular.formant(1, 0.06) < pharyngeal.formant(1, 0.06) - 50
    assert max(uvular.formant(2, 0.06), pharyngeal.formant(2, 0.06)) < velar.formant(2, 0.06) - 300


def test_a_lateral_fricative_is_lower_than_s_and_stronger_in_the_treble_than_l():
    assert 2000 < between("ɬ").centre() < between("s").centre() - 1000
    assert between("ɮ").band(3000, 8000) > between("l").band(3000, 8000) + 3


@pytest.mark.parametrize("stop", "ptk")
def test_an_ejective_has_a_strong_burst_and_then_silence(stop):
    ejective, aspirate = between(stop + "ʼ"), between(stop + "ʰ")
    assert ejective.level(0.4, 0.75) > between(stop).level(0.5, 0.95)
    assert ejective.level(0.82, 0.95) < aspirate.level(0.82, 0.95) - 15


@pytest.mark.parametrize(("implosive", "plain"), ["ɓb", "ɗd", "ɠɡ"])
def test_the_voice_grows_through_an_implosive_and_fades_through_a_plain_stop(implosive, plain):
    growth = [between(stop).level(0.45, 0.7) - between(stop).level(0.1, 0.35) for stop in (implosive, plain)]
    assert growth[0] > 1 > -1 > growth[1]


def test_clicks_are_louder_than_bursts_and_the_dental_one_is_the_higher():
    def peak(phone):
        return np.abs(between(phone).part(0.3, 0.95).values).max()

    assert all(peak(click) > 1.5 * peak("t") for click in "ǀǃǂǁ")
    assert between("ǃ").centre(0.4, 0.95) + 1000 < between("ǂ").centre(0.4, 0.95) < between("ǀ").centre(0.4, 0.95)


def test_a_prenasalised_stop_opens_with_a_murmur():
    assert between("ⁿd").level(0.15, 0.35) > between("d").level(0.25, 0.5) + 6
    assert between("ⁿd").level(0.15, 0.35) > between("ⁿd").level(0.6, 0.8) + 6


def test_an_unreleased_stop_has_no_burst():
    assert Heard("ˈat̚", "t̚").level(0.4, 1) < Heard("ˈat", "t").level(0.4, 1) - 30


@pytest.mark.parametrize("tones", [["a̋", "á", "ā", "à", "ȁ"], [f"a{t}" for t in "˥˦˧˨˩"], [f"a{t}" for t in "⁵⁴³²¹"]])
def test_five_level_tones_step_down(tones):
    pitches = [Heard(f"m{tone}", tone.rstrip("˥˦˧˨˩⁵⁴³²¹")).pitch() for tone in tones]
    assert all(high > 1.1 * low for high, low in itertools.pairwise(pitches))


@pytest.mark.parametrize(
    ("text", "vowel", "moves"),
    [
        ("mǎ", "ǎ", "++"),
        ("mâ", "â", "--"),
        ("ma˧˥", "a", "++"),
        ("ma⁵¹", "a", "--"),
        ("ma˧˩˦", "a", "-+"),
        ("ma᷈", "a᷈", "+-"),
    ],
)
def test_a_contour_tone_moves(text, vowel, moves):
    steps = np.diff(np.log2([Heard(text, vowel).pitch(place) for place in (0.15, 0.5, 0.82)])) * 12
    assert "".join("+" if step > 1 else "-" if step < -1 else "=" for step in steps) == moves


def test_a_statement_falls_and_a_question_rises():
    statement, question = (Heard(f"ˈmali{sign}", "i").pitch(0.6) for sign in ".?")
    assert statement < 100 and question > 150


def spectrogram(heard):
    """Of the phone and the edges of its neighbours, in dB above a floor, at 40 even places."""
    found = call(call(heard.sound, "To MelSpectrogram", 0.012, 0.002, 100, 60, 0), "To Matrix", "yes")
    columns = np.searchsorted(found.xs(), np.linspace(heard.start - 0.03, heard.end + 0.03, 40))
    return np.maximum(found.values[:, np.minimum(columns, found.nx - 1)], 15)


@pytest.mark.parametrize(("letters", "hear"), [(CONSONANTS, between), (VOWELS, alone)], ids=["consonants", "vowels"])
def test_no_two_letters_of_the_chart_sound_the_same(letters, hear):
    pictures = {letter: spectrogram(hear(letter)) for letter in letters}
    distances = {
        a + b: np.sqrt(np.mean((pictures[a] - pictures[b]) ** 2)) for a, b in itertools.combinations(letters, 2)
    }
    assert [pair for pair, decibels in distances.items() if decibels < 1.5] == []
