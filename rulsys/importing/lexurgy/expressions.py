"""Translates the expressions of one block into rewrites, and settles what their pass must see."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.breaks import Breaks, leaves_hidden_units_in_place, names_breaks
from rulsys.importing.lexurgy.doubts import check_breaks, check_syllable_features
from rulsys.importing.lexurgy.elements import Refusal, refusing_at
from rulsys.importing.lexurgy.inheritance import Inheritance
from rulsys.importing.lexurgy.pairing import Pairing, Piece
from rulsys.importing.lexurgy.passes import Line
from rulsys.importing.lexurgy.rewrites import (
    Rewrite,
    ends_in_negation,
    keeps_length,
    rewrites_of,
    with_exact_references,
)
from rulsys.importing.lexurgy.scope import Scope, Shared
from rulsys.importing.lexurgy.statements import Expression, Place
from rulsys.importing.lexurgy.variables import Absences

# Holds the place of a deleted sound among those that a filter hides.
PLACEHOLDER = el.Mark("to_delete")


class Change(NamedTuple):
    """An expression. Where several of its rewrites match at one place, the first wins."""

    place: Place
    rewrites: list[Rewrite]


class Changes:
    """Expressions that apply together."""

    def __init__(self, shared: Shared, scope: Scope, expressions: list[Expression]) -> None:
        self.shared = shared
        self.scope = scope
        self.all = [self._change(expression) for expression in expressions]
        self.sees_breaks = (
            scope.has_syllables
            and scope.filter is None
            and any(
                names_breaks(it) or (scope.breaks_matter and not leaves_hidden_units_in_place(it))
                for it in self.rewrites
            )
        )
        self.as_written = self.rewrites
        self.all = [Change(change.place, self._in_view(change)) for change in self.all]

    @property
    def rewrites(self) -> list[Rewrite]:
        return [rewrite for change in self.all for rewrite in change.rewrites]

    @property
    def view(self) -> str:
        scope = self.scope
        if scope.filter is not None:
            seen = self.shared.notation(sees_breaks=scope.has_syllables).one(scope.filter)
            return f"seeing {{{seen} - Sign}} #" if scope.hides_signs else f"seeing {seen} #"
        return "ignoring ." if scope.has_syllables and not self.sees_breaks else "ignoring Sign" * scope.hides_signs

    def lines(self, place: Place, rewrites: list[Rewrite], clause: str = "") -> list[Line]:
        """The comments go with the first."""
        with refusing_at(place.at):
            texts = [self.shared.rule(it, sees_breaks=self.sees_breaks, clause=clause) for it in rewrites]
        return [Line(Place(place.at) if number else place, text) for number, text in enumerate(texts)]

    def _change(self, expression: Expression) -> Change:
        shared, scope, at = self.shared, self.scope, expression.place.at
        assert expression.result is not None
        with refusing_at(at):
            target, result = shared.resolver.expression(expression.target, expression.result, scope.is_literal)
            self._check_syllables(el.Series((target, result)))
            note = partial(shared.assume, at)
            if any(map(ends_in_negation, el.walk(target))):
                note("a negated sound at the edge of an environment also matches the edge of a word")
            inheritance = Inheritance(shared, note, scope)
            drafts = Pairing(shared.reach, inheritance.finish).drafts(target, result)
            rewrites = [rewrite for draft in drafts for rewrite in rewrites_of(draft, shared.reach)]
            if any(not it.inserts and not el.lengths(it.target)[0] for it in rewrites):
                raise Refusal("a match that may be empty is not translated; use '*' alone for an insertion")
            for rewrite in rewrites if scope.breaks_matter else ():
                check_breaks(rewrite, note, is_automatic=scope.nucleus is not None)
                if shared.inventory.syllable_features:
                    check_syllable_features(rewrite, shared.inventory)
            rewrites = [it for rewrite in rewrites for it in Absences(shared, scope.filter).spelled_out(rewrite)]
            if shared.inventory.floating_features and not scope.is_literal:
                rewrites = [*map(with_exact_references, rewrites)]
        return Change(expression.place, [replace(it, conditions=it.conditions + scope.conditions) for it in rewrites])

    def _check_syllables(self, whole: el.Element) -> None:
        for element in el.walk(whole) if not self.scope.has_syllables else ():
            named = {value.feature for value in element.values} if isinstance(element, el.Matrix) else set()
            if element in (el.BREAK, el.NO_BREAK, el.SYLLABLE) or named & {*self.shared.inventory.syllable_features}:
                raise Refusal("this speaks of syllables, but no 'Syllables:' is in force here")

    def _in_view(self, change: Change) -> list[Rewrite]:
        with refusing_at(change.place.at):
            if self.scope.filter is not None:
                return [*map(_filtered, change.rewrites)]
            if not self.sees_breaks:
                return change.rewrites
            breaks = Breaks(self.shared.reach, matter=self.scope.breaks_matter)
            return [seeing for rewrite in change.rewrites for seeing in breaks.seeing(rewrite)]


def _filtered(rewrite: Rewrite) -> Rewrite:
    if rewrite.inserts or names_breaks(rewrite):
        raise Refusal("an insertion or a '.' in a rule with a filter is not translated")
    if all(map(keeps_length, rewrite.changes())) or el.is_single(rewrite.target):
        return rewrite
    if all(el.is_single(piece.target) for piece in rewrite.pieces):
        pieces = (Piece(target, PLACEHOLDER if result == el.NOTHING else result) for target, result in rewrite.pieces)
        held = replace(rewrite, pieces=tuple(pieces))
        if leaves_hidden_units_in_place(rewrite) or all(map(keeps_length, held.changes())):
            return rewrite if leaves_hidden_units_in_place(rewrite) else held
    raise Refusal("under a filter, each sound of a sequence needs a result of its own: one sound, a matrix or '*'")
