"""Recompiling and diffing after a one-line edit to German, beside eSpeak NG speaking the same sentences once."""

import argparse
import itertools
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import RULSYS, print_figures, race, seconds, write_sentences

# A file, a piece of it, and what to put there. Each round adds a new comment, so that nothing compiled can be reused.
EDITS = {
    "rule": ("words/allophones.rul", "  final_devoicing:", "  // final_devoicing:"),
    "constant": ("kiel/downstep.rul", "const first_peak = 130 Hz", "const first_peak = 140 Hz"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--edit", choices=EDITS, default="rule")
    parser.add_argument("-n", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        source, copy = Path(scratch, "sentences.txt"), Path(scratch, "edited")
        count = write_sentences(args.sentences, args.n, source)
        seconds([*RULSYS, "init", copy, "--from", "german"])
        name, old, new = EDITS[args.edit]
        edited = (copy / name).read_text(encoding="utf-8").replace(old, new)
        rounds = itertools.count(time.time_ns())

        def diff() -> float:
            (copy / name).write_text(f"{edited}// {next(rounds)}\n", encoding="utf-8")
            start = time.perf_counter()
            status = subprocess.run([*RULSYS, "diff", "german", copy, source], stdout=subprocess.DEVNULL).returncode
            if status != 1:
                sys.exit(f"diff ended with status {status}, where the edit should have changed something")
            return time.perf_counter() - start

        def espeak() -> float:
            return seconds(["espeak-ng", "-v", "de", "-l", 200, "-f", source, "-w", Path(scratch, "all.wav")])

        peer, ours, ratio = race(espeak, diff, args.rounds)
    print_figures(sentences=count, diff_s=ours, espeak_s=peer, times_faster=ratio)


if __name__ == "__main__":
    main()
