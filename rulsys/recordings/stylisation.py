"""The fewest straight lines that stay within a tolerance of a contour."""

import math
import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulsys.language.errors import InputError
from rulsys.recordings.audio import Floats

# A line spans at most this many frames, which keeps the time in step with the length of a monotone.
_LONGEST_LINE = 2000
_BATCH = 64


class PitchPoint(NamedTuple):
    """A point of a contour: `time` in ms, F0 in Hz."""

    time: float
    hz: float


class Tolerance(NamedTuple):
    amount: float
    unit: str

    @classmethod
    def read(cls, written: float | str) -> "Tolerance":
        """From a number of Hz, or from text such as `15`, `15 Hz` or `1.5st`."""
        parts = re.fullmatch(r"\s*(\d+[.,]?\d*|\.\d+)\s*(hz|st|semitones?)?\s*", str(written), re.IGNORECASE)
        amount = float(parts[1].replace(",", ".")) if parts else 0
        if not parts or not 0 < amount <= 1000:
            raise InputError(
                f"rulsys: error: the tolerance '{written}' must be over 0 and up to 1000, as in 15Hz or 1.5st"
            )
        return cls(amount, "Hz" if (parts[2] or "hz").lower() == "hz" else "st")

    def bounds(self, hz: Floats) -> tuple[Floats, Floats]:
        if self.unit == "Hz":
            return hz - self.amount, hz + self.amount
        ratio = math.pow(2, self.amount / 12)
        return hz / ratio, hz * ratio


def fewest_lines(f0: Floats, step: float, tolerance: Tolerance) -> list[PitchPoint]:
    """The corners of the shortest chain of lines that passes within the tolerance of every voiced frame.

    Corners are voiced frames, and lines run on through voiceless stretches. Of equally short chains, the one with
    the least squared error wins. This is a shortest path among all permitted lines (Imai and Iri 1988).
    """
    voiced = np.flatnonzero(f0 > 0)
    if len(voiced) == 0:
        return []
    times, hz = voiced.astype(np.float64) * step, f0[voiced]
    low, high = tolerance.bounds(hz)
    # One line more costs more than all the error there can be.
    cost_of_a_line = float(np.sum((np.minimum(high - low, np.ptp(hz)) + 1) ** 2))

    cost = np.zeros(len(hz))
    previous = np.zeros(len(hz), dtype=np.intp)
    reach = _BATCH
    for first in range(1, len(hz), _BATCH):
        ends = np.arange(first, min(first + _BATCH, len(hz)))
        while (errors := _line_errors(times, hz, low, high, ends, reach)) is None:
            reach = min(2 * reach, _LONGEST_LINE)
        reach = max(_BATCH, min(errors.shape[1] + _BATCH, _LONGEST_LINE))
        for end, row in zip(ends.tolist(), errors, strict=True):
            options = cost[max(0, end - len(row)) : end][::-1] + row[:end]
            back = options.argmin()
            cost[end], previous[end] = options[back] + cost_of_a_line, end - 1 - back

    corners = [len(hz) - 1]
    while corners[-1]:
        corners.append(int(previous[corners[-1]]))
    return [PitchPoint(float(times[corner]), float(hz[corner])) for corner in reversed(corners)]


def _line_errors(
    times: Floats, hz: Floats, low: Floats, high: Floats, ends: NDArray[np.intp], reach: int
) -> Floats | None:
    """The squared error of the line from each end back 1, 2, ... frames: infinite if it leaves the tolerance.

    None if a line might go further back than `reach`.
    """
    starts = np.maximum(ends[:, None] - np.arange(1, reach + 1), 0)
    run, anchor = times[ends, None] - times[starts], hz[ends, None]
    # Each frame passed narrows the fan of slopes that a longer line can have.
    least = np.maximum.accumulate((low[starts] - anchor) / run, axis=1)
    most = np.minimum.accumulate((high[starts] - anchor) / run, axis=1)
    is_open = (least <= most + 1e-12) & (starts > 0)
    if reach < _LONGEST_LINE and is_open[:, -1].any():
        return None
    used = slice(int(is_open.any(axis=0).sum()) + 1)
    run, rise = run[:, used], hz[starts[:, used]] - anchor
    slope = rise / run
    error = np.cumsum(rise**2, axis=1) - 2 * slope * np.cumsum(rise * run, axis=1) + slope**2 * np.cumsum(run**2, 1)
    return np.where((least[:, used] - 1e-12 <= slope) & (slope <= most[:, used] + 1e-12), error, np.inf)
