"""Where utterances go: a file each in a folder, or standard output."""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rulsys.cli.relay import audible
from rulsys.formats import find_format, heading, load_writer, render, render_text
from rulsys.formats.files import file_stem, write_whole
from rulsys.language.errors import InputError, SourceFile

if TYPE_CHECKING:
    from rulsys import RuleSet, Utterance


class Rendered(NamedTuple):
    """One utterance's text for standard output, or its files with their paths."""

    printed: str
    files: Sequence[tuple[str, bytes]] = ()

    def deliver(self) -> str:
        """Writes the files, and returns what is to be printed."""
        for path, content in self.files:
            write_whole(path, content)
        return self.printed


class Destination:
    """Writes utterances in the chosen formats. What belongs on standard output is returned, to be printed in order."""

    def __init__(self, rules: RuleSet, formats: list[str], folder: Path | None, rate: int) -> None:
        names = formats or ["wav" if folder else "ipa"]
        self.formats = list(dict.fromkeys(find_format(name, rules.outputs) for name in names))
        self.folder = folder
        self.rate = rate
        # The further columns of the sentence set.
        self.further: Sequence[str] = ()
        self._rules = rules
        self.needs_tracks = any(format.needs_tracks for format in self.formats)
        for format in self.formats:
            if folder is None and not format.printable:
                raise InputError(f"rulsys: error: -f {format.name} writes files: say where with -o")

    @classmethod
    def from_options(cls, args: argparse.Namespace, rules: RuleSet) -> Destination:
        return cls(rules, args.formats, args.output, args.rate)

    def begin(self, grammar: Sequence[SourceFile] = (), extra_grammars: Sequence[Path] = ()) -> str:
        """Makes the folder, or returns the headings. A saved run gets the rules, and a generator's grammar if given."""
        for format in self.formats:
            # Now, while there is room: numpy ends the process if a long line has left it no memory to start in.
            load_writer(format)
        if self.folder is None:
            return "".join(heading(format, self.further) for format in self.formats)
        if self.folder.exists() and not self.folder.is_dir():
            raise InputError(f"{self.folder}: error: -o needs a folder, and this is a file")
        self.folder.mkdir(parents=True, exist_ok=True)
        if any(format.name == "json" for format in self.formats):
            from rulsys.formats.saved_rules import save_rules

            program, request = self._rules.program, self._rules._request
            assert request
            save_rules(self.folder, program.identity, request, [*program.details.files, *grammar], extra_grammars)
        return ""

    def write(self, utterance: Utterance, *, show_id: bool = False) -> str:
        return self.render(utterance, show_id=show_id).deliver()

    def render(self, utterance: Utterance, *, show_id: bool = False) -> Rendered:
        """All formats are made before any is written, so that a refused utterance leaves no files."""
        if self.folder is None:
            label = f"{utterance.id}\t" * show_id
            return Rendered(
                "".join(label * format.labelled + render_text(utterance, format) for format in self.formats)
            )
        stem = os.path.join(self.folder, file_stem(utterance.id))
        sources = {f: audible(self._rules, utterance) if f.name == "wav" else utterance for f in self.formats}
        return Rendered("", [(f"{stem}.{f.extension}", render(it, f, rate=self.rate)) for f, it in sources.items()])

    def placeholder(self) -> str:
        """Stands for a failed utterance that has no id, so that the lines after it keep their places."""
        return "" if self.folder else "".join("\n" for format in self.formats if format.labelled)
