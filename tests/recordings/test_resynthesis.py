import unicodedata

import numpy as np
import pytest
from recordings.signals import hz_at, save, two_calls

import rulsys
from rulsys import InputError
from rulsys.recordings import analyse, compare, impose, resynthesise, string_words

pytest.importorskip("pyworld")


@pytest.fixture
def hear(tmp_path):
    return lambda sound: analyse(save(tmp_path / "made.wav", *sound))


@pytest.fixture
def calls(tmp_path):
    return analyse(save(tmp_path / "calls.wav", two_calls()))


@pytest.fixture(scope="module")
def sentence(german):
    return german.run("Am Montag, oder nie.")


@pytest.fixture(scope="module")
def other_speaker(german, sentence, record):
    """Higher, and a third slower."""
    durations = {segment.unit: 1.33 * (segment.end - segment.start) for segment in sentence.segments}
    return record(german.run(sentence.text, edits=rulsys.Edits(durations, [(0, 200), (5000, 150)])))


def test_a_new_contour_leaves_the_timing(calls, hear):
    made = hear(resynthesise(calls, [(200, 180), (700, 130), (1000, 100)]))
    assert [hz_at(made, ms) for ms in (300, 600, 1200)] == pytest.approx([170, 140, 100], rel=0.02)
    assert made.duration == 1600
    assert made.pauses == [pytest.approx((700, 1000), abs=25)]


def test_a_stretch_leaves_the_pitch(calls, hear):
    made = hear(resynthesise(calls, stretch=1.5))
    assert [hz_at(made, ms) for ms in (700, 1800)] == pytest.approx([120, 200], rel=0.01)
    assert made.duration == 2400
    assert made.pauses == [pytest.approx((1050, 1500), abs=35)]


@pytest.mark.parametrize("rate", [8000, 44100])
def test_a_loud_recording_keeps_its_rate_and_is_not_clipped(tmp_path, hear, rate):
    sound = resynthesise(analyse(save(tmp_path / "a.wav", 2.49 * two_calls(rate), rate)), shift=-7)
    assert (sound.rate, len(sound.samples)) == (rate, 1.6 * rate)
    assert 10_000 < np.abs(sound.samples.astype(int)).max() < 32767
    assert hz_at(hear(sound), 1200) == pytest.approx(133.5, rel=0.01)


def test_a_long_sound_is_joined_where_there_is_no_voice(calls, hear, monkeypatch):
    monkeypatch.setattr("rulsys.recordings.vocoder._PART_FRAMES", 230)
    made = hear(resynthesise(calls))
    assert made.f0[50:130] == pytest.approx(120, rel=0.02)
    assert made.f0[210:270] == pytest.approx(200, rel=0.02)


@pytest.mark.parametrize("change", [{"stretch": 0}, {"shift": np.nan}, {"pitch": []}, {"pitch": [(0, -1)]}])
def test_impossible_changes_are_refused(calls, change):
    with pytest.raises(InputError, match=r"stretch|shift|contour"):
        resynthesise(calls, **change)


@pytest.mark.parametrize("only", [None, "pitch", "duration"])
def test_the_rules_give_their_pitch_their_durations_or_both(sentence, other_speaker, hear, only):
    before = compare(other_speaker, sentence)
    after = compare(hear(impose(before, only=only)), sentence)
    assert before.tempo < 0.8
    assert before.register < -3
    assert after.tempo == pytest.approx(before.tempo if only == "pitch" else 1, abs=0.04)
    assert after.register == pytest.approx(before.register if only == "duration" else 0, abs=0.3)
    assert after.analysis.duration == pytest.approx(
        other_speaker.duration if only == "pitch" else sentence.duration, abs=1
    )


def test_recorded_words_are_strung_into_a_sentence_with_its_prosody(german, tmp_path, hear):
    for word, rate in (("guten", 16000), ("TAG", 22050), ("schöne", 16000), ("Welt", 16000)):
        save(tmp_path / f"{unicodedata.normalize('NFD', word)}.wav", german.run(f"{word.lower()}?").audio(rate), rate)
    utterance = german.run("Guten Tag, schöne Welt, guten Tag.")
    made = compare(hear(string_words(tmp_path, utterance)), utterance)
    assert [word.start for word in made.words] == pytest.approx([word.start for word in utterance.words], abs=35)
    assert abs(made.register) < 0.3
    assert made.shape < 0.8
    with pytest.raises(InputError, match=r"no recording of: liebe, Leute$"):
        string_words(tmp_path, german.run("Guten Tag, liebe liebe Leute"))
