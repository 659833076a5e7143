"""Reads a table as people save it: any separator, a title, a heading, empty rows and cells.

Cells keep their places, and whatever has to be guessed is said.
"""

import csv
import re
import unicodedata
from collections import Counter, deque
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import NamedTuple

from rulsys.language.errors import InputError

# Hears a line's number, and what was guessed there.
Note = Callable[[int, str], None]
# A rule set's own words for each role that a column can have.
Headings = Mapping[str, Sequence[str]]

ENGLISH_HEADINGS: Headings = {
    "id": ("id", "no", "nr", "#", "number", "name", "file", "filename", "key", "code", "label"),
    "text": ("text", "texts", "sentence", "sentences", "utterance", "stimulus", "stimuli", "prompt", "transcript"),
    "word": ("word", "words", "spelling", "orthography", "grapheme", "graphemes", "headword", "lemma", "form"),
    "pronunciation": (
        "ipa",
        "pronunciation",
        "pronunciations",
        "transcription",
        "respelling",
        "phones",
        "phonemes",
        "phonetic",
        "sampa",
        "xsampa",
    ),
}
_SEPARATORS = "\t;,|"
_SAMPLE_LINES = 200
_MOST_TITLE_ROWS = 10
_MOST_LINES_A_CELL = 50
_LONGEST_HEADING = 3


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


