"""How many times as long ten times the sentences, line length, rules or lexicon take. Start-up is left out."""

import argparse
import os
import random
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from apply import random_rules, random_words, rule_file
from timing import print_figures

import rulsys


def growth(work: Callable[[int], object], size: int) -> float:
    def seconds(amount: int) -> float:
        start = time.process_time()
        work(amount)
        return time.process_time() - start

    work(size // 10)
    return seconds(10 * size) / seconds(size)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path, help="German sentences, one a line")
    args = parser.parse_args()

    lines = [line.split("\t")[-1] for line in args.sentences.read_text(encoding="utf-8").splitlines() if line.strip()]
    german, rng = rulsys.load("german"), random.Random(1)
    words = random_words(rng, 2000)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["RULSYS_CACHE"] = scratch
        path = Path(scratch, "main.rul")

        def compile_and_apply(text: str) -> None:
            path.write_text(text, encoding="utf-8")
            rulsys.load(path).apply_lines(words)

        def with_lexicon(size: int) -> None:
            Path(scratch, "words.lex").write_text("".join(f"{word} = a\n" for word in random_words(rng, size)))
            compile_and_apply(rule_file([]) + 'lexicon Words from "words.lex"\n\nlisted: w=Words -> entry(w)\n')

        print_figures(
            sentences=growth(
                lambda size: sum(len(german.run(lines[n % len(lines)]).audio()) for n in range(size)), 100
            ),
            line_length=growth(
                lambda size: german.run(" ".join(lines * (1 + size // len(lines) // 10))[:size]).audio(), 5000
            ),
            rules=growth(lambda size: compile_and_apply(rule_file(random_rules(rng, size))), 100),
            lexicon=growth(with_lexicon, 10_000),
        )


if __name__ == "__main__":
    main()
