"""Finds what differs in the synthesizer's parameters, F0 aside, and says it in a phonetician's words."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.segment_differences import Difference, Measure, Tolerances
from rulsys.compare.diffing.shared_frames import shared_frames
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX

# A small step in decibels is this share of it in amplitude.
_DECIBELS_PER_SHARE = 8.686
_IS_LEVEL = np.array([parameter.unit == "dB" for parameter in PARAMETERS])
# Roughly the least share by which a parameter must change to be heard. It only ranks the differences.
_NOTICEABLE = np.array([0.25 if p.unit != "Hz" else 0.3 if p.name[0] == "B" else 0.03 for p in PARAMETERS])
_SHAPES_FRICTION = np.array([p.name in ("A2", "A3", "A4", "AS", "FS", "BS", "A6", "AB") for p in PARAMETERS])


def spectrum_differences(alignment: Alignment, tolerances: Tolerances) -> Iterator[Difference]:
    if not (alignment.old.live and alignment.new.live):
        return
    old, new = alignment.old.live.frames, alignment.new.live.frames
    if np.array_equal(old[1:], new[1:]):
        return
    frames = shared_frames(alignment)
    old, new = old.take(frames.old, axis=1), new.take(frames.new, axis=1)
    rows, columns = np.nonzero(old[1:] != new[1:])
    rows += 1
    # A level under 0 dB is off.
    was, now = np.maximum(old[rows, columns], 0), np.maximum(new[rows, columns], 0)
    shares = np.abs(was - now) / np.where(_IS_LEVEL[rows], _DECIBELS_PER_SHARE, np.maximum(was, 0.01))
    # What shapes the friction is no part of the sound while there is none.
    has_friction = np.maximum(old[TRACK_INDEX["AF"]], new[TRACK_INDEX["AF"]]) > 0
    is_heard = has_friction[columns] | ~_SHAPES_FRICTION[rows]
    sizes = shares / _NOTICEABLE[rows]
    counted = np.flatnonzero(is_heard & (shares > tolerances.spectrum / 100 + 1e-5))
    counted = counted[np.argsort(-sizes[counted], kind="stable")]
    pairs = frames.pair[columns]
    worst = counted[np.sort(np.unique(pairs[counted] * len(PARAMETERS) + rows[counted], return_index=True)[1])]
    by_pair = defaultdict(list)
    for pair, *measure in zip(*(values[worst].tolist() for values in (pairs, rows, sizes, was, now)), strict=True):
        by_pair[pair].append(Measure(*measure))
    for pair in sorted(by_pair):
        group, segment, now_segment = alignment.pairs[pair]
        if segment.ipa != "_":
            units = (segment.unit,), (now_segment.unit,)
            yield Difference("spectrum", group, segment.ipa, "", "", *units, measures=tuple(by_pair[pair]))


def in_words(segment: str, measure: Measure) -> tuple[str, str, str]:
    """What changed, and its values before and after."""
    parameter = PARAMETERS[measure.parameter]
    old, new = (f"{value:.4g} {parameter.unit}".strip() for value in (measure.old, measure.new))
    return f"{parameter.meaning} ({parameter.name}) in {segment}", old, new
