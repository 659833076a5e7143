"""What Praat and plain spectra find in the sound that the voice rules make."""

import itertools
from functools import cache
from pathlib import Path

import numpy as np
import parselmouth
import pytest
from scipy.signal import butter, sosfiltfilt, welch

import rulsys
from rulsys.compiler.spelling import PHONE

RATE = 16000
COMMON = str(Path(__file__).with_name("phones.rul"))
SENTENCES = {
    "german": [
        "Die Nonne hat einen neuen Mantel genommen.",
        "Wir wollen am Montag mit dem Zug nach Hamburg fahren.",
        "Sieben Kinder spielen draußen, aber Jürgen liest lieber ein Buch.",
        "Hast du die großen Äpfel schon gewaschen?",
    ],
    "greek": [
        "Η μαμά μου μένει μόνη σε ένα μικρό νησί.",
        "Το καλοκαίρι πηγαίνουμε στη θάλασσα, και το χειμώνα στο βουνό.",
        "Θέλεις λίγο ψωμί με τυρί;",
    ],
}
VOICES = list(itertools.product(SENTENCES, ["male", "female"]))


@cache
def rules(name, voice="male"):
    return rulsys.load(name, settings={"voice": voice})


@cache
def speak(name, text, voice="male"):
    return rules(name, voice).run(text)


def find(utterance, ipa):
    return next(segment for segment in utterance.segments if segment.ipa == ipa)


def cut(utterance, start, end):
    return utterance.audio()[round(start * RATE / 1000) : round(end * RATE / 1000)].astype(float)


def middle(utterance, ipa):
    segment = find(utterance, ipa)
    quarter = (segment.end - segment.start) / 4
    return cut(utterance, segment.start + quarter, segment.end - quarter)


def level(samples):
    return 10 * np.log10(np.mean(samples**2))


def centre_of_gravity(samples):
    return parselmouth.Sound(samples, RATE).to_spectrum().get_centre_of_gravity()


def track_at(utterance, name, time):
    return utterance.track(name)[round(time / 5)]


def measured_formants(utterance, ipa, ceiling=5000):
    segment = find(utterance, ipa)
    formants = parselmouth.Sound(utterance.audio() / 32768, RATE).to_formant_burg(maximum_formant=ceiling)
    return [formants.get_value_at_time(number, (segment.start + segment.end) / 2000) for number in (1, 2)]


def voice_onset_time(utterance, ipa):
    """From the burst to the first voice, for a stop that opens the utterance."""
    start = find(utterance, ipa).start
    samples = cut(utterance, start, start + 220)
    bass = np.abs(sosfiltfilt(butter(4, 450, fs=RATE, output="sos"), samples))
    return (np.argmax(bass > 0.2 * bass.max()) - np.argmax(samples != 0)) * 1000 / RATE


@pytest.mark.parametrize(
    ("name", "text", "vowel", "first", "second"),
    [
        ("german", "Sie", "iː", (230, 340), (1950, 2450)),
        ("german", "See", "eː", (300, 420), (1900, 2400)),
        ("german", "sah", "aː", (640, 850), (1100, 1450)),
        ("german", "so", "oː", (320, 450), (600, 900)),
        ("german", "Kuh", "uː", (240, 360), (580, 950)),
        ("german", "süß", "yː", (230, 350), (1500, 1900)),
        ("greek", "σί", "i", (250, 380), (1900, 2400)),
        ("greek", "σέ", "e", (420, 570), (1600, 2050)),
        ("greek", "σά", "a", (620, 850), (1200, 1500)),
        ("greek", "σό", "o", (420, 570), (800, 1100)),
        ("greek", "σού", "u", (280, 410), (680, 1050)),
    ],
)
def test_praat_finds_a_steady_vowel_where_the_rules_put_it_and_where_men_have_it(name, text, vowel, first, second):
    utterance = speak(name, text)
    segment = find(utterance, vowel)
    asked = [track_at(utterance, track, (segment.start + segment.end) / 2) for track in ("F1", "F2")]
    assert measured_formants(utterance, vowel) == pytest.approx(asked, rel=0.06, abs=40)
    assert first[0] < asked[0] < first[1]
    assert second[0] < asked[1] < second[1]


