"""Speech by rule with a contour set by hand."""

from collections.abc import Sequence

import numpy as np

from rulsys import Edits, RuleSet, Utterance
from rulsys.language.errors import InputError
from rulsys.recordings.audio import STEP_MS, Floats


def speak_with_pitch(rules: RuleSet, text: str, pitch: Sequence[tuple[float, float]]) -> Utterance:
    """The text with the rules' timing, and F0 in straight lines through these (ms, Hz) points and nothing else."""
    # A point on every frame, since the rule set may join points by some other curve.
    times = np.arange(0, rules.run(text, tracks=False).duration + STEP_MS, STEP_MS)
    frames = list(zip(times.tolist(), contour_at(pitch, times).tolist(), strict=True))
    return rules.run(text, edits=Edits(f0=frames, microprosody=False))


def contour_at(pitch: Sequence[tuple[float, float]], times: Floats) -> Floats:
    """As Praat reads a PitchTier: straight between the points, and level beyond them."""
    points = np.array(sorted(pitch), dtype=float).reshape(-1, 2)
    if not len(points) or not np.isfinite(points).all() or points[:, 1].min() <= 0:
        raise InputError("rulsys: error: a contour needs at least one point, and each must lie above 0 Hz")
    return np.asarray(np.interp(times, points[:, 0], points[:, 1]))
