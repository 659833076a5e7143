"""Where utterances go: a file each in a folder, or standard output."""

from __future__ import annotations

import argparse
import os
from pathlib import Path
from typing import TYPE_CHECKING

from rulsys.compiler import cache
from rulsys.formats import find_format, render, render_text
from rulsys.formats.files import file_stem, write_whole
from rulsys.language.errors import InputError

if TYPE_CHECKING:
    from rulsys import RuleSet, Utterance


class Destination:
    """Writes utterances in the chosen formats. What belongs on standard output is returned, to be printed in order."""

    def __init__(self, rules: RuleSet, formats: list[str], folder: Path | None, rate: int) -> None:
        names = formats or ["wav" if folder else "ipa"]
        self.formats = list(dict.fromkeys(find_format(name, rules.outputs) for name in names))
        self.folder = folder
        self.rate = rate
        self._rules = rules
        self.needs_tracks = any(format.needs_tracks for format in self.formats)
        for format in self.formats:
            if folder is None and not format.printable:
                raise InputError(f"rulsys: error: -f {format.name} writes files: say where with -o")

    @classmethod
    def from_options(cls, args: argparse.Namespace, rules: RuleSet) -> Destination:
        return cls(rules, args.formats, args.output, args.rate)

    def begin(self) -> str:
        """Makes the folder, or returns the headings."""
        if self.folder is None:
            return "".join(format.heading for format in self.formats)
        if self.folder.exists() and not self.folder.is_dir():
            raise InputError(f"{self.folder}: error: -o needs a folder, and this is a file")
        self.folder.mkdir(parents=True, exist_ok=True)
        key = cache.saved_key(self._rules.program.identity)
        if any(format.name == "json" for format in self.formats) and not cache.has(key):
            cache.store(key, self._rules.program)
        return ""

    def write(self, utterance: Utterance, *, show_id: bool = False) -> str:
        return self.deliver(utterance.id, self.render(utterance), show_id=show_id)

    def render(self, utterance: Utterance) -> list[bytes]:
        """All formats are made before any is written, so that a refused utterance leaves no files."""
        if self.folder is None:
            return [render_text(utterance, format).encode(errors="replace") for format in self.formats]
        return [render(utterance, format, rate=self.rate) for format in self.formats]

    def deliver(self, id: str, contents: list[bytes], *, show_id: bool = False) -> str:
        pairs = zip(self.formats, contents, strict=True)
        if self.folder is None:
            return "".join(f"{id}\t" * (show_id and format.labelled) + content.decode() for format, content in pairs)
        stem = os.path.join(self.folder, file_stem(id))
        for format, content in pairs:
            write_whole(f"{stem}.{format.extension}", content)
        return ""

    def placeholder(self) -> str:
        """Stands for a failed utterance that has no id, so that the lines after it keep their places."""
        return "" if self.folder else "".join("\n" for format in self.formats if format.labelled)
