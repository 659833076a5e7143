"""What units a rule set can ever hold, worked out without running it. It errs on the side of the possible."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from rulsys.compiler import shapes
from rulsys.compiler.features import UPPER, Specification
from rulsys.compiler.rules import Lowered
from rulsys.compiler.scope import Scope
from rulsys.compiler.shapes import Shape, Test
from rulsys.compiler.spelling import BOUNDARY, EDGE, PHONE
from rulsys.language import syntax

_MOST_KINDS = 5000


class Effect(NamedTuple):
    """The kinds that a rule can leave, and whether it can bring units together or put them apart."""

    made: int
    shifts: bool


def unit_tests(shape: Shape) -> Iterator[Test]:
    if test := shape.single or (isinstance(shape, shapes.Unit) and shape.test):
        yield test
    elif isinstance(shape, shapes.Key):
        yield shapes.ANY_UNIT
    else:
        for part in shape.parts:
            yield from unit_tests(part)


def certain_bits(test: Test) -> tuple[int, int]:
    """The bits that a unit which passes must have, and must lack."""
    if isinstance(test, shapes.All):
        parts = [certain_bits(part) for part in test.tests]
        return parts[0][0] | parts[-1][0], parts[0][1] | parts[-1][1]
    return (test.on, test.off) if isinstance(test, shapes.Bits) else (0, 0)


class PossibleUnits:
    """A kind is a symbol with values of the defining features. Sets of kinds are bits of an integer."""

    def __init__(self, scope: Scope, rules: list[tuple[syntax.Rule, Lowered]]) -> None:
        self._scope = scope
        self._defining = scope.inventory.defining
        self.kinds = [(number, symbol.bits) for number, symbol in enumerate(scope.inventory.symbols)]
        self._numbers = {kind: number for number, kind in enumerate(self.kinds)}
        self._phones = {s.bits: n for n, s in reversed(list(enumerate(scope.inventory.symbols))) if s.sort == PHONE}
        self._known: dict[tuple[Test, int, int], tuple[int, int, int]] = {}
        # The other features that any rule or lexicon entry can give.
        self.settable = UPPER | scope.lexicons.given_bits
        for rule, _ in rules:
            for _, change in self._changes(rule.result or ()):
                for alpha in change.alphas if change else ():
                    self.settable |= alpha.feature.mask
                self.settable |= change.on if change else 0
        count = 0
        while count < len(self.kinds) < _MOST_KINDS:
            count = len(self.kinds)
            self.effects = [self._effect(*pair) for pair in rules]

    @property
    def is_complete(self) -> bool:
        return len(self.kinds) < _MOST_KINDS

    def may(self, test: Test) -> int:
        return self._verdicts(test, 0, 0)[0]

    def covers(self, wide: Test, narrow: Test) -> bool:
        """Whether every unit that passes `narrow` passes `wide`."""
        return wide == narrow or not self.may(narrow) & ~self._verdicts(wide, *certain_bits(narrow))[1]

    def _verdicts(self, test: Test, on: int, off: int) -> tuple[int, int]:
        """The kinds that may pass and those that must, for a unit known to have `on` and to lack `off`."""
        count = len(self.kinds)
        known = self._known.get((test, on, off))
        if known is None or known[2] != count:
            known = self._known[test, on, off] = (*self._work_out(test, on, off), count)
        return known[:2]

    def _work_out(self, test: Test, on: int, off: int) -> tuple[int, int]:
        every = (1 << len(self.kinds)) - 1
        if isinstance(test, shapes.Symbols):
            found = sum(1 << n for n, kind in enumerate(self.kinds) if kind[0] in test.numbers)
            return found, found
        if isinstance(test, shapes.Bits):
            wanted, unwanted = test.on & self._defining, test.off & self._defining
            found = sum(
                1 << n for n, (s, bits) in enumerate(self.kinds) if s != EDGE and bits & (wanted | unwanted) == wanted
            )
            other_on, other_off = test.on & ~self._defining, test.off & ~self._defining & self.settable
            is_possible = not other_on & (~self.settable | off | test.off) and not other_off & on
            return found * is_possible, found * (not other_on & ~on and not other_off & ~off)
        if isinstance(test, shapes.Not):
            may, must = self._verdicts(test.test, on, off)
            return every & ~must, every & ~may
        may = must = every * isinstance(test, shapes.All)
        for part_may, part_must in (self._verdicts(part, on, off) for part in test.tests):
            may, must = (
                (may & part_may, must & part_must)
                if isinstance(test, shapes.All)
                else (may | part_may, must | part_must)
            )
        return may, must

    def may_any(self, *patterns: Shape) -> int:
        found = 0
        for test in (test for shape in patterns for test in unit_tests(shape)):
            found |= self.may(test)
        return found

    def _changes(self, elements: syntax.Elements) -> Iterator[tuple[syntax.Element, Specification | None]]:
        """Each piece of a result, with the change that is made to it."""
        for element in elements:
            if members := self._scope.patterns.members(element):
                for member in members:
                    yield from self._changes(member)
            elif isinstance(element, syntax.Qualified):
                yield element.base, self._scope.features.specify(element.matrix)
            else:
                yield element, self._scope.features.specify(element) if isinstance(element, syntax.Matrix) else None

    def _effect(self, rule: syntax.Rule, lowered: Lowered) -> Effect:
        made, inventory = 0, self._scope.inventory
        patterns = [lowered.target, *(side for sides in lowered.contexts for side in sides)]
        pieces = list(self._changes(rule.result or ()))
        for piece, change in pieces:
            if isinstance(piece, syntax.Conversion):
                kinds = (1 << len(inventory.symbols)) - 1
            elif isinstance(piece, syntax.Quoted):
                kinds = sum({1 << code // 2 for code in inventory.codes(piece.text, piece.at)})
            elif isinstance(piece, syntax.Name) and not any(piece.text in shape.captures for shape in patterns):
                kinds = 1 << inventory.numbers.get(piece.text, EDGE)
            elif isinstance(piece, syntax.Boundary | syntax.Nothing):
                kinds = isinstance(piece, syntax.Boundary) << BOUNDARY
            else:
                kinds = self.may_any(*patterns[: 1 if isinstance(piece, syntax.Matrix) else None])
            made |= self._changed(kinds, change) if change else kinds
        one_for_one = (
            lowered.target.single is not None and len(rule.result or "x") == 1 and all(map(_is_one_unit, pieces))
        )
        return Effect(made, rule.result is not None and not one_for_one)

    def _changed(self, kinds: int, change: Specification) -> int:
        agreeing = [alpha.feature for alpha in change.alphas if alpha.feature.mask & self._defining]
        if not (agreeing or change.named & self._defining):
            return kinds
        cleared = change.off | change.given | sum({feature.mask for feature in agreeing})
        values = [[1 << bit for bit in range(f.first_bit, f.first_bit + f.width)] for f in agreeing]
        found = 0
        for symbol, bits in [kind for number, kind in enumerate(self.kinds) if kinds >> number & 1]:
            for chosen in product(*values):
                new = (bits & ~cleared | change.on | sum(set(chosen))) & self._defining
                own = self._scope.inventory.symbols[symbol]
                kind = (self._phones.get(new, symbol) if own.sort == PHONE and new != own.bits else symbol, new)
                if self._numbers.setdefault(kind, len(self.kinds)) == len(self.kinds):
                    self.kinds.append(kind)
                found |= 1 << self._numbers[kind]
                if not self.is_complete:
                    return found
        return found


def _is_one_unit(piece: tuple[syntax.Element, Specification | None]) -> bool:
    element = piece[0]
    return isinstance(element, syntax.Name | syntax.Matrix) or (
        isinstance(element, syntax.Quoted) and len(element.text) == 1
    )
