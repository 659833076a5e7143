"""`rulsys coverage`."""

import argparse
import json
from contextlib import closing
from functools import partial

from rulsys import InputError, RuleSet, RulsysError
from rulsys.cli import console, options
from rulsys.cli.progress import Progress
from rulsys.compare.measuring.coverage import Coverage, Firings, firings
from rulsys.compare.measuring.unguarded import unguarded
from rulsys.formats.lines import LineReader
from rulsys.formats.sentences import Sentence, sentence_blocks
from rulsys.parallel import map_blocks


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", help="the sentence set; - reads standard input")
    options.add_rules(parser)
    parser.add_argument(
        "--unguarded", action="store_true", help="instead, list the rules whose removal no test line notices"
    )
    parser.add_argument("--json", action="store_true", help="print the counts as JSON")
    parser.add_argument(
        "--strict", action="store_true", help="end with status 1 if a rule never fires, or is listed as unguarded"
    )
    options.add_jobs(parser)


def execute(args: argparse.Namespace) -> int:
    if args.unguarded == (args.file is not None):
        raise InputError("rulsys: error: give either a sentence set, or --unguarded, which needs only the test lines")
    rules = options.load_rules(args)
    return _list_unguarded(args, rules) if args.unguarded else _count_firings(args, rules)


def _list_unguarded(args: argparse.Namespace, rules: RuleSet) -> int:
    found = unguarded(rules, jobs=args.jobs)
    print(json.dumps(found.as_json(), ensure_ascii=False) if args.json else "\n".join(found.lines()))
    return console.FINDINGS if args.strict and found.rules else console.FINE


def _count_firings(args: argparse.Namespace, rules: RuleSet) -> int:
    reader = LineReader(args.file, args.encoding, rules.encodings, console.report)
    found, failures = Coverage(rules), 0
    results = map_blocks(partial(_count, rules), sentence_blocks(reader), args.jobs)
    with Progress(reader.count_lines, "lines") as progress, closing(results):
        for sentence, outcome in (pair for block in results for pair in block):
            progress.reach(sentence.line)
            if isinstance(outcome, str):
                progress.report(f"{sentence.place}: error: {outcome}")
                failures += 1
            else:
                found.add(outcome)
    print(json.dumps(found.as_json(), ensure_ascii=False) if args.json else "\n".join(found.lines()))
    return console.BAD_INPUT if failures else console.FINDINGS if args.strict and found.never_fired else console.FINE


def _count(rules: RuleSet, sentence: Sentence) -> tuple[Sentence, Firings | str]:
    try:
        return sentence, sentence.problem or firings(rules, sentence.text)
    except RulsysError as error:
        return sentence, str(error)
