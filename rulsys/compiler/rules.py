"""Lowers one rule to a row of the rules table."""

from collections.abc import Iterator
from typing import NamedTuple

from rulsys.compiler import shapes
from rulsys.compiler.back_references import walk
from rulsys.compiler.expressions import Expressions
from rulsys.compiler.guards import emit_needs, rest_of
from rulsys.compiler.input_ends import END_CAPTURE, START_CAPTURE, reaching_the_ends
from rulsys.compiler.matching import Assembler, Bindings
from rulsys.compiler.pairing import Pairing
from rulsys.compiler.results import Results
from rulsys.compiler.scope import Scope
from rulsys.compiler.shapes import Shape, Test
from rulsys.compiler.tables import NONE, RuleRow, Run
from rulsys.language import syntax
from rulsys.language.errors import error_at
from rulsys.language.renaming import captures_in

MOST_STATES = 31
Sides = tuple[Shape, Shape]


class Lowered(NamedTuple):
    """Contexts and exceptions are pairs of left and right."""

    row: RuleRow
    target: Shape
    contexts: list[Sides]
    exceptions: list[Sides]
    writes: frozenset[str]
    tracks: frozenset[str]
    rewrites_symbols: bool
    can_apply: bool
    # The places of the contexts that capture nothing of what the result needs.
    idle_contexts: tuple[int, ...] = ()


class RuleLowering:
    def __init__(self, scope: Scope, rule: syntax.Rule, *, backward: bool, states: dict[str, int] | None) -> None:
        """`backward` is for a right-to-left pass; `states` gathers those of a cheapest pass."""
        self._scope = scope
        self._rule = rule
        self._backward = backward
        self._states = states
        self._bindings = Bindings(rule.at, scope.inventory.defining)

    def lower(self) -> Lowered:
        scope, rule = self._scope, self._rule
        with scope.patterns.referring_to(self._back_references()):
            contexts = [self._sides(context) for context in rule.contexts] or [(shapes.NOTHING, shapes.NOTHING)]
            exceptions = [self._sides(context) for context in rule.exceptions]
            written = scope.patterns.series(rule.target)
            patterns = (written, *(side for sides in contexts for side in sides))
            captures = {name for shape in patterns for name in shape.captures}
            pairing = Pairing(scope, rule, captures)
            inserts = all(isinstance(element, syntax.Nothing) for element in rule.target)
            plain_target = shapes.NOTHING if inserts else pairing.target_shape(written)
            contexts = pairing.context_shapes(contexts)
        idle = _idle_contexts(rule, written, contexts)
        contexts = [sides for place, sides in enumerate(contexts) if place not in idle]
        references = self._bindings.references
        if captures or exceptions:
            references.learn((*patterns, *(side for sides in exceptions for side in sides)))
        target = plain_target if self._states is not None else reaching_the_ends(plain_target)
        target_code, assembler = self._assemble(target, self._backward, greedy=True)
        target_captures = len(self._bindings.slots)
        context_run = self._contexts(contexts)

        expressions = Expressions(scope.vocabulary, self._bindings.slots)
        results = Results(scope, rule, self._bindings, expressions, _heads((plain_target, *patterns[1:])))
        result_run, action_run = results.result(pairing), results.actions()
        condition = expressions.value(rule.condition) if rule.condition else 1.0
        cost = expressions.row(rule.cost)
        if rule.elsewhere and rule.elsewhere.span:  # Its pass ties it to the span, but the rule is what uses it.
            scope.vocabulary.named_test("span", rule.elsewhere.span)
        # Last, so that nothing can lean on what only an exception binds.
        exception_run = self._contexts(exceptions)

        # A back-reference, like a Greek letter, makes it matter how an earlier part matched.
        has_alphas = bool(self._bindings.letters or references.compared)
        is_plain = not (
            rule.condition or rule.elsewhere or exceptions or has_alphas or expressions.indexes or len(contexts) > 1
        )
        either_context = shapes.Choice(tuple(map(shapes.Series, contexts))) if len(contexts) > 1 else None
        needs = scope.guards.needs(shapes.Series((target, either_context or shapes.Series(contexts[0]))))
        fields = (
            target_code,
            assembler.branches,
            *context_run,
            *exception_run,
            NONE if isinstance(condition, float) else condition,
            *result_run,
            *action_run,
            *map(scope.tests.number, self._guards(target, contexts, inserts)),
            *emit_needs(needs, scope.tables),
            len(self._bindings.slots),
            target_captures,
            has_alphas,
            is_plain and not (captures and (results.writes or rule.actions)),
            all(self._in_scan_order(sides)[1] == shapes.NOTHING for sides in contexts),
            *self._state_masks(inserts),
            cost,
            *scope.tables.list(sorted(expressions.indexes)),
            expressions.reads_time,
            *scope.tables.list(sorted(map(self._bindings.slot, references.compared))),
            *(self._bindings.slots.get(name, 0) for name in (START_CAPTURE, END_CAPTURE)),
        )
        can_apply = not isinstance(condition, float) or bool(condition)
        writes, tracks = frozenset(results.writes), frozenset(results.tracks)
        row = RuleRow(*fields)
        return Lowered(
            row, plain_target, contexts, exceptions, writes, tracks, results.rewrites_symbols, can_apply, idle
        )

    def _back_references(self) -> set[str]:
        """The names that mean a capture in this rule's patterns."""
        scope, rule = self._scope, self._rule
        if "Capture(" not in (rule.meaning or "Capture("):
            return set()
        patterns = (rule.target, rule.contexts, rule.exceptions)
        captures = set(captures_in(patterns))
        if scope.captures_hide_symbols:
            return captures
        declared = {name for name in captures if scope.patterns.is_declared(name)}
        for name in (name for name in _names_in(patterns) if name.text in declared):
            advice = "rename the capture, or add the line 'captures hide symbols'"
            scope.names.warnings.add(name.at, f"'{name.text}' means the declared one here, not the capture; {advice}")
        return captures - declared

    def _sides(self, context: syntax.Context) -> Sides:
        return self._scope.patterns.series(context.left), self._scope.patterns.series(context.right)

    def _in_scan_order(self, sides: Sides) -> Sides:
        return (sides[1], sides[0]) if self._backward else sides

    def _assemble(self, shape: Shape, backward: bool, greedy: bool = False) -> tuple[int, Assembler]:
        assembler = Assembler(self._scope.tables, self._scope.tests, self._bindings, backward=backward, greedy=greedy)
        code = assembler.assemble(shape)
        if backward:
            self._scope.lexicons.matched_backward |= assembler.lexicons
        return code, assembler

    def _contexts(self, contexts: list[Sides]) -> Run:
        rows, references = [], self._bindings.references
        closed, waiting, closed_by_any = references.closed, references.waiting, set(references.closed)
        for behind, ahead in map(self._in_scan_order, contexts):
            references.closed, references.waiting = set(closed), list(waiting)
            behind_code, behind_assembler = self._assemble(behind, not self._backward)
            ahead_code, ahead_assembler = self._assemble(ahead, self._backward)
            rows.append((behind_code, ahead_code, behind_assembler.captures, ahead_assembler.captures))
            references.end_context()
            closed_by_any |= references.closed
        references.closed = closed_by_any
        return self._scope.tables.add("contexts", rows)

    def _guards(self, target: Shape, contexts: list[Sides], inserts: bool) -> tuple[Test | None, ...]:
        """Tests for the units before the scan position, at it, and after it."""
        opening, backward = self._scope.guards.opening, self._backward
        behind, ahead = (shapes.Choice(sides) for sides in zip(*map(self._in_scan_order, contexts), strict=True))
        if inserts:
            return opening(behind, not backward), opening(ahead, backward), None
        rest = rest_of(target, backward)
        following = opening(shapes.Series((ahead, rest) if backward else (rest, ahead)), backward) if rest else None
        return opening(behind, not backward), opening(target, backward), following

    def _state_masks(self, inserts: bool) -> tuple[int, int]:
        rule, states = self._rule, self._states
        if states is None:
            if rule.sources or rule.destinations or rule.cost:
                raise error_at(rule.at, "'from', 'to' and 'cost' belong in a cheapest pass")
            return 0, 0
        if inserts or not rule.sources or not rule.destinations:
            raise error_at(rule.at, "a rule of a cheapest pass needs a target, and ends with 'from STATE to STATE'")
        for name in (*rule.sources, *rule.destinations):
            if states.setdefault(name.text, len(states)) >= MOST_STATES:
                raise error_at(name.at, f"a cheapest pass may have {MOST_STATES} states at most")
        sources, destinations = (
            {1 << states[name.text] for name in side} for side in (rule.sources, rule.destinations)
        )
        return sum(sources), sum(destinations)


