"""The string of units as a run left it."""

import struct
from functools import cached_property
from typing import NamedTuple

from rulsys._ext.machine import Machine, printed_signs, symbol_spellings
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import MARK, PAUSE, PHONE, UNKNOWN
from rulsys.compiler.tables import NONE
from rulsys.engine.diacritics import feature_bits, reaching_signs

_UNIT = struct.Struct("7i4x2d")
POINT_ROW = struct.Struct("2d4i")


class Unit(NamedTuple):
    number: int
    symbol: int
    sort: int
    word: int
    origin_start: int
    origin_end: int
    # Two bits for each printed sign: the unit ends its span; the unit calls for it.
    verdicts: int
    start: float
    end: float


def spell(program: Program, symbol: int, bits: int) -> str:
    """With its floating diacritics, but for those that stand before the syllable."""
    known = program.symbols[symbol]
    if bits & 1 and known.name[0] == '"':
        capital = known.spelling.title()
        return capital if len(capital) == len(known.spelling) else known.spelling
    if symbol == program.keeper:  # It shows only as the base of an accent.
        shown = program.speller.spelled(symbol, bits & program.floating_bits)[0]
        return shown * (shown != known.spelling)
    if bits & program.floating_bits and known.sort == PHONE:
        return program.speller.spelled(symbol, bits & program.floating_bits)[0]
    return known.spelling


class String:
    def __init__(self, program: Program, machine: Machine, text: str, marking: int = NONE) -> None:
        self.program = program
        self._text = text
        tests = [test for sign in program.signs for test in (sign.span_test, sign.holding_test)]
        self._units, self._features, self._variables, self.letter_count = machine.string([*tests, marking])

    @cached_property
    def units(self) -> list[Unit]:
        return list(map(Unit._make, _UNIT.iter_unpack(self._units)))

    @cached_property
    def positions(self) -> dict[int, int]:
        return {unit.number: position for position, unit in enumerate(self.units)}

    def stretch(self, first: int, last: int) -> tuple[float, float]:
        """From the start of the unit at one position to the end of that at another."""
        return _UNIT.unpack_from(self._units, first * _UNIT.size)[-2], _UNIT.unpack_from(
            self._units, last * _UNIT.size
        )[-1]

    def times(self) -> dict[int, tuple[float, float]]:
        """The start and end of each unit, by its number."""
        return {row[0]: row[-2:] for row in _UNIT.iter_unpack(self._units)}

    def has_units_of(self, other: "String") -> bool:
        """Whether both have the same symbols, words, signs and times."""
        return self._units == other._units and self.spells_like(other)

    def spells_like(self, other: "String") -> bool:
        return self.program.spelled_as == other.program.spelled_as and self._is_plain and other._is_plain

    @property
    def _is_plain(self) -> bool:
        """Whether the numbers of its symbols say all that is printed."""
        return not self.program.floating_bits and len(self.program.symbols) == self.program.declared_count

    def is_marked(self, position: int) -> bool:
        return bool(self.units[position].verdicts >> 2 * len(self.program.signs) & 1)

    def bits(self, position: int) -> int:
        return feature_bits(self._features, position)

    def value(self, position: int, variable: int) -> float:
        tables = self.program.tables
        slot = memoryview(tables["slots"]).cast("i")[variable]
        if slot >= 0:
            variables = memoryview(self._variables).cast("d")
            value = variables[position * len(variables) // len(self.units) + slot]
            if value == value:
                return value
        symbol = self.units[position].symbol
        if symbol >= self.program.declared_count:
            return self.program.speller.values(symbol)[variable]
        return memoryview(tables["defaults"]).cast("d")[symbol * len(self.program.variables) + variable]

    @cached_property
    def _reaching(self) -> tuple[dict[int, str], dict[int, str]]:
        if not self.program.floating_bits:
            return {}, {}
        return reaching_signs(self.program, [(unit.symbol, self.bits(n)) for n, unit in enumerate(self.units)])

    @cached_property
    def signs(self) -> tuple[dict[int, str], list[str]]:
        """The printed signs by the position that each stands before, and the sign over each position."""
        opening, covering = printed_signs(self._units, [printed.sign for printed in self.program.signs])
        for position, sign in self._reaching[1].items():
            covering[position] = covering[position] or sign
        return self._reaching[0] | opening, covering

    def spelling(self, position: int) -> str:
        unit = self.units[position]
        if unit.symbol == UNKNOWN:
            return self._text[unit.origin_start : unit.origin_end]
        return spell(self.program, unit.symbol, self.bits(position))

    @cached_property
    def phone_spellings(self) -> list[str]:
        """By position. It is good for phones and marks, and much quicker than `spelling`."""
        if self.program.floating_bits:
            return [self.spelling(position) for position in range(len(self.units))]
        return symbol_spellings(self._units, self.program.symbols)

    def spelled(self, like: str | None = None) -> str:
        """Every unit in a row. With `like`, marks, pauses and signs are shown only if that text has them."""
        parts = []
        for position, unit in enumerate(self.units):
            if (sign := self._reaching[0].get(position)) or (
                like is not None and (sign := self.signs[0].get(position)) and sign in like
            ):
                parts.append(sign)
            symbol = self.program.symbols[unit.symbol]
            if like is None or symbol.sort not in (MARK, PAUSE) or symbol.floating or symbol.spelling in like:
                parts.append(self.spelling(position))
        return "".join(parts)
