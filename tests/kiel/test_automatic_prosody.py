"""Prosody for text without marks."""

import re

import pytest
from kiel_support import accented_words, heights, pauses, same_sound, say
from pytest import approx


def phrases(text, **settings):
    """The words of each phrase, read from the full notation."""
    tokens = say(text, **settings).output("kim").split()
    return " ".join("|" if "p:" in token else token for token in tokens if "p:" in token or "#" not in token)


def degrees(text):
    """The sentence stress digit of each word."""
    return "".join(re.findall(r"#(\d)[()]?# ", say(text).output("kim")))


@pytest.mark.parametrize(
    ("text", "digits"),
    [
        ("Max hat einen Brief geschrieben.", "20021"),
        ("Sie will den Wagen verkaufen lassen.", "000211"),
        ("Er weint, weil sie die Katze sucht.", "0200021"),
        ("Er versucht, das Fenster zu öffnen.", "020201"),
        ("Der Mann, der das Haus baut, schläft.", "0200212"),
        ("Das Haus ist von Lena gebaut worden.", "0200210"),
        ("Er versucht, die Tür aufzumachen.", "02021"),
        ("Wir müssen den Antrag bestätigen.", "00021"),
        ("Sie hat eine Reise geplant.", "00021"),
        ("Er hat seine Pflicht getan.", "00021"),
        ("Sie macht das Licht an.", "02020"),
        ("#0# Max hat einen #3# Brief geschrieben.", "00030"),
    ],
)
def test_a_final_verb_is_partly_deaccented_after_its_object_and_wholly_after_a_contrast(text, digits):
    assert degrees(text) == digits


def test_plain_text_is_kohlers_unmarked_reading_and_not_his_contrastive_one():
    plain, unmarked, contrastive = (say(f"Max hat einen Brief {mark} geschrieben.") for mark in ("", "#1#", "#0#"))
    assert same_sound(plain, unmarked)
    assert accented_words(plain)[-1] == "geschrieben" and accented_words(contrastive)[-1] == "Brief"


@pytest.mark.parametrize(
    "text",
    [
        "Sie hat ja gelogen.",
        "Lena will malen.",
        "Die Sonne scheint.",
        "Gestern war das Auto kaputt.",
        "Er hat den Brief #2# gelesen.",
    ],
)
def test_other_last_words_keep_their_accent(text):
    assert degrees(text)[-1] == "2"


@pytest.mark.parametrize(
    "phrased",
    [
        "Der Regen hörte auf | und die Kinder liefen in den Garten |",
        "Wir bleiben zu Hause | weil es draußen regnet |",
        "Die Bewohner des kleinen Dorfes warten seit dem Sommer | auf eine Antwort der neuen Regierung |",
        "Der Hund und die Katze schlafen im Garten |",
        "Sie ist viel größer als ihre kleine Schwester |",
    ],
)
def test_clauses_and_long_stretches_are_phrased_without_commas(phrased):
    assert phrases(phrased.replace(" |", "")) == phrased


def test_a_new_phrase_follows_a_continuation_rise_and_starts_high_again():
    utterance = say("Der Regen hörte auf und die Leute gehen nach Hause.")
    assert "auf #+# #+211p:#, " in utterance.output("kim")
    assert heights(utterance, "T2F0").count(approx(130)) == 2


def test_the_items_of_a_list_rise_and_step_down():
    utterance = say("Mehl, Eier, Sahne und Brot.")
    first, second, third, last = heights(utterance, "T3F0")
    assert first > second > third > last + 30
    assert pauses(utterance) == approx([300, 300, 600])


def test_a_written_boundary_is_not_reset():
    assert heights(say("Lena malt #11p:#, Mona lacht."), "T2F0")[2] == approx(122.2)
    assert heights(say("Lena malt, Mona lacht."), "T2F0")[2] == approx(130)


def test_switched_off_it_leaves_the_defaults_of_the_paper():
    text = "Der Regen hörte auf und die Leute haben Brot gekauft, weil es regnete."
    utterance = say(text, auto_prosody="off")
    assert phrases(text, auto_prosody="off").count("|") == 2
    assert "gekauft" in accented_words(utterance)
    assert "#+2" not in utterance.output("kim")
