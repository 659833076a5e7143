"""End points and pauses, from the energy of each frame."""

from typing import NamedTuple

import numpy as np

from rulsys.recordings.audio import ANALYSIS_RATE, STEP_MS, Floats, runs, windows

SILENT_DB = -85.0

_HOP = round(ANALYSIS_RATE * STEP_MS / 1000)
# Cut by a filter of the first order; a steeper one would ring on into the silence.
_RUMBLE_HZ = 200
# Sound is speech above a threshold that lies just over the noise, within these distances of the peak.
_OVER_NOISE_DB = 2.0
_DEEPEST_DB = 36.0
_SHALLOWEST_DB = 12.0
# A stretch that stands alone must rise further and last longer, or it is a breath or a click.
_RISE_SHARE = 1 / 3
_CLICK_MS = 35.0
# The closure of a stop does not part its burst from the word.
_CLOSURE_MS = 120.0


class Stretch(NamedTuple):
    """A stretch of time, in ms."""

    start: float
    end: float


def frame_levels(samples: Floats) -> Floats:
    """The level of 15 ms around each frame, in dB of full scale, without rumble and offset."""
    from scipy.signal import butter, sosfilt

    filtered = sosfilt(butter(1, _RUMBLE_HZ, "highpass", fs=ANALYSIS_RATE, output="sos"), samples - samples[0])
    return np.asarray(10 * np.log10(windows(filtered**2, 3 * _HOP, _HOP).mean(axis=1) + 1e-12))


def peak_and_noise(levels: Floats) -> tuple[float, float]:
    """The level of the loud vowels, which no click can raise, and the level that the background stays under."""
    from scipy.ndimage import median_filter

    steady = median_filter(levels, 11, mode="nearest")
    near_the_top = steady[steady > steady.max() - 30]
    background = levels[steady <= np.percentile(steady, 4) + 2]
    return float(np.percentile(near_the_top, 95)), float(np.percentile(background, 97))


def speech_stretches(levels: Floats, shortest_pause: float, silence: float | None = None) -> list[Stretch]:
    """The speech, cut at each silence of at least `shortest_pause` ms.

    `silence` is how many dB under the peak a silence lies; by default that follows from the noise.
    """
    peak, noise = peak_and_noise(levels)
    if silence is None:
        silence = min(max(peak - noise - _OVER_NOISE_DB, _SHALLOWEST_DB), _DEEPEST_DB)
    threshold = peak - silence
    sounds = runs(levels > threshold)
    is_speech = np.zeros(len(levels), dtype=bool)
    for start, end in _bridged(sounds, _CLOSURE_MS):
        is_speech[start:end] = np.sum(levels[start:end] > threshold + _RISE_SHARE * silence) * STEP_MS >= _CLICK_MS
    spoken = _bridged([(start, end) for start, end in sounds if is_speech[start]], shortest_pause)
    # The window hears a sound one frame before it starts and after it ends.
    return [Stretch((start + (start > 0)) * STEP_MS, max(end - 1, start + 2) * STEP_MS) for start, end in spoken]


def _bridged(stretches: list[tuple[int, int]], shortest_gap: float) -> list[tuple[int, int]]:
    joined: list[tuple[int, int]] = []
    for start, end in stretches:
        if joined and (start - joined[-1][1] + 2) * STEP_MS < shortest_gap:
            joined[-1] = (joined[-1][0], end)
        else:
            joined.append((start, end))
    return joined
