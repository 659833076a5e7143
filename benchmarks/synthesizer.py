"""The synthesizer alone, in times real time, beside SciPy running as many filter sections and nothing else."""

import argparse
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy.signal import butter, sosfilt
from timing import print_figures

import rulsys
from rulsys._ext.synthesizer import synthesize

RATE = 16_000
SECTIONS = 15


def least_cpu_seconds(work: Callable[[], object], rounds: int) -> float:
    times = []
    for _ in range(rounds):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rules")
    parser.add_argument("sentences", type=Path, help="plain text, a sentence a line")
    parser.add_argument("-n", type=int, default=100)
    parser.add_argument("--rounds", type=int, default=7)
    args = parser.parse_args()

    rules = rulsys.load(args.rules)
    utterances = map(rules.run, args.sentences.read_text(encoding="utf-8").splitlines()[: args.n])
    jobs = [(utterance.frames, round(utterance.duration * RATE / 1000)) for utterance in utterances]
    total = sum(count for _, count in jobs)
    noise = np.random.default_rng(0).standard_normal(total).astype(np.float32)
    sections = butter(2 * SECTIONS, 0.5, output="sos").astype(np.float32)

    def speed(work: Callable[[], object]) -> float:
        return round(total / RATE / least_cpu_seconds(work, args.rounds))

    print_figures(
        fastest_path=speed(lambda: [len(synthesize(*job)) for job in jobs]),
        portable_path=speed(lambda: [len(synthesize(*job, portable=True)) for job in jobs]),
        scipy_sosfilt=speed(lambda: sosfilt(sections, noise)),
    )


if __name__ == "__main__":
    main()
