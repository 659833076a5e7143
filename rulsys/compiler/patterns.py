"""Resolves the elements of patterns into shapes."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace

from rulsys.compiler import shapes
from rulsys.compiler.features import EITHER_VALUE, UPPER, Features
from rulsys.compiler.inventory import Inventory
from rulsys.compiler.names import Names
from rulsys.compiler.phones import Floated
from rulsys.compiler.shapes import Shape, Test, Unit
from rulsys.compiler.spelling import BOUNDARY, EDGE, LETTER, MARK, PAUSE, PHONE
from rulsys.language import syntax
from rulsys.language.errors import Location, error_at

MOST_PARTS = 200_000
MOST_TIMES = 100
_NO_UNIT = Unit(shapes.Symbols(frozenset()))
_BOUNDARY = Unit(shapes.Symbols(frozenset({BOUNDARY, EDGE})))


class Patterns:
    def __init__(self, names: Names, features: Features, inventory: Inventory, lexicons: dict[str, int]) -> None:
        self._names = names
        self._features = features
        self._inventory = inventory
        self._lexicons = lexicons
        self._resolved: dict[str, Shape] = {}
        self._units: dict[int, Shape] = {}
        self._captures: Collection[str] = ()
        self.built_in = {
            "edge": frozenset({EDGE}),
            "Phone": inventory.of_sort(PHONE, PAUSE),
            "Letter": inventory.of_sort(LETTER),
            "Mark": inventory.of_sort(MARK),
        }

    @contextmanager
    def referring_to(self, captures: Collection[str]) -> Iterator[None]:
        """Meanwhile, these names are back-references."""
        outer, self._captures = self._captures, captures
        try:
            yield
        finally:
            self._captures = outer

    def is_declared(self, name: str) -> bool:
        is_named = self._names.keyword("element", name) or name in self.built_in
        return bool(is_named) or self._inventory.phone_named(name) is not None

    def series(self, elements: syntax.Elements) -> Shape:
        if len(elements) == 1:
            return self.shape(elements[0])
        if not elements:
            return shapes.NOTHING
        return _within_limit(shapes.Series(tuple(map(self.shape, elements))), elements[0].at)

    def test(self, element: syntax.Element) -> Test:
        """For places where just one unit can stand."""
        return _single_test(self.shape(element), element.at)

    def shape(self, element: syntax.Element) -> Shape:
        match element:
            case syntax.Name() if element.text in self._captures:
                return shapes.Again(element.text)
            case syntax.Qualified(base=syntax.Name() as name) if name.text in self._captures:
                return self._again(name.text, element.matrix)
            case syntax.Name():
                return self._named(element)
            case syntax.Quoted():
                units = [self._coded(code) for code in self.quoted_codes(element)]
                return units[0] if len(units) == 1 else shapes.Series(tuple(units))
            case syntax.Nothing():
                return shapes.NOTHING
            case syntax.Boundary():
                return _BOUNDARY
            case syntax.Matrix():
                return self._matrix(element)
            case syntax.Qualified():
                return _qualify(self.shape(element.base), self._matrix(element.matrix), element.at)
            case syntax.OneOf() if sides := self._subtraction(element):
                kept, dropped = (shapes.any_of(map(self.test, side)) for side in sides)
                return Unit(shapes.both(kept, shapes.Not(dropped)))
            case syntax.OneOf():
                return _within_limit(shapes.Choice(tuple(map(self.series, element.members))), element.at)
            case syntax.Repeated():
                body = self.series(element.body)
                if element.times == "?":
                    return shapes.Choice((body, shapes.NOTHING))
                if element.times[0] == "{":
                    return _within_limit(self._bounded(body, element), element.at)
                match element.times, element.body:
                    case "+", (syntax.Repeated(times="*" | "+"),):  # Each `+` would write its body out twice.
                        return body
                repeat = shapes.Repeat(_never_empty(body))
                return repeat if element.times == "*" else _within_limit(shapes.Series((body, repeat)), element.at)
            case syntax.Negated():
                if isinstance(body := self.shape(element.body), shapes.Again):
                    return replace(body, negated=not body.negated)
                return Unit(shapes.Not(_single_test(body, element.body.at)))
            case syntax.Capture():
                return shapes.Captured(element.name, self.shape(element.body))
            case syntax.Conversion():
                raise error_at(element.at, f"{element.function}(...) can only stand in a result")

    def _span(self, name: syntax.Name) -> Shape:
        definition = self._names.definitions["number", name.text]
        assert definition.element
        self._names.use("number", name.text, name.at)
        with self._names.resolving(("number", name.text), name.at), self.referring_to(()):
            head = self.test(definition.head) if definition.head else shapes.ANY_UNIT
            return shapes.Span(self.test(definition.element), head, Unit(shapes.ANY_UNIT))

    def _again(self, name: str, matrix: syntax.Matrix) -> Shape:
        """The features that the matrix speaks of need not be the capture's."""
        free = [item for item in matrix.items if isinstance(item, syntax.FeatureItem) and item.sign in EITHER_VALUE]
        rest = replace(matrix, items=tuple(item for item in matrix.items if item not in free))
        named = replace(matrix, items=(*rest.items, *(replace(item, sign="0") for item in free)))
        ignored = self._inventory.phones.with_followers(self._features.specify(named).named)
        return shapes.Again(name, self.test(rest), ignored)

    def _bounded(self, body: Shape, repeated: syntax.Repeated) -> Shape:
        numbers = repeated.times.strip("{}").split(",")
        if all(self._names.keyword("element", number) for number in numbers if number):
            self._names.warnings.add(
                repeated.at, f"{repeated.times} is read as a set, since its numbers are symbols; put a space before it"
            )
            options = (self._named(syntax.Name(repeated.at, number)) for number in numbers if number)
            return shapes.Series((body, shapes.Choice(tuple(options))))
        least, most = (int(number[:9] or numbers[0][:9]) for number in (numbers[0], numbers[-1]))
        if not least <= most <= MOST_TIMES:
            raise error_at(repeated.at, f"a repeat's bounds rise from left to right, up to {MOST_TIMES}")
        more: Shape = shapes.NOTHING if numbers[-1] else shapes.Repeat(_never_empty(body))
        for _ in range(most - least):
            more = shapes.Choice((shapes.Series((body, more)), shapes.NOTHING))
        return shapes.Series((*[body] * least, *[more] * (more is not shapes.NOTHING)))

    def _subtraction(self, written: syntax.OneOf) -> tuple[list[syntax.Element], list[syntax.Element]] | None:
        """What stands before and after the minus in `{V - i u}`. A symbol of that name is no minus."""
        signs = [syntax.Name(written.at, sign) for sign in "-−" if not self._names.keyword("element", sign)]
        elements = [element for member in written.members for element in member]
        place = next((place for place, element in enumerate(elements) if element in signs), None)
        if place is None:
            return None
        if not 0 < place < len(elements) - 1 or len(elements) > len(written.members):
            raise error_at(elements[place].at, "a minus stands between single units or classes, as in {V - i u}")
        return elements[:place], [element for element in elements[place:] if element not in signs]

    def _remaining(self, kept: list[syntax.Element], dropped: list[syntax.Element]) -> list[syntax.Elements]:
        """Each symbol that stays, and each matrix less what is dropped."""
        test, found = shapes.any_of(map(self.test, dropped)), list[syntax.Elements]()
        for member in (member for element in kept for member in self.members(element) or [(element,)]):
            number = self._inventory.phone_named(member[0].text) if isinstance(member[0], syntax.Name) else None
            if isinstance(member[0], syntax.Quoted):
                number = self.quoted_codes(member[0])[0] // 2
            if number is None:
                at = member[0].at
                minus = syntax.Name(at, "−" if self._names.keyword("element", "-") else "-")
                rest = syntax.OneOf(at, (member, (minus,), *((element,) for element in dropped)))
                # Two negations keep it from being opened up again.
                found.append((syntax.Negated(at, syntax.Negated(at, rest)),))
            elif not shapes.holds(test, self._inventory.matched_as(number), self._inventory.symbols[number].bits):
                found.append(member)
        return found

    def quoted_codes(self, quoted: syntax.Quoted) -> list[int]:
        with self._names.problems.gathering(quoted.at):
            codes = self._inventory.codes(quoted.text, quoted.at)
            for code in codes:
                self._names.use("element", self._inventory.symbols[code // 2].name)
            return codes
        return [2 * BOUNDARY]

    def members(self, element: syntax.Element) -> list[syntax.Elements] | None:
        """The members of a set or class, with inner sets opened up; None for anything else."""
        if isinstance(element, syntax.Qualified):
            inner = self.members(element.base)
            matrix = element.matrix
            return inner and [tuple(syntax.Qualified(part.at, part, matrix) for part in member) for member in inner]
        if isinstance(element, syntax.Name) and element.text in self._captures:
            return None
        if isinstance(element, syntax.Name) and self._names.keyword("element", element.text) == "class":
            # Resolving first reports a class that holds itself.
            self._named(element)
            element = self._names.definitions["element", element.text].element or element
        if not isinstance(element, syntax.OneOf):
            return None
        if sides := self._subtraction(element):
            return self._remaining(*sides)
        opened = [(len(member) == 1 and self.members(member[0])) or [member] for member in element.members]
        return [member for group in opened for member in group]

    def _coded(self, code: int) -> Shape:
        if code == 2 * BOUNDARY:
            return _BOUNDARY
        if code not in self._units:
            symbol = self._phone_test(code // 2)
            self._units[code] = Unit(shapes.both(symbol, shapes.Bits(UPPER, 0)) if code & 1 else symbol)
        return self._units[code]

    def _phone_test(self, number: int) -> Test:
        """A phone with diacritics is its features, however it is spelled."""
        phones = self._inventory.phones
        made, bits = phones.made.get(number), self._inventory.symbols[number].bits
        if isinstance(made, Floated):
            on = made.on & ~phones.anchor
            return shapes.both(self._phone_test(made.bare), shapes.Bits(on, made.cleared & ~on))
        if made:
            return shapes.both(shapes.Symbols(self.built_in["Phone"]), shapes.Bits(bits, phones.identifying & ~bits))
        return shapes.Symbols(frozenset({number}))

    def _named(self, name: syntax.Name) -> Shape:
        text = name.text
        self._names.use("element", text, name.at)
        if text in self._resolved:
            return self._resolved[text]
        definition = self._names.definitions.get(("element", text))
        if definition and definition.element:
            with self._names.resolving(("element", text), name.at), self.referring_to(()):
                shape = self.shape(definition.element)
        elif text in self._inventory.numbers:
            shape = self._coded(2 * self._inventory.numbers[text])
        elif text in self._lexicons:
            shape = shapes.Key(self._lexicons[text])
        elif text in self.built_in:
            shape = Unit(shapes.Symbols(self.built_in[text]))
        elif (number := self._inventory.phone_named(text)) is not None:
            shape = self._coded(2 * number)
        elif self._names.keyword("number", text) == "span":
            return self._span(name)
        else:
            self._names.report_undeclared("element", "symbol or class", name, self.built_in)
            return _NO_UNIT
        self._resolved[text] = shape
        return shape

    def _matrix(self, matrix: syntax.Matrix) -> Unit:
        specification = self._features.specify(matrix)
        if specification.assignments:
            first = specification.assignments[0]
            if isinstance(first.target, syntax.Name) and not self._names.keyword("number", first.target.text):
                self._names.report_undeclared("feature", "feature", first.target)
            else:
                raise error_at(first.at, "a pattern cannot set a variable; to test one, use 'when'")
        test: Test = shapes.Bits(specification.on, specification.off)
        for bits in specification.either:
            test = shapes.both(test, shapes.Not(shapes.Bits(0, bits)))
        return Unit(test, specification.alphas)


def _single_test(shape: Shape, at: Location) -> Test:
    if shape.single is None:
        raise error_at(at, "this must stand for a single unit, with no Greek letter or capture")
    return shape.single


def _within_limit(shape: Shape, at: Location) -> Shape:
    if shape.size > MOST_PARTS:
        raise error_at(at, f"with its names written out, this pattern has more than {MOST_PARTS:,} parts")
    return shape


def _qualify(shape: Shape, matrix: Unit, at: Location) -> Shape:
    if test := shape.single:
        return Unit(shapes.both(test, matrix.test), matrix.alphas)
    match shape:
        case Unit():
            return Unit(shapes.both(shape.test, matrix.test), shape.alphas + matrix.alphas)
        case shapes.Key():
            if matrix.alphas:
                raise error_at(at, "a Greek letter cannot bind a feature of a lexicon entry; use entry(...)")
            return shapes.Key(shape.lexicon, shapes.both(shape.test, matrix.test))
        case shapes.Span():
            wanted = Unit(shapes.both(shape.wanted.test, matrix.test), shape.wanted.alphas + matrix.alphas)
            return shapes.Span(shape.edges, shape.head, wanted)
        case shapes.Again():
            raise error_at(at, f"put the matrix on the back-reference itself, as in {shape.name}[...]")
        case shapes.Repeat():
            return shapes.Repeat(_qualify(shape.body, matrix, at))
        case shapes.Captured():
            return shapes.Captured(shape.name, _qualify(shape.body, matrix, at))
    parts = tuple(_qualify(part, matrix, at) for part in shape.parts)
    return shapes.Choice(parts) if isinstance(shape, shapes.Choice) else shapes.Series(parts)


def _never_empty(shape: Shape) -> Shape:
    """A body with the same repeats that always consumes a unit (star normal form), so no loop can stand still."""
    if not shape.nullable:
        return shape
    if isinstance(shape, shapes.Again):
        return replace(shape, never_empty=True)
    if isinstance(shape, shapes.Captured):
        return shapes.Captured(shape.name, _never_empty(shape.body))
    return shapes.Choice(tuple(map(_never_empty, shape.parts)))
