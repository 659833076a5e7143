"""Lexurgy's feature variables stand for the absent value too. Greek letters do not, so it gets rules of its own."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import ABSENT, Context, Element, Refusal, Value
from rulsys.importing.lexurgy.pairing import Piece
from rulsys.importing.lexurgy.rewrites import Rewrite
from rulsys.importing.lexurgy.scope import Shared

_MOST_VARIABLES = 6


class Absences:
    def __init__(self, shared: Shared, only: Element | None = None) -> None:
        """`only` is the rule's filter."""
        self._shared = shared
        self._seen = shared.reach.anywhere(only or el.ANY)

    def spelled_out(self, rewrite: Rewrite) -> list[Rewrite]:
        """Where it matters which context gives a variable its value, each has its own rewrites, in their order."""
        for matrix in (it for it in rewrite.patterns() if isinstance(it, el.Matrix)):
            for value in (it for it in matrix.values if it.negated and self._is_open(it)):
                lacking = (Value(it.feature, ABSENT) if it == value else it for it in matrix.values)
                if self._may_match(el.Matrix(tuple(lacking))):
                    raise Refusal(f"'!${value.feature}' is not translated where a sound may lack that feature")
        found = [it for context in rewrite.contexts for it in self._in_context(rewrite, context)]
        if len(found) == len(rewrite.contexts) and all(it.exceptions == rewrite.exceptions for it in found):
            return [rewrite]
        if self._shared.reach.has_several_readings(rewrite.target):
            raise Refusal("a feature value that may be absent is not copied or compared in a match of varying length")
        if any(isinstance(it, el.Capture) and not it.name[0].isdigit() for it in rewrite.patterns()):
            raise Refusal("a variable that may be absent is not translated beyond a repeater that can match its sound")
        return found

    def _in_context(self, rewrite: Rewrite, context: Context) -> Iterator[Rewrite]:
        matched = el.Series((rewrite.target, *context))
        for absent in self._ways(matched, []):
            fill = partial(_filled, absent=absent)
            exceptions = (
                Context(*(_filled(side, absent | own) for side in exception))
                for exception in rewrite.exceptions
                for own in self._ways(el.Series(exception), self._variables(matched))
            )
            pieces = tuple(Piece(*map(fill, piece)) for piece in rewrite.pieces)
            yield replace(rewrite, pieces=pieces, contexts=(Context(*map(fill, context)),), exceptions=(*exceptions,))

    def _ways(self, pattern: Element, bound: list[Value]) -> list[set[Value]]:
        """Each set of its variables that may be absent together, the empty set first."""
        found = (it for it in self._variables(pattern) if it not in bound)
        free = [it for it in found if self._may_match(_filled(pattern, {it}))]
        if len(free) > _MOST_VARIABLES:
            raise Refusal(f"this needs more than {_MOST_VARIABLES} feature variables that may be absent")
        sets = ({*chosen} for size in range(len(free) + 1) for chosen in combinations(free, size))
        return [it for it in sets if not it or self._may_match(_filled(pattern, it))]

    def _variables(self, pattern: Element) -> list[Value]:
        values = (value for it in el.walk(pattern) if isinstance(it, el.Matrix) for value in it.values)
        return [*dict.fromkeys(it for it in values if self._is_open(it) and not it.negated)]

    def _is_open(self, value: Value) -> bool:
        """A flag is never absent, but minus."""
        return value.is_variable and self._shared.names.keyword(value.feature) != "flags"

    def _may_match(self, element: Element) -> bool:
        match element:
            case el.Choice():
                return any(map(self._may_match, element.parts))
            case el.Repeat(least=0):
                return True
            case el.Series() | el.Repeat() | el.Capture():
                return all(map(self._may_match, element.parts))
            case el.Matrix() | el.Both():
                return bool(self._shared.reach.meet(self._shared.reach.anywhere(element), self._seen))
        return True


def _filled(element: Element, absent: set[Value]) -> Element:
    def value(it: Value) -> Value:
        return Value(it.feature, ABSENT, it.negated) if it._replace(negated=False) in absent else it

    return el.transformed(element, lambda it: el.Matrix((*map(value, it.values),)) if isinstance(it, el.Matrix) else it)
