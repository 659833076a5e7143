"""Text to WAV with several processes, beside one."""

import argparse
import tempfile
from pathlib import Path

from timing import RULSYS, print_figures, race, seconds, write_sentences


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("-r", "--rules", default="german")
    parser.add_argument("-n", type=int, default=6000, help="repeat or cut the set to this many sentences")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "sentences.txt")
        write_sentences(args.sentences, args.n, source)

        def run(jobs: int) -> float:
            with tempfile.TemporaryDirectory() as out:
                return seconds([*RULSYS, "run", "-r", args.rules, source, "-o", out, "--jobs", jobs])

        one, many, ratio = race(lambda: run(1), lambda: run(args.jobs), args.rounds)
    print_figures(sentences=args.n, jobs=args.jobs, one_s=one, many_s=many, times_faster=ratio)


if __name__ == "__main__":
    main()
