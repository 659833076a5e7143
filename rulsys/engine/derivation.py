"""The provenance record: which rule made each unit, feature, variable and point.

Rules, passes and lexicon entries are numbers into `Program.details`. A unit keeps its number through all changes.
"""

import struct
from bisect import bisect_right
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from rulsys._ext.machine import Machine
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import BOUNDARY, UNKNOWN
from rulsys.compiler.tables import NONE, ActionOp
from rulsys.compiler.variables import TIMING
from rulsys.engine.diacritics import feature_bits
from rulsys.engine.string import POINT_ROW, spell
from rulsys.language.errors import Location

_EVENT = struct.Struct("4i2d")
_FOUR_NUMBERS = struct.Struct("4i")
_UNIT = struct.Struct("10i2d")
_OVERLAY = struct.Struct("4d7i0d")
_TIMING_VARIABLES = len(TIMING)


class Event(IntEnum):
    MADE = 0
    CHANGED = 1
    SET = 2
    READ = 3
    ENTRY = 4
    TARGET = 5
    RESULT = 6


class Form(NamedTuple):
    """A unit as it was at some moment. `bits` go with `Program.feature_names`."""

    unit: int
    symbol: int
    bits: int


class Assigned(NamedTuple):
    unit: int
    variable: int
    before: float
    after: float


class Read(NamedTuple):
    unit: int
    variable: int
    value: float


class Application(NamedTuple):
    """One rule applied at one place. `made` has each new unit with the unit it inherits from, or -1."""

    number: int
    rule: int
    pass_number: int
    origin: tuple[int, int]
    before: list[Form]
    after: list[Form]
    made: dict[int, int]
    assigned: list[Assigned]
    reads: list[Read]
    entries: list[int]


class Mark(NamedTuple):
    """What an application put on a track: a point, or a `set`, `add`, `scale` or `clear` over a stretch."""

    application: int
    rule: int
    verb: str
    track: str
    label: str
    start: float
    end: float
    value: float
    last_value: float


class Snapshot(NamedTuple):
    """The string once the first `applications` have been made. Number 0 is the input."""

    pass_number: int
    applications: int
    offset: int
    size: int


class Stage(IntEnum):
    """Where an attempt stopped. Behind and ahead are left and right, swapped in a right-to-left pass."""

    TARGET = 0
    BEHIND = 1
    AHEAD = 2
    EXCEPTION = 3
    CONDITION = 4
    ELSEWHERE = 5
    # It fits, but another rule of its pass took the place.
    OUTRUN = 6
    RESULT = 7
    # Its pass is optional.
    DECLINED = 8
    APPLIED = 9


class Trial(NamedTuple):
    """An attempt of the watched rule at a unit (0 is the edge), and the unit that did not fit, or -1."""

    snapshot: int
    unit: int
    stage: Stage
    blocked: int


class UnitPlace(NamedTuple):
    """Where a unit belongs, at the end or when it was deleted. `word` is -1 outside words."""

    symbol: int
    word: int
    origin: tuple[int, int]


