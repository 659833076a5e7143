"""The names in a generator's `.gram` file, its outline, and what may be typed in it."""

import re
from collections.abc import Iterator
from pathlib import Path

from rulsys.language.errors import Problems, SourceFile
from rulsys.language.indentation import Line, Token, read_lines
from rulsys.lsp.text import Span

SPACE = "grammar"
STATEMENTS = (
    "category",
    "feature",
    "flag",
    "read",
    "words",
    "rule",
    "table",
    "link",
    "add",
    "refuse",
    "order",
    "notation",
    "test",
)
SLOTS = ("node", "say", "write", "place", "drop")
_DECLARING = ("category", "feature", "flag", "rule", "table", "link")
_KEYWORDS = {*SLOTS, "if", "or", "otherwise", "with", "of", "by", "as", "also", "new", "first", "daughter"}
# A path in braces, or one that opens a token.
_PATH = re.compile(r"\{([\w.]+)\}|^!?([\w.]+)(?=!?=|$)")


def statements(path: Path, cleaned: str) -> list[Line]:
    return read_lines(SourceFile(str(path), cleaned), Problems())


def names(path: Path, cleaned: str) -> Iterator[tuple[Span, str, str]]:
    """Each word that may be a name, with the keyword that declares it there, if one does."""
    for line in statements(path, cleaned):
        keyword = line.tokens[0].text
        tokens = line.tokens if keyword in ("words", "feature") else line.joined()
        for place, token in enumerate(tokens[1:] if keyword != "test" else ()):
            is_text = tokens[place].text in ("->", "=", "say", "write") and keyword != "link"
            if not place or token.text not in _KEYWORDS:
                declares = keyword if not place and keyword in _DECLARING else ""
                yield from ((span, name, declares) for span, name in _in_token(token, is_text))


def _in_token(token: Token, is_text: bool) -> Iterator[tuple[Span, str]]:
    file, line, column = token.location
    written = re.match(r'(?:"[^"]*"|[^\s"])*', file.line(line)[column - 1 :])
    for path in _PATH.finditer(written[0] if written else ""):
        group = 1 if path[1] else 2
        for name in re.finditer(r"[^\W\d]\w*", path[group]) if group == 1 or not is_text else ():
            start = column - 1 + path.start(group)
            yield Span(line - 1, start + name.start(), start + name.end()), name[0]
