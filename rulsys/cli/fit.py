"""`rulsys fit`."""

import argparse
import sys
from pathlib import Path

from rulsys.cli import console, options, recording_options
from rulsys.cli.progress import Progress
from rulsys.formats.files import refuse_file_as_folder, refuse_to_overwrite
from rulsys.formats.picture import picture_type, save_figure
from rulsys.language.errors import InputError
from rulsys.recordings.fitting import fit, picture, report
from rulsys.recordings.fitting.dialect import include_line


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("recording", metavar="FOLDER", type=Path, help="the recordings of one speaker")
    options.add_rules(parser)
    recording_options.add_texts(parser)
    recording_options.add_tier(parser)
    parser.add_argument(
        "--vary",
        metavar="NAME",
        type=options.text_argument,
        nargs="+",
        action="extend",
        default=[],
        help="a constant, a pass, a table, TABLE.COLUMN or TABLE.COLUMN.PHONE; NAME=LOW:HIGH gives bounds "
        "(default: the constants that the recordings can decide)",
    )
    parser.add_argument("-o", "--output", metavar="FILE.rul", type=Path, required=True, help="the dialect to write")
    parser.add_argument("--picture", metavar="FILE", type=Path, help=".png, .pdf or .svg (default: FILE.fit.png)")
    parser.add_argument(
        "--hold-out",
        metavar="PERCENT",
        type=lambda text: options.whole_number(0, 50)(text.removesuffix("%")),
        default=20,
        help="the share of the texts that only judge the result (default: %(default)s)",
    )
    recording_options.add_measuring(parser, stylises=False)


def execute(args: argparse.Namespace) -> int:
    recording_options.refuse_idle_input(args)
    if args.output.suffix != ".rul":
        raise InputError(f"{args.output}: error: a dialect's name must end in .rul")
    picture_path = args.picture or args.output.with_suffix(".fit.png")
    picture_type(picture_path)
    rules, measuring = options.load_rules(args), recording_options.measuring(args)
    for path in (args.output, picture_path):
        refuse_to_overwrite(path, [args.texts, *rules.files])
        _check_place(path)
    include_line(rules, args.output)
    with Progress(lambda: 100, "%") as progress:
        folder = recording_options.open_folder(args, rules, progress.report)
        result = fit(
            folder,
            [name for names in args.vary for name in names.split(",") if name] or args.vary,
            hold_out=args.hold_out / 100,
            options=measuring,
            progress=lambda done: progress.reach(round(100 * done)),
        )
    result.save(args.output)
    save_figure(picture.plot(result), picture_path, dpi=150)
    sys.stdout.write(f"{report.as_text(result)}Wrote {args.output} and {picture_path}.\n")
    return console.BAD_INPUT if folder.has_bad_lines else console.FINE


def _check_place(path: Path) -> None:
    """Before the work, which may take minutes."""
    if path.is_dir():
        raise InputError(f"{path}: error: this is a folder")
    refuse_file_as_folder(path, path.parents)
