"""Diacritics, and the rules that keep a phone's features in step with each other. All features are masks of bits."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple


class Wanted(NamedTuple):
    """A matrix as a test: all of `on`, none of `off`, and some bit of each of `either`."""

    on: int
    off: int
    either: tuple[int, ...]

    def holds(self, bits: int) -> bool:
        return bits & self.on == self.on and not bits & self.off and all(bits & some for some in self.either)


class Diacritic(NamedTuple):
    """`sign` is decomposed. It gives the features in `named` the values in `on`."""

    sign: str
    stands_before: bool
    named: int
    on: int
    floating: bool
    # The symbols and matrices that it belongs on; None for any.
    hosts: tuple[frozenset[int], tuple[Wanted, ...]] | None

    def suits(self, symbol: int, bits: int) -> bool:
        return self.hosts is None or symbol in self.hosts[0] or any(host.holds(bits) for host in self.hosts[1])

    @property
    def reaches(self) -> bool:
        """Whether it may stand some way before its bearer, as the stress sign stands before the syllable."""
        return self.floating and self.stands_before and self.hosts is not None


class Implication(NamedTuple):
    """A phone that passes `test`, which looks at the features in `tested`, has the values `on` for those in `named`."""

    test: Wanted
    tested: int
    named: int
    on: int


class Adjustment(NamedTuple):
    """When a rule changes one of `leaders`, the `followers` may change too."""

    followers: int
    leaders: int


def decomposed(text: str) -> str:
    return unicodedata.normalize("NFD", text)


def is_accent(char: str) -> bool:
    return unicodedata.category(char)[0] == "M"


def with_signs(spelling: str, diacritics: Sequence[Diacritic]) -> str:
    """Accents go on the last letter itself, before any raised letter or length sign that the spelling ends in."""
    before = "".join(diacritic.sign for diacritic in diacritics if diacritic.stands_before)
    after = [diacritic.sign for diacritic in diacritics if not diacritic.stands_before]
    end = len(spelling)
    while end > 1 and unicodedata.category(spelling[end - 1]) in ("Lm", "Sk"):
        end -= 1
    accents, letters, ties = ("".join(sign for sign in after if _rank(sign) == rank) for rank in range(3))
    return unicodedata.normalize("NFC", before + spelling[:end] + accents + spelling[end:] + letters + ties)


def _rank(sign: str) -> int:
    """An accent that spans two letters, as a tie does, must come last."""
    return 2 if unicodedata.combining(sign[0]) in (233, 234) else 0 if is_accent(sign[0]) else 1
