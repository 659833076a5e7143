"""The word stage of the German rules: dictionary forms, the user's lexicon, and words that are no words."""

import random
from pathlib import Path

import pytest

import rulsys

ROWS = (Path(__file__).parent / "cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [row.split("\t") for row in ROWS if not row.startswith("//")]
LETTERS = "abcdefghijklmnopqrstuvwxyzäöüßáàâåæéèêëíîïóôøœúûçčñšž"
MORPHS = "be ge ver über unter zu ab haus ei er en ung ion isch hundert drei chef team s t - süd"


@pytest.fixture(scope="module")
def german():
    return rulsys.load("german/segments")


@pytest.fixture(scope="module")
def with_user_words(tmp_path_factory):
    rows = ["Wort\tAussprache", "der\tdɛɐ̯", "Kwirl\t'kvɪʁl", "Baum\t[bo:m]", "Sean\tSchohn", "Zeit\tˈtsaɪ.tə"]
    path = tmp_path_factory.mktemp("lexicon") / "words.tsv"
    path.write_text("\n".join(rows), encoding="utf-8")
    return rulsys.load("german/segments", lexicons=[path])


def ipa(rules, text):
    return rules.run(text, tracks=False).ipa


@pytest.mark.parametrize(("kind", "word", "form"), CASES)
def test_a_word_gets_its_dictionary_form(german, kind, word, form):
    assert ipa(german, word) == form


def test_any_string_of_letters_is_spoken_with_one_main_stress(german):
    chance = random.Random(1)
    for _ in range(700):
        word = "".join(chance.choices(LETTERS, k=chance.randint(1, 14)))
        utterance = german.run(word, tracks=False)
        assert not utterance.warnings, word
        assert all(spoken.ipa.count("ˈ") == 1 for spoken in utterance.words), word


def test_any_string_of_morphs_is_spoken_with_one_main_stress(german):
    chance = random.Random(2)
    for _ in range(700):
        word = "".join(chance.choices(MORPHS.split(), k=chance.randint(1, 5)))
        utterance = german.run(word, tracks=False)
        assert not utterance.warnings, word
        assert all(spoken.ipa.count("ˈ") == 1 for spoken in utterance.words), word


def test_a_transcription_keeps_its_phones(german):
    assert ipa(german, "#abəʁɡʁab#") == "ˈabəʁɡʁab"


def test_a_transcription_without_stress_gets_it_on_its_first_full_vowel(german):
    assert ipa(german, "#bəʁɛt#") == "bəˈʁɛt"


@pytest.mark.parametrize(
    ("text", "form"),
    [("der", "ˈdɛɐ̯"), ("Der", "ˈdɛɐ̯"), ("Kwirl", "ˈkvɪʁl"), ("Baum", "ˈboːm"), ("Zeit", "ˈt͡saɪ̯tə")],
)
def test_a_users_transcription_overrides_the_rules_however_it_is_typed(with_user_words, text, form):
    assert ipa(with_user_words, text) == form


def test_a_users_respelling_is_read_by_the_rules(with_user_words):
    assert ipa(with_user_words, "Sean") == "ˈʃoːn"


@pytest.mark.parametrize(
    ("text", "form"),
    [("Apfelbaum", "ˈʔap͡fəlˌboːm"), ("Baumes", "ˈboːməs"), ("Baum-Datei", "ˈboːmdaˌtaɪ̯"), ("Seans", "ˈʃoːns")],
)
def test_a_users_word_holds_in_compounds_and_with_endings(with_user_words, text, form):
    assert ipa(with_user_words, text) == form


def test_a_short_user_word_does_not_break_up_other_words(german, with_user_words):
    text = "Kinder wandern oder fordern"
    assert ipa(with_user_words, text) == ipa(german, text)
