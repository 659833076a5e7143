"""Any file that people have as a sentence set: lines, a table, prose or markup."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import chain, islice
from typing import TYPE_CHECKING

from rulsys.formats.input_kinds import KINDS, kind_of
from rulsys.formats.lines import LineReader
from rulsys.formats.prose import Paragraph, as_one_text, paragraphs, with_entities_read
from rulsys.formats.sentences import SeenIds, Sentence, claim, sentence_blocks
from rulsys.language.errors import InputError

if TYPE_CHECKING:
    from rulsys import RuleSet
    from rulsys.formats.sentence_tables import SentenceTable

_BLOCK = 1024
_MOST_NOTES = 20
# A fraction, date or time, which a spreadsheet keeps apart from the way that it is shown.
_STORED_NUMBER = re.compile(r"-?\d+(?:[-.:e+ ]+\d+)+")


def read_sentences(
    path: str | os.PathLike[str],
    *,
    encoding: str | None = None,
    legacy: Sequence[str] = (),
    rules: RuleSet | None = None,
    input: str | None = None,
    columns: Sequence[str] = (),
    note: Callable[[str], None] = lambda message: None,
) -> Iterator[Sentence]:
    """The utterances of a sentence set. A bad line comes with its `problem` set.

    `legacy` has the encodings to try if the file is not Unicode and no `encoding` is given; by default those of the
    `rules`, which also know headings and full stops. `input` and `columns` are the options `--input` and `--column`.
    `note` hears what had to be guessed.
    """
    reader = LineReader(path, encoding, legacy or (rules.encodings if rules else ()), note)
    for block in SentenceSet(reader, rules, input, columns).blocks():
        yield from block


class SentenceSet:
    """`further` names a table's further columns."""

    def __init__(
        self, reader: LineReader, rules: RuleSet | None, kind: str | None = None, columns: Sequence[str] = ()
    ) -> None:
        self._reader, self._rules = reader, rules
        self._kind = kind or kind_of(reader.name)
        self._notes = 0
        self._is_spreadsheet = False
        self._unread: dict[int, str] = {}
        if self._kind not in KINDS:
            raise InputError(f"rulsys: error: the input is one of {', '.join(KINDS)}; not '{kind}'")
        if columns and self._kind != "table":
            raise InputError("rulsys: error: --column is for a table; add --input table if this file is one")
        self._table = self._open_table(columns) if self._kind == "table" else None
        self.further = self._table.further if self._table else []

    def _note(self, line: int, message: str) -> None:
        self._notes += 1
        if self._notes <= _MOST_NOTES:
            level = "warning" if self._kind == "ssml" else "note"
            self._reader.warn(f"{self._reader.name}:{line}: {level}: {message}")
        elif self._notes == _MOST_NOTES + 1:
            self._reader.warn(f"{self._reader.name}:{line}: note: there are more such notes from here on")

    def blocks(self, *, ids_name_files: bool = False) -> Iterator[list[Sentence]]:
        if self._kind == "lines":
            return sentence_blocks(self._reader, ids_name_files=ids_name_files)
        sentences = self._rows(self._table, ids_name_files) if self._table else self._sentences()
        return iter(lambda: list(islice(sentences, _BLOCK)), [])

    def as_one_text(self) -> str:
        """For `say`."""
        if self._kind not in ("lines", "table"):
            return as_one_text(paragraph for paragraph, _ in self._paragraphs(apart=False))
        sentences = [sentence for block in self.blocks() for sentence in block]
        for sentence in (sentence for sentence in sentences if sentence.problem):
            raise InputError(f"{sentence.place}: error: {sentence.problem}")
        return " ".join(sentence.text for sentence in sentences)

    def _open_table(self, columns: Sequence[str]) -> SentenceTable:
        from rulsys.formats.sentence_tables import SentenceTable
        from rulsys.language.spreadsheets import spreadsheet_text
        from rulsys.language.tables import Table

        data = self._reader.packed()
        text = data and spreadsheet_text(data, self._reader.name, lambda message: self._note(1, message))
        self._is_spreadsheet = text is not None
        lines = self._lines_of_table() if text is None else str(text).split("\n")
        return SentenceTable(
            Table(lines, self._rules.program.headings if self._rules else {}, self._note, prose=True), columns
        )

    def _lines_of_table(self) -> Iterator[str]:
        """A line that cannot be read is empty here, and is given as a problem in its place."""
        for block in self._reader.blocks():
            self._unread.update(block.problems)
            yield from block.lines

    def _rows(self, table: SentenceTable, ids_name_files: bool) -> Iterator[Sentence]:
        name, count = self._reader.name, 0
        with closing(SeenIds()) as seen:
            for entry in chain(table.entries(), [None]):
                for line in [line for line in self._unread if entry is None or line < entry.line]:
                    count += 1
                    yield Sentence(f"{count:04}", "", name, line, table.has_ids, self._unread.pop(line))
                if entry:
                    count += 1
                    id = entry.id or f"{count:04}"
                    problem = entry.problem or claim(seen, id, entry.line, ids_name_files)
                    if self._is_spreadsheet and _STORED_NUMBER.fullmatch(entry.text):
                        advice = "if the sheet shows something else, store it as text"
                        self._note(entry.line, f"this cell is read as '{entry.text}'; {advice}")
                    if self._is_spreadsheet and not entry.text and problem:
                        problem += ", or only an error or a formula without a saved value"
                    yield Sentence(
                        id, with_entities_read(entry.text), name, entry.line, bool(entry.id), problem, entry.further
                    )

    def _paragraphs(self, *, apart: bool = True) -> Iterable[tuple[Paragraph, bool]]:
        """Each with whether it is known to be one sentence."""
        reader = self._reader
        if self._kind == "prose":
            if data := reader.packed():
                from rulsys.formats.docx import docx_paragraphs

                found = docx_paragraphs(data, reader.name, self._note)
            else:
                reader.shows_hyphens = True
                found = paragraphs(reader.lines(), self._rules.program.words_after_hyphen if self._rules else ())
            return ((paragraph._replace(text=with_entities_read(paragraph.text)), False) for paragraph in found)
        reader.trust_declared_encoding()
        text = "\n".join(reader.lines())
        if self._kind == "ssml":
            from rulsys.formats.ssml import ssml_paragraphs

            return ssml_paragraphs(text, reader.name, self._note, apart=apart)
        from rulsys.formats.markup import html_paragraphs, markdown_paragraphs

        return (
            (paragraph, False)
            for paragraph in (html_paragraphs if self._kind == "html" else markdown_paragraphs)(text, self._note)
        )

    def _sentences(self) -> Iterator[Sentence]:
        from rulsys.engine.sentence_ends import OUTPUT, sentences_of

        if self._rules is None:
            raise InputError("rulsys: error: it takes a rule set to cut this file into sentences")
        count = 0
        for (line, text), is_sentence in self._paragraphs():
            if not count and OUTPUT not in self._rules.program.picked:
                assumed = "a sentence is taken to end at . ? or ! before a capital"
                self._note(line, f"these rules have no line 'output sentences', so {assumed}")
            for sentence in [text] if is_sentence else sentences_of(self._rules.runner, text):
                count += 1
                yield Sentence(f"{count:04}", sentence, self._reader.name, line)
