"""Recompiling and diffing after edits to German, beside eSpeak NG speaking the same sentences once, on one core."""

import argparse
import itertools
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import RULSYS, print_figures, race, seconds, use_one_core, write_sentences

# A file, a piece of it, and what to put there.
EDITS = {
    "rule": ("words/allophones.rul", "  final_devoicing:", "  // final_devoicing:"),
    "constant": ("kiel/downstep.rul", "const first_peak = 130 Hz", "const first_peak = 140 Hz"),
    "removal": ("main.rul", 'include "voice.rul"', 'include "voice.rul"\nremove vocalic_r\n'),
    "row": (
        "main.rul",
        'include "voice.rul"',
        'include "voice.rul"\ntable mine\n  symbol F2 inherent\n  eː 2400 200\n',
    ),
    "entry": ("main.rul", 'include "voice.rul"', 'include "voice.rul"\nextend lexicon UserWords\n  nicht = /ˈnɪç/\n'),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--edit", choices=EDITS, nargs="+", default=["rule"], help="one, or several at once")
    parser.add_argument("--html", action="store_true", help="write the page too")
    parser.add_argument("-n", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()
    use_one_core()

    with tempfile.TemporaryDirectory() as scratch:
        source, copy = Path(scratch, "sentences.txt"), Path(scratch, "edited")
        count = write_sentences(args.sentences, args.n, source)
        seconds([*RULSYS, "init", copy, "--from", "german"])
        for name, old, new in (EDITS[edit] for edit in args.edit):
            text = (copy / name).read_text(encoding="utf-8")
            if old not in text:
                sys.exit(f"{name} no longer has '{old}'")
            (copy / name).write_text(text.replace(old, new), encoding="utf-8")
        rounds = itertools.count(time.time_ns())
        command = [*RULSYS, "diff", "german", copy, source]
        command += ["--html", Path(scratch, "diff.html")] * args.html

        def diff() -> float:
            # A new comment, so that the edited files are parsed and linked anew.
            for name in {EDITS[edit][0] for edit in args.edit}:
                with (copy / name).open("a", encoding="utf-8") as file:
                    file.write(f"// {next(rounds)}\n")
            start = time.perf_counter()
            status = subprocess.run(command, stdout=subprocess.DEVNULL).returncode
            if status != 1:
                sys.exit(f"diff ended with status {status}, where the edit should have changed something")
            return time.perf_counter() - start

        def espeak() -> float:
            return seconds(["espeak-ng", "-v", "de", "-l", 200, "-f", source, "-w", Path(scratch, "all.wav")])

        peer, ours, ratio = race(espeak, diff, args.rounds)
    print_figures(sentences=count, diff_s=ours, espeak_s=peer, times_faster=ratio, times_as_long=1 / ratio)


if __name__ == "__main__":
    main()
