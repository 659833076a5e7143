"""Saved runs and git revisions as the sides of a comparison."""

import json
import shutil
import subprocess
import zipfile

import pytest
from diff_support import EDITS, RULES, blamed, place
from support import require, rulsys_cli

from rulsys import compare
from rulsys.compare.diffing import git_revisions

FORMAT_1 = """{"format": 1, "id": "0001", "text": "ti", "duration": 181.0,
 "words": [{"text": "ti", "ipa": "ti", "start": 0.0, "end": 181.0}],
 "segments": [{"ipa": "t", "word": 0, "start": 0.0, "end": 61.0}, {"ipa": "i", "word": 0, "start": 61.0, "end": 181.0}],
 "f0_points": [{"time": 81.0, "hz": 120.0, "label": "H", "rule": "main.rul:32"},
               {"time": 131.0, "hz": 100.0, "label": "L", "rule": "main.rul:32"}],
 "f0": {"step": 5.0, "hz": [0.0, 0.0]}}"""


def save(rules, sentences, folder, *options):
    assert rulsys_cli("run", "-r", rules, sentences, "-f", "json", "-o", folder, *options).status == 0
    return folder


def test_a_saved_run_compares_in_full_without_its_rules_or_the_cache(sides, tmp_path, monkeypatch):
    names = ("entry", "constant", "factor", "formant")
    old, new, sentences = sides(*(EDITS[name][0] for name in names))
    moved = save(old, sentences, tmp_path / "saved").rename(tmp_path / "elsewhere")
    assert rulsys_cli("diff", moved, old, sentences)[:2] == (0, "No changes in 4 sentences.\n")
    shutil.rmtree(old)
    monkeypatch.setenv("RULSYS_CACHE", str(tmp_path / "empty"))
    found = json.loads(rulsys_cli("diff", moved, new, sentences, "--json").out)
    assert (blamed(found), found["not_compared"]) == ({(EDITS[name][1], place(EDITS[name][2])) for name in names}, [])


def test_a_saved_run_keeps_its_settings_lexicon_links_and_shipped_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "set").mkdir()
    (tmp_path / "own.rul").write_text("const own = 1\n")
    (tmp_path / "set" / "link.rul").symlink_to("../own.rul")
    includes = ("german/main.rul", "link.rul", (tmp_path / "own.rul").as_posix())
    (tmp_path / "set" / "main.rul").write_text("".join(f'include "{name}"\n' for name in includes))
    (tmp_path / "words.tsv").write_text("Max\tˈmɔks\n", encoding="utf-8")
    (tmp_path / "s.txt").write_text("Max kommt.\n")
    save("set", "s.txt", "saved", "--set", "first_peak=150", "--lexicon", "words.tsv")
    for name in ("own.rul", "words.tsv"):
        (tmp_path / name).unlink()
    found = json.loads(rulsys_cli("diff", "saved", "german", "s.txt", "--json").out)
    assert ({cause["name"] for cause in found["causes"]}, found["not_compared"]) == ({"first_peak", "max"}, [])
    with zipfile.ZipFile(next((tmp_path / "saved").glob(".rules-*"))) as archive:
        assert "shipped/common/voice.rul" in archive.namelist()


@pytest.mark.parametrize("damage", ["gone", "cut short", "edited"])
def test_what_a_saved_run_cannot_tell_is_said(sides, tmp_path, damage):
    old, new, sentences = sides(EDITS["formant"][0])
    archive = next(save(old, sentences, tmp_path / "saved").glob(".rules-*"))
    if damage == "edited":
        with zipfile.ZipFile(archive) as source:
            members = {name: source.read(name).replace(b"130 Hz", b"131 Hz") for name in source.namelist()}
        with zipfile.ZipFile(archive, "w") as target:
            for name, content in members.items():
                target.writestr(name, content)
    elif damage == "gone":
        archive.unlink()
    else:
        archive.write_bytes(archive.read_bytes()[:200])
    result = rulsys_cli("diff", tmp_path / "saved", new, sentences)
    assert (result.status, "No changes" in result.out) == (1, False)
    assert result.out.startswith("Not compared in 4 sentences (0001, 0002, 0003, 0004): the spectrum")


def test_a_run_without_rules_is_compared_in_full_with_the_same_rules(sides, tmp_path):
    old, _, sentences = sides()
    next(save(old, sentences, tmp_path / "saved").glob(".rules-*")).unlink()
    assert rulsys_cli("diff", tmp_path / "saved", old, sentences).status == 0


def test_a_run_saved_in_format_1_still_opens(sides, tmp_path):
    (tmp_path / "saved").mkdir()
    (tmp_path / "saved" / "0001.json").write_text(FORMAT_1, encoding="utf-8")
    found = compare.diff(tmp_path / "saved", sides()[0], ["ti"])
    [change] = found.changed[0].changes
    assert (change.details, change.causes[0].name) == ([("H", "120.0 Hz", "130.0 Hz")], "peak")
    assert [gap.what for gap in found.not_compared] == ["the spectrum, and which edit did what"]


