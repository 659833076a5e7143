"""What a run needs to know of phones with diacritics: how they are read, made, valued and printed."""

import pickle
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from rulsys.compiler.composing import Composer
from rulsys.compiler.diacritics import Diacritic
from rulsys.compiler.nearest import nearest
from rulsys.compiler.phones import Floated, Phones
from rulsys.compiler.program import Cell, Program

if TYPE_CHECKING:
    from rulsys.compiler.table_rows import TableRows

_MOST_REMEMBERED = 50_000


class Speller:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.phones: Phones
        self.phones, self.other_signs = pickle.loads(program.packed_phones)
        program.symbols = self.phones.symbols
        remembered = lru_cache(maxsize=_MOST_REMEMBERED)
        self.nearest = remembered(self._nearest)
        self.cells = remembered(self._cells)
        self.spelled = remembered(self._spelled)

    def packed(self) -> bytes:
        return pickle.dumps((self.phones, self.other_signs), pickle.HIGHEST_PROTOCOL)

    @cached_property
    def composer(self) -> Composer:
        return Composer(self.phones, self._program.alphabet.phones.codes, self.other_signs)

    @cached_property
    def table_rows(self) -> "TableRows":
        rows: TableRows = pickle.loads(self._program.packed_table_rows)
        return rows

    def bare(self, number: int) -> int:
        """The phone without its floating diacritics."""
        made = self.phones.made.get(number)
        return made.bare if isinstance(made, Floated) else number

    def _nearest(self, number: int, bits: int, named: int) -> int | None:
        return nearest(self.phones, number, bits, named)

    def _cells(self, number: int) -> dict[int, Cell]:
        return self.table_rows.cells(self.phones, number)

    def values(self, number: int) -> list[float]:
        return self.table_rows.values(self.cells(number))

    def _spelled(self, number: int, floating_bits: int) -> tuple[str, tuple[Diacritic, ...]]:
        """The phone with its floating diacritics; and apart, those that may stand further to the left."""
        signs = self.phones.floating_signs(floating_bits)
        near = tuple(diacritic for diacritic in signs if not diacritic.reaches)
        return self.phones.spelling(self.phones.composition(number), near), tuple(d for d in signs if d.reaches)
