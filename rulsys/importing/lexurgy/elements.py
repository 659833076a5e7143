"""The elements of which Lexurgy's expressions are made, and ways to walk them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rulsys.language.errors import Location, error_at

ABSENT = ""


class Refusal(Exception):
    """Says which construct has no faithful translation. `refusing_at` gives it its place."""


@contextmanager
def refusing_at(at: Location) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise error_at(at, str(refusal)) from None


class Value(NamedTuple):
    """`value` is `+`, `-`, a name or ABSENT; of a variable, it tells that variable from the feature's others."""

    feature: str
    value: str
    negated: bool = False
    is_variable: bool = False


class Sound(NamedTuple):
    """A symbol, and the signs of its diacritics."""

    base: str
    signs: tuple[str, ...] = ()


@dataclass(frozen=True)
class Element:
    pass


@dataclass(frozen=True)
class Text(Element):
    """As written. Resolving cuts it into a `Literal`."""

    text: str
    exact: bool = False


@dataclass(frozen=True)
class WrittenMatrix(Element):
    words: tuple[str, ...]


@dataclass(frozen=True)
class Reference(Element):
    name: str


@dataclass(frozen=True)
class Literal(Element):
    sounds: tuple[Sound, ...]
    exact: bool = False


@dataclass(frozen=True)
class Matrix(Element):
    values: tuple[Value, ...] = ()


@dataclass(frozen=True)
class Sign(Element):
    """An element that is one fixed sign."""

    written: str


@dataclass(frozen=True)
class Mark(Element):
    """One of the translation's own marks."""

    name: str


@dataclass(frozen=True)
class Again(Element):
    """`$1`; `~$1` is inexact, and `$.1` has its syllables. `model` is what its capture matches."""

    name: str
    inexact: bool = False
    with_syllables: bool = False
    model: Element = Element()


@dataclass(frozen=True)
class Container(Element):
    parts: tuple[Element, ...]


@dataclass(frozen=True)
class Series(Container):
    pass


@dataclass(frozen=True)
class Structure(Series):
    """`onset :: nucleus :: coda`."""


@dataclass(frozen=True)
class Choice(Container):
    """A class or a declared element has a name."""

    name: str = field(default="", compare=False)


@dataclass(frozen=True)
class Both(Container):
    pass


@dataclass(frozen=True)
class Not(Container):
    pass


@dataclass(frozen=True)
class Repeat(Container):
    least: int
    most: int | None


@dataclass(frozen=True)
class Capture(Container):
    name: str


class Context(NamedTuple):
    left: Element
    right: Element


@dataclass(frozen=True)
class Conditioned(Container):
    contexts: tuple[Context, ...]
    exceptions: tuple[Context, ...]


NOTHING = Series(())
ANY = Matrix()
EDGE, SPACE, BREAK, NO_BREAK, SYLLABLE = map(Sign, ("$", "$$", ".", "!.", "<syl>"))


def series(parts: Iterable[Element]) -> Element:
    flat = tuple(item for part in parts for item in items(part))
    return flat[0] if len(flat) == 1 else Series(flat)


def items(element: Element) -> tuple[Element, ...]:
    """The elements in a row, with inner rows opened up."""
    if isinstance(element, Series):
        return tuple(item for part in element.parts for item in items(part))
    return (element,)


def units(element: Element) -> tuple[Element, ...]:
    """The same, with a literal of its own for each sound."""
    return tuple(
        unit
        for item in items(element)
        for unit in ([Literal((sound,), item.exact) for sound in item.sounds] if isinstance(item, Literal) else [item])
    )


def options(element: Element) -> tuple[Element, ...]:
    """The alternatives, with inner lists opened up."""
    if isinstance(element, Choice):
        return tuple(option for part in element.parts for option in options(part))
    return (element,)


def walk(element: Element, *, environments: bool = True) -> Iterator[Element]:
    yield element
    for part in element.parts if isinstance(element, Container) else ():
        yield from walk(part, environments=environments)
    if environments and isinstance(element, Conditioned):
        for context in (*element.contexts, *element.exceptions):
            yield from walk(Series(context))


def with_parts(element: Container, parts: Iterable[Element]) -> Element:
    """A list whose members change loses its name."""
    if (new := tuple(parts)) == element.parts:
        return element
    return Choice(new) if isinstance(element, Choice) else replace(element, parts=new)


def transformed(element: Element, change: Callable[[Element], Element]) -> Element:
    """With `change` made to each element, from the inside out."""
    if isinstance(element, Container):
        element = with_parts(element, (transformed(part, change) for part in element.parts))
    return change(element)


def qualified(element: Element, values: Iterable[Value]) -> Element:
    matrix = Matrix(tuple(values))
    if not matrix.values:
        return element
    if isinstance(element, Capture):
        return replace(element, parts=(qualified(element.parts[0], matrix.values),))
    if isinstance(element, Both) and isinstance(last := element.parts[-1], Matrix):
        return Both((*element.parts[:-1], Matrix(last.values + matrix.values)))
    return Both((element, matrix))


def lengths(element: Element) -> tuple[int, float]:
    """The fewest and the most units that it may match. A word's edge counts as one."""
    match element:
        case Literal():
            return len(element.sounds), len(element.sounds)
        case Again():
            return lengths(element.model)
        case Sign() if element in (SYLLABLE, NO_BREAK):
            return (1, math.inf) if element == SYLLABLE else (0, 0)
        case Series():
            found = [*map(lengths, element.parts)]
            return sum(least for least, _ in found), sum(most for _, most in found)
        case Choice():
            found = [*map(lengths, element.parts)] or [(1, 1)]
            return min(least for least, _ in found), max(most for _, most in found)
        case Repeat():
            least, most = lengths(element.parts[0])
            times = math.inf if element.most is None else element.most
            return least * element.least, most * times if most and times else 0
        case Both() | Capture() | Conditioned():
            return lengths(element.parts[0])
    return 1, 1


def is_single(element: Element) -> bool:
    return lengths(element) == (1, 1)
