"""The statements of a Lexurgy file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rulsys.importing.lexurgy.elements import Element
from rulsys.language.errors import Location


class Place(NamedTuple):
    """Where a line stands, with the comments above it and the one at its end."""

    at: Location
    comments: tuple[str, ...] = ()
    remark: str = ""


class Feature(NamedTuple):
    """The `values` of a binary feature are plus and minus, and a univalent one has only plus."""

    name: str
    values: tuple[str, ...]
    absent_name: str
    of_syllables: bool


@dataclass
class Statement:
    place: Place


@dataclass
class Features(Statement):
    features: list[Feature]


@dataclass
class Symbols(Statement):
    spellings: list[str]
    matrix: tuple[str, ...] | None


@dataclass
class DiacriticLine(Statement):
    sign: str
    matrix: tuple[str, ...]
    modifiers: set[str]


@dataclass
class Definition(Statement):
    name: str
    body: Element
    is_class: bool


@dataclass
class Expression(Statement):
    """The environment is part of `target`. A syllable's pattern may have no result."""

    target: Element
    result: Element | None


@dataclass
class Use(Statement):
    """`:name`."""

    name: str


@dataclass
class Keyword(Statement):
    """`unchanged`, `off`, `explicit` or `clear`."""

    word: str


@dataclass
class Block(Statement):
    """`joint` is `then` or `else` if the parts are blocks; without one, they apply simultaneously."""

    parts: list[Statement]
    joint: str = ""
    mode: str = ""
    filter: Element | None = None

    def lines(self) -> Iterator[Statement]:
        """Its expressions, references and keywords, however deep."""
        for part in self.parts:
            yield from part.lines() if isinstance(part, Block) else (part,)


@dataclass
class Rule(Statement):
    """`role` is `defer`, `cleanup`, `literal` or nothing."""

    name: str
    role: str
    block: Block

    @property
    def kind(self) -> str:
        """`deromanizer`, `romanizer`, `stage` for an intermediate romanizer, `syllables` or `change`."""
        name = self.name[0].lower() + self.name[1:]
        if name in ("deromanizer", "romanizer", "syllables"):
            return name
        return "stage" if name.startswith("romanizer-") else "change"

    @property
    def keyword(self) -> str:
        """The word that is its whole body, if there is one."""
        first, *others = self.block.parts
        return first.word if isinstance(first, Keyword) and not others else ""
