"""Cuts a grammar file into lines of tokens, nested by their indentation."""

from __future__ import annotations

import re
from typing import NamedTuple

from rulsys.concept.conditions import Token
from rulsys.language.errors import Location, Problems, SourceFile

MOST_LEVELS = 50

_TOKEN = re.compile(r'(?P<comment>//.*)|(?:"[^"]*"|[^\s"])+|(?P<lone_quote>")')


class Line(NamedTuple):
    tokens: list[Token]
    below: list[Line]

    def joined(self) -> list[Token]:
        """Its tokens and those of the lines that continue it."""
        return [*self.tokens, *(token for line in self.below for token in line.joined())]


def read_outline(file: SourceFile, problems: Problems) -> list[Line]:
    top: list[Line] = []
    open_lines: list[tuple[int, Line]] = []
    for number, text in enumerate(file.text.split("\n"), 1):
        tokens = []
        for found in _TOKEN.finditer(text):
            location = Location(file, number, found.start() + 1)
            if found["lone_quote"]:
                problems.add(location, "this quote is never closed")
            elif not found["comment"]:
                tokens.append(Token(found[0].replace('"', ""), location))
        if not tokens:
            continue
        indent = len(text[: tokens[0].location.column - 1].expandtabs())
        while open_lines and open_lines[-1][0] >= indent:
            open_lines.pop()
        if len(open_lines) >= MOST_LEVELS:
            problems.add(tokens[0].location, f"lines are nested more than {MOST_LEVELS} levels deep")
            continue
        line = Line(tokens, [])
        (open_lines[-1][1].below if open_lines else top).append(line)
        open_lines.append((indent, line))
    return top
