"""Moves the unknowns towards a set of targets, one aspect after another, on a warm engine."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from rulsys import RuleSet
from rulsys.compiler.adjustable import Adjustable
from rulsys.language.errors import RulsysError
from rulsys.recordings.audio import Floats
from rulsys.recordings.fitting.aspects import Aspect, names_behind
from rulsys.recordings.fitting.dialect import request_with, trial_lines
from rulsys.recordings.fitting.solver import Finding, Solver, Verdict
from rulsys.recordings.fitting.targets import OtherPhones, Target
from rulsys.recordings.fitting.unknowns import PhoneCells, Unknown

# Measuring is never better than this, in the units of the differences.
_LEAST_SPREADS = {"phones": 8.0, "words": 10.0, "pauses": 10.0, "f0": 0.5, "formants": 0.02}
# A word counts for about as much as its phones together, whose edges are less sure.
_WEIGHTS = {"words": 2.0, "pauses": 2.0}
# Beyond so many spreads, a difference counts by its size and not by its square.
_OUTLIER_SPREADS = 2.0
_COST_A_MS = 10.0


class Search:
    """`findings` has an entry for each unknown, by index, that some aspect is worked out from."""

    def __init__(self, rules: RuleSet, unknowns: list[Unknown], heard: PhoneCells, *, picks: bool) -> None:
        self._unknowns, self._picks = unknowns, picks
        self._engine = Adjustable(request_with(rules, trial_lines(unknowns)))
        self._behind = {aspect: names_behind(rules.program, aspect) for aspect in Aspect}
        self._bounds = np.sort([(unknown.shift(unknown.low), unknown.shift(unknown.high)) for unknown in unknowns])
        self.shifts: Floats = np.zeros(len(unknowns))
        self._heard = heard
        self._tried: list[list[Aspect]] = [[] for _ in unknowns]
        self.findings: dict[int, Finding] = {}

    def rules(self, shifts: Floats) -> RuleSet:
        return RuleSet(self._engine.program(self._values(shifts)))

    def _values(self, shifts: Floats) -> list[float]:
        return [unknown.value(shift) for unknown, shift in zip(self._unknowns, shifts.tolist(), strict=True)]

    def approach(self, targets: Sequence[Target], progress: Callable[[float], object]) -> None:
        for done, aspect in enumerate(Aspect, 1):
            if candidates := [index for index in range(len(self._unknowns)) if self._is_candidate(index, aspect)]:
                self._approach(aspect, targets, candidates)
            progress(done / len(Aspect))

    def _is_candidate(self, index: int, aspect: Aspect) -> bool:
        unknown = self._unknowns[index]
        if unknown.number not in self._behind[aspect] or unknown.low == unknown.high:
            return False
        if index not in self.findings:
            return True
        verdict, tried = self.findings[index].verdict, self._tried[index]
        if verdict is Verdict.NO_EFFECT:
            return aspect not in tried or not self._picks
        # A new alignment changes the durations most, so only for these is the picking done again.
        return aspect is tried[-1] and (verdict is Verdict.DECIDED or aspect is Aspect.TIMING or not self._picks)

    def _approach(self, aspect: Aspect, targets: Sequence[Target], candidates: list[int]) -> None:
        found = self._differences(aspect, targets, self.shifts)
        spreads = {
            kind: max(_spread(np.concatenate([own[kind] for own in found])), _LEAST_SPREADS[kind]) for kind in found[0]
        }
        kinds = [(group, kind, len(values)) for group, own in enumerate(found) for kind, values in own.items()]
        counts = [count for *_, count in kinds]
        scales = np.repeat([spreads[kind] for _, kind, _ in kinds], counts)
        weights = np.repeat([_WEIGHTS.get(kind, 1.0) for _, kind, _ in kinds], counts)
        groups = np.append(np.repeat([group for group, *_ in kinds], counts), [len(found) - 1] * len(self._heard))
        residuals = partial(self._residuals, aspect, targets, scales, weights)
        solver = Solver(residuals, groups, self.shifts, self._bounds, picks=self._picks)
        self.findings |= solver.solve(candidates)
        self.shifts = solver.shifts
        for index in candidates:
            self._tried[index].append(aspect)

    def _differences(self, aspect: Aspect, targets: Sequence[Target], shifts: Floats) -> list[dict[str, Floats]]:
        rules, tracks = self.rules(shifts), aspect is not Aspect.TIMING
        return [target.differences(aspect, rules.run(target.text, tracks=tracks)) for target in targets]

    def _residuals(
        self, aspect: Aspect, targets: Sequence[Target], scales: Floats, weights: Floats, shifts: Floats
    ) -> Floats | None:
        try:
            found = self._differences(aspect, targets, shifts)
        except (RulsysError, OtherPhones):
            return None
        plain = np.concatenate([values for own in found for values in own.values()]) / scales
        # Its square is the loss that scipy calls soft_l1.
        softened = plain * np.sqrt(2 / (1 + np.hypot(1, plain / _OUTLIER_SPREADS)))
        return np.append(weights * softened, self._excess(shifts))

    def _excess(self, shifts: Floats) -> Floats:
        """A steep cost where a phone's minimum would outgrow its inherent length: lengthening would then shorten it."""
        moved = {
            (phone, unknown.number): value - unknown.old
            for unknown, value in zip(self._unknowns, self._values(shifts), strict=True)
            for phone in unknown.phones
        }
        excess = []
        for phone, cells in self._heard.items():
            inherent, minimum = (cells[name].value if name in cells else 0 for name in ("inherent", "minimum"))
            closing = moved.get((phone, "minimum"), 0) - moved.get((phone, "inherent"), 0)
            excess.append(_COST_A_MS * max(closing - max(inherent - minimum, 0), 0))
        return np.array(excess)


def _spread(differences: Floats) -> float:
    """The standard deviation of a normal distribution with this mean size."""
    return 1.25 * float(np.abs(differences).mean()) if len(differences) else 0.0
