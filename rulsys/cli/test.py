"""`rulsys test`."""

import argparse

from rulsys.cli import console, options
from rulsys.language.hints import counted


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_rules(parser)


def execute(args: argparse.Namespace) -> int:
    results = options.load_rules(args).test()
    failures = [result for result in results if not result.passed]
    for failure in failures:
        print(f"{failure.location}: {failure.message}")
    tests = counted(len(results), "test")
    print(f"{len(failures):,} of {tests} failed" if failures else f"{tests} passed")
    return console.FINDINGS if failures else console.FINE
