"""Resolves what an expression names: sounds, feature values, classes, elements and captures."""

from dataclasses import replace

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import Element, Refusal, is_single
from rulsys.importing.lexurgy.inventory import Inventory
from rulsys.importing.lexurgy.statements import Definition

_MOST_PARTS = 5000


class Resolver:
    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self.definitions: dict[str, el.Choice] = {}

    def define(self, definition: Definition) -> None:
        if definition.name in self.definitions:
            raise Refusal(f"'{definition.name}' is declared twice")
        body = self.resolve(definition.body)
        parts = el.options(body) if definition.is_class else body.parts if isinstance(body, el.Choice) else (body,)
        self.definitions[definition.name] = el.Choice(parts, definition.name)

    def expression(self, target: Element, result: Element, is_literal: bool = False) -> tuple[Element, Element]:
        """Each reference to a capture learns what that capture matches."""
        whole = self.resolve(el.Series((target, result)), is_literal)
        models = {it.name: it.parts[0] for it in el.walk(whole) if isinstance(it, el.Capture)}

        def with_model(element: Element) -> Element:
            if isinstance(element, el.Again):
                if element.name not in models:
                    raise Refusal(f"nothing is captured as ${element.name}")
                return replace(element, model=models[element.name])
            if isinstance(element, el.Conditioned):
                contexts, exceptions = (
                    tuple(el.Context(*(el.transformed(side, with_model) for side in context)) for context in group)
                    for group in (element.contexts, element.exceptions)
                )
                return el.Conditioned(element.parts, contexts, exceptions)
            return element

        assert isinstance(whole, el.Series)
        return el.transformed(whole.parts[0], with_model), el.transformed(whole.parts[1], with_model)

    def resolve(self, element: Element, is_literal: bool = False) -> Element:
        resolved = el.transformed(element, lambda it: self._resolved(it, is_literal))
        if any(count > _MOST_PARTS for count, _ in enumerate(el.walk(resolved))):
            raise Refusal(f"with its names written out, this has more than {_MOST_PARTS:,} parts")
        return resolved

    def _resolved(self, element: Element, is_literal: bool) -> Element:
        match element:
            case el.Text():
                cut = self._inventory.characters if is_literal else self._inventory.cut
                return el.Literal(cut(element.text), element.exact and not is_literal)
            case el.Sign() if is_literal and element == el.BREAK:
                return el.Literal(self._inventory.characters("."))
            case el.Reference() | el.WrittenMatrix(words=(_, *_)) if is_literal:
                raise Refusal("a literal romanizer ignores all declarations, so it cannot use classes or features")
            case el.WrittenMatrix():
                return el.Matrix(tuple(map(self._inventory.value, element.words)))
            case el.Reference():
                if element.name not in self.definitions:
                    raise Refusal(f"no class or element '{element.name}' is declared")
                return self.definitions[element.name]
            case el.Conditioned():
                contexts, exceptions = (
                    tuple(el.Context(*(self.resolve(side, is_literal) for side in context)) for context in group)
                    for group in (element.contexts, element.exceptions)
                )
                return el.Conditioned(element.parts, contexts, exceptions)
            case el.Not(parts=(el.BREAK,)):
                return el.NO_BREAK
            case el.Both():
                return _intersection(element.parts)
        return element


def _intersection(parts: tuple[Element, ...]) -> Element:
    """With captures moved outside, and rows of equal length met unit by unit."""
    for place, part in enumerate(parts):
        if isinstance(part, el.Capture):
            return el.Capture((_intersection((*parts[:place], *part.parts, *parts[place + 1 :])),), part.name)
    first, *others = sorted(parts, key=lambda part: isinstance(part, el.Not))
    row = el.units(_unnamed(first))
    if len(row) < 2 or not all(map(is_single, row)) or all(isinstance(part, el.Matrix) for part in others):
        return el.Both((first, *others))
    rows = [row]
    for part in others:
        other = el.units(_unnamed(part.parts[0] if isinstance(part, el.Not) else part))
        if len(other) != len(row) or not all(map(is_single, other)):
            raise Refusal("an intersection of sequences that differ in length is not translated")
        if isinstance(part, el.Not):
            rows = [
                (*it[:n], el.Both((it[n], el.Not((other[n],)))), *it[n + 1 :]) for it in rows for n in range(len(it))
            ]
        else:
            rows = [tuple(map(el.Both, zip(it, other, strict=True))) for it in rows]
        if len(rows) > _MOST_PARTS:
            raise Refusal("this intersection has too many parts")
    return el.Choice(tuple(map(el.Series, rows)))


def _unnamed(element: Element) -> Element:
    return element.parts[0] if isinstance(element, el.Choice) and len(element.parts) == 1 else element
