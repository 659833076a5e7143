"""Rule 1, the three lines and the eight boundaries of the Patras model, as they show in points and pauses."""

import random
from itertools import pairwise

import pytest
from support import ROOT

import rulsys

STARTS = {"bottom": 100, "mid": 122, "top": 144}
DECLINATION = 18
LONG_SUBJECT = "Οι κάτοικοι των ορεινών περιοχών"
LONG_PREDICATE = "αντιμετωπίζουν σοβαρά προβλήματα"


def vowels(utterance, word):
    number = [spoken.text for spoken in utterance.words].index(word)
    return [segment for segment in utterance.segments if segment.word == number and segment.ipa in "aeiou"]


def word_end(utterance, word):
    return next(spoken.end for spoken in utterance.words if spoken.text == word)


def line_at(utterance, time):
    return next((point.label for point in utterance.f0_points if abs(point.time - time) < 0.2), None)


def lines_between(utterance, start, end):
    return [point.label for point in utterance.f0_points if start - 0.2 < point.time < end + 0.2]


def movement(utterance, vowel):
    return line_at(utterance, vowel.start), line_at(utterance, vowel.end)


def sunk(point):
    return STARTS[point.label] - point.value


def pauses(utterance):
    """The length of the pause after each word that has one."""
    pairs = pairwise(utterance.segments)
    return {utterance.words[a.word].text: round(b.end - b.start, 1) for a, b in pairs if b.word is None}


def test_a_stressed_vowel_rises_from_the_bottom_to_the_topline(greek):
    utterance = greek.run("Αγοράσαμε ωραιότατα πορτοκάλια.")
    assert movement(utterance, vowels(utterance, "Αγοράσαμε")[2]) == ("bottom", "top")


def test_f0_stays_on_the_bottom_before_the_first_accent(greek):
    utterance = greek.run("Αγοράσαμε πορτοκάλια.")
    assert set(lines_between(utterance, 0, vowels(utterance, "Αγοράσαμε")[2].start)) == {"bottom"}


def test_unstressed_syllables_fall_and_reach_the_bottom_at_the_end_of_the_last(greek):
    utterance = greek.run("Αγοράσαμε πορτοκάλια.")
    accent, last_unstressed = vowels(utterance, "Αγοράσαμε")[2], vowels(utterance, "πορτοκάλια")[1]
    assert lines_between(utterance, accent.end, last_unstressed.end) == ["top", "bottom"]
    assert line_at(utterance, last_unstressed.end) == "bottom"


def test_figure_3_from_start_to_end(greek):
    utterance = greek.run("Ο μεγάλος αετός πετά.")
    ga, (_, e, tos), (pe, ta) = vowels(utterance, "μεγάλος")[1], vowels(utterance, "αετός"), vowels(utterance, "πετά")
    assert set(lines_between(utterance, 0, ga.start)) == {"bottom"}
    assert lines_between(utterance, ga.start, word_end(utterance, "μεγάλος")) == ["bottom", "top", "top"]
    assert lines_between(utterance, word_end(utterance, "μεγάλος"), e.end) == ["top", "bottom"]
    assert movement(utterance, tos) == ("bottom", "top")
    assert lines_between(utterance, tos.end, pe.end) == ["top", "top", "mid"]
    assert line_at(utterance, pe.end) == "mid"
    assert lines_between(utterance, ta.start, utterance.duration) == ["mid", "top", "bottom"]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("Το παιδί διαβάζει.", "mid"),
        ("Το παιδί κολυμπάει.", "bottom"),
        ("Το παιδί, διαβάζει.", "bottom"),
        ("Ο μεγάλος αετός #0# πετά.", "bottom"),
    ],
)
def test_rule_1_holds_wherever_figure_3_does_not(greek, text, line):
    utterance = greek.run(text)
    accent = next(vowel for vowel in vowels(utterance, utterance.words[-1].text) if vowel.stress)
    assert line_at(utterance, accent.start) == line


def test_case_1_the_last_syllable_stays_high_after_an_accent_on_the_penult(greek):
    utterance = greek.run("Ο μεγάλος αετός πετά.")
    assert line_at(utterance, word_end(utterance, "μεγάλος")) == "top"


def test_case_1_needs_two_syllables_before_the_boundary(greek):
    near, far = greek.run("Ο μεγάλος γιος πετά."), greek.run("Ο μεγάλος γιος μου πετά.")
    assert line_at(near, word_end(near, "μεγάλος")) != "top"
    assert line_at(far, word_end(far, "μεγάλος")) == "top"


