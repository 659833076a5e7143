"""Finds rules that can never match, or that an earlier rule always hides."""

from collections.abc import Iterator
from itertools import product

from rulsys.compare.checking.possible_units import PossibleUnits, certain_bits
from rulsys.compiler import shapes
from rulsys.compiler.passes import Passes
from rulsys.compiler.rules import Lowered
from rulsys.compiler.shapes import Shape, Test
from rulsys.compiler.spelling import EDGE
from rulsys.compiler.tables import NONE, Direction, PassKind
from rulsys.language.errors import Problem

NEVER_MATCHES = "can never match"
_MOST_READINGS = 200
_Row = tuple[Test, ...]
# A left context, a target and a right context, each as plain units.
_Reading = tuple[_Row, _Row, _Row]


def _rows(shape: Shape, *, exact: bool) -> list[_Row] | None:
    """The sequences that a shape allows; None if they cannot be listed. If not `exact`, Greek letters are ignored."""
    if test := shape.single or (isinstance(shape, shapes.Unit) and not exact and shape.test):
        return [(test,)]
    if isinstance(shape, shapes.Unit | shapes.Key | shapes.Repeat | shapes.Again):
        return None
    rows: list[_Row] = [] if isinstance(shape, shapes.Choice) else [()]
    for part in shape.parts:
        options = _rows(part, exact=exact)
        if options is None or len(rows) * len(options) > _MOST_READINGS:
            return None
        rows = rows + options if isinstance(shape, shapes.Choice) else [a + b for a, b in product(rows, options)]
    return rows


def _readings(rule: Lowered, *, exact: bool) -> list[_Reading]:
    """If not `exact`, a context that cannot be listed counts as no context."""
    found: list[_Reading] = []
    for left, right in rule.contexts:
        sides = [_rows(side, exact=exact) or [()] * (not exact) for side in (left, right)]
        found += product(sides[0], _rows(rule.target, exact=exact) or [], sides[1])
    return found if len(found) <= _MOST_READINGS else []