class Derivation:
    def __init__(self, program: Program, machine: Machine, text: str) -> None:
        self.program = program
        self.text = text
        self._rows, kinds = machine.record()
        self._packed_kinds = kinds
        self._points = machine.points()

    @cached_property
    def _kinds(self) -> dict[int, tuple[int, int]]:
        return {kind: (symbol, feature_bits(mask)) for kind, (symbol, mask) in self._packed_kinds.items()}

    @cached_property
    def snapshots(self) -> list[Snapshot]:
        """One after each rule that applied; in a first-match or cheapest pass, one for all its rules."""
        return list(map(Snapshot._make, _FOUR_NUMBERS.iter_unpack(self._rows["snapshots"])))

    def string(self, snapshot: int) -> list[Form]:
        _, _, offset, size = self.snapshots[snapshot]
        pairs = memoryview(self._rows["snapshot_units"]).cast("i")[offset : offset + size]
        return [Form(unit, *self._kinds[kind]) for unit, kind in zip(pairs[::2], pairs[1::2], strict=True)]

    @cached_property
    def rules_applied(self) -> list[tuple[int, int, int, int]]:
        """The rule, pass and origin of each application: much quicker than `applications`."""
        return list(_FOUR_NUMBERS.iter_unpack(self._rows["applications"]))

    @cached_property
    def applications(self) -> list[Application]:
        return self.applications_in(0, len(self.rules_applied))

    def applications_in(self, first: int, stop: int) -> list[Application]:
        """A stretch of `applications`, without the cost of the others."""
        found = [
            Application(number, rule, step, (start, end), [], [], {}, [], [], [])
            for number, (rule, step, start, end) in enumerate(self.rules_applied[first:stop], first)
        ]
        events = memoryview(self._rows["events"])
        owners = events.cast("i")[:: _EVENT.size // 4]
        low, high = (bisect_right(owners, number - 1) * _EVENT.size for number in (first, first + len(found)))
        kinds = self._kinds
        latest: dict[int, int] = {}
        made, _, assigned, read, entry, target, result = map(int, Event)  # Plain numbers compare faster.
        for number, what, unit, key, old, value in _EVENT.iter_unpack(events[low:high]):
            application = found[number - first]
            if what == read:
                application.reads.append(Read(unit, key, value))
            elif what == target:
                application.before.append(Form(unit, *kinds[int(old)]))
            elif what == result:
                application.after.append(Form(unit, *kinds[latest.pop(unit, int(value))]))
            elif what == assigned:
                application.assigned.append(Assigned(unit, key, old, value))
            elif what == entry:
                application.entries.append(key)
            else:
                latest[unit] = int(value)
                if what == made:
                    application.made[unit] = key
        return found

    def unfinished(self, rule: int) -> Application:
        """What had been read by the rule at which a run stopped."""
        count = len(self.rules_applied)
        events = (event for event in _EVENT.iter_unpack(self._rows["events"]) if event[:2] == (count, Event.READ))
        reads = [Read(unit, key, value) for _, _, unit, key, _, value in events]
        return Application(count, rule, NONE, (0, 0), [], [], {}, [], reads, [])

    def marks(self, track: str) -> list[Mark]:
        """The track's surviving points in time order, then its overlays in the order in which they apply."""
        index, texts = TRACK_INDEX[track], self.program.texts
        points = [
            Mark(application, rule, "point", track, texts[label], time, time, value, value)
            for time, value, _, label, rule, application in POINT_ROW.iter_unpack(self._points[index])
        ]
        return points + [overlay for overlay in self._overlays if overlay.track == track]

    @cached_property
    def _overlays(self) -> list[Mark]:
        return [
            Mark(application, rule, ActionOp(op).name.lower(), PARAMETERS[track].name, "", *numbers)
            for *numbers, op, track, _, _, rule, application, _ in _OVERLAY.iter_unpack(self._rows["overlays"])
        ]

    @cached_property
    def trials(self) -> list[Trial]:
        rows = _FOUR_NUMBERS.iter_unpack(self._rows["trials"])
        return [Trial(snapshot, unit, Stage(max(stage, 0)), blocked) for snapshot, unit, stage, blocked in rows]

    @cached_property
    def places(self) -> list[UnitPlace]:
        """By unit number."""
        return [UnitPlace(row[1], row[4], (row[5], row[6])) for row in _UNIT.iter_unpack(self._rows["units"])]

    def spelling(self, form: Form) -> str:
        if form.symbol == UNKNOWN:
            return self.text[slice(*self.places[form.unit].origin)]
        return "#" if form.symbol == BOUNDARY else spell(self.program, form.symbol, form.bits)

    def source_of_length(self, unit: int) -> Location | None:
        """The last rule that set a timing variable of this unit, or else a table row that gives one."""
        details = self.program.details
        for application in reversed(self.applications):
            if any(change.unit == unit and change.variable < _TIMING_VARIABLES for change in application.assigned):
                return details.rules[application.rule].location
        symbol = self.places[unit].symbol if unit != NONE else NONE
        cells = (self.program.cell(symbol, variable) for variable in range(_TIMING_VARIABLES))
        return next((cell.location for cell in cells if cell), None)
