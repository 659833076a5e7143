"""Lowers the passes of a rule set, in order."""

import zlib

from rulsys.compiler import shapes
from rulsys.compiler.dependence import Key
from rulsys.compiler.groundwork import KeptRule
from rulsys.compiler.program import PassInfo, RuleInfo
from rulsys.compiler.rules import Lowered, RuleLowering
from rulsys.compiler.scope import Scope
from rulsys.compiler.spelling import BOUNDARY
from rulsys.compiler.steps import Step
from rulsys.compiler.tables import END_STATE, NONE, START_STATE, Direction, PassKind, PassRow, RuleRow
from rulsys.compiler.tiers import Tiers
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
        self._tiers = Tiers(scope)
        # The persistent passes that hold at present, by their rows.
        self._persistent: dict[int, syntax.Pass] = {}
        self.rules: list[RuleInfo] = []
        # Each rule's syntax and resolved patterns, for static checks.
        self.lowered: list[tuple[syntax.Rule, Lowered]] = []
        self.infos: list[PassInfo] = []
        self.rows: list[PassRow] = []
        self.outputs: dict[str, tuple[int, int]] = {}
        self.boundary_marking: tuple[str, int] | None = None
        self.picked: dict[str, int] = {}
        self.timing_stop = 0
        self.first_track_pass: int | None = None
        # Each live pass's tests, with the number of passes to run and the output they belong to.
        self.tests: list[tuple[syntax.Test, int, str]] = []
        if "words" not in self._output_names:
            self._add_words(None, shapes.Not(shapes.Symbols(frozenset({BOUNDARY}))))
        for step in steps:
            self._persistent = {
                n: it for n, it in self._persistent.items() if not any(it is end for end, _ in step.stops)
            }
            with self._problems.gathering(step.header.at):
                if isinstance(step.header, syntax.Output):
                    if not step.removed:
                        self._add_output(step.header)
                elif step.header.name.text:
                    self._add_pass(step, step.header)

    def _add_words(self, output: syntax.Output | None, showing: shapes.Test) -> None:
        self.rows.append(PassRow(PassKind.FIX_WORDS, stretch=self._scope.tests.number(showing)))
        at = output.at if output else self._scope.start
        self.infos.append(PassInfo("output words", at, repr(output), (), frozenset(), ""))

    def _add_output(self, output: syntax.Output) -> None:
        name = output.name.text
        picking = {"pho": output.showing, "sentences": output.marking}.get(name)
        if name in self.outputs or (name in _BUILT_IN_FORMATS and not picking):
            raise error_at(output.name.at, f"there is already an output called '{name}'")
        if name == "words":
            with self._scope.names.resolving(self._scope.names.note_statement("output", output), output.at):
                showing = self._scope.patterns.test(output.showing) if output.showing else shapes.ANY_UNIT
            self._add_words(output, showing)
        elif picking:
            self.picked[name] = self._scope.tests.number(self._scope.patterns.test(picking))
        elif output.showing:
            raise error_at(output.showing.at, f"only 'output words' has 'showing'; delete units in a pass 'for {name}'")
        if output.marking and not picking:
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
        numbers, first = [], len(self.rules)
        for rule in step.rules:
            with self._problems.gathering(rule.at):
                live = active and id(rule) not in step.removed_rules
                number = self.add_rule(rule, header.name.text, live, row.direction == Direction.RIGHT_TO_LEFT, states)
                numbers += [number] * self.rules[number].active
        if header.stretch:
            self._check_states(step)
        if not self._problems:
            self._chain(row, first, step.rules)
            row = self._hide_floating_marks(row, header, numbers, uses)
        if active:
            self._check_time_is_fixed(numbers, output)
            row = self._with_persistent(row, header)
            info = PassInfo(header.name.text, header.at, repr(header), tuple(numbers), frozenset(uses), output)
            self.add_row(
                row, info._replace(is_persistent="persistent" in header.modes, is_ordered=row.kind == PassKind.ORDERED)
            )
        if not step.removed:  # A test's own settings may switch its pass on.
            self.tests += [(test, len(self.rows), output) for test in step.tests if active or test.settings]

    def _patch(self, number: int, **fields: int) -> None:
        for name, value in fields.items():
            self._scope.tables.rows["rules"][number * len(RuleRow._fields) + RuleRow._fields.index(name)] = value

    def _chain(self, row: PassRow, first: int, rules: list[syntax.Rule]) -> None:
        """Ties each `elsewhere` rule to those before it, back to the last that is none."""
        head = first
        for number, rule in enumerate(rules, first):
            if not rule.elsewhere:
                head = number
                continue
            if number == first:
                raise error_at(rule.elsewhere.at, "'elsewhere' needs a rule before it in its pass")
            span = rule.elsewhere.span
            if row.kind == PassKind.CHEAPEST or (span and row.kind != PassKind.ORDERED):
                raise error_at(
                    rule.elsewhere.at, "in this pass the rules do not take turns, so 'elsewhere' cannot work"
                )
            edges = self._scope.vocabulary.named_test("span", span) if span else NONE
            if span and edges == NONE:
                edges = self._scope.tests.number(shapes.any_of([]))
            self._patch(number - 1, leaves_marks=True)
            self._patch(number, yields_from=head, yields_in=edges)

    def _hide_floating_marks(self, row: PassRow, header: syntax.Pass, numbers: list[int], uses: set[Key]) -> PassRow:
        if not self._tiers.has_floating_marks:
            return row
        for number in numbers if row.kind == PassKind.ORDERED else ():
            self._patch(number, visible=self._tiers.visible(header, uses | self.rules[number].uses))
        return row._replace(visible=self._tiers.visible(header, uses.union(*(self.rules[n].uses for n in numbers))))

    def _with_persistent(self, row: PassRow, header: syntax.Pass) -> PassRow:
        """They end by themselves where time is fixed."""
        is_persistent = "persistent" in header.modes
        if is_persistent and (header.output or self.first_track_pass is not None):
            raise error_at(header.at, "a persistent pass cannot be for an output, or come once tracks are written")
        if self._persistent and self.first_track_pass is None:
            run = self._scope.tables.list([*self._persistent])
            row = row._replace(persistent=run.offset, persistent_count=run.size)
            self.timing_stop = self.timing_stop if header.output else len(self.rows) + 1
        if is_persistent:
            self._persistent[len(self.rows)] = header
        return row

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
        # The states of a cheapest pass are numbered as they come, and a rule's row has their numbers.
        if states is not None:
            for name in (*rule.sources, *rule.destinations):
                states.setdefault(name.text, len(states))
        key = (meaning, backward, tuple(states or ()))
        if self._reuses and (kept := groundwork.rules.get(key)):
            return Lowered(kept.row, shapes.NOTHING, [], [], *kept[2:]), kept.uses
        warnings = len(self._scope.names.warnings)
        with self._scope.names.noting_uses() as uses:
            lowered = RuleLowering(self._scope, rule, backward=backward, states=states).lower()
        # A rule with a fault or a warning is reported wherever it stands, so it is not kept.
        if not self._problems and len(self._scope.names.warnings) == warnings:
            groundwork.new_work += 1
            groundwork.rules[key] = KeptRule(lowered.row, frozenset(uses), *lowered[4:8])
        return lowered, frozenset(uses)

    def _header_row(self, header: syntax.Pass) -> PassRow:
        directions = [_DIRECTIONS[mode] for mode in header.modes if mode in _DIRECTIONS]
        if len(directions) > 1 or (header.stretch and (directions or "first-match" in header.modes)):
            raise error_at(header.at, "these modes do not go together")
        chance = self._scope.vocabulary.evaluate(header.chance) if header.chance else None
        if header.chance and (header.stretch or not 0 <= (chance or 0) <= 1):
            fault = "a cheapest pass cannot be optional" if header.stretch else "a chance lies between 0% and 100%"
            raise error_at(header.chance.at, fault)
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
            chance=NONE if chance is None else self._scope.tables.number(chance),
            salt=zlib.crc32(header.name.text.encode(errors="replace")) >> 1,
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
