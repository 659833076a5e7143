"""The edits to passes and their rules, and the passes of any mixture of two versions."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from rulsys.compare.diffing.edits import EditList, Written
from rulsys.compare.diffing.slots import NEW, OLD, SideOf, Slot, line_up, mixture, moved_runs, pairs
from rulsys.compiler.steps import Step
from rulsys.language import syntax


class _Stage(NamedTuple):
    """A pass that runs, `output words`, or a `stop` line with the name of its pass.

    `key` is the same for its counterpart in the other version.
    """

    key: Hashable
    header: syntax.Pass | syntax.Output | syntax.Order
    rules: list[syntax.Rule]
    stopped: str = ""

    @property
    def meaning(self) -> str:
        # The dice of an optional pass depend on its name.
        is_random = isinstance(self.header, syntax.Pass) and self.header.chance
        return "" if self.stopped else repr((self.header, is_random and _name(self.header)))


class EditedPasses:
    def __init__(self, old: list[Step], new: list[Step], edits: EditList) -> None:
        ours = list(_stages(old))
        theirs = _with_old_keys(list(_stages(new)), ours)
        self._stages = line_up(ours, theirs, lambda stage: stage.key)
        self._rules = {slot.known.key: _line_up_rules(slot) for slot in self._stages}
        self._add_stage_edits(edits, theirs)
        self._add_moves_between_passes(edits, {stage.key: _name(stage.header) for stage in theirs})
        for slots in self._rules.values():
            edits.add_changes(slots, _written_rule)
        for slots in self._rules.values():
            for run in moved_runs([slot for slot in slots if slot.move is None or slot.is_changed]):
                edits.add_move(run, _written_rule)
        before, after = (_extra_outputs(steps) for steps in (old, new))
        self.edited_outputs = [name for name in before | after if before.get(name) != after.get(name)]

    def _add_stage_edits(self, edits: EditList, new: list[_Stage]) -> None:
        """A pass that only one version has needs no edit of its own, as its rules have theirs."""
        for slot in self._stages:
            old, now = slot.old, slot.new
            is_pass = isinstance(slot.known.header, syntax.Pass)
            slot.is_changed = old.meaning != now.meaning if old and now else not is_pass
            if slot.is_changed:
                sides = [stage and _written_stage(stage) for stage in (old, now)]
                slot.edit = edits.add(sides[OLD], sides[NEW], [(old and old.header, now and now.header)])
        moved = [slot for slot in self._stages if slot.is_moved]
        for place, stage in enumerate(new):
            if own := [slot for slot in moved if slot.new is stage]:
                before = own[0].old or stage
                where = f"before {_name(new[place + 1].header)}" if new[place + 1 :] else "last"
                moved_to = _written_stage(stage)._replace(text=f"{_written_stage(stage).shown}  (now {where})")
                number = edits.add(_written_stage(before), moved_to, [(before.header, stage.header)], "moved")
                for slot in own:
                    slot.move = number

    def _add_moves_between_passes(self, edits: EditList, names: dict[Hashable, str]) -> None:
        """All the rules that went from one pass to another are one edit."""
        moves: dict[tuple[Hashable, Hashable], list[Slot[syntax.Rule]]] = defaultdict(list)
        for key in (_meaning_in_pass, _label_in_pass):
            lone = [(own, slot) for own, slots in self._rules.items() for slot in slots if slot.is_lone]
            lost, gained = ([pair for pair in lone if pair[1].side == side] for side in (OLD, NEW))
            for (goal, arrival), (source, departure) in list(pairs(lost, gained, key, key)):
                arrival.old, departure.new = departure.old, arrival.new
                arrival.is_changed = departure.is_changed = key is _label_in_pass
                moves[source, goal] += [arrival, departure]
        for (_, goal), slots in moves.items():
            if all(slot.is_changed for slot in slots):
                edits.add_changes(slots, _written_rule)
            else:
                edits.add_move(slots, _written_rule, f"now in {names[goal]}")

    def mixed(self, side_of: SideOf) -> list[Step]:
        steps: list[Step] = []
        by_name: dict[str, list[syntax.Pass | syntax.Output]] = defaultdict(list)
        for slot in self._stages:
            stage = slot.known if slot.is_lone and slot.edit is None else slot.taken(side_of)
            if stage is None:
                continue
            if isinstance(line := stage.header, syntax.Order):
                stops = [(header, line) for header in by_name[stage.stopped]]
                steps.append(Step(syntax.Pass(line.at, syntax.Name(line.at, "")), stops=stops))
                continue
            steps.append(Step(line, mixture(self._rules[stage.key], side_of)))
            for side in filter(None, (slot.old, slot.new)):
                by_name[_name(side.header)].append(line)
        return steps


def _name(header: syntax.Pass | syntax.Output | syntax.Order) -> str:
    if isinstance(header, syntax.Order):
        return f"stop {header.anchor.text}"
    return f"output {header.name.text}" if isinstance(header, syntax.Output) else header.name.text


def _meaning(rule: syntax.Rule) -> str:
    return rule.meaning or repr(rule)


def _meaning_in_pass(pair: tuple[Hashable, Slot[syntax.Rule]]) -> str | None:
    return _meaning(pair[1].known)


def _label_in_pass(pair: tuple[Hashable, Slot[syntax.Rule]]) -> str | None:
    return pair[1].known.label or None


def _live_rules(step: Step) -> list[syntax.Rule]:
    return [rule for rule in step.rules if id(rule) not in step.removed_rules]


def _stages(steps: list[Step]) -> Iterator[_Stage]:
    counts: Counter[str] = Counter()
    for step in steps:
        found = [_Stage(None, line, [], header.name.text) for header, line in step.stops]
        header = step.header
        is_heard = (
            header.name.text and not header.output if isinstance(header, syntax.Pass) else header.name.text == "words"
        )
        found += [_Stage(None, header, _live_rules(step))] * bool(is_heard and not step.removed)
        for stage in found:
            counts[name := _name(stage.header)] += 1
            yield stage._replace(key=(name, counts[name]))


def _with_old_keys(new: list[_Stage], old: list[_Stage]) -> list[_Stage]:
    """A renamed pass is known by its rules."""
    old_keys, new_keys = ({stage.key for stage in side} for side in (old, new))
    free = {stage.key: set(map(_meaning, stage.rules)) for stage in old if stage.key not in new_keys}
    found = []
    for stage in new:
        shared = {key: len(rules.intersection(map(_meaning, stage.rules))) for key, rules in free.items()}
        if stage.key not in old_keys and any(shared.values()):
            stage = stage._replace(key=max(shared, key=shared.__getitem__))
            del free[stage.key]
        found.append(stage)
    return found


def _line_up_rules(slot: Slot[_Stage]) -> list[Slot[syntax.Rule]]:
    old, new = (stage.rules if stage else [] for stage in (slot.old, slot.new))
    return line_up(old, new, _meaning, lambda rule: rule.label)


def _written_rule(rule: syntax.Rule) -> Written:
    return Written("rule", rule.label or str(rule.at), rule.at, rule.text)


def _written_stage(stage: _Stage) -> Written:
    kind = "pass" if isinstance(stage.header, syntax.Pass) else "line"
    return Written(kind, _name(stage.header), stage.header.at)


def _extra_outputs(steps: list[Step]) -> dict[str, list[object]]:
    """The passes that run only for an output of the set's own, by that output."""
    found: dict[str, list[object]] = defaultdict(list)
    for step in steps:
        if isinstance(step.header, syntax.Pass) and step.header.output and not step.removed:
            found[step.header.output.text] += [step.header, *_live_rules(step)]
    return dict(found)
