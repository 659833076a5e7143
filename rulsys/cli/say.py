"""`rulsys say`."""

import argparse
import sys

from rulsys import RuleSet, Utterance
from rulsys.cli import console, options
from rulsys.cli.destination import Destination
from rulsys.cli.relay import audible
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
    if args.output:
        if len(args.formats) > 1:
            raise InputError("rulsys: error: one file holds one format; `rulsys run -o DIR` writes several")
        outputs = rules.outputs
        format = find_format(args.formats[0], outputs) if args.formats else format_of_file(args.output, outputs)
        content = render((_hear if format.name == "wav" else _speak)(args, rules), format, rate=args.rate)
        if args.output == "-":
            sys.stdout.buffer.write(content)
        else:
            write_whole(args.output, content, make_folder=True)
    elif args.formats in ([], ["wav"]):
        from rulsys.cli.playback import play

        play(render(_hear(args, rules), "wav", rate=args.rate))
    else:
        destination = Destination(rules, args.formats, None, args.rate)
        utterance = _speak(args, rules, tracks=destination.needs_tracks)
        sys.stdout.write(destination.begin() + destination.write(utterance))
    return console.FINE


def _hear(args: argparse.Namespace, rules: RuleSet) -> Utterance:
    utterance = _speak(args, rules)
    reported = len(utterance.warnings)
    heard = audible(rules, utterance)
    for notice in utterance.warnings[reported:]:
        console.report(f"warning: {notice.message}")
    return heard


def _speak(args: argparse.Namespace, rules: RuleSet, *, tracks: bool = True) -> Utterance:
    if not args.pitch:
        return options.run_text(args, rules, tracks=tracks)
    from rulsys.recordings import read_pitchtier, speak_with_pitch

    if args.output:
        refuse_to_overwrite(args.output, [args.pitch])
    pitch = read_pitchtier(args.pitch)
    utterance = options.run_text(args, rules, tracks=False)
    if pitch[0].time > utterance.duration:
        console.report(f"{args.pitch}: warning: all its points lie after the speech ends; its times must be seconds")
    return speak_with_pitch(rules, utterance.text, pitch)
