"""common/prosody/ and common/speech.rul."""

import pytest

import rulsys


@pytest.fixture
def speak(language):
    """Stress is as marked, and k is a question word."""

    def of(text, **settings):
        lines = "pass asking_words before accents\n  k -> [+question_word]"
        return language("stress/marked speech", lines, **settings).run(text)

    return of


def tune(utterance):
    return " ".join(f"{point.label}{point.value:.0f}" for point in utterance.f0_points if point.label != "W")


def lengths(utterance):
    return [segment.end - segment.start for segment in utterance.segments]


@pytest.mark.parametrize(
    ("text", "settings", "expected"),
    [
        ("ˈmana ˈmana <.>", {}, "L119 H145 L113 H138 low86 end80"),
        ("ˈmana ˈmana <?>", {}, "L119 H145 L113 low113 end175"),
        ("ˈmana ˈmana <?>", {"rising_questions": "off"}, "L119 H145 L119 H175 low86 end80"),
        ("ˈkana ˈmana <?>", {}, "L119 H170 L113 H138 low86 end80"),
        ("ˈkana ˈmana <?>", {"rising_wh_questions": "on", "rising_questions": "off"}, "L119 H170 L113 low113 end175"),
        ("ˈmana ˈkana <?>", {}, "L119 H145 L113 low113 end175"),
        ("ˈkana ˈmana <.>", {}, "L119 H145 L113 H138 low86 end80"),
        ("ˈmana <,> ˈmana <?>", {}, "L119 H145 end145 L113 low113 end175"),
        ("<(> ˈmana <(> <.> ˈmana <(> <?>", {}, "L119 H145 low86 end80 L119 low119 end175"),
        ("mana", {}, "L119 H145 low86 end80"),
        ("ˈmana", {"pitch": 2}, "L238 H290 low172 end160"),
        ("ˈmana", {"voice": "female"}, "L214 H261 low155 end144"),
        ("ˈmana", {"range": 2}, "L158 H210 low92 end80"),
        ("ˈmana <?>", {"range": 0}, "L80 low80 end80"),
    ],
)
def test_a_phrase_has_its_tune(speak, text, settings, expected):
    assert tune(speak(text, **settings)) == expected


def test_the_tune_moves_back_when_a_rule_takes_the_last_accent_away(language):
    rules = language("stress/marked speech", "pass given after accents\n  o -> [-accented]")
    assert tune(rules.run("ˈmana ˈlo")) == "L119 H145 low86 end80"


def test_peaks_step_down_to_a_floor_and_start_afresh_in_each_sentence(speak):
    peaks = [round(point.value) for point in speak("ˈma " * 6 + "<.> ˈma").f0_points if point.label == "H"]
    assert peaks == [145, 138, 131, 124, 122, 122, 145]


def test_several_marks_in_a_row_give_the_longest_of_their_pauses(speak):
    utterance = speak("<(> ma <(> <,> ma <(> <.> <(> ma <?> <!>")
    assert [round(s.end - s.start) for s in utterance.segments if s.ipa == "_"] == [20, 200, 450, 450]


def test_tempo_divides_every_length(speak):
    plain, slow = (lengths(speak("ˈmana <,> ˈlo", tempo=tempo)) for tempo in (1, 0.5))
    assert slow == pytest.approx([2 * length for length in plain], abs=0.2)


@pytest.mark.parametrize(
    ("constant", "changed"),
    [
        ("final_length", "on"),
        ("stressed_length", "ao"),
        ("unstressed_length", "ei"),
        ("polysyllabic_length", "aei"),
        ("before_voiced_length", "a"),
        ("weak_consonant_length", "zl"),
        ("cluster_length", "sm"),
        ("word_initial_stretch", "sr"),
        ("word_final_stretch", "i"),
    ],
)
def test_a_duration_constant_changes_just_its_phones(speak, constant, changed):
    plain, edited = speak("ˈsmazeli ˈron"), speak("ˈsmazeli ˈron", **{constant: 2})
    pairs = zip(plain.segments, lengths(plain), lengths(edited), strict=True)
    assert "".join(segment.ipa for segment, old, new in pairs if abs(new - old) > 1) == changed


def test_a_break_of_ssml_keeps_its_length_at_any_tempo(speak):
    utterance = speak("⟪lead=400 pause=750 break=1⟫ma ⟪⟫na", tempo=2)
    assert [round(s.end - s.start) for s in utterance.segments if s.ipa == "_"][:2] == [400, 750]


def test_the_voice_names_the_file_that_times_its_stops(language):
    rules = language("phones structure durations voice", "track f0 = 100 Hz")
    [warning] = rules.run("tata").warnings
    assert 'include "common/timing.rul"' in warning.message
    assert language("phones structure durations timing voice", "track f0 = 100 Hz").run("tata").warnings == []


@pytest.mark.parametrize("first", ["ipa", "text"])
def test_the_tests_of_the_library_hold_in_a_language_without_latin_spelling(language, first):
    results = language(f"{first} stress/final speech").test()
    assert results and [result.message for result in results if not result.passed] == []


def test_a_stress_sign_names_the_files_that_place_it(language):
    [warning] = language("speech").run("ˈtata").warnings
    assert "common/stress/" in warning.message


def test_stress_after_the_sound_is_made_is_an_error(language):
    with pytest.raises(rulsys.RuleError, match="track"):
        language("speech stress/initial")
