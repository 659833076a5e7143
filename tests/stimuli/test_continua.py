"""The continua of docs/stimuli.md, as Praat measures their files."""

import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call
from support import rulsys_cli

import rulsys
from rulsys import stimuli


def sounds(folder, *arguments):
    result = rulsys_cli("sweep", *arguments, "-o", folder)
    assert (result.status, result.err) == (0, "")
    return [parselmouth.Sound(str(path)) for path in sorted(folder.glob("*.wav"))]


def peak_time(sound):
    """Where a cosine rise and fall fits Praat's pitch best. The very top is too flat to be timed alone."""
    pitch = sound.to_pitch(0.005, 60, 200)
    times, hz = 1000 * pitch.xs(), pitch.selected_array["frequency"]

    def misfit(summit):
        near = (abs(times - summit) < 100) & (hz > 0)
        depth = np.where(times < summit, 23, 55) * (1 - np.cos(np.pi * (times - summit) / 150)) / 2
        return np.abs(hz - 130 + depth)[near].mean()

    return min(range(600, 1050), key=misfit)


def voice_onset_time(sound):
    """From the first sound to the first that is strong below 300 Hz."""
    bass = np.abs(call(sound, "Filter (pass Hann band)", 0, 300, 50).values[0])
    return 1000 * (np.argmax(bass > bass.max() / 5) - np.argmax(sound.values[0] != 0)) * sound.dx


def test_the_peak_moves_in_equal_steps_from_before_an_early_one_to_after_a_late_one(tmp_path):
    level = ["--set", "voiced_plosive_dip=0", "--set", "voiced_consonant_dip=0"]
    made = sounds(tmp_path, "-r", "german", "Sie hat ja gelogen.", "--vary", "peak_shift=-150ms:120ms:10", *level)
    early, medial, late = (
        max(rulsys.load("german").run(f"Sie hat ja {mark} gelogen.").f0_points, key=lambda point: point.value).time
        for mark in ("#)#", "", "#(#")
    )
    wanted = medial + np.arange(-150, 121, 30)
    assert wanted[0] <= early and late <= wanted[-1]
    assert [peak_time(sound) for sound in made] == pytest.approx(wanted, abs=10)


def test_the_steps_at_which_the_peak_has_no_room_are_named():
    [warning] = stimuli.sweep(rulsys.load("german"), "Ja.", "peak_shift=0:300:3").warnings
    assert warning.startswith("step-003: ") and "no room" in warning


def test_voice_onset_time_grows_in_equal_steps(tmp_path):
    made = sounds(tmp_path, "-r", "ipa", "ˈpa", "--vary", "voice_onset.voice_onset_time.p=10:70:7")
    assert [voice_onset_time(sound) for sound in made] == pytest.approx(np.arange(10, 71, 10), abs=5)
    assert len({sound.duration for sound in made}) == 1


def test_a_negative_voice_onset_time_is_voice_before_the_burst(tmp_path):
    made = sounds(tmp_path, "-r", "ipa", "ˈta", "--vary", "voice_onset.voice_onset_time.t=-90:0:4")
    leads = []
    for sound in made:
        treble = np.abs(call(sound, "Filter (pass Hann band)", 4000, 8000, 100).values[0])
        leads.append(1000 * (np.argmax(sound.values[0] != 0) - np.argmax(treble > treble.max() / 5)) * sound.dx)
    assert leads == pytest.approx([-90, -60, -30, 0], abs=6)
