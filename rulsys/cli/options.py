"""Options that several commands share, and what they turn into."""

from __future__ import annotations

import argparse
import codecs
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import rulsys
from rulsys.cli import console
from rulsys.compiler.locating import MOST_SEED, SEED
from rulsys.engine.parts import HIGHEST_RATE, LOWEST_RATE
from rulsys.formats import DEFAULT_RATE, FORMATS
from rulsys.formats.input_kinds import KINDS
from rulsys.formats.lines import LineReader
from rulsys.formats.prose import with_entities_read
from rulsys.formats.sentence_sets import SentenceSet

if TYPE_CHECKING:
    from rulsys import RuleSet, Utterance


def add_rules(parser: argparse.ArgumentParser, *, default: str | None = None) -> None:
    """-r, and the options of `add_settings`. Without a default, -r is required."""
    parser.add_argument(
        "-r",
        "--rules",
        metavar="SET",
        default=default,
        required=default is None,
        help="a shipped set (german, greek, ipa, german/focus), a folder with a main.rul, or a .rul file",
    )
    add_settings(parser)


def add_settings(parser: argparse.ArgumentParser) -> None:
    """--set, --seed, --lexicon and --encoding."""
    parser.add_argument(
        "--set",
        dest="settings",
        metavar="NAME=VALUE",
        type=setting,
        action="append",
        default=[],
        help="override a constant or switch; may be repeated",
    )
    parser.add_argument(
        SEED,
        dest="settings",
        metavar="N",
        type=lambda text: (SEED, str(whole_number(0, MOST_SEED)(text))),
        action="append",
        default=[],
        help="another throw of the dice, for optional rules that have a chance",
    )
    parser.add_argument(
        "--lexicon",
        dest="lexicons",
        metavar="FILE",
        type=Path,
        action="append",
        default=[],
        help="your own pronunciations, which come before the set's; may be repeated",
    )
    parser.add_argument(
        "--encoding", metavar="NAME", type=_encoding, help="the encoding of files that are not Unicode, such as cp1252"
    )


def add_input(parser: argparse.ArgumentParser) -> None:
    """--input and --column, for `sentence_set`."""
    parser.add_argument(
        "--input", choices=KINDS, help="how the file is read (default: by its ending, and else as lines)"
    )
    add_columns(parser, "text", "id")


def add_columns(parser: argparse.ArgumentParser, main: str, other: str) -> None:
    parser.add_argument(
        "--column",
        dest="columns",
        metavar="COLUMN",
        type=text_argument,
        action="append",
        default=[],
        help=f"a table's column of the {main}: its heading, number or letter. {other}=COLUMN names that of the {other}",
    )


def sentence_set(args: argparse.Namespace, reader: LineReader, rules: RuleSet | None) -> SentenceSet:
    return SentenceSet(reader, rules, args.input, args.columns)


def add_grammars(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--grammar",
        dest="grammars",
        metavar="FILE",
        type=Path,
        action="append",
        default=[],
        help="a .gram file with further words or rules for deep structures; may be repeated",
    )


def refuse_idle_grammars(args: argparse.Namespace, has_structures: bool) -> None:
    if args.grammars and not has_structures:
        raise rulsys.InputError("rulsys: error: --grammar is for deep structures, and this input is text")


def load_rules(args: argparse.Namespace, name: str | Path | None = None) -> RuleSet:
    """The set that -r names, or `name`, under the options of `add_settings`."""
    settings = dict(args.settings)
    rules = rulsys.load(name or args.rules, settings=settings, lexicons=args.lexicons, encoding=args.encoding)
    console.warn_of(rules.warnings)
    return rules


def add_text(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT", nargs="+", type=text_argument, help="the text; - reads standard input")
    parser.add_argument("--input", choices=KINDS, help="how the text is read (default: as prose)")


def read_text(args: argparse.Namespace, rules: RuleSet) -> str:
    """The TEXT of `add_text`, as one line."""
    if args.text == ["-"] or args.input:
        reader = LineReader("-", args.encoding, rules.encodings, console.report)
        if args.text != ["-"]:
            reader.give(" ".join(args.text).encode(), "<text>")
        text = SentenceSet(reader, rules, args.input or "prose").as_one_text()
    else:
        text = with_entities_read(" ".join(args.text))
    if not text.strip():
        raise rulsys.InputError("rulsys: error: the text is empty")
    return " ".join(text.split())


def run_text(args: argparse.Namespace, rules: RuleSet, *, tracks: bool = True, record: bool = False) -> Utterance:
    """Runs the TEXT of `add_text`, and prints its warnings."""
    utterance = rules.run(read_text(args, rules), tracks=tracks, record=record)
    for notice in utterance.warnings:
        console.report(f"warning: {notice.message}")
    return utterance


def add_outputs(parser: argparse.ArgumentParser) -> None:
    """-f, -o DIR and --rate, for `Destination.from_options`."""
    add_formats(parser, "ipa, or wav with -o")
    parser.add_argument("-o", "--output", metavar="DIR", type=Path, help="write DIR/ID.EXT for each utterance")
    add_rate(parser)


def add_formats(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument(
        "-f",
        "--format",
        dest="formats",
        metavar="FORMAT[,FORMAT]",
        type=lambda names: [name.strip() for name in names.split(",")],
        action="extend",
        default=[],
        help=f"{', '.join(FORMATS)}, or an output of the rule set (default: {default})",
    )


def add_rate(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rate",
        metavar="HZ",
        type=whole_number(LOWEST_RATE, HIGHEST_RATE),
        default=DEFAULT_RATE,
        help="samples a second (default: %(default)s)",
    )


def add_variants(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--variants", action="store_true", help="print every outcome of the optional rules")


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-j", "--jobs", metavar="N", type=whole_number(1), help="processes to use (default: all cores on a long set)"
    )


def whole_number(low: int, high: int | None = None) -> Callable[[str], int]:
    """An argument type for a whole number within bounds."""

    def parse(text: str) -> int:
        if text.isdecimal() and low <= int(text) and (high is None or int(text) <= high):
            return int(text)
        bounds = f"of at least {low}" if high is None else f"from {low} to {high}"
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number {bounds}")

    return parse


def text_argument(text: str) -> str:
    """An argument type for text: what an ASCII locale could not decode is read as UTF-8."""
    try:
        text.encode()
    except UnicodeEncodeError:
        try:
            return os.fsencode(text).decode()
        except UnicodeError:
            locale = sys.getfilesystemencoding()
            raise argparse.ArgumentTypeError(f"not in the terminal's encoding ({locale})") from None
    return text


def setting(text: str) -> tuple[str, str]:
    name, _, value = (part.strip() for part in text_argument(text).partition("="))
    if not name or not value or name == SEED:
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=VALUE")
    return name, value


def _encoding(name: str) -> str:
    try:
        "a".encode(name)  # Unlike a look-up, this refuses codecs such as base64.
        codecs.getincrementaldecoder(name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(f"unknown encoding '{name}'; try utf-8, cp1252 or iso8859-7") from None
    return name
