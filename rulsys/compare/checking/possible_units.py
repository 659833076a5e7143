"""What units a rule set can ever hold, worked out without running it. It errs on the side of the possible."""

from collections.abc import Iterator
from functools import reduce
from itertools import product
from operator import or_
from typing import NamedTuple

from rulsys.compiler import shapes
from rulsys.compiler.features import UPPER, Specification
from rulsys.compiler.nearest import nearest
from rulsys.compiler.pairing import without_capture
from rulsys.compiler.rules import Lowered
from rulsys.compiler.scope import Scope
from rulsys.compiler.shapes import Shape, Test
from rulsys.compiler.spelling import BOUNDARY, EDGE, LETTER, PHONE
from rulsys.engine.marks import MARK_PREFIX
from rulsys.language import syntax

_MOST_KINDS = 5000
_Kind = tuple[int, int]


class Effect(NamedTuple):
    """The kinds that a rule can leave, and whether it can bring units together or put them apart."""

    made: int
    shifts: bool
    # Whether it changes features, and what comes of that is never a phone.
    misspells: bool
    # The feature bits that it sets.
    given: int


def unit_tests(shape: Shape) -> Iterator[Test]:
    if test := shape.single or (isinstance(shape, shapes.Unit) and shape.test):
        yield test
    elif isinstance(shape, shapes.Key):
        yield shapes.ANY_UNIT
    else:
        for part in shape.parts:
            yield from unit_tests(part)


def all_parts(shape: Shape) -> Iterator[Shape]:
    yield shape
    for part in () if shape.single else shape.parts:
        yield from all_parts(part)


def certain_bits(test: Test) -> tuple[int, int]:
    """The bits that a unit which passes must have, and must lack."""
    if isinstance(test, shapes.All):
        parts = [certain_bits(part) for part in test.tests]
        return parts[0][0] | parts[-1][0], parts[0][1] | parts[-1][1]
    return (test.on, test.off) if isinstance(test, shapes.Bits) else (0, 0)


