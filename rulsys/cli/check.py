"""`rulsys check`."""

import argparse

from rulsys.api import request_for
from rulsys.cli import console, options
from rulsys.compare.checking.findings import check_request
from rulsys.compiler.locating import find_entry
from rulsys.concept import check
from rulsys.concept.loading import NO_GRAMMAR, grammar_files, parse_grammar
from rulsys.language.errors import InputError, RuleError
from rulsys.language.hints import counted


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_rules(parser)
    options.add_grammars(parser)


def execute(args: argparse.Namespace) -> int:
    settings = dict(args.settings)
    request = request_for(find_entry(args.rules), settings=settings, lexicons=args.lexicons, encoding=args.encoding)
    found, program = check_request(request)
    errors = [] if program else found
    try:
        files = grammar_files(
            request, program.files if program else [request.entry], program.encodings if program else (), args.grammars
        )
        if args.grammars and program and not files:
            raise InputError(f"rulsys: error: {NO_GRAMMAR}")
        found = found + (check(parse_grammar(files)) if files else [])
    except RuleError as error:
        found, errors = found + error.problems, errors + error.problems
    # An undeclared name is one of the things looked for; anything else that stops the compiler is bad input.
    if not all(problem.message.startswith("undeclared") for problem in errors):
        raise RuleError(errors)
    console.warn_of(program.warnings if program else ())
    for problem in found:
        print(problem)
    print(counted(len(found), "finding") if found else "No findings")
    return console.FINDINGS if found else console.FINE