@pytest.mark.parametrize(("name", "voice"), VOICES)
def test_praat_finds_the_pitch_that_the_rules_asked_for(name, voice):
    errors = []
    for utterance in (speak(name, text, voice) for text in SENTENCES[name]):
        pitch = parselmouth.Sound(utterance.audio() / 32768, RATE).to_pitch(0.005, pitch_floor=60)
        asked, heard = utterance.f0[np.round(pitch.xs() / 0.005).astype(int)], pitch.selected_array["frequency"]
        both = (asked > 0) & (heard > 0)
        assert both.sum() > 0.8 * (asked > 0).sum()
        errors.extend(np.abs(heard[both] / asked[both] - 1))
    assert np.median(errors) < 0.01


def test_the_female_voice_has_a_shorter_vocal_tract():
    male = measured_formants(speak(COMMON, "ˈɛː"), "ɛː")
    female = measured_formants(speak(COMMON, "ˈɛː", "female"), "ɛː", ceiling=5700)
    assert all(1.07 < high / low < 1.25 for high, low in zip(female, male, strict=True))


def test_a_fricative_is_the_lower_the_further_back_it_is_made():
    s, sh, x = (centre_of_gravity(middle(speak(COMMON, f"ˈa{phone}a"), phone)) for phone in "sʃx")
    assert 5000 < s < 7000
    assert 2500 < sh < 4600
    assert 900 < x < 2500


def test_greek_s_is_retracted():
    greek, german = (middle(speak(*source), "s") for source in (("greek", "μάσα"), ("german", "Masse")))
    assert 3800 < centre_of_gravity(greek) < centre_of_gravity(german) - 300


def test_sibilants_are_weaker_than_vowels_and_stronger_than_f():
    utterance = speak(COMMON, "ˈasaʃafa")
    vowel, s, sh, f = (level(middle(utterance, phone)) for phone in "asʃf")
    assert vowel - 26 < min(s, sh) <= max(s, sh) < vowel - 5
    assert vowel - 40 < f < min(s, sh) - 3


@pytest.mark.parametrize(
    ("name", "text", "stop", "shortest", "longest"),
    [
        ("german", "Paar", "p", 35, 80),
        ("german", "Tal", "t", 35, 85),
        ("german", "kahl", "k", 40, 95),
        ("german", "Bad", "b", 0, 25),
        ("german", "da", "d", 0, 30),
        ("greek", "πάλι", "p", 0, 25),
        ("greek", "τάξη", "t", 5, 30),
        ("greek", "κάτι", "k", 15, 45),
    ],
)
def test_voice_onset_time(name, text, stop, shortest, longest):
    assert shortest < voice_onset_time(speak(name, text), stop) < longest


def test_a_greek_voiced_stop_is_voiced_through_its_closure_and_a_german_one_only_after_voice():
    assert middle(speak("greek", "μπάλα"), "b").any()
    assert not middle(speak("german", "Ball"), "b")[:200].any()
    assert middle(speak("german", "Rabe"), "b").any()


def test_the_second_formant_leaves_a_labial_lower_than_an_alveolar():
    labial, alveolar = (speak(COMMON, f"ˈ{stop}aː") for stop in "bd")
    onsets = [track_at(utterance, "F2", find(utterance, "aː").start) for utterance in (labial, alveolar)]
    assert onsets[0] + 200 < onsets[1]


def test_a_velar_burst_follows_its_vowel():
    def burst(utterance):
        return cut(utterance, find(utterance, "k").start, find(utterance, "k").end)

    front, back = (centre_of_gravity(burst(speak(COMMON, f"ˈk{vowel}"))) for vowel in ("iː", "uː"))
    assert back + 800 < front


def test_a_tap_is_a_short_dip_in_the_voice():
    utterance = speak(COMMON, "ˈaɾa")
    assert 6 < level(middle(utterance, "a")) - level(middle(utterance, "ɾ")) < 30


def test_every_common_phone_sounds_between_vowels_and_alone():
    phones = [s.name for s in rules(COMMON).program.symbols if s.sort == PHONE and s.name not in ("ʔ", "◌")]
    assert len(phones) > 70
    for phone, frame in itertools.product(phones, ["{}", "ˈa {} i"]):
        utterance = rules(COMMON).run(frame.format(phone))
        segment = utterance.segments[1 if frame == "{}" else 2]
        assert 20 < np.abs(cut(utterance, segment.start, segment.end)).max() < 25000, phone


