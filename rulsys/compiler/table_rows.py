"""Which rows of the tables give a symbol its values. It serves phones that are first met during a run, too."""

from typing import NamedTuple

from rulsys.compiler import shapes
from rulsys.compiler.phones import Phones
from rulsys.compiler.program import Cell
from rulsys.compiler.spelling import SPECIAL


class Row(NamedTuple):
    test: shapes.Test
    # Its symbols as they are written, without place or layout.
    meaning: str
    # By variable.
    cells: dict[int, Cell]


class TableRows(NamedTuple):
    """`rows` are in the order in which they apply. `plain` has each variable's value where no row gives one."""

    rows: list[Row]
    plain: list[float]

    def cells(self, phones: Phones, number: int) -> dict[int, Cell]:
        """A phone has the rows that name its base or model too, unless a row speaks of what sets it apart."""
        symbol = phones.symbols[number]
        composition = phones.composition(number)
        models = [composition.base] if number in phones.made else []
        while (models or [number])[-1] in phones.models:
            models.append(phones.models[(models or [number])[-1]])
        own = phones.composed if number in phones.made else number
        found: dict[int, Cell] = {}
        # How near to the phone each value's row is: the number of steps to the model that it serves as well.
        nearness: dict[int, int] = {}
        for test, _, cells in self.rows:
            if _fits(test, own, symbol.bits, symbol.sort):
                is_shared = models and shapes.holds(test, models[0], phones.symbols[models[0]].bits)
                found.update(cells)
                nearness.update(dict.fromkeys(cells, len(models) + 1 if is_shared else 0) if models else ())
            elif step := next((n for n, model in enumerate(models, 1) if shapes.holds(test, model, symbol.bits)), 0):
                inherited = [variable for variable in cells if nearness.get(variable, step) >= step]
                found.update((variable, cells[variable]) for variable in inherited)
                nearness.update(dict.fromkeys(inherited, step))
        return found

    def values(self, cells: dict[int, Cell]) -> list[float]:
        values = self.plain[:]
        for variable, cell in cells.items():
            values[variable] = cell.value
        return values


def _fits(test: shapes.Test, symbol: int, bits: int, sort: int) -> bool:
    return shapes.holds(test, symbol, bits) and (sort != SPECIAL or isinstance(test, shapes.Symbols))
