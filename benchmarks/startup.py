"""`rulsys say` with a warm cache, beside a Python that only imports numpy and soundfile: on one core."""

import argparse
import sys
import tempfile
from pathlib import Path

from timing import RULSYS, print_figures, race, seconds, use_one_core


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-r", "--rules", default="german")
    parser.add_argument("--text", default="Guten Morgen, liebe Gäste!")
    parser.add_argument("--rounds", type=int, default=15)
    args = parser.parse_args()

    use_one_core()
    with tempfile.TemporaryDirectory() as scratch:
        say = [*RULSYS, "say", "-r", args.rules, args.text, "-o", Path(scratch, "said.wav")]
        imports = [sys.executable, "-c", "import numpy, soundfile"]
        ours, floor, ratio = race(lambda: seconds(say), lambda: seconds(imports), args.rounds)
    print_figures(say_s=ours, imports_s=floor, ratio=ratio)


if __name__ == "__main__":
    main()
