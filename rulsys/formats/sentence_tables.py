"""A table as a sentence set: which column has the text, which the id, and what else each row says."""

import re
from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import NamedTuple

from rulsys.language.tables import Row, Table, column_choices

_ENDS_SENTENCE = re.compile(r"[.?!…;]\W*$")


class Entry(NamedTuple):
    line: int
    id: str
    text: str
    further: tuple[tuple[str, str], ...]
    problem: str | None


class SentenceTable:
    """`further` names the columns that are neither text nor id."""

    def __init__(self, table: Table, columns: Sequence[str]) -> None:
        self._table = table
        chosen = column_choices(columns, ("text", "id"))
        self._take_heading(
            [choice.casefold() for choice in chosen.values() if len(choice) > 1 and not choice.isdecimal()]
        )
        named = {role: table.named(choice) for role, choice in chosen.items()}
        self._width = self._even_width()
        ids = (
            [named["id"]]
            if "id" in named
            else [c for c in table.headed("id", [named.get("text")]) if self._are_ids(c, loosely=True)]
        )
        texts = [named["text"]] if "text" in named else table.headed("text", ids[:1])
        texts = texts or table.headed("word", ids[:1])
        self._text = texts[0] if texts else self._likeliest_text(ids[:1])
        others = [column for column in range(self._width) if column != self._text and table.column(column)]
        self._id = ids[0] if ids else next((column for column in others[:1] if self._are_ids(column)), None)
        is_usual = not table.heading and self._width == 2 and self._text == 1
        self._id = 0 if is_usual and others and self._id is None and table.separator == "\t" else self._id
        if table.heading and not (texts or others):
            table.note(table.heading.line, f"the text is taken from {table.describe(self._text)}")
        if table.sample and others and not (is_usual and self._id == 0) and not (texts and (ids or self._id is None)):
            id = "rows are counted" if self._id is None else f"the id from {table.describe(self._id)}"
            table.note(
                table.sample[0].line,
                f"the text is taken from {table.describe(self._text)}, and {id}; --column chooses another",
            )
        # An id that was only guessed may be a column that the user counts on, such as `item`.
        has_name = [bool(table.heading and table.heading.cell(column)) for column in range(self._width)]
        kept = [c for c in range(self._width) if c != self._text and (c != self._id or (has_name[c] and not ids))]
        self._further = {
            c: table.heading.cell(c) if table.heading and has_name[c] else f"column{c + 1}"
            for c in kept
            if has_name[c] or c in others
        }
        for column, name in self._further.items():
            self._further[column] += f"_{column + 1}" * (list(self._further.values()).count(name) > 1)
        self.has_ids = self._id is not None
        self.further = list(self._further.values())

    def _take_heading(self, chosen: list[str]) -> None:
        table = self._table

        def is_known(row: Row) -> bool:
            if any(cell.casefold() in chosen for cell in row.cells):
                return True
            # "Sentence set 3" is a title, and "s1, Text one" a row.
            is_plain = len(row.filled) > 1 and not any(re.search(r"\d", cell) for cell in row.cells)
            if len(row.filled) == 1 and any(len(other.filled) > 1 for other in table.sample if other.line > row.line):
                return False
            roles = ("text", "id") if len(row.filled) > 1 else ("text",)
            has_sentence = any(_ENDS_SENTENCE.search(cell) and " " in cell for cell in row.cells)
            return not has_sentence and any(
                table.has_role(c, role, exactly=not is_plain or role == "id") for c in row.filled for role in roles
            )

        def names_words(row: Row) -> bool:
            """Only at the top, as a list of words may well have the word "word"."""
            is_first = row is next((other for other in table.sample if len(other.filled) >= len(row.filled)), None)
            is_label = not any(re.search(r"\d|[.?!]$", cell) for cell in row.filled)
            return is_first and is_label and any(table.has_role(cell, "word", exactly=True) for cell in row.filled)

        def looks_so(row: Row) -> bool:
            """Labels, above a column of sentences or of numbered ids."""
            below = [other for other in table.sample if other.line > row.line]
            if (
                not below
                or len(row.filled) < min(2, table.width)
                or any(re.search(r"\d|[.?!;…]$|\s.*\s", cell) for cell in row.filled)
            ):
                return False
            shapes = (_ENDS_SENTENCE, re.compile(r"\d"))
            return any(
                all(shape.search(other.cell(c)) for other in below)
                for c in range(len(row.cells))
                if row.cell(c)
                for shape in shapes
            )

        if table.take_heading(is_known):
            return
        if (table.take_heading(names_words) or table.take_heading(looks_so)) and table.heading:
            table.note(table.heading.line, f"'{' '.join(table.heading.filled)}' is taken for a heading, and left out")
        elif 2 * sum(len(row.filled) > 1 for row in table.sample) >= len(table.sample):
            titles = (
                len(row.filled) == 1 and not _ENDS_SENTENCE.search(row.filled[0]) and " " in row.filled[0]
                for row in table.sample
            )
            table.drop_titles(next((place for place, is_title in enumerate(titles) if not is_title), 0))

    def _even_width(self) -> int:
        """A comma that was not quoted makes a row too long; such cells are no column."""
        table = self._table
        if table.separator in ("\t", ""):
            return table.width
        if table.heading:
            return len(table.heading.cells)
        split = (len(row.cells) for row in table.sample if len(row.cells) > 1)
        return max(1, min([table.width, *split]))

    def _likeliest_text(self, ids: list[int]) -> int:
        def wordiness(column: int) -> float:
            cells = self._table.column(column)
            signs = (
                sum(map(str.isalpha, c)) + 5 * c.count(" ") + 10 * bool(_ENDS_SENTENCE.search(c)) - 5 * c.count("_")
                for c in cells
            )
            return (fmean(signs) + 0.1) * (len(cells) / len(self._table.sample)) if cells else -1

        columns = [column for column in range(self._width) if column not in ids] or [0]
        # Of two columns, the second is the text unless the first is clearly more like it.
        return max(columns, key=lambda column: wordiness(column) * (3 if self._width == 2 and column else 1))

    def _are_ids(self, column: int, *, loosely: bool = False) -> bool:
        """A column that is headed "id" is one even with a repeat in it, which is then an error."""
        table = self._table
        if loosely and table.heading and table.heading.cell(column).casefold() == "id":
            return True
        cells = table.column(column)
        is_distinct = len(set(cells)) == len(cells)
        return is_distinct and (loosely or not any(re.search(r"[\s/\\]", cell) for cell in cells))

    def entries(self) -> Iterator[Entry]:
        table = self._table
        # In one column with nothing beside it, a separator at the end of a line is punctuation.
        is_bare = self._width == 1 and table.separator == ";"
        for row in table.rows():
            if is_bare and len(row.cells) == 2 and not (row.cells[1] or _ENDS_SENTENCE.search(row.cells[0])):
                row = Row(row.line, [row.cells[0] + table.separator])
            if table.heading and len(row.filled) > 1 and row.filled == table.heading.filled:
                table.note(row.line, "the heading stands here again, and is left out")
                continue
            id, text, problem = row.cell(self._id), row.cell(self._text), None
            if any(row.cells[self._width :]) and table.separator != "\t":
                if self._text == self._width - 1:
                    text = f"{table.separator} ".join(filter(None, row.cells[self._text :]))
                    table.note(row.line, f"this row has more cells than columns, so they are joined: {text}")
                else:
                    problem = f"this row has more cells than columns; put a text with '{table.separator}' in quotes"
            if len(row.cells) == 1 and self._id == 0 and not table.heading and (" " in id or _ENDS_SENTENCE.search(id)):
                id, text = "", id
            problem = problem or (None if text else f"this row has no text in {table.describe(self._text)}")
            yield Entry(row.line, id, text, tuple((name, row.cell(c)) for c, name in self._further.items()), problem)
