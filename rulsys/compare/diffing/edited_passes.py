"""The edits to passes, their rules and their orders, and the passes of any mixture of two versions."""

from collections import defaultdict
from collections.abc import Hashable
from itertools import zip_longest

from rulsys.compare.diffing.edits import EditList, Written
from rulsys.compare.diffing.slots import NEW, OLD, SideOf, Slot, line_up, moved_runs, pairs
from rulsys.compare.diffing.stages import Line, Stage, stages_of
from rulsys.compiler.steps import Draft, Step, in_running_order
from rulsys.language import syntax
from rulsys.language.errors import Problems


class EditedPasses:
    def __init__(self, old: list[Step], new: list[Step], edits: EditList) -> None:
        ours = stages_of(old)
        self._new = stages_of(new, ours)
        self._stages = line_up(ours, self._new, lambda stage: stage.key, is_light=lambda stage: stage.is_order)
        self._lines = {slot.known.key: _line_up_lines(slot) for slot in self._stages}
        self._add_stage_edits(edits)
        self._add_moves_between_passes(edits)
        for slots in self._lines.values():
            edits.add_changes(slots, _written, _node)
        for stage in self._new:
            for run in moved_runs([slot for slot in self._lines[stage.key] if slot.move is None or slot.is_changed]):
                edits.add_move(run, _written, _place_in(stage, run[0].known), _node)
        before, after = (_extra_outputs(steps) for steps in (old, new))
        self.edited_outputs = [name for name in before | after if before.get(name) != after.get(name)]

    def _add_stage_edits(self, edits: EditList) -> None:
        """A pass that only one version has needs no edit of its own, as its lines have theirs."""
        for slot in self._stages:
            old, new = slot.old, slot.new
            is_pass = isinstance(slot.known.header, syntax.Pass)
            slot.is_changed = old.meaning != new.meaning if old and new else not is_pass
            if slot.is_changed:
                slot.edit = edits.add(old and old.written, new and new.written, _touched(old, new))
        moved = [slot for slot in self._stages if slot.is_moved]
        for stage in self._new:
            if own := [slot for slot in moved if slot.new is stage]:
                before = own[0].old or stage
                moved_to = stage.written._replace(text=f"{stage.written.shown}  ({self._place_of(stage)})")
                number = edits.add(before.written, moved_to, _touched(before, stage), "moved")
                for slot in own:
                    slot.move = number

    def _place_of(self, stage: Stage) -> str:
        later = self._new[[each.key for each in self._new].index(stage.key) + 1 :]
        return f"now before {later[0].name}" if later else "now last"

    def _add_moves_between_passes(self, edits: EditList) -> None:
        """All the lines that went from one pass to another are one edit."""
        moves: dict[tuple[Hashable, Hashable], list[Slot[Line]]] = defaultdict(list)
        for key in (_meaning_in_pass, _name_in_pass):
            lone = [(own, slot) for own, slots in self._lines.items() for slot in slots if slot.is_lone]
            lost, gained = ([pair for pair in lone if pair[1].side == side] for side in (OLD, NEW))
            for (goal, arrival), (source, departure) in list(pairs(lost, gained, key, key)):
                arrival.old, departure.new = departure.old, arrival.new
                arrival.is_changed = departure.is_changed = key is _name_in_pass
                moves[source, goal] += [arrival, departure]
        stages = {stage.key: stage for stage in self._new}
        for (_, goal), slots in moves.items():
            if all(slot.is_changed for slot in slots):
                edits.add_changes(slots, _written, _node)
            else:
                where = self._place_of(stages[goal]) if stages[goal].is_order else f"now in {stages[goal].name}"
                edits.add_move(slots, _written, where, _node)

    def mixed(self, side_of: SideOf, problems: Problems) -> list[Step]:
        """Only the passes that are heard. An order is left out where the mixture lacks what it names."""
        drafts = []
        # By the `id` of a header or rule of either version: what stands for it here.
        places: dict[int, tuple[Draft, int | None]] = {}
        orders: dict[int, tuple[str, syntax.Node | None]] = {}
        for slot in self._stages:
            stage = slot.known if slot.is_lone and slot.edit is None else slot.taken(side_of)
            if stage is None:
                continue
            drafts.append(draft := Draft(stage.header))
            places.update((id(side.header), (draft, None)) for side in (slot.old, slot.new) if side)
            for own in self._lines[stage.key]:
                if (line := own.taken(side_of)) is None:
                    continue
                if isinstance(line.node, syntax.Order):
                    orders[id(line.node.anchor)] = line.node.verb, line.target
                else:
                    places.update((id(side.node), (draft, len(draft.rules))) for side in (own.old, own.new) if side)
                draft.rules.append(line.node)

        def find(anchor: syntax.Name) -> tuple[Draft, int | None] | None:
            verb, target = orders[id(anchor)]
            found = places.get(id(target))
            return found if found and (verb == "do" or "persistent" in found[0].modes) else None

        return [_heard(step) for step in in_running_order(drafts, find, problems)]


def _heard(step: Step) -> Step:
    """Of a pass that is deferred, or is for an output, only its `stop` lines are left."""
    if step.removed or (isinstance(step.header, syntax.Pass) and step.header.output):
        return Step(syntax.Pass(step.header.at, syntax.Name(step.header.at, "")), stops=step.stops)
    return step


def _touched(old: Stage | None, new: Stage | None) -> list[tuple[object, object]]:
    return list(zip_longest(old.parts if old else (), new.parts if new else ()))


def _place_in(stage: Stage, line: Line) -> str:
    place = next(place for place, other in enumerate(stage.lines) if other is line)
    return f"now after {stage.lines[place - 1].written.name}" if place else f"now first in {stage.name}"


def _meaning_in_pass(pair: tuple[Hashable, Slot[Line]]) -> Hashable:
    return pair[1].known.meaning


def _name_in_pass(pair: tuple[Hashable, Slot[Line]]) -> Hashable:
    return pair[1].known.name or None


def _line_up_lines(slot: Slot[Stage]) -> list[Slot[Line]]:
    old, new = (stage.lines if stage else [] for stage in (slot.old, slot.new))
    return line_up(old, new, lambda line: line.meaning, lambda line: line.name, lambda line: line.is_order)


def _written(line: Line) -> Written:
    return line.written


def _node(line: Line) -> object:
    return line.node


def _extra_outputs(steps: list[Step]) -> dict[str, list[object]]:
    """The passes that run only for an output of the set's own, by that output."""
    found: dict[str, list[object]] = defaultdict(list)
    for step in steps:
        if isinstance(step.header, syntax.Pass) and step.header.output and not step.removed:
            found[step.header.output.text] += [step.header, *(r for r in step.rules if id(r) not in step.removed_rules)]
    return dict(found)
