"""The rules behind one segment or F0 point, found by walking the derivation backwards."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from rulsys.compare.causes import line_at
from rulsys.compare.tracing.steps import describe, marks_by_application, spelled
from rulsys.compiler.variables import TIMING
from rulsys.engine.derivation import Application, Derivation, Mark
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import InputError, Location
from rulsys.workbench.hand_edits import keyed_points, segment_key

Step = dict[str, Any]
_MOST_EFFECTS = 3


class Explainer:
    """Gives titled groups of steps, each step a rule or table row with what it did and where it stands."""

    def __init__(self, utterance: Utterance, place: Callable[[Location], dict[str, Any]]) -> None:
        self._utterance = utterance
        self._run = utterance.derivation
        self._details = self._run.program.details
        self._place = place

    def segment(self, key: str) -> dict[str, list[Step]]:
        unit = next((s.unit for s in self._utterance.segments if segment_key(s) == key), None)
        if unit is None:
            raise InputError("this segment is no longer there")
        run, marks = self._run, marks_by_application(self._run)
        groups: dict[str, list[Step]] = {"Sound": self._steps(_ancestry(run, unit)), "Length": self._rows(unit)}
        parts = defaultdict(list)
        for application in run.applications:
            assigned = [change for change in application.assigned if change.unit == unit]
            is_target = any(form.unit == unit for form in application.before)
            its_marks = marks.get(application.number, []) if is_target else []
            if timing := [change for change in assigned if change.variable < len(TIMING)]:
                parts["Length"].append(self._step(application._replace(assigned=timing)))
            elif its_marks:
                title = "Pitch" if any(mark.track == "f0" for mark in its_marks) else "Voice"
                parts[title].append(self._step(application._replace(assigned=assigned), its_marks))
            elif assigned:
                parts["Other values"].append(self._step(application._replace(assigned=assigned)))
        return groups | {
            title: groups.get(title, []) + parts[title] for title in ("Length", "Pitch", "Other values", "Voice")
        }

    def point(self, key: str) -> dict[str, list[Step]]:
        marks = dict(zip(keyed_points(self._utterance), self._run.marks("f0"), strict=False))
        if key not in marks:
            raise InputError("this point is no longer there")
        maker = self._run.applications[marks[key].application]
        return {
            "Placed by": [self._step(maker._replace(assigned=[]), [marks[key]])],
            "Values that it reads": self._steps(_feeders(self._run, maker)),
            "The unit that it stands on": self._steps(
                [step for form in maker.before[:1] for step in _ancestry(self._run, form.unit, maker.number)]
            ),
        }

    def _steps(self, applications: Sequence[Application]) -> list[Step]:
        return [self._step(application) for application in applications]

    def _step(self, application: Application, marks: Sequence[Mark] = ()) -> Step:
        rule, declarations = self._details.rules[application.rule], self._details.declarations
        effects = self._effects(application, marks)
        constants = [(key[1], declarations[key]) for key in sorted(rule.uses) if key in declarations]
        entries = [self._details.entries[number] for number in application.entries]
        links = [(f"“{entry.key}” in {entry.lexicon}", entry.location) for entry in entries]
        links += [(f"{name} = {c.value:.5g}", c.location) for name, c in constants if isinstance(c.value, int | float)]
        return {
            "name": rule.label or rule.pass_name,
            "source": rule.text,
            "place": self._place(rule.location),
            "effects": effects[:_MOST_EFFECTS] + ["…"] * (len(effects) > _MOST_EFFECTS),
            "links": [{"text": text, "place": self._place(location)} for text, location in links],
        }

    def _effects(self, application: Application, marks: Sequence[Mark]) -> list[str]:
        run = self._run
        names = {form.unit: run.spelling(form) for form in application.after}
        values = [
            f"[{names[unit]}] {run.program.variables[variable]} "
            + (f"= {after:.5g}" if before in (0, after) else f"{before:.5g} → {after:.5g}")
            for unit, variable, before, after in application.assigned
        ]
        if values and not marks:
            return values
        # A trace writes "aː: f0 …"; here the target is the selection itself.
        target = f"{spelled(run, application.before) or '∅'}: "
        effects = describe(run, application._replace(entries=[], assigned=[]), marks)
        return [effect.removeprefix(target) for effect in effects] + values

    def _rows(self, unit: int) -> list[Step]:
        """The table rows that give the segment's lengths."""
        rows: dict[tuple[str, Location], list[str]] = defaultdict(list)
        for variable, name in enumerate(TIMING):
            if cell := self._run.program.cell(self._run.places[unit].symbol, variable):
                rows[cell.table, cell.location].append(f"{name} = {cell.value:.5g}")
        return [
            {"name": f"table {table}", "source": line_at(at), "place": self._place(at), "effects": cells, "links": []}
            for (table, at), cells in rows.items()
        ]


def _ancestry(run: Derivation, unit: int, stop: int | None = None) -> list[Application]:
    """The applications that made this unit or changed its features, and so on for what it was made from."""
    wanted, found = {unit}, []
    for application in reversed(run.applications[:stop]):
        results = [form for form in application.after if form.unit in wanted and form not in application.before]
        if not results:
            continue
        found.append(application._replace(assigned=[]))
        kept = {form.unit for form in application.after}
        for form in results:
            if form.unit in application.made:
                wanted |= {application.made[form.unit]} | {old.unit for old in application.before} - kept
    return found[::-1]


def _feeders(run: Derivation, reader: Application) -> list[Application]:
    """The applications that set the variables which this one read, and so on for what they read."""
    wanted = {(read.unit, read.variable) for read in reader.reads}
    found = []
    for application in reversed(run.applications[: reader.number]):
        if assigned := [change for change in application.assigned if (change.unit, change.variable) in wanted]:
            found.append(application._replace(assigned=assigned))
            wanted -= {(change.unit, change.variable) for change in assigned}
            wanted |= {(read.unit, read.variable) for read in application.reads}
    return found[::-1]
