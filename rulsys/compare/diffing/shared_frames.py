"""The frames of two aligned renditions that can be held against each other."""

from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compiler.parameters import FRAME_MS


class Frames(NamedTuple):
    """The frames of the segments that lie on the frame grid just as they did, with the pair that each is in."""

    old: np.ndarray
    new: np.ndarray
    pair: np.ndarray


@lru_cache(maxsize=1)
def shared_frames(alignment: Alignment) -> Frames:
    ends = chain.from_iterable([old[2:4] + new[2:4] for _, old, new in alignment.pairs])
    times = np.fromiter(ends, float).reshape(-1, 4) / FRAME_MS
    shifts = times[:, 2] - times[:, 0]
    fits = (np.abs(shifts - np.rint(shifts)) < 0.005) & (np.abs(times[:, 3] - times[:, 1] - shifts) < 0.005)
    frames = np.arange(len(alignment.old.f0))
    pair = np.searchsorted(times[:, 0], frames + 1e-6, "right") - 1
    frames, pair = frames[pair >= 0], pair[pair >= 0]
    moved = frames + np.rint(shifts[pair]).astype(int)
    inside = fits[pair] & (frames + 1e-6 < times[pair, 1]) & (moved < len(alignment.new.f0))
    return Frames(frames[inside], moved[inside], pair[inside])
