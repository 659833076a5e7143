"""Spares a comparison most of its work: once past the last edit, equal strings can only have equal futures."""

from rulsys._ext.machine import Machine
from rulsys.api import RuleSet
from rulsys.compare.diffing.edits import EditList
from rulsys.compiler.dependence import with_dependents
from rulsys.compiler.program import Program
from rulsys.compiler.tables import NONE
from rulsys.engine.runner import prepare
from rulsys.engine.string import String
from rulsys.language.errors import RulsysError


class EarlyExit:
    def __init__(self, old: RuleSet, new: RuleSet, edits: EditList) -> None:
        self._sides = (old, new)
        programs = (old.program, new.program)
        tails = [_untouched_tail(program, edits, side) for side, program in enumerate(programs)]
        shared = next((n for n, (a, b) in enumerate(zip(*tails, strict=False)) if a != b), min(map(len, tails)))
        self._stops = [program.pass_count - shared for program in programs]
        before, after = (
            (p.symbols[: p.declared_count], p.feature_names, p.variables, p.tables["slots"], p.tables["defaults"])
            for p in programs
        )
        before_tracks = all(
            stop <= program.first_track_pass for stop, program in zip(self._stops, programs, strict=True)
        )
        acts_later = edits.loose or any(edits.tracks.values()) or any(reach.rows for reach in edits.reach)
        acts_later = acts_later or any(step.is_persistent for p in programs for step in p.details.passes)
        self._is_usable = before == after and before_tracks and not acts_later

    def is_same(self, text: str) -> bool:
        """True only if both sides are sure to give the same."""
        if not self._is_usable:
            return False
        states = []
        try:
            for rules, stop in zip(self._sides, self._stops, strict=True):
                with rules.runner.running(prepare(text)) as (machine, _):
                    machine.advance(0, stop, NONE)
                    states.append((machine.string([]), _composed_phones(rules.program, machine)))
        except RulsysError:
            return False
        return states[0] == states[1]


def _composed_phones(program: Program, machine: Machine) -> list[str]:
    """Each program numbers them as it meets them, so equal numbers do not make equal phones."""
    if len(program.symbols) == program.declared_count:
        return []
    numbers = (unit.symbol for unit in String(program, machine, "").units)
    return [program.symbols[number].name for number in numbers if number >= program.declared_count]


def _untouched_tail(program: Program, edits: EditList, side: int) -> list[object]:
    """The meanings of the last passes, from the end back to the last one that an edit touches."""
    details, reach = program.details, edits.reach[side]
    lexicons = with_dependents((("element", name) for name in edits.lexicons), details.uses)
    tail: list[object] = []
    for step in reversed(details.passes[: program.pass_count]):
        if not step.output and any(
            number in reach.rules or details.rules[number].uses & lexicons for number in step.rules
        ):
            break
        tail.append((step.meaning, [details.rules[number].meaning for number in step.rules]))
    return tail
