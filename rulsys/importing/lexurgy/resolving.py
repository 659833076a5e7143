"""Resolves what an expression names: sounds, feature values, classes, elements and captures."""

from collections.abc import Callable
from dataclasses import replace

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import Element, Refusal, is_single
from rulsys.importing.lexurgy.inventory import Diacritic, Inventory
from rulsys.importing.lexurgy.statements import Definition

_MOST_PARTS = 5000


class Resolver:
    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self.definitions: dict[str, el.Choice] = {}
        # With the classes that they hold not opened up.
        self.as_written: dict[str, el.Choice] = {}

    def define(self, definition: Definition) -> None:
        if definition.name in self.definitions:
            raise Refusal(f"'{definition.name}' is declared twice")
        body = self.resolve(definition.body)
        parts = el.options(body) if definition.is_class else body.parts if isinstance(body, el.Choice) else (body,)
        self.definitions[definition.name] = el.Choice(parts, definition.name)
        self.as_written[definition.name] = body if isinstance(body, el.Choice) and not body.name else el.Choice((body,))

    def expression(self, target: Element, result: Element, is_literal: bool = False) -> tuple[Element, Element]:
        """Each reference to a capture learns what that capture matches."""
        if not is_literal:
            result = self._without_syllable_sign(target, result)
        whole = self.resolve(el.Series((target, result)), is_literal)
        models = {it.name: it.parts[0] for it in el.walk(whole) if isinstance(it, el.Capture)}

        def with_model(element: Element) -> Element:
            if isinstance(element, el.Again):
                if element.name not in models:
                    raise Refusal(f"nothing is captured as ${element.name}")
                return replace(element, model=models[element.name])
            if isinstance(element, el.Conditioned):
                return _with_sides(element, lambda side: el.transformed(side, with_model))
            return element

        assert isinstance(whole, el.Series)
        return el.transformed(whole.parts[0], with_model), el.transformed(whole.parts[1], with_model)

    def _syllable_sign(self, text: el.Text) -> tuple[str, Diacritic] | None:
        """The rest of a text that has a syllable's diacritic at its start or end, and that diacritic."""
        for sign in self._inventory.on_syllables:
            rest = (str.removeprefix if sign.position == "before" else str.removesuffix)(text.text, sign.sign)
            if rest not in (text.text, ""):
                return rest, sign
        return None

    def _without_syllable_sign(self, target: Element, result: Element) -> Element:
        """In `ˈe => ˈie` it stays as it is. Whether `ˈe => i` takes it away, the manual does not say."""
        body = target.parts[0] if isinstance(target, el.Conditioned) else target
        parts = [it for it in el.walk(el.Series((body, result))) if isinstance(it, el.Text)]
        signs = [found for found in map(self._syllable_sign, parts) if found]
        if isinstance(body, el.Text) and isinstance(result, el.Text) and signs[1:] and signs[0][1] == signs[1][1]:
            return el.Text(signs[1][0], result.exact)
        if signs and not isinstance(result, el.WrittenMatrix):
            raise Refusal("a syllable's diacritic that comes or goes with a sound is not translated; use a matrix")
        return result

    def resolve(self, element: Element, is_literal: bool = False) -> Element:
        resolved = el.transformed(element, lambda it: self._resolved(it, is_literal))
        if any(count > _MOST_PARTS for count, _ in enumerate(el.walk(resolved))):
            raise Refusal(f"with its names written out, this has more than {_MOST_PARTS:,} parts")
        return resolved

    def _resolved(self, element: Element, is_literal: bool) -> Element:
        match element:
            case el.Text() if not is_literal and (found := self._syllable_sign(element)):
                sound, sign = found
                literal = el.Literal(self._inventory.cut(sound), element.exact)
                if not el.is_single(literal):
                    raise Refusal(f"'{element.text}' has a syllable's diacritic on several sounds; use a matrix for it")
                return el.qualified(literal, (el.Value(*pair) for pair in sign.values.items()))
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
                return _with_sides(element, lambda side: self.resolve(side, is_literal))
            case el.Not(parts=(el.BREAK,)):
                return el.NO_BREAK
            case el.Both():
                return _intersection(element.parts)
        return element


def _with_sides(element: el.Conditioned, change: Callable[[Element], Element]) -> Element:
    contexts, exceptions = (
        tuple(el.Context(*map(change, context)) for context in group)
        for group in (element.contexts, element.exceptions)
    )
    return el.Conditioned(element.parts, contexts, exceptions)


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
