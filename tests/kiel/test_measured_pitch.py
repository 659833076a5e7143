"""Each type of contour, as Praat measures it in the sound."""

import numpy as np
import parselmouth
import pytest
from kiel_support import phone, say, time_of
from pytest import approx

from rulsys.compiler.parameters import FRAME_MS


class Measured:
    def __init__(self, text, **settings):
        self.utterance = say(text, **settings)
        sound = parselmouth.Sound(self.utterance.audio() / 32768, 16000)
        pitch = sound.to_pitch(time_step=0.005, pitch_floor=60, pitch_ceiling=450)
        hz = pitch.selected_array["frequency"]
        self.times, self.hz = pitch.xs()[hz > 0] * 1000, hz[hz > 0]

    def at(self, time):
        return np.interp(time, self.times, self.hz)

    def between(self, start, end):
        return self.hz[(self.times >= start) & (self.times <= end)]

    def at_point(self, label, index=0):
        return self.at(time_of(self.utterance, label, index))


CONTOURS = [
    "Die #)# Nonne.",
    "Die Nonne.",
    "Die #(# Nonne.",
    "Die #3# Nonne.",
    "Die Nonne,.",
    "Die #(# Nonne,.",
    "Die Nonne?",
    "Die #)# Nonne?",
    "Die Nonne,,.",
    "Die Nonne,?",
    "Lena ;; will malen.",
    "#=# Da war ja Lena.",
]


@pytest.mark.parametrize("voice", ["male", "female"])
@pytest.mark.parametrize("text", CONTOURS)
def test_praat_finds_the_contour_that_the_rules_asked_for(text, voice):
    measured = Measured(text, voice=voice)
    asked = measured.utterance.f0[np.round(measured.times / FRAME_MS).astype(int)]
    assert (asked > 0).sum() > 0.85 * (measured.utterance.f0 > 0).sum()
    assert np.median(abs(measured.hz[asked > 0] / asked[asked > 0] - 1)) < 0.02


def test_early_medial_and_late_summits_come_before_in_and_after_the_vowel():
    early, medial, late = (Measured(f"Die {mark} Nonne.") for mark in ("#)#", "", "#(#"))
    vowel = phone(medial.utterance, "ɔ")
    times = [measured.times[measured.hz.argmax()] for measured in (early, medial, late)]
    assert times[0] < vowel.start < times[1] < vowel.end < times[2]


def test_a_statement_peaks_at_130_hz_and_ends_between_60_and_80():
    measured = Measured("Die Nonne.")
    assert measured.hz.max() == approx(130, rel=0.03)
    assert 60 < np.median(measured.hz[-10:]) < 80


def test_a_low_rise_ends_above_its_start_and_a_high_rise_above_that():
    low, high = Measured("Die Nonne,."), Measured("Die Nonne?")
    assert low.at_point("T2F0") + 10 < low.at_point("T3F0") < high.at_point("T3F0") - 30


@pytest.mark.parametrize("text", ["Die Nonne,,.", "Die Nonne,?"])
def test_a_fall_rise_falls_and_then_rises(text):
    measured = Measured(text)
    assert measured.at_point("T3F0") + 25 < min(measured.at_point("T2F0"), measured.at_point("T4F0"))


def test_a_hat_stays_high_where_a_dip_goes_low():
    hat, dip = (Measured(f"Lena {mark} will malen.") for mark in (";;", ""))
    lows = [m.between(time_of(m.utterance, "T2F0"), time_of(m.utterance, "T2F0", 1)).min() for m in (hat, dip)]
    assert lows[0] > 113 > 106 > lows[1]


def test_a_final_participle_has_a_lower_peak_of_its_own():
    measured = Measured("Er will die Nonne malen.")
    noun, dip, verb = measured.at_point("T2F0"), measured.at_point("TF0", 1), measured.at_point("T2F0", 1)
    assert noun > verb > dip + 3


def test_summits_step_down_by_6_percent():
    measured = Measured("lange warme laue Wolle.")
    assert [measured.at_point("T2F0", index) for index in range(4)] == approx([130, 122.2, 114.9, 108], rel=0.025)
