"""`rulsys test`."""

import argparse

from rulsys.cli import console, options
from rulsys.concept import run_tests
from rulsys.concept.tools.structure_files import grammar_of, needed_grammar
from rulsys.language.hints import counted


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_rules(parser)
    options.add_grammars(parser)


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    grammar = (needed_grammar if args.grammars else grammar_of)(rules, args.grammars)
    results = rules.test() + (run_tests(grammar) if grammar else [])
    failures = [result for result in results if not result.passed]
    for failure in failures:
        print(f"{failure.location}: {failure.message}")
    tests = counted(len(results), "test")
    print(f"{len(failures):,} of {tests} failed" if failures else f"{tests} passed")
    return console.FINDINGS if failures else console.FINE
