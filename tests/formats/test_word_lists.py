import json

import pytest
from office_support import ods, xlsx
from support import rulsys_cli


@pytest.fixture
def save(tmp_path):
    def save(content, name="list.tsv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


def scored(path, rules="german"):
    result = rulsys_cli("score", "-r", rules, path, "--json")
    found = json.loads(result.out)
    return found["words"], found["word_accuracy"], result.err


def said(path):
    return rulsys_cli("say", "-r", "german", "Sean", "--lexicon", path, "-f", "ipa")


@pytest.mark.parametrize(
    "content",
    [
        "Wort\tWortart\tAussprache\nSean\tName\tSchohn\n",
        "IPA;word\nˈʃoːn;Sean\n",
        "ˈʃoːn,Sean\n",
        "Meine Namen\n\nNr,WORT,LAUTSCHRIFT\n1,Sean,/ˈʃoːn/\n",
        "Sean\tName\tˈʃoːn\n",
        'word\tSAMPA\nSean\t"""So:n"\n',
    ],
)
def test_a_lexicon_is_read_by_its_columns(save, content):
    assert said(save(content))[:2] == (0, "ˈʃoːn\n")


def test_a_remark_is_not_taken_for_a_missing_pronunciation(save):
    result = said(save("Sean\t\tVorname\n"))
    assert result.status == 2
    assert "'Sean' has no pronunciation" in result.err


@pytest.mark.parametrize(("write", "name"), [(xlsx, "list.xlsx"), (ods, "list.ods")])
def test_a_spreadsheet_is_a_lexicon_and_a_gold_list(save, write, name):
    assert said(save(write([["Wort", "IPA"], ["Sean", "ˈʃoːn"]]), name)).out == "ˈʃoːn\n"
    assert scored(save(write([["Wort", "IPA"], ["Tag", "taːk"]]), name)) == (1, 1, "")


def test_sampa_is_read_and_named_and_no_row_is_lost(save):
    words, accuracy, notes = scored(save("Haus\thaUs\nTag\tta:k\nSchuh\tSu:\nRad\tRa:t\nMann\tman\nBett\tbEt\n"))
    assert (words, accuracy) == (6, 1)
    assert "read as X-SAMPA" in notes


@pytest.mark.parametrize(
    "content",
    [
        "Haus\t'haʊs\nTag\t'ta:k\nSchuh\t'ʃu:\n",
        "Haus\t/ˈhaʊ̯s/\nChina\t/ˈçiːna/, /ˈkiːna/\nTag\t[taːk]\n",
        "Haus\t/ˈhaʊ̯s/\nChina\t/ˈkiːna/, /ˈçiːna/\nTag\t[taːk]\n",
        "ˈhaʊ̯s;Haus\nˈtaːk;Tag\nˈʃuː;Schuh\n",
    ],
)
def test_a_gold_list_is_read_as_people_type_it(save, content):
    assert scored(save(content))[:2] == (3, 1)


def test_a_heading_in_the_language_of_the_rules_is_not_scored(save):
    assert scored(save("λέξη\tπροφορά\nμέρα\tˈmeɾa\n"), "greek") == (1, 1, "")


def test_a_gold_row_without_a_transcription_is_reported(save):
    words, _, notes = scored(save("Haus\t\nTag\ttaːk\nSchuh\tʃuː\n"))
    assert words == 2
    assert "list.tsv:1" in notes


def test_rows_that_disagree_are_pointed_out(save):
    result = said(save("Sean\tSchahn\nSean\tSchohn\n"))
    assert result.out == "ˈʃoːn\n"
    assert "another pronunciation on line 1" in result.err
