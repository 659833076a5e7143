"""In a first-match pass, finds the rule whose target starts further left and takes that of another along."""

from collections.abc import Mapping

from rulsys.compare.checking.possible_units import PossibleUnits
from rulsys.compare.checking.readings import Reading, Row, rows_of
from rulsys.compiler.shapes import Shape
from rulsys.compiler.spelling import EDGE


class Overlaps:
    """For a pass whose contexts read its input. `targets` and `certain` are by rule, in the order of the pass."""

    def __init__(
        self, possible: PossibleUnits, targets: Mapping[int, Shape], certain: Mapping[int, list[Reading]]
    ) -> None:
        self._possible = possible
        self._targets = targets
        self._long = [(number, wide) for number in targets for wide in certain[number] if len(wide[1]) > 1]

    def taker(self, narrow: list[Reading]) -> int | None:
        """A rule that keeps the scan from the target of these readings, if each of them has one."""
        number = None
        for reading in narrow:
            if (number := self._taker(*reading)) is None:
                break
        return number

    def _taker(self, left: Row, target: Row, right: Row) -> int | None:
        covers = self._possible.covers_row
        for number, (its_left, its_target, its_right) in self._long if left else ():
            for lead in range(1, min(len(left) + 1, len(its_target))):
                if (
                    covers(its_target + its_right, left[-lead:] + target + right)
                    and covers(its_left[::-1], left[:-lead][::-1])
                    and not self._may_be_forestalled(number, left, lead)
                ):
                    return number
        return None

    def _may_be_forestalled(self, taker: int, left: Row, lead: int) -> bool:
        """Whether another match may end in the last `lead` units of `left`, so that the scan goes on from there."""
        may = self._possible.may
        kinds = [may(test) for test in left]
        if any(kind & 1 << EDGE for kind in kinds[-lead:]):
            return True
        for number, target in self._targets.items():
            rows = rows_of(target, exact=False)
            if rows is None and any(self._possible.may_any(target) & kind for kind in kinds[-lead:]):
                return True
            for row in rows or ():
                if not row and number < taker:
                    return True
                for taken in range(1, lead + 1):
                    comes_first = len(row) > taken or (len(row) == taken and number < taker)
                    ending = zip(row[::-1], kinds[: len(left) - lead + taken][::-1], strict=False)
                    if comes_first and all(may(test) & kind for test, kind in ending):
                        return True
        return False
