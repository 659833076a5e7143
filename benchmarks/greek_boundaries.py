"""Precision and recall of the Greek syntactic analysis, against sentences with their boundaries marked.

A boundary is right if it has the right place and the right type. The one that ends a line is not counted.
"""

import argparse
import re
from collections.abc import Container
from pathlib import Path

import rulsys

MARK = re.compile(r"#([1-8])#")
PARTS = {"tuning": slice(0, None, 2), "held-out": slice(1, None, 2), "all": slice(None)}
GROUPS = {**{f"type {kind}": kind for kind in "12345678"}, "types 2-5, 8": "23458", "all types": "12345678"}

Boundary = tuple[int, int, str]
"""The number of the sentence, how many of its words come before, and the type."""


def boundaries(number: int, marked: str) -> set[Boundary]:
    found = set()
    words = 0
    for token in marked.split():
        if mark := MARK.fullmatch(token):
            found.add((number, words, mark[1]))
        elif any(character.isalpha() for character in token):
            words += 1
    return {boundary for boundary in found if boundary[1] < words}


def of_types(found: set[Boundary], kinds: Container[str]) -> set[Boundary]:
    return {boundary for boundary in found if boundary[2] in kinds}


def share(part: int, whole: int) -> str:
    return f"{100 * part / whole:.1f}%" if whole else "-"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", nargs="?", type=Path, default=Path(__file__).with_suffix(".txt"))
    parser.add_argument("-r", "--rules", default="greek")
    parser.add_argument("--part", choices=PARTS, default="held-out")
    parser.add_argument("--show", action="store_true", help="print each sentence that differs: wanted, then got")
    args = parser.parse_args()

    lines = args.sentences.read_text(encoding="utf-8").splitlines()
    sentences = [line for line in lines if line.strip() and not line.startswith("//")][PARTS[args.part]]
    rules = rulsys.load(args.rules)
    wanted: set[Boundary] = set()
    got: set[Boundary] = set()
    for number, labelled in enumerate(sentences):
        analysed = rules.run(MARK.sub("", labelled), tracks=False).output("boundaries")
        labels, analysis = boundaries(number, labelled), boundaries(number, analysed)
        wanted |= labels
        got |= analysis
        if args.show and labels != analysis:
            print(labelled, analysed, "", sep="\n")

    print(f"{len(sentences)} sentences", "labelled", "found", "precision", "recall", sep="\t")
    for name, kinds in GROUPS.items():
        labels, analysis = of_types(wanted, kinds), of_types(got, kinds)
        right = len(labels & analysis)
        print(name, len(labels), len(analysis), share(right, len(analysis)), share(right, len(labels)), sep="\t")


if __name__ == "__main__":
    main()
