import csv
import io
import json

import pytest
from office_support import ods, xlsx, zipped
from support import rulsys_cli

from rulsys.language import archives

FIRST, SECOND = "Guten Morgen, Frau Müller!", "Die Straße ist schön."
SPOKEN = "s1\tGuten Morgen Frau Müller\ns2\tDie Straße ist schön\n"
LAYOUTS = {
    "headed": [["id", "text"], ["s1", FIRST], ["s2", SECOND]],
    "capitals": [["ID", "TEXT"], ["s1", FIRST], ["s2", SECOND]],
    "own language": [["Kennung", "Satz"], ["s1", FIRST], ["s2", SECOND]],
    "unknown headings": [["Marke", "Vorlage"], ["s1", FIRST], ["s2", SECOND]],
    "bare": [["s1", FIRST], ["s2", SECOND]],
    "swapped": [["text", "id"], [FIRST, "s1"], [SECOND, "s2"]],
    "swapped and bare": [[FIRST, "s1"], [SECOND, "s2"]],
    "titled": [["Versuch im Mai", ""], ["", ""], ["id", "text"], ["s1", FIRST], ["", ""], ["s2", SECOND]],
    "indented": [["", "id", "text"], ["", "s1", FIRST], ["", "s2", SECOND]],
    "further": [["id", "Bedingung", "Satz", "item"], ["s1", "weit", FIRST, "1"], ["s2", "", SECOND, "1"]],
    "further and bare": [["s1", FIRST, "fokus", "2"], ["s2", SECOND, "neutral", "1"]],
}


def separated(separator, encoding="utf-8"):
    def write(rows):
        text = io.StringIO()
        csv.writer(text, delimiter=separator).writerows(rows)
        return text.getvalue().encode(encoding)

    return write


SAVERS = {
    "comma.csv": separated(","),
    "semicolon.CSV": separated(";", "cp1252"),
    "bar.csv": separated("|", "utf-8-sig"),
    "tab.tsv": separated("\t", "utf-16"),
    "book.xlsx": xlsx,
    "book.ods": ods,
}


