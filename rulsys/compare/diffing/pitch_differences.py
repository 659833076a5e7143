"""Finds what differs in the F0 points and the contours of two aligned renditions."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter

import numpy as np

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.rendition import PitchPoint
from rulsys.compare.diffing.segment_differences import Difference, Tolerances, length
from rulsys.compare.diffing.shared_frames import shared_frames
from rulsys.compiler.parameters import FRAME_MS

# A point that has moved further than this counts as one lost and one gained.
_POINT_REACH_MS = 250
# How far a change of length can move a point that rules place relative to another.
_ANCHOR_REACH_MS = 400


def _pair_points(alignment: Alignment) -> list[tuple[PitchPoint | None, PitchPoint | None]]:
    old, new = alignment.old.points, alignment.new.points
    if [(point.time, point.label) for point in old] == [(point.time, point.label) for point in new]:
        return list(zip(old, new, strict=True))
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
    for distance, point, other in sorted(options, key=itemgetter(0)):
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
        after, only_moved = "", False
        if old and new and abs(old.hertz - new.hertz) <= tolerances.f0 + 1e-6:
            shift = new.time - alignment.warp(old.time)
            if abs(shift) <= tolerances.duration or abs(shift) <= tolerances.duration + _slack(alignment, old.time):
                continue
            after, only_moved = f"{abs(shift):.0f} ms {'later' if shift > 0 else 'earlier'}", True
        group = alignment.group_at(point.time, is_new=bool(new))
        old_group = alignment.group_at(old.time, is_new=False) if old else None
        what = point.label or "point"
        yield Difference(
            "f0",
            group,
            what,
            _describe(old),
            after or _describe(new),
            points=(old, new),
            old_group=old_group,
            only_moved=only_moved,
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
            start = max(0, int(first.time / FRAME_MS)) if first else 0
            steady[start : max(0, int(second.time / FRAME_MS) + 1) if second else None] = False
    return steady


def _worst_by_pair(pairs: np.ndarray, sizes: np.ndarray) -> Iterator[tuple[int, int]]:
    """For each pair with a size above 1: its number, and its worst frame."""
    for pair in np.unique(pairs[sizes > 1]).tolist():
        first, stop = np.searchsorted(pairs, (pair, pair + 1)).tolist()
        yield pair, first + int(sizes[first:stop].argmax())


def _contour_differences(
    alignment: Alignment, pairs: list[tuple[PitchPoint | None, PitchPoint | None]], tolerances: Tolerances
) -> Iterator[Difference]:
    if np.array_equal(alignment.old.f0, alignment.new.f0):
        return
    steady = _steady_frames(alignment, pairs)
    same_frames = alignment.old.segments is alignment.new.segments
    if not (steady & (alignment.old.f0 != alignment.new.f0) if same_frames else steady).any():
        return
    frames = shared_frames(alignment)
    old, new = alignment.old.f0[frames.old], alignment.new.f0[frames.new]
    counts = steady[frames.old] & (old > 0) & (new > 0)
    for pair, worst in _worst_by_pair(frames.pair, counts * np.abs(old - new) / (tolerances.f0 + 0.02)):
        number, was, now = alignment.pairs[pair]
        values = f"{old[worst]:.1f} Hz", f"{new[worst]:.1f} Hz"
        yield Difference("f0", number, f"contour in {was.ipa}", *values, (was.unit,), (now.unit,), (now.start, now.end))
