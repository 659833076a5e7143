"""Names the rules behind a difference when one version's rules are not at hand: those that made the part concerned."""

from rulsys.compare.causes import Cause, involved, rules_of, stress_causes, symbol_causes
from rulsys.compare.diffing.segment_differences import Difference
from rulsys.compiler.variables import TIMING
from rulsys.engine.derivation import Derivation


def involved_rules(
    difference: Difference, run: Derivation | None, units: tuple[int, ...], word_units: list[int]
) -> list[Cause]:
    """`units` are those of the difference in `run`; the whole word stands in where that side has none."""
    if difference.point_rule:
        return [Cause("rule", difference.point_rule, "involved", difference.point_rule)]
    if run is None:
        return []
    wanted = set(units or word_units)
    if difference.level == "duration":
        found = [a for a in run.applications if any(c.unit in wanted and c.variable < len(TIMING) for c in a.assigned)]
        cells = [run.program.cell(run.places[unit].symbol, 0) for unit in wanted]
        rows = [involved("table row", cell.table, cell.location) for cell in cells if cell]
        return list(dict.fromkeys([*rules_of(run, found), *rows]))
    if difference.tracks:
        start, end = next(times for times in reversed(difference.times) if times)
        marks = [mark for mark in run.marks("f0") if mark.verb != "point" and mark.start < end and mark.end > start]
        return rules_of(run, [run.applications[mark.application] for mark in marks])
    return symbol_causes(run, wanted) if difference.level == "phones" else stress_causes(run, wanted)
