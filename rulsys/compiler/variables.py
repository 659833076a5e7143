"""Variables, and the values that tables give them for each symbol."""

from array import array
from collections.abc import Callable, Iterable

from rulsys.compiler import shapes
from rulsys.compiler.dependence import Key
from rulsys.compiler.names import Names
from rulsys.compiler.patterns import Patterns
from rulsys.compiler.phones import Phones
from rulsys.compiler.program import Cell
from rulsys.compiler.spelling import SPECIAL
from rulsys.compiler.table_rows import Row, TableRows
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
        self.rows = TableRows([], [])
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

    def read_tables(self, patterns: Patterns, evaluate: Callable[[syntax.Expression], float]) -> TableRows:
        plain = [TIMING.get(name, 0.0) for name in self.numbers]
        for name, number in self.numbers.items():
            definition = self._names.definitions.get(("number", name))
            if definition and definition.value:
                with (
                    self._names.problems.gathering(definition.at),
                    self._names.resolving(("number", name), definition.at),
                ):
                    plain[number] = evaluate(definition.value)
        rows = []
        for table in sorted(self._tables, key=lambda table: not table.is_default):
            with self._names.problems.gathering(table.at):
                with self._names.noting_uses() as switches:
                    active = table.condition is None or bool(evaluate(table.condition))
                for row in table.rows:
                    with self._names.problems.gathering(row.at):
                        with self._names.noting_uses() as classes:
                            test = shapes.any_of(map(patterns.test, row.symbols))
                        cells = self._row_cells(table, row, evaluate, frozenset(switches | classes))
                        rows += [Row(test, repr(row.symbols), cells)] * active
        self.rows = TableRows(rows, plain)
        return self.rows

    def defaults(self, tables: TableRows, phones: Phones) -> bytes:
        """Each declared symbol's value of each variable."""
        symbols = phones.symbols[: phones.declared_count]
        by_symbol: list[dict[int, Cell]] = [{} for _ in symbols]
        # Symbols with equal features, as most letters are, are tested together.
        by_bits: dict[int, list[int]] = {}
        for number, symbol in enumerate(symbols):
            by_bits.setdefault(symbol.bits, []).extend([number] * (symbol.sort != SPECIAL))
        for test, _, cells in tables.rows:
            for number in _fitting(test, by_bits):
                by_symbol[number].update(cells)
        for number in phones.models:
            by_symbol[number] = tables.cells(phones, number)
        self.cells = {(number, v): cell for number, cells in enumerate(by_symbol) for v, cell in cells.items()}
        return b"".join(array("d", tables.values(cells)).tobytes() for cells in by_symbol)

    def _row_cells(
        self, table: syntax.Table, row: syntax.Row, evaluate: Callable[[syntax.Expression], float], uses: frozenset[Key]
    ) -> dict[int, Cell]:
        return {
            self.numbers[column.text]: Cell(table.name.text, row.at, evaluate(cell), getattr(cell, "text", ""), uses)
            for column, cell in zip(table.columns, row.cells, strict=True)
            if cell and column.text in self.numbers
        }


def _fitting(test: shapes.Test, by_bits: dict[int, list[int]]) -> Iterable[int]:
    match test:
        case shapes.Symbols():
            return test.numbers
        case shapes.Bits(on, off):
            return [n for bits, numbers in by_bits.items() if bits & on == on and not bits & off for n in numbers]
        case shapes.AnyOf():
            return {number for part in test.tests for number in _fitting(part, by_bits)}
        case shapes.All():
            return set.intersection(*(set(_fitting(part, by_bits)) for part in test.tests))
    return {number for numbers in by_bits.values() for number in numbers} - set(_fitting(test.test, by_bits))
