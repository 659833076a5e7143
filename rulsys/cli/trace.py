"""`rulsys trace`."""

import argparse

from rulsys.cli import console, options
from rulsys.compare import trace, why_not


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_text(parser)
    options.add_rules(parser)
    for flag, name, help in (
        ("--pass", "passes", "show only this pass"),
        ("--rule", "only_rules", "show only this rule: its label, or FILE:LINE"),
        ("--word", "words", "show only this word: its spelling, or its number"),
    ):
        parser.add_argument(
            flag,
            dest=name,
            metavar=flag[2:].upper(),
            type=options.text_argument,
            action="append",
            default=[],
            help=f"{help}; may be repeated",
        )
    parser.add_argument(
        "--why-not", metavar="RULE", type=options.text_argument, help="show where this rule's match failed"
    )
    parser.add_argument("--all", action="store_true", help="list every value on every track, not just those of F0")


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    text = options.run_text(args, rules, tracks=False).text
    if args.why_not:
        lines = why_not(rules, text, args.why_not, words=args.words)
    else:
        lines = trace(
            rules, text, passes=args.passes, only_rules=args.only_rules, words=args.words, every_track=args.all
        )
    for line in lines:
        print(line)
    return console.FINE
