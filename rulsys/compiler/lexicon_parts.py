"""Gathers the files and inline entries that make up each lexicon."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler import cache
from rulsys.compiler.sources import Sources
from rulsys.compiler.spelling import Alphabet
from rulsys.compiler.user_lexicon import read_user_lexicon
from rulsys.language import syntax
from rulsys.language.errors import InputError, Problems, SourceFile, error_at
from rulsys.language.hints import undeclared
from rulsys.language.lexicon_lines import read_entries
from rulsys.language.tables import Headings


class Part(NamedTuple):
    """Entries that stand in a file, or a whole file that has yet to be read.

    A user's word list has `headings`: the language's own words for its columns.
    """

    file: SourceFile
    written: list[syntax.LexiconEntry] | None = None
    headings: Headings | None = None

    def entries(self, alphabet: Alphabet, problems: Problems, warnings: Problems) -> list[syntax.LexiconEntry]:
        if self.written is not None:
            return self.written
        if self.headings is not None:
            return read_user_lexicon(self.file, alphabet, self.headings, problems, warnings)
        key = cache.tree_key(b"lexicon", self.file.text.encode(errors="replace"))
        entries: list[syntax.LexiconEntry] | None = cache.fetch(key)
        if entries is None:
            entries, faults = read_entries(enumerate(self.file.text.split("\n"), 1), self.file)
            problems.extend(faults)
            if not faults:
                cache.store(key, entries)
        return entries


def declared_parts(lexicons: list[syntax.Lexicon], sources: Sources, problems: Problems) -> dict[str, list[Part]]:
    """By lexicon, in the order in which they are tried."""
    parts: dict[str, list[Part]] = {}
    for lexicon in lexicons:
        name = lexicon.name.text
        with problems.gathering(lexicon.at):
            if lexicon.layer and name not in parts:
                raise error_at(lexicon.name.at, undeclared("lexicon", name, parts))
            own = parts.setdefault(name, [])
            if lexicon.path and (file := sources.find(lexicon.path)):
                own.insert(0, Part(file))
            own.insert(0, Part(lexicon.at.file, lexicon.entries))
    return parts


def user_parts(paths: Sequence[Path], sources: Sources, encodings: tuple[str, ...], headings: Headings) -> list[Part]:
    """The files of --lexicon; a later one wins."""
    parts: list[Part] = []
    for path in paths:
        file = sources.read(Path(path).absolute(), encodings)
        if file is None:
            raise InputError(f"--lexicon: {path}: no such file")
        parts.insert(0, Part(file, headings=headings))
    return parts
