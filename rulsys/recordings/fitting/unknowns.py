"""The constants and table cells that may vary, from the names that the user gives."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rulsys import Utterance
from rulsys.compiler.constants import read_number
from rulsys.compiler.program import Cell, Program
from rulsys.compiler.spelling import PAUSE, PHONE
from rulsys.language.errors import InputError
from rulsys.language.hints import undeclared
from rulsys.language.tokens import NUMBER
from rulsys.recordings.fitting.aspects import Aspect, names_behind, names_reached

# By default a number stays within this factor of its old value, and so keeps its sign.
_WIDEST_FACTOR = 3.0
# Vocal tracts differ far less than tempo and pitch do.
_WIDEST_FACTOR_FOR_FORMANTS = 1.5
_UNIT = re.compile(rf"=\s*-?{NUMBER}\s*(Hz|ms|dB|%)\s*(?://|$)")
Bounds = tuple[float, float] | None
# Each phone's cells, by the phone's name and the column.
PhoneCells = dict[str, dict[str, Cell]]


class Unknown(NamedTuple):
    """A constant; or, with a `table`, the cell that gives `phones` their value in the column `number`.

    The search moves it by a `shift` from its start: in logarithms, unless its bounds take in 0.
    """

    number: str
    old: float
    low: float
    high: float
    unit: str = ""
    table: str = ""
    phones: tuple[str, ...] = ()
    is_named: bool = False

    @property
    def name(self) -> str:
        return f"{self.table}.{self.number}.{self.phones[0]}" if self.table else self.number

    @property
    def _start(self) -> float:
        return min(max(self.old, self.low), self.high)

    def value(self, shift: float) -> float:
        if self.low * self.high > 0:
            return self._start * math.exp(shift)
        return self._start + shift * (self.high - self.low) / 2

    def shift(self, value: float) -> float:
        if self.low * self.high > 0:
            return math.log(value / self._start)
        return 2 * (value - self._start) / (self.high - self.low)


def phone_cells(program: Program, utterances: Iterable[Utterance]) -> PhoneCells:
    """Of the phones in these utterances."""
    symbols = {unit.symbol for utterance in utterances for unit in utterance._string.units}
    return {
        program.symbols[symbol].name: {
            column: cell
            for variable, column in enumerate(program.variables)
            if (cell := program.cell(symbol, variable))
        }
        for symbol in sorted(symbols)
        if program.symbols[symbol].sort in (PHONE, PAUSE)
    }


class Choice:
    """What `--vary` asks for. Raises InputError for a name or bounds that are wrong."""

    def __init__(self, program: Program, vary: Sequence[str]) -> None:
        self._program = program
        self._constants = {key[1]: d for key, d in program.details.declarations.items() if d.keyword == "const"}
        self._columns: dict[str, set[str]] = {}
        for (_, variable), cell in program.details.cells.items():
            self._columns.setdefault(cell.table, set()).add(program.variables[variable])
        self._prosodic = names_behind(program, Aspect.TIMING) | names_behind(program, Aspect.PITCH)
        self._measured = self._prosodic | names_behind(program, Aspect.FORMANTS)
        self._chosen: dict[str, Unknown] = {}
        # As typed; a table, perhaps with a column and a phone; and bounds.
        self._wanted_cells: list[tuple[str, list[str], Bounds]] = []
        for text in vary:
            self._add(unicodedata.normalize("NFC", text))
        if not vary:
            self._add_among(self._measured)

    def unknowns(self, heard: PhoneCells) -> list[Unknown]:
        """The constants, and then the cells from which the phones that were heard have their values."""
        cells: dict[str, Unknown] = {}
        for text, (table, *narrower), bounds in self._wanted_cells:
            rows: dict[tuple[str, Cell], list[str]] = {}
            for phone, own in heard.items():
                for column, cell in own.items():
                    if cell.table == table and (column == narrower[0] if narrower else column in self._measured):
                        rows.setdefault((column, cell), []).append(phone)
            rows = {key: phones for key, phones in rows.items() if set(narrower[1:]) <= set(phones)}
            if not rows:
                raise InputError(f"--vary {text}: no phone of these texts has a duration, F0 or formant from there")
            for (column, cell), phones in rows.items():
                limits = self._bounds(text, column, cell.value, bounds, is_named=len(narrower) == 2)
                unknown = Unknown(column, cell.value, *limits, "", table, tuple(phones))
                if bounds or unknown.name not in cells:
                    cells[unknown.name] = unknown
        return [*self._chosen.values(), *sorted(cells.values(), key=lambda cell: (cell.table, cell.number))]

    def _add(self, text: str) -> None:
        name, has_bounds, limits = (part.strip() for part in text.partition("="))
        bounds = _read_bounds(text, limits) if has_bounds else None
        program = self._program
        constant = name if name in self._constants else program.moved.get(("number", name), name)
        passes = {info.name: info for info in program.details.passes}
        bare = name.removeprefix("pass:").removeprefix("table:")
        if constant in self._constants:
            if bounds or not (constant in self._chosen and self._chosen[constant].is_named):
                self._chosen[constant] = self._constant(text, constant, bounds, is_named=True)
        elif bare in passes and not name.startswith("table:"):
            if bounds:
                raise InputError(f"--vary {text}: a pass takes no bounds; give them for its constants")
            used = [key for rule in passes[bare].rules for key in program.details.rules[rule].uses]
            if not self._add_among(names_reached(program, used, through_rules=False)):
                raise InputError(f"--vary {text}: the rules of this pass name no constant")
        elif (parts := bare.split(".", 2))[0] in self._columns:
            if parts[1:] and parts[1] not in self._columns[parts[0]]:
                raise InputError(f"--vary {text}: {undeclared('column', parts[1], self._columns[parts[0]])}")
            self._wanted_cells.append((text, parts, bounds))
        elif tables := [f"{table}.{name}" for table, columns in self._columns.items() if name in columns]:
            raise InputError(f"--vary {text}: this is a column; name it with its table: {', '.join(tables)}")
        elif declared := program.details.declarations.get(("number", name)):
            raise InputError(f"--vary {text}: this is a {declared.keyword}, not a constant")
        else:
            known = [*self._constants, *passes, *self._columns]
            raise InputError(f"--vary {text}: {undeclared('constant, pass or table', parts[0], known)}")

    def _add_among(self, names: set[str]) -> bool:
        """A constant that is worked out from others is left to follow them."""
        found = [name for name, declared in self._constants.items() if name in names and not declared.uses]
        for name in found:
            self._chosen.setdefault(name, self._constant(name, name, None, is_named=False))
        return bool(found)

    def _constant(self, text: str, name: str, bounds: Bounds, *, is_named: bool) -> Unknown:
        declared = self._constants[name]
        old, unit = float(declared.value or 0), _UNIT.search(declared.location.file.line(declared.location.line))
        return Unknown(
            name, old, *self._bounds(text, name, old, bounds, is_named), unit[1] if unit else "", is_named=is_named
        )

    def _bounds(self, text: str, number: str, old: float, given: Bounds, is_named: bool) -> tuple[float, float]:
        if is_named and not given and not old:
            raise InputError(f"--vary {text}: it is 0, which says nothing of its size; give bounds, as in {text}=0:50")
        factor = _WIDEST_FACTOR if number in self._prosodic else _WIDEST_FACTOR_FOR_FORMANTS
        return given or (min(old / factor, old * factor), max(old / factor, old * factor))


def _read_bounds(text: str, limits: str) -> tuple[float, float]:
    match [read_number(part) for part in limits.split(":")]:
        case [float(low), float(high)] if low < high:
            return low, high
    raise InputError(f"--vary {text}: bounds are two numbers, the lower first, as in NAME=100:200")
