"""Time from an edit in the workbench to its sound, against making the same edit on disk and running `rulsys say`.

Needs Chromium and the `test` extra. Each edit gives a constant a value that no cache has seen.
"""

import argparse
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from rulsys.formats.copies import copy_rule_set

RULSYS = [sys.executable, "-m", "rulsys"]
# Types the value, presses Play, and resolves to the seconds until the sound starts.
EDIT = """([pattern, line]) => new Promise((resolve) => {
  const start = AudioBufferSourceNode.prototype.start, began = performance.now();
  AudioBufferSourceNode.prototype.start = function (...times) {
    AudioBufferSourceNode.prototype.start = start;
    start.apply(this, times);
    resolve((performance.now() - began) / 1000);
  };
  const [editor] = monaco.editor.getEditors();
  editor.executeEdits("", [{ range: editor.getModel().findMatches(pattern, false, true)[0].range, text: line }]);
  document.getElementById("play").click();
})"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rules", default="german")
    parser.add_argument("--constant", default="first_peak")
    parser.add_argument("--edits", type=int, default=7)
    args = parser.parse_args()
    pattern = rf"const {args.constant} += [\d.]+"

    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        entry = copy_rule_set(args.rules, Path(scratch, "bench"))
        twin = copy_rule_set(args.rules, Path(scratch, "peer"))
        path = next(p for p in twin.parent.rglob("*.rul") if re.search(f"(?m)^{pattern}", p.read_text("utf-8")))
        source = path.read_text("utf-8")
        value = float(re.findall(pattern, source)[0].split()[-1])

        def fresh_line() -> str:
            return f"const {args.constant} = {value * random.uniform(1, 1.1):.6f}"

        command = [*RULSYS, "serve", "-r", entry, "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
                page.goto(server.stdout.readline().split()[4])
                page.wait_for_selector(".point")
                page.select_option("#file", path.relative_to(twin.parent).as_posix())
                ours, theirs = [], []
                for _ in range(args.edits):
                    time.sleep(5)  # For the last sound and the checks to end.
                    path.write_text(re.sub(pattern, fresh_line(), source), "utf-8")
                    say = [*RULSYS, "say", "-r", twin, page.input_value("#text"), "-o", Path(scratch, "a.wav")]
                    began = time.perf_counter()
                    subprocess.run(say, check=True)
                    theirs.append(time.perf_counter() - began)
                    ours.append(page.evaluate(EDIT, [pattern, fresh_line()]))
            finally:
                server.terminate()
    for name, times in (("workbench", ours), ("rulsys say", theirs)):
        print(f"{name:<11} median {statistics.median(times):.2f} s, from {min(times):.2f} to {max(times):.2f} s")
    print(f"ratio       {statistics.median(ours) / statistics.median(theirs):.2f}")


if __name__ == "__main__":
    main()
