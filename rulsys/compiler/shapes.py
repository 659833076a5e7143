"""Patterns with their names resolved: tests on one unit, and shapes made of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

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
    """Shapes share their parts, so whatever is worked out about one is kept."""

    @property
    def parts(self) -> tuple[Shape, ...]:
        return ()

    @cached_property
    def size(self) -> int:
        return 1 + sum(part.size for part in self.parts)

    @cached_property
    def single(self) -> Test | None:
        """The test that this shape amounts to, if it is one unit that binds and captures nothing."""
        if isinstance(self, Unit):
            return None if self.alphas else self.test
        is_plain = (isinstance(self, Choice) and not self.capture) or (
            isinstance(self, Series) and len(self.items) == 1
        )
        tests = [part.single for part in self.parts] if is_plain else [None]
        return None if None in tests else any_of(test for test in tests if test)

    @cached_property
    def nullable(self) -> bool:
        if isinstance(self, Unit | Key | Repeat):
            return isinstance(self, Repeat)
        return (any if isinstance(self, Choice) else all)(part.nullable for part in self.parts)

    def walk(self) -> Iterator[Shape]:
        """Every part, except the members of plain sets."""
        yield self
        if not self.single:
            for part in self.parts:
                yield from part.walk()


@dataclass
class Unit(Shape):
    test: Test
    alphas: tuple[Alpha, ...] = ()


@dataclass
class Key(Shape):
    """A key of a lexicon whose entry passes the test."""

    lexicon: int
    test: Test = ANY_UNIT


@dataclass
class Series(Shape):
    items: tuple[Shape, ...]

    @property
    def parts(self) -> tuple[Shape, ...]:
        return self.items


@dataclass
class Choice(Shape):
    """Notes which option matched under `capture`, if that is given."""

    options: tuple[Shape, ...]
    capture: str = ""

    @property
    def parts(self) -> tuple[Shape, ...]:
        return self.options


@dataclass
class Repeat(Shape):
    body: Shape

    @property
    def parts(self) -> tuple[Shape, ...]:
        return (self.body,)


@dataclass
class Captured(Shape):
    """Names that begin with a space are the compiler's own."""

    name: str
    body: Shape

    @property
    def parts(self) -> tuple[Shape, ...]:
        return (self.body,)


NOTHING = Series(())
