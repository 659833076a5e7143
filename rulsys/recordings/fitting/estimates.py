"""The outcome for one constant or cell, in figures and in words."""

import math
from dataclasses import dataclass, field

from rulsys.language.hints import counted
from rulsys.recordings.fitting.solver import Finding, Verdict
from rulsys.recordings.fitting.unknowns import Unknown

_MOST_DIGITS = 4
_REASONS = {
    Verdict.NO_EFFECT: "a small change has no effect on these recordings",
    Verdict.BREAKS: "a change makes a rule fail, or gives other phones",
    Verdict.UNCERTAIN: "the recordings say too little",
    Verdict.NO_GAIN: "no other value is clearly better",
}


@dataclass(frozen=True)
class Estimate:
    """`uncertainty` is a standard error, and `recordings` counts those that the number acts on.

    If they could not decide it, `undecided` says why; `value` is then `old`, and `uncertainty` is None.
    """

    name: str
    old: float
    value: float
    uncertainty: float | None
    recordings: int
    undecided: str
    at_bound: bool
    _unknown: Unknown = field(repr=False)

    def written(self, number: float) -> str:
        """In the unit that the rules use for it."""
        unit = self._unknown.unit
        return f"{100 * number:.12g}%" if unit == "%" else f"{number:.12g} {unit}".rstrip()

    @property
    def remark(self) -> str:
        if self.uncertainty is None:
            return f"was {self.written(self.old)}; not decided: {self.undecided}"
        remark = f"was {self.written(self.old)}; ± {self.written(self.uncertainty)}"
        return f"{remark}, from {counted(self.recordings, 'recording')}{', at its bound' * self.at_bound}"


def estimate(unknowns: list[Unknown], index: int, shift: float, finding: Finding | None) -> Estimate:
    unknown = unknowns[index]
    if finding is None or finding.verdict is not Verdict.DECIDED:
        reach = finding.groups if finding else 0
        return Estimate(
            unknown.name, unknown.old, unknown.old, None, reach, _why(unknowns, index, finding), False, unknown
        )
    value = unknown.value(shift)
    uncertainty = abs(unknown.value(shift + 1e-3) - value) * finding.uncertainty / 1e-3
    digits = min(1 - _magnitude(uncertainty), _MOST_DIGITS - 1 - _magnitude(max(abs(value), uncertainty)))
    at_bound = any(abs(unknown.shift(bound) - shift) < 0.005 for bound in (unknown.low, unknown.high))
    value = round(value, digits)
    if not unknown.low <= value <= unknown.high:
        value = float(f"{min(max(value, unknown.low), unknown.high):.{_MOST_DIGITS}g}")
    uncertainty = round(max(uncertainty, 10.0**-digits), digits)
    return Estimate(unknown.name, unknown.old, value, uncertainty, finding.groups, "", at_bound, unknown)


def undecided_by_reason(estimates: list[Estimate]) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for own in sorted((own for own in estimates if own.undecided), key=lambda own: own.undecided):
        names.setdefault(own.undecided, []).append(own.name)
    return names


def _magnitude(number: float) -> int:
    return math.floor(math.log10(number))


def _why(unknowns: list[Unknown], index: int, finding: Finding | None) -> str:
    if unknowns[index].low == unknowns[index].high:
        return "a value of 0 varies only within bounds that you give"
    if finding is None:
        return "no rule works out a duration, F0 or formant from it"
    if finding.verdict is Verdict.CONFOUNDED:
        return f"cannot be told from {' and '.join(unknowns[rival].name for rival in finding.rivals)}"
    return _REASONS[finding.verdict]
