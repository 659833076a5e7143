import csv
import json
import sys
from pathlib import Path

import numpy as np
import pytest
import soundfile
from recordings.signals import gap, hz_at, pitchtier, save, two_calls
from support import ROOT, rulsys_cli

import rulsys
from rulsys.recordings import analyse, read_pitchtier, read_textgrid


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save("calls.wav", two_calls())


def test_json_gives_f0_pauses_and_the_stylised_contour():
    result = rulsys_cli("analyse", "calls.wav", "--json")
    record = json.loads(result.out)
    assert (result.status, result.err) == (0, "")
    assert (record["f0"]["step"], len(record["f0"]["hz"])) == (5, 320)
    assert record["pauses"] == [pytest.approx({"start": 700, "end": 1000}, abs=10)]
    assert record["stylised"][0] == pytest.approx({"time": 200, "hz": 120}, abs=15)


def test_praat_opens_the_pitchtier_and_the_textgrid():
    parselmouth = pytest.importorskip("parselmouth")
    assert rulsys_cli("analyse", "calls.wav", "-o", "a.PitchTier", "-o", "a.TextGrid") == (0, "", "")
    assert parselmouth.praat.call(parselmouth.read("a.PitchTier"), "Get value at time", 1.2) == pytest.approx(
        200, abs=15
    )
    assert parselmouth.praat.call(parselmouth.read("a.TextGrid"), "Get number of intervals", 1) == 5
    assert read_pitchtier("a.PitchTier") == analyse("calls.wav").stylised
    rulsys_cli("analyse", "calls.wav", "-o", "a.PitchTier", "--measured")
    assert len(read_pitchtier("a.PitchTier")) == pytest.approx(180, abs=10)


def test_a_comparison_is_printed_drawn_and_saved_and_its_textgrid_reads_back():
    sentence = rulsys.load(ROOT / "tests/toy.rul").run("mimi. sitt mama")
    save("a.wav", sentence.audio())
    with_text = ("analyse", "a.wav", "-r", ROOT / "tests/toy.rul", "--text", sentence.text)
    assert "\nmama " in rulsys_cli(*with_text).out
    record = json.loads(rulsys_cli(*with_text, "--json", "-o", "a.svg", "-o", "a.csv", "-o", "a.TextGrid").out)
    words = [word.text for word in sentence.words]
    assert [word["text"] for word in record["words"]] == words
    assert [row["text"] for row in csv.DictReader(Path("a.csv").read_text("utf-8").splitlines())] == words
    assert all(label in Path("a.svg").read_text("utf-8") for label in ("speaker", "rules", "mama", "Phones"))
    assert [interval.text for interval in read_textgrid("a.TextGrid")] == words
    again = json.loads(rulsys_cli(*with_text[:4], "--textgrid", "a.TextGrid", "--json").out)
    assert [word["end"] for word in again["words"]] == [word["end"] for word in record["words"]]


def test_a_bad_recording_costs_the_pause_table_no_other_row(german):
    Path("set").mkdir()
    for name in ("=one", "two", "untold"):
        save(f"set/{name}.wav", german.run("Schön, wir warten.").audio())
    save("set/silent.wav", gap(1))
    Path("set/=one.txt").write_text("Schön,\r\nwir warten.", encoding="cp1252")
    Path("texts.tsv").write_text("two\tSchön. Wir warten.\nsilent\tJa\n", encoding="utf-16")
    result = rulsys_cli("analyse", "set", "-r", "german", "--texts", "texts.tsv")
    rows = list(csv.DictReader(result.out.splitlines()))
    assert [(row["file"], row["word"], row["boundary"][-7:], row["syllables"], row["accent"]) for row in rows] == [
        ("'=one.wav", "Schön", "212p:#,", "1", "1"),
        ("two.wav", "Schön", "212p:#.", "1", "1"),
    ]
    assert [float(row["pause"]) for row in rows] == pytest.approx([300, 300], abs=25)
    assert result.status == 2
    assert "silent.wav: error: the recording is silent" in result.err
    assert "untold.wav: error: it has no text" in result.err


def test_resynth_puts_a_pitchtier_on_a_recording():
    pytest.importorskip("pyworld")
    contour = pitchtier(Path("a.PitchTier"), (0, 150))
    assert rulsys_cli("resynth", "calls.wav", "--pitch", contour, "--stretch", 2, "-o", "new.wav") == (0, "", "")
    assert soundfile.info("new.wav").duration == 3.2
    assert hz_at(analyse("new.wav"), 2400) == pytest.approx(150, rel=0.01)


def test_without_the_vocoder_resynth_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyworld", None)
    result = rulsys_cli("resynth", "calls.wav", "-o", "new.wav")
    assert result.status == 2
    assert "rulsys[vocoder]" in result.err


def test_say_follows_a_contour_set_by_hand_exactly():
    contour = pitchtier(Path("a.PitchTier"), (0.1, 200), (0.6, 100))
    result = rulsys_cli("say", "-r", "german", "Die Tage sind lang.", "--pitch", contour, "-f", "json")
    f0 = np.array(json.loads(result.out)["f0"]["hz"])
    voiced = np.flatnonzero(f0)
    assert len(voiced) > 100
    assert f0[voiced] == pytest.approx(np.interp(voiced * 5, (100, 600), (200, 100)), abs=0.2)


@pytest.mark.parametrize(
    "command",
    [
        ["analyse", "calls.wav", "-o", "calls.wav"],
        ["analyse", "calls.wav", "-o", "link.json"],
        ["analyse", "calls.wav", "-r", "german", "--textgrid", "a.TextGrid", "-o", "a.TextGrid"],
        ["resynth", "calls.wav", "-o", "absent/../calls.wav"],
        ["resynth", ".", "-r", "german", "--text", "calls", "-o", "calls.wav"],
        ["say", "-r", ROOT / "tests/toy.rul", "mama", "--pitch", "a.PitchTier", "-o", "a.PitchTier"],
    ],
)
def test_an_input_is_never_overwritten(command):
    Path("link.json").hardlink_to("calls.wav")
    pitchtier(Path("a.PitchTier"), (0, 150))
    rulsys_cli("analyse", "calls.wav", "-o", "a.TextGrid")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = rulsys_cli(*command)
    assert result.status == 2
    assert "would overwrite the input" in result.err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("analyse absent.wav", "absent.wav: error: No such file"),
        ("analyse calls.wav --text Ja", "-r SET"),
        ("analyse calls.wav -r german", "--text"),
        ("analyse calls.wav -r german --text=", "the text is empty"),
        ("analyse calls.wav -o a.docx", "must end in"),
        ("analyse . -r german --text Ja", "NAME.txt"),
        ("resynth calls.wav --only pitch", "--only"),
        ("resynth calls.wav --stylised --pitch a", "only one of"),
        ("say -r german Ja --pitch calls.wav", "not a PitchTier"),
    ],
)
def test_a_mistake_in_the_command_is_explained(command, message):
    result = rulsys_cli(*command.split())
    assert (result.status, result.out) == (2, "")
    assert message in result.err
