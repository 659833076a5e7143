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
    # Where there is such a file, `apply` on the whole set would show pauses and syllable breaks.
    symbolic = next((shlex.quote(str(it)) for it in imported.files if it.name == "transcription.rul"), folder)
    print(f"Made {imported.entry}. Try: rulsys apply {symbolic} WORD, or rulsys say -r {folder} WORD")
    return console.FINE
