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
from rulsys.concept import Grammar, marked_text
from rulsys.concept.tools.coverage import GrammarCoverage
from rulsys.concept.tools.structure_files import generated, needed_grammar, structure_sentences
from rulsys.formats.input_kinds import is_structure_file
from rulsys.formats.lines import LineReader
from rulsys.formats.sentences import Sentence
from rulsys.parallel import map_blocks


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", help="sentences or deep structures; - reads standard input")
    options.add_rules(parser)
    parser.add_argument(
        "--unguarded", action="store_true", help="instead, list the rules whose removal no test line notices"
    )
    parser.add_argument("--json", action="store_true", help="print the counts as JSON")
    parser.add_argument(
        "--strict", action="store_true", help="end with status 1 if a rule never fires, or is listed as unguarded"
    )
    options.add_input(parser)
    options.add_grammars(parser)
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
    has_structures = not args.input and is_structure_file(args.file)
    options.refuse_idle_grammars(args, has_structures)
    reader = LineReader(args.file, args.encoding, rules.encodings, console.report)
    of_grammar, worded = (
        _generate(rules, needed_grammar(rules, args.grammars), reader) if has_structures else (None, [])
    )
    found, failures = Coverage(rules), 0
    results = map_blocks(
        partial(_count, rules),
        [worded] if of_grammar else options.sentence_set(args, reader, rules).blocks(),
        args.jobs,
    )
    with Progress(reader.count_lines, "lines") as progress, closing(results):
        for sentence, outcome in (pair for block in results for pair in block):
            progress.reach(sentence.line)
            if isinstance(outcome, str):
                progress.report(f"{sentence.place}: error: {outcome}")
                failures += 1
            else:
                found.add(outcome)
    if args.json:
        print(
            json.dumps(found.as_json() | ({"grammar": of_grammar.as_json()} if of_grammar else {}), ensure_ascii=False)
        )
    else:
        print(*(of_grammar.lines() if of_grammar else ()), *found.lines(), sep="\n")
    has_idle = found.never_fired or (of_grammar and of_grammar.never_used)
    return console.BAD_INPUT if failures else console.FINDINGS if args.strict and has_idle else console.FINE


def _generate(rules: RuleSet, grammar: Grammar, reader: LineReader) -> tuple[GrammarCoverage, list[Sentence]]:
    found, sentences = GrammarCoverage(grammar), []
    for sentence in structure_sentences(reader):
        try:
            words, uses = ([], []) if sentence.problem else generated(grammar, sentence.text, rules.program.files)
            found.add(uses)
            sentences.append(sentence._replace(text=marked_text(words)))
        except RulsysError as error:
            sentences.append(sentence._replace(problem=str(error)))
    return found, sentences


def _count(rules: RuleSet, sentence: Sentence) -> tuple[Sentence, Firings | str]:
    try:
        return sentence, sentence.problem or firings(rules, sentence.text)
    except RulsysError as error:
        return sentence, str(error)
