"""Patterns with their names resolved: tests on one unit, and shapes made of them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from rulsys.compiler.features import Alpha
from rulsys.compiler.spelling import EDGE


@dataclass(frozen=True)
class Symbols:
    numbers: frozenset[int]


@dataclass(frozen=True)
class Bits:
    """Any unit but an edge that has all of `on` and none of `off`."""

    on: int
    off: int


@dataclass(frozen=True)
class All:
    tests: tuple[Test, ...]


@dataclass(frozen=True)
class AnyOf:
    tests: tuple[Test, ...]


@dataclass(frozen=True)
class Not:
    test: Test


Test = Symbols | Bits | All | AnyOf | Not
ANY_UNIT = Bits(0, 0)


def any_of(tests: Iterable[Test]) -> Test:
    tests = list(tests)
    if len(tests) == 1:
        return tests[0]
    flat = [part for test in tests for part in (test.tests if isinstance(test, AnyOf) else (test,))]
    others = list(dict.fromkeys(test for test in flat if not isinstance(test, Symbols)))
    numbers = frozenset[int]().union(*(test.numbers for test in flat if isinstance(test, Symbols)))
    parts: list[Test] = [Symbols(numbers), *others] if numbers or not others else [*others]
    return parts[0] if len(parts) == 1 else AnyOf(tuple(parts))


def both(first: Test, second: Test) -> Test:
    return All((first, second))


def holds(test: Test, symbol: int, bits: int) -> bool:
    match test:
        case Symbols():
            return symbol in test.numbers
        case Bits():
            return symbol != EDGE and bits & test.on == test.on and not bits & test.off
        case All():
            return all(holds(part, symbol, bits) for part in test.tests)
        case AnyOf():
            return any(holds(part, symbol, bits) for part in test.tests)
        case Not():
            return not holds(test.test, symbol, bits)


class Shape:
    """Shapes share their parts, and each sums its parts up as it is made."""

    parts: tuple[Shape, ...] = ()
    size = 1
    nullable = False
    # The test that this shape amounts to, if it is one unit that binds and captures nothing.
    single: Test | None = None
    captures: frozenset[str] = frozenset()

    def _hold(self, parts: tuple[Shape, ...]) -> None:
        self.parts = parts
        for part in parts:
            self.size += part.size
            if part.captures:
                self.captures |= part.captures


@dataclass
class Unit(Shape):
    test: Test
    alphas: tuple[Alpha, ...] = ()

    def __post_init__(self) -> None:
        self.single = None if self.alphas else self.test


@dataclass
class Key(Shape):
    """A key of a lexicon whose entry passes the test."""

    lexicon: int
    test: Test = ANY_UNIT


@dataclass
class Series(Shape):
    items: tuple[Shape, ...]

    def __post_init__(self) -> None:
        self._hold(self.items)
        self.nullable = all(item.nullable for item in self.items)
        self.single = self.items[0].single if len(self.items) == 1 else None


@dataclass
class Choice(Shape):
    """Notes which option matched under `capture`, if that is given."""

    options: tuple[Shape, ...]
    capture: str = ""

    def __post_init__(self) -> None:
        self._hold(self.options)
        self.nullable = any(option.nullable for option in self.options)
        tests = [option.single for option in self.options if option.single]
        if len(tests) == len(self.options) and not self.capture:
            self.single = any_of(tests)


@dataclass
class Repeat(Shape):
    body: Shape

    def __post_init__(self) -> None:
        self._hold((self.body,))
        self.nullable = True


@dataclass
class Captured(Shape):
    """Names that begin with a space are the compiler's own."""

    name: str
    body: Shape

    def __post_init__(self) -> None:
        self._hold((self.body,))
        self.nullable = self.body.nullable
        self.captures |= {self.name}


@dataclass
class Again(Shape):
    """The units that a capture took, once more. They pass `test`, and may differ in the `ignored` features."""

    name: str
    test: Test | None = None
    ignored: int = 0
    negated: bool = False
    never_empty: bool = False

    def __post_init__(self) -> None:
        # To all but the matcher, it is any stretch at all.
        self._hold((ANYTHING if self.negated else Repeat(ANYTHING),))
        self.nullable = not (self.negated or self.never_empty)


@dataclass
class End(Shape):
    """Nothing, at the start of the input or at its end."""

    is_start: bool
    nullable = True


@dataclass
class Break(Shape):
    """Nothing, where a unit that passes `edges` lies, seen or hidden; or where none does."""

    edges: Test
    is_wanted: bool
    nullable = True


@dataclass
class Span(Shape):
    """A whole stretch between `edges`, whose first unit that passes `head` fits `wanted`."""

    edges: Test
    head: Test
    wanted: Unit

    def __post_init__(self) -> None:
        inner = both(ANY_UNIT, Not(self.edges))
        border, within = Break(self.edges, True), Break(self.edges, False)
        before = [Repeat(Series((Unit(both(inner, Not(self.head))), within)))] * (self.head != ANY_UNIT)
        head = Unit(both(both(inner, self.head), self.wanted.test), self.wanted.alphas)
        self._hold((Series((border, *before, head, Repeat(Series((within, Unit(inner)))), border)),))


NOTHING = Series(())
ANYTHING = Unit(Not(Symbols(frozenset())))
