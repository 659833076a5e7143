"""Foreign words and names in German and Greek, and the native words that look like them."""

import random
from pathlib import Path

import pytest

import rulsys

ROWS = (Path(__file__).parent / "cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [row.split("\t") for row in ROWS if not row.startswith("//")]
PIECES = "sh ough eau ault cci ez ing ton ley work home the e s y é ç ñ ü gn qu ll Mc ski itz hausen"


@pytest.fixture(scope="module")
def sets():
    return {"german": rulsys.load("german/segments"), "greek": rulsys.load("greek")}


@pytest.mark.parametrize(("language", "kind", "text", "form"), CASES)
def test_a_word_gets_the_reading_of_its_kind(sets, language, kind, text, form):
    assert sets[language].run(text, tracks=False).ipa == form


@pytest.mark.parametrize("language", ["german", "greek"])
def test_any_mixture_of_foreign_spellings_is_spoken_with_one_main_stress(sets, language):
    chance = random.Random(1)
    for _ in range(500):
        word = "Ba" + "".join(chance.choices(PIECES.lower().split(), k=chance.randint(1, 4)))
        result = sets[language].run(word, tracks=False)
        assert not result.warnings, word
        assert result.ipa.count("ˈ") == 1, word