class DeadRules:
    def __init__(self, passes: Passes, possible: PossibleUnits) -> None:
        self._passes = passes
        self._possible = possible
        self._narrow = [_readings(lowered, exact=False) for _, lowered in passes.lowered]
        self._wide = [
            []
            if rule.condition
            or rule.elsewhere
            or rule.exceptions
            or lowered.row.index_count
            or lowered.row.compared_count
            else _readings(lowered, exact=True)
            for rule, lowered in passes.lowered
        ]

    def find(self) -> Iterator[Problem]:
        # The rules so far whose work may still hold, the latest last.
        history: list[tuple[int, int]] = []
        for place, (row, step) in enumerate(zip(self._passes.rows, self._passes.infos, strict=True)):
            if not step.name:
                continue
            for index, number in enumerate(step.rules):
                if row.persistent_count:  # They may bring back what a rule has taken away.
                    history.clear()
                rule, lowered = self._passes.lowered[number]
                if fault := self._impossibility(lowered):
                    yield Problem(rule.at, f"this rule {NEVER_MATCHES}: {fault}")
                    continue
                for idle in (rule.contexts[context] for context in lowered.idle_contexts):
                    yield Problem(idle.at, "this context does not capture what the result needs, so it never applies")
                if row.chance != NONE:  # An optional rule hides none.
                    history.append((number, NONE))
                    continue
                earlier = None
                if row.kind == PassKind.FIRST_MATCH and row.direction != Direction.RIGHT_TO_LEFT:
                    earlier = next((other for other in step.rules[:index] if self._is_taken(other, number)), None)
                if earlier is None and not row.repeats and (row.kind != PassKind.FIRST_MATCH or not row.direction):
                    earlier = self._bleeder(history, number, place)
                if earlier is not None:
                    other = self._passes.rules[earlier]
                    yield Problem(
                        rule.at,
                        f"this rule is always hidden by the earlier rule {other.label} ({other.location})".replace(
                            "  ", " "
                        ),
                    )
                if row.kind == PassKind.ORDERED and not step.output:
                    history.append((number, place))
            if row.kind != PassKind.ORDERED and not step.output:
                history += [(number, NONE) for number in step.rules]

    def _impossibility(self, rule: Lowered) -> str:
        if not self._can_match(rule.target, ~(1 << EDGE) if rule.target.single else ~0):
            return "no unit can fit its target"
        if not any(
            self._can_match(left, ~0) and self._can_match(right, ~0) and not _passes_edge(left, right)
            for left, right in rule.contexts
        ):
            return "no string can fit its context"
        if all(any(_is_within(context, exception) for exception in rule.exceptions) for context in rule.contexts):
            return "its exception covers its whole context"
        return ""

    def _can_match(self, shape: Shape, allowed: int) -> bool:
        if test := shape.single or (isinstance(shape, shapes.Unit) and shape.test):
            on, off = certain_bits(test)
            return bool(self._possible.may(test) & allowed) and not on & off
        parts = (self._can_match(part, allowed) for part in shape.parts)
        return shape.nullable or (any(parts) if isinstance(shape, shapes.Choice) else all(parts))

    def _covers(self, wide: _Row, narrow: _Row) -> bool:
        return len(wide) <= len(narrow) and all(map(self._possible.covers, wide, narrow))

    def _is_taken(self, earlier: int, later: int) -> bool:
        """Whether the earlier rule matches at the same place wherever the later one does."""
        if self._passes.rules[earlier].meaning == self._passes.rules[later].meaning:
            return True
        wide, narrow = self._wide[earlier], self._narrow[later]
        return bool(wide and narrow) and all(
            any(
                bool(w[1]) == bool(target)
                and self._covers(w[1] + w[2], target + right)
                and self._covers(w[0][::-1], left[::-1])
                for w in wide
            )
            for left, target, right in narrow
        )

    def _bleeder(self, history: list[tuple[int, int]], later: int, place: int) -> int | None:
        """An earlier rule that rewrites every target of this one, with nothing since that could bring one back."""
        lowered, rows = self._passes.lowered[later][1], self._passes.rows
        firsts = {reading[1][:1] for reading in self._narrow[later]}
        if not firsts or () in firsts:
            return None
        target = self._possible.may(shapes.any_of(first[0] for first in firsts))
        around = self._possible.may_any(lowered.target, *(side for sides in lowered.contexts for side in sides))
        is_disturbed = False
        for earlier, its_place in reversed(history):
            effect = self._possible.effects[earlier]
            if effect.made & target:
                return None
            is_disturbed = is_disturbed or effect.shifts or bool(effect.made & around)
            rule, other = self._passes.lowered[earlier]
            if its_place == NONE or rule.result is None or other.target.single is None:
                continue
            is_bare = not rule.contexts and rows[its_place].visible == NONE
            same_view = rows[its_place].visible == rows[place].visible and not (
                rows[its_place].direction or rows[place].direction
            )
            if (is_bare or (same_view and not is_disturbed)) and self._wide[earlier] and self._is_taken(earlier, later):
                return earlier
        return None


def _passes_edge(left: Shape, right: Shape) -> bool:
    """Whether a context asks for something beyond an end of the input."""
    end = shapes.Symbols(frozenset({EDGE}))
    sides = (
        left.items[::-1] if isinstance(left, shapes.Series) else (),
        right.items if isinstance(right, shapes.Series) else (),
    )
    return any(
        item.single == end and not all(rest.nullable for rest in items[n + 1 :])
        for items in sides
        for n, item in enumerate(items)
    )


def _is_within(context: tuple[Shape, Shape], exception: tuple[Shape, Shape]) -> bool:
    return all(blocker is shapes.NOTHING or blocker == side for side, blocker in zip(context, exception, strict=True))