class Table:
    """`sample` has the first rows. A table of `prose` may have commas that separate nothing."""

    def __init__(self, lines: Iterable[str], own: Headings, note: Note, *, prose: bool = False) -> None:
        self.note = note
        self._known = {role: {*words, *map(_plain, own.get(role, ()))} for role, words in ENGLISH_HEADINGS.items()}
        numbered = ((n, line) for n, line in enumerate(lines, 1) if not line.lstrip('" ').startswith("//"))
        head = list(islice(numbered, _SAMPLE_LINES))
        if head and (stated := re.fullmatch(r'"?sep=(.)"?\W*', head[0][1])):
            self.separator, head = stated[1], head[1:]
        else:
            self.separator = self._likeliest_separator([line for _, line in head if line.strip()], prose)
        widths = Counter(len(cells) for _, line in head if line.strip() and (cells := _strictly(line, self.separator)))
        self._usual_width = widths.most_common(1)[0][0] if widths else None
        self._rows = (row for row in self._records(chain(head, numbered)) if row.filled)
        self.sample = list(islice(self._rows, _SAMPLE_LINES))
        self.heading: Row | None = None

    def rows(self) -> Iterator[Row]:
        return chain(self.sample, self._rows)

    @property
    def width(self) -> int:
        """Up to the last column that has anything in it."""
        rows = [*self.sample, *filter(None, [self.heading])]
        return max((column + 1 for row in rows for column, cell in enumerate(row.cells) if cell), default=0)

    def column(self, number: int) -> list[str]:
        """The filled cells of the sample."""
        return [cell for row in self.sample if (cell := row.cell(number))]

    def has_role(self, cell: str, role: str, *, exactly: bool = False) -> bool:
        """A heading may say more than the word, as "IPA (broad)" and "Sentence ID" do."""
        words = re.findall(r"[^\W\d_]+|#", _plain(cell))
        if _plain(cell).rstrip(".:") in self._known[role]:
            return True
        is_label = len(words) <= _LONGEST_HEADING and not re.search(r"[.?!]$", cell)
        return not exactly and is_label and not self._known[role].isdisjoint(words)

    def headed(self, role: str, but: Collection[int | None] = ()) -> list[int]:
        """The columns whose headings name this role, the plainest first."""
        cells = list(enumerate(self.heading.cells if self.heading else ()))
        found = (n for exactly in (True, False) for n, cell in cells if self.has_role(cell, role, exactly=exactly))
        return [column for column in dict.fromkeys(found) if column not in but]

    def take_heading(self, is_heading: Callable[[Row], bool]) -> bool:
        """Looks among the first rows. What stands above it is a title, and has fewer cells."""
        for place, row in enumerate(self.sample[:_MOST_TITLE_ROWS]):
            if is_heading(row) and all(len(title.filled) < max(2, len(row.filled)) for title in self.sample[:place]):
                self.drop_titles(place)
                self.heading = self.sample.pop(0)
                return True
        return False

    def drop_titles(self, count: int) -> None:
        for row in self.sample[:count]:
            self.note(row.line, f"'{' '.join(row.filled)}' is taken for a title, and left out")
        del self.sample[:count]

    def named(self, choice: str) -> int:
        """The column that --column means: by its heading, its number or its letter."""
        names = [cell.casefold() for cell in self.heading.cells] if self.heading else []
        if choice.casefold() in names:
            return names.index(choice.casefold())
        place = (
            int(choice)
            if choice.isdecimal()
            else ord(choice.upper()) - ord("A") + 1
            if re.fullmatch("[A-Za-z]", choice)
            else 0
        )
        if not 0 < place <= self.width:
            headings = f"{', '.join(self.heading.filled)}, or " if self.heading else ""
            raise InputError(f"rulsys: error: --column {choice}: give {headings}a number from 1 to {self.width}")
        return place - 1

    def describe(self, column: int) -> str:
        name = self.heading.cell(column) if self.heading else ""
        return f"column {column + 1}" + f" ('{name}')" * bool(name)

    def _likeliest_separator(self, lines: list[str], prose: bool) -> str:
        """Empty for a single column."""
        scores = {}
        for separator in _SEPARATORS:
            rows = [_cells(line, separator) for line in lines]
            split = [cells for cells in rows if len(cells) > 1]
            is_headed = any(
                self.has_role(c, role, exactly=True) for cells in split[:3] for c in cells for role in self._known
            )
            # In a sentence, a comma has a space after it. An id would have no space in it, and mostly a digit.
            is_spaced = 2 * sum(line.count(f"{separator} ") for line in lines) > sum(
                line.count(separator) for line in lines
            )
            has_ids = all(re.fullmatch(r"\S*\d\S*", cells[0]) for cells in split)
            is_rare = 2 * len(split) < len(rows) or (is_spaced and not has_ids)
            # At the end of a line it may be punctuation, as it is wherever some lines lack it.
            is_rare |= len(split) < len(rows) and 2 * sum(not cells[-1] and len(cells) == 2 for cells in split) >= len(
                split
            )
            if split and (separator == "\t" or is_headed or not (prose and is_rare)):
                evenness = Counter(map(len, split)).most_common(1)[0][1]
                scores[separator] = (len(split) + len(rows) * is_headed, separator == "\t", not is_spaced, evenness)
        return max(scores, key=scores.__getitem__, default="")

    def _records(self, lines: Iterator[tuple[int, str]]) -> Iterator[Row]:
        """A quoted cell may run over several lines, but a stray quote must not swallow the rows below it."""
        ahead: deque[tuple[int, str]] = deque()
        while first := (ahead.popleft() if ahead else next(lines, None)):
            number, line = first
            cells = _strictly(line, self.separator)
            if cells is None and line.count('"') % 2:
                ahead.extend(islice(lines, _MOST_LINES_A_CELL - len(ahead)))
                closing = next((n for n, (_, later) in enumerate(ahead, 1) if later.count('"') % 2), 0)
                cells = _strictly("\n".join([line, *(later for _, later in islice(ahead, closing))]), self.separator)
                cells = cells if cells and self._usual_width in (None, len(cells)) else None
                if (
                    cells
                    and self.separator
                    and any("\n" in c and self.separator in c.partition("\n")[2] for c in cells)
                ):
                    self.note(number, f"the quotes make one row of lines {number} to {ahead[closing - 1][0]}")
                for _ in range(closing if cells else 0):
                    ahead.popleft()
            yield Row(number, [" ".join(cell.split()) for cell in cells or _cells(line, self.separator)])


def _plain(heading: str) -> str:
    """Capitals may go without their accents."""
    return "".join(char for char in unicodedata.normalize("NFD", heading.casefold()) if not unicodedata.combining(char))


def _strictly(record: str, separator: str) -> list[str] | None:
    """None if its quotes are not those of CSV."""
    if '"' not in record:
        return record.split(separator) if separator else [record]
    try:
        return next(csv.reader([record], delimiter=separator or "\t", skipinitialspace=True, strict=True))
    except csv.Error:
        return None


def _cells(line: str, separator: str) -> list[str]:
    cells = _strictly(line, separator) or line.split(separator or "\t")
    return [cell.strip() for cell in cells]


def column_choices(choices: Sequence[str], roles: Sequence[str]) -> dict[str, str]:
    """The values of --column by role. One that names no role is for the first."""
    found = {}
    for choice in choices:
        role, equals, name = choice.partition("=")
        if equals and role not in roles:
            raise InputError(f"rulsys: error: --column {choice}: before the = stands {' or '.join(roles)}")
        found[role if equals else roles[0]] = name if equals else choice
    return found
