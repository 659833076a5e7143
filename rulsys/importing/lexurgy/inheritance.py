"""Makes each result say what it keeps of the sounds that it replaces: floating diacritics, and its syllable's features.

In the rule language a rewritten sound keeps them all. In Lexurgy, a literal gets those of a literal or a matrix.
"""

from collections.abc import Callable

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import ABSENT, Element, Refusal, Value
from rulsys.importing.lexurgy.pairing import Piece, limited
from rulsys.importing.lexurgy.scope import Scope, Shared

# Marks a sound that a rule has inserted, until the word is syllabified anew.
INSERTED = "just_inserted"


def renewal_flag(feature: str) -> str:
    """Marks the sound through which a rule gives its whole syllable another value."""
    return f"new_{feature}"


def _variables(features: list[str], place: int = 0) -> list[Value]:
    """Unlike the file's own variables, these have a name, and hold for just one piece."""
    return [Value(name, f"unit {place}", is_variable=True) for name in features]


class Inheritance:
    def __init__(self, shared: Shared, note: Callable[[str], None], scope: Scope) -> None:
        self._inventory = inventory = shared.inventory
        self._reach = shared.reach
        self._nuclei = frozenset() if scope.nucleus is None else shared.reach.anywhere(scope.nucleus)
        self._note = note
        self._floating = [] if scope.is_literal else inventory.floating_features
        self._of_syllables = inventory.syllable_features if scope.has_syllables else []
        self._inserted = [Value(INSERTED, "+")] if self._of_syllables and self._nuclei else []

    def finish(self, piece: Piece) -> Piece:
        target, result = piece
        if isinstance(result, el.Matrix):
            return self._changing(target, result)
        if isinstance(target, el.Literal | el.Matrix) and isinstance(result, el.Literal) and not result.exact:
            handing, made = self._handing_on(target, result)
            pieces = [self._in_their_syllables(Piece(it, made)) for it in el.options(handing)]
            return Piece(el.Choice(tuple(it.target for it in pieces)), pieces[0].result) if pieces[1:] else pieces[0]
        if not any(isinstance(unit, el.Again) and not unit.with_syllables for unit in el.items(result)):
            kept = []
        elif target == el.SYLLABLE or (el.is_single(target) and not isinstance(target, el.Sign)):
            kept = _variables(self._of_syllables)
        else:
            kept = [Value(name, ABSENT) for name in self._of_syllables]
        units = [
            self._copy(it, kept) if isinstance(it, el.Again) else self._bare(it, target) for it in el.units(result)
        ]
        if target == el.NOTHING:
            units = [it if isinstance(it, el.Sign) else el.qualified(it, self._inserted) for it in units]
        target = el.qualified(target, [value for value in kept if value.is_variable])
        return self._in_their_syllables(Piece(target, el.series(units)))

    def _in_their_syllables(self, piece: Piece) -> Piece:
        """Where the number of sounds changes, each new one is in the syllable of the old one in its place."""
        old, new = el.units(piece.target), el.units(piece.result)
        stays = el.lengths(piece.target)[1] <= 1 or piece.target == el.SYLLABLE or el.BREAK in el.walk(piece.target)
        stays |= all(isinstance(unit, el.Sign) for unit in new)
        if stays or not self._of_syllables or any(isinstance(it, el.Again) for it in el.walk(piece.result)):
            return piece
        if not all(el.is_single(unit) and not isinstance(unit, el.Sign) for unit in (*old, *new)):
            raise Refusal("replacing a stretch of any length is not translated where syllables have features")
        if len(old) == len(new):
            return piece
        if not new[1:] and all(self._reach.meet(self._nuclei, self._reach.anywhere(unit)) for unit in old):
            return self._merging(old, piece.result, self._of_syllables)
        kept = [_variables(self._of_syllables, place) for place in range(min(len(old), len(new)))]
        target = map(el.qualified, old, kept + [[]] * len(old))
        return Piece(el.series(target), el.series(map(el.qualified, new, kept + kept[-1:] * len(new))))

    def _changing(self, target: Element, matrix: el.Matrix) -> Piece:
        features = {value.feature for value in matrix.values}
        if any(value.negated for value in matrix.values) or len(features) < len(matrix.values):
            raise Refusal("a result cannot negate a feature value, or give a feature two")
        if target == el.NOTHING:
            return Piece(target, self._made_of(matrix))
        renewed = [
            Value(renewal_flag(it.feature), "+")
            for it in matrix.values
            if it.feature in self._of_syllables
            and (it.is_variable or not it.value or self._inventory.features[it.feature].values[1:])
        ]
        if el.SYLLABLE in el.walk(target) and features - {*self._of_syllables}:
            raise Refusal("giving '<syl>' a feature of sounds is not translated; match its sounds instead")
        return Piece(target, el.Matrix((*matrix.values, *renewed)))

    def _made_of(self, matrix: el.Matrix) -> Element:
        """An inserted matrix is written as a change to a symbol, all of whose features it overrules."""
        named = {value.feature for value in matrix.values}
        fixed = {(it.feature, it.value) for it in matrix.values if not it.is_variable}
        fitting = {symbol: own for symbol, own in self._inventory.symbols.items() if own and own.keys() <= named}
        if not fitting:
            raise Refusal("no symbol has the matrix that is inserted here")
        symbol = max(fitting, key=lambda symbol: len(fixed & fitting[symbol].items()))
        rest = [it for it in matrix.values if it.is_variable or fitting[symbol].get(it.feature, ABSENT) != it.value]
        return el.qualified(el.Literal((el.Sound(symbol),)), rest)

    def _copy(self, again: el.Again, kept: list[Value]) -> Element:
        if again.inexact:
            raise Refusal(f"'~${again.name}' in a result is not translated")
        if self._of_syllables and not again.with_syllables and el.SYLLABLE in el.walk(again.model):
            raise Refusal(f"a copy of '<syl>' without its features is not translated; '$.{again.name}' has them")
        renewed = [Value(renewal_flag(name), "+") for name in self._of_syllables]
        return el.qualified(again, renewed if again.with_syllables else kept)

    def _bare(self, unit: Element, target: Element) -> Element:
        if target == el.NOTHING or not isinstance(unit, el.Literal) or not self._floating:
            return unit
        if not unit.exact:
            self._note("floating diacritics pass only from one literal or matrix to one literal, not among sequences")
        return self._without(unit, self._floating)

    def _without(self, unit: Element, features: list[str]) -> Element:
        own = self._marked(unit)
        return el.qualified(unit, [Value(name, ABSENT) for name in features if name not in own])

    def _marked(self, literal: Element) -> list[str]:
        """The floating features that are written on it."""
        sounds = literal.sounds if isinstance(literal, el.Literal) else ()
        given = {name for sound in sounds for name in self._inventory.values_of(sound)}
        return [name for name in self._floating if name in given]

    def _merging(self, old: tuple[Element, ...], result: Element, features: list[str]) -> Piece:
        """Flags add up by themselves. Other features come from the first sound that has them, in a row for each."""
        others = [it for it in features if self._inventory.features[it].values[1:]]
        if not others:
            return Piece(el.series(old), result)
        rows = [old]
        for variable in _variables(others):
            absent = Value(variable.feature, ABSENT)
            ways = [[[absent]] * place + [[variable]] + [[]] * len(old) for place in range(len(old))]
            rows = limited([tuple(map(el.qualified, row, way)) for row in rows for way in ways])
        return Piece(el.Choice(tuple(map(el.Series, rows))), el.qualified(result, _variables(others)))

    def _handing_on(self, target: Element, result: el.Literal) -> Piece:
        """A diacritic that the target names is not handed on."""
        old, new = el.units(target), el.units(result)
        if not self._floating:
            return Piece(target, result)
        if len(old) == len(new):
            return Piece(target, el.series(map(self._without, new, map(self._marked, old))))
        if len(new) == 1:
            named = self._marked(target) + self._marked(result)
            handed_on = [name for name in self._floating if name not in named and self._floating[1:]]
            return self._merging(old, self._without(result, self._marked(target)), handed_on)
        if len(old) > 1:
            self._note("where several sounds become another number of sounds, their floating diacritics are dropped")
            return Piece(target, el.series(self._without(unit, self._floating) for unit in new))
        self._note("where one sound becomes several, each of them gets its floating diacritics")
        handed = _variables([name for name in self._floating if name not in self._marked(target)])
        made = (
            el.qualified(
                self._without(unit, self._marked(target)), (it for it in handed if it.feature not in self._marked(unit))
            )
            for unit in new
        )
        return Piece(el.qualified(target, handed), el.series(made))