class PossibleUnits:
    """A kind is a symbol with values of the defining features. Sets of kinds are bits of an integer.

    All phones with diacritics are one symbol. Its kinds hold only the values that are known, at first none.
    """

    def __init__(self, scope: Scope, rules: list[tuple[syntax.Rule, Lowered]]) -> None:
        self._scope = scope
        self._defining = scope.inventory.defining
        self._phones = scope.inventory.phones
        declared = list(enumerate(scope.inventory.declared))
        self.kinds = [(number, symbol.bits) for number, symbol in declared]
        self._numbers = {kind: number for number, kind in enumerate(self.kinds)}
        self._by_bits = {symbol.bits: number for number, symbol in reversed(declared) if symbol.sort == PHONE}
        self._outcomes: dict[tuple[int, int, int], _Kind] = {}
        self._composed_kinds = 1 << self._phones.composed if self._phones.diacritics else 0
        self._known: dict[tuple[Test, int, int], tuple[int, int, int]] = {}
        takers = (line.name.text for line in scope.statements(syntax.Lexicon) if line.from_option)
        self._open_lexicons = {scope.lexicons.numbers[name] for name in takers}
        # The other features that any rule, lexicon entry, floating diacritic or markup of the input can give.
        self.settable = UPPER | scope.lexicons.given_bits | scope.inventory.floating_bits
        for name, feature in scope.features.by_name.items():
            self.settable |= feature.mask if name.partition("_")[0] == MARK_PREFIX else 0
        for rule, _ in rules:
            for _, change in self._changes(rule.result or ()):
                for alpha in change.alphas if change else ():
                    self.settable |= alpha.feature.mask
                self.settable |= change.on if change else 0
        count = 0
        while count < len(self.kinds) < _MOST_KINDS:
            count = len(self.kinds)
            self.effects = [self.effect(*pair) for pair in rules]

    @property
    def is_complete(self) -> bool:
        return len(self.kinds) < _MOST_KINDS

    def may(self, test: Test) -> int:
        return self._verdicts(test, 0, 0)[0]

    def must(self, test: Test) -> int:
        return self._verdicts(test, 0, 0)[1]

    def may_both(self, test: Test, other: Test) -> int:
        return self.may(test) & self._verdicts(other, *certain_bits(test))[0]

    def covers(self, wide: Test, narrow: Test) -> bool:
        """Whether every unit that passes `narrow` passes `wide`."""
        return wide == narrow or not self.may(narrow) & ~self._verdicts(wide, *certain_bits(narrow))[1]

    def covers_row(self, wide: tuple[Test, ...], narrow: tuple[Test, ...]) -> bool:
        """Whether all units in a row that pass `narrow` begin with some that pass `wide`."""
        return len(wide) <= len(narrow) and all(map(self.covers, wide, narrow))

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
            may = must = 0
            for number, (symbol, bits) in enumerate(self.kinds):
                if symbol == self._phones.composed:
                    its_may, its_must = self._composed_verdicts(wanted, unwanted, bits | on, off)
                else:
                    its_may = its_must = symbol != EDGE and bits & (wanted | unwanted) == wanted
                may, must = may | its_may << number, must | its_must << number
            other_on, other_off = test.on & ~self._defining, test.off & ~self._defining & self.settable
            is_possible = not other_on & (~self.settable | off | test.off) and not other_off & on
            return may * is_possible, must * (not other_on & ~on and not other_off & ~off)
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

    def _composed_verdicts(self, wanted: int, unwanted: int, had: int, lacked: int) -> tuple[bool, bool]:
        lacked |= self._phones.whole(had) & ~had
        if not (wanted & ~had or unwanted & ~lacked):
            return True, True
        # A rule may give values that nothing spells.
        return not (wanted & lacked or unwanted & had) and self._phones.may_compose(wanted & ~had, unwanted), False

    def may_any(self, *patterns: Shape) -> int:
        found = 0
        for test in (test for shape in patterns for test in unit_tests(shape)):
            found |= self.may(test)
        return found

    def _changes(self, elements: syntax.Elements) -> Iterator[tuple[syntax.Element, Specification | None]]:
        """Each piece of a result, with the change that is made to it."""
        for element in map(without_capture, elements):
            if members := self._scope.patterns.members(element):
                for member in members:
                    yield from self._changes(member)
            elif isinstance(element, syntax.Qualified):
                yield element.base, self._scope.features.specify(element.matrix)
            else:
                yield element, self._scope.features.specify(element) if isinstance(element, syntax.Matrix) else None

    def effect(self, rule: syntax.Rule, lowered: Lowered, present: int = ~0) -> Effect:
        """`present` has the kinds that the rule can meet."""
        made, made_of_plain, inventory = 0, 0, self._scope.inventory
        patterns = [lowered.target, *(side for sides in lowered.contexts for side in sides)]
        pieces = list(self._changes(rule.result or ()))
        for piece, change in pieces:
            if isinstance(piece, syntax.Conversion):
                kinds = self._converted(piece, patterns) | present & self.may_any(*patterns)
            elif isinstance(piece, syntax.Quoted):
                kinds = sum({1 << inventory.matched_as(code // 2) for code in inventory.codes(piece.text, piece.at)})
            elif isinstance(piece, syntax.Name) and not any(piece.text in shape.captures for shape in patterns):
                kinds = 1 << inventory.matched_as(inventory.phone_named(piece.text) or EDGE)
            elif isinstance(piece, syntax.Boundary | syntax.Nothing):
                kinds = isinstance(piece, syntax.Boundary) << BOUNDARY
            else:
                kinds = present & self.may_any(*patterns[: 1 if isinstance(piece, syntax.Matrix) else None])
            made |= self._changed(kinds, change) if change else kinds
            made_of_plain |= self._changed(kinds & ~self._composed_kinds or kinds, change) if change else kinds
        one_for_one = (
            lowered.target.single is not None and len(rule.result or "x") == 1 and all(map(_is_one_unit, pieces))
        )
        spelled = (1 << self._phones.declared_count) - 1 | self._composed_kinds
        given = reduce(or_, (change.on for _, change in pieces if change), 0)
        shifts = rule.result is not None and not one_for_one
        return Effect(made, shifts, bool(made) and not made_of_plain & spelled, given)

    def _converted(self, piece: syntax.Conversion, patterns: list[Shape]) -> int:
        """Any phone or mark, and the letters that the rule's lexicons give."""
        lexicons, declared = self._scope.lexicons, self._scope.inventory.declared
        keys = {part.lexicon for shape in patterns for part in all_parts(shape) if isinstance(part, shapes.Key)}
        keys = keys if piece.function == "entry" else set()
        if keys & self._open_lexicons:
            return (1 << len(declared)) - 1
        given = set[int]().union(*(lexicons.given_symbols[number] for number in keys))
        return sum(1 << number for number, symbol in enumerate(declared) if symbol.sort != LETTER or number in given)

    def _changed(self, kinds: int, change: Specification) -> int:
        agreeing = [alpha.feature for alpha in change.alphas if alpha.feature.mask & self._defining]
        if not (agreeing or change.named & self._defining):
            return kinds
        agreed = sum({feature.mask for feature in agreeing})
        cleared = change.off | change.given | agreed
        values = [[1 << bit for bit in range(f.first_bit, f.first_bit + f.width)] for f in agreeing]
        found = 0
        for symbol, bits in [kind for number, kind in enumerate(self.kinds) if kinds >> number & 1]:
            for chosen in product(*values):
                given = (change.on | sum(set(chosen))) & self._defining
                if symbol == self._phones.composed:
                    # It may lose its diacritics, and be any phone with these values.
                    found |= sum(1 << n for n in self._phones.stated if not given & ~self._phones.symbols[n].bits)
                    kind = symbol, given
                else:
                    kind = self._outcome(symbol, bits & ~cleared & self._defining | given, change.named | agreed)
                if self._numbers.setdefault(kind, len(self.kinds)) == len(self.kinds):
                    self._composed_kinds |= (kind[0] == self._phones.composed) << len(self.kinds)
                    self.kinds.append(kind)
                found |= 1 << self._numbers[kind]
                if not self.is_complete:
                    return found
        return found

    def _outcome(self, symbol: int, bits: int, named: int) -> _Kind:
        """What a unit becomes that is given these values."""
        phones = self._phones
        if phones.symbols[symbol].sort != PHONE or bits == phones.symbols[symbol].bits:
            return symbol, bits
        if not phones.composes:
            return self._by_bits.get(bits, symbol), bits
        if (symbol, bits, named) not in self._outcomes:
            found = nearest(phones, symbol, bits, named & phones.identifying)
            if found is None:
                outcome = symbol, bits
            elif found < phones.declared_count:
                outcome = found, phones.symbols[found].bits & phones.identifying | bits & ~phones.identifying
            else:
                outcome = phones.composed, bits & named
            self._outcomes[symbol, bits, named] = outcome
        return self._outcomes[symbol, bits, named]


def _is_one_unit(piece: tuple[syntax.Element, Specification | None]) -> bool:
    element = piece[0]
    return isinstance(element, syntax.Name | syntax.Matrix) or (
        isinstance(element, syntax.Quoted) and len(element.text) == 1
    )
