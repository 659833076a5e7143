"""`rulsys import`."""

import argparse
import shlex

from rulsys.cli import console
from rulsys.importing import import_rules


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a Lexurgy .lsc file, or an Epitran map/CODE.csv")
    parser.add_argument("-o", "--output", metavar="DIR", required=True, help="a new or empty folder")


def execute(args: argparse.Namespace) -> int:
    imported = import_rules(args.file, args.output)
    console.warn_of(imported.notes)
    folder = shlex.quote(args.output)
    print(f"Made {imported.entry}. Try: rulsys apply {folder} WORD, or rulsys say -r {folder} WORD")
    return console.FINE
