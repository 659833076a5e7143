"""Decides which element of the target, or of a context, each element of a result stands for."""

from rulsys.compiler import shapes
from rulsys.compiler.scope import Scope
from rulsys.compiler.shapes import Shape
from rulsys.language import syntax
from rulsys.language.errors import error_at

_MOST_PAIRED = 20
_IN_CONTEXT = " context "


def without_capture(element: syntax.Element) -> syntax.Element:
    return element.body if isinstance(element, syntax.Capture) else element


class Pairing:
    def __init__(self, scope: Scope, rule: syntax.Rule, captures: set[str]) -> None:
        self._patterns = scope.patterns
        self._rule = rule
        result = rule.result or ()
        self.by_place = 1 < len(result) == len(rule.target) <= _MOST_PAIRED
        # For each set in the result, the capture that notes which member its partner matched.
        self.sets: dict[int, str] = {}
        # Those captures, by the identity of the partners that stand in contexts.
        self._in_contexts: dict[int, str] = {}
        for place, element in enumerate(result):
            base = element.base if isinstance(element, syntax.Qualified) else without_capture(element)
            members = None if getattr(base, "text", None) in captures else scope.patterns.members(base)
            if members and (len(members) > 1 or isinstance(base, syntax.Name)):
                self._pair(place, element, len(members))

    def keeps_its_place(self, place: int) -> bool:
        """Whether a set of the result only takes its choice from its partner, and does not stand for it."""
        is_named = isinstance((self._rule.result or ())[place], syntax.Capture)
        return self.sets[place].startswith(_IN_CONTEXT) or (is_named and self.by_place)

    def _size(self, element: syntax.Element) -> int:
        return len(self._patterns.members(without_capture(element)) or ())

    def _pair(self, place: int, element: syntax.Element, size: int) -> None:
        def fits(other: syntax.Element) -> bool:
            is_meant = not isinstance(element, syntax.Capture) or getattr(other, "name", "") == element.name
            return is_meant and self._size(other) == size

        target = self._rule.target
        fitting = [f" {index}" for index, other in enumerate(target) if fits(other)]
        if self.by_place and self._size(target[place]) > 1 and not isinstance(element, syntax.Capture):
            fitting = [name for name in fitting if name == f" {place}"]
        if fitting:
            self.sets[place] = next((name for name in fitting if name not in self.sets.values()), fitting[-1])
        elif size > 1:
            partners = [[*filter(fits, (*context.left, *context.right))] for context in self._rule.contexts]
            if not partners or any(len(found) != 1 for found in partners):
                raise error_at(element.at, self._complaint(element, size, any(found[1:] for found in partners)))
            name = self._in_contexts.get(id(partners[0][0]), f"{_IN_CONTEXT}{place}")
            self._in_contexts.update((id(partner), name) for [partner] in partners)
            self.sets[place] = name

    def _complaint(self, element: syntax.Element, size: int, is_ambiguous: bool) -> str:
        if isinstance(element, syntax.Capture):
            return f"the target, or else each context, needs a set of {size} members captured as '{element.name}'"
        if is_ambiguous:
            return "several sets of the context could choose this one; give both the same name, as in c={...}"
        found = " and ".join(str(other) for other in map(self._size, self._rule.target) if other > 1)
        target = f"the target's has {found}" if found else "the target has no set to choose by"
        return f"this set has {size} members, but {target}"

    def _noting_choice(self, element: syntax.Element, capture: str) -> Shape:
        members = self._patterns.members(without_capture(element)) or []
        shape = shapes.Choice(tuple(map(self._patterns.series, members)), capture)
        return shapes.Captured(element.name, shape) if isinstance(element, syntax.Capture) else shape

    def target_shape(self, written: Shape) -> Shape:
        """The target, with a capture on each element that the result refers to by its place."""
        if not self.by_place and not self.sets:
            return written
        items = []
        for place, element in enumerate(self._rule.target):
            chooses = f" {place}" in self.sets.values()
            shape = self._noting_choice(element, f" {place}") if chooses else self._patterns.shape(element)
            items.append(shapes.Captured(f" {place}", shape) if self.by_place or chooses else shape)
        return items[0] if len(items) == 1 else shapes.Series(tuple(items))

    def context_shapes(self, written: list[tuple[Shape, Shape]]) -> list[tuple[Shape, Shape]]:
        def side(elements: syntax.Elements) -> Shape:
            items = [
                self._noting_choice(element, name)
                if (name := self._in_contexts.get(id(element)))
                else self._patterns.shape(element)
                for element in elements
            ]
            return shapes.Series(tuple(items)) if items else shapes.NOTHING

        return (
            [(side(context.left), side(context.right)) for context in self._rule.contexts]
            if self._in_contexts
            else written
        )
