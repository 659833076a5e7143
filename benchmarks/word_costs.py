"""Fits the costs of the German word grammar to a dictionary, one cost at a time, and prints the better values.

The word list is the one that pronounce.py takes. Keep part of it back, and score the new costs on that part.

    python benchmarks/word_costs.py words.tsv
"""

import argparse
import re
from pathlib import Path

from pronounce import fold, stress_pattern

import rulsys

STEPS = (1, -1, 2.5, -2.5)
# A cost moves only if that wins this many points, so that it does not follow a chance word or two.
LEAST_GAIN = 4


def present_costs() -> dict[str, float]:
    (file,) = (path for path in rulsys.load("german").files if path.name == "costs.rul")
    declared = re.findall(r"^const (\w+_cost) = ([\d.]+)", file.read_text(encoding="utf-8"), re.MULTILINE)
    return {name: float(value) for name, value in declared}


def points(costs: dict[str, float], dictionary: dict[str, list[str]]) -> int:
    """A point for each word that is right, and one for each main stress."""
    rules = rulsys.load("german", settings=costs)
    total = 0
    for word, wanted in dictionary.items():
        given = fold(rules.run(word, tracks=False).ipa, "german")
        total += (given in wanted) + (stress_pattern(given) in map(stress_pattern, wanted))
    return total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("words", type=Path, help="the word list")
    args = parser.parse_args()

    entries = [line.split("\t") for line in args.words.read_text(encoding="utf-8-sig").splitlines() if "\t" in line]
    dictionary = {word: [fold(form, "german") for form in forms] for word, *forms in entries}
    costs = present_costs()
    best = points(costs, dictionary)
    for name in costs:
        for step in STEPS:
            trial = costs | {name: costs[name] + step}
            if trial[name] >= 0 and (score := points(trial, dictionary)) >= best + LEAST_GAIN:
                print(f"{name}: {costs[name]:g} -> {trial[name]:g}, {score - best} points more", flush=True)
                costs, best = trial, score


if __name__ == "__main__":
    main()
