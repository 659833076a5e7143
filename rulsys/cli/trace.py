"""`rulsys trace`."""

import argparse

from rulsys.api import RuleSet
from rulsys.cli import console, options
from rulsys.compare import derivation_table, trace, why_not
from rulsys.compare.tracing.derivation_table import LAYOUTS
from rulsys.language.errors import InputError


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
    parser.add_argument("--table", action="store_true", help="a derivation table, with a column for each TEXT")
    parser.add_argument("-f", "--format", choices=LAYOUTS, help="of the table (default: text)")


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    if args.table or args.format:
        return _print_table(args, rules)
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


def _print_table(args: argparse.Namespace, rules: RuleSet) -> int:
    if args.why_not or args.words or args.all:
        raise InputError("rulsys: error: a table goes with --pass and --rule, but not with --why-not, --word or --all")
    forms = options.read_text(args, rules).split() if args.text == ["-"] else args.text
    for notice in (notice for form in forms for notice in rules.apply(form).warnings):
        console.report(f"warning: {notice.message}")
    print(derivation_table(rules, forms, args.format or "text", passes=args.passes, only_rules=args.only_rules), end="")
    return console.FINE
