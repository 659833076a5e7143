"""The languages that are built on the library."""

import pytest
from num2words import num2words
from support import ROOT, rulsys_cli

import rulsys
from rulsys import compare

SPANISH = ROOT / "examples" / "spanish"


@pytest.mark.parametrize("command", ["check", "test"])
def test_spanish_is_clean(command):
    result = rulsys_cli(command, "-r", SPANISH)
    assert result.status == 0, result.out + result.err


def test_spanish_is_short():
    assert sum(len(file.read_text(encoding="utf-8").splitlines()) for file in SPANISH.iterdir()) < 200


def test_spanish_counts_as_num2words_does():
    rules = rulsys.load(SPANISH)
    for number in [*range(1200), 15_016, 100_000, 999_999, 1_000_000, 2_500_100, 3_000_000_000]:
        words = " ".join(word.text for word in rules.run(str(number), tracks=False).words)
        assert words == num2words(number, lang="es")


def test_each_rule_of_spanish_has_a_test_that_fires_it():
    idle = compare.coverage(rulsys.load(SPANISH), []).never_fired
    assert [rule.name for rule in idle if rule.location.path.startswith(str(SPANISH))] == []


def test_a_transcription_in_ssml_passes_by_the_text_and_spelling_rules():
    assert rulsys.load(SPANISH).run("⟪phoneme⟫ˈxo.ja⟪⟫ joya").ipa == "ˈxoja ˈxoʝa"


def test_a_copy_of_the_starter_reads_numbers_and_is_clean(tmp_path):
    assert rulsys_cli("init", tmp_path / "mine").status == 0
    assert rulsys_cli("say", "-r", tmp_path / "mine", "-f", "words", "Mana 21") == (0, "Mana dudesa una\n", "")
    assert rulsys_cli("check", "-r", tmp_path / "mine").status == 0
