import base64
import io
import subprocess
import sys
import time

import pytest
import soundfile
from diff_support import EDITS, RULES, SENTENCES, blamed, changes, place
from support import RULSYS, require, rulsys_cli

from rulsys import compare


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
        fetch = """() => {
          const data = JSON.parse(byId("exhibit-0").textContent).sounds[0];
          const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
          return [data, [...adpcmSamples(new DataView(bytes.buffer))]];
        }"""
        data, decoded = page.evaluate(fetch)
        assert decoded == soundfile.read(io.BytesIO(base64.b64decode(data)), dtype="int16")[0].tolist()
        page.fill("#search", "nothing like it")
        assert (page.inner_text("#count"), faults) == ("0 sentences", [])
