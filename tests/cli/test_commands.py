import sys

import pytest
from support import TOY, rulsys_cli

import rulsys
from rulsys.cli import COMMANDS
from rulsys.formats import render

LENITION = "symbol a t d\npass lenition\n  t -> d / a _ a\n"


@pytest.fixture
def rules(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.rul").write_text(LENITION)
    return tmp_path / "a.rul"


def test_the_version_is_printed():
    assert rulsys_cli("--version") == (0, f"rulsys {rulsys.__version__}\n", "")


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command):
    status, out, _ = rulsys_cli(command, "--help")
    assert status == 0 and out.startswith(f"usage: rulsys {command} ")
    assert f"\n  {command} " in rulsys_cli("--help").out


def test_a_mistyped_command_gets_the_nearest():
    status, _, err = rulsys_cli("aply")
    assert status == 2 and "did you mean 'apply'" in err
    assert rulsys_cli().status == 2


def test_apply_gives_a_line_for_every_line(rules):
    assert rulsys_cli("apply", rules, stdin="ata\n\ntat\r\n\n") == (0, "ada\n\ntat\n\n", "")
    assert rulsys_cli("apply", rules, stdin="") == (0, "", "")


def test_apply_takes_a_file_or_else_the_words_themselves(rules):
    rules.with_name("ata").write_text("tata")
    assert rulsys_cli("apply", rules, "ata").out == "tada\n"
    assert rulsys_cli("apply", rules, "atat", "ata").out == "adat\nada\n"


@pytest.mark.parametrize("name", ["words.txt", "lists/words"])
def test_apply_does_not_take_a_missing_file_for_a_word(rules, name):
    assert rulsys_cli("apply", rules, name) == (2, "", f"{name}: error: there is no such file\n")


def test_apply_goes_on_after_a_bad_line():
    status, out, err = rulsys_cli("apply", TOY, stdin="ma\nma!\nmi☃\n")
    assert status == 2
    assert [line.strip("_ˈ") for line in out.split("\n")] == ["ma", "", "mi", ""]
    assert sorted(line.split(": ")[:2] for line in err.splitlines()) == [
        ["<stdin>:2", "error"],
        ["<stdin>:3", "warning"],
    ]


def test_a_faulty_rule_file_is_located(rules):
    rules.write_text(LENITION + "  x -> a\n")
    status, _, err = rulsys_cli("apply", rules, "ata")
    assert status == 2 and err.startswith("a.rul:4:3: ")


def test_test_reports_all_failures_at_once(rules):
    rules.write_text(LENITION + "  test ata => ada\n")
    assert rulsys_cli("test", "-r", rules) == (0, "1 test passed\n", "")
    rules.write_text(LENITION + "  test ata => ata\n  test ata => ada\n  test ta => da\n")
    status, out, _ = rulsys_cli("test", "-r", rules)
    assert status == 1
    assert "a.rul:4" in out and "a.rul:6" in out and out.endswith("2 of 3 tests failed\n")


def test_say_writes_the_same_sound_as_the_api(tmp_path):
    assert rulsys_cli("say", "-r", TOY, "mama", "-o", tmp_path / "a.wav", "ist") == (0, "", "")
    assert (tmp_path / "a.wav").read_bytes() == render(rulsys.load(TOY).run("mama ist"), "wav")


def test_say_prints_text_formats_and_reads_standard_input():
    assert rulsys_cli("say", "-r", TOY, "-f", "words,ipa", "-", stdin="Mä\nist.").out == "Mä ist\nˈmɛ ˈist\n"


def test_say_refuses_an_empty_text(tmp_path):
    assert rulsys_cli("say", "-r", TOY, " ", "-o", tmp_path / "a.wav") == (2, "", "rulsys: error: the text is empty\n")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows plays sound itself")
def test_say_tries_each_player_and_says_why_it_cannot_play(tmp_path, monkeypatch):
    def install(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    monkeypatch.setenv("PATH", str(tmp_path))
    status, _, err = rulsys_cli("say", "-r", TOY, "ma")
    assert status == 2 and "no player is installed" in err and "-o FILE.wav" in err
    install("paplay", "echo no sound card >&2; exit 1")
    assert "paplay failed (no sound card)" in rulsys_cli("say", "-r", TOY, "ma").err
    install("aplay", f'/bin/cp "$2" "{tmp_path}/heard"')
    assert rulsys_cli("say", "-r", TOY, "ma") == (0, "", "")
    assert (tmp_path / "heard").read_bytes() == render(rulsys.load(TOY).run("ma"), "wav")


@pytest.mark.parametrize("ending, start", [("png", b"\x89PNG"), ("pdf", b"%PDF"), ("svg", b"<?xml")])
def test_plot_writes_the_type_that_the_name_asks_for(tmp_path, ending, start):
    assert rulsys_cli("plot", "-r", TOY, 'ma $"$ si', "--formants", "-o", tmp_path / f"a.{ending}") == (0, "", "")
    assert (tmp_path / f"a.{ending}").read_bytes().startswith(start)


def test_a_plot_labels_points_phones_and_words():
    from rulsys.formats.picture import plot

    _, spectrum, *labelled = plot(rulsys.load(TOY).run("Mä si")).axes
    assert [[text.get_text() for text in axes.texts] for axes in labelled] == [
        ["H", "H", "L"],
        ["m", "ɛ", "s", "i"],
        ["Mä", "si"],
    ]
    level = spectrum.images[0].get_array()
    assert 400 < level[: len(level) // 8, 195].argmax() / (len(level) - 1) * 8000 < 700


@pytest.mark.parametrize("text, name, message", [("ma", "a.doc", ".png"), (".", "a.png", "nothing to draw")])
def test_plot_says_what_it_cannot_draw(tmp_path, text, name, message):
    status, _, err = rulsys_cli("plot", "-r", TOY, text, "-o", tmp_path / name)
    assert status == 2 and message in err