def test_case_2_a_stress_after_a_high_syllable_stays_on_the_topline(greek):
    utterance = greek.run("Θέλω καλό κόκκινο κρασί.")
    assert movement(utterance, vowels(utterance, "κόκκινο")[0]) == ("top", "top")


def test_case_3_monosyllables_take_no_accent(greek):
    utterance = greek.run("Άναψε το φως της αυλής.")
    (vowel,) = vowels(utterance, "φως")
    assert lines_between(utterance, vowel.start, vowel.end) == []


@pytest.mark.parametrize(("subject", "stressed"), [("πατέρας", 1), ("δάσκαλος", 0)])
def test_case_4_a_stress_near_a_boundary_falls_and_the_last_syllable_rises(greek, subject, stressed):
    utterance = greek.run(f"Ο {subject} διαβάζει.")
    syllables = vowels(utterance, subject)
    assert line_at(utterance, syllables[stressed].start + 5) == "mid"
    assert line_at(utterance, syllables[-2].end) == "bottom"
    assert movement(utterance, syllables[-1]) == ("bottom", "top")


def test_case_4_does_not_reach_a_stress_three_syllables_from_the_boundary(greek):
    utterance = greek.run("Ο μικρός γιος του Ζαν διαβάζει.")
    assert movement(utterance, vowels(utterance, "μικρός")[1]) == ("bottom", "top")


def test_case_5_only_the_first_stress_after_kai_stops_at_the_midline(greek):
    utterance = greek.run("Θέλω μήλα και κόκκινα ζουμερά ροδάκινα.")
    assert movement(utterance, vowels(utterance, "κόκκινα")[0]) == ("bottom", "mid")
    assert movement(utterance, vowels(utterance, "ζουμερά")[2]) == ("bottom", "top")


def test_case_5_leaves_a_verb_after_kai_alone(greek):
    utterance = greek.run("Έφαγε και κοιμήθηκε νωρίς.")
    assert movement(utterance, vowels(utterance, "κοιμήθηκε")[1]) == ("bottom", "top")


def test_a_statements_last_accent_rises_and_drops_at_once(greek):
    utterance = greek.run("Θέλω ροδάκινα.")
    _, accent, following, _ = vowels(utterance, "ροδάκινα")
    assert lines_between(utterance, accent.start, following.end) == ["bottom", "top", "bottom"]


def test_a_final_stress_has_its_rise_and_its_drop_within_the_vowel(greek):
    utterance = greek.run("Θέλω λίγο κρασί.")
    accent = vowels(utterance, "κρασί")[1]
    assert lines_between(utterance, accent.start, accent.end) == ["bottom", "top", "bottom"]


@pytest.mark.parametrize("text", ["Θέλω κρασί.", "Αγοράσαμε ωραιότατα κόκκινα ζουμερά ροδάκινα."])
def test_the_lines_are_straight_and_their_slope_depends_on_the_duration(greek, text):
    utterance = greek.run(text)
    start, end = utterance.words[0].start, utterance.words[-1].end
    for point in utterance.f0_points:
        assert sunk(point) == pytest.approx(DECLINATION * (point.time - start) / (end - start), abs=0.05)


@pytest.mark.parametrize(
    ("kind", "before", "after"),
    [
        (1, "Νύχτωσε.", "Πάμε σπίτι."),
        (2, "Νομίζω", "ότι έχεις δίκιο."),
        (3, "Η γάτα μας", "κοιμάται."),
        (4, "Θέλω ψωμί", "και τυρί."),
        (4, "Τραγουδάει", "και χορεύει."),
        (5, "Μένει", "στο μεγάλο σπίτι."),
        (6, "Ναι,", "θα έρθω."),
        (7, "Είδα τον Αντρέα,", "που μένει δίπλα."),
        (8, LONG_SUBJECT, f"{LONG_PREDICATE}."),
    ],
)
def test_each_type_of_boundary_is_found_and_only_1_7_and_8_reset_the_lines(greek, kind, before, after):
    utterance = greek.run(f"{before} {after}")
    assert utterance.output("boundaries") == f"{before} #{kind}# {after} #1#"
    restart = utterance.words[len(before.split())].start
    first = next(point for point in utterance.f0_points if point.time > restart - 0.2)
    assert (sunk(first) < 1) == (kind in (1, 7, 8))


@pytest.mark.parametrize("kind", range(1, 9))
def test_the_pause_is_fixed_at_1_2_6_and_7_and_grows_at_the_others(greek, kind):
    short, long = (pauses(greek.run(f"{start} νερό #{kind}# ναι"))["νερό"] for start in ("Το", "Το δροσερό καθαρό"))
    assert short > 0
    assert (long == short) if kind in (1, 2, 6, 7) else (long > short)


