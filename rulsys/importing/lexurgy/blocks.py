"""Passes for the blocks of a rule: `Then:`, `Else:`, `propagate`, filters, and references to deferred rules."""

from collections.abc import Iterator
from dataclasses import replace

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.directed import directed
from rulsys.importing.lexurgy.elements import Refusal, refusing_at
from rulsys.importing.lexurgy.expressions import PLACEHOLDER, Changes
from rulsys.importing.lexurgy.pairing import Piece
from rulsys.importing.lexurgy.passes import (
    MOST_STEPS,
    Do,
    Line,
    Pass,
    Routine,
    Shelf,
    Step,
    Stop,
    comment,
    own_pass,
    written_out,
)
from rulsys.importing.lexurgy.scope import Scope, Shared
from rulsys.importing.lexurgy.simultaneous import simultaneous
from rulsys.importing.lexurgy.statements import Block, Expression, Keyword, Place, Rule, Use
from rulsys.importing.lexurgy.syllables import Syllables
from rulsys.language.errors import error_at

MATCHED, ROUND, TRACE = "matched_", "another_round", el.Mark("would_insert")


class Blocks:
    def __init__(self, shared: Shared, syllables: Syllables, deferred: dict[str, Rule]) -> None:
        self._shared = shared
        self._syllables = syllables
        self._deferred = deferred
        self.shelves: dict[int, Shelf] = {}
        self._routines: dict[tuple[int, Scope], Routine] = {}
        self._opened = 0

    def shelf(self, rule: Rule) -> Shelf:
        return self.shelves.setdefault(id(rule), Shelf())

    def do(self, rule: Rule, scope: Scope, place: Place) -> list[Step]:
        """A deferred or cleanup rule is written where it is declared, once for each setting in which it runs."""
        if (id(rule), scope) not in self._routines:
            steps = self.steps(rule.block, rule.name, scope)
            if any(isinstance(step, Stop) for step in steps):
                return [*comment(place), *steps]
            self._routines[id(rule), scope] = Routine(rule.place, rule.name, steps)
            self.shelf(rule).routines.append(self._routines[id(rule), scope])
        return [Do(place, self._routines[id(rule), scope])]

    def steps(self, block: Block, name: str, scope: Scope) -> list[Step]:
        scope = self._inside(block, scope)
        if block.mode == "propagate":
            return self._repeated(replace(block, mode="", filter=None), name, scope)
        if scope.direction and block.joint and block.parts[1:]:
            raise error_at(block.place.at, f"'Then:' or 'Else:' inside an '{scope.direction}' block is not translated")
        if block.joint == "else":
            return [*comment(block.place), *self._first_that_matches(block, name, scope)]
        if block.joint:
            return [*comment(block.place), *(it for part in _inner(block) for it in self.steps(part, name, scope))]
        if rule := self._sole_reference(block):
            if scope == Scope(scope.has_syllables, scope.breaks_matter, scope.nucleus, hides_signs=scope.hides_signs):
                return [*comment(block.place), *self.do(rule, scope, block.parts[0].place)]
            return [*comment(block.place), *comment(block.parts[0].place), *self.steps(rule.block, name, scope)]
        changes = Changes(self._shared, scope, [*self._expressions(block)])
        if not changes.rewrites:
            return [Pass(block.place, name, [Line(part.place, "") for part in block.parts])]
        passes = (directed if scope.direction else simultaneous)(changes, block.place, name)
        return [*passes, *self._tidying(changes, block.place, name)]

    def _inside(self, block: Block, scope: Scope) -> Scope:
        self._opened += 1
        with refusing_at(block.place.at):
            if self._opened > MOST_STEPS:
                raise Refusal(f"with its deferred rules written out, this file has more than {MOST_STEPS:,} blocks")
            if block.mode and scope.direction:
                raise Refusal(f"'{block.mode}' inside an '{scope.direction}' block is not translated")
            if block.filter is not None:
                only = self._shared.resolver.resolve(block.filter, scope.is_literal)
                if not el.is_single(only) or any(isinstance(it, el.Sign | el.Again) for it in el.walk(only)):
                    raise Refusal("a filter must stand for single sounds")
                only = only if scope.filter in (None, only) else el.Both((scope.filter or only, only))
                self._shared.notation().one(only)
                scope = replace(scope, filter=only)
        return replace(scope, direction=block.mode) if block.mode in ("ltr", "rtl") else scope

    def _sole_reference(self, block: Block) -> Rule | None:
        first, *others = block.parts
        return self._rule_named(first) if isinstance(first, Use) and not others else None

    def _rule_named(self, use: Use) -> Rule:
        """A deferred rule is known only below its declaration, so none can hold itself."""
        rule = self._deferred.get(use.name)
        if rule is None or max(part.place.at.line for part in rule.block.lines()) >= use.place.at.line:
            raise error_at(use.place.at, f"no deferred rule '{use.name}' is declared above this line")
        return rule

    def _expressions(self, block: Block) -> Iterator[Expression]:
        self._inside(block, Scope())
        for part in block.parts:
            if isinstance(part, Expression):
                yield part
            elif isinstance(part, Use):
                inner = self._rule_named(part).block
                if inner.joint or inner.mode or inner.filter is not None:
                    raise error_at(
                        part.place.at, f"':{part.name}' has blocks or modifiers, so it needs a 'Then:' block"
                    )
                yield from self._expressions(inner)
            elif isinstance(part, Keyword) and part.word != "unchanged":
                raise error_at(part.place.at, f"'{part.word}' must be the whole of its rule")

    def leaves(self, block: Block, scope: Scope) -> Iterator[Changes]:
        """Each set of simultaneous expressions in it."""
        scope = self._inside(replace(block, mode=""), scope)
        if block.joint or self._sole_reference(block):
            rule = self._sole_reference(block)
            yield from (leaf for part in ([rule.block] if rule else _inner(block)) for leaf in self.leaves(part, scope))
        else:
            yield Changes(self._shared, scope, [*self._expressions(block)])

    def _tidying(self, changes: Changes, place: Place, name: str) -> list[Step]:
        steps: list[Step] = []
        if any(PLACEHOLDER in el.walk(rewrite.results) for rewrite in changes.rewrites):
            steps.append(own_pass(place, f"{name}_deletion", "", [f"{PLACEHOLDER.name} -> 0"]))
        if changes.scope.breaks_matter and any(map(self._syllables.is_upset_by, changes.as_written)):
            steps.append(self._syllables.upkeep(place))
        return steps

    def _first_that_matches(self, block: Block, name: str, scope: Scope) -> list[Step]:
        branches = [(part, [*self.leaves(part, scope)]) for part in _inner(block)]
        for part, leaves in branches:
            if any(el.SPACE in rewrite.patterns() for leaf in leaves for rewrite in leaf.rewrites):
                raise error_at(part.place.at, "'$$' in a rule with 'Else:' is not translated")
            if part is not block.parts[-1] and not all(leaf.rewrites for leaf in leaves):
                raise error_at(part.place.at, "'unchanged' before an 'Else:' is not translated")
        leaves = [leaf for _, found in branches for leaf in found]
        is_plain = all(not part.mode and not part.joint and not self._sole_reference(part) for part, _ in branches)
        if is_plain and not scope.in_loop and {(len(it.rewrites), it.view) for it in leaves} == {(1, leaves[0].view)}:
            return self._elsewhere(branches, name)
        steps: list[Step] = []
        flags = [f"{MATCHED}{scope.flags_in_use + number}" for number in range(1, len(branches))]
        for part, flag in zip(_inner(block), [*flags, ""], strict=True):
            scope = replace(scope, flags_in_use=scope.flags_in_use + 1)
            steps += [*(self._probes(part, name, scope, flag) if flag else ()), *self.steps(part, name, scope)]
            scope = replace(scope, conditions=(*scope.conditions, f"count([+{flag}] in word) = 0"))
        return [*steps, own_pass(block.place, f"{name}_end", "", [f"[+{flag}] -> [-{flag}]" for flag in flags])]

    def _elsewhere(self, branches: list[tuple[Block, list[Changes]]], name: str) -> list[Step]:
        (first, [head]), lines, tidying = branches[0], list[Line](), dict[object, Step]()
        for part, [leaf] in branches:
            lines += [Line(part.place, "")] * (part is not first)
            lines += [
                it for change in leaf.all for it in leaf.lines(*change, ", elsewhere in word" * (part is not first))
            ]
            tidying |= {type(step): step for step in self._tidying(leaf, first.place, name)}
        return [
            Pass(first.place, name, lines, "", head.view),
            *(tidying[kind] for kind in (Pass, Do) if kind in tidying),
        ]

    def _probes(self, block: Block, name: str, scope: Scope, flag: str) -> Iterator[Pass]:
        """A block changes nothing until one of its expressions matches, so all can be tried on the word as it is."""
        flagged, inserts = el.Matrix((el.Value(flag, "+"),)), False
        for leaf in self.leaves(block, scope):
            lines = []
            for place, rewrites in leaf.all:
                results = (el.Both((TRACE, flagged)) if it.inserts else flagged for it in rewrites)
                probes = [replace(it, pieces=(Piece(it.target, to),)) for it, to in zip(rewrites, results, strict=True)]
                lines += leaf.lines(Place(place.at), probes)
                inserts |= any(rewrite.inserts for rewrite in rewrites)
            purpose = (" Finds the words that the next block matches, which later 'Else:' blocks leave alone.",)
            yield Pass(Place(block.place.at, purpose), f"{name}_trial", lines, "", leaf.view)
        rules = [f"Sound -> [+{flag}] when count([+{flag}] in word) > 0", *[f"{TRACE.name} -> 0"] * inserts]
        yield own_pass(block.place, f"{name}_found", "", rules)

    def _repeated(self, block: Block, name: str, scope: Scope) -> list[Step]:
        scope = replace(scope, in_loop=True)
        steps = self.steps(block, name, scope)
        if any(isinstance(step, Stop) for step in steps):
            raise error_at(
                block.place.at, "this 'propagate' around another, which takes several passes, is not translated"
            )
        comments: list[Step] = [step for step in steps if isinstance(step, Line)]
        first, *others = passes = [step for step in written_out(steps) if isinstance(step, Pass)]
        if not others:
            return [*comments, first if "repeat" in first.modes else first.also("repeat")]
        if len(others) == 1 and isinstance(steps[-1], Do) and "repeat" not in first.modes:
            upkeep = others[0].also("persistent")
            return [upkeep, *comments, first.also("repeat"), Stop(upkeep)]
        if {(step.modes, step.view) for step in passes} == {("", first.view)}:
            lines = [line for step in others for line in (Line(step.place, ""), *step.lines)]
            return [*comments, replace(first, lines=first.lines + lines).also("repeat")]
        # One pass can be repeated, but not several. So they are persistent, and each round of that one sets them off.
        scope = replace(scope, conditions=(*scope.conditions, f"count([+{ROUND}]) > 0"))
        last = own_pass(block.place, f"{name}_round_end", "", [f"[+{ROUND}] -> [-{ROUND}]"])
        steps = [*written_out(self.steps(block, name, scope)), last]
        steps = [step.also("persistent") if isinstance(step, Pass) else step for step in steps]
        purpose = "Each round sets off the persistent passes above, until they change nothing."
        rounds = own_pass(block.place, f"{name}_rounds", purpose, [f"Sound -> [+{ROUND}]"], "repeat")
        return [*steps, rounds, *(Stop(step) for step in steps if isinstance(step, Pass))]


def _inner(block: Block) -> list[Block]:
    return [part for part in block.parts if isinstance(part, Block)]
