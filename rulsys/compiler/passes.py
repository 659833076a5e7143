"""Lowers the passes of a rule set, in order."""

from rulsys.compiler import shapes
from rulsys.compiler.dependence import Key, with_dependencies
from rulsys.compiler.groundwork import KeptRule
from rulsys.compiler.outline import Step
from rulsys.compiler.program import PassInfo, RuleInfo
from rulsys.compiler.rules import Lowered, RuleLowering
from rulsys.compiler.scope import Scope
from rulsys.compiler.spelling import BOUNDARY
from rulsys.compiler.tables import END_STATE, NONE, START_STATE, Direction, PassKind, PassRow
from rulsys.compiler.variables import TIMING
from rulsys.language import syntax
from rulsys.language.errors import error_at
from rulsys.language.hints import undeclared

_DIRECTIONS = {"left-to-right": Direction.LEFT_TO_RIGHT, "right-to-left": Direction.RIGHT_TO_LEFT}
_BUILT_IN_FORMATS = ("ipa", "json", "wav", "textgrid", "pitchtier", "klattgrid", "pho", "csv")


class Passes:
    def __init__(self, scope: Scope, steps: list[Step], reuse: bool) -> None:
        self._reuses = reuse
        self._scope = scope
        self._problems = scope.names.problems
        self._output_names = [step.header.name.text for step in steps if isinstance(step.header, syntax.Output)]
        self._floating_marks = {("element", s.name): n for n, s in enumerate(scope.inventory.declared) if s.floating}
        self.rules: list[RuleInfo] = []
        # Each rule's syntax and resolved patterns, for static checks.
        self.lowered: list[tuple[syntax.Rule, Lowered]] = []
        self.infos: list[PassInfo] = []
        self.rows: list[PassRow] = []
        self.outputs: dict[str, tuple[int, int]] = {}
        self.boundary_marking: tuple[str, int] | None = None
        self.timing_stop = 0
        self.first_track_pass: int | None = None
        # Each live pass's tests, with the number of passes to run and the output they belong to.
        self.tests: list[tuple[syntax.Test, int, str]] = []
        if "words" not in self._output_names:
            self._add_words(None, shapes.Not(shapes.Symbols(frozenset({BOUNDARY}))))
        for step in steps:
            with self._problems.gathering(step.header.at):
                if isinstance(step.header, syntax.Pass):
                    self._add_pass(step, step.header)
                elif not step.removed:
                    self._add_output(step.header)

    def _add_words(self, output: syntax.Output | None, showing: shapes.Test) -> None:
        self.rows.append(PassRow(PassKind.FIX_WORDS, stretch=self._scope.tests.number(showing)))
        at = output.at if output else self._scope.start
        self.infos.append(PassInfo("output words", at, repr(output), (), frozenset(), ""))

    def _add_output(self, output: syntax.Output) -> None:
        name = output.name.text
        if name in self.outputs or name in _BUILT_IN_FORMATS:
            raise error_at(output.name.at, f"there is already an output called '{name}'")
        if name == "words":
            with self._scope.names.resolving(self._scope.names.note_statement("output", output), output.at):
                showing = self._scope.patterns.test(output.showing) if output.showing else shapes.ANY_UNIT
            self._add_words(output, showing)
        elif output.showing:
            raise error_at(output.showing.at, f"only 'output words' has 'showing'; delete units in a pass 'for {name}'")
        if output.marking:
            if name == "words":
                raise error_at(output.marking.at, "'output words' has no boundaries to mark; declare another output")
            self.boundary_marking = name, self._scope.tests.number(self._scope.patterns.test(output.marking))
        self.outputs[name] = (self._output_names.index(name), len(self.rows))

    def _add_pass(self, step: Step, header: syntax.Pass) -> None:
        output = header.output.text if header.output else ""
        row, active = PassRow(PassKind.ORDERED), False
        with self._scope.names.noting_uses() as uses, self._problems.gathering(header.at):
            row = self._header_row(header)
            active = (
                not header.condition or bool(self._scope.vocabulary.evaluate(header.condition))
            ) and not step.removed
        states = {"start": START_STATE, "end": END_STATE} if header.stretch else None
        numbers = []
        for rule in step.rules:
            with self._problems.gathering(rule.at):
                live = active and id(rule) not in step.removed_rules
                number = self.add_rule(rule, header.name.text, live, row.direction == Direction.RIGHT_TO_LEFT, states)
                numbers += [number] * self.rules[number].active
        if header.stretch:
            self._check_states(step)
        if self._floating_marks and not self._problems:
            named = uses.union(*(self.rules[number].uses for number in numbers))
            row = row._replace(visible=self._without_floating_marks(header, named))
        if active:
            self._check_time_is_fixed(numbers, output)
            self.add_row(
                row, PassInfo(header.name.text, header.at, repr(header), tuple(numbers), frozenset(uses), output)
            )
        if not step.removed:  # A test's own settings may switch its pass on.
            self.tests += [(test, len(self.rows), output) for test in step.tests if active or test.settings]

    def _without_floating_marks(self, header: syntax.Pass, named: set[Key]) -> int:
        """The test for what a pass sees: no floating mark, but those that it names, alone or in a class."""
        scope = self._scope
        # A rule kept from an earlier link has not resolved its classes, so what they hold is not yet noted.
        with scope.names.noting_uses():
            for key in sorted(named) if self._reuses else ():
                if key[0] == "element" and key in scope.names.definitions:
                    scope.patterns.shape(scope.names.definitions[key].name)
        uses = {key: declaration.uses for key, declaration in scope.names.declarations.items() if key[0] == "element"}
        reached = with_dependencies(named, uses)
        hidden = frozenset(number for key, number in self._floating_marks.items() if key not in reached)
        tests = [scope.patterns.test(header.visible)] if header.visible else []
        tests += [shapes.Not(shapes.Symbols(hidden))] if hidden and ("element", "Mark") not in reached else []
        return scope.tests.number(shapes.both(*tests) if len(tests) > 1 else tests[0] if tests else None)

    def add_row(self, row: PassRow, info: PassInfo) -> None:
        run = self._scope.tables.list(info.rules)
        self.rows.append(row._replace(rules=run.offset, rule_count=run.size))
        self.infos.append(info)

    def add_rule(self, rule: syntax.Rule, owner: str, live: bool, backward: bool, states: dict[str, int] | None) -> int:
        meaning = rule.meaning or repr(rule)
        lowered, uses = self._lower(rule, meaning, backward, states)
        active = live and lowered.can_apply
        self.rules.append(
            RuleInfo(
                rule.label,
                owner,
                rule.at,
                rule.text,
                meaning,
                frozenset(uses),
                lowered.writes,
                lowered.tracks,
                bool(lowered.row.reads_time),
                active,
            )
        )
        self.lowered.append((rule, lowered))
        return self._scope.tables.add("rules", [lowered.row]).offset

    def _lower(
        self, rule: syntax.Rule, meaning: str, backward: bool, states: dict[str, int] | None
    ) -> tuple[Lowered, frozenset[Key]]:
        groundwork = self._scope.groundwork
        # The states of a cheapest pass are numbered as they come, so its rules are lowered each time.
        if self._reuses and states is None and (kept := groundwork.rules.get((meaning, backward))):
            return Lowered(kept.row, shapes.NOTHING, [], [], *kept[2:]), kept.uses
        with self._scope.names.noting_uses() as uses:
            lowered = RuleLowering(self._scope, rule, backward=backward, states=states).lower()
        # A rule with a fault is reported wherever it stands, so it is not kept.
        if states is None and not self._problems:
            groundwork.new_work += 1
            groundwork.rules[meaning, backward] = KeptRule(lowered.row, frozenset(uses), *lowered[4:])
        return lowered, frozenset(uses)

    def _header_row(self, header: syntax.Pass) -> PassRow:
        directions = [_DIRECTIONS[mode] for mode in header.modes if mode in _DIRECTIONS]
        if len(directions) > 1 or (header.stretch and (directions or "first-match" in header.modes)):
            raise error_at(header.at, "these modes do not go together")
        if header.output and (header.output.text not in self._output_names or header.output.text == "words"):
            raise error_at(
                header.output.at, undeclared("output", header.output.text, set(self._output_names) - {"words"})
            )
        kind = PassKind.FIRST_MATCH if "first-match" in header.modes else PassKind.ORDERED
        visible, stretch = (
            self._scope.tests.number(self._scope.patterns.test(element)) if element else NONE
            for element in (header.visible, header.stretch)
        )
        return PassRow(
            PassKind.CHEAPEST if header.stretch else kind,
            directions[0] if directions else Direction.SIMULTANEOUS,
            "repeat" in header.modes,
            visible,
            stretch,
            output=self._output_names.index(header.output.text) if header.output else NONE,
        )

    def _check_states(self, step: Step) -> None:
        reached = {"start"} | {name.text for rule in step.rules for name in rule.destinations}
        left = {"end"} | {name.text for rule in step.rules for name in rule.sources}
        for rule in step.rules:
            for names, known, verb in ((rule.sources, reached, "to"), (rule.destinations, left, "on from")):
                for name in names:
                    if name.text not in known:
                        self._problems.add(name.at, f"no rule of this pass leads {verb} the state '{name.text}'")

    def _check_time_is_fixed(self, numbers: list[int], output: str) -> None:
        if output:
            return
        if self.first_track_pass is None and any(self.lowered[number][1].tracks for number in numbers):
            self.first_track_pass = len(self.rows)
        for rule, lowered in (self.lowered[number] for number in numbers):
            if not (lowered.rewrites_symbols or lowered.writes & TIMING.keys()):
                continue
            self.timing_stop = len(self.rows) + 1
            if self.first_track_pass is not None:
                since = self.infos[self.first_track_pass :]
                where = f"pass '{since[0].name}' ({since[0].location})" if since else "this pass"
                self._problems.add(rule.at, f"time is fixed once {where} writes on a track; move this rule before it")
