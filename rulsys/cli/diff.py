"""`rulsys diff`."""

import argparse
import gc
import json
import math
import os
import sys
import time
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from rulsys.api import RuleSet, request_for
from rulsys.cli import console, options
from rulsys.cli.progress import Progress
from rulsys.compare.diffing.comparison import Comparison, Gap
from rulsys.compare.diffing.html_report import Exhibit, page
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.sentence_sets import Outcome, compare_all
from rulsys.compare.diffing.sides import Side, open_sides
from rulsys.compare.diffing.summary import Diff
from rulsys.compare.diffing.versions import SavedRun
from rulsys.compare.gold import Gold
from rulsys.concept.tools.diffing import with_wording
from rulsys.concept.tools.structure_files import structure_sentences
from rulsys.formats.files import refuse_to_overwrite, write_whole
from rulsys.formats.input_kinds import is_structure_file
from rulsys.formats.lines import LineReader
from rulsys.language.errors import InputError, RulsysError
from rulsys.language.hints import counted

_SENTENCES_SHOWN = 20
_PROBLEMS_SHOWN = 10
_WATCH_SECONDS = 0.2
# Each version of the rules is many objects, and none is garbage.
_OBJECTS_BETWEEN_COLLECTIONS = 3_000_000


def configure(parser: argparse.ArgumentParser) -> None:
    version = "a rule set, REV or REV:PATH in git, or a folder saved by run -f json -o"
    parser.add_argument("old", metavar="OLD", help=version)
    parser.add_argument("new", metavar="NEW", help="the same")
    parser.add_argument(
        "file",
        metavar="FILE",
        nargs="?",
        help="sentences or deep structures; - reads standard input (default: the set's sentences.txt)",
    )
    parser.add_argument("--json", action="store_true", help="print the changes as JSON")
    parser.add_argument("--html", metavar="FILE", type=Path, help="also write one page with contours and sound")
    parser.add_argument("--gold", metavar="FILE", help="a word list with right transcriptions: say what got better")
    parser.add_argument(
        "--all", action="store_true", help=f"list every changed sentence, not the first {_SENTENCES_SHOWN}"
    )
    parser.add_argument("--watch", action="store_true", help="run again whenever a file is saved")
    for level, unit in (("duration", "MS"), ("f0", "HZ"), ("spectrum", "PERCENT")):
        default = getattr(Tolerances(), level)
        help = "ignore differences up to this (default: %(default)s)"
        parser.add_argument(f"--{level}-tolerance", metavar=unit, type=_tolerance, default=default, help=help)
    options.add_settings(parser)
    for side in ("old", "new"):
        help = f"--set for {side.upper()} alone"
        parser.add_argument(
            f"--set-{side}", metavar="NAME=VALUE", type=options.setting, action="append", default=[], help=help
        )
    options.add_input(parser)
    options.add_grammars(parser)
    options.add_jobs(parser)


def _tolerance(text: str) -> float:
    try:
        if 0 <= float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{text}' is not a number of at least 0")


def execute(args: argparse.Namespace) -> int:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    watched: set[Path] = set()
    if not args.watch:
        return _run(args, watched)
    if args.file == "-":
        raise InputError("rulsys: error: --watch needs the sentences in a file")
    while True:
        stamps = _stamps(args, watched)
        try:
            _run(args, watched)
        except RulsysError as error:
            console.report(str(error))
        sys.stdout.flush()
        # A file saved during the run keeps its earlier stamp, and so starts the next run at once.
        stamps = _stamps(args, watched) | stamps
        console.report("Watching for changes; Ctrl-C ends.")
        while _stamps(args, watched) == stamps:
            time.sleep(_WATCH_SECONDS)
        time.sleep(_WATCH_SECONDS)
        console.report(f"\n── {time.strftime('%H:%M:%S')} ──")


def _stamps(args: argparse.Namespace, watched: set[Path]) -> dict[Path, tuple[int, int] | None]:
    """Rule folders are searched too, as a set that does not compile cannot say what its files are."""
    named = [Path(name) for name in (args.old, args.new, args.file, args.gold, *args.lexicons, *args.grammars) if name]
    folders = [path if path.is_dir() else path.parent for path in named[:2] if path.exists()]
    watched.update(
        named, (path for folder in folders for kind in ("*.rul", "*.lex", "*.gram") for path in folder.rglob(kind))
    )
    stamps: dict[Path, tuple[int, int] | None] = {}
    for path in watched:
        try:
            facts = path.stat()
            stamps[path] = None if os.path.isdir(path) else (facts.st_mtime_ns, facts.st_size)
        except OSError:
            stamps[path] = None
    return stamps


