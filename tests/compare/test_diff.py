import json
import subprocess
import sys
import time

import pytest
from support import RULSYS, require, rulsys_cli

from rulsys import compare

RULES = """\
features syl voice lab
flags stressed
letter "a" "i" "p" "b" "t" "d" "<" ">" "/"
symbol a i [+syl +voice]
symbol p [-syl -voice +lab]
symbol b [-syl +voice +lab]
symbol t [-syl -voice -lab]
symbol d [-syl +voice -lab]
span word = #
print "ˈ" before word with [+stressed]
const first_peak = 130 Hz
const fall = first_peak - 30 Hz
class Lenis = b d
table phones
  symbol inherent F1
  a      103      700
  i      80       300
  [-syl] 61       250
lexicon Odd
  didi = /dada/
pass spelling first-match
  listed: w=Odd -> entry(w) / # _ #
  letters: {"a" "i" "p" "b" "t" "d"} -> {a i p b t d}
  signs: Letter -> 0
pass sandhi
  stress: a -> [+stressed] / # [-syl] _
  devoicing: Lenis -> [-voice] / _ #
  raising: a -> i / _ p #
pass length
  final: [+syl] -> [factor *= 1.5] / _ edge
pass tracks
  peak: [+syl] -> point f0 H at start + 20 = first_peak, point f0 L at start + 70 = fall
  dip: [-syl +voice] -> add f0 from start to end = -5
  targets: Phone -> point F1 at start + duration / 2 = F1
  voicing: [+voice] -> set AV from start to end = 60
"""
SENTENCES = ["tad bi tita", "didi tib", "pab pi", "ti ti"]


def place(fragment, text=RULES):
    return f"main.rul:{next(n for n, line in enumerate(text.splitlines(), 1) if fragment in line)}"


@pytest.fixture
def sides(tmp_path):
    def write(*edits):
        text = RULES
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        for name, content in (("old", RULES), ("new", text)):
            (tmp_path / name).mkdir(exist_ok=True)
            (tmp_path / name / "main.rul").write_text(content, encoding="utf-8")
        (tmp_path / "set.txt").write_text("\n".join(SENTENCES), encoding="utf-8")
        return tmp_path / "old", tmp_path / "new", tmp_path / "set.txt"

    return write


def blamed(record):
    return {(c["level"], *c["rules"]) for sentence in record["changed"] for c in sentence["changes"]}


def changes(sides, *edits, options=()):
    result = rulsys_cli("diff", *sides(*edits), "--json", *options)
    assert result.status == bool(json.loads(result.out)["changed"]), result.err
    return json.loads(result.out)


EDITS = {
    "rule": (("a -> i / _ p #", "a -> i / _ t #"), "phones", "raising"),
    "removal": (("  devoicing: Lenis -> [-voice] / _ #", ""), "phones", "devoicing"),
    "class": (("Lenis = b d", "Lenis = b"), "phones", "class Lenis"),
    "entry": (("/dada/", "/data/"), "phones", "didi ="),
    "stress": (("stress: a ->", "stress: [+syl] ->"), "stress", "stress:"),
    "row": (("i      80 ", "i      93 "), "duration", "i      80"),
    "factor": (("*= 1.5", "*= 1.77"), "duration", "final:"),
    "constant": (("= 130 Hz", "= 140 Hz"), "f0", "const first_peak"),
    "timing": (("start + 70", "start + 55"), "f0", "peak: ["),
    "overlay": (("= -5", "= -9"), "f0", "dip:"),
    "formant": (("700", "800"), "spectrum", "a      103"),
}


@pytest.mark.parametrize("name", EDITS)
def test_one_edit_is_reported_once_at_its_level_and_line(sides, name):
    edit, level, line = EDITS[name]
    assert blamed(changes(sides, edit)) == {(level, place(line))}


@pytest.mark.parametrize(
    "names",
    [("entry", "class"), ("removal", "constant"), ("row", "constant", "formant"), ("entry", "factor", "overlay")],
)
def test_several_edits_are_told_apart(sides, names):
    found = blamed(changes(sides, *(EDITS[name][0] for name in names)))
    assert found == {(EDITS[name][1], place(EDITS[name][2])) for name in names}


