"""`rulsys score`."""

import argparse
import json

from rulsys.cli import console, options
from rulsys.compare import score


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("gold", metavar="GOLD.tsv", help="in each row a word, then its accepted transcriptions")
    options.add_rules(parser)
    parser.add_argument(
        "--same",
        metavar="A=B",
        type=_pair,
        action="append",
        default=[],
        help="count A as B on both sides, as in n̩=ən or ʔ=; may be repeated",
    )
    parser.add_argument("--all", action="store_true", help="list every wrong word, not five for each rule")
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    options.add_columns(parser, "pronunciation", "word")
    options.add_jobs(parser)


def _pair(text: str) -> tuple[str, str]:
    written, equals, counted = options.text_argument(text).partition("=")
    if not (written and equals):
        raise argparse.ArgumentTypeError(f"'{text}' is not A=B")
    return written, counted


def execute(args: argparse.Namespace) -> int:
    found = score(
        options.load_rules(args),
        args.gold,
        same=args.same,
        encoding=args.encoding,
        jobs=args.jobs,
        columns=args.columns,
    )
    for note in found.notes:
        console.report(note)
    problems = [verdict.problem for verdict in found.verdicts if verdict.problem]
    problems += [f"{line}: error: this row lacks its word or has no transcription" for line in found.incomplete_lines]
    for problem in problems:
        console.report(f"{args.gold}:{problem}")
    print(
        json.dumps(found.as_json(), ensure_ascii=False)
        if args.json
        else "\n".join(found.lines(None if args.all else 5))
    )
    return console.BAD_INPUT if problems else console.FINE
