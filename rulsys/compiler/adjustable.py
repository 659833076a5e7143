"""A rule set that takes other numbers without being linked again."""

import copy
import pickle
from array import array
from operator import itemgetter

from rulsys.compiler.cache import no_collection
from rulsys.compiler.free_numbers import Free, Values, value_under
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import Request
from rulsys.compiler.plan import read_plan
from rulsys.compiler.program import Program
from rulsys.compiler.table_rows import TableRows
from rulsys.language import syntax


class Adjustable:
    """The free numbers are the constants and table cells of the request's entry file, in the order of that file."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self._links: list[_Link] = []

    def program(self, values: Values) -> Program:
        """It is only to be run: its details are those of other values. Raises RuleError as linking would."""
        link = next((link for link in self._links if link.serves(values)), None)
        if link is None:
            with no_collection():
                self._links.append(link := _Link(self._request, values))
        return link.program(values)


class _Link:
    def __init__(self, request: Request, values: Values) -> None:
        self._decisions: dict[Free, bool] = {}
        free = (Free.of(value, itemgetter(index), self._decisions) for index, value in enumerate(values))
        plan = read_plan(request)
        for statement in (own for own in plan.declarations if own.at.path == str(request.entry)):
            if isinstance(statement, syntax.Definition) and statement.keyword == "const":
                statement.value = syntax.Number(statement.at, next(free))
            for row in statement.rows if isinstance(statement, syntax.Table) else ():
                row.cells = tuple(cell and syntax.Number(cell.at, next(free)) for cell in row.cells)
        linker = Linker(plan, reuse=True)
        self._linked = linker.link(is_trial=True)
        variables = linker.scope.variables
        self._rows = variables.rows
        by_symbol: list[dict[int, float]] = [{} for _ in range(self._linked.declared_count)]
        for (symbol, variable), cell in variables.cells.items():
            by_symbol[symbol][variable] = cell.value
        defaults = [own.get(variable, plain) for own in by_symbol for variable, plain in enumerate(self._rows.plain)]
        self._places = {
            table: [(place, number) for place, number in enumerate(numbers) if isinstance(number, Free)]
            for table, numbers in (("numbers", linker.scope.tables.numbers), ("defaults", defaults))
        }

    def serves(self, values: Values) -> bool:
        """Whether the same passes, rules and branches would be compiled under these values."""
        return all(bool(number.under(values)) == answer for number, answer in self._decisions.items())

    def program(self, values: Values) -> Program:
        program = copy.copy(self._linked)
        program.details = self._linked.details
        program.tables = dict(program.tables)
        for table, places in self._places.items():
            numbers = array("d", program.tables[table])
            for place, number in places:
                numbers[place] = number.under(values)
            program.tables[table] = numbers.tobytes()
        if program.composes:
            program.packed_table_rows = pickle.dumps(self._rows_under(values), pickle.HIGHEST_PROTOCOL)
        return program

    def _rows_under(self, values: Values) -> TableRows:
        """For the phones that are first met during a run."""
        rows = [
            row._replace(
                cells={v: cell._replace(value=value_under(cell.value, values)) for v, cell in row.cells.items()}
            )
            if any(isinstance(cell.value, Free) for cell in row.cells.values())
            else row
            for row in self._rows.rows
        ]
        return TableRows(rows, [value_under(number, values) for number in self._rows.plain])
