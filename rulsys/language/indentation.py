"""Cuts a generator's grammar file into lines of tokens, nested by their indentation."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rulsys.language.errors import Location, Problems, SourceFile
from rulsys.language.limits import MOST_NESTING

_TOKEN = re.compile(r'(?P<comment>//.*)|(?:"[^"]*"|[^\s"])+|(?P<lone_quote>")')
# A test has JSON and stress marks in it, so each of its lines is one token.
_TEST = re.compile(r"\s*test(?!\S)")
_TEST_TOKEN = re.compile(r"(?P<comment>//.*)|^\s*?test(?!\S)|\S.*?(?=\s+//|\s*$)|(?P<lone_quote>(?!))")


class Token(NamedTuple):
    text: str
    location: Location


class Line(NamedTuple):
    tokens: list[Token]
    below: list["Line"]

    def joined(self) -> list[Token]:
        """Its tokens and those of the lines that continue it."""
        return [*self.tokens, *(token for line in self.below for token in line.joined())]

    def walk(self, depth: int = 0) -> Iterator[tuple[int, list[Token]]]:
        yield depth, self.tokens
        for line in self.below:
            yield from line.walk(depth + 1)


def read_lines(file: SourceFile, problems: Problems) -> list[Line]:
    return nested(_indented(file, problems), problems)


def _indented(file: SourceFile, problems: Problems) -> Iterator[tuple[int, list[Token]]]:
    top, is_test = None, False
    for number, text in enumerate(file.text.split("\n"), 1):
        if not text.strip() or text.lstrip().startswith("//"):
            continue
        indent = len(text[: len(text) - len(text.lstrip())].expandtabs())
        if top is None or indent <= top:
            top, is_test = indent, bool(_TEST.match(text))
        tokens = []
        for found in (_TEST_TOKEN if is_test else _TOKEN).finditer(text):
            location = Location(file, number, found.end() - len(found[0].lstrip()) + 1)
            if found["lone_quote"]:
                problems.add(location, "this quote is never closed")
            elif not found["comment"]:
                tokens.append(Token(found[0].strip() if is_test else found[0].replace('"', ""), location))
        if tokens:
            yield indent, tokens


def nested(lines: Iterable[tuple[int, list[Token]]], problems: Problems) -> list[Line]:
    """Each line comes with its indent."""
    top: list[Line] = []
    open_lines: list[tuple[int, Line]] = []
    for indent, tokens in lines:
        while open_lines and open_lines[-1][0] >= indent:
            open_lines.pop()
        if len(open_lines) >= MOST_NESTING:
            problems.add(tokens[0].location, f"lines are nested more than {MOST_NESTING} levels deep")
            continue
        line = Line(tokens, [])
        (open_lines[-1][1].below if open_lines else top).append(line)
        open_lines.append((indent, line))
    return top
