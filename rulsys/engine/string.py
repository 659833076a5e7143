"""The string of units as a run left it."""

import struct
from functools import cached_property
from typing import NamedTuple

from rulsys._ext.machine import Machine
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import MARK, PAUSE, PHONE, UNKNOWN
from rulsys.compiler.tables import FEATURE_BITS, NONE

_UNIT = struct.Struct("6i2d")
POINT_ROW = struct.Struct("2d4i")
_MASK_WORDS = struct.Struct(f"{FEATURE_BITS // 64}Q")


class Unit(NamedTuple):
    number: int
    symbol: int
    word: int
    origin_start: int
    origin_end: int
    # Two bits for each printed sign: the unit ends its span; the unit calls for it.
    verdicts: int
    start: float
    end: float


def feature_bits(masks: bytes, position: int = 0) -> int:
    words = _MASK_WORDS.unpack_from(masks, position * _MASK_WORDS.size)
    return sum(word << 64 * index for index, word in enumerate(words) if word)


def spell(program: Program, symbol: int, is_upper: int) -> str:
    spelling = program.symbols[symbol].spelling
    if is_upper and program.symbols[symbol].name[0] == '"':
        capital = spelling.title()
        return capital if len(capital) == len(spelling) else spelling
    return spelling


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

    def has_units_of(self, other: "String") -> bool:
        """Whether both have the same symbols, words, signs and times."""
        ours, theirs = self.program, other.program
        return self._units == other._units and ours.spelled_as == theirs.spelled_as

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
        return memoryview(tables["defaults"]).cast("d")[
            self.units[position].symbol * len(self.program.variables) + variable
        ]

    @cached_property
    def signs(self) -> tuple[dict[int, str], list[str]]:
        """The printed signs by the position that each stands before, and the sign over each position."""
        opening: dict[int, str] = {}
        covering = [""] * len(self.units)
        symbols = self.program.symbols
        for index, printed in enumerate(self.program.signs):
            ends, calls = 1 << 2 * index, 2 << 2 * index
            phones, is_called = [], False
            for position, unit in enumerate([*self.units, None]):
                if unit and not unit.verdicts & ends:
                    is_called = is_called or bool(unit.verdicts & calls)
                    if symbols[unit.symbol].sort == PHONE:
                        phones.append(position)
                    continue
                if is_called and phones and phones[0] not in opening:
                    opening[phones[0]] = printed.sign
                    for phone in phones:
                        covering[phone] = covering[phone] or printed.sign
                phones, is_called = [], False
        return opening, covering

    def spelling(self, position: int) -> str:
        unit = self.units[position]
        if unit.symbol == UNKNOWN:
            return self._text[unit.origin_start : unit.origin_end]
        return spell(self.program, unit.symbol, self.bits(position) & 1)

    def spelled(self, like: str | None = None) -> str:
        """Every unit in a row. With `like`, marks, pauses and signs are shown only if that text has them."""
        parts = []
        for position, unit in enumerate(self.units):
            if like is not None and (sign := self.signs[0].get(position)) and sign in like:
                parts.append(sign)
            symbol = self.program.symbols[unit.symbol]
            if like is None or symbol.sort not in (MARK, PAUSE) or symbol.spelling in like:
                parts.append(self.spelling(position))
        return "".join(parts)
