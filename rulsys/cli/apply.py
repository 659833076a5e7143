"""`rulsys apply`."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

from rulsys.cli import console, options
from rulsys.engine.parts import Applied
from rulsys.formats.lines import Block, LineReader
from rulsys.language.errors import RulsysError

if TYPE_CHECKING:
    from rulsys import RuleSet
    from rulsys.engine.variants import Variants

# A folder separator, or an ending that word lists have. Any other dot may be a syllable break, and /pa/ is a word.
_LOOKS_LIKE_PATH = re.compile(
    r"^(?!/[^/]+/$).*[/\\]|\.(txt|tsv|csv|lst|list|lex|wli|words|dic|dat|rul)$", re.IGNORECASE
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rules", metavar="FILE.rul", help="a rule file, or any rule set")
    parser.add_argument(
        "words", metavar="WORDS", nargs="*", help="a file of words, or the words themselves (default: standard input)"
    )
    options.add_settings(parser)
    options.add_variants(parser)
    parser.add_argument(
        "--after",
        metavar="PASS",
        type=options.text_argument,
        action="append",
        default=[],
        help="print the string after this pass too, in a column before the result; may be repeated",
    )


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    stops = _stops(rules, args) if args.after else []

    def apply_lines(lines: list[str]) -> Sequence[Applied | Variants]:
        if stops:
            return [rules.runner.apply(line, stops) for line in lines]
        return [rules.variants(line) for line in lines] if args.variants else rules.apply_lines(lines)

    sources = args.words or ["-"]
    if all(source == "-" or os.path.isfile(source) or _LOOKS_LIKE_PATH.search(source) for source in sources):
        readers = (LineReader(source, args.encoding, rules.encodings, console.report) for source in sources)
        failures = sum(_apply(apply_lines, reader.name, reader.blocks()) for reader in readers)
    else:
        try:
            words = [options.text_argument(word) for word in sources]
        except argparse.ArgumentTypeError as error:
            raise RulsysError(f"rulsys: error: the words are {error}") from None
        failures = _apply(apply_lines, "<arguments>", [Block(1, words, {})])
    return console.BAD_INPUT if failures else console.FINE


def _stops(rules: RuleSet, args: argparse.Namespace) -> list[int]:
    from rulsys.compare.tracing.steps import find_passes

    if args.variants:
        raise RulsysError("rulsys: error: --after and --variants do not go together")
    program = rules.program
    running = enumerate(program.details.passes[: program.first_track_pass], 1)
    ends = {step.name: stop for stop, step in running if not step.output}
    names = find_passes(program, args.after)
    for name in set(names) - set(ends):
        raise RulsysError(f"rulsys: error: the pass '{name}' does not run here")
    return sorted({ends[name] for name in names})


def _apply(apply_lines: Callable[[list[str]], Sequence[Applied | Variants]], name: str, blocks: Iterable[Block]) -> int:
    """Prints a line for each line, an empty one for a line that fails. Returns how many failed."""
    failures = 0
    for first, lines, problems in blocks:
        try:
            results = list(apply_lines(lines))
        except RulsysError:
            results, nothing = [], Applied("", ())
            for number, line in enumerate(lines, first):
                try:
                    results.append(apply_lines([line])[0] if line else nothing)
                except RulsysError as error:
                    problems[number] = str(error)
                    results.append(nothing)
        for number, result in enumerate(results, first):
            for notice in result.warnings:
                console.report(f"{name}:{number}: warning: {notice.message}")
        for number, problem in sorted(problems.items()):
            console.report(f"{name}:{number}: error: {problem}")
        failures += len(problems)
        print("\n".join(line and result.text for line, result in zip(lines, results, strict=True)))
        sys.stdout.flush()
    return failures