def test_type_8_needs_both_phrases_over_nine_syllables(greek):
    nine, ten = "Ο καινούριος καθηγητής μας", "Ο καινούριος καθηγητής του Ζαν"
    kinds = [
        greek.run(text, tracks=False).output("boundaries").split("#")[1]
        for text in (f"{nine} {LONG_PREDICATE}", f"{ten} {LONG_PREDICATE}", f"{ten} διορθώνει τα γραπτά μας")
    ]
    assert kinds == ["3", "8", "3"]


def test_a_prepositional_phrase_of_two_words_has_no_boundary(greek):
    assert list(pauses(greek.run("Μένει στο σπίτι."))) == ["σπίτι"]


def test_marks_in_the_text_override_the_analysis(greek):
    assert list(pauses(greek.run("Η γάτα #0# πίνει #6# γάλα, #0# νομίζω."))) == ["πίνει", "νομίζω"]


def test_no_pause_parts_an_enclitic_from_its_host(greek):
    assert list(pauses(greek.run("Άφησέ το εκεί."))) == ["εκεί"]


@pytest.mark.parametrize("mark", [";", "\u037e", "?"])
def test_a_yes_no_question_is_low_on_its_verb_and_closes_with_a_rise_and_a_fall(greek, mark):
    utterance = greek.run(f"Θα έρθεις αύριο{mark} Σε περιμένω.")
    assert lines_between(utterance, 0, word_end(utterance, "έρθεις")).count("top") == 0
    assert lines_between(utterance, vowels(utterance, "αύριο")[0].end, word_end(utterance, "αύριο")) == ["top", "mid"]
    assert pauses(utterance)["αύριο"] == pauses(utterance)["περιμένω"]


def test_a_one_word_question_has_its_peak_on_the_last_syllable(greek):
    utterance = greek.run("Έφαγες;")
    last = vowels(utterance, "Έφαγες")[-1]
    assert lines_between(utterance, last.start, last.end) == ["bottom", "top", "mid"]


def test_a_wh_question_has_its_peak_on_the_question_word_and_a_final_rise(greek):
    utterance = greek.run("Πού μένει η Μαρία;")
    assert line_at(utterance, word_end(utterance, "Πού")) == "top"
    assert [point.label for point in utterance.f0_points][-4:] == ["top", "bottom", "bottom", "mid"]


def test_a_negative_takes_the_last_accent_of_its_phrase(greek):
    utterance = greek.run("Δεν θυμάμαι τίποτα.")
    assert [point.time for point in utterance.f0_points if point.label == "top"] == [vowels(utterance, "Δεν")[0].end]


def test_pitch_tempo_and_the_female_voice_scale_the_whole(greek):
    text = "Η γάτα κοιμάται."
    plain = greek.run(text)
    changed = rulsys.load("greek", settings={"pitch": 1.1, "tempo": 0.5, "voice": "female"}).run(text)
    assert changed.duration == pytest.approx(2 * plain.duration, rel=0.05)
    assert changed.f0_points[0].value == pytest.approx(1.1 * 1.8 * plain.f0_points[0].value)


def test_the_boundaries_output_reads_back_as_the_same_speech(greek):
    lines = (ROOT / "examples" / "greek.txt").read_text(encoding="utf-8").splitlines()[1:]
    for line in [*lines, "\tΛέγεται (νομίζω) #ˈkostas#· φεύγει αύριο."]:
        first = greek.run(line.split("\t")[1])
        second = greek.run(first.output("boundaries"))
        assert (second.ipa, second.duration, second.f0_points) == (first.ipa, first.duration, first.f0_points)


def test_any_mixture_of_tokens_is_spoken_between_the_lines(greek):
    tokens = (
        "ο το του και δεν θα να που πού ότι με στο φως γάτα θάλασσα άφησέ καλό είναι έφυγε σ' 'πε κι ΝΕΡΟ Β΄ web ˈ "
        ", , . ; ! · ( ) – ' # #0# #3# #7# #1# #ˈa# #s# 1 21 0 3,5 1.000 2ος 14:30 1/2 € % κ. π.χ. χλμ."
    )
    chance = random.Random(2)
    for _ in range(400):
        text = "".join(token + chance.choice("     -") for token in chance.choices(tokens.split(), k=7))
        utterance = greek.run(text)
        assert not utterance.warnings, text
        assert all(a.word is not None or b.word is not None for a, b in pairwise(utterance.segments)), text
        assert all(-0.1 < sunk(point) < DECLINATION + 0.1 for point in utterance.f0_points), text