@pytest.fixture
def run(tmp_path):
    def run(name, content, *options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return rulsys_cli(
            "run", "-r", "german", tmp_path / name, *(options if "-f" in options else (*options, "-f", "words"))
        )

    return run


@pytest.mark.parametrize("name", SAVERS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_in_any_format_gives_the_same_sentences(run, layout, name):
    assert run(name, SAVERS[name](LAYOUTS[layout]))[:2] == (0, SPOKEN)


def test_a_table_with_known_headings_needs_no_note(run):
    assert run("excel.csv", f"\ufeffid;text\r\ns1;{FIRST}\r\ns2;{SECOND}\r\n") == (0, SPOKEN, "")


@pytest.mark.parametrize(
    ("layout", "note"),
    [
        ("further and bare", "the text is taken from column 2, and the id from column 1"),
        ("titled", "'Versuch im Mai' is taken for a title"),
        ("unknown headings", "'Marke Vorlage' is taken for a heading"),
    ],
)
def test_a_guess_is_said(run, layout, note):
    assert note in run("set.tsv", separated("\t")(LAYOUTS[layout])).err


def test_further_columns_reach_the_csv_and_the_json(run):
    table = "id,text,condition,duration\ns1,Ja.,=weit,3\n"
    row = next(csv.DictReader(io.StringIO(run("set.csv", table, "-f", "csv").out)))
    assert (row["condition"], row["duration"]) == ("'=weit", "20.0")
    assert "3" in row.values()
    assert json.loads(run("set.csv", table, "-f", "json").out)["columns"] == {"condition": "=weit", "duration": "3"}


@pytest.mark.parametrize("choice", ["Antwort", "antwort", "3", "C", "text=3"])
def test_the_column_can_be_chosen(run, choice):
    assert run("set.csv", "id;Frage;Antwort\ns1;Wer kam?;Anna kam.\n", "--column", choice).out == "s1\tAnna kam\n"


def test_a_column_that_is_not_there_is_an_error(run):
    result = run("set.csv", "id;text\ns1;Ja.\n", "--column", "Antwort")
    assert result.status == 2
    assert "give id, text, or a number from 1 to 2" in result.err


def test_a_row_without_text_is_reported_and_costs_no_other(run):
    result = run("set.csv", "id;text;condition\ns1;;weit\ns2;Ja.;eng\n")
    assert (result.status, result.out) == (2, "s2\tJa\n")
    assert "set.csv:2: error: this row has no text" in result.err


@pytest.mark.parametrize("name", ["set.txt", "set.csv"])
def test_sentences_with_commas_stay_whole(run, name):
    assert run(name, "Ja, gern.\nNein, danke.\n") == (0, "Ja gern\nNein danke\n", "")


def test_a_stray_quote_swallows_no_row(run):
    assert run("set.tsv", 'id\ttext\ns1\t"Ja, sagt er.\ns2\tNein.\n').out == "s1\tJa sagt er\ns2\tNein\n"


def test_a_cell_may_have_several_lines(run):
    assert run("set.csv", 'id,text\ns1,"Ja,\ngern."\ns2,Nein.\n').out == "s1\tJa gern\ns2\tNein\n"


def test_other_sheets_are_named(run):
    result = run("book.xlsx", xlsx([["id", "text"], [1, "Ja."]], [["Nein."]]))
    assert result.out == "1\tJa\n"
    assert "only the sheet 'Blatt1' is read, and not 'Blatt2'" in result.err


@pytest.mark.parametrize("name", ["book.xlsx", "letter.docx"])
def test_a_file_that_unpacks_past_the_limit_is_refused(run, monkeypatch, name):
    monkeypatch.setattr(archives, "MOST_UNPACKED_BYTES", 1_000_000)
    result = run(name, zipped({"word/document.xml": b" " * 1_000_001}))
    assert result.status == 2
    assert "unpacks to more than the limit of 1 MB" in result.err


def test_a_sheet_that_repeats_a_cell_without_end_is_refused(run):
    cell = '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>'
    endless = f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'
    assert "more than the limit of 20,000,000 cells" in run("book.ods", ods([["Ja."]], endless)).err


def test_a_damaged_spreadsheet_is_named(run):
    result = run("book.xlsx", xlsx([["Ja."]])[:300])
    assert result.status == 2
    assert "damaged" in result.err


@pytest.mark.parametrize("table", ["Wort\nHaus\nWort\n", "IPA;Wort\nhaʊs;Haus\nvɔʁt;Wort\n"])
def test_a_list_of_words_is_a_sentence_set(run, table):
    result = run("set.csv", table)
    assert [line.split("\t")[-1] for line in result.out.splitlines()] == ["Haus", "Wort"]
    assert "is taken for a heading" in result.err


def test_a_heading_that_is_repeated_is_not_spoken(run):
    result = run("set.csv", "id,text\n1,Ja.\nid,text\n2,Nein.\n")
    assert result.out == "1\tJa\n2\tNein\n"
    assert "set.csv:3: note: the heading stands here again" in result.err


def test_numbers_may_be_the_text(run):
    assert run("set.csv", "1;30\n2;40\n").out == "1\tdreißig\n2\tvierzig\n"


@pytest.mark.parametrize(
    ("text", "kind"),
    [("id;text\n", "table"), ("a\tJa\tb\n", "table"), ("<speak>Ja</speak>", "ssml"), ("<HTML>Ja", "html")],
)
def test_lines_that_look_like_something_else_get_advice(run, text, kind):
    assert f"add --input {kind}" in run("set.txt", text).err


@pytest.mark.parametrize(
    "lines",
    [
        ["Τι κάνεις;", "Πώς σε λένε;"],
        ["Θέλεις καφέ;", "Τι;", "Έλα εδώ."],
        ["Τι κάνεις;", "Πού είσαι; Εδώ.", "Πώς;", "Ναι."],
    ],
)
def test_a_question_mark_that_looks_like_a_separator_is_kept(tmp_path, lines):
    (tmp_path / "set.csv").write_text("\n".join(lines), encoding="utf-8")
    result = rulsys_cli("run", "-r", "greek", tmp_path / "set.csv", "-f", "json")
    assert [json.loads(line)["text"] for line in result.out.splitlines()] == lines


def test_a_stored_fraction_is_pointed_out(run):
    assert "book.xlsx:2: note: this cell is read as '3.125'" in run("book.xlsx", xlsx([["text"], [3.125]])).err


def test_quotes_that_join_rows_are_pointed_out(run):
    assert "one row of lines 2 to 3" in run("set.tsv", 'id\ttext\n1\t"Komm.\n2\tGut so."\n3\tJa.\n').err
