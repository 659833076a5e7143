import json
import subprocess
import sys

import pytest
from support import TOY, rulsys_cli

from rulsys import parallel
from rulsys.cli import progress


def run(text, *options):
    return rulsys_cli("run", "-r", TOY, "-", *options, stdin=text)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_ipa_is_the_default_and_follows_the_id_if_there_is_one():
    assert run("Mama ist.\n\nx\tTäti\n") == (0, "ˈmama ˈist\nx\tˈtɛti\n", "")


def test_rulsys_run_is_the_same_command():
    command = [sys.executable, "-c", "from rulsys.__main__ import run_main; run_main()", "-r", TOY, "-"]
    assert subprocess.check_output(command, input=b"mama\n").decode() == "ˈmama\n"


def test_wav_is_the_default_with_a_folder(tmp_path):
    assert run("ma\nx\tmi\n", "-o", tmp_path / "a" / "b") == (0, "", "")
    assert sorted(contents(tmp_path / "a" / "b")) == ["0001.wav", "x.wav"]


def test_each_format_has_its_ending(tmp_path):
    run("x\tma", "-f", "ipa,words,json,wav,TextGrid", "-f", "pitchtier,klattgrid,pho,csv,plain", "-o", tmp_path)
    endings = "KlattGrid PitchTier TextGrid csv ipa json pho plain wav words"
    rules, *files = sorted(contents(tmp_path))
    assert (rules.startswith(".rules-"), files) == (True, [f"x.{ending}" for ending in endings.split()])
    assert contents(tmp_path)["x.ipa"] == "ˈma\n".encode()


def test_json_is_a_line_an_utterance_and_csv_has_one_heading():
    assert [json.loads(line)["id"] for line in run("ma\nx\tmi\n", "-f", "json").out.splitlines()] == ["0001", "x"]
    first_cells = [line.split(",")[0] for line in run("a\nx\ti\n", "-f", "csv").out.splitlines()]
    assert first_cells == ["id", *["0001"] * 3, *["x"] * 3]


def test_an_empty_set_gives_a_warning():
    assert run("// nothing\n") == (0, "", "rulsys: warning: the input has no utterances\n")


def test_set_overrides_a_constant():
    assert json.loads(run("ma", "-f", "json", "--set", "peak=200").out)["f0_points"][0]["hz"] == 200


def test_an_unspeakable_character_gives_one_warning_and_status_0():
    status, out, err = run("ma\nmi ☃ ma\n")
    assert (status, out) == (0, "ˈma\nˈmi ˈma\n")
    (warning,) = err.splitlines()
    assert warning.startswith("<stdin>:2: warning: ")
    assert "U+2603" in warning


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_line_keeps_its_place_and_costs_no_other(jobs):
    status, out, err = run("ma\nma!\nmi\n" + "a" * 100_001 + "\nsi\n", "--jobs", jobs)
    assert (status, out) == (2, "ˈma\n\nˈmi\n\nˈsi\n")
    shouting, too_long, summary = err.splitlines()
    assert shouting.startswith("<stdin>:2: error: ") and "no shouting" in shouting
    assert too_long.startswith("<stdin>:4: error: ") and "100,000" in too_long
    assert summary == "2 of 5 utterances failed"


def test_no_id_writes_outside_the_folder_or_over_another(tmp_path):
    ids = ["a", "../b", tmp_path / "c", "a", "A", "d"]
    status, _, err = run(
        "".join(f"{id}\t{'ma' * n}\n" for n, id in enumerate(ids, 1)), "-f", "ipa", "-o", tmp_path / "o"
    )
    assert status == 2
    assert [line.split(":")[1] for line in err.splitlines()[:-1]] == ["2", "3", "4", "5"]
    assert [path.name for path in tmp_path.iterdir()] == ["o"]
    assert contents(tmp_path / "o") == {"a.ipa": "ˈma\n".encode(), "d.ipa": f"ˈ{'ma' * 6}\n".encode()}


def test_a_guessed_encoding_is_said_once():
    status, out, err = run("mä\ntä\n".encode("cp1252"))
    assert (status, out) == (0, "ˈmɛ\nˈtɛ\n")
    assert err.count("warning") == 1 and "cp1252" in err
    assert run("mä\n".encode("cp850"), "--encoding", "cp850") == (0, "ˈmɛ\n", "")


def test_workers_that_start_afresh_as_on_windows_and_macos_give_the_same(monkeypatch):
    monkeypatch.setattr(parallel, "_FORKS", False)
    assert run("ma\nmi\nsä\n", "--jobs", 2) == (0, "ˈma\nˈmi\nˈsɛ\n", "")


def test_jobs_change_neither_order_nor_bytes(tmp_path):
    text = "".join(f"{'sa' * (n % 7)}mi ☃\n" for n in range(60))
    assert run(text, "-f", "json", "--jobs", 3) == run(text, "-f", "json", "--jobs", 1)
    for jobs in ("1", "2"):
        run(text, "-f", "wav,textgrid", "-o", tmp_path / jobs, "--jobs", jobs)
    assert len(contents(tmp_path / "1")) == 120
    assert contents(tmp_path / "1") == contents(tmp_path / "2")


def test_the_progress_bar_waits_for_a_long_run_on_a_terminal(monkeypatch, capsys):
    def shown(terminal, delay):
        monkeypatch.setattr("sys.stderr.isatty", lambda: terminal)
        monkeypatch.setattr(progress, "DELAY_SECONDS", delay)
        with progress.Progress(lambda: 10, "lines") as bar:
            bar.reach(4)
        return capsys.readouterr().err

    assert "4/10" in shown(terminal=True, delay=0)
    assert shown(terminal=True, delay=60) == shown(terminal=False, delay=0) == ""


@pytest.mark.parametrize(
    "options, message",
    [
        (["-f", "wav"], "say where with -o"),
        (["-f", "mp3"], "no format 'mp3'"),
        (["--jobs", "0"], "at least 1"),
        (["--rate", "12"], "from 8000"),
        (["--set", "peak"], "NAME=VALUE"),
        (["--set", "peek=1"], "peek"),
        (["--encoding", "base64"], "unknown encoding"),
        (["--lexicon", "missing.tsv"], "--lexicon"),
        (["-o", TOY], "needs a folder"),
        (["-r", "klingon"], "klingon"),
    ],
)
def test_a_wrong_option_is_named_and_gives_status_2(options, message):
    status, out, err = run("ma", *options)
    assert (status, out) == (2, "")
    assert message in err


def test_a_missing_file_makes_no_folder(tmp_path):
    status, _, err = rulsys_cli("run", "-r", TOY, tmp_path / "none.txt", "-o", tmp_path / "out")
    assert status == 2 and "none.txt: error: there is no such file" in err
    assert list(tmp_path.iterdir()) == []
