"""`rulsys analyse`."""

import argparse
import json
import sys
from collections.abc import Collection
from pathlib import Path

from rulsys.cli import console, recording_options
from rulsys.cli.progress import Progress
from rulsys.formats.files import refuse_to_overwrite, write_whole
from rulsys.language.errors import InputError, RulsysError
from rulsys.recordings import Analysis, Boundary, Comparison, Stretch, WordComparison, compare, pause_table, reports
from rulsys.recordings.audio import readable_name, sound_files
from rulsys.recordings.folders import Folder

_PICTURES = (".png", ".pdf", ".svg")
_ENDINGS = (".json", ".PitchTier", ".TextGrid", ".csv", *_PICTURES)
_TABLE_ENDINGS = (".csv", ".json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("recording", metavar="FILE", type=Path, help="a sound file, or a folder for the pause table")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "-o",
        "--output",
        dest="outputs",
        metavar="FILE",
        type=Path,
        action="append",
        default=[],
        help=f"write this instead of printing, by its ending: {', '.join(_ENDINGS)}; may be repeated",
    )
    parser.add_argument("--measured", action="store_true", help="put every voiced frame in a PitchTier, not the lines")
    recording_options.add_transcript(parser)
    recording_options.add_texts(parser)
    recording_options.add_measuring(parser)


def execute(args: argparse.Namespace) -> int:
    recording_options.refuse_idle_input(args)
    return _analyse_folder(args) if args.recording.is_dir() else _analyse_file(args)


def _check_outputs(outputs: list[Path], endings: Collection[str], inputs: list[Path | None]) -> None:
    for path in outputs:
        refuse_to_overwrite(path, inputs)
        if path.suffix.lower() not in map(str.lower, endings):
            raise InputError(f"{path}: error: the name must end in one of {', '.join(endings)}")


def _analyse_file(args: argparse.Namespace) -> int:
    if args.texts:
        raise InputError("rulsys: error: --texts is for a folder; give one recording's text with --text")
    _check_outputs(args.outputs, _ENDINGS, [args.recording, args.textgrid, *args.lexicons])
    rules = recording_options.rules_for_transcript(args)
    analysis = recording_options.measure(args)
    comparison = None
    if rules:
        text = recording_options.given_text(args, rules)
        comparison = recording_options.line_up(args, rules, analysis, text)
    for path in args.outputs:
        _save(path, analysis, comparison, args.measured)
    if args.json or not args.outputs:
        sys.stdout.write((reports.as_json if args.json else reports.as_text)(analysis, comparison))
    return console.FINE


def _save(path: Path, analysis: Analysis, comparison: Comparison | None, measured: bool) -> None:
    match path.suffix.lower():
        case ".json":
            text = reports.as_json(analysis, comparison)
        case ".pitchtier":
            text = reports.as_pitchtier(analysis, measured=measured)
        case ".textgrid":
            text = reports.as_textgrid(analysis, comparison)
        case ".csv" if comparison:
            text = reports.as_csv(WordComparison._fields, comparison.words)
        case ".csv":
            text = reports.as_csv(Stretch._fields, analysis.pauses)
        case _:
            from rulsys.formats.picture import save_figure
            from rulsys.recordings.picture import plot

            save_figure(plot(comparison or analysis), path)
            return
    write_whole(path, text.encode(), make_folder=True)


def _analyse_folder(args: argparse.Namespace) -> int:
    if args.text is not None or args.textgrid:
        raise InputError("rulsys: error: in a folder, each text comes from NAME.txt, NAME.TextGrid or --texts FILE")
    _check_outputs(args.outputs, _TABLE_ENDINGS, [args.texts, *args.lexicons, *sound_files(args.recording)])
    rules, measuring = recording_options.load_rules(args), recording_options.measuring(args)
    rows: list[tuple[object, ...]] = []
    with Progress(lambda: len(folder.paths), "recordings") as progress:
        folder: Folder = recording_options.open_folder(args, rules, progress.report)
        status = console.BAD_INPUT if folder.has_bad_lines else console.FINE
        for done, path in enumerate(folder.paths, 1):
            try:
                analysis, utterance, intervals = folder.take(path, measuring)
                table = pause_table(compare(analysis, utterance, intervals))
                rows += [(readable_name(path.name), *row) for row in table]
            except RulsysError as error:
                progress.report(str(error) if str(error).startswith(str(path.parent)) else f"{path}: {error}")
                status = console.BAD_INPUT
            progress.reach(done)

    for path in args.outputs:
        write_whole(path, _table(rows, as_json=path.suffix.lower() == ".json").encode(), make_folder=True)
    if args.json or not args.outputs:
        sys.stdout.write(_table(rows, as_json=args.json))
    return status


def _table(rows: list[tuple[object, ...]], *, as_json: bool) -> str:
    heading = ("file", *Boundary._fields)
    if not as_json:
        return reports.as_csv(heading, rows)
    boundaries = [dict(zip(heading, row, strict=True)) for row in rows]
    return json.dumps({"format": 1, "boundaries": boundaries}, ensure_ascii=False) + "\n"
