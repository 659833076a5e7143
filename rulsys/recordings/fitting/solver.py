"""Least squares that moves only what the data can decide.

Unknowns are shifts from 0, where 0.1 is a tenth. Residuals are in units of their spread, and come in groups, one for
each recording, whose members may be as alike as they please.
"""

from collections.abc import Callable, Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from rulsys.recordings.audio import Floats
from rulsys.recordings.warping import Indices

# Gives None where the rules fail.
Residuals = Callable[[Floats], Floats | None]

_STEP = 0.02
# A weak pull towards the old values, as if each were known to within this shift.
_PRIOR_SPREAD = 0.5
# Less than this share of an unknown's effect is its own, and it cannot be told from the others.
_LEAST_OWN_SHARE = 0.1
_WIDEST_UNCERTAINTY = 0.25
# An unknown that nobody named must act on so many recordings, and move by so many standard errors.
_FEWEST_GROUPS = 3
_LEAST_SCORE = 2.5
# As shares of the sum of squares.
_LEAST_GAIN = 0.003
_HARMLESS_LOSS = 0.02
_MOST_STEPS = 8


class Verdict(Enum):
    DECIDED = auto()
    NO_EFFECT = auto()
    BREAKS = auto()
    CONFOUNDED = auto()
    UNCERTAIN = auto()
    NO_GAIN = auto()


class Finding(NamedTuple):
    """`groups` counts those that it acts on. `rivals` are the unknowns that it cannot be told from."""

    verdict: Verdict
    groups: int = 0
    uncertainty: float = 0.0
    rivals: tuple[int, ...] = ()


