"""JSON whose values remember their place in the file, which the standard library's reader forgets."""

from __future__ import annotations

import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from rulsys.language.errors import Location, RuleError, SourceFile, error_at
from rulsys.language.hints import describe_text
from rulsys.language.source import clean

_SPACE = re.compile(r"(?:\s+|//.*)*")
_STRING = re.compile(r'"(?:[^"\\\n]|\\.)*+"')
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]{1,3})?")
_CONSTANTS = {"true": True, "false": False, "null": None}


class Value(NamedTuple):
    content: str | bool | Decimal | list[Value] | Members | None
    location: Location


class Member(NamedTuple):
    key: str
    location: Location
    value: Value


class Members(NamedTuple):
    """An object. A repeated key is kept, for the caller to judge."""

    pairs: list[Member]


def read_values(file: SourceFile, *, deepest: int, too_deep: str) -> Iterator[Value | RuleError]:
    """The members of a top-level list, or the values that follow each other, as in JSON Lines.

    A syntax error is yielded in its value's place. Reading goes on at the next line that opens an object no
    further in than the faulty one.
    """
    return _Reader(file, deepest, too_deep).top_level()


def on_one_line(value: Value) -> str:
    match value.content:
        case Members(pairs):
            members = (f"{json.dumps(key, ensure_ascii=False)}: {on_one_line(inner)}" for key, _, inner in pairs)
            return f"{{{', '.join(members)}}}"
        case list(items):
            return f"[{', '.join(map(on_one_line, items))}]"
        case Decimal():
            return f"{value.content:f}"
    return json.dumps(value.content, ensure_ascii=False)


class _Reader:
    def __init__(self, file: SourceFile, deepest: int, too_deep: str) -> None:
        self._file = file
        self._text = file.text
        self._deepest = deepest
        self._too_deep = too_deep
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", file.text))]
        self._at = 0

    def top_level(self) -> Iterator[Value | RuleError]:
        open_list = None
        while self._peek():
            start = self._here()
            if open_list is None and self._take("["):
                open_list = start
            elif open_list is not None and self._take("]"):
                open_list = None
            else:
                try:
                    yield self._value(1)
                    self._take(",")
                except RuleError as error:
                    yield error
                    if not self._resume_after(start):
                        return
        if open_list is not None:
            yield error_at(open_list, "this list is never closed")

    def _resume_after(self, start: Location) -> bool:
        opening = re.compile(rf"\n[ \t]{{0,{start.column - 1}}}(?=\{{)")
        found = opening.search(self._text, self._line_starts[start.line - 1])
        self._at = found.end() if found else len(self._text)
        return found is not None

    def _value(self, depth: int) -> Value:
        first = self._peek()
        location = self._here()
        if first in ("{", "[") and depth > self._deepest:
            raise error_at(location, self._too_deep)
        if self._take("{"):
            return Value(Members([self._member(depth) for _ in self._items("}")]), location)
        if self._take("["):
            return Value([self._value(depth + 1) for _ in self._items("]")], location)
        if first == '"':
            return Value(self._string(), location)
        if found := _NUMBER.match(self._text, self._at):
            self._at = found.end()
            return Value(Decimal(found[0]), location)
        for spelling, constant in _CONSTANTS.items():
            if self._take(spelling):
                return Value(constant, location)
        raise self._expected("a text in straight double quotes, a number, true, false, { or [")

    def _items(self, closing: str) -> Iterator[None]:
        """Stops before each item, which the caller reads. A comma may follow the last."""
        while not self._take(closing):
            yield
            if not self._take(",") and self._peek() != closing:
                raise self._expected(f"a comma or {closing}")

    def _member(self, depth: int) -> Member:
        if self._peek() != '"':
            raise self._expected("a key in straight double quotes")
        location = self._here()
        key = self._string()
        if not self._take(":"):
            raise self._expected("a colon")
        return Member(key, location, self._value(depth + 1))

    def _string(self) -> str:
        found = _STRING.match(self._text, self._at)
        if not found:
            raise error_at(self._here(), "this quote is not closed on its line")
        try:
            text = json.loads(found[0], strict=False)
            text.encode()
        except ValueError:
            raise error_at(self._here(), "this text has a backslash escape that stands for no character") from None
        self._at = found.end()
        return clean(text)

    def _peek(self) -> str:
        if found := _SPACE.match(self._text, self._at):
            self._at = found.end()
        return self._text[self._at : self._at + 1]

    def _take(self, expected: str) -> bool:
        self._peek()
        there = self._text.startswith(expected, self._at)
        self._at += len(expected) * there
        return there

    def _here(self) -> Location:
        line = bisect_right(self._line_starts, self._at)
        return Location(self._file, line, self._at - self._line_starts[line - 1] + 1)

    def _expected(self, what: str) -> RuleError:
        found = self._peek()
        if not found:
            self._at = len(self._text.rstrip())
        shown = "the end of the file" if not found else f"'{found}'" if "!" <= found <= "~" else describe_text(found)
        return error_at(self._here(), f"expected {what}, not {shown}")
