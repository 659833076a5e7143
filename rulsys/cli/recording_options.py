"""What `analyse`, `resynth` and `fit` share: how a recording is measured, and where its text comes from."""

import argparse
from pathlib import Path

from rulsys import RuleSet
from rulsys.cli import console, options
from rulsys.cli.progress import Progress
from rulsys.formats.lines import LineReader
from rulsys.language.errors import InputError
from rulsys.recordings import Analysis, Comparison, Options, analyse, compare
from rulsys.recordings.folders import Folder
from rulsys.recordings.transcript import Note, read_transcript, speak


def add_measuring(parser: argparse.ArgumentParser, *, stylises: bool = True) -> None:
    usual = Options()
    group = parser.add_argument_group("measuring")
    parser.set_defaults(tolerance=usual.tolerance)
    if stylises:
        group.add_argument("--tolerance", metavar="SIZE", help="of stylisation, as 15Hz (the default) or 1.5st")
    for option, unit, default, purpose in (
        ("--floor", "HZ", usual.floor, "the lowest F0 sought (default: %(default)g)"),
        ("--ceiling", "HZ", usual.ceiling, "the highest F0 sought (default: %(default)g)"),
        ("--min-pause", "MS", usual.min_pause, "the shortest silence that is a pause (default: %(default)g)"),
        ("--silence", "DB", usual.silence, "how far under the peak silence lies (default: just over the noise)"),
    ):
        group.add_argument(option, metavar=unit, type=float, default=default, help=purpose)


def measuring(args: argparse.Namespace) -> Options:
    return Options(args.tolerance, args.floor, args.ceiling, args.min_pause, args.silence)


def add_transcript(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--text", type=options.text_argument, help="what is said; - reads standard input")
    parser.add_argument("--textgrid", metavar="FILE", type=Path, help="a Praat TextGrid that says where the words lie")
    add_tier(parser)
    options.add_rules(parser, default="")


def add_texts(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--texts", metavar="FILE", type=Path, help="for a folder: a sentence set; ids name the files")
    options.add_input(parser)


def refuse_idle_input(args: argparse.Namespace) -> None:
    if (args.input or args.columns) and not args.texts:
        raise InputError("rulsys: error: --input and --column say how the file of --texts is read; add --texts FILE")


def add_tier(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--tier",
        metavar="NAME",
        type=options.text_argument,
        help="a TextGrid's tier of words (default: found by its name or its labels)",
    )


def load_rules(args: argparse.Namespace) -> RuleSet:
    if not args.rules:
        raise InputError("rulsys: error: name the rule set that is to speak the text, with -r SET")
    return options.load_rules(args)


def rules_for_transcript(args: argparse.Namespace) -> RuleSet | None:
    """The rule set, if there is a text for it."""
    if args.text is not None or args.textgrid:
        return load_rules(args)
    if args.rules:
        raise InputError("rulsys: error: the rules need to know what is said: add --text or --textgrid")
    return None


def given_text(args: argparse.Namespace, rules: RuleSet) -> str | None:
    text: str | None = args.text
    return LineReader("-", args.encoding, rules.encodings, console.report).whole() if text == "-" else text


def measure(args: argparse.Namespace) -> Analysis:
    with Progress(lambda: 100, "%") as progress:
        analysis = analyse(args.recording, measuring(args), progress=lambda done: progress.reach(round(100 * done)))
    if not analysis.f0.any():
        console.report(f"{args.recording}: warning: no voice was found from {args.floor:g} to {args.ceiling:g} Hz")
    return analysis


def line_up(args: argparse.Namespace, rules: RuleSet, analysis: Analysis, text: str | None) -> Comparison:
    said = read_transcript(rules, text, args.textgrid, args.tier, args.encoding, console.report)
    return compare(analysis, speak(rules, said.text, analysis.name, console.report), said.intervals)


def open_folder(args: argparse.Namespace, rules: RuleSet, note: Note) -> Folder:
    return Folder(
        args.recording,
        rules,
        args.texts,
        encoding=args.encoding,
        input=args.input,
        columns=args.columns,
        tier=args.tier,
        note=note,
    )
