import csv
import os
from pathlib import Path

import pytest
from support import rulsys_cli

SOUND = (Path(__file__).parent / "samples/gm.flac").read_bytes()
TEXT = "Guten, Morgen."


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("set").mkdir()


def write(name, content):
    Path(os.fsdecode(name.encode())).write_bytes(content.encode() if isinstance(content, str) else content)


def measured(*options):
    """The status, the files in the table, and the lines of standard error."""
    result = rulsys_cli("analyse", "set", "-r", "german", *options)
    return (
        result.status,
        sorted({row["file"] for row in csv.DictReader(result.out.splitlines())}),
        result.err.splitlines(),
    )


def test_accents_in_a_name_may_be_stored_apart():
    for name in ("scho\u0308n", "mu\u0308de", "spät"):
        write(f"set/{name}.wav", SOUND)
    write("set/müde.txt", TEXT)
    write("texts.txt", f"schön\t{TEXT}\nspa\u0308t\t{TEXT}\n")
    assert measured("--texts", "texts.txt") == (0, ["müde.wav", "schön.wav", "spät.wav"], [])


def test_the_files_that_run_wrote_are_found():
    write("texts.txt", f"wer?\t{TEXT}\naux\t{TEXT}\n")
    rulsys_cli("run", "-r", "german", "texts.txt", "-o", "set")
    assert measured("--texts", "texts.txt") == (0, ["%61ux.wav", "wer%3F.wav"], [])


@pytest.mark.parametrize(
    ("name", "content", "options"),
    [
        ("texts.csv", f"Datei;Satz\na.wav;{TEXT}\n", []),
        ("texts.dat", f"x;y;z\n1;{TEXT};a\n", ["--input", "table", "--column", "y", "--column", "id=z"]),
    ],
)
def test_the_texts_may_be_a_table(name, content, options):
    write("set/a.wav", SOUND)
    write(name, content)
    assert measured("--texts", name, *options)[:2] == (0, ["a.wav"])


def test_texts_without_a_recording_are_reported():
    write("set/s0.wav", SOUND)
    write("texts.txt", f"x/y\t{TEXT}\n" + "".join(f"s{n}\t{TEXT}\n" for n in range(13)))
    status, files, messages = measured("--texts", "texts.txt")
    assert (status, files) == (0, ["s0.wav"])
    assert messages[1] == "texts.txt:3: warning: there is no recording of 's1' in set"
    assert messages[10:] == ["texts.txt:12: warning: from here on, 3 more without a recording"]


def test_an_m4a_is_reported_until_it_is_converted():
    write("set/a.m4a", b"\0\0\0\x1cftypM4A " + bytes(500))
    status, _, messages = measured()
    assert status == 2
    assert "a.m4a: error: this is an M4A" in messages[0]
    write("set/a.wav", SOUND)
    write("set/a.txt", TEXT)
    assert measured() == (0, ["a.wav"], [])


def test_a_column_without_texts_is_refused():
    status, _, messages = measured("--column", "2")
    assert status == 2
    assert "add --texts" in messages[0]
