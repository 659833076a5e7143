"""Finds what differs in the F0 points and the frames of two aligned renditions."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.rendition import PitchPoint
from rulsys.compare.diffing.segment_differences import Difference, Tolerances, length
from rulsys.compiler.parameters import FRAME_MS, PARAMETERS

# A point that has moved further than this counts as one lost and one gained.
_POINT_REACH_MS = 250
# How far a change of length can move a point that rules place relative to another.
_ANCHOR_REACH_MS = 400
_IS_LEVEL = np.array([[parameter.unit == "dB"] for parameter in PARAMETERS[1:]])


def _pair_points(alignment: Alignment) -> list[tuple[PitchPoint | None, PitchPoint | None]]:
    free: dict[str, list[PitchPoint]] = defaultdict(list)
    for point in alignment.new.points:
        free[point.label].append(point)
    options = []
    for point in alignment.old.points:
        time, others = alignment.warp(point.time), free[point.label]
        nearest = bisect_left(others, time, key=lambda other: other.time)
        options += [(abs(other.time - time), point, other) for other in others[max(0, nearest - 1) : nearest + 1]]
    partners: dict[PitchPoint, PitchPoint] = {}
    taken: set[PitchPoint] = set()
    for distance, point, other in sorted(options):
        if distance <= _POINT_REACH_MS and point not in partners and other not in taken:
            partners[point] = other
            taken.add(other)
    pairs: list[tuple[PitchPoint | None, PitchPoint | None]] = [(p, partners.get(p)) for p in alignment.old.points]
    return pairs + [(None, point) for point in alignment.new.points if point not in taken]


def _slack(alignment: Alignment, time: float) -> float:
    """How much the lengths around this old moment differ, and so how far a point may move with no rule changed."""
    first, last = (alignment.group_at(time + reach, is_new=False) for reach in (-_ANCHOR_REACH_MS, _ANCHOR_REACH_MS))
    groups = alignment.groups[first : last + 1]
    stretched = sum(abs(length(old) - length(new)) for group in groups for old, new in group.pairs)
    return stretched + sum(length(segment) for group in groups for segment in group.lost + group.gained)


def _describe(point: PitchPoint | None) -> str:
    return f"{point.hertz:.1f} Hz" if point else "none"


def pitch_differences(alignment: Alignment, tolerances: Tolerances) -> Iterator[Difference]:
    pairs = _pair_points(alignment)
    for old, new in pairs:
        point = new or old
        assert point
        before, after, only_moved = _describe(old), _describe(new), False
        if old and new and abs(old.hertz - new.hertz) <= tolerances.f0 + 1e-6:
            shift = new.time - alignment.warp(old.time)
            if abs(shift) <= tolerances.duration or abs(shift) <= tolerances.duration + _slack(alignment, old.time):
                continue
            after, only_moved = f"{abs(shift):.0f} ms {'later' if shift > 0 else 'earlier'}", True
        times = (old and (old.time, old.time), new and (new.time, new.time))
        group = alignment.group_at(point.time, is_new=bool(new))
        yield Difference(
            "f0", group, point.label or "point", before, after, (), (), ("f0",), times, point.rule, only_moved
        )
    yield from _contour_differences(alignment, pairs, tolerances)


def _steady_frames(alignment: Alignment, pairs: list[tuple[PitchPoint | None, PitchPoint | None]]) -> np.ndarray:
    """The old frames between points that are as they were, which only rules on the contour can change."""
    steady = np.ones(len(alignment.old.f0), bool)
    places = {point: place for place, point in enumerate(alignment.new.points)}
    old_pairs = [(old, new) for old, new in pairs if old]
    ends = [(None, None), *old_pairs, (None, None)]
    for (first, first_new), (second, second_new) in pairwise(ends):
        kept = all(
            not old or (new and abs(old.hertz - new.hertz) < 0.02)
            for old, new in ((first, first_new), (second, second_new))
        )
        if kept:
            kept = (places[second_new] if second_new else len(places)) - (places[first_new] if first_new else -1) == 1
        if kept and first and second and first_new and second_new:
            kept = abs(second.time - first.time - (second_new.time - first_new.time)) < 0.02
            kept = kept and abs(alignment.warp(first.time) - first_new.time) < 0.02
        if not kept:
            steady[
                max(0, int(first.time / FRAME_MS)) if first else 0 : max(0, int(second.time / FRAME_MS) + 1)
                if second
                else None
            ] = False
    return steady


class _Frames(NamedTuple):
    """The frames of the segments that lie on the frame grid just as they did, with the pair that each is in."""

    old: np.ndarray
    new: np.ndarray
    pair: np.ndarray


def _comparable_frames(alignment: Alignment) -> _Frames:
    times = (
        np.array([(old.start, old.end, new.start, new.end) for _, old, new in alignment.pairs]).reshape(-1, 4)
        / FRAME_MS
    )
    shifts = times[:, 2] - times[:, 0]
    fits = (np.abs(shifts - np.rint(shifts)) < 0.005) & (np.abs(times[:, 3] - times[:, 1] - shifts) < 0.005)
    frames = np.arange(len(alignment.old.f0))
    pair = np.searchsorted(times[:, 0], frames + 1e-6, "right") - 1
    frames, pair = frames[pair >= 0], pair[pair >= 0]
    moved = frames + np.rint(shifts[pair]).astype(int)
    inside = fits[pair] & (frames + 1e-6 < times[pair, 1]) & (moved < len(alignment.new.f0))
    return _Frames(frames[inside], moved[inside], pair[inside])


def _on_pair(
    alignment: Alignment, level: str, pair: int, tracks: tuple[str, ...], before: str, after: str
) -> Difference:
    number, old, new = alignment.pairs[pair]
    times = ((old.start, old.end), (new.start, new.end))
    what = f"{' '.join(tracks) if level == 'spectrum' else 'contour'} in {old.ipa}"
    return Difference(level, number, what, before, after, (old.unit,), (new.unit,), tracks, times)


def _worst_by_pair(pairs: np.ndarray, sizes: np.ndarray) -> Iterator[tuple[int, np.ndarray, int]]:
    """For each pair with a size above 1: its number, its frames, and the worst of them."""
    for pair in np.unique(pairs[sizes > 1]).tolist():
        frames = np.arange(*np.searchsorted(pairs, (pair, pair + 1)))
        yield pair, frames, int(frames[sizes[frames].argmax()])


def _contour_differences(
    alignment: Alignment, pairs: list[tuple[PitchPoint | None, PitchPoint | None]], tolerances: Tolerances
) -> Iterator[Difference]:
    if np.array_equal(alignment.old.f0, alignment.new.f0):
        return
    steady = _steady_frames(alignment, pairs)
    if alignment.old.segments is alignment.new.segments and not (steady & (alignment.old.f0 != alignment.new.f0)).any():
        return
    frames = _comparable_frames(alignment)
    old, new = alignment.old.f0[frames.old], alignment.new.f0[frames.new]
    counts = steady[frames.old] & (old > 0) & (new > 0)
    for pair, _, worst in _worst_by_pair(frames.pair, counts * np.abs(old - new) / (tolerances.f0 + 0.02)):
        yield _on_pair(alignment, "f0", pair, ("f0",), f"{old[worst]:.1f} Hz", f"{new[worst]:.1f} Hz")


def spectrum_differences(alignment: Alignment, tolerances: Tolerances) -> Iterator[Difference]:
    if not (alignment.old.live and alignment.new.live):
        return
    old, new = alignment.old.live.frames[1:], alignment.new.live.frames[1:]
    if np.array_equal(old, new):
        return
    frames = _comparable_frames(alignment)
    old, new = old[:, frames.old], new[:, frames.new]
    # A small step in decibels is that share of 8.686 in amplitude; a level under 0 dB is off.
    shares = np.abs(np.maximum(old, 0) - np.maximum(new, 0)) / np.where(_IS_LEVEL, 8.686, np.maximum(old, 0.01))
    sizes = shares / (tolerances.spectrum / 100 + 1e-5)
    for pair, stretch, worst in _worst_by_pair(frames.pair, sizes.max(axis=0, initial=0)):
        if alignment.pairs[pair][1].ipa == "_":
            continue
        row = int(sizes[:, worst].argmax())
        rows = [row, *(other for other in np.flatnonzero(sizes[:, stretch].max(axis=1) > 1).tolist() if other != row)]
        before, after = (f"{side[row, worst]:.4g} {PARAMETERS[row + 1].unit}".strip() for side in (old, new))
        yield _on_pair(alignment, "spectrum", pair, tuple(PARAMETERS[other + 1].name for other in rows), before, after)
