"""`rulsys apply` beside foma, compiling and applying, on one seeded cascade. Their outputs must agree."""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import RULSYS, print_figures, race, use_one_core

VOWELS, CONSONANTS = "aeiou", "ptkbdgmnslrfvz"


def random_words(rng: random.Random, count: int) -> list[str]:
    def syllable() -> str:
        return rng.choice(CONSONANTS) + rng.choice(VOWELS) + rng.choice(["", "", *CONSONANTS[6:]])

    return ["".join(syllable() for _ in range(rng.randint(1, 4))) for _ in range(count)]


def random_rules(rng: random.Random, count: int) -> list[tuple[str, str, str, str]]:
    """Target, result and both contexts of sound changes that keep vowels vowels."""
    rules = []
    for _ in range(count):
        target, result = rng.sample(rng.choice([VOWELS, CONSONANTS, CONSONANTS]), 2)
        left, right = (rng.choice(["", "V", "C", "#", rng.choice(VOWELS + CONSONANTS)]) for _ in range(2))
        rules.append((target, result if rng.random() < 0.9 else "0", left, right or "C"))
    return rules


def rule_file(rules: list[tuple[str, str, str, str]]) -> str:
    head = f"symbol {' '.join(VOWELS + CONSONANTS)}\nclass V = {' '.join(VOWELS)}\nclass C = {' '.join(CONSONANTS)}\n"
    return head + "pass changes\n" + "".join("  {} -> {} / {} _ {}\n".format(*rule) for rule in rules)


def foma_script(rules: list[tuple[str, str, str, str]], binary: Path) -> str:
    cascade = " .o. ".join("[{} -> {} || {} _ {}]".format(*rule).replace("#", ".#.") for rule in rules)
    return f"define V {'|'.join(VOWELS)};\ndefine C {'|'.join(CONSONANTS)};\nregex {cascade};\nsave stack {binary}\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rules", type=int, default=50)
    parser.add_argument("--words", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()

    use_one_core()
    rng = random.Random(1)
    rules, words = random_rules(rng, args.rules), "\n".join(random_words(rng, args.words)).encode() + b"\n"
    outputs = {}
    with tempfile.TemporaryDirectory() as scratch:
        ours, script, binary = (Path(scratch, name) for name in ("changes.rul", "changes.foma", "changes.bin"))
        ours.write_text(rule_file(rules), encoding="utf-8")
        script.write_text(foma_script(rules, binary), encoding="utf-8")

        def foma() -> float:
            start = time.perf_counter()
            subprocess.run(["foma", "-q", "-f", script], check=True, stdout=subprocess.DEVNULL)
            outputs["foma"] = subprocess.check_output(["flookup", "-i", "-x", binary], input=words)
            return time.perf_counter() - start

        def rulsys() -> float:
            # An empty cache, so that this side compiles too.
            with tempfile.TemporaryDirectory() as cache:
                start = time.perf_counter()
                environment = {**os.environ, "RULSYS_CACHE": cache}
                outputs["rulsys"] = subprocess.check_output([*RULSYS, "apply", ours], input=words, env=environment)
                return time.perf_counter() - start

        peer, own, ratio = race(foma, rulsys, args.rounds)
    if outputs["foma"].split() != outputs["rulsys"].split():
        sys.exit("the two programs disagree")
    print_figures(rules=args.rules, words=args.words, rulsys_s=own, foma_s=peer, times_faster=ratio)


if __name__ == "__main__":
    main()
