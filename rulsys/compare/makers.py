"""Names the rules behind a difference when one version's rules are not at hand: those that made the part concerned."""

from rulsys.compare.differences import Difference
from rulsys.compare.edits import Cause, line_at
from rulsys.compiler.variables import TIMING
from rulsys.engine.derivation import Application, Derivation
from rulsys.language.errors import Location


def makers(
    difference: Difference, run: Derivation | None, units: tuple[int, ...], word_units: list[int]
) -> list[Cause]:
    """`units` are those of the difference in `run`; the whole word stands in where that side has none."""
    if difference.point_rule:
        return [Cause("rule", difference.point_rule, "involved", difference.point_rule)]
    if run is None:
        return []
    wanted = set(units or word_units)
    details = run.program.details
    if difference.level == "duration":
        found = [a for a in run.applications if any(c.unit in wanted and c.variable < len(TIMING) for c in a.assigned)]
        cells = [details.cells.get((run.places[unit].symbol, 0)) for unit in wanted]
        rows = [_involved("table row", cell.table, cell.location) for cell in cells if cell]
        return list(dict.fromkeys([*_rules(run, found), *rows]))
    if difference.tracks:
        start, end = next(times for times in reversed(difference.times) if times)
        marks = [mark for mark in run.marks("f0") if mark.verb != "point" and mark.start < end and mark.end > start]
        return _rules(run, [run.applications[mark.application] for mark in marks])
    return symbol_makers(run, wanted) if difference.level == "phones" else sign_makers(run, wanted)


def symbol_makers(run: Derivation, units: set[int]) -> list[Cause]:
    """The rules that last gave these units their symbols."""
    found, wanted = [], set(units)
    for application in reversed(run.applications):
        was = {form.unit: form.symbol for form in application.before}
        changed = {form.unit for form in application.after if form.symbol != was.get(form.unit)} & wanted
        wanted -= changed
        found += [application] * bool(changed)
    return _rules(run, found)


def sign_makers(run: Derivation, units: set[int]) -> list[Cause]:
    """The last rule that changed the features by which these units are printed as stressed."""
    for application in reversed(run.applications):
        was = {form.unit: form for form in application.before}
        kept = [(was[form.unit], form) for form in application.after if form.unit in units and form.unit in was]
        if any(old.symbol == new.symbol and (old.bits ^ new.bits) & run.program.sign_bits for old, new in kept):
            return _rules(run, [application])
    return []


def _involved(kind: str, name: str, at: Location) -> Cause:
    return Cause(kind, name, "involved", str(at), at.path, "", line_at(at))


def _rules(run: Derivation, applications: list[Application]) -> list[Cause]:
    details = run.program.details
    rules = [details.rules[application.rule] for application in applications]
    entries = [details.entries[entry] for application in applications for entry in application.entries]
    found = [_involved("rule", rule.name, rule.location) for rule in rules]
    return list(dict.fromkeys(found + [_involved("lexicon entry", entry.key, entry.location) for entry in entries]))