def test_an_edit_with_no_effect_is_not_blamed_for_anothers(sides):
    harmless = ("Lenis -> [-voice] / _ #", "Lenis -> [-voice] / _ # except # _")
    assert blamed(changes(sides, harmless, EDITS["entry"][0])) == {("phones", place("didi ="))}


def test_moving_renaming_and_commenting_change_nothing(sides):
    moved = ("const first_peak = 130 Hz\n", ""), ("pass length", "// why\nconst first_peak = 130 Hz\n\npass timing")
    old, new, sentences = sides(*moved, ("devoicing:", "hardening:   "), ("Lenis", "Soft"))
    assert rulsys_cli("diff", old, new, sentences)[:2] == (0, "No changes in 4 sentences.\n")


def test_a_reordering_that_matters_names_a_moved_rule(sides):
    swapped = ("  raising: a -> i / _ p #\n", ""), ("  devoicing:", "  raising: a -> i / _ p #\n  devoicing:")
    assert [cause["edit"] for cause in changes(sides, *swapped)["causes"]] == ["moved"]


def test_the_summary_comes_first(sides):
    printed = rulsys_cli("diff", *sides(EDITS["removal"][0])).out
    assert printed.startswith("devoicing changed 3 words in 3 sentences (phones)\n  main.rul:27, rule removed\n")


def test_tolerances_and_settings(sides):
    assert not changes(sides, EDITS["constant"][0], options=["--f0-tolerance", "11"])["changed"]
    assert blamed(changes(sides, options=["--set-new", "fall=90"])) == {("f0", place("const fall"))}


def test_a_gold_list_says_what_got_better_and_worse(sides, tmp_path):
    (tmp_path / "gold.tsv").write_text("tad\ttat\ntib\ttib\n", encoding="utf-8")
    gold = changes(sides, EDITS["removal"][0], options=["--gold", tmp_path / "gold.tsv"])["gold"]
    assert [[word["word"] for word in gold[verdict]] for verdict in ("better", "worse")] == [["tib"], ["tad"]]


def test_a_git_revision_is_read_without_touching_the_working_tree(sides, tmp_path, monkeypatch):
    old, new, sentences = sides(EDITS["removal"][0])
    monkeypatch.chdir(tmp_path)
    git = [require("git"), "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init", "-q"], ["add", "old"], ["commit", "-qm", "Rules"]):
        subprocess.run([*git, *command], check=True)
    (old / "main.rul").write_bytes((new / "main.rul").read_bytes())
    before = sorted(tmp_path.rglob("*"))
    assert blamed(json.loads(rulsys_cli("diff", "HEAD:old", "old", sentences, "--json").out)) == {
        ("phones", "main.rul:27")
    }
    assert sorted(tmp_path.rglob("*")) == before
    for name, words in (
        ("nope:old", "no revision 'nope'"),
        ("HEAD:new", "no rule set at 'new'"),
        ("--help:x", "no revision"),
    ):
        result = rulsys_cli("diff", "--", name, "old", sentences)
        assert (result.status, "OLD" in result.err, words in result.err) == (2, True, True)


@pytest.mark.parametrize("cache_survives", [True, False])
def test_a_saved_run_is_a_version(sides, tmp_path, monkeypatch, cache_survives):
    old, new, sentences = sides(EDITS["entry"][0], EDITS["constant"][0], EDITS["factor"][0])
    rulsys_cli("run", "-r", old, sentences, "-f", "json", "-o", tmp_path / "saved")
    if not cache_survives:
        monkeypatch.setenv("RULSYS_CACHE", str(tmp_path / "empty"))
    assert rulsys_cli("diff", tmp_path / "saved", old, sentences).status == 0
    found = blamed(json.loads(rulsys_cli("diff", tmp_path / "saved", new, sentences, "--json").out))
    wanted = {"phones": "didi =", "duration": "final:", "f0": "const first_peak" if cache_survives else "peak: ["}
    assert {change[0] for change in found} == set(wanted)
    assert all(place(wanted[level]) in rules for level, *rules in found)