@pytest.mark.parametrize("text", ["ˈanamaŋalaɲa", "ˈunimuŋiluɲi", "ˈɔnɔmaɪ̯jaʊ̯wi"])
def test_fast_formant_movements_make_no_clicks(text):
    """Among sonorants, no glottal period peaks far above both its neighbours, in the bass or in the treble."""
    utterance = speak(COMMON, text)
    samples = cut(utterance, utterance.segments[1].start, utterance.segments[-1].start)
    treble = sosfiltfilt(butter(4, 5000, "high", fs=RATE, output="sos"), samples)
    for band in (samples, treble):
        peaks = np.abs(band[: len(band) // 160 * 160]).reshape(-1, 160).max(axis=1)
        assert np.all(peaks[1:-1] < 2 * np.maximum(peaks[:-2], peaks[2:]) + 0.01 * np.abs(samples).max())


@pytest.mark.parametrize(("name", "voice"), VOICES)
def test_utterances_are_about_equally_loud_and_leave_headroom(name, voice):
    for utterance in (speak(name, text, voice) for text in SENTENCES[name]):
        samples = utterance.audio() / 32768
        voiced = np.repeat(utterance.f0 > 0, 80)[: len(samples)]
        assert level(samples[voiced]) == pytest.approx(-24, abs=3)
        assert np.abs(samples).max() < 0.85


@pytest.mark.parametrize("name", SENTENCES)
def test_there_is_no_pitch_inside_voiceless_sounds_and_pauses(name):
    for utterance in (speak(name, text) for text in SENTENCES[name]):
        times = np.arange(len(utterance.f0)) * 5
        for segment in utterance.segments:
            if segment.ipa in ("_", "p", "t", "k", "f", "s", "ʃ", "x"):
                assert not utterance.f0[(times >= segment.start + 10) & (times <= segment.end - 10)].any()


@pytest.mark.parametrize("rate", [22050, 44100, 48000])
def test_every_sample_rate_has_the_same_spectrum(rate):
    utterance = speak("german", SENTENCES["german"][2])

    def bands(rate):
        _, power = welch(utterance.audio(rate).astype(float), rate, nperseg=rate // 50)
        return 10 * np.log10(power[:130].reshape(-1, 10).sum(axis=1))

    assert bands(rate) == pytest.approx(bands(RATE), abs=0.5)


@pytest.mark.parametrize(("name", "voice"), VOICES)
def test_the_voice_copes_with_any_lengths(name, voice):
    random = np.random.default_rng(0)
    for text in SENTENCES[name] * 3:
        lengths = {segment.unit: random.choice([0.1, 3, 12, 400]) for segment in speak(name, text).segments}
        samples = rules(name, voice).run(text, edits=rulsys.Edits(durations=lengths)).audio()
        assert 0 < np.abs(samples.astype(int)).max() < 32767


def test_the_examples_of_the_common_voice_rules_hold():
    results = rules(COMMON).test()
    assert results
    assert [result for result in results if not result.passed] == []


@pytest.mark.parametrize("name", ["german", "greek", "ipa"])
def test_voiced_and_voiceless_partners_have_one_vocal_tract(name):
    program, voiceless, voiced = rules(name).program, "ptckfθsʃçxχ", "bdɟɡvðzʒʝɣʁ"
    shape = ["F1", "F2", "F3", "F4", "B2", "B3", "A2", "A3", "A4", "AS", "FS", "BS", "A6", "AB"]
    tracts = {
        symbol.name: [program.cell(index, program.variables.index(column)).value for column in shape]
        for index, symbol in enumerate(program.symbols)
        if symbol.sort == PHONE and symbol.name in set(voiceless + voiced)
    }
    pairs = [pair for pair in zip(voiceless, voiced, strict=True) if set(pair) <= tracts.keys()]
    assert len(pairs) > 8
    assert [pair for pair in pairs if tracts[pair[0]] != tracts[pair[1]]] == []
