"""What can still be in the string when each rule runs, and what its pass lets it see."""

from typing import NamedTuple

from rulsys.compare.checking.possible_units import PossibleUnits, certain_bits
from rulsys.compare.checking.readings import certain_readings
from rulsys.compiler import shapes
from rulsys.compiler.linker import Linker
from rulsys.compiler.shapes import Shape, Test
from rulsys.compiler.spelling import BOUNDARY, EDGE
from rulsys.compiler.tables import NONE, Direction, PassKind, PassRow
from rulsys.language import syntax

ANY_KIND = ~0


class Outlook(NamedTuple):
    """The kinds that a rule can meet in its target and on each side of it, and its pass's test of what it sees."""

    target: int = ANY_KIND
    left: int = ANY_KIND
    right: int = ANY_KIND
    visible: Test | None = None


def persisting(linker: Linker, row: PassRow) -> list[int]:
    """The places of the persistent passes that run again after each change by this one."""
    return list(linker.scope.tables.rows["lists"][row.persistent : row.persistent + row.persistent_count])


class Presence:
    """Anything may be typed. A kind is gone once a rule has rewritten all of it, until another makes it again."""

    def __init__(self, linker: Linker, possible: PossibleUnits) -> None:
        self._scope, self._passes, self._possible = linker.scope, linker.passes, possible
        headers = {step.header.at: step.header for step in linker.plan.steps}
        self.outlooks: dict[int, Outlook] = {}
        # Each rule that leaves none of some kinds, in order.
        self._takers: list[tuple[int, int]] = []
        self.at_end = ANY_KIND
        self._kept_coming = for_outputs = 0
        for row, step in zip(self._passes.rows, self._passes.infos, strict=True):
            header = headers.get(step.location)
            if not isinstance(header, syntax.Pass):
                continue
            visible = self._scope.patterns.test(header.visible) if header.visible else None
            if step.is_persistent:
                self.outlooks.update(dict.fromkeys(step.rules, Outlook(visible=visible)))
                self._kept_coming |= self._made(step.rules, ANY_KIND)
                self.at_end |= self._kept_coming
            elif step.output:
                for_outputs |= self._made(step.rules, ANY_KIND)
                met = self.at_end | for_outputs
                self.outlooks.update(dict.fromkeys(step.rules, Outlook(met, met, met, visible)))
            else:
                is_stepwise = row.kind == PassKind.ORDERED and not row.repeats
                for rules in [(number,) for number in step.rules] if is_stepwise else [step.rules]:
                    self._run(rules, row, visible)

    def _run(self, rules: tuple[int, ...], row: PassRow, visible: Test | None) -> None:
        """Rules that scan the string together."""
        before = self.at_end
        made = self._made(rules, before) | (self._kept_coming if row.persistent_count else 0)
        # Rules that read their own output may go on from it.
        while (row.repeats or row.direction) and made & ~before and (more := self._made(rules, before | made) & ~made):
            made |= more
        taken = 0
        for number in rules if row.chance == NONE and row.kind != PassKind.CHEAPEST else ():
            if kinds := self._taken(number, visible) & before & ~made:
                self._takers.append((number, kinds))
                taken |= kinds
        self.at_end = before & ~taken | made
        met = before | made if row.repeats else before
        passed = met if row.repeats else self.at_end
        left, right = (
            passed if row.direction == way else met for way in (Direction.LEFT_TO_RIGHT, Direction.RIGHT_TO_LEFT)
        )
        self.outlooks.update(dict.fromkeys(rules, Outlook(met, left, right, visible)))

    def _made(self, rules: tuple[int, ...], present: int) -> int:
        made = 0
        for number in rules:
            made |= self._possible.effect(*self._passes.lowered[number], present).made
        return made

    def _taken(self, number: int, visible: Test | None) -> int:
        rule, lowered = self._passes.lowered[number]
        taken = 0
        for left, target, right in certain_readings(rule, lowered) if rule.result is not None else ():
            taken |= self._possible.must(target[0]) if len(target) == 1 and not (left or right) else 0
        # The ends of the input count as boundaries, and stay.
        return taken & (self._possible.must(visible) if visible else ANY_KIND) & ~(1 << EDGE)

    def can_match(self, shape: Shape, present: int = ANY_KIND, visible: Test | None = None) -> bool:
        if test := shape.single or (isinstance(shape, shapes.Unit) and shape.test):
            on, off = certain_bits(test)
            kinds = self._possible.may(test)
            seen = self._possible.may_both(test, visible) | kinds & 1 << EDGE if visible else kinds
            return bool(seen & present) and not on & off
        if isinstance(shape, shapes.Key):
            firsts = self._scope.lexicons.key_ends[shape.lexicon][0]
            return not firsts or self.can_match(shapes.Unit(shapes.Symbols(firsts)), present, visible)
        parts = (self.can_match(part, present, visible) for part in shape.parts)
        return shape.nullable or (any(parts) if isinstance(shape, shapes.Choice) else all(parts))

    def sees_boundaries(self, number: int) -> bool:
        visible = self.outlooks[number].visible
        return visible is None or bool(self._possible.may(visible) & 1 << BOUNDARY)

    def taker(self, shape: Shape, present: int, number: int) -> int:
        """The rule that took the last of what this pattern of that rule needs."""
        takers = [(taker, kinds) for taker, kinds in self._takers if kinds & self._possible.may_any(shape) & ~present]
        earlier = [pair for pair in takers if pair[0] < number] or takers
        decisive = (taker for taker, kinds in reversed(earlier) if self.can_match(shape, present | kinds))
        return next(decisive, earlier[-1][0] if earlier else NONE)
