"""The synthesizer alone, fed with frames."""

import numpy as np
import parselmouth
import pytest

from rulsys._ext.synthesizer import INSTRUCTION_SET, synthesize
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX

RATE = 16000
FRAME = 80
FULL_SCALE = 32767


def steady(count=200, **values):
    """Frames that hold these values, or run through them where they are arrays."""
    frames = np.empty((len(PARAMETERS), count), np.float32)
    for row, parameter in zip(frames, PARAMETERS, strict=True):
        row[:] = values.get(parameter.name, parameter.default)
    return frames


def sound(frames, **options):
    return synthesize(frames, frames.shape[1] * FRAME, **options).astype(float)


def spectrum(samples):
    """Decibels in 1 Hz steps, over the last second."""
    return 20 * np.log10(np.abs(np.fft.rfft(samples[-RATE:] * np.blackman(RATE))) + 1e-9)


def band_level(samples, centre, width=200):
    return 10 * np.log10(np.mean(10 ** (spectrum(samples)[centre - width // 2 : centre + width // 2] / 10)))


def babble(seed, count=600):
    """Every parameter wanders around its default, and the sources come and go."""
    random = np.random.default_rng(seed)
    frames = steady(count)
    for row, parameter in zip(frames, PARAMETERS, strict=True):
        knots = np.interp(np.arange(count), np.linspace(0, count, 30), random.uniform(-1, 1, 30))
        row[:] = np.where(knots > 0, 35 + 10 * knots, 0) if parameter.high == 90 else row * (1 + 0.2 * knots)
    return frames


@pytest.mark.parametrize("f0", [60, 97, 130, 233, 440])
def test_praat_finds_the_pitch(f0):
    pitch = parselmouth.Sound(sound(steady(AV=60, f0=f0)), RATE).to_pitch(pitch_floor=50)
    assert np.median(pitch.selected_array["frequency"]) == pytest.approx(f0, rel=0.002)


@pytest.mark.parametrize("formants", [(300, 2200, 2900), (700, 1300, 2500), (400, 800, 2400)])
def test_praat_finds_the_formants(formants):
    samples = sound(steady(AV=60, **dict(zip(("F1", "F2", "F3"), formants, strict=True))))
    measured = parselmouth.Sound(samples, RATE).to_formant_burg(maximum_formant=5000)
    assert [measured.get_value_at_time(number, 0.5) for number in (1, 2, 3)] == pytest.approx(formants, rel=0.05)


def test_a_steady_vowel_repeats_exactly_across_the_seams_between_lanes():
    samples = sound(steady(AV=60, f0=100, B1=30))[4000:]
    assert np.abs(samples[160:] - samples[:-160]).max() < 0.003 * np.abs(samples).max()


def test_the_start_of_an_utterance_does_not_depend_on_how_it_is_cut_into_lanes():
    frames = babble(1)
    whole, part = sound(frames), synthesize(frames, 20001)
    assert np.abs(whole[:20001] - part).max() < 0.003 * np.abs(whole).max()


def test_a_high_voice_does_not_alias():
    levels = spectrum(sound(steady(300, AV=60, f0=311)))[:4500]
    distance = np.abs((np.arange(4500) + 155) % 311 - 155)
    assert levels[distance > 10].max() < levels.max() - 50


def test_tilt_is_the_extra_loss_at_3_khz():
    plain, tilted = (spectrum(sound(steady(300, AV=60, TL=tilt)))[3000] for tilt in (0, 12))
    assert plain - tilted == pytest.approx(12, abs=0.3)


@pytest.mark.parametrize(("peak", "frequency"), [("A2", 1500), ("A3", 2500), ("A4", 3400), ("AS", 5000), ("A6", 7900)])
def test_a_noise_peak_at_60_db_is_as_high_as_the_bypass(peak, frequency):
    shaped, flat = (band_level(sound(steady(300, AF=60, **{name: 60})), frequency, 60) for name in (peak, "AB"))
    assert shaped == pytest.approx(flat, abs=1)


def test_the_nasal_zero_cuts_a_notch_and_cancels_the_pole_where_they_meet():
    oral, moved, nasal = (sound(steady(300, AV=60, **nose)) for nose in ({}, {"FNP": 400, "FNZ": 400}, {"FNZ": 1200}))
    assert np.abs(oral - moved).max() < 0.005 * np.abs(oral).max()
    assert spectrum(nasal)[1200] < spectrum(oral)[1200] - 6


@pytest.mark.parametrize("parameter", PARAMETERS, ids=lambda parameter: parameter.name)
def test_every_parameter_changes_the_sound(parameter):
    frames = steady(40, AV=50, AF=50, AS=50)
    before = sound(frames)
    frames[TRACK_INDEX[parameter.name]] = 55 if parameter.unit == "dB" else parameter.default * 1.2 or 0.5
    assert np.abs(sound(frames) - before).max() > 10


def test_silence_is_digital_silence():
    samples = sound(steady(AV=np.where(np.arange(200) // 50 == 1, 60, 0)))
    assert not samples[: 49 * FRAME].any()
    assert samples[50 * FRAME : 100 * FRAME].any()
    assert not samples[115 * FRAME :].any()


def test_a_sound_too_loud_is_turned_down_whole_instead_of_clipped():
    quiet, loud = (sound(steady(AV=level)) for level in (60, 90))
    assert np.abs(loud).max() < FULL_SCALE
    assert np.corrcoef(quiet, loud)[0, 1] > 0.99999


@pytest.mark.skipif(INSTRUCTION_SET == "portable", reason="this processor has only the portable path")
@pytest.mark.parametrize("seed", range(3))
def test_the_portable_path_agrees_with_the_vector_path(seed):
    fast, portable = sound(babble(seed)), sound(babble(seed), portable=True)
    assert np.std(fast - portable) < 0.003 * np.std(fast)


@pytest.mark.parametrize("portable", [False, True])
def test_values_that_jump_between_the_ends_of_their_ranges_never_clip(portable):
    random = np.random.default_rng(0)
    ends = np.array([(parameter.low, parameter.high) for parameter in PARAMETERS], np.float32)
    for _ in range(150):
        count, hold = random.integers(1, 40), random.integers(1, 20)
        choice = random.integers(0, 2, (len(PARAMETERS), count)).repeat(hold, axis=1)
        frames = np.ascontiguousarray(np.take_along_axis(ends, choice, axis=1))
        samples = sound(frames, portable=portable)
        assert np.abs(samples).max() < FULL_SCALE
        assert np.array_equal(samples, sound(frames, portable=portable))


@pytest.mark.parametrize("value", [np.nan, np.inf, -np.inf, 0])
def test_values_out_of_range_do_no_harm(value):
    for row in range(len(PARAMETERS)):
        frames = steady(30, AV=60, AF=50, AS=60)
        frames[row, 10:20] = value
        assert 0 < np.abs(sound(frames)).max() < FULL_SCALE


@pytest.mark.parametrize(("frame_count", "sample_count"), [(0, 0), (0, 100), (1, 1), (3, 0), (2, 1000), (50, 81)])
def test_any_number_of_samples_can_be_asked_for(frame_count, sample_count):
    assert synthesize(steady(frame_count, AV=60), sample_count).shape == (sample_count,)


def test_frames_with_the_wrong_rows_are_refused():
    with pytest.raises(ValueError, match="rows"):
        synthesize(steady()[:5], 100)
