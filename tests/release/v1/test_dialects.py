"""Dialects and lexicons of the shipped languages keep their effects. The languages themselves may be corrected."""

from pathlib import Path

import pytest

import rulsys

DIALECTS = Path(__file__).parent / "dialects"


def both(language, text):
    """By the shipped set, and by its dialect."""
    return rulsys.load(language).run(text), rulsys.load(DIALECTS / f"{language}.rul").run(text)


def count(utterance, phones):
    return f" {' '.join(segment.ipa for segment in utterance.segments)} ".count(f" {phones} ")


def length(utterance, phone):
    return next(segment.end - segment.start for segment in utterance.segments[1:] if segment.ipa == phone)


@pytest.mark.parametrize(
    ("language", "text", "phones"),
    [
        pytest.param("german", "Rad", "d", id="german, remove a rule"),
        pytest.param("german", "Esel", "h", id="german, replace a rule"),
        pytest.param("german", "Bruder", "ɛ", id="german, add a rule before"),
        pytest.param("german", "Netz", "t͡ʃ", id="german, add a rule after"),
        pytest.param("german", "Rose", "r", id="german, add a pass after"),
        pytest.param("german", "Moin", "ɔː ɪ̯", id="german, extend a lexicon"),
        pytest.param("greek", "της μάνας", "s m", id="greek, remove a pass"),
        pytest.param("greek", "ουρά", "y", id="greek, replace a rule"),
        pytest.param("greek", "κερί", "t͡ʃ", id="greek, add a rule before"),
        pytest.param("greek", "θέμα", "h", id="greek, add a rule after"),
        pytest.param("greek", "μήλο", "u", id="greek, add a pass after"),
        pytest.param("greek", "αύρα", "f", id="greek, extend a class"),
        pytest.param("greek", "κουμπί", "y b", id="greek, extend a lexicon"),
        pytest.param("greek", "το όνομα", "t o n", id="greek, replace a switch"),
    ],
)
def test_a_dialect_has_phones_that_the_shipped_set_has_not(language, text, phones):
    assert [count(utterance, phones) for utterance in both(language, text)] == [0, 1]


@pytest.mark.parametrize(("language", "text", "phone"), [("german", "Dame", "m"), ("greek", "γάλα", "l")])
def test_a_pass_before_a_shipped_one_lengthens_a_phone(language, text, phone):
    plain, dialect = both(language, text)
    assert length(dialect, phone) > length(plain, phone) + 20


def test_a_replaced_constant_sets_the_german_peak():
    plain, dialect = (max(point.value for point in said.f0_points) for said in both("german", "Die Dame."))
    assert plain < dialect == pytest.approx(160)


def test_a_replaced_switch_leaves_german_roman_numerals_alone():
    assert ["vierzehn" in [word.text for word in said.words] for said in both("german", "Kapitel XIV")] == [True, False]


def test_a_replaced_constant_sets_the_greek_pause():
    plain, dialect = (length(utterance, "_") for utterance in both("greek", "Έλα, φάε."))
    assert plain < dialect == pytest.approx(410)


def test_a_prosody_model_can_stand_between_the_german_files():
    text = "Der Kater hat 2 Namen."
    utterance = rulsys.load(DIALECTS / "german_melody.rul").run(text)
    assert utterance.ipa == rulsys.load("german").run(text).ipa
    assert {(point.label, point.value) for point in utterance.f0_points} == {("note", 150)}
    assert utterance.audio().any()


@pytest.mark.parametrize(
    ("language", "file", "transcribed", "respelled"),
    [
        ("german", "german_words.csv", {"Quorx": "ˈkvɔʁks", "Glaive": "ˈɡlɛːf"}, {"Siobhan": "Schiwonn"}),
        ("greek", "greek_words.tsv", {"Ζόρπια": "ˈzoɾpia"}, {"Quorx": "κουόρξ"}),
    ],
)
def test_a_users_lexicon_comes_before_the_rules(language, file, transcribed, respelled):
    plain, rules = rulsys.load(language), rulsys.load(language, lexicons=[DIALECTS / file])
    wanted = transcribed | {word: plain.run(spelling).ipa for word, spelling in respelled.items()}
    assert {word: rules.run(word).ipa for word in wanted} == wanted
