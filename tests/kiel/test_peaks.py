"""The significant points of early, medial and late peaks, and of hats."""

import pytest
from kiel_support import frames, heights, labels, length, phone, say, time_of
from pytest import approx


def summit_offset(text, vowel):
    utterance = say(text)
    return time_of(utterance, "T2F0") - phone(utterance, vowel).start


def test_a_medial_peak_starts_with_its_syllable_and_falls_for_150_ms():
    utterance = say("Sie hat ja gelogen.")
    vowel = phone(utterance, "oː")
    assert labels(utterance) == ["TF0", "T2F0", "T3F0"]
    assert time_of(utterance, "TF0") == approx(phone(utterance, "l").start)
    assert 0.3 < (time_of(utterance, "T2F0") - vowel.start) / length(vowel) < 0.7
    assert time_of(utterance, "T3F0") - time_of(utterance, "T2F0") == approx(150)


def test_context_changes_the_vowel_but_not_the_place_of_its_summit():
    texts = ["Mann.", "matt.", "Mann ist er."]
    assert len({round(length(phone(say(text), "a"))) for text in texts}) == 3
    assert [summit_offset(text, "a") for text in texts] == approx([summit_offset("Mann.", "a")] * 3, abs=0.01)


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        pytest.param(("Lamm.", "a"), ("lahm.", "aː"), id="quantity"),
        pytest.param(("Lied.", "iː"), ("lahm.", "aː"), id="height"),
        pytest.param(("lahm.", "aː"), ("lahme.", "aː"), id="following syllables"),
        pytest.param(("lahm.", "aː"), ("lahm und müde.", "aː"), id="position"),
        pytest.param(("lahm #0212p:#.", "aː"), ("lahm #3212p:#.", "aː"), id="rate"),
    ],
)
def test_the_place_of_a_medial_summit_depends_on(earlier, later):
    assert summit_offset(*earlier) < summit_offset(*later) - 1


def test_three_quarters_of_the_aspiration_belong_to_the_vowel_and_shift_its_summit():
    aspirated, plain = say("Tal."), say("Mal.")
    vowel = phone(aspirated, "aː")
    share = aspirated.value(vowel, "voice_delay")
    assert share == approx(3 * aspirated.value(phone(aspirated, "t"), "aspiration")) and share > 20
    assert length(vowel) - length(phone(plain, "aː")) == approx(share, abs=0.2)
    assert summit_offset("Tal.", "aː") - summit_offset("Mal.", "aː") == approx(share, abs=0.2)
    assert not aspirated.f0[frames(aspirated, vowel.start, vowel.start + share)].any()


def test_an_early_peak_has_its_summit_at_the_syllable_and_its_low_at_the_medial_place():
    early, medial = say("Sie hat ja #)# gelogen."), say("Sie hat ja gelogen.")
    assert labels(early) == ["TF0", "T2F0", "T3F0"]
    assert time_of(early, "T2F0") == approx(phone(early, "l").start)
    assert time_of(early, "T2F0") - time_of(early, "TF0") == approx(100)
    assert time_of(early, "T3F0") == approx(time_of(medial, "T2F0"))


def test_an_early_peak_on_the_first_syllable_still_has_its_100_ms():
    utterance = say("#)# Nein.")
    assert time_of(utterance, "TF0") >= 0
    assert time_of(utterance, "T2F0") - time_of(utterance, "TF0") == approx(100)


def test_a_late_peak_stays_low_until_the_vowel_and_peaks_100_ms_after_the_medial_place():
    late, medial = say("Er ist #(# lahm."), say("Er ist lahm.")
    assert labels(late) == ["TF0", "T2F0", "T3F0", "T4F0"]
    assert [point.value for point in late.f0_points] == approx([106.6, 106.6, 130, 75])
    assert time_of(late, "TF0") == approx(time_of(medial, "TF0"))
    assert time_of(late, "T2F0") == approx(phone(late, "aː").start)
    assert time_of(late, "T3F0") - time_of(medial, "T2F0") == approx(100)
    assert time_of(late, "T4F0") - time_of(late, "T3F0") == approx(100)


def test_a_late_summit_lies_at_the_voice_onset_of_an_unstressed_syllable():
    utterance = say("Sie hat ja #(# gelogen.")
    assert time_of(utterance, "T3F0") == approx(phone(utterance, "ə", -1).start)


def test_a_late_summit_in_a_non_final_monosyllable_stays_within_its_voicing():
    utterance = say("Das #(# Holz ist nass #0212p:#.")
    assert time_of(utterance, "T3F0") == approx(phone(utterance, "l").end)


def test_a_late_summit_without_a_voiced_coda_comes_30_ms_before_the_vowel_ends():
    utterance = say("Es ist #(# nass.")
    assert time_of(utterance, "T3F0") == approx(phone(utterance, "a").end - 30)


def test_a_summit_that_is_not_final_joins_the_next_base():
    assert labels(say("Lena war in Rom.")) == ["TF0", "T2F0", "TF0", "T2F0", "T3F0"]


def test_a_voiceless_ending_cuts_the_fall_off():
    cut, whole = say("matt."), say("Mann.")
    assert time_of(cut, "T3F0") - time_of(cut, "T2F0") == approx(150)
    assert time_of(cut, "T3F0") > phone(cut, "a").end
    assert cut.f0[cut.f0 > 0][-1] > whole.f0[whole.f0 > 0][-1] + 15


@pytest.mark.parametrize("text", ["Lena ;; war in Rom.", "Lena #000p:# war in Rom.", "Der #(# Mann malt."])
def test_a_hat_has_no_dip(text):
    utterance = say(text)
    assert labels(utterance).count("TF0") == 1
    assert [point.value for point in utterance.f0_points[-3:-1]] == approx([130, 122.2])


def test_in_a_hat_the_first_peak_is_not_early_and_later_ones_are_not_late():
    marked, plain = say("#)# Lena ;; #(# malt ;; #(# Rosen."), say("Lena ;; malt ;; Rosen.")
    assert [point[:3] for point in marked.f0_points] == [point[:3] for point in plain.f0_points]


@pytest.mark.parametrize("boundary", ["#010p:#", "#001p:#", "#100p:#", "#+000p:#"])
def test_no_hat_crosses_a_boundary(boundary):
    assert len(heights(say(f"Der #(# Mann {boundary} malt."), "TF0")) == 2
