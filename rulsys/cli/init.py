"""`rulsys init`."""

import argparse
import os
import shlex

from rulsys.cli import console
from rulsys.formats.copies import copy_rule_set


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", help="a new or empty folder")
    parser.add_argument(
        "--from", dest="source", metavar="SET", default="starter", help="a shipped set to copy, such as german"
    )


def execute(args: argparse.Namespace) -> int:
    entry = copy_rule_set(args.source, args.folder)
    name = args.folder if entry.name == "main.rul" else os.path.join(args.folder, entry.name)
    print(f"Made {entry}. Try: rulsys test -r {shlex.quote(name)}")
    return console.FINE
