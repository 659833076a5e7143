"""Matches two renditions of the same speech frame by frame: mel cepstra and dynamic time warping."""

import numpy as np
from numpy.typing import NDArray

from rulsys.recordings.audio import ANALYSIS_RATE, Floats, windows

Indices = NDArray[np.intp]

FRAME_MS = 10.0

_HOP = round(ANALYSIS_RATE * FRAME_MS / 1000)
_WINDOW = 400
_FFT_SIZE = 512
_BANDS = 24
_CEPSTRA = 12
_LOWEST_HZ = 150
_RANGE_DB = 45
_SLOPE_WEIGHT = 0.6
_LOUDNESS_WEIGHT = 2.0
_VOICING_WEIGHT = 2.0
# The cost of advancing 0, 1, 2 or 3 frames in the reference, beside a distance of about 1 between unlike frames.
_STEP_COSTS = np.array([0.15, 0.0, 0.15, 0.4])
# How many frames the path may stray from an even tempo.
_BAND_FRAMES = 1500
_ADAPTATION_PRIOR = 100.0
_MOST_RIVALS = 400


def mel_bands(samples: Floats, top_hz: float, scale: float = 1.0) -> Floats:
    """Band levels in dB, as if all frequencies were `scale` times higher. Row i starts at i times FRAME_MS."""
    edges = 700 * (np.geomspace(1 + _LOWEST_HZ / 700, 1 + top_hz / 700, _BANDS + 2) - 1)
    bins = scale * np.fft.rfftfreq(_FFT_SIZE, 1 / ANALYSIS_RATE)
    bank = np.stack([np.interp(bins, edges[band : band + 3], (0, 1, 0)) for band in range(_BANDS)], axis=1)
    emphasised = np.append(samples[1:] - 0.9 * samples[:-1], np.zeros(_HOP))
    frames = windows(emphasised[_HOP // 2 :], _WINDOW, _HOP)
    parts = np.array_split(frames, len(frames) // 2000 + 1)
    power = np.concatenate([np.abs(np.fft.rfft(part * np.hamming(_WINDOW), _FFT_SIZE)) ** 2 @ bank for part in parts])
    return np.asarray(10 * np.log10(power + 1e-12))


def features(bands: Floats, voiced: NDArray[np.bool_], speech: Indices) -> Floats:
    """Cepstra, their slopes and voicing, normalised over the speech so that voice and microphone matter less."""
    from scipy.fft import dct

    floor = np.percentile(bands[speech], 98, axis=0) - _RANGE_DB
    cepstra = dct(np.maximum(bands, floor), norm="ortho")[:, :_CEPSTRA]
    both = np.column_stack([cepstra, np.gradient(cepstra, axis=0)])
    both = (both - both[speech].mean(axis=0)) / (both[speech].std(axis=0) + 1e-6)
    weights = np.append(_LOUDNESS_WEIGHT, np.linspace(1.2, 0.5, _CEPSTRA - 1))
    weights = np.append(weights, _SLOPE_WEIGHT * weights)
    return np.asarray(np.column_stack([both * weights, _VOICING_WEIGHT * voiced]) / np.sqrt(2 * np.sum(weights**2)))


def adapted(reference: Floats, matched: Floats, recorded: Floats) -> Floats:
    """The reference's features in the speaker's voice: the linear map that takes `matched` frames to `recorded`."""
    centre, new_centre = matched.mean(axis=0), recorded.mean(axis=0)
    source, target = matched - centre, recorded - new_centre
    prior = (_ADAPTATION_PRIOR * source.var(axis=0).mean() + 1e-9) * np.eye(source.shape[1])
    mapping = np.linalg.solve(source.T @ source + prior, source.T @ target + prior)
    return np.asarray((reference - centre) @ mapping + new_centre)


def mismatch(recorded: Floats, matched: Floats, reference: Floats) -> float:
    """The mean share of the reference's frames that are nearer to a recorded frame than its match is.

    It is near 0 for the same speech, about 0.1 for another voice, and about 0.2 for other words.
    """
    rivals = reference[:: len(reference) // _MOST_RIVALS + 1]
    own = np.sum(matched * (matched - 2 * recorded), axis=1)
    return float(np.mean(np.sum(rivals**2, axis=1) - 2 * recorded @ rivals.T < own[:, None] - 1e-9))


def warp(recorded: Floats, reference: Floats, extra_costs: dict[int, Floats]) -> tuple[Indices, float]:
    """For each recorded frame the reference frame that it matches, never going back; and the path's cost.

    The two have equally many frames. `extra_costs` adds, for some recorded frames, a cost to each reference frame.
    """
    count = len(recorded)
    width = min(count, 2 * _BAND_FRAMES)
    lefts = np.clip(np.arange(count) - _BAND_FRAMES, 0, count - width).tolist()
    longest = len(_STEP_COSTS) - 1
    total = np.full(longest + count, np.inf)
    # Row s of this view holds, for each reference frame, the total of the frame s before it.
    before = np.lib.stride_tricks.sliding_window_view(total, count)[::-1]
    total[longest - 1] = 0
    steps = np.zeros((count, width), dtype=np.int8)
    norms = np.sum(reference**2, axis=1)
    for row, (frame, left) in enumerate(zip(recorded, lefts, strict=True)):
        band = slice(left, left + width)
        options = before[:, band] + _STEP_COSTS[:, None]
        steps[row] = options.argmin(axis=0)
        cost = np.sqrt(np.maximum(norms[band] - 2 * (reference[band] @ frame) + frame @ frame, 0))
        if row in extra_costs:
            cost += extra_costs[row][band]
        total[longest:][band] = options.min(axis=0) + cost
        total[: longest + left] = np.inf
    path = np.full(count, count - 1)
    for row in range(count - 1, 0, -1):
        path[row - 1] = path[row] - int(steps[row, path[row] - lefts[row]])
    return path, float(total[-1])