def test_bad_input_says_which_side_is_wrong(sides, tmp_path):
    old, new, sentences = sides(("Lenis ->", "Lenes ->"))
    result = rulsys_cli("diff", old, new, sentences)
    assert (result.status, "NEW" in result.err, "OLD" in result.err, "main.rul:27" in result.err) == (
        2,
        True,
        False,
        True,
    )
    rulsys_cli("run", "-r", old, "-", "-f", "json", "-o", tmp_path / "saved", stdin="pa\n")
    result = rulsys_cli("diff", tmp_path / "saved", old, sentences)
    assert (result.status, result.out, "OLD" in result.err, "other sentences" in result.err) == (2, "", True, True)
    (tmp_path / "saved" / "0001.json").write_text("[1]")
    assert "not an utterance saved" in rulsys_cli("diff", old, tmp_path / "saved", sentences).err


def test_the_api_mirrors_the_command(sides):
    old, new, _ = sides(EDITS["entry"][0])
    assert [sentence.id for sentence in compare.diff(old, new, SENTENCES).changed] == ["0002"]


@pytest.mark.skipif(sys.platform == "win32", reason="reads from a pipe line by line")
def test_watching_runs_again_on_save(sides):
    old, new, sentences = sides()
    command = [*RULSYS, "diff", old, new, sentences, "--watch"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, encoding="utf-8"
    ) as process:
        try:
            assert process.stdout.readline().startswith("No changes")
            assert process.stdout.readline().startswith("Watching")
            time.sleep(0.05)
            (new / "main.rul").write_text(RULES.replace("/dada/", "/data/"), encoding="utf-8")
            assert next(line for line in process.stdout if "changed" in line).startswith("didi changed 1 word")
        finally:
            process.kill()


def test_the_page_filters_draws_and_plays(sides, tmp_path):
    from playwright.sync_api import sync_playwright

    old, new, sentences = sides(EDITS["removal"][0], EDITS["entry"][0])
    sentences.write_text("<b>\tdidi </p><a>\n" + "".join(f"{number}\ttad\n" for number in range(49)), encoding="utf-8")
    assert rulsys_cli("diff", old, new, sentences, "--html", tmp_path / "diff.html", "--jobs", 1).status == 1
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=require("chromium", "chromium-browser", "google-chrome"))
        page = browser.new_page()
        faults = []
        page.on("pageerror", lambda error: faults.append(error))
        page.goto((tmp_path / "diff.html").as_uri())
        assert (page.inner_text("#count"), page.locator("article").count()) == ("50 sentences", 20)
        page.click("#more")
        assert page.locator("article").count() == 40
        page.click("button.cause:has-text('didi')")
        assert page.locator("article h2").all_inner_texts() == ["<b> didi </p><a>"]
        assert page.locator("article svg path").count() == 2
        play = "async (audio) => { await audio.play(); return audio.duration }"
        assert all(audio.evaluate(play) > 0.3 for audio in page.locator("audio").all())
        page.fill("#search", "nothing like it")
        assert (page.inner_text("#count"), faults) == ("0 sentences", [])


FORMAT_1 = """{"format": 1, "id": "0001", "text": "ti", "duration": 181.0,
 "words": [{"text": "ti", "ipa": "ti", "start": 0.0, "end": 181.0}],
 "segments": [{"ipa": "t", "word": 0, "start": 0.0, "end": 61.0}, {"ipa": "i", "word": 0, "start": 61.0, "end": 181.0}],
 "f0_points": [{"time": 81.0, "hz": 120.0, "label": "H", "rule": "main.rul:32"},
               {"time": 131.0, "hz": 100.0, "label": "L", "rule": "main.rul:32"}],
 "f0": {"step": 5.0, "hz": [0.0, 0.0]}}"""


def test_a_run_saved_in_format_1_still_opens(sides, tmp_path):
    (tmp_path / "saved").mkdir()
    (tmp_path / "saved" / "0001.json").write_text(FORMAT_1, encoding="utf-8")
    [sentence] = compare.diff(tmp_path / "saved", sides()[0], ["ti"]).changed
    assert [change.details for change in sentence.changes] == [[("H", "120.0 Hz", "130.0 Hz")]]
