"""`rulsys sweep`."""

import argparse
from pathlib import Path

from rulsys.cli import console, options
from rulsys.cli.progress import Progress
from rulsys.formats.files import refuse_to_overwrite
from rulsys.language.errors import InputError
from rulsys.language.hints import counted
from rulsys.stimuli import Experiment, save, sweep
from rulsys.stimuli.experiment import TASKS
from rulsys.stimuli.folder import EXPERIMENT, TABLE


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_text(parser)
    options.add_rules(parser)
    parser.add_argument(
        "--vary",
        metavar="NAME=FROM:TO:STEPS",
        type=options.text_argument,
        action="append",
        required=True,
        help="a constant or TABLE.COLUMN.PHONE, and how many values it takes, both ends included; several make a grid",
    )
    parser.add_argument("--together", action="store_true", help="move all that varies at once, and make no grid")
    parser.add_argument("-o", "--output", metavar="DIR", type=Path, required=True, help="the folder of the stimuli")
    parser.add_argument("--keep-levels", action="store_true", help="do not make the stimuli equally loud")
    options.add_rate(parser)
    praat = parser.add_argument_group("a listening test for Praat")
    praat.add_argument("--experiment", choices=TASKS, help=f"also write DIR/{EXPERIMENT}")
    praat.add_argument(
        "--label",
        dest="labels",
        metavar="TEXT",
        type=options.text_argument,
        action="append",
        help="an answer's button; give one for each",
    )
    praat.add_argument("--question", metavar="TEXT", type=options.text_argument, help="shown above the buttons")
    number = options.whole_number(1)
    praat.add_argument("--repeats", metavar="N", type=number, help=f"of each trial (default: {Experiment.repeats})")
    praat.add_argument(
        "--distance", metavar="N", type=number, help=f"steps within a pair (default: {Experiment.distance})"
    )


def execute(args: argparse.Namespace) -> int:
    experiment, rules = _experiment(args), options.load_rules(args)
    refuse_to_overwrite(args.output / TABLE, [*rules.files, *args.lexicons])
    with Progress(lambda: 100, "%") as progress:
        continuum = sweep(
            rules,
            options.read_text(args, rules),
            args.vary,
            together=args.together,
            keep_levels=args.keep_levels,
            rate=args.rate,
            progress=lambda share: progress.reach(round(100 * share)),
        )
    for warning in continuum.warnings:
        console.report(f"warning: {warning}")
    if moved := save(continuum, args.output, experiment):
        console.report(f"warning: moved {counted(len(moved), 'file')} of an earlier sweep into {moved[0].parent}")
    level = "their own levels" if continuum.level is None else f"{continuum.level:.1f} dB"
    print(f"Wrote {len(continuum.stimuli)} stimuli at {level}, listed in {args.output / TABLE}.")
    if experiment:
        trials = len(experiment.trials(continuum.stimuli)) * experiment.repeats
        print(f"For {trials} trials, open {args.output / EXPERIMENT} in Praat and choose Run.")
    return console.FINE


def _experiment(args: argparse.Namespace) -> Experiment | None:
    details = {name: getattr(args, name) for name in ("labels", "question", "repeats", "distance")}
    given = {name: value for name, value in details.items() if value is not None}
    if given and not args.experiment:
        raise InputError("rulsys: error: --label, --question, --repeats and --distance need an --experiment")
    return Experiment(args.experiment, **given) if args.experiment else None