def _names_in(node: object) -> Iterator[syntax.Name]:
    if isinstance(node, syntax.Name):
        yield node
    elif isinstance(node, syntax.Capture):  # Inside itself, a capture's name cannot mean the capture.
        yield from (name for name in _names_in(node.body) if name.text != node.name)
    elif isinstance(node, syntax.Node | tuple):
        for part in tuple(vars(node).values())[1:] if isinstance(node, syntax.Node) else node:
            yield from _names_in(part)


def _idle_contexts(rule: syntax.Rule, target: Shape, contexts: list[Sides]) -> tuple[int, ...]:
    if len(contexts) < 2:
        return ()
    bound = [left.captures | right.captures for left, right in contexts]
    needed = frozenset[str]().union(*bound) - target.captures
    if needed:
        written = (element.base if isinstance(element, syntax.Qualified) else element for element in rule.result or ())
        needed &= {name.text for name in _names_in(tuple(written))}
    return tuple(place for place, names in enumerate(bound) if needed and not needed & names)


def _heads(patterns: tuple[Shape, ...]) -> dict[str, Test]:
    """For each capture of just one span, the test of that span's head."""
    found = {}
    for shape in (shapes.Captured(" target", patterns[0]), *(part for pattern in patterns for part in walk(pattern))):
        inner = shape
        while isinstance(inner, shapes.Captured | shapes.Choice | shapes.Series) and len(inner.parts) == 1:
            inner = inner.parts[0]
        if isinstance(shape, shapes.Captured) and isinstance(inner, shapes.Span):
            found[shape.name] = inner.head
    return found
