"""`rulsys concept`: speech from deep structures."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

from rulsys import concept
from rulsys.cli import console, options
from rulsys.cli.destination import Destination
from rulsys.cli.progress import Progress
from rulsys.concept.tools.structure_files import needed_grammar, whole_file
from rulsys.formats.files import file_stem, refuse_to_overwrite, write_whole
from rulsys.formats.lines import LineReader
from rulsys.language.errors import InputError, RuleError, RulsysError
from rulsys.language.hints import counted

if TYPE_CHECKING:
    from rulsys import RuleSet

_WRITTEN_FORMATS = {"markers": concept.markers, "text": concept.plain_text, "marked": concept.marked_text}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="deep structures in JSON, one or a list; - reads standard input")
    options.add_rules(parser, default="german/concept")
    options.add_grammars(parser)
    options.add_outputs(parser)
    parser.epilog = (
        "-f also takes markers (stress and boundary indices), text (the sentence as it is written) "
        "and marked (as the rule set gets it). The default set is german/concept."
    )


def execute(args: argparse.Namespace) -> int:
    rules = options.load_rules(args)
    grammar = needed_grammar(rules, args.grammars)
    reader = LineReader(args.file, args.encoding, rules.encodings, console.report)
    structures = concept.read_structures(grammar, whole_file(reader), reader.name)
    speaker = _Speaker(args, rules, grammar)
    sys.stdout.write(speaker.destination.begin(grammar.files, args.grammars))
    total = failures = 0
    with Progress(lambda: None, "structures", prints=args.output is None) as progress:
        for total, structure in enumerate(structures, 1):
            place = f"{reader.name}:{structure.location.line}"
            try:
                for warning in speaker.speak(structure, structure.id or f"{total:04}"):
                    progress.report(f"{place}: warning: {warning}")
            except RulsysError as error:
                failures += 1
                progress.report(str(error) if isinstance(error, RuleError) else f"{place}: error: {error}")
                sys.stdout.write("" if structure.id else speaker.placeholder())
            progress.reach(total)
    if not total:
        raise InputError(f"{reader.name}: error: there is no deep structure in this file")
    if failures and total > 1:
        console.report(f"{failures:,} of {counted(total, 'structure')} failed")
    return console.BAD_INPUT if failures else console.FINE


class _Speaker:
    def __init__(self, args: argparse.Namespace, rules: RuleSet, grammar: concept.Grammar) -> None:
        self._rules = rules
        self._grammar = grammar
        self._notation = concept.notation_for(grammar, rules.files)
        self._input = args.file
        self._written = [name for name in dict.fromkeys(args.formats) if name in _WRITTEN_FORMATS]
        spoken = [name for name in args.formats if name not in _WRITTEN_FORMATS]
        self._speaks = bool(spoken) or not self._written
        try:
            self.destination = Destination(rules, spoken, args.output, args.rate)
        except InputError as error:
            raise InputError(str(error).replace("choose from", f"choose from {', '.join(_WRITTEN_FORMATS)},")) from None
        self._lines_of_ids: dict[str, int] = {}

    def speak(self, structure: concept.Structure, id: str) -> Iterator[str]:
        """Writes all outputs of a structure, and yields the rule set's warnings."""
        if isinstance(structure.content, RuleError):
            raise structure.content
        self._claim(id, structure.location.line)
        words = list(concept.generate(self._grammar, structure.content, notation=self._notation))
        printed = ""
        if self._speaks:
            utterance = self._rules.run(concept.marked_text(words), id=id, tracks=self.destination.needs_tracks)
            yield from (notice.message for notice in utterance.warnings)
            printed = self.destination.write(utterance, show_id=structure.id is not None)
        for name in self._written:
            line = _WRITTEN_FORMATS[name](words) + "\n"
            if self.destination.folder:
                write_whole(self._path(id, name), line.encode())
            else:
                sys.stdout.write(f"{id}\t{line}" if structure.id else line)
        sys.stdout.write(printed)

    def placeholder(self) -> str:
        """Empty lines for a failed structure, so that those after it keep their places."""
        own = "" if self.destination.folder else "\n" * len(self._written)
        return own + (self.destination.placeholder() if self._speaks else "")

    def _claim(self, id: str, line: int) -> None:
        # On Windows and macOS, names that differ only in case are one file.
        key = id.casefold() if self.destination.folder else id
        if key in self._lines_of_ids:
            raise InputError(f"the id '{id}' is repeated: line {self._lines_of_ids[key]} has it")
        self._lines_of_ids[key] = line
        for format in self.destination.formats if self.destination.folder else ():
            refuse_to_overwrite(self._path(id, format.extension), [self._input])

    def _path(self, id: str, extension: str) -> str:
        return os.path.join(self.destination.folder or "", f"{file_stem(id)}.{extension}")
