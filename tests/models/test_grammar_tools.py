"""check, test, diff, trace and coverage on grammar files and deep structures."""

import json
import subprocess

import pytest
from support import ROOT, require, rulsys_cli

from rulsys.formats.copies import copy_rule_set

STRUCTURES = ROOT / "examples" / "voltage.json"
DIODE = '{"phrase": "Diode", "det": "def"}'


@pytest.fixture
def mine(tmp_path):
    return copy_rule_set("german/concept", tmp_path / "mine")


def edit(entry, name, old, new):
    """Returns the place of the edit. Without `old`, the text is appended."""
    path = entry.parent / name
    text = path.read_text(encoding="utf-8")
    at = text.index(old) if old else len(text)
    path.write_text(text[:at] + new + text[at + len(old) :], encoding="utf-8")
    return f"{name}:{text.count(chr(10), 0, at) + 1}"


@pytest.mark.parametrize("command", ["check", "test"])
def test_rubbish_in_a_grammar_is_a_located_error(mine, command):
    place = edit(mine, "concept/marks.gram", "", "rulle oops\n")
    result = rulsys_cli(command, "-r", mine.parent)
    assert (result.status, f"{place}:1: " in result.err, "did you mean 'rule'" in result.err) == (2, True, True)


def test_check_finds_unused_and_hidden_lines(mine):
    edit(mine, "concept/marks.gram", "", "rule spare\n  kind=word -> a\n  kind=word stress=weak -> b\n")
    result = rulsys_cli("check", "-r", mine)
    assert (result.status, "'spare' is unused" in result.out, "always hidden" in result.out) == (1, True, True)


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        (f'test {DIODE} => "Die Diode."  // a comment', ""),
        (f'test markers {DIODE}\n  => #0 die #1 Diode"1 #1', ""),
        (f"test {DIODE} => Der Diode.", "gives 'Die Diode.', not 'Der Diode.'"),
        ('test {"phrase": "Diodee"} => Diode.', "'Diodee' is not in the lexicon"),
    ],
)
def test_a_grammar_has_test_lines(tmp_path, line, fault):
    (tmp_path / "own.gram").write_text(f"\n{line}\n", encoding="utf-8")
    result = rulsys_cli("test", "-r", "german/concept", "--grammar", tmp_path / "own.gram")
    assert (result.status, fault in result.out, "own.gram:2" in result.out) == (bool(fault), True, bool(fault))


def charged(*arguments):
    result = rulsys_cli("diff", *arguments, "--json")
    assert result.status == 1, result.err
    found = json.loads(result.out)
    assert not found["not_compared"]
    return {(change["text"], change["level"], *change["rules"]) for s in found["changed"] for change in s["changes"]}


def test_a_diff_charges_grammar_lines_and_rules_each_with_their_own(mine):
    contraction = edit(mine, "concept/phrases.gram", "-> am", "-> beim")
    edit(mine, "concept/lexicon/nouns.gram", "", "words noun gender=feminine | plural\n  Giraffe Giraffen\n")
    assert charged("german/concept", mine, STRUCTURES) == {("beim", "phones", contraction)}
    top = edit(mine, "concept/contour.rul", "= 180 Hz", "= 200 Hz")
    assert charged("german/concept", mine, STRUCTURES) == {("beim", "phones", contraction), ("Volt", "f0", top)}


def test_saved_runs_and_revisions_have_their_grammar(mine, tmp_path, monkeypatch):
    monkeypatch.chdir(mine.parent)
    for command in ("init -q", "add .", "-c user.name=test -c user.email=test@example.org commit -qm Rules"):
        subprocess.run([require("git"), *command.split()], check=True)
    rulsys_cli("concept", "-r", mine, STRUCTURES, "-f", "json", "-o", tmp_path / "saved")
    expected = {("beim", "phones", edit(mine, "concept/phrases.gram", "-> am", "-> beim"))}
    assert charged(tmp_path / "saved", mine, STRUCTURES) == charged("HEAD", mine, STRUCTURES) == expected


@pytest.mark.parametrize("command", [("diff", "greek", "greek"), ("coverage", "-r", "greek"), ("run", "-r", "german")])
def test_structures_are_never_read_as_sentences(command):
    result = rulsys_cli(*command, STRUCTURES)
    assert (result.status, result.out, "concept" in result.err) == (2, "", True)


def test_a_trace_names_the_line_behind_each_word():
    short, long = (rulsys_cli("trace", "-r", "german/concept", DIODE, *more).out for more in ([], ["--detail"]))
    assert "  says die (concept/phrases.gram:" in short and "\noutput: ˈdiː " in short
    assert "gender=feminine" in long and "gender=feminine" not in short
    assert "text: Beträgt die" in rulsys_cli("trace", "-r", "german/concept", STRUCTURES).out


def test_coverage_counts_the_lines_of_the_grammar():
    found = json.loads(rulsys_cli("coverage", "-r", "german/concept", STRUCTURES, "--json").out)
    counts = {row["text"].split("-> ")[-1]: row["count"] for row in found["grammar"]["lines"]}
    assert (counts["am"] > 0, counts["beim"], found["sentences"]) == (True, 0, 1)