class Solver:
    """If it `picks`, an unknown is moved only where that is clearly better."""

    def __init__(self, residuals: Residuals, groups: Indices, shifts: Floats, bounds: Floats, *, picks: bool) -> None:
        self._residuals, self._groups, self._bounds, self._picks = residuals, groups, bounds, picks
        self.shifts = shifts.copy()
        here = residuals(shifts)
        assert here is not None
        self._here = here
        self._slopes: dict[int, Floats] = {}

    def solve(self, candidates: Sequence[int]) -> dict[int, Finding]:
        """Leaves the answer in `shifts`. Those that have been moved before stay among the chosen, if they earn it."""
        findings, usable = {}, []
        for index in candidates:
            if (slope := self._slope(index, self.shifts, self._here)) is None:
                findings[index] = Finding(Verdict.BREAKS)
            elif slope.any() or self.shifts[index]:
                self._slopes[index] = slope
                usable.append(index)
            else:
                findings[index] = Finding(Verdict.NO_EFFECT)
        chosen = self._choose(usable)
        self._descend(chosen)
        if len(kept := self._prune(chosen)) < len(chosen):
            self._descend(kept)
        findings |= {index: self._why_not(index, kept) for index in usable if index not in kept}
        for index, uncertainty in zip(kept, self._uncertainties(kept).tolist(), strict=True):
            findings[index] = Finding(Verdict.DECIDED, self._reach(index), uncertainty)
        return findings

    def _slope(self, index: int, shifts: Floats, here: Floats) -> Floats | None:
        """Forwards, or backwards where that fails or does nothing, as at the edge of a `min` or `max`."""
        slope = None
        for step in (_STEP, -_STEP) if shifts[index] + _STEP <= self._bounds[index, 1] else (-_STEP, _STEP):
            moved = shifts.copy()
            moved[index] += step
            if (there := self._residuals(moved)) is not None:
                slope = (there - here) / step
                # Most of those that it picks from have no effect, and a second try would double the work.
                if slope.any() or (self._picks and not shifts[index]):
                    break
        return slope

    def _matrix(self, indices: Sequence[int]) -> Floats:
        return np.reshape([self._slopes[index] for index in indices], (len(indices), len(self._here))).T

    def _reach(self, index: int) -> int:
        return len(np.unique(self._groups[self._slopes[index] != 0]))

    def _choose(self, usable: list[int]) -> list[int]:
        """One at a time, that which explains most of what the chosen leave unexplained. A tie goes to the first."""
        own, rest = self._matrix(usable), self._here.copy()
        whole = np.linalg.norm(own, axis=0)
        waiting = [n for n, index in enumerate(usable) if not self._picks or self._reach(index) >= _FEWEST_GROUPS]
        moved = [n for n, index in enumerate(usable) if self.shifts[index]]
        chosen: list[int] = []
        while moved or waiting:
            sizes = np.linalg.norm(own, axis=0)
            gains = (rest @ own / (sizes + 1e-12)) ** 2
            if moved:
                best = moved.pop(0)
            elif waiting := [n for n in waiting if n not in chosen and sizes[n] > _LEAST_OWN_SHARE * whole[n]]:
                best = next(n for n in waiting if gains[n] >= 0.98 * gains[waiting].max())
                if self._picks and gains[best] < _LEAST_GAIN * self._loss(rest):
                    break
            else:
                break
            chosen.append(best)
            direction = own[:, best] / (sizes[best] + 1e-12)
            own -= np.outer(direction, direction @ own)
            rest -= direction * (direction @ rest)
        return [usable[n] for n in chosen]

    @staticmethod
    def _loss(residuals: Floats) -> float:
        """Below the spread that measuring has, a better fit means nothing."""
        return max(float(residuals @ residuals), len(residuals) / 2)

    def _descend(self, chosen: list[int]) -> None:
        if not chosen:
            return
        from scipy.optimize import least_squares

        start = self.shifts.copy()
        known: dict[bytes, Floats | None] = {}

        def placed(step: Floats) -> Floats:
            shifts = start.copy()
            shifts[chosen] += step
            return shifts

        def residuals(step: Floats) -> Floats | None:
            if step.tobytes() not in known:
                known[step.tobytes()] = self._residuals(placed(step)) if step.any() else self._here
            return known[step.tobytes()]

        def with_prior(step: Floats) -> Floats:
            found = residuals(step)
            data = np.full(len(self._here), np.inf) if found is None else found
            return np.append(data, placed(step)[chosen] / _PRIOR_SPREAD)

        sloped_at = np.zeros(len(chosen))

        def jacobian(step: Floats) -> Floats:
            if np.abs(step - sloped_at).max() > _STEP and (here := residuals(step)) is not None:
                sloped_at[:] = step
                for index in chosen:
                    slope = self._slope(index, placed(step), here)
                    self._slopes[index] = self._slopes[index] if slope is None else slope
            return np.vstack([self._matrix(chosen), np.eye(len(chosen)) / _PRIOR_SPREAD])

        low, high = (self._bounds[chosen] - start[chosen, None]).T
        # A hair beyond the bounds, since the search must start strictly inside them.
        bounds = (np.minimum(low, -1e-7), np.maximum(high, 1e-7))
        result = least_squares(with_prior, 0 * sloped_at, jacobian, bounds, ftol=1e-3, xtol=1e-3, max_nfev=_MOST_STEPS)
        self.shifts, self._here = placed(result.x), result.fun[: len(self._here)]

    def _curvature(self, indices: Sequence[int]) -> Floats:
        slopes = self._matrix(indices)
        return np.asarray(slopes.T @ slopes + np.eye(len(indices)) / _PRIOR_SPREAD**2)

    def _uncertainties(self, indices: Sequence[int]) -> Floats:
        """Standard errors by the jackknife, a recording left out at a time; at least those of independent residuals."""
        slopes, curvature = self._matrix(indices), self._curvature(indices)
        edges = np.flatnonzero(np.diff(self._groups)) + 1
        moves = [
            np.linalg.solve(curvature - own.T @ own, own.T @ residuals)
            for own, residuals in zip(np.split(slopes, edges), np.split(self._here, edges), strict=True)
        ]
        return np.asarray(np.sqrt(np.maximum(np.sum(np.square(moves), axis=0), np.linalg.inv(curvature).diagonal())))

    def _prune(self, chosen: list[int]) -> list[int]:
        """Puts the most doubtful back to its old value, for as long as the others can make up for that."""
        kept, needed = chosen[:], set()
        while kept:
            uncertainties = self._uncertainties(kept)
            doubts = uncertainties / _WIDEST_UNCERTAINTY
            if self._picks:
                doubts = np.maximum(doubts, _LEAST_SCORE * uncertainties / (np.abs(self.shifts[kept]) + 1e-12))
            doubts[[index in needed for index in kept]] = 0
            if doubts[worst := int(doubts.argmax())] <= 1:
                break
            response = np.linalg.inv(self._curvature(kept))[worst]
            shifts = self.shifts.copy()
            shifts[kept] -= response / response[worst] * shifts[kept[worst]]
            shifts = np.clip(shifts, *self._bounds.T)
            shifts[kept[worst]] = 0
            there = self._residuals(shifts)
            if there is None or self._loss(there) > (1 + _HARMLESS_LOSS) * self._loss(self._here):
                needed.add(kept[worst])
            else:
                self.shifts, self._here = shifts, there
                del kept[worst]
        return kept

    def _why_not(self, index: int, kept: list[int]) -> Finding:
        slope, others, reach = self._slopes[index], self._matrix(kept), self._reach(index)
        if not reach:
            return Finding(Verdict.NO_EFFECT)
        weights = np.linalg.lstsq(others, slope, rcond=None)[0] if kept else np.zeros(0)
        own_share = float(np.linalg.norm(slope - others @ weights) / np.linalg.norm(slope))
        uncertainty = self._uncertainties([*kept, index])[-1]
        is_uncertain = uncertainty > _WIDEST_UNCERTAINTY or reach < _FEWEST_GROUPS or not self._picks
        if own_share <= _LEAST_OWN_SHARE or (is_uncertain and own_share < 0.5):
            parts = np.abs(weights) * np.linalg.norm(others, axis=0)
            rivals = tuple(kept[n] for n in np.argsort(-parts)[:3] if parts[n] > parts.max() / 3)
            return Finding(Verdict.CONFOUNDED, reach, rivals=rivals)
        return Finding(Verdict.UNCERTAIN if is_uncertain else Verdict.NO_GAIN, reach)
