"""`rulsys trace`."""

import argparse
import os
from collections.abc import Iterator

from rulsys.api import RuleSet
from rulsys.cli import console, options
from rulsys.compare import derivation_table, trace, why_not
from rulsys.compare.tracing.derivation_table import LAYOUTS
from rulsys.concept import marked_text
from rulsys.concept.tools.structure_files import generated, needed_grammar, structure_sentences
from rulsys.concept.tools.tracing import trace_generation
from rulsys.formats.input_kinds import STRUCTURE_ENDINGS, is_structure
from rulsys.formats.lines import LineReader
from rulsys.formats.sentences import Sentence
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
    parser.add_argument(
        "--detail", action="store_true", help="show every rule that changed anything, not just the main steps"
    )
    parser.add_argument("--all", action="store_true", help="the same, with every value on every track")
    options.add_grammars(parser)
    parser.add_argument("--table", action="store_true", help="a derivation table, with a column for each TEXT")
    parser.add_argument("-f", "--format", choices=LAYOUTS, help="of the table (default: text)")


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    if args.table or args.format:
        return _print_table(args, rules)
    for text in _texts(args, rules):
        for notice in rules.run(text, tracks=False).warnings:
            console.report(f"warning: {notice.message}")
        if args.why_not:
            lines = why_not(rules, text, args.why_not, words=args.words)
        else:
            filters = {"passes": args.passes, "only_rules": args.only_rules, "words": args.words}
            lines = trace(rules, text, **filters, every_track=args.all, detail=args.detail)
        print(*lines, sep="\n")
    return console.FINE


def _texts(args: argparse.Namespace, rules: RuleSet) -> Iterator[str]:
    """The TEXT. If it is a deep structure, or a file of them, the generator's steps are printed before each."""
    is_file = len(args.text) == 1 and args.text[0].lower().endswith(STRUCTURE_ENDINGS) and os.path.isfile(args.text[0])
    text = "" if is_file else options.read_text(args, rules)
    options.refuse_idle_grammars(args, is_file or is_structure(text))
    if not (is_file or is_structure(text)):
        yield text
        return
    grammar = needed_grammar(rules, args.grammars)
    reader = LineReader(args.text[0], args.encoding, rules.encodings, console.report) if is_file else None
    for sentence in structure_sentences(reader) if reader else [Sentence("0001", text)]:
        try:
            if sentence.problem:
                raise InputError(sentence.problem)
            found = generated(grammar, sentence.text, rules.program.files)
        except InputError as error:
            raise InputError(f"{sentence.place}: error: {error}") from None
        if not (args.passes or args.only_rules or args.why_not):
            print(*trace_generation(found, detail=args.detail or args.all), sep="\n")
        yield marked_text(found.words)


def _print_table(args: argparse.Namespace, rules: RuleSet) -> int:
    if args.why_not or args.words or args.all:
        raise InputError("rulsys: error: a table goes with --pass and --rule, but not with --why-not, --word or --all")
    forms = (
        LineReader("-", args.encoding, rules.encodings, console.report).whole().split()
        if args.text == ["-"]
        else args.text
    )
    for notice in (notice for form in forms for notice in rules.apply(form).warnings):
        console.report(f"warning: {notice.message}")
    print(derivation_table(rules, forms, args.format or "text", passes=args.passes, only_rules=args.only_rules), end="")
    return console.FINE
