"""Greek words whose spelling could be read in two ways."""

from pathlib import Path

import pytest

ROWS = (Path(__file__).parent / "words.tsv").read_text(encoding="utf-8").splitlines()
CASES = [row.split("\t") for row in ROWS if not row.startswith("//")]


def ipa(rules, text):
    return rules.run(text, tracks=False).ipa.split()


@pytest.mark.parametrize(("kind", "text", "word"), CASES)
def test_a_word_is_read_as_its_stratum_and_context_require(greek, kind, text, word):
    assert word in ipa(greek, text), kind


def test_context_decides_a_homograph_in_capitals_too(greek):
    assert ipa(greek, "ΤΑ ΑΔΕΙΑ ΣΠΙΤΙΑ") == ipa(greek, "τα άδεια σπίτια") == ["ta", "ˈaðʝa", "ˈspitça"]


def test_a_long_sentence_full_of_homographs_is_read_to_its_end(greek):
    assert ipa(greek, "ακρίβεια ήλιο " * 2000) == ["aˈkɾivia", "ˈiʎo"] * 2000
