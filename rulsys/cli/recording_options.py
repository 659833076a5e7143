"""What `analyse` and `resynth` share: how a recording is measured, and where its text comes from."""

import argparse
from collections.abc import Callable
from pathlib import Path

from rulsys import RuleSet, Utterance
from rulsys.cli import console, options
from rulsys.cli.progress import Progress
from rulsys.formats.lines import LineReader
from rulsys.language.errors import InputError
from rulsys.recordings import Analysis, Comparison, Options, analyse, compare, read_textgrid
from rulsys.recordings.transcript import text_of


def add_measuring(parser: argparse.ArgumentParser) -> None:
    usual = Options()
    group = parser.add_argument_group("measuring")
    group.add_argument(
        "--tolerance", metavar="SIZE", default=usual.tolerance, help="of stylisation, as 15Hz (the default) or 1.5st"
    )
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
    parser.add_argument(
        "--tier",
        metavar="NAME",
        type=options.text_argument,
        help="its tier of words (default: found by its name or its labels)",
    )
    options.add_rules(parser, default="")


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


def speak(rules: RuleSet, text: str, name: object, report: Callable[[str], None] = console.report) -> Utterance:
    if not text.strip():
        raise InputError(f"{name}: error: the text is empty")
    utterance = rules.run(" ".join(text.split()))
    for notice in utterance.warnings:
        report(f"{name}: warning: {notice.message}")
    return utterance


def measure(args: argparse.Namespace) -> Analysis:
    with Progress(lambda: 100, "%") as progress:
        analysis = analyse(args.recording, measuring(args), progress=lambda done: progress.reach(round(100 * done)))
    if not analysis.f0.any():
        console.report(f"{args.recording}: warning: no voice was found from {args.floor:g} to {args.ceiling:g} Hz")
    return analysis


def line_up(
    args: argparse.Namespace,
    rules: RuleSet,
    analysis: Analysis,
    text: str | None,
    textgrid: Path | None,
    report: Callable[[str], None] = console.report,
) -> Comparison:
    """Without a text, the TextGrid's labels are the text."""
    intervals = []
    if textgrid:
        names = rules.program.headings.get("word", ())
        intervals = read_textgrid(
            textgrid, args.tier, encoding=args.encoding, legacy=rules.encodings, word_names=names, note=report
        )
    utterance = speak(rules, text_of(intervals) if text is None else text, analysis.name, report)
    return compare(analysis, utterance, intervals)
