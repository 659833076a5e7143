"""`rulsys analyse`."""

import argparse
import contextlib
import json
import sys
from collections.abc import Collection
from pathlib import Path

from rulsys import RuleSet
from rulsys.cli import console, options, recording_options
from rulsys.cli.progress import Progress
from rulsys.formats import read_sentences
from rulsys.formats.files import file_stem, refuse_to_overwrite, write_whole
from rulsys.formats.lines import LineReader
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError, RulsysError
from rulsys.recordings import Analysis, Boundary, Comparison, Stretch, WordComparison, analyse, pause_table, reports
from rulsys.recordings.audio import Recording, readable_name, sound_files

_PICTURES = (".png", ".pdf", ".svg")
_ENDINGS = (".json", ".PitchTier", ".TextGrid", ".csv", *_PICTURES)
_TABLE_ENDINGS = (".csv", ".json")
_MOST_WARNINGS = 10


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
    parser.add_argument("--texts", metavar="FILE", type=Path, help="for a folder: a sentence set; ids name the files")
    options.add_input(parser)
    recording_options.add_measuring(parser)


def execute(args: argparse.Namespace) -> int:
    if (args.input or args.columns) and not args.texts:
        raise InputError("rulsys: error: --input and --column say how the file of --texts is read; add --texts FILE")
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
        comparison = recording_options.line_up(args, rules, analysis, text, args.textgrid)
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
    paths = sound_files(args.recording)
    _check_outputs(args.outputs, _TABLE_ENDINGS, [args.texts, *args.lexicons, *paths])
    rules, measuring = recording_options.load_rules(args), recording_options.measuring(args)
    listed, status = _listed_texts(args, rules, paths)
    beside = {(readable_name(path.stem), path.suffix.lower()): path for path in args.recording.iterdir()}
    rows: list[tuple[object, ...]] = []
    with Progress(lambda: len(paths), "recordings") as progress:
        for done, path in enumerate(paths, 1):
            stem = readable_name(path.stem)
            text, textgrid = listed.get(path), beside.get((stem, ".textgrid"))
            try:
                Recording.open(path)  # That it cannot be read matters more than that it has no text.
                if text is None and (text_file := beside.get((stem, ".txt"))):
                    text = LineReader(text_file, args.encoding, rules.encodings, progress.report).whole()
                if text is None and textgrid is None:
                    raise InputError(f"{path}: error: it has no text: add {stem}.txt or {stem}.TextGrid")
                analysis = analyse(path, measuring)
                comparison = recording_options.line_up(args, rules, analysis, text, textgrid, progress.report)
                rows += [(readable_name(path.name), *row) for row in pause_table(comparison)]
            except RulsysError as error:
                progress.report(str(error) if str(error).startswith(str(path.parent)) else f"{path}: {error}")
                status = console.BAD_INPUT
            progress.reach(done)

    for path in args.outputs:
        write_whole(path, _table(rows, as_json=path.suffix.lower() == ".json").encode(), make_folder=True)
    if args.json or not args.outputs:
        sys.stdout.write(_table(rows, as_json=args.json))
    return status


def _listed_texts(args: argparse.Namespace, rules: RuleSet, paths: list[Path]) -> tuple[dict[Path, str], int]:
    """The texts of --texts by their recordings, and the exit status so far."""
    if not args.texts:
        return {}, console.FINE
    named: dict[str, list[Path]] = {}
    for path in paths:
        for name in (path.stem, path.name):
            named.setdefault(readable_name(name), []).append(path)
    texts: dict[Path, str] = {}
    unrecorded, status = [], console.FINE
    for sentence in read_sentences(
        args.texts, encoding=args.encoding, rules=rules, input=args.input, columns=args.columns, note=console.report
    ):
        if sentence.problem:
            console.report(f"{sentence.place}: error: {sentence.problem}")
            status = console.BAD_INPUT
        elif found := _recordings_of(sentence.id, named):
            texts.update(dict.fromkeys(found, sentence.text))
        else:
            unrecorded.append(sentence)
    _warn_of_unrecorded(unrecorded, args.recording)
    return texts, status


def _recordings_of(id: str, named: dict[str, list[Path]]) -> list[Path]:
    """Those named as the id is, or as `rulsys run -o` writes it."""
    names = [id]
    with contextlib.suppress(InputError):  # It can name no file.
        names.append(file_stem(id))
    return next((named[name] for name in map(readable_name, names) if name in named), [])


def _warn_of_unrecorded(sentences: list[Sentence], folder: Path) -> None:
    for sentence in sentences[:_MOST_WARNINGS]:
        console.report(f"{sentence.place}: warning: there is no recording of '{sentence.id}' in {folder}")
    if rest := sentences[_MOST_WARNINGS:]:
        console.report(f"{rest[0].place}: warning: from here on, {len(rest)} more without a recording")


def _table(rows: list[tuple[object, ...]], *, as_json: bool) -> str:
    heading = ("file", *Boundary._fields)
    if not as_json:
        return reports.as_csv(heading, rows)
    boundaries = [dict(zip(heading, row, strict=True)) for row in rows]
    return json.dumps({"format": 1, "boundaries": boundaries}, ensure_ascii=False) + "\n"
