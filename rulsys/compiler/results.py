"""Lowers the right side of a rule: its result, changes and actions."""

from collections.abc import Iterator
from functools import reduce
from operator import or_

from rulsys.compiler.expressions import Expressions
from rulsys.compiler.matching import Bindings
from rulsys.compiler.pairing import Pairing, without_capture
from rulsys.compiler.parameters import TRACK_INDEX
from rulsys.compiler.scope import Scope
from rulsys.compiler.shapes import Test
from rulsys.compiler.spelling import BOUNDARY
from rulsys.compiler.tables import NONE, ActionOp, FeatureType, ResultOp, Run, ValueOp
from rulsys.language import syntax
from rulsys.language.errors import error_at
from rulsys.language.hints import undeclared

_COMPOUND = {"=": NONE, "+=": ValueOp.ADD, "-=": ValueOp.SUBTRACT, "*=": ValueOp.MULTIPLY, "/=": ValueOp.DIVIDE}
_Row = tuple[int, int, int, int, int]


class Results:
    def __init__(
        self, scope: Scope, rule: syntax.Rule, bindings: Bindings, expressions: Expressions, heads: dict[str, Test]
    ) -> None:
        self._scope = scope
        self._heads = {bindings.slots[name]: test for name, test in heads.items() if name in bindings.slots}
        self._tables = scope.tables
        self._rule = rule
        self._bindings = bindings
        self._expressions = expressions
        self.writes: set[str] = set()
        self.tracks: set[str] = set()
        self.rewrites_symbols = False

    def result(self, pairing: Pairing) -> Run:
        if self._rule.result is None:
            return Run(0, NONE)
        rows: list[_Row] = []
        for place, element in enumerate(self._rule.result):
            source = self._bindings.slot(f" {place}") if pairing.by_place else 0
            if place in pairing.sets:
                slot, members = (
                    self._bindings.slot(pairing.sets[place]),
                    self._scope.patterns.members(without_capture(element)),
                )
                options = [self._series(m, source if pairing.keeps_its_place(place) else slot) for m in members or []]
                runs = [self._tables.add("results", option) for option in options]
                rows.append(
                    (ResultOp.CHOICE, slot, self._tables.list([n for run in runs for n in run]).offset, 0, NONE)
                )
                continue
            is_clear = pairing.by_place or len(self._rule.result) == 1 or len(self._rule.target) == 1
            if isinstance(element, syntax.Matrix) and not is_clear:
                raise error_at(element.at, "which unit does this change? Capture it, as in x=V ... -> x[...]")
            rows += self._element(element, source, ())
        return self._tables.add("results", rows)

    def _series(self, elements: syntax.Elements, source: int, items: tuple[syntax.Matrix, ...] = ()) -> list[_Row]:
        return [row for element in elements for row in self._element(element, source, items)]

    def _element(self, element: syntax.Element, source: int, matrices: tuple[syntax.Matrix, ...]) -> list[_Row]:
        match element:
            case syntax.Qualified():
                return self._element(element.base, source, (element.matrix, *matrices))
            case syntax.Matrix():
                if all(isinstance(part, syntax.Nothing) for part in self._rule.target):
                    raise error_at(element.at, "an insertion needs a symbol; a matrix alone has nothing to change")
                return [self._copy(source, (element, *matrices))]
            case syntax.Name() if element.text in self._bindings.slots:
                return [self._copy(self._bindings.slots[element.text], matrices)]
            case syntax.Conversion():
                name = element.capture
                if name.text not in self._bindings.slots:
                    raise error_at(name.at, undeclared("capture", name.text, self._bindings.slots))
                self.rewrites_symbols = True
                return [
                    (ResultOp[element.function.upper()], self._bindings.slots[name.text], 0, 0, self._change(matrices))
                ]
        members = self._scope.patterns.members(element)
        if members and len(members) == 1:
            return self._series(members[0], source, matrices)
        self.rewrites_symbols = True
        change = self._change(matrices)
        return [(ResultOp.NEW, code, 0, source, change) for code in self._codes(element)]

    def _copy(self, slot: int, matrices: tuple[syntax.Matrix, ...]) -> _Row:
        return ResultOp.COPY, slot, self._scope.tests.number(self._heads.get(slot)) + 1, 0, self._change(matrices)

    def _codes(self, element: syntax.Element) -> list[int]:
        match element:
            case syntax.Nothing():
                return []
            case syntax.Boundary():
                return [2 * BOUNDARY]
            case syntax.Quoted():
                return self._scope.patterns.quoted_codes(element)
            case syntax.Name() if (number := self._scope.inventory.phone_named(element.text)) is not None:
                self._scope.names.use("element", element.text, element.at)
                return [2 * number]
            case syntax.Name() if not self._scope.names.keyword("element", element.text):
                self._scope.names.report_undeclared("element", "symbol", element, self._bindings.slots)
                return []
        raise error_at(element.at, "a result must say exactly what to write; to keep what was matched, capture it")

    def _change(self, matrices: tuple[syntax.Matrix, ...]) -> int:
        items = tuple(item for matrix in matrices for item in matrix.items)
        if not items:
            return NONE
        wanted = self._scope.features.specify(syntax.Matrix(matrices[0].at, items))
        if wanted.either:
            raise error_at(matrices[0].at, "a result must give a feature just one value")
        for alpha in wanted.alphas:
            if alpha.inverted and alpha.feature.type == FeatureType.VALUED:
                raise error_at(matrices[0].at, f"a result must say which {alpha.feature.name}, not only another one")
            if alpha.letter not in self._bindings.plain_letters:
                raise error_at(matrices[0].at, f"{alpha.letter} is not bound by the target or a context")
        self.writes |= {"features"} if wanted.named or wanted.alphas else set()
        assignments = [row for assignment in wanted.assignments for row in self._assignment(assignment)]
        cleared = wanted.off | wanted.given
        named = reduce(or_, (alpha.feature.mask for alpha in wanted.alphas), wanted.named)
        masks = map(self._tables.mask, (cleared, wanted.on, named))
        runs = (*self._bindings.alphas(wanted.alphas, self._tables), *self._tables.add("assignments", assignments))
        return self._tables.add("changes", [(bool(wanted.named or wanted.alphas), *masks, *runs)]).offset

    def _each(self, written: syntax.Name | syntax.Group) -> Iterator[syntax.Name]:
        """Each name of a group, with the expressions set to the same position meanwhile."""
        members = self._expressions.members(written)
        self._expressions.group_size = len(members or ())
        for position, member in enumerate(members or (written,)):
            if not isinstance(member, syntax.Name):
                raise error_at(member.at, "a name must stand here")
            self._expressions.position = position
            yield member
        self._expressions.group_size = 0

    def _assignment(self, assignment: syntax.Assignment) -> Iterator[tuple[int, int, int]]:
        variables = self._scope.variables
        for name in self._each(assignment.target):
            value = self._expressions.row(assignment.value)
            if name.text in variables.numbers:
                self.writes.add(name.text)
                self._scope.names.references[name.at] = ("number", name.text)
                if assignment.operator != "=":
                    self._scope.names.use("number", name.text)
                yield variables.assigned(name.text), _COMPOUND[assignment.operator], value
            elif name.text == "duration":
                raise error_at(name.at, "duration is computed; set inherent, minimum, factor, stretch or extra")
            else:
                self._scope.names.problems.add(name.at, undeclared("variable", name.text, variables.numbers))

    def actions(self) -> Run:
        rows: list[tuple[int, ...]] = []
        for action in self._rule.actions:
            op = ActionOp[action.verb.upper()]
            if isinstance(action, syntax.Message):
                rows.append((op, NONE, self._scope.text(action.text), NONE, NONE, NONE, NONE))
                continue
            for track in self._each(action.tracks):
                if track.text not in TRACK_INDEX:
                    raise error_at(track.at, undeclared("track", track.text, TRACK_INDEX))
                self.tracks.add(track.text)
                self._scope.names.use("track", track.text, track.at)
                times = [*map(self._expressions.row, action.times), NONE]
                values = [*map(self._expressions.row, action.values), NONE, NONE]
                rows.append((op, TRACK_INDEX[track.text], self._scope.text(action.label), *times[:2], *values[:2]))
        return self._tables.add("actions", rows)
