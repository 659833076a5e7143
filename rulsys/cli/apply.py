"""`rulsys apply`."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING

from rulsys.cli import console, options
from rulsys.engine.parts import Applied
from rulsys.formats.lines import Block, LineReader
from rulsys.language.errors import RulsysError

if TYPE_CHECKING:
    from rulsys import RuleSet

# A folder separator, or an ending that word lists have. Any other dot may be a syllable break.
_LOOKS_LIKE_PATH = re.compile(r"[/\\]|\.(txt|tsv|csv|lst|list|lex|wli|words|dic|dat|rul)$", re.IGNORECASE)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rules", metavar="FILE.rul", help="a rule file, or any rule set")
    parser.add_argument(
        "words", metavar="WORDS", nargs="*", help="a file of words, or the words themselves (default: standard input)"
    )
    options.add_settings(parser)


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    sources = args.words or ["-"]
    if all(source == "-" or os.path.isfile(source) or _LOOKS_LIKE_PATH.search(source) for source in sources):
        readers = (LineReader(source, args.encoding, rules.encodings, console.report) for source in sources)
        failures = sum(_apply(rules, reader.name, reader.blocks()) for reader in readers)
    else:
        try:
            words = [options.text_argument(word) for word in sources]
        except argparse.ArgumentTypeError as error:
            raise RulsysError(f"rulsys: error: the words are {error}") from None
        failures = _apply(rules, "<arguments>", [Block(1, words, {})])
    return console.BAD_INPUT if failures else console.FINE


def _apply(rules: RuleSet, name: str, blocks: Iterable[Block]) -> int:
    """Prints a line for each line, an empty one for a line that fails. Returns how many failed."""
    failures = 0
    for first, lines, problems in blocks:
        try:
            results = rules.apply_lines(lines)
        except RulsysError:
            results, nothing = [], Applied("", ())
            for number, line in enumerate(lines, first):
                try:
                    results.append(rules.apply(line) if line else nothing)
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
