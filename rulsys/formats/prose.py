"""Turns wrapped lines into paragraphs, and paragraphs into sentences."""

import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from rulsys.engine.marks import OPENING, mark

_BULLET = re.compile(r"\s*[-*•–‣▪]\s+")
_BROKEN_WORD = re.compile(r"[^\W_][-‐]$")
_UNDERLINE = re.compile(r"\s*(?:[-=_*~]\s*){3,}")
_CLOSED = re.compile(r"[.,;:?!…·–-]\W*$")
# A first line is a heading only if it is this much shorter than the others.
_HEADING_SHARE = 0.6
_NARROWEST_PAGE = 40


class Paragraph(NamedTuple):
    """Or a heading, an item of a list, or a cell."""

    line: int
    text: str


def paragraphs(lines: Iterable[str], words_after_hyphen: Collection[str]) -> Iterator[Paragraph]:
    block: list[tuple[int, str]] = []
    for number, line in enumerate(lines, 1):
        is_empty = not line.strip() or bool(_UNDERLINE.fullmatch(line))
        # A dash may open a line in the middle of a sentence.
        bullet = _BULLET.match(line) if not line.lstrip().startswith("–") or not block else None
        if is_empty or bullet or line.startswith("\f"):
            yield from _unwrapped(block, words_after_hyphen)
            block = []
        if not is_empty:
            block.append((number, " ".join(line[bullet.end() if bullet else 0 :].split())))
    yield from _unwrapped(block, words_after_hyphen)


def _unwrapped(block: list[tuple[int, str]], words_after_hyphen: Collection[str]) -> Iterator[Paragraph]:
    block = [(number, line) for number, line in block if line]
    if len(block) > 1 and _is_heading([line for _, line in block]):
        yield Paragraph(*block.pop(0))
    parts: list[str] = []
    for _, line in block:
        if not (parts and _BROKEN_WORD.search(parts[-1])):
            parts += [" "] * bool(parts)
        elif line.split()[0].casefold() in words_after_hyphen:
            parts.append(" ")
        elif parts[-1][-2].isalpha() and (
            line[0].islower() or (parts[-1].split()[-1].isupper() and line.split()[0].isupper())
        ):
            parts[-1] = parts[-1][:-1]
        parts.append(line)
    if block:
        yield Paragraph(block[0][0], "".join(parts))


def _is_heading(lines: list[str]) -> bool:
    first, width = lines[0], max(map(len, lines))
    is_short = width >= _NARROWEST_PAGE and len(first) + 1 + len(lines[1].split()[0]) < _HEADING_SHARE * width
    # A sentence that is cut short often ends in a small word.
    ends_well = len(first.split()) <= 2 or len(first.split()[-1]) > 3 or not first.split()[-1].islower()
    return is_short and ends_well and not (_CLOSED.search(first) or first[0].islower() or lines[1][0].islower())


def as_one_text(found: Iterable[Paragraph]) -> str:
    """A heading gets a full stop, so that it does not run into what follows, and no mark outlasts its paragraph."""
    texts = [paragraph.text for paragraph in found]
    closed = (text + "." * (not _CLOSED.search(text)) for text in texts[:-1])
    return " ".join([*(text + mark({}) * (OPENING in text) for text in closed), *texts[-1:]])


def with_entities_read(text: str) -> str:
    """Only those that are written in full: `&amp;`, `&#233;`. So `R&D` and `&copy=1` stay."""
    if "&" not in text:
        return text
    import html
    from html.entities import html5

    from rulsys.language.source import clean

    def read(found: re.Match[str]) -> str:
        return html.unescape(found[0]) if found[1][0] == "#" or found[1] in html5 else found[0]

    return clean(re.sub(r"&(#\d{1,7};|#[xX][0-9a-fA-F]{1,6};|[A-Za-z]\w{1,31};)", read, text))
