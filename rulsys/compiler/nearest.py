"""Finds the phone that a rule's change of features makes: a base and diacritics with the values that it asked for.

The other features stay as they were, but for those that `every` and `adjust` lines tie to the changed ones. Of the
phones that will do, the nearest differs in the fewest plus-or-minus features, then needs the fewest new diacritics,
then keeps its letter, and then is the shortest and the first declared. Of several symbols with one matrix,
the second becomes the second, so that a set's own š and ž turn into each other.
"""

from collections.abc import Iterator
from functools import reduce
from itertools import combinations
from operator import or_

from rulsys.compiler.phones import Composition, Phones

# Besides those that the wanted values call for.
_MOST_FREE_SIGNS = 2
_Cost = tuple[int, int, bool, int, bool]


def nearest(phones: Phones, number: int, bits: int, named: int) -> int | None:
    """What phone `number` has become with these `bits`, where the rule spoke of `named`; None if nothing spells it."""
    wanted, old = bits & phones.identifying, phones.symbols[number].bits & phones.identifying
    if wanted == old:
        return number
    found = _Search(phones, phones.composition(number), old, wanted, named).best()
    return None if found is None else phones.number(found)


class _Search:
    def __init__(self, phones: Phones, own: Composition, old: int, wanted: int, named: int) -> None:
        self._phones = phones
        self._own = own
        self._wanted = wanted
        self._own_rank = phones.rank_among_equals(own.base)
        changed = phones.whole(old ^ wanted)
        fixed = phones.whole(named) | changed
        following = changed
        for followers, leaders in phones.adjustments:
            following |= followers if leaders & fixed else 0
        self._kept = phones.identifying & (fixed | ~phones.with_implied(following))
        self._plus = sum(feature & -feature for feature in phones.binary_features) & phones.identifying
        self._minus = self._plus << 1
        # A vowel has no place and a consonant no height, and that must not keep i from becoming j.
        adjustable = reduce(or_, (adjustment.followers for adjustment in phones.adjustments), 0)
        self._may_be_absent = [f for f in phones.other_features if f & adjustable & ~fixed and f.bit_count() > 1]
        # A feature that does not apply to a phone can add a diacritic to it, but cannot make it another letter.
        self._bases = [own.base] if not changed & (old | ~(self._plus | self._minus)) else list(phones.stated)
        # What the old phone's diacritics gave it.
        self._had = reduce(or_, (phones.diacritics[index].on for index in (*own.signs, *own.inner)), 0)
        self._usable = [
            (index, diacritic, reach)
            for index, diacritic in enumerate(phones.diacritics)
            if not diacritic.floating and not (diacritic.on ^ wanted) & diacritic.named & self._kept
            # No diacritic is added only to hold back a feature that may follow.
            if (reach := phones.with_implied(diacritic.named)) & changed
            or diacritic.named & self._kept
            or not diacritic.on & ~self._had
        ]

    def best(self) -> Composition | None:
        phones = self._phones
        best: tuple[_Cost, Composition] | None = None
        for base in sorted(self._bases, key=lambda base: self._distance(phones.symbols[base].bits ^ self._wanted)):
            bits = phones.symbols[base].bits
            signs = [
                (index, reach)
                for index, diacritic, reach in self._usable
                if diacritic.on & ~bits and diacritic.suits(base, bits) and self._reads_back(index, base)
            ]
            alterable = reduce(or_, (reach for _, reach in signs), 0)
            least = self._distance((bits ^ self._wanted) & ~alterable)
            if (best and least > best[0][0]) or (self._conflicts(bits) & ~alterable):
                continue
            for composition in self._compositions(base, [index for index, _ in signs]):
                if (cost := self._cost(composition)) and (best is None or (cost, composition) < best):
                    best = cost, composition
        return best[1] if best else None

    def _reads_back(self, index: int, base: int) -> bool:
        """Of the declarations of one sign, a reader takes the first that suits the base."""
        diacritics, bits = self._phones.diacritics, self._phones.symbols[base].bits
        return not any(other[:2] == diacritics[index][:2] and other.suits(base, bits) for other in diacritics[:index])

    def _compositions(self, base: int, signs: list[int]) -> Iterator[Composition]:
        phones, own = self._phones, self._own
        if base == own.base:
            # What was typed stays, as far as it still holds.
            usable = {index for index, _, _ in self._usable}
            kept, inner = (tuple(index for index in part if index in usable) for part in (own.signs, own.inner))
            starts = dict.fromkeys([Composition(base, kept, inner), Composition(base)])
        else:
            starts = {Composition(base): None}
        for start in starts:
            for index in signs:
                conflicts = self._conflicts(phones.bits_of(start))
                longer = start._replace(signs=(*start.signs, index))
                if (
                    phones.diacritics[index].named & conflicts
                    and not self._conflicts(phones.bits_of(longer)) & ~conflicts
                ):
                    start = longer
            free = [index for index in signs if index not in start.signs]
            for size in range(_MOST_FREE_SIGNS + 1):
                for more in combinations(free, size):
                    yield start._replace(signs=tuple(sorted((*start.signs, *more))))

    def _conflicts(self, bits: int) -> int:
        """The bits in which a phone departs from what must hold. To lack a feature is as good as minus."""
        wanted = self._wanted
        differing = (bits ^ wanted) & self._kept & ~(wanted & self._minus & ~(bits << 1))
        for feature in self._may_be_absent if differing else ():
            if not (bits & feature and wanted & feature):
                differing &= ~feature
        return differing

    def _distance(self, differing: int) -> int:
        return ((differing | differing >> 1) & self._plus).bit_count()

    def _cost(self, composition: Composition) -> _Cost | None:
        bits = self._phones.bits_of(composition)
        if self._conflicts(bits):
            return None
        signs, is_own = (*composition.signs, *composition.inner), composition.base == self._own.base
        meanings = [self._phones.diacritics[index].on for index in composition.signs]
        if len(set(meanings)) < len(meanings) and not set(composition.signs) <= set(self._own.signs):
            return None
        new_signs = sum(bool(self._phones.diacritics[index].on & ~self._had) for index in signs)
        typed = len(self._own.signs) + len(self._own.inner) if is_own else 0
        is_other_style = self._phones.rank_among_equals(composition.base) != self._own_rank
        length = abs(len(signs) - new_signs - typed)
        return self._distance(bits ^ self._wanted), new_signs, not is_own, length, is_other_style
