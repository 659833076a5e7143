"""`rulsys say`."""

import argparse
import sys

from rulsys import Edits
from rulsys.cli import console, options
from rulsys.cli.destination import Destination
from rulsys.formats import find_format, format_of_file, render
from rulsys.formats.files import refuse_to_overwrite, write_whole
from rulsys.language.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_text(parser)
    options.add_rules(parser)
    parser.add_argument("-o", "--output", metavar="FILE", help="write this instead of playing; - is standard output")
    options.add_formats(parser, "by the ending of FILE")
    options.add_rate(parser)
    parser.add_argument("--pitch", metavar="FILE", help="a Praat PitchTier whose contour replaces the rules' F0")


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    edits = _contour(args) if args.pitch else None
    if args.output:
        if len(args.formats) > 1:
            raise InputError("rulsys: error: one file holds one format; `rulsys run -o DIR` writes several")
        outputs = rules.outputs
        format = find_format(args.formats[0], outputs) if args.formats else format_of_file(args.output, outputs)
        content = render(options.run_text(args, rules, edits=edits), format, rate=args.rate)
        if args.output == "-":
            sys.stdout.buffer.write(content)
        else:
            write_whole(args.output, content, make_folder=True)
    elif args.formats in ([], ["wav"]):
        from rulsys.cli.playback import play

        play(render(options.run_text(args, rules, edits=edits), "wav", rate=args.rate))
    else:
        destination = Destination(rules, args.formats, None, args.rate)
        utterance = options.run_text(args, rules, tracks=destination.needs_tracks, edits=edits)
        sys.stdout.write(destination.begin() + destination.write(utterance))
    return console.FINE


def _contour(args: argparse.Namespace) -> Edits:
    from rulsys.recordings import read_pitchtier

    if args.output:
        refuse_to_overwrite(args.output, [args.pitch])
    return Edits(f0=read_pitchtier(args.pitch), microprosody=False)
