"""Common German words that the spelling rules alone would get wrong."""

from pathlib import Path

import pytest

import rulsys

ROWS = (Path(__file__).parent / "common_words.tsv").read_text(encoding="utf-8").splitlines()


@pytest.fixture(scope="module")
def german():
    return rulsys.load("german/segments")


@pytest.mark.parametrize(("kind", "word", "form"), [row.split("\t") for row in ROWS if not row.startswith("//")])
def test_a_common_word_gets_its_dictionary_form(german, kind, word, form):
    assert german.run(word, tracks=False).ipa == form
