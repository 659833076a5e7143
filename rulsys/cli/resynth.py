"""`rulsys resynth`."""

import argparse
import sys
from pathlib import Path

from rulsys.cli import console, recording_options
from rulsys.formats.audio import wav
from rulsys.formats.files import refuse_to_overwrite, write_whole
from rulsys.language.errors import InputError
from rulsys.recordings import Sound, impose, read_pitchtier, resynthesise, string_words
from rulsys.recordings.audio import sound_files
from rulsys.recordings.transcript import speak
from rulsys.recordings.vocoder import load_world


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("recording", metavar="FILE", type=Path, help="a sound file, or a folder of recorded words")
    parser.add_argument(
        "-o", "--output", metavar="FILE.wav", help="write this instead of playing; - is standard output"
    )
    parser.add_argument("--pitch", metavar="FILE", type=Path, help="a Praat PitchTier with the new contour")
    parser.add_argument("--stylised", action="store_true", help="use the recording's own contour, stylised")
    recording_options.add_transcript(parser)
    parser.add_argument("--only", choices=["pitch", "duration"], help="take only this from the rules")
    parser.add_argument("--stretch", metavar="FACTOR", type=float, default=1.0, help="make it this many times as long")
    parser.add_argument("--shift", metavar="SEMITONES", type=float, default=0.0, help="raise the pitch, or lower it")
    recording_options.add_measuring(parser)


def execute(args: argparse.Namespace) -> int:
    has_text = args.text is not None or bool(args.textgrid)
    if bool(args.pitch) + args.stylised + has_text > 1:
        raise InputError("rulsys: error: the contour can come from only one of --pitch, --stylised and the rules")
    if args.only and not has_text:
        raise InputError("rulsys: error: --only chooses from the rules' prosody: add -r SET and --text")
    is_folder = args.recording.is_dir()
    if args.output not in (None, "-"):
        recordings = sound_files(args.recording) if is_folder else [args.recording]
        refuse_to_overwrite(args.output, [*recordings, args.pitch, args.textgrid, *args.lexicons])
        if Path(args.output).suffix.lower() not in (".wav", ""):
            raise InputError(f"{args.output}: error: the result is a WAV file, so its name must end in .wav")
    load_world()

    content = wav(*(_from_words(args) if is_folder else _from_recording(args)))
    if args.output == "-":
        sys.stdout.buffer.write(content)
    elif args.output:
        write_whole(args.output, content, make_folder=True)
    else:
        from rulsys.cli.playback import play

        play(content)
    return console.FINE


def _from_recording(args: argparse.Namespace) -> Sound:
    rules = recording_options.rules_for_transcript(args)
    pitch = read_pitchtier(args.pitch) if args.pitch else None
    analysis = recording_options.measure(args)
    if rules:
        text = recording_options.given_text(args, rules)
        comparison = recording_options.line_up(args, rules, analysis, text)
        return impose(comparison, only=args.only, stretch=args.stretch, shift=args.shift)
    if args.stylised:
        pitch = analysis.stylised or None
    return resynthesise(analysis, pitch, stretch=args.stretch, shift=args.shift)


def _from_words(args: argparse.Namespace) -> Sound:
    if args.text is None or args.textgrid:
        raise InputError("rulsys: error: a folder of words needs --text to speak, and takes no TextGrid")
    rules = recording_options.load_rules(args)
    utterance = speak(rules, recording_options.given_text(args, rules) or "", "rulsys", console.report)
    measuring = recording_options.measuring(args)
    return string_words(args.recording, utterance, measuring, only=args.only, stretch=args.stretch, shift=args.shift)
