"""Finds the table cell behind a value that the synthesizer cannot take, or the cell that is missing."""

from collections.abc import Iterator
from typing import NamedTuple

from rulsys.compiler.parameters import PARAMETERS
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import PAUSE, PHONE
from rulsys.engine.derivation import Application, Derivation, Read
from rulsys.language.errors import Location


class Culprit(NamedTuple):
    """A phone's value in a column. `row` is where it is given; None if it is given nowhere."""

    symbol: int
    variable: int
    row: Location | None = None

    def describe(self, program: Program) -> str:
        phone, column = program.symbols[self.symbol].name, program.variables[self.variable]
        if self.row:
            return f"the phone '{phone}' has its value in the column {column} from {self.row}"
        tables = dict.fromkeys(cell.table for (_, v), cell in program.details.cells.items() if v == self.variable)
        return f"the phone '{phone}' has no value in the column {column} (table {' or '.join(tables)})"


def table_reads(run: Derivation, application: Application) -> Iterator[Read]:
    """What it read of phones' own values, itself or through the variables that earlier rules set."""
    wanted = {read[:2]: read for read in application.reads}
    for earlier in reversed(run.applications[: application.number]):
        if [change for change in earlier.assigned if wanted.pop(change[:2], None)]:
            wanted |= {read[:2]: read for read in earlier.reads}
    symbols = run.program.symbols
    return (read for read in wanted.values() if symbols[run.places[read.unit].symbol].sort in (PHONE, PAUSE))


def lacks_value(program: Program, symbol: int, variable: int) -> bool:
    """Other phones have a value in this column, and this one has neither that nor a default."""
    declaration = program.details.declarations.get(("number", program.variables[variable]))
    if program.cell(symbol, variable) or not declaration or declaration.meaning:
        return False
    return any(column == variable for _, column in program.details.cells)


def culprits(run: Derivation, rule: int, unit: int, track: int | None, value: float) -> list[Culprit]:
    """For a run that stopped at this rule and unit. `track` is None if the fault was one of arithmetic."""
    program = run.program
    failing = run.unfinished(rule)
    if not failing.reads:  # A value that is set over a stretch is looked at only when the track is rendered.
        own = (a for a in run.applications if a.rule == rule and any(form.unit == unit for form in a.before))
        failing = next(own, failing)
    lacking, given = [], []
    for read in table_reads(run, failing):
        symbol = run.places[read.unit].symbol
        if lacks_value(program, symbol, read.variable):
            lacking += [Culprit(symbol, read.variable)] * (track is None or value < PARAMETERS[track].low)
        elif (cell := program.cell(symbol, read.variable)) and track is not None and abs(cell.value - value) < 0.01:
            given.append(Culprit(symbol, read.variable, cell.location))
    found = list(dict.fromkeys(lacking + given))
    namesakes = [c for c in found if track is not None and program.variables[c.variable] == PARAMETERS[track].name]
    return namesakes or found
