"""Which symbols an element may match. Every answer errs on the safe side."""

from collections.abc import Iterable

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import ABSENT, Element, lengths
from rulsys.importing.lexurgy.inventory import Inventory

Bases = frozenset[str]
# No symbol has a space in it.
WORD_EDGE, DOT, _ANY_WITHOUT_MATRIX = " edge", " break", " any"


class Reach:
    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self._with_matrix = {symbol: values for symbol, values in inventory.symbols.items() if values is not None}
        self._all = frozenset({*self._with_matrix, _ANY_WITHOUT_MATRIX})
        self._alterable = {name for it in inventory.diacritics.values() for name in it.values}
        self._alterable |= {*inventory.syllable_features}

    def meet(self, first: Bases, second: Bases) -> Bases:
        def has(bases: Bases, base: str) -> bool:
            is_plain = base not in self._with_matrix and base not in (WORD_EDGE, DOT)
            return base in bases or (is_plain and _ANY_WITHOUT_MATRIX in bases)

        return frozenset(base for base in first | second if has(first, base) and has(second, base))

    def anywhere(self, element: Element) -> Bases:
        match element:
            case el.Literal():
                return frozenset(sound.base for sound in element.sounds)
            case el.Matrix():
                return frozenset(base for base in self._all if self._may_have(base, element))
            case el.Sign() if element != el.SYLLABLE:
                return frozenset({DOT if element == el.BREAK else WORD_EDGE} if element != el.NO_BREAK else ())
            case el.Again():
                return self.anywhere(element.model)
            case el.Both() if el.is_single(element):
                found = self.anywhere(element.parts[0])
                for part in element.parts[1:]:
                    found = self.meet(found, self.anywhere(part))
                return found
            case el.Container() if not isinstance(element, el.Not):
                return _union(map(self.anywhere, element.parts))
        return self._all

    def _may_have(self, base: str, matrix: el.Matrix) -> bool:
        own = self._with_matrix.get(base, {})
        fixed = (it for it in matrix.values if not it.is_variable and it.feature not in self._alterable)
        return all((own.get(value.feature, ABSENT) == value.value) != value.negated for value in fixed)

    def opening(self, element: Element, step: int = 1) -> Bases:
        """At its first unit; or, with a step of -1, at its last."""
        match element:
            case el.Literal():
                return frozenset({element.sounds[::step][0].base})
            case el.Series():
                found: Bases = frozenset()
                for part in element.parts[::step]:
                    found |= self.opening(part, step)
                    if lengths(part)[0]:
                        break
                return found
            case el.Choice() | el.Repeat() | el.Capture():
                return _union(self.opening(part, step) for part in element.parts)
        return self.anywhere(element)

    def inside(self, element: Element) -> Bases:
        """At any unit but its first."""
        if lengths(element)[1] <= 1:
            return frozenset()
        if isinstance(element, el.Choice | el.Capture):
            return _union(map(self.inside, element.parts))
        first, *rest = el.units(element)
        return self.inside(first) | self.anywhere(el.Series(tuple(rest))) if rest else self.anywhere(element)

    def may_extend(self, shorter: Element, longer: Element) -> bool:
        """Whether both may match at one place, and the second go further."""
        if lengths(longer)[1] <= lengths(shorter)[0]:
            return False
        for first, second in zip(el.units(shorter), el.units(longer), strict=False):
            if not (el.is_single(first) and el.is_single(second)):
                return bool(
                    not lengths(first)[0] or not lengths(second)[0] or self.meet(*map(self.opening, (first, second)))
                )
            if not self.meet(self.anywhere(first), self.anywhere(second)):
                return False
        return True

    def has_several_readings(self, element: Element) -> bool:
        """Whether it may match in different lengths at one place."""
        return any(
            (isinstance(it, el.Repeat) and it.least != it.most)
            or (isinstance(it, el.Choice) and any(self.may_extend(a, b) for a in it.parts for b in it.parts if a != b))
            for it in el.walk(element)
        )

    def stays_within(self, group: Element, result: Element) -> bool:
        """Whether a sound of this group is sure to be one still when it has this result."""
        inventory = self._inventory
        if isinstance(result, el.Series | el.Both):
            return all(self.stays_within(group, part) for part in result.parts)
        if isinstance(result, el.Literal):
            return all(self._surely_matches(group, sound) for sound in result.sounds)
        changed = {value.feature for value in result.values} if isinstance(result, el.Matrix) else set()
        if any(it.feature in changed for part in el.walk(group) if isinstance(part, el.Matrix) for it in part.values):
            return False
        named = [part for part in el.walk(group) if isinstance(part, el.Literal)]
        if any(it.exact or it.sounds[0].signs for it in named) and changed & {*inventory.floating_features}:
            return False
        if named and any(not it.floating and changed & it.values.keys() for it in inventory.on_sounds):
            return False
        verdicts: dict[frozenset[tuple[str, str]], set[bool]] = {}
        for symbol, own in self._with_matrix.items():
            rest = frozenset(pair for pair in own.items() if pair[0] not in changed)
            verdicts.setdefault(rest, set()).add(self._surely_matches(group, el.Sound(symbol)))
        return all(len(found) == 1 for found in verdicts.values())

    def _surely_matches(self, group: Element, sound: el.Sound) -> bool:
        match group:
            case el.Literal(sounds=(own,)):
                extra = (self._inventory.diacritics[sign] for sign in {*sound.signs} - {*own.signs})
                has_no_more = all(it.floating and not group.exact for it in extra)
                return own.base == sound.base and {*own.signs} <= {*sound.signs} and has_no_more
            case el.Matrix():
                values = self._inventory.values_of(sound)
                return all((values.get(it.feature, ABSENT) == it.value) != it.negated for it in group.values)
            case el.Not():
                return not self.meet(self.anywhere(group.parts[0]), frozenset({sound.base}))
        found = [self._surely_matches(part, sound) for part in getattr(group, "parts", ())]
        return all(found) if isinstance(group, el.Both) else any(found)


def _union(sets: Iterable[Bases]) -> Bases:
    return frozenset[str]().union(*sets)