def _run(args: argparse.Namespace, watched: set[Path]) -> int:
    has_structures = not args.input and is_structure_file(args.file)
    options.refuse_idle_grammars(args, has_structures)
    sides = [
        Side(
            name,
            partial(request_for, settings=dict(args.settings + own), lexicons=args.lexicons, encoding=args.encoding),
            args.grammars,
        )
        for name, own in ((args.old, args.set_old), (args.new, args.set_new))
    ]
    old, new = open_sides(sides[0], sides[1], with_wording if has_structures else None, console.report)
    if (args.set_old and isinstance(old, SavedRun)) or (args.set_new and isinstance(new, SavedRun)):
        raise InputError("rulsys: error: a saved run keeps the settings that it was made with")
    live = [version.speaker.rules for version in (new, old) if version.speaker]
    console.warn_of({str(warning): warning for rules in live for warning in rules.warnings}.values())
    watched.update(path for rules in live for path in rules.files)
    file = args.file or _own_sentences(live)
    watched.add(Path(file))
    legacy = live[0].encodings if live else ()
    if args.html:
        refuse_to_overwrite(args.html, [args.gold, *watched])
    reader = LineReader(file, args.encoding, legacy, console.report)
    gold = Gold(args.gold, live[0].program if live else None, args.encoding) if args.gold else None
    for note in (
        [*gold.notes, *(f"{args.gold}:{line}: warning: this row is incomplete" for line in gold.incomplete)]
        if gold
        else ()
    ):
        console.report(note)
    found = Diff(args.old, args.new, gold)
    comparison = Comparison(old, new, Tolerances(args.duration_tolerance, args.f0_tolerance, args.spectrum_tolerance))
    blocks = (
        [structure_sentences(reader)]
        if has_structures
        else options.sentence_set(args, reader, next(iter(live), None)).blocks()
    )
    exhibits = _gather(found, compare_all(comparison, blocks, jobs=args.jobs, exhibits=bool(args.html)), reader)
    if not (found.compared or found.not_compared):
        raise InputError(f"{reader.name}: error: there is nothing in this file to compare on")
    if found.compared:
        if args.html:
            write_whole(args.html, page(found, exhibits), make_folder=True)
        lines = found.lines(None if args.all else _SENTENCES_SHOWN)
        print(json.dumps(found.as_json(), ensure_ascii=False) if args.json else "\n".join(lines))
    if any(gap.is_error for gap in found.not_compared):
        return console.BAD_INPUT
    return console.FINDINGS if found or found.not_compared else console.FINE


def _own_sentences(live: list[RuleSet]) -> str:
    for path in (rules.files[0].with_name("sentences.txt") for rules in live):
        if path.is_file():
            console.report(f"rulsys: note: no FILE is given, so the sentences are those of {os.path.relpath(path)}")
            return str(path)
    raise InputError("rulsys: error: give a FILE of sentences, as the rule set has no sentences.txt")


def _gather(found: Diff, outcomes: Iterable[Outcome], reader: LineReader) -> list[Exhibit]:
    """Adds the outcomes, and reports the errors among them."""
    exhibits, failures = [], 0
    with Progress(reader.count_lines, "lines") as progress:
        for outcome in outcomes:
            progress.reach(outcome.sentence.line)
            exhibits += [outcome.exhibit] if outcome.exhibit else []
            if outcome.result:
                found.add(outcome.result, outcome.gaps)
            else:
                found.add_gaps(outcome.sentence.id, [Gap("anything", outcome.problem.partition("\n")[0], True)])
            if problem := outcome.problem or next((gap.why for gap in outcome.gaps if gap.is_error), ""):
                failures += 1
                if failures <= _PROBLEMS_SHOWN:
                    progress.report(f"{outcome.sentence.place}: error: {problem}")
    if failures:
        console.report(f"{counted(failures, 'sentence')} could not be compared in full")
    return exhibits
