"""The phones that are spelled with diacritics. They are too many to list, so each gets its number when first met.

Their numbers follow those of the declared symbols. To a pattern they are all one symbol, `composed`, and differ only
in their features. Floating diacritics, such as tone, make no new phone: `á` is `a` with a feature more.
"""

import threading
from itertools import combinations
from typing import Any, NamedTuple

from rulsys.compiler.diacritics import Adjustment, Diacritic, Implication, decomposed, with_signs
from rulsys.compiler.spelling import PHONE, Symbol
from rulsys.language.errors import InputError

MOST_SIGNS = 10
MOST_COMPOSED = 200_000
_MOST_SIGNS_IN_A_SYMBOL = 3


class Composition(NamedTuple):
    """`signs` and `inner` are numbers of diacritics; `inner` ones stand on the first letter of a tied symbol."""

    base: int
    signs: tuple[int, ...] = ()
    inner: tuple[int, ...] = ()


class Floated(NamedTuple):
    """A phone with floating diacritics, which clear the features in `cleared` and then give those in `on`."""

    bare: int
    cleared: int
    on: int


class Phones:
    def __init__(self, symbols: list[Symbol]) -> None:
        # The program's own list, which this class lengthens.
        self.symbols = symbols
        self.declared_count = 0
        self.composed = -1
        self.diacritics: list[Diacritic] = []
        self.implications: list[Implication] = []
        self.adjustments: list[Adjustment] = []
        # What the declarations say of each phone, before any implication.
        self.stated: dict[int, int] = {}
        # For each `symbol X like Y`.
        self.models: dict[int, int] = {}
        self.binary_features: list[int] = []
        self.other_features: list[int] = []
        # The bits that tell phones apart.
        self.identifying = 0
        # Marks the unit before which a sign stood that belongs to a later one.
        self.anchor = 0
        # The declared phones by their decomposed spellings.
        self.by_spelling: dict[str, int] = {}
        self.made: dict[int, Composition | Floated] = {}
        self._numbers: dict[Composition | Floated, int] = {}
        self._completed: dict[int, int] = {}
        self._lock = threading.Lock()

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_lock": None, "_completed": {}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=threading.Lock())

    @property
    def composes(self) -> bool:
        """Whether a change of features calls for a search, and not only for a symbol with just those values."""
        return bool(self.diacritics or self.implications or self.adjustments)

    def whole(self, bits: int) -> int:
        """All the bits of every feature that has one of these."""
        return sum(feature for feature in (*self.binary_features, *self.other_features) if feature & bits)

    def with_implied(self, features: int) -> int:
        """These features, and all whose values may follow from them."""
        for implication in self.implications:
            features |= implication.named if implication.tested & features else 0
        return features

    def with_followers(self, changed: int) -> int:
        """These features, and all that may change along with them."""
        for followers, leaders in self.adjustments:
            changed |= followers if leaders & changed else 0
        return self.with_implied(changed)

    def may_compose(self, on: int, off: int) -> bool:
        """False only if no base with any diacritics has all of `on` and none of `off`."""
        contrary = off | self.whole(on) & ~on
        alterable = 0
        for diacritic in self.diacritics:
            alterable |= 0 if diacritic.floating or diacritic.on & contrary else diacritic.named
        fixed = ~self.with_implied(alterable)
        return any(self.symbols[base].bits & (on | off) & fixed == on & fixed for base in self.stated)

    def complete(self, stated: int) -> int:
        """Fills in the features that are implied. A later implication wins over an earlier one."""
        if (bits := self._completed.get(stated)) is None:
            bits, open_features = stated, ~self.whole(stated)
            for test, _, named, on in self.implications:
                if test.holds(bits):
                    bits = bits & ~(named & open_features) | on & open_features
            if len(self._completed) < MOST_COMPOSED:
                self._completed[stated] = bits
        return bits

    def bits_of(self, composition: Composition) -> int:
        stated = self.stated[composition.base]
        for index in (*composition.inner, *composition.signs):
            stated = stated & ~self.diacritics[index].named | self.diacritics[index].on
        return self.complete(stated)

    def rank_among_equals(self, base: int) -> int:
        bits = self.symbols[base].bits
        return sum(self.symbols[other].bits == bits for other in self.stated if other < base)

    def composition(self, number: int) -> Composition:
        made = self.made.get(number, Composition(number))
        return self.composition(made.bare) if isinstance(made, Floated) else made

    def number(self, composition: Composition) -> int:
        """One number for each spelling, in whatever order its signs came."""
        if not (composition.signs or composition.inner):
            return composition.base
        if composition not in self._numbers:
            base, signs, inner = self._on_fullest_base(composition)
            usual = Composition(base, tuple(sorted(signs)), tuple(sorted(inner)))
            if not (signs or inner):
                return base
            spelling = self.spelling(usual)
            self._numbers[composition] = self._add(usual, Symbol(spelling, spelling, PHONE, self.bits_of(usual)))
        return self._numbers[composition]

    def floated(self, bare: int, cleared: int, on: int) -> int:
        symbol = self.symbols[bare]
        return self._add(Floated(bare, cleared, on), symbol._replace(bits=symbol.bits & ~cleared | on)) if on else bare

    def recall(self, made: list[Composition | Floated]) -> None:
        """Gives the phones of an earlier link the same numbers again."""
        for phone in made:
            self.floated(*phone) if isinstance(phone, Floated) else self.number(phone)

    def _add(self, made: Composition | Floated, symbol: Symbol) -> int:
        with self._lock:
            if made not in self._numbers:
                if len(self.made) >= MOST_COMPOSED:
                    raise InputError(f"the input has more than {MOST_COMPOSED:,} different phones with diacritics")
                self.made[len(self.symbols)] = made
                self.symbols.append(symbol)
                self._numbers[made] = len(self.symbols) - 1
            return self._numbers[made]

    def _on_fullest_base(self, composition: Composition) -> Composition:
        """Where `iː` is a declared symbol, `ĩː` is built on that, and not on `i`."""
        base, signs, inner = composition
        signs = tuple(sorted(signs))
        for size in range(min(len(signs), _MOST_SIGNS_IN_A_SYMBOL), 0, -1):
            for chosen in combinations(range(len(signs)), size):
                spelling = self.spelling(Composition(base, tuple(signs[place] for place in chosen)))
                if (fuller := self.by_spelling.get(decomposed(spelling))) is not None:
                    rest = tuple(sign for place, sign in enumerate(signs) if place not in chosen)
                    return self._on_fullest_base(Composition(fuller, rest, inner))
        return composition

    def spelling(self, composition: Composition, floating: tuple[Diacritic, ...] = ()) -> str:
        base, signs, inner = composition
        letters = self.symbols[base].spelling
        if inner:
            letters = decomposed(letters)
            letters = letters[0] + "".join(self.diacritics[index].sign for index in inner) + letters[1:]
        chosen = sorted([*(self.diacritics[index] for index in signs), *floating], key=self.diacritics.index)
        return with_signs(letters, chosen)

    def floating_signs(self, bits: int) -> tuple[Diacritic, ...]:
        """The diacritics that spell these floating features; of two that would do, the first declared."""
        chosen: list[Diacritic] = []
        shown = 0
        fitting = [diacritic for diacritic in self.diacritics if diacritic.floating and not diacritic.on & ~bits]
        for diacritic in sorted(fitting, key=lambda diacritic: -diacritic.on.bit_count()):
            if diacritic.on & ~shown:
                chosen.append(diacritic)
                shown |= diacritic.on
        return tuple(chosen)
