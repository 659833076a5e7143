"""Finds rules, and parts of rules, that can never match or that an earlier rule always hides."""

from collections.abc import Iterator

from rulsys.compare.causes import rule_at
from rulsys.compare.checking.overlaps import Overlaps
from rulsys.compare.checking.possible_units import PossibleUnits
from rulsys.compare.checking.presence import ANY_KIND, Presence, persisting
from rulsys.compare.checking.readings import Reading, certain_readings, nodes_in, readings
from rulsys.compiler import shapes
from rulsys.compiler.linker import Linker
from rulsys.compiler.pairing import without_capture
from rulsys.compiler.rules import Lowered, Sides
from rulsys.compiler.shapes import Shape
from rulsys.compiler.spelling import EDGE
from rulsys.compiler.tables import NONE, Direction, PassKind
from rulsys.language import syntax
from rulsys.language.errors import Problem

NEVER_MATCHES = "can never match"
_UNSEEN_BOUNDARY = (
    "this # fits only an end of the input, as its pass does not see word boundaries; "
    "let the pass see # too, or write 'edge'"
)

# Rules whose work may still hold, in order, each with its pass if it took its turn alone.
_History = list[tuple[int, int]]


class DeadRules:
    def __init__(self, linker: Linker, possible: PossibleUnits, presence: Presence) -> None:
        self._linker, self._scope, self._passes = linker, linker.scope, linker.passes
        self._possible = possible
        self._presence = presence
        self._wide = [certain_readings(*pair) for pair in self._passes.lowered]
        # Each is a true account of what was last done to the string.
        self._histories: list[_History] = [[]]
        self._overlaps: Overlaps | None = None

    def find(self) -> list[Problem]:
        """A rule that is done in several places is reported only if it has a fault in each."""
        by_rule: dict[int, list[Problem]] = {}
        for place, (row, step) in enumerate(zip(self._passes.rows, self._passes.infos, strict=True)):
            in_force = persisting(self._linker, row)
            self._overlaps = None
            turns = self._turns(place) * (not step.output)
            if row.kind == PassKind.FIRST_MATCH and not row.direction and row.chance == NONE:
                targets = {number: self._passes.lowered[number][1].target for number in step.rules}
                self._overlaps = Overlaps(self._possible, targets, {number: self._wide[number] for number in targets})
            if step.is_persistent:  # It will also meet what later rules make.
                self._histories = [[]]
            for index, number in enumerate(step.rules if step.name else ()):
                if in_force:
                    self._histories = [[]] if step.is_persistent else self._after_persistent(in_force)
                found = list(self._faults(number, place))
                rule = id(self._passes.lowered[number][0])
                by_rule[rule] = by_rule.get(rule, found) if found else []
                if row.kind == PassKind.ORDERED:
                    self._note(turns[index : index + 1])
            if row.kind != PassKind.ORDERED:
                self._note(turns)
            if in_force:
                self._histories = self._after_persistent(in_force + [place] * step.is_persistent)
        return [problem for found in by_rule.values() for problem in found]

    def _turns(self, place: int) -> _History:
        row = self._passes.rows[place]
        is_alone = row.kind == PassKind.ORDERED and row.chance == NONE
        return [(number, place if is_alone else NONE) for number in self._passes.infos[place].rules]

    def _note(self, turns: _History) -> None:
        for history in self._histories:
            history += turns

    def _after_persistent(self, places: list[int]) -> list[_History]:
        """These passes have run since the last change by any other, and any of them may have been the last."""
        rules = {place: self._passes.infos[place].rules for place in places}
        return [
            self._turns(place) + [(number, NONE) for other in places if other != place for number in rules[other]]
            for place in places
        ]

    def _faults(self, number: int, place: int) -> Iterator[Problem]:
        rule, lowered = self._passes.lowered[number]
        if fault := self._impossibility(lowered):
            yield Problem(rule.at, f"this rule {NEVER_MATCHES}: {fault}")
        elif fault := self._obstacle(number, place, lowered):
            yield Problem(rule.at, f"this rule {fault}")
        else:
            yield from self._faults_of_parts(number, place)

    def _faults_of_parts(self, number: int, place: int) -> Iterator[Problem]:
        rule, lowered = self._passes.lowered[number]
        for idle in (rule.contexts[context] for context in lowered.idle_contexts):
            yield Problem(idle.at, "this context does not capture what the result needs, so it never applies")
        for member in self._members(rule):
            if fault := self._obstacle(number, place, lowered._replace(target=self._scope.patterns.series(member))):
                written = " ".join(f'"{e.text}"' if isinstance(e, syntax.Quoted) else e.text for e in member)
                yield Problem(member[0].at, f"in this rule, {written} {fault}")
        parts = (("context", rule.contexts, lowered.contexts), ("exception", rule.exceptions, lowered.exceptions))
        for what, lines, resolved in parts:
            for line, sides in zip(lines, resolved, strict=True) if len(lines) == len(resolved) else ():
                if fault := self._absence_around(number, sides):
                    yield Problem(line.at, f"this {what} {NEVER_MATCHES}: {fault}")
        if not self._presence.sees_boundaries(number):
            boundaries = nodes_in((rule.target, rule.contexts, rule.exceptions), syntax.Boundary, syntax.Name)
            yield from (Problem(boundary.at, _UNSEEN_BOUNDARY) for boundary in boundaries)

    def _members(self, rule: syntax.Rule) -> list[tuple[syntax.Name | syntax.Quoted, ...]]:
        """Those of a target that lists its symbols one by one. Some of a class may well have been dealt with."""
        target = without_capture(rule.target[0]) if len(rule.target) == 1 else None
        written = list(target.members) if isinstance(target, syntax.OneOf) else []
        symbols = self._scope.inventory.numbers
        members = [
            tuple(
                e for e in member if isinstance(e, syntax.Quoted) or (isinstance(e, syntax.Name) and e.text in symbols)
            )
            for member in written
        ]
        return members if members == written else []

    def _impossibility(self, rule: Lowered) -> str:
        can_match = self._presence.can_match
        if not can_match(rule.target, ~(1 << EDGE) if rule.target.single else ANY_KIND):
            return "no unit can fit its target"
        if not any(
            can_match(left) and can_match(right) and not _passes_edge(left, right) for left, right in rule.contexts
        ):
            return "no string can fit its context"
        if all(any(_is_within(context, exception) for exception in rule.exceptions) for context in rule.contexts):
            return "its exception covers its whole context"
        return ""

    def _obstacle(self, number: int, place: int, rule: Lowered) -> str:
        """What keeps it from applying at this point of the rules, as the end of a sentence."""
        if (earlier := self._hider(number, place, rule)) is not None:
            return f"is always hidden by the earlier rule {rule_at(self._passes.rules[earlier])}"
        if self._overlaps and (other := self._overlaps.taker(readings(rule, exact=False))) is not None:
            return (
                f"is always hidden by the rule {rule_at(self._passes.rules[other])}, whose target starts further left"
            )
        present = self._presence.outlooks[number].target & (~(1 << EDGE) if rule.target.single else ANY_KIND)
        around = [self._absence_around(number, sides) for sides in rule.contexts]
        fault = self._absence(number, rule.target, present, "its target") or (around[0] if all(around) else "")
        return fault and f"{NEVER_MATCHES}: {fault}"

    def _absence_around(self, number: int, sides: Sides) -> str:
        outlook = self._presence.outlooks[number]
        on_the_left = self._absence(number, sides[0], outlook.left, "its left context")
        return on_the_left or self._absence(number, sides[1], outlook.right, "its right context")

    def _absence(self, number: int, shape: Shape, present: int, part: str) -> str:
        presence = self._presence
        if not presence.can_match(shape):
            return ""
        if not presence.can_match(shape, present):
            taker = presence.taker(shape, present, number)
            by_whom = f", as the rule {rule_at(self._passes.rules[taker])} leaves none" * (taker != NONE)
            return f"what {part} asks for is gone by then{by_whom}"
        if not presence.can_match(shape, present, presence.outlooks[number].visible):
            return f"its pass ignores what {part} asks for"
        return ""

    def _hider(self, number: int, place: int, rule: Lowered) -> int | None:
        row, rules = self._passes.rows[place], self._passes.infos[place].rules
        if row.chance != NONE:  # An optional rule hides none.
            return None
        narrow = readings(rule, exact=False)
        if row.kind == PassKind.FIRST_MATCH and row.direction != Direction.RIGHT_TO_LEFT:
            for other in rules[: rules.index(number)]:
                if self._is_taken(other, number, narrow):
                    return other
        if not row.repeats and (row.kind != PassKind.FIRST_MATCH or not row.direction):
            for history in self._histories:
                if (bleeder := self._bleeder(number, place, rule, narrow, history)) is not None:
                    return bleeder
        return None

    def _is_taken(self, earlier: int, later: int, narrow: list[Reading]) -> bool:
        """Whether the earlier rule matches at the same place wherever the later one does."""
        if self._passes.rules[earlier].meaning == self._passes.rules[later].meaning:
            return True
        wide = self._wide[earlier]
        return bool(wide and narrow) and all(
            any(
                bool(w[1]) == bool(target)
                and self._possible.covers_row(w[1] + w[2], target + right)
                and self._possible.covers_row(w[0][::-1], left[::-1])
                for w in wide
            )
            for left, target, right in narrow
        )

    def _bleeder(
        self, later: int, place: int, lowered: Lowered, narrow: list[Reading], history: _History
    ) -> int | None:
        """An earlier rule that rewrites every target of this one, with nothing since that could bring one back."""
        rows = self._passes.rows
        firsts = {reading[1][:1] for reading in narrow}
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
            if (
                (is_bare or (same_view and not is_disturbed))
                and self._wide[earlier]
                and self._is_taken(earlier, later, narrow)
            ):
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
