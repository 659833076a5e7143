"""Lowers `diacritic`, `every` and `adjust` lines."""

from functools import reduce
from operator import or_

from rulsys.compiler.diacritics import Adjustment, Diacritic, Implication, Wanted, decomposed, is_accent
from rulsys.compiler.features import Features
from rulsys.compiler.names import Names
from rulsys.language import syntax
from rulsys.language.errors import error_at
from rulsys.language.hints import undeclared

_BASES = ("◌", "_")


def implication(line: syntax.Implication, features: Features) -> Implication:
    tested, given = features.specify(line.wanted), features.plain(line.given)
    if tested.alphas or tested.assignments:
        raise error_at(line.wanted.at, "only feature values can stand here")
    return Implication(Wanted(tested.on, tested.off, tested.either), tested.named, given.named, given.on)


def adjustment(line: syntax.Adjustment, features: Features) -> Adjustment:
    return Adjustment(*(reduce(or_, (features.named(n).mask for n in side)) for side in (line.followers, line.leaders)))


def diacritics(line: syntax.Diacritics, features: Features, names: Names, symbols: dict[str, int]) -> list[Diacritic]:
    given = features.plain(line.matrix)
    if not given.on:
        raise error_at(line.matrix.at, "a diacritic must give some feature a value")
    hosts = _hosts(line.hosts, features, names, symbols) if line.hosts else None
    return [Diacritic(*_sign(written), given.named, given.on, line.floating, hosts) for written in line.signs]


def _sign(written: syntax.Quoted) -> tuple[str, bool]:
    """The sign, and whether it stands before its base."""
    text = decomposed(written.text)
    stands_before = len(text) > 1 and text.endswith(_BASES)
    sign = text[:-1] if stands_before else text[1:] if text.startswith(_BASES) else text
    if not sign or "◌" in sign or any(map(str.isspace, sign)) or (stands_before and is_accent(sign[0])):
        raise error_at(written.at, "write a diacritic with ◌ or _ for its base, as in ◌ʰ, ◌̃ or ⁿ◌")
    return sign, stands_before


def _hosts(
    written: syntax.OneOf, features: Features, names: Names, symbols: dict[str, int]
) -> tuple[frozenset[int], tuple[Wanted, ...]]:
    numbers, matrices = set(), []
    for host in (element for member in written.members for element in member):
        if isinstance(host, syntax.Name):
            if host.text not in symbols:
                raise error_at(host.at, undeclared("symbol", host.text, symbols))
            names.use("element", host.text, host.at)
            numbers.add(symbols[host.text])
        elif isinstance(host, syntax.Matrix) and not any((wanted := features.specify(host))[-2:]):
            matrices.append(Wanted(wanted.on, wanted.off, wanted.either))
        else:
            raise error_at(host.at, "a diacritic's hosts are symbols and plain matrices")
    return frozenset(numbers), tuple(matrices)
