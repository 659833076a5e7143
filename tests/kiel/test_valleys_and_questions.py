"""Rises: valleys, fall-rises, and what a question mark means."""

import pytest
from kiel_support import accented_words, heights, labels, phone, say, time_of
from pytest import approx


def rises(text):
    before, last = say(text).f0_points[-2:]
    return last.value > before.value


@pytest.mark.parametrize("ending", [",.", "?"])
def test_a_valley_is_timed_like_a_medial_peak_and_ends_with_the_voice(ending):
    valley, peak = say(f"Er war in Mainz{ending}"), say("Er war in Mainz.")
    assert labels(valley) == ["TF0", "T2F0", "T3F0"]
    assert [point.time for point in valley.f0_points[:2]] == approx([point.time for point in peak.f0_points[:2]])
    assert time_of(valley, "T3F0") == approx(phone(valley, "n", -1).end)


def test_a_high_valley_ends_higher_than_a_low_one():
    assert heights(say("ja?"), "T3F0")[0] > heights(say("ja,."), "T3F0")[0] + 30


@pytest.mark.parametrize(("text", "early"), [("ja,.", True), ("#(# ja,.", False), ("ja?", False), ("#)# ja?", True)])
def test_low_valleys_are_early_and_high_ones_non_early_unless_marked(text, early):
    left, centre, _ = say(text).f0_points
    assert (left.value < centre.value) == early


@pytest.mark.parametrize("text", ["lahm?", "matt?", "#)# matt?", "Mist?"])
def test_a_rise_always_reaches_its_top(text):
    assert say(text).f0.max() == approx(heights(say("ja?"), "T3F0")[0], abs=6)


def test_a_valley_with_no_break_after_it_rises_up_to_the_next_accent():
    utterance = say("Lena #00p:#, und die Mona.")
    assert time_of(utterance, "T3F0") == approx(phone(utterance, "m").start, abs=5.01)


def test_valleys_step_down_by_6_percent_at_both_ends():
    utterance = say("Lena, Mona, Nora,.")
    for label in ("TF0", "T2F0", "T3F0"):
        first, second, third = heights(utterance, label)
        assert [second / first, third / second] == approx([0.94, 0.94])


def test_a_fall_rise_is_a_peak_and_then_a_low_or_high_rise():
    low, high = say("ja,,."), say("ja,?")
    for utterance in (low, high):
        base, summit, dip, top = (point.value for point in utterance.f0_points)
        assert dip < base < summit < top
    assert heights(high, "T4F0")[0] > heights(low, "T4F0")[0] + 30


@pytest.mark.parametrize(
    "text",
    ["Wie heißt du?", "Mit wem spricht er?", "Und warum?", "Peter, wo bist du?", "Wie #3# heißt du?", "Kommt sie."],
)
def test_question_word_questions_fall(text):
    assert not rises(text)


@pytest.mark.parametrize("text", ["Kommt sie?", "Weißt du, wo er wohnt?", "Wer war das? Max?", "Wie #2# heißt du?"])
def test_yes_no_questions_rise_and_so_do_those_with_a_written_accent(text):
    assert rises(text)


def test_the_rise_starts_at_the_written_accent():
    utterance = say("Wann hat #2# Lena den Roman gelesen?")
    assert accented_words(utterance) == ["Lena"]
    assert labels(utterance) == ["TF0", "T2F0", "T3F0"]


def test_an_accent_on_the_question_word_rises_all_the_way():
    utterance = say("#2# Wo wohnen die Leute?")
    assert labels(utterance) == ["TF0", "T2F0", "T3F0"]
    assert time_of(utterance, "T2F0") < utterance.words[0].end
    assert time_of(utterance, "T3F0") == approx(utterance.words[-1].end)
