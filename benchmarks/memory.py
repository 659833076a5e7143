"""Peak memory and time of a long sentence set, beside a tenth of it. Needs Linux or macOS."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import RULSYS, print_figures, write_sentences

BYTES_A_UNIT = 1 if sys.platform == "darwin" else 1024


def measure(args: argparse.Namespace, count: int) -> tuple[float, float]:
    """The megabytes of the largest process, and the seconds."""
    with tempfile.TemporaryDirectory() as scratch:
        source, out = Path(scratch, "sentences.txt"), Path(scratch, "out")
        write_sentences(args.sentences, count, source)
        out.mkdir()
        command = [*RULSYS, "run", "-r", args.rules, source, "-f", args.format, "-o", out, "--jobs", args.jobs]
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stderr=subprocess.DEVNULL)
        while (ended := os.wait4(process.pid, os.WNOHANG))[0] == 0:
            time.sleep(0.05)
            for path in out.glob("[0-9]*"):  # 100,000 sentences are 10 GB of sound.
                path.unlink()
        elapsed = time.perf_counter() - start
    _, status, usage = ended
    if status:
        sys.exit(f"rulsys ended with status {os.waitstatus_to_exitcode(status)}")
    return usage.ru_maxrss * BYTES_A_UNIT / 1e6, elapsed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("-r", "--rules", default="german")
    parser.add_argument("-n", type=int, default=100_000, help="repeat or cut the set to this many sentences")
    parser.add_argument("-f", "--format", default="wav")
    parser.add_argument("--jobs", type=int, default=1)
    args = parser.parse_args()

    measure(args, 1)  # Fills the cache.
    tenth_mb, tenth_s = measure(args, args.n // 10)
    whole_mb, whole_s = measure(args, args.n)
    print_figures(sentences=args.n, peak_mb=whole_mb, seconds=whole_s, tenth_peak_mb=tenth_mb, tenth_seconds=tenth_s)


if __name__ == "__main__":
    main()
