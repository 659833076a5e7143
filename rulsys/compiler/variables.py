"""Variables, and the values that tables give them for each symbol."""

from array import array
from collections.abc import Callable

from rulsys.compiler import shapes
from rulsys.compiler.dependence import Key
from rulsys.compiler.names import Names
from rulsys.compiler.patterns import Patterns
from rulsys.compiler.program import Cell
from rulsys.compiler.spelling import SPECIAL, Symbol
from rulsys.compiler.tables import NONE
from rulsys.language import syntax
from rulsys.language.errors import error_at

# In the order that the extension's duration loop expects.
TIMING = {"inherent": 0.0, "minimum": 0.0, "factor": 1.0, "stretch": 1.0, "extra": 0.0}
RESERVED = ("start", "end", "duration", "next", "previous", "this")
MOST_VARIABLES = 1000


class Variables:
    def __init__(self, names: Names, tables: list[syntax.Table]) -> None:
        self._names = names
        self._tables = tables
        self.numbers = {name: number for number, name in enumerate(TIMING)}
        self.cells: dict[tuple[int, int], Cell] = {}
        # Only variables that some rule sets need room on each unit.
        self.slot_numbers: dict[int, int] = {}
        declared = [d.name for d in names.definitions.values() if d.keyword == "variable"]
        for name in declared + [column for table in tables for column in table.columns]:
            with names.problems.gathering(name.at):
                self._declare(name)

    def _declare(self, name: syntax.Name) -> None:
        if name.text in RESERVED:
            hint = "; a phone's own length is 'inherent'" if name.text == "duration" else ""
            raise error_at(name.at, f"'{name.text}' is built in, and cannot be a variable{hint}")
        if len(self.numbers) > MOST_VARIABLES:
            raise error_at(name.at, f"a rule set may have {MOST_VARIABLES} variables at most")
        if name.text not in self.numbers and self._names.keyword("number", name.text) != "variable":
            self._names.declare("number", "variable", name.text, name.at)
        self.numbers.setdefault(name.text, len(self.numbers))

    def assigned(self, name: str) -> int:
        self.slot_numbers.setdefault(self.numbers[name], len(self.slot_numbers))
        return self.numbers[name]

    def slots(self) -> bytes:
        return array("i", [self.slot_numbers.get(number, NONE) for number in self.numbers.values()]).tobytes()

    def defaults(
        self, symbols: list[Symbol], patterns: Patterns, evaluate: Callable[[syntax.Expression], float]
    ) -> bytes:
        """Each symbol's value of each variable."""
        plain = [TIMING.get(name, 0.0) for name in self.numbers]
        for name, number in self.numbers.items():
            definition = self._names.definitions.get(("number", name))
            if definition and definition.value:
                with (
                    self._names.problems.gathering(definition.at),
                    self._names.resolving(("number", name), definition.at),
                ):
                    plain[number] = evaluate(definition.value)
        for table in self._tables:
            with self._names.problems.gathering(table.at):
                with self._names.noting_uses() as switches:
                    active = table.condition is None or bool(evaluate(table.condition))
                for row in table.rows:
                    with self._names.problems.gathering(row.at):
                        with self._names.noting_uses() as classes:
                            chosen = _row_symbols(row, symbols, patterns) * active
                        cells = self._row_cells(table, row, evaluate, frozenset(switches | classes))
                        self.cells.update({(s, variable): cell for s in chosen for variable, cell in cells.items()})
        values = array("d", plain) * len(symbols)
        for (symbol, variable), cell in self.cells.items():
            values[symbol * len(plain) + variable] = cell.value
        return values.tobytes()

    def _row_cells(
        self, table: syntax.Table, row: syntax.Row, evaluate: Callable[[syntax.Expression], float], uses: frozenset[Key]
    ) -> dict[int, Cell]:
        return {
            self.numbers[column.text]: Cell(table.name.text, row.at, evaluate(cell), getattr(cell, "text", ""), uses)
            for column, cell in zip(table.columns, row.cells, strict=True)
            if cell and column.text in self.numbers
        }


def _row_symbols(row: syntax.Row, symbols: list[Symbol], patterns: Patterns) -> list[int]:
    test = shapes.any_of(map(patterns.test, row.symbols))
    if isinstance(test, shapes.Symbols):
        return list(test.numbers)
    return [n for n, symbol in enumerate(symbols) if symbol.sort != SPECIAL and shapes.holds(test, n, symbol.bits)]
