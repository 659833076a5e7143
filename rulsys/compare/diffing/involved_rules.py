"""Names the rules that made a changed part, for when the edits are not known or are too many to try."""

from functools import cached_property

from rulsys.compare.causes import Cause, involved, rules_of, stress_causes, symbol_causes
from rulsys.compare.diffing.contrast import Contrast
from rulsys.compare.diffing.segment_differences import Difference
from rulsys.compiler.variables import TIMING
from rulsys.engine.derivation import Derivation


class InvolvedRules:
    """They are the new version's, or the old one's if only that has rules."""

    def __init__(self, contrast: Contrast) -> None:
        self._contrast = contrast
        self._is_new = contrast.new.rules is not None
        self._side = contrast.new if self._is_new else contrast.old

    @cached_property
    def _run(self) -> Derivation:
        side = self._side
        assert side.rules
        lengths = self._contrast.lengths if self._is_new else None
        return side.rules.run(side.text, tracks=not side.fault, record=True, edits=lengths).derivation

    def __call__(self, difference: Difference) -> list[Cause]:
        if difference.points:
            return self._of_point(difference)
        if not self._side.rules or difference.measures:
            return []
        run, pairs = self._run, self._contrast.alignment.groups[difference.group].pairs
        # The whole word stands in where this side has no unit of the difference.
        units = difference.new_units if self._is_new else difference.old_units
        wanted = set(units or (pair[self._is_new].unit for pair in pairs))
        if difference.level == "duration":
            found = [
                a for a in run.applications if any(c.unit in wanted and c.variable < len(TIMING) for c in a.assigned)
            ]
            return rules_of(run, found[-1:])
        if difference.times:
            start, end = difference.times
            marks = [mark for mark in run.marks("f0") if mark.verb != "point" and mark.start < end and mark.end > start]
            return rules_of(run, [run.applications[mark.application] for mark in marks]) if self._is_new else []
        return symbol_causes(run, wanted) if difference.level == "phones" else stress_causes(run, wanted)

    def _of_point(self, difference: Difference) -> list[Cause]:
        assert difference.points
        old, new = difference.points
        point, side = (new, self._contrast.new) if new else (old, self._contrast.old)
        assert point
        if isinstance(point.rule, str):
            return [Cause("rule", point.rule, "involved", point.rule)]
        assert side.rules
        rule = side.rules.program.details.rules[point.rule]
        return [involved("rule", rule.name, rule.location)]
