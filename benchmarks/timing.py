"""What the benchmarks share: whole processes timed in turns, so that a busy moment hits every rival alike."""

import itertools
import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

RULSYS = [sys.executable, "-m", "rulsys"]


def use_one_core() -> None:
    """For this process and all that it starts, where the system allows it."""
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})


def seconds(command: Sequence[object]) -> float:
    """Status 2 is a failure too: a run that skips lines must not look fast."""
    start = time.perf_counter()
    result = subprocess.run(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    if result.returncode:
        sys.exit(f"{command[0]} ended with status {result.returncode}:\n{result.stderr.decode(errors='replace')}")
    return time.perf_counter() - start


def race(first: Callable[[], float], second: Callable[[], float], rounds: int) -> tuple[float, float, float]:
    """The median time of each, and the median of first / second. A round beforehand fills the caches."""
    pairs = [(first(), second()) for _ in range(rounds + 1)][1:]
    firsts, seconds = zip(*pairs, strict=True)
    return statistics.median(firsts), statistics.median(seconds), statistics.median(a / b for a, b in pairs)


def write_sentences(source: Path, count: int | None, target: Path) -> int:
    """Copies the texts of a sentence set without their ids, repeated or cut to `count`. Returns how many."""
    lines = [line for line in source.read_text(encoding="utf-8").splitlines() if line.strip()]
    texts = [line.split("\t")[-1] for line in lines if not line.startswith("//")]
    count = count or len(texts)
    with target.open("w", encoding="utf-8") as file:
        file.writelines(f"{text}\n" for text in itertools.islice(itertools.cycle(texts), count))
    return count


def print_figures(**figures: float) -> None:
    print(json.dumps({name: round(value, 3) for name, value in figures.items()}))
