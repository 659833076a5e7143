"""Writes resolved elements in the rule language."""

from dataclasses import replace

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import ABSENT, Element, Refusal, Value
from rulsys.importing.lexurgy.inventory import Inventory, composed
from rulsys.importing.lexurgy.names import Names

_GREEK = "αβγδεζηθ"
_SIGNS = {el.EDGE: "#", el.SPACE: "Space", el.BREAK: ".", el.SYLLABLE: "syllable"}


class Notation:
    """One for each rule, as it hands out that rule's Greek letters."""

    def __init__(self, inventory: Inventory, names: Names, *, sees_breaks: bool = False) -> None:
        self._inventory = inventory
        self._names = names
        self._sees_breaks = sees_breaks
        self._letters: dict[tuple[str, str], str] = {}

    def row(self, element: Element) -> str:
        """A sequence, which may be empty."""
        return " ".join(map(self.one, el.units(element)))

    def one(self, element: Element) -> str:
        """As a single element."""
        match element:
            case el.Series() | el.Literal() if len(row := el.units(element)) != 1:
                return f"{{{self.row(element)},}}" if row else "0"
            case el.Series():
                return self.one(el.units(element)[0])
            case el.Choice() if element.name in self._names.classes:
                return self._names.classes[element.name]
            case el.Choice(parts=(el.Not(parts=(body,)), el.EDGE)) if not self._sees_breaks and not any(
                isinstance(part, el.Not | el.Sign) for part in el.walk(body)
            ):
                return f"!{self._single(body, 'a negation')}"
            case el.Choice():
                return self._set([*map(self.row, element.parts)], any(el.units(it)[1:] for it in element.parts))
            case el.Mark():
                return element.name
            case el.Repeat():
                return self._repeat(element)
            case el.Capture():
                return f"{capture_name(element.name)}={self._closed(element.parts[0], allows_repeat=True)}"
            case el.Sign() if element in _SIGNS:
                return _SIGNS[element]
            case el.Sign():
                raise Refusal("'!.' is translated only between two elements in a row, or at an environment's edge")
            case el.Conditioned():
                raise Refusal("an environment inside an environment, a repeater or an intersection is not translated")
        return self._intersection(element)

    def members(self, choice: el.Choice) -> str:
        """What follows the name of a class."""
        return self.one(replace(choice, name=""))[1:-1]

    def result(self, element: Element) -> str:
        """As a single element."""
        match element:
            case el.Matrix():
                return self._matrix(element.values)
            case el.Choice() if element.name in self._names.classes and all(
                isinstance(it, el.Literal) and not it.exact for it in el.options(element)
            ):
                return self._names.classes[element.name]
            case el.Mark():
                return element.name
            case el.Choice():
                return self._set([*map(self.results, element.parts)], any(el.units(it)[1:] for it in element.parts))
            case el.Both(parts=(body, el.Matrix(values=values))):
                return self.result(body) + self._matrix(values)
            case el.Literal(sounds=(sound,)):
                return self._names.sound(sound)
            case el.Again():
                return capture_name(element.name)
            case el.Sign():
                return "." if element == el.BREAK else "#"
        row = el.units(element)
        return self.result(row[0]) if len(row) == 1 else f"{{{self.results(element)},}}" if row else "0"

    def results(self, element: Element) -> str:
        return " ".join(map(self.result, el.units(element))) or "0"

    @staticmethod
    def _set(members: list[str], has_rows: bool) -> str:
        listed = (", " if has_rows else " ").join(member or "0" for member in members)
        return f"{{{listed}{',' * (has_rows and len(members) == 1)}}}"

    def _closed(self, element: Element, *, allows_repeat: bool = False) -> str:
        """In a form to which a prefix or a suffix can be added."""
        while isinstance(element, el.Series) and len(el.items(element)) == 1:
            element = el.items(element)[0]
        is_open = isinstance(element, el.Capture) or (isinstance(element, el.Repeat) and not allows_repeat)
        return f"{{{self.one(element)}}}" if is_open else self.one(element)

    def _repeat(self, repeat: el.Repeat) -> str:
        [body], bounds = repeat.parts, (repeat.least, repeat.most)
        if bounds == (0, 1):
            return f"({self.row(body) or '0'})"
        exact = f"{{{repeat.least}}}" if repeat.least == repeat.most else f"{{{repeat.least},{repeat.most or ''}}}"
        written = f"({self.row(body)})" if el.units(body)[1:] else self._closed(body)
        return written + ("*+"[repeat.least] if bounds in ((0, None), (1, None)) else exact)

    def _intersection(self, element: Element) -> str:
        """A base, qualified by one matrix, less what must not match."""
        bases, values, dropped = list[Element](), list[Value](), list[str]()
        for part in _conjuncts(element):
            if isinstance(part, el.Matrix):
                values += part.values
            elif isinstance(part, el.Not):
                dropped.append(self._single(part.parts[0], "a negation"))
            else:
                bases.append(part)
                values += self._unmarked(part) if isinstance(part, el.Literal) and part.exact else ()
        for value in [value for value in values if not value.is_variable and self._names.value(value) is None]:
            values.remove(value)
            dropped.append(self._matrix((value._replace(negated=False),)))
        # A matrix that asks for no value would match a boundary too.
        is_sound = not self._sees_breaks and any(it.value and not it.negated and not it.is_variable for it in values)
        written = self._base(bases[0], values) if bases else "" if is_sound else "Sound"
        if not dropped and not bases[1:]:
            return written + (self._matrix(tuple(values)) if values else "")
        # A Greek letter cannot stand inside a subtraction.
        fixed, variables = (tuple(it for it in values if it.is_variable == kind) for kind in (False, True))
        written += self._matrix(fixed) if fixed else ""
        dropped += [f"!{self._single(base, 'an intersection')}" for base in bases[1:]]
        if bases and (isinstance(bases[0], el.Again) or not el.is_single(bases[0])):
            raise Refusal("this intersection with a sequence, a syllable or a captured sound is not translated")
        return f"{{{written} - {' '.join(dropped)}}}" + (self._matrix(variables) if variables else "")

    def _base(self, base: Element, values: list[Value]) -> str:
        features = {value.feature for value in values} & self._inventory.features.keys()
        if isinstance(base, el.Again):
            if features - {*self._inventory.floating_features, *self._inventory.syllable_features}:
                raise Refusal("an intersection of a captured sound with a matrix is not translated")
            return capture_name(base.name)
        if el.SYLLABLE in el.walk(base) and features - {*self._inventory.syllable_features}:
            raise Refusal("'<syl>' can only be intersected with features of syllables")
        if isinstance(base, el.Literal) and len(base.sounds) == 1:
            self._refuse_twin(base.sounds[0])
            return self._names.sound(base.sounds[0])
        return self._closed(base)

    def _refuse_twin(self, sound: el.Sound) -> None:
        """In the rule language, a sound with a diacritic matches by its features."""
        inventory = self._inventory
        fixed = el.Sound(sound.base, tuple(sign for sign in sound.signs if not inventory.diacritics[sign].floating))
        if fixed.signs and inventory.symbols.get(sound.base) is not None:
            twin = inventory.symbol_with(inventory.values_of(fixed))
            if twin and twin != "".join((fixed.base, *fixed.signs)):
                name = self._names.sound(fixed)
                raise Refusal(f"'{name}' has the same matrix as '{composed(twin)}', and could not be told from it")

    def _unmarked(self, literal: el.Literal) -> list[Value]:
        """That it has no floating diacritics but its own."""
        own = {name for sound in literal.sounds for name in self._inventory.values_of(sound)}
        return [Value(name, ABSENT) for name in self._inventory.floating_features if name not in own]

    def _single(self, element: Element, construct: str) -> str:
        if not el.is_single(element) or el.BREAK in el.walk(element) or _has_reference(element):
            raise Refusal(f"{construct} of anything but one plain sound is not translated in this place")
        return self._closed(element)

    def _matrix(self, values: tuple[Value, ...]) -> str:
        return f"[{' '.join(dict.fromkeys(map(self._item, values)))}]"

    def _item(self, value: Value) -> str:
        if not value.is_variable:
            return self._names.value(value) or ""
        if value.negated and self._names.keyword(value.feature) == "features":
            raise Refusal(f"the negated variable of a binary feature, '!${value.feature}', is not translated")
        key = (value.feature, value.value)
        if key not in self._letters and len(self._letters) == len(_GREEK):
            raise Refusal(f"this needs more than {len(_GREEK)} feature variables")
        letter = self._letters.setdefault(key, _GREEK[len(self._letters) % len(_GREEK)])
        return f"{'-' * value.negated}{letter}{self._names.feature(value.feature)}"


def capture_name(name: str) -> str:
    return f"x_{name}" if name[0].isdigit() else name


def _conjuncts(element: Element) -> list[Element]:
    if isinstance(element, el.Both):
        return [conjunct for part in element.parts for conjunct in _conjuncts(part)]
    return [element]


def _has_reference(element: Element) -> bool:
    return any(isinstance(part, el.Again) for part in el.walk(element))
