import tracemalloc
import unicodedata

import pytest

from rulsys import InputError
from rulsys.formats import lines, read_sentences, sentences

GERMAN = "Grüße aus Köln.\nEr sagte „Spaß“ dazu.\n"
GREEK = "Άλλη μέρα.\nΚαλημέρα σας.\nΣ’ αγαπώ.\n"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "set.txt"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return list(read_sentences(path, **options))

    return read


def texts(found):
    assert [sentence.problem for sentence in found if sentence.problem] == []
    return [sentence.text for sentence in found]


def test_ids_count_the_utterances_and_not_the_lines(read):
    found = read("// title\n\none\n  // note\nx7\ttwo\tmore\n \t \nthree")
    assert [(s.id, s.text, s.line, s.has_id) for s in found] == [
        ("0001", "one", 3, False),
        ("x7", "two\tmore", 5, True),
        ("0003", "three", 7, False),
    ]


def test_a_stray_tab_before_or_after_the_text_makes_no_id(read):
    assert [(s.id, s.text) for s in read("\tone\ntwo\t\n")] == [("0001", "one"), ("0002", "two")]


def test_a_spreadsheets_quotes_are_no_part_of_an_id(read):
    assert [sentence.id for sentence in read('"a1"\t"one"\n')] == ["a1"]


def test_an_id_without_text_is_an_error_among_lines_with_ids(read):
    assert [s.problem for s in read("a\tone\nb\t\nc\tthree\n")] == [None, "'b' has no text after its tab", None]


SAVED = {
    "BOM": GERMAN.encode("utf-8-sig"),
    "UTF-16": GERMAN.encode("utf-16"),
    "UTF-16 without a mark": GERMAN.encode("utf-16-le"),
    "UTF-16 big-endian": ("\ufeff" + GERMAN).encode("utf-16-be"),
    "UTF-32": GERMAN.encode("utf-32"),
    "CRLF": GERMAN.replace("\n", "\r\n"),
    "CR": GERMAN.replace("\n", "\r"),
    "no final newline": GERMAN.rstrip(),
    "decomposed": unicodedata.normalize("NFD", GERMAN),
    "no-break spaces": GERMAN.replace(" ", "\u00a0"),
    "soft hyphens": GERMAN.replace("ag", "a\u00adg"),
    "Windows-1252": GERMAN.encode("cp1252"),
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("block_bytes", [7, 1 << 17])
def test_a_file_reads_the_same_however_it_was_saved(read, monkeypatch, way, block_bytes):
    monkeypatch.setattr(lines, "_BLOCK_BYTES", block_bytes)
    found = read(SAVED[way], legacy=["cp1252"])
    assert texts(found) == GERMAN.splitlines()
    assert [sentence.line for sentence in found] == [1, 2]


@pytest.mark.parametrize("encoding", ["cp1253", "iso8859-7"])
def test_the_two_greek_encodings_are_told_apart(read, encoding):
    assert texts(read(GREEK.encode(encoding), legacy=["cp1253", "iso8859-7"])) == GREEK.splitlines()


def test_a_named_encoding_wins_over_the_rule_sets(read):
    assert texts(read(GERMAN.encode("mac-roman"), encoding="mac-roman", legacy=["cp1252"])) == GERMAN.splitlines()


@pytest.mark.parametrize(
    "content, legacy",
    [
        ("schön\n".encode() + "Köln\n".encode("cp1252") + "süß\n".encode(), ["cp1252"]),
        ("schön\n".encode("cp1252") + "Köln\n".encode() + "süß\n".encode("cp1252"), ["cp1252"]),
        ("schön\n".encode("cp1252") + b"K\x81ln\n" + "süß\n".encode("cp1252"), ["cp1252"]),
        ("\ufeffschön\nK\ud800ln\nsüß\n".encode("utf-16-le", "surrogatepass"), []),
    ],
)
def test_a_line_that_does_not_decode_is_located_and_costs_no_other(read, content, legacy):
    first, bad, last = read(content, legacy=legacy)
    assert texts([first, last]) == ["schön", "süß"]
    assert bad.place.endswith("set.txt:2")
    assert "--encoding" in bad.problem


@pytest.mark.parametrize("content", [b"PK\x03\x04word", b"%PDF-1.7", bytes(range(256)) * 9, b"RIFF" + bytes(4000)])
def test_a_file_that_is_not_text_is_refused_whole(read, content):
    with pytest.raises(InputError, match="plain text"):
        read(content)


@pytest.mark.parametrize("in_memory", [1, 50_000])
def test_a_repeated_id_names_the_earlier_line(read, monkeypatch, in_memory):
    monkeypatch.setattr(sentences, "_IDS_IN_MEMORY", in_memory)
    found = read("one\nb\ttwo\nb\tthree\n0001\tfour\n")
    assert [sentence.problem for sentence in found] == [
        None,
        None,
        "the id 'b' is repeated: line 2 has it",
        "the id '0001' is repeated: line 1 has it",
    ]


def test_an_endless_line_is_refused_in_bounded_memory(tmp_path):
    path = tmp_path / "set.txt"
    path.write_bytes(b"a" * 20_000_000 + b"\nnext\n")
    tracemalloc.start()
    try:
        endless, following = read_sentences(path)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert "100,000 characters" in endless.problem
    assert (following.text, following.line) == ("next", 2)
    assert peak < 10_000_000
