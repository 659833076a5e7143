"""What a rule sees: what its pass shows, less the floating marks that it does not name, alone or in a class."""

from collections.abc import Iterable

from rulsys.compiler import shapes
from rulsys.compiler.dependence import Key
from rulsys.compiler.scope import Scope
from rulsys.language import syntax


class Tiers:
    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._marks = {s.name: number for number, s in enumerate(scope.inventory.declared) if s.floating}
        self.has_floating_marks = bool(self._marks)
        self._named: dict[str, frozenset[int]] = {"Mark": frozenset(self._marks.values())}

    def visible(self, header: syntax.Pass, uses: Iterable[Key]) -> int:
        hidden = self._named["Mark"] - self._marks_among(uses)
        tests = [self._scope.patterns.test(header.visible)] if header.visible else []
        tests += [shapes.Not(shapes.Symbols(hidden))] if hidden else []
        return self._scope.tests.number(shapes.both(*tests) if len(tests) > 1 else tests[0] if tests else None)

    def _marks_among(self, uses: Iterable[Key]) -> frozenset[int]:
        return frozenset[int]().union(*(self._marks_of(name) for space, name in uses if space == "element"))

    def _marks_of(self, name: str) -> frozenset[int]:
        if name not in self._named:
            names = self._scope.names
            self._named[name] = frozenset([self._marks[name]] if name in self._marks else ())
            if definition := names.definitions.get(("element", name)):
                # A rule kept from an earlier link has not resolved its classes, so what they hold is not yet noted.
                with names.noting_uses():
                    self._scope.patterns.shape(definition.name)
                names.references.pop(definition.name.at, None)
                self._named[name] = self._marks_among(names.declarations["element", name].uses)
        return self._named[name]
