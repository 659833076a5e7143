"""Traces differences back to edits, through the provenance of both runs.

An application that only one run has is a source if an edit touches it. Otherwise it passes on the edits that
reached its units and the values it read. Units are matched across the runs by their place in the text.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import TypeVar

from rulsys.compare.diffing.edits import NEW, OLD, EditList
from rulsys.compare.diffing.segment_differences import Difference
from rulsys.compiler.variables import TIMING
from rulsys.engine.derivation import Application, Derivation, Mark

_Key = TypeVar("_Key")
_Step = tuple[float, int, Application]
# How far, in characters, to look for the edit behind a difference that none reached directly.
_NEARBY = (0, 2, 8, 40, 400)
# Stands for an edit where a variable holds a time, and differs only because all before it has moved.
_CLOCK = -1


class Blame:
    def __init__(self, edits: EditList, old: Derivation, new: Derivation) -> None:
        self._edits = edits
        self._runs = (old, new)
        # The edits that reached each character's symbols, its features, and each of its variables.
        self._symbols: dict[int, set[int]] = defaultdict(set)
        self._features: dict[int, set[int]] = defaultdict(set)
        self._variables: dict[tuple[int, str], set[int]] = defaultdict(set)
        self._reached: set[int] = set()
        for _, side, application in sorted(self._divergent(), key=lambda step: step[:2]):
            self._follow(side, application)

    def causes(self, difference: Difference) -> set[int]:
        sides = list(enumerate((difference.old_units, difference.new_units)))
        places = [place for side, units in sides for unit in units for place in self._places(side, unit)]
        found: set[int] = set()
        if difference.level == "phones":
            found = _gather(self._symbols, places)
        elif difference.level == "duration":
            for side, units in sides:
                found.update(
                    *(self._value_causes(side, unit, variable) for unit in units for variable in range(len(TIMING)))
                )
        elif difference.tracks:
            for side, application in self._writers(difference):
                places += range(application.origin[0], application.origin[1] + 1)
                found |= self._direct(side, application)
            found = found - {_CLOCK} or _gather(self._edits.tracks, difference.tracks)
        return found - {_CLOCK} or self._near(places) - {_CLOCK} or self._reached or self._edits.loose or self._involved

    def _places(self, side: int, unit: int) -> range:
        start, end = self._runs[side].places[unit].origin
        return range(start, max(end, start + 1))

    def _near(self, places: Iterable[int]) -> set[int]:
        places = list(places)
        for reach in _NEARBY if places and (self._symbols or self._features) else ():
            around = range(min(places) - reach, max(places) + reach + 1)
            if found := _gather(self._symbols, around) | _gather(self._features, around):
                return found
        return set()

    @cached_property
    def _involved(self) -> set[int]:
        """The edits to any rule that applied."""
        applied = [
            (reach, {row[0] for row in run.rules_applied})
            for reach, run in zip(self._edits.reach, self._runs, strict=True)
        ]
        return set[int]().union(*(_gather(reach.rules, rules) for reach, rules in applied))

    def _signature(self, side: int, application: Application) -> Hashable:
        run = self._runs[side]
        was = {form.unit: form.bits for form in application.before}
        forms = [(run.spelling(f), *run.program.names_of(f.bits ^ was.get(f.unit, f.bits))) for f in application.after]
        values = [(run.program.variables[change.variable], round(change.after, 3)) for change in application.assigned]
        entries = [run.program.details.entries[entry][:3] for entry in application.entries]
        return self._edits.reach[side].ranks.get(application.rule), application.origin, *forms, *values, *entries

    def _divergent(self) -> Iterator[_Step]:
        """The applications that change units or variables and that the other run does not have."""
        signed = []
        for side, run in enumerate(self._runs):
            rules = run.program.details.rules
            last = max(
                (n for n, row in enumerate(run.rules_applied) if rules[row[0]].writes or not rules[row[0]].tracks),
                default=-1,
            )
            signed.append(
                [(self._signature(side, application), application) for application in run.applications_in(0, last + 1)]
            )
        for side in (OLD, NEW):
            others = Counter(signature for signature, _ in signed[1 - side])
            for signature, application in signed[side]:
                others[signature] -= 1
                if others[signature] < 0:
                    yield self._edits.reach[side].ranks.get(application.rule, 0.0), side, application

    def _value_causes(self, side: int, unit: int, variable: int) -> set[int]:
        run = self._runs[side]
        name = run.program.variables[variable]
        reach, symbol = self._edits.reach[side], run.places[unit].symbol
        row = reach.cells.get((symbol, variable), set())
        if symbol >= run.program.declared_count and (cell := run.program.cell(symbol, variable)):
            row = reach.rows.get((cell.location, variable), set())
        return row | _gather(self._variables, [(place, name) for place in self._places(side, unit)])

    def _direct(self, side: int, application: Application) -> set[int]:
        """The edits to the rule itself, to the entries and symbols that it met, and to the values that it read."""
        reach = self._edits.reach[side]
        found = _gather(reach.rules, [application.rule]) | _gather(reach.entries, application.entries)
        base = self._runs[side].program.base
        found |= _gather(reach.symbols, [base(form.symbol) for form in application.before + application.after])
        return found.union(*(self._value_causes(side, read.unit, read.variable) for read in application.reads))

    def _follow(self, side: int, application: Application) -> None:
        start, end = application.origin
        places = range(start, max(end, start + 1))
        causes = self._direct(side, application)
        carried = [self._value_causes(side, change.unit, change.variable) for change in application.assigned]
        if not causes and not any(carried):
            is_timed = self._runs[side].program.details.rules[application.rule].reads_time
            only_numbers = application.before == application.after
            causes = {_CLOCK} if is_timed and only_numbers else self._near(places) or set(self._reached)
        self._reached |= causes - {_CLOCK}
        if not causes:
            return
        if [form.symbol for form in application.before] != [form.symbol for form in application.after]:
            for place in places:
                self._symbols[place] |= causes
        elif application.before != application.after:
            for place in places:
                self._features[place] |= causes
        variables = self._runs[side].program.variables
        for change in application.assigned:
            for place in self._places(side, change.unit):
                self._variables[place, variables[change.variable]] |= causes

    def _writers(self, difference: Difference) -> Iterator[tuple[int, Application]]:
        """The applications behind the marks that bear on a difference, leaving out those that both runs have."""
        for track in difference.tracks:
            marks = [
                list(_marks_near(run.marks(track), times))
                for run, times in zip(self._runs, difference.times, strict=True)
            ]
            signed = [
                [(self._mark_signature(side, mark, difference), mark) for mark in marks[side]] for side in (OLD, NEW)
            ]
            for side, run in enumerate(self._runs):
                others = {signature for signature, _ in signed[1 - side]}
                for mark in (mark for signature, mark in signed[side] if signature not in others):
                    yield side, run.applications_in(mark.application, mark.application + 1)[0]

    def _mark_signature(self, side: int, mark: Mark, difference: Difference) -> Hashable:
        start, end = difference.times[side] or (0, 0)
        # A point that is itself the difference never counts as shared.
        offsets = (round(mark.start - start, 1), round(mark.end - start, 1)) if end > start else side
        return self._edits.reach[side].ranks.get(mark.rule), offsets, round(mark.value, 2), round(mark.last_value, 2)


def _gather(table: Mapping[_Key, set[int]], keys: Iterable[_Key]) -> set[int]:
    return set[int]().union(*(table[key] for key in keys if key in table))


def _marks_near(marks: list[Mark], times: tuple[float, float] | None) -> Iterator[Mark]:
    """At a moment, its point. Over a stretch, all that overlaps it, and the points that lead in and out."""
    if times is None:
        return
    start, end = times
    inside = [mark for mark in marks if mark.start <= end + 0.01 and mark.end >= start - 0.01]
    if start == end:
        yield from (mark for mark in inside if mark.verb == "point")
        return
    yield from inside
    yield from [mark for mark in marks if mark.verb == "point" and mark.start < start][-1:]
    yield from [mark for mark in marks if mark.verb == "point" and mark.start > end][:1]