@pytest.fixture
def commit(tmp_path, monkeypatch):
    """Writes files in a repository and commits them. The working folder is then that repository."""
    (tmp_path / "s.txt").write_text("tad\n")

    def run(folder, files, *commands):
        (tmp_path / folder).mkdir(exist_ok=True)
        monkeypatch.chdir(tmp_path / folder)
        for name, text in files.items():
            (tmp_path / folder / name).parent.mkdir(exist_ok=True)
            (tmp_path / folder / name).write_text(text, encoding="utf-8")
        options = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "protocol.file.allow=always"]
        for command in ("init -q", *commands, "add .", "commit -qm Rules"):
            subprocess.run([require("git"), *options, *command.split()], check=True)

    return run


def causes(*sides):
    result = rulsys_cli("diff", *sides, "../s.txt", "--json")
    assert result.status < 2, result.err
    return [(cause["name"], cause["place"]) for cause in json.loads(result.out)["causes"]]


HIGHER = RULES.replace("130 Hz", "140 Hz")


def test_a_revision_is_read_without_touching_the_working_tree(commit, tmp_path):
    commit("repo", {"set/main.rul": 'include "parts/all.rul"', "set/parts/all.rul": RULES, "set/sentences.txt": "ti"})
    (tmp_path / "repo/set/parts/all.rul").write_text(HIGHER, encoding="utf-8")
    before = sorted(tmp_path.rglob("*"))
    assert causes("HEAD:set", "set") == causes("HEAD", "set") == [("first_peak", "parts/all.rul:11")]
    assert "1 of 1 sentence changed" in rulsys_cli("diff", "HEAD", "set").out
    assert sorted(tmp_path.rglob("*")) == before
    for name, words in (
        ("nope:set", "no revision 'nope'"),
        ("nope", "no such rule set"),
        ("HEAD:new", "no rule set at 'new'"),
        ("--help:x", "no revision"),
    ):
        result = rulsys_cli("diff", "--", name, "set", "../s.txt")
        assert (result.status, "OLD" in result.err, words in result.err) == (2, True, True)


def test_a_base_set_beside_the_repository_is_read_from_the_disk_and_said_to_be(commit, tmp_path):
    (tmp_path / "starter").mkdir()
    (tmp_path / "starter/main.rul").write_text(RULES, encoding="utf-8")
    commit("dialect", {"main.rul": 'include "starter/main.rul"'})
    result = rulsys_cli("diff", "HEAD", ".", "../s.txt")
    assert (result.status, "outside the repository" in result.err) == (0, True)


def test_a_file_that_the_revision_lacks_is_not_taken_from_the_working_tree(commit, tmp_path):
    commit("repo", {"main.rul": 'include "later.rul"'})
    (tmp_path / "repo/later.rul").write_text(RULES, encoding="utf-8")
    assert "cannot find 'later.rul'" in rulsys_cli("diff", "HEAD", ".", "../s.txt").err
    (tmp_path / "repo/.gitignore").write_text("later.rul")
    assert "ignored by git" in rulsys_cli("diff", "HEAD", ".", "../s.txt").err


def test_a_submodule_is_read_at_its_commit(commit, tmp_path):
    commit("base", {"main.rul": RULES})
    commit("top", {"main.rul": 'include "base/main.rul"'}, "submodule -q add ../base base")
    commit("top/base", {"main.rul": HIGHER})
    commit("top", {})
    assert causes("HEAD~1:.", ".") == causes("HEAD~1", "HEAD") == [("first_peak", "base/main.rul:11")]
    shutil.rmtree(tmp_path / "top/.git/modules")
    assert "git submodule update" in rulsys_cli("diff", "HEAD~1", ".", "../s.txt").err


def test_links_are_followed_as_they_were(commit, tmp_path):
    (tmp_path / "repo").mkdir()
    (tmp_path / "repo/folder").symlink_to("one")
    (tmp_path / "repo/file.rul").symlink_to("folder/real.rul")
    commit("repo", {"main.rul": 'include "file.rul" "folder/real.rul"', "one/real.rul": RULES, "two/real.rul": HIGHER})
    assert causes("HEAD", ".") == []
    (tmp_path / "repo/folder").unlink()
    (tmp_path / "repo/folder").symlink_to("two")
    assert causes("HEAD", ".") == [("first_peak", "file.rul:11")]


def test_a_repository_of_another_user_is_named_as_that(commit, monkeypatch):
    commit("repo", {"main.rul": RULES})
    refusal = subprocess.CompletedProcess([], 128, b"", b"fatal: detected dubious ownership in repository at 'repo'")
    monkeypatch.setattr(git_revisions.subprocess, "run", lambda *_, **__: refusal)
    assert "another user owns it" in rulsys_cli("diff", "HEAD:.", ".", "../s.txt").err
