import numpy as np
import parselmouth
import pytest

from rulsys.recordings.fitting.formants import measure_formants


@pytest.mark.parametrize(("voice", "rate", "ceiling"), [("male", 16000, 5000), ("female", 44100, 5500)])
def test_formants_agree_with_praat(speaker, voice, rate, ceiling):
    utterance = speaker("german", voice).run("Der Vater sieht jede gute Rose, aber böse Käfer fehlen.")
    samples = utterance.audio(rate) / 32768
    times = np.array([(segment.start + segment.end) / 2 for segment in utterance.segments if "ː" in segment.ipa])
    ours = measure_formants(samples, rate, times, np.median(utterance.f0[utterance.f0 > 0]))
    formant = parselmouth.Sound(samples, rate).to_formant_burg(maximum_formant=ceiling)
    praat = [[formant.get_value_at_time(number, time / 1000) for number in (1, 2, 3)] for time in times]
    assert len(times) >= 7
    assert np.all(np.median(np.abs(ours / praat - 1), axis=0) < 0.03)


def test_silence_has_no_formants():
    assert np.isnan(measure_formants(np.zeros(8000), 8000, np.array([0.0, 500.0, 2000.0]), 100)).all()
