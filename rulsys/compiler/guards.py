"""Cheap necessary conditions, which let the scanner skip most rules and most positions."""

from collections.abc import Sequence
from functools import lru_cache

from rulsys.compiler import shapes
from rulsys.compiler.shapes import Shape, Test
from rulsys.compiler.spelling import BOUNDARY, EDGE
from rulsys.compiler.tables import FEATURE_BITS, Run, Tables

_MOST_NEEDS = 3


class Guards:
    def __init__(self, key_ends: Sequence[tuple[frozenset[int], frozenset[int]]]) -> None:
        """`key_ends` has each lexicon's first and last symbols."""
        self._key_ends = key_ends

    def opening(self, shape: Shape, backward: bool) -> Test | None:
        """What the first unit consumed must pass; None if the shape can be empty."""
        return None if shape.nullable else shapes.any_of(self._openings(shape, backward))

    def _openings(self, shape: Shape, backward: bool) -> list[Test]:
        if test := shape.single:
            return [test]
        if isinstance(shape, shapes.Unit):
            return [shape.test]
        if isinstance(shape, shapes.Key):
            return [shapes.Symbols(self._key_ends[shape.lexicon][backward])]
        tests = []
        for part in reversed(shape.parts) if backward else shape.parts:
            tests += self._openings(part, backward)
            if isinstance(shape, shapes.Series) and not part.nullable:
                break
        return tests

    def needs(self, shape: Shape) -> list[int]:
        """Masks over feature bits, then symbols. A match needs the string to have some bit of each."""
        if test := shape.single or (isinstance(shape, shapes.Unit) and shape.test):
            return _test_needs(test)
        if isinstance(shape, shapes.Key):
            return _test_needs(shapes.Symbols(self._key_ends[shape.lexicon][0]))
        if isinstance(shape, shapes.Repeat):
            return []
        parts = [self.needs(part) for part in shape.parts]
        return _either(parts) if isinstance(shape, shapes.Choice) else [need for part in parts for need in part]


def rest_of(shape: Shape, backward: bool) -> Shape | None:
    """What follows the first unit, if the shape plainly opens with one."""
    if shape.single or isinstance(shape, shapes.Unit):
        return shapes.NOTHING
    if isinstance(shape, shapes.Captured):
        return rest_of(shape.body, backward)
    if isinstance(shape, shapes.Choice):
        rests = [rest_of(option, backward) for option in shape.options]
        return None if None in rests else shapes.Choice(tuple(rest for rest in rests if rest))
    if isinstance(shape, shapes.Series) and shape.items and (rest := rest_of(shape.items[-backward], backward)):
        return shapes.Series((*shape.items[:-1], rest) if backward else (rest, *shape.items[1:]))
    return None


@lru_cache(maxsize=4096)
def _test_needs(test: Test) -> list[int]:
    match test:
        case shapes.Symbols() if not test.numbers & {EDGE, BOUNDARY}:
            return [sum(1 << number for number in test.numbers) << FEATURE_BITS]
        case shapes.Bits():
            return [1 << bit for bit, digit in enumerate(reversed(f"{test.on:b}")) if digit == "1"]
        case shapes.All():
            return [need for part in test.tests for need in _test_needs(part)]
        case shapes.AnyOf():
            return _either([_test_needs(part) for part in test.tests])
    return []


def _rarity(need: int) -> tuple[int, int]:
    """Small sets are met least often, and what is declared late tends to be special."""
    return need.bit_count(), -(need.bit_length() % FEATURE_BITS)


def _either(options: list[list[int]]) -> list[int]:
    union = 0
    for needs in options:
        if not needs:
            return []
        union |= min(needs, key=_rarity)
    return [union]


def emit_needs(needs: list[int], tables: Tables) -> Run:
    rows = []
    for need in sorted(set(needs), key=_rarity)[:_MOST_NEEDS]:
        lowest = max(0, (need & -need).bit_length() - 1)
        words = [(index, need >> 16 * index & 0xFFFF) for index in range(lowest // 16, need.bit_length() // 16 + 1)]
        words = [word for word in words if word[1]] or [(0, 0)]
        rows += [(*word, word is words[-1]) for word in words]
    return tables.add("needs", rows)
