"""A file's text as the editor has it and as the compiler sees it, and the way between their columns."""

import re
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from lsprotocol import types

from rulsys.language.source import clean
from rulsys.language.tokens import QUOTED

_COMMENT = re.compile(rf"({QUOTED})|//.*")
_CODE_UNIT_BYTES = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Span(NamedTuple):
    """Part of a line of the cleaned text. Unlike in a Location, lines and columns count from 0."""

    line: int
    start: int
    end: int


def without_comment(line: str) -> str:
    return _COMMENT.sub(lambda found: found[1] or "", line) if "//" in line else line


class Text:
    def __init__(self, raw: str, encoding: str = "utf-16") -> None:
        """`encoding` is the one in whose code units the editor counts columns."""
        self._raw_lines = re.split(r"\r\n|\r|\n", raw)
        self._codec, self._unit = _CODE_UNIT_BYTES[encoding]

    @cached_property
    def lines(self) -> list[str]:
        return [clean(line) for line in self._raw_lines]

    @cached_property
    def cleaned(self) -> str:
        return "\n".join(self.lines)

    def code(self, line: int) -> str:
        """A cleaned line up to its comment; empty if there is no such line."""
        return without_comment(self.lines[line]).rstrip() if 0 <= line < len(self.lines) else ""

    def statement(self, line: int) -> Span:
        code = self.code(line)
        return Span(line, len(code) - len(code.lstrip()), len(code))

    def place(self, position: types.Position) -> tuple[int, int]:
        """The line and cleaned column of a cursor."""
        line = min(position.line, len(self._raw_lines) - 1)
        raw = self._raw_lines[line]
        return line, len(clean(raw[: bisect_right(list(accumulate(map(self._width, raw))), position.character)]))

    def position(self, line: int, column: int) -> types.Position:
        line = min(line, len(self._raw_lines) - 1)
        raw = self._raw_lines[line]
        if raw != self.lines[line]:
            # The longest start of the line that cleans to so many characters, so that accents stay with their letter.
            column = bisect_right(range(len(raw) + 1), column, key=lambda size: len(clean(raw[:size]))) - 1
        return types.Position(line, self._width(raw[:column]))

    def range(self, span: Span) -> types.Range:
        return types.Range(self.position(span.line, span.start), self.position(span.line, span.end))

    def _width(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit
