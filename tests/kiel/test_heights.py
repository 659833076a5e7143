"""Downstep, sentence stress, pre-heads and microprosody."""

import numpy as np
import pytest
from kiel_support import accented_words, frames, heights, length, microprosody, phone, say, time_of
from pytest import approx

LONG = "rote gelbe blaue weiße graue schwarze helle matte braune."


@pytest.mark.parametrize("auto_prosody", ["on", "off"])
def test_summits_step_down_6_percent_from_130_hz_and_stop_at_95(auto_prosody):
    summits = heights(say(LONG, auto_prosody=auto_prosody), "T2F0")
    assert summits == approx([max(95, 130 * 0.94**step) for step in range(9)])


def test_the_base_after_a_summit_is_18_percent_below_it():
    utterance = say(LONG)
    assert heights(utterance, "TF0")[1:] == approx([0.82 * summit for summit in heights(utterance, "T2F0")[:-1]])


def test_f0_does_not_decline_with_time():
    assert heights(say("Lena war ja doch wohl auch schon in Rom."), "T2F0") == approx(
        heights(say("Lena malt."), "T2F0")
    )


def test_a_reset_and_a_new_sentence_start_the_steps_again():
    assert heights(say("rote gelbe #+110p:# blaue weiße."), "T2F0") == approx([130, 122.2] * 2)
    assert heights(say("Rote gelbe. Blaue weiße."), "T2F0") == approx([130, 122.2] * 2)
    assert heights(say("rote gelbe #110p:# blaue."), "T2F0") == approx([130, 122.2, 114.868])


def test_reinforcement_interrupts_the_steps():
    *_, reinforced, following = heights(say("rote gelbe #3# blaue weiße."), "T2F0")
    assert reinforced > 130
    assert following == approx(0.94 * reinforced)


def test_the_four_levels_of_sentence_stress_differ_in_height_and_length():
    levels = [say(f"Lena will Rosen #{level}# malen.") for level in "0123"]
    vowels = [phone(utterance, "aː") for utterance in levels]
    tops = [u.f0[frames(u, vowel.start, vowel.end)].max() for u, vowel in zip(levels, vowels, strict=True)]
    assert all(np.diff(tops) > 5)
    assert all(np.diff([length(vowel) for vowel in vowels]) > 1)


def test_function_words_are_unaccented_by_default_and_a_plus_makes_one():
    assert accented_words(say("Er hat zehn minus zwei.")) == ["zehn", "minus", "zwei"]
    assert accented_words(say("#2# Er hat zehn minus #+# zwei.")) == ["Er", "zehn", "zwei"]


@pytest.mark.parametrize("rate", "0123")
def test_a_full_fall_ends_between_60_and_80_hz(rate):
    assert 60 <= heights(say(f"Lena malt Rosen #{rate}212p:#."), "T3F0")[0] <= 80


def test_a_female_voice_is_an_octave_higher_and_the_pitch_setting_scales_every_point():
    male = np.array([point.value for point in say(LONG).f0_points])
    assert [point.value for point in say(LONG, voice="female").f0_points] == approx(2 * male)
    assert [point.value for point in say(LONG, pitch=1.2, tempo=0.5).f0_points] == approx(1.2 * male)


def test_a_high_prehead_lies_above_a_low_one_and_leaves_the_accent_alone():
    low, high = say("Und er war in Rom."), say("#=# Und er war in Rom.")
    vowel = frames(low, phone(low, "aː").start + 10, phone(low, "aː").end)
    assert low.f0[vowel] == approx(106.6, abs=0.1)
    assert high.f0[vowel].min() > 130
    assert heights(high, "T2F0") == heights(low, "T2F0")


def test_a_medial_summit_on_a_close_vowel_is_raised_by_8_percent_without_feeding_the_next_step():
    utterance = say("Lina malt Blumen.", auto_prosody="off")
    assert heights(utterance, "T2F0") == approx([130 * 1.08, 122.2, 114.868 * 1.08])
    assert heights(utterance, "TF0")[1] == approx(106.6)
    assert heights(say("Die #)# Lina."), "T2F0") == approx([130])
    assert heights(say("Die #(# Lina."), "T3F0") == approx([130])


def test_points_are_joined_by_cosines():
    utterance = say("lahm.")
    vowel = phone(utterance, "aː")
    assert microprosody(utterance, vowel.start, vowel.end) == approx(0, abs=0.01)


def test_f0_starts_15_hz_higher_after_a_voiceless_obstruent_and_is_back_by_the_summit():
    utterance = say("Schaf.")
    vowel, summit = phone(utterance, "aː"), time_of(utterance, "T2F0")
    excess = microprosody(utterance, vowel.start, summit)
    assert excess[0] == approx(15, abs=1)
    assert all(np.diff(excess) < 0)
    assert microprosody(utterance, summit, vowel.end - 15) == approx(0, abs=0.01)


@pytest.mark.parametrize(("text", "consonant", "dip"), [("Rabe.", "b", 10), ("Name.", "m", 5), ("Nase.", "z", 5)])
def test_f0_dips_in_voiced_consonants(text, consonant, dip):
    utterance = say(text)
    segment = phone(utterance, consonant)
    assert np.median(microprosody(utterance, segment.start, segment.end)) == approx(-dip, abs=0.01)


def test_there_is_no_f0_where_there_is_no_voice():
    utterance = say("Masse, Waffe.")
    for segment in utterance.segments:
        if segment.ipa in "sf_":
            assert not utterance.f0[frames(utterance, segment.start + 10, segment.end - 10)].any()
