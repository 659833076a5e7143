"""Sentence sets: one utterance a line, with or without an id."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import TYPE_CHECKING, NamedTuple

from rulsys.formats.files import file_stem
from rulsys.formats.lines import LineReader
from rulsys.formats.prose import with_entities_read
from rulsys.language.errors import InputError

if TYPE_CHECKING:
    import sqlite3

_IDS_IN_MEMORY = 50_000


class Sentence(NamedTuple):
    id: str
    text: str
    file: str = "<text>"
    line: int = 1
    has_id: bool = False
    """Whether the line gave the id."""
    problem: str | None = None
    """Why the line cannot be spoken, if it cannot."""
    columns: tuple[tuple[str, str], ...] = ()
    """A table's further columns, by their headings."""

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"


def sentence_blocks(reader: LineReader, *, ids_name_files: bool = False) -> Iterator[list[Sentence]]:
    """The utterances, as many at a time as have arrived."""
    count = 0
    previous_has_id = False
    with closing(SeenIds()) as seen:
        for first, lines, problems in reader.blocks():
            block = []
            for number, line in enumerate(lines, first):
                problem = problems.get(number)
                content = line.strip()
                if not problem and (not content or content.startswith("//")):
                    continue
                count += 1
                # After a line with an id, "id<TAB>" is a row with an empty cell, not a word and a stray tab.
                id, tab, text = (line.lstrip() if previous_has_id else content).partition("\t")
                has_id = bool(tab) and (bool(text.strip()) or " " not in id)
                id, text = (_cell(id), text.strip()) if has_id else (f"{count:04}", content)
                if count == 1 and (kind := _other_kind(content)):
                    advice = f"this looks like {kind[0]}, but is read as lines; add --input {kind[1]}"
                    reader.warn(f"{reader.name}:{number}: warning: {advice}")
                if problem:
                    has_id = previous_has_id
                else:
                    problem = claim(seen, id, number, ids_name_files) if text else f"'{id}' has no text after its tab"
                block.append(Sentence(id, with_entities_read(text), reader.name, number, has_id, problem))
                previous_has_id = has_id
            yield block


def _other_kind(first_line: str) -> tuple[str, str] | None:
    """What the file seems to be instead, and the --input for that."""
    cells = {cell.strip('" ').casefold() for cell in first_line.replace(";", "\t").replace(",", "\t").split("\t")}
    if first_line.count("\t") > 1 or (len(cells) > 1 and cells & {"text", "sentence"} and ", " not in first_line):
        return "a table", "table"
    if first_line.casefold().startswith(("<!doctype html", "<html")):
        return "HTML", "html"
    return ("SSML", "ssml") if first_line.startswith(("<speak", "<?xml")) else None


def in_batches(block: Sequence[Sentence], characters: int = 600) -> list[list[Sentence]]:
    """As many at a time as fit in the processor's cache, with all that is made of them."""
    batches: list[list[Sentence]] = []
    room = 0
    for sentence in block:
        room -= len(sentence.text) + 1
        if room < 0:
            batches.append([])
            room = characters - len(sentence.text)
        batches[-1].append(sentence)
    return batches


def _cell(text: str) -> str:
    """Without the quotes that some spreadsheets put round every cell."""
    text = text.strip()
    return text[1:-1].replace('""', '"') if len(text) > 2 and text[0] == text[-1] == '"' else text


def claim(seen: SeenIds, id: str, line: int, names_file: bool) -> str | None:
    """Takes the id for this line, or says why not."""
    try:
        # On Windows and macOS, names that differ only in case are one file.
        key = os.fsencode(file_stem(id.casefold())) if names_file else id.encode()
    except InputError as error:
        return str(error)
    earlier = seen.first_line(key, line)
    if earlier == line:
        return None
    return f"the id '{id}' is repeated: line {earlier} has it" + (" (case aside)" if names_file else "")


class SeenIds:
    """The line on which each id first stood. Beyond a fixed number, ids go to a temporary file."""

    def __init__(self) -> None:
        self._lines: dict[bytes, int] = {}
        self._overflow: sqlite3.Connection | None = None

    def first_line(self, key: bytes, line: int) -> int:
        if key in self._lines or len(self._lines) < _IDS_IN_MEMORY:
            return self._lines.setdefault(key, line)
        import sqlite3

        try:
            if self._overflow is None:
                self._overflow = sqlite3.connect("")
                self._overflow.execute("CREATE TABLE ids (id BLOB PRIMARY KEY, line INTEGER) WITHOUT ROWID")
            if self._overflow.execute("INSERT OR IGNORE INTO ids VALUES (?, ?)", (key, line)).rowcount:
                return line
            return int(self._overflow.execute("SELECT line FROM ids WHERE id = ?", (key,)).fetchone()[0])
        except sqlite3.OperationalError as error:
            raise OSError(f"cannot keep the list of ids in a temporary file: {error}") from None

    def close(self) -> None:
        if self._overflow is not None:
            self._overflow.close()
