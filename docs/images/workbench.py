"""Takes workbench.png: a copy of the German rules, with a steeper downstep than Kohler's."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from rulsys.formats.copies import copy_rule_set

SELECT = """(text) => {
  const [editor] = monaco.editor.getEditors();
  editor.setSelection(editor.getModel().findMatches(text)[0].range);
  editor.setScrollTop(editor.getTopForLineNumber(3));
}"""

with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
    rules = copy_rule_set("german", Path(scratch, "my-german"))
    command = [sys.executable, "-m", "rulsys", "serve", "-r", rules, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1440, "height": 860}, device_scale_factor=1.5)
            page.goto(server.stdout.readline().split()[4])
            page.click("[data-key='T2F0 2'] .dot")
            page.click("button.chip:has-text('downstep =')")
            page.wait_for_selector(".arrived")
            page.evaluate(SELECT, "6% ")
            page.keyboard.insert_text("14%")
            page.wait_for_selector("#change-count:not(:empty)")
            page.wait_for_selector("#problems.finding")
            page.mouse.move(700, 20)
            page.screenshot(path=Path(__file__).with_suffix(".png"))
        finally:
            server.terminate()
