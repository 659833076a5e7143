"""The page, end to end in headless Chromium."""

import re

import pytest
import soundfile
from playwright.sync_api import expect, sync_playwright
from support import CONSONANTS, VOWELS, require

import rulsys

expect.set_options(timeout=20_000)

# Notes the length of each sound that is started.
LISTEN = """
window.played = [];
const start = AudioBufferSourceNode.prototype.start;
AudioBufferSourceNode.prototype.start = function (...times) { played.push(times[2]); start.apply(this, times); };
"""


@pytest.fixture(scope="module")
def context():
    program = require("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        context = browser.new_context(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
        context.add_init_script(LISTEN)
        yield context
        browser.close()


@pytest.fixture
def visit(context, serve):
    """Fails the test on any script error, or any request that leaves the workbench."""
    page, faults = context.new_page(), []

    def visit(rules):
        url = serve(rules).url
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url.startswith((url, "blob:", "data:")) or faults.append(request))
        page.goto(url)
        expect(page.locator(".point").first).to_be_visible()
        return page

    yield visit
    page.close()
    assert faults == []


def select_in_editor(page, text):
    page.evaluate(
        """(text) => {
          const [editor] = monaco.editor.getEditors();
          editor.setSelection(editor.getModel().findMatches(text, false, false, true)[0].range);
          editor.focus();
        }""",
        text,
    )


def editor_text(page):
    return page.evaluate("monaco.editor.getEditors()[0].getValue()")


def drag(page, locator, dx, dy):
    box = locator.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + dx, y + dy, steps=2)
    page.mouse.up()


def export(page, ending):
    page.click("#export")
    with page.expect_download() as download:
        page.click(f"[data-ending={ending}]")
    return download.value.path()


def test_edit_a_rule_see_the_contour_change_drag_a_point_and_save(visit, folder):
    page = visit(folder)
    peak, contour = page.locator("[data-key='H 1']"), page.locator("#contour-new")
    before = contour.get_attribute("d")
    peak.locator(".dot").click()
    page.click("button.chip:has-text('first_peak = 135')")
    expect(page.locator("#file")).to_have_value("prosody.rul")

    select_in_editor(page, "135 Hz")
    page.keyboard.insert_text("160 Hz")
    expect(peak.locator("title")).to_contain_text("160.0 Hz")
    assert before != contour.get_attribute("d") != page.get_attribute("#contour-old", "d")
    select_in_editor(page, "accented")
    page.keyboard.press("F12")
    expect(page.locator("#file")).to_have_value("common/structure.rul")
    page.click("#tab-changes")
    expect(page.locator(".cause")).to_contain_text(re.compile("first_peak.*2 of 2 sentences"))
    expect(page.locator("#problems")).to_contain_text("test failed")

    drag(page, peak.locator(".dot"), 0, 30)
    expect(page.locator("#reset")).to_have_text("Reset 1 value set by hand")
    hertz = float(peak.locator("title").text_content().split()[1])
    assert 100 < hertz < 155
    pitches = re.findall(r"value = (\S+)", export(page, "PitchTier").read_text())
    assert max(map(float, pitches[: len(pitches) // 5])) == pytest.approx(hertz, abs=0.5)
    page.wait_for_function("() => played.length === 1")

    drag(page, page.locator(".edge").nth(2), 40, 0)
    expect(page.locator("#reset")).to_have_text("Reset 2 values set by hand")
    page.wait_for_function("() => played.length === 2")
    page.click("#play-old")
    page.wait_for_function("() => played.length === 3")
    plain, longer, old = page.evaluate("played")
    assert old == plain < longer - 0.03
    assert soundfile.info(export(page, "wav")).duration == pytest.approx(longer)

    assert "160 Hz" not in (folder / "prosody.rul").read_text()
    page.keyboard.press("Control+s")
    expect(page.locator("#status")).to_have_text("Saved")
    assert "first_peak        = 160 Hz" in (folder / "prosody.rul").read_text()


def test_errors_show_in_place_ipa_can_be_typed_and_changes_on_disk_are_kept(visit, folder):
    page, path = visit(folder), folder / "spelling.rul"
    select_in_editor(page, "spelling.rul")
    page.keyboard.press("F12")
    expect(page.locator("#editor")).to_contain_text("digraphs")
    select_in_editor(page, "ʃ")
    page.keyboard.insert_text("Esh")
    expect(page.locator("#problems.fault")).to_contain_text(re.compile("spelling.rul:6.*Esh"))
    expect(page.locator(".squiggly-error")).to_be_visible()

    select_in_editor(page, "Esh")
    page.keyboard.press("Delete")
    page.keyboard.type("\\Z")
    expect(page.locator(".suggest-widget .focused")).to_contain_text("ezh")
    page.keyboard.press("Enter")
    expect(page.locator("#transcription .new")).to_contain_text("ʒaŋa")
    page.click("#show-ipa")
    select_in_editor(page, "ʒ")
    page.click("#ipa [aria-label^=theta]")
    expect(page.locator("#transcription .new")).to_contain_text("θaŋa")

    theirs = path.read_text(encoding="utf-8") + "// theirs\n"
    path.write_text(theirs, encoding="utf-8")
    page.click("#save")
    expect(page.locator("#banner")).to_contain_text("changed on disk")
    assert path.read_text(encoding="utf-8") == theirs and "θ" in editor_text(page)
    page.click("text=Load from disk")
    expect(page.locator("#save")).to_be_disabled()
    assert editor_text(page) == theirs

    (folder / "prosody.rul").write_text((folder / "prosody.rul").read_text().replace("135 Hz", "150 Hz"))
    expect(page.locator("[data-key='H 1'] title")).to_contain_text("150.0 Hz")


def test_a_shipped_set_offers_a_copy_and_markup_stays_text(visit, tmp_path):
    page = visit("starter")
    select_in_editor(page, "small")
    page.keyboard.type("x")
    assert "A small language" in editor_text(page)

    markup = "<img src=x onerror=alert(1)>"
    page.set_input_files(
        "#sentence-file", {"name": "s.txt", "mimeType": "text/plain", "buffer": f"<b>\t{markup}".encode()}
    )
    page.click("#sentences .sentence:has-text('<b>')")
    expect(page.locator("#notices")).to_contain_text("'='")
    assert page.input_value("#text") == markup and page.locator("main img").count() == 0

    page.click("text=Make a copy to edit…")
    page.press("#copy-name", "Enter")
    expect(page.locator("#title")).to_have_text("my-starter")
    expect(page.locator("#text")).to_have_value(markup)
    expect(page.locator("#banner")).to_be_hidden()
    assert (tmp_path / "my-starter" / "main.rul").is_file()


def test_the_palette_has_the_whole_chart_and_plays_a_sign(visit, folder):
    page = visit(folder)
    before = editor_text(page)
    page.click("#show-ipa")
    keys = page.eval_on_selector_all("#ipa button", "keys => keys.map(key => [key.textContent, key.dataset.sample])")
    assert {*CONSONANTS, *VOWELS} <= {sign for sign, _ in keys}
    any_ipa = rulsys.load("ipa")
    assert [sample for _, sample in keys if sample and any_ipa.run(sample).warnings] == []

    played = page.evaluate("played.length")
    page.click("#ipa [aria-label='bilabial implosive']", modifiers=["Shift"])
    expect(page.locator("#status")).to_have_text("[aˈɓa]")
    page.check("#hear-signs")
    page.click("#ipa [aria-label='rising tone']")
    expect(page.locator("#status")).to_have_text("[mǎ]")
    assert (page.evaluate("played.length"), editor_text(page)) == (played + 2, before)
