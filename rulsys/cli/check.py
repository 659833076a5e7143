"""`rulsys check`."""

import argparse

from rulsys.api import request_for
from rulsys.cli import console, options
from rulsys.compare.checking.findings import check_request
from rulsys.compiler.locating import find_entry
from rulsys.language.errors import RuleError
from rulsys.language.hints import counted


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_rules(parser)


def execute(args: argparse.Namespace) -> int:
    settings = dict(args.settings)
    found, compiles, warnings = check_request(
        request_for(find_entry(args.rules), settings=settings, lexicons=args.lexicons, encoding=args.encoding)
    )
    # An undeclared name is one of the things looked for; anything else that stops the compiler is bad input.
    if not compiles and not all(problem.message.startswith("undeclared") for problem in found):
        raise RuleError(found)
    console.warn_of(warnings)
    for problem in found:
        print(problem)
    print(counted(len(found), "finding") if found else "No findings")
    return console.FINDINGS if found else console.FINE
