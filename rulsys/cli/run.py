"""`rulsys run`, also installed as `rulsys-run`."""

import argparse

from rulsys.cli import console, options
from rulsys.cli.destination import Destination
from rulsys.cli.speaking import speak
from rulsys.formats.input_kinds import is_structure_file
from rulsys.formats.lines import LineReader
from rulsys.language.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="one utterance a line, or a table, prose or markup; - reads standard input"
    )
    options.add_rules(parser)
    options.add_input(parser)
    options.add_outputs(parser)
    options.add_variants(parser)
    options.add_jobs(parser)


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    destination = Destination.from_options(args, rules)
    if args.variants and (args.output or not all(format.labelled for format in destination.formats)):
        raise InputError("rulsys: error: --variants prints lines of text, as -f ipa does; for files, try each --seed")
    if args.file != "-" and not args.input and is_structure_file(args.file):
        raise InputError(
            f"{args.file}: error: this is JSON, not a sentence set; 'rulsys concept' speaks deep structures"
        )
    reader = LineReader(args.file, args.encoding, rules.encodings, console.report)
    sentences = options.sentence_set(args, reader, rules)
    destination.further = sentences.further
    blocks = sentences.blocks(ids_name_files=args.output is not None)
    return speak(rules, blocks, destination, jobs=args.jobs, all_variants=args.variants, count_lines=reader.count_lines)
