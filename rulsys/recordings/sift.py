"""Pitch by simplified inverse filter tracking (SIFT; Markel 1972), with rejection of jumps.

Low-pass and decimate; flatten each frame's spectrum with an LPC inverse filter; take the peaks of what is left's
autocorrelation as candidates; and follow the path through them that is strongest and jumps least.
"""

import numpy as np

from rulsys.recordings.audio import ANALYSIS_RATE, STEP_MS, Floats, runs, windows
from rulsys.recordings.pauses import frame_levels

# Markel decimates to 2 kHz, which leaves a high voice too few samples a period.
_RATE = 4000
_HOP = round(_RATE * STEP_MS / 1000)
_CUTOFF_HZ = 1000
_LPC_ORDER = 4
# Four poles would cancel the two harmonics that a high voice has under the cutoff. This much white noise in the
# fit keeps the inverse filter to the formants.
_LPC_NOISE = 0.05
# A deeper notch would split a lone harmonic in two, and shift the peak.
_DEEPEST_NOTCH = 0.01
_PERIODS_A_WINDOW = 2.7
_LAG_OVERSAMPLING = 4
_CANDIDATES = 5

# The path's scores, in units of correlation.
_VOICELESS_SCORE = 0.45
_SCORE_AN_OCTAVE_UP = 0.03
_COST_AN_OCTAVE_JUMP = 1.0
_COST_OF_SWITCHING = 0.35
# Over this range of levels under the peak, a frame becomes ever less likely to count as voiced.
_FAINT_DB = (-40.0, -27.0)
_USUAL_LOSS_DB = 3.0

_SHORTEST_VOICING_MS = 20.0
_JUMP_OCTAVES = 0.3
_STRAY_OCTAVES = 0.7
# The further a stretch lies from its neighbours, the longer it must last to be believed.
_STRAY_MS_AN_OCTAVE = 80.0
_NEIGHBOUR_FRAMES = 60


def track_pitch(samples: Floats, level_under_peak: Floats, floor: float, ceiling: float) -> Floats:
    """F0 in Hz for each frame of samples at ANALYSIS_RATE, 0 where voiceless."""
    low_band = _low_band(samples, floor)
    hz, score = _candidates(low_band[:: ANALYSIS_RATE // _RATE], floor, ceiling)
    # A loud fricative is faint where the voice would be.
    low_share = np.minimum(frame_levels(low_band) - frame_levels(samples) + _USUAL_LOSS_DB, 0)
    voiceless = _VOICELESS_SCORE + np.interp(level_under_peak + low_share, _FAINT_DB, (0.7, 0.0))
    return _best_path(hz, score, voiceless)


def reject_jumps(f0: Floats) -> Floats:
    """Makes voiceless what is too brief to be voice, or brief and far from the voice around it."""
    kept = f0.copy()
    voiced = np.flatnonzero(f0)
    octaves = np.log2(f0[voiced])
    joined = (np.diff(voiced) == 1) & (np.abs(np.diff(octaves)) < _JUMP_OCTAVES)
    steady = np.zeros(len(voiced), dtype=bool)
    for start, last in runs(joined):
        length = (last + 1 - start) * STEP_MS
        around = octaves[max(0, start - _NEIGHBOUR_FRAMES) : last + 1 + _NEIGHBOUR_FRAMES]
        distance = abs(np.median(octaves[start : last + 1]) - np.median(around))
        stray = distance > _STRAY_OCTAVES and length < distance * _STRAY_MS_AN_OCTAVE
        steady[start : last + 1] = length >= _SHORTEST_VOICING_MS and not stray
    kept[voiced[~steady]] = 0
    return kept


def _low_band(samples: Floats, floor: float) -> Floats:
    from scipy.signal import butter, sosfiltfilt

    band = butter(4, (0.8 * floor, _CUTOFF_HZ), "bandpass", fs=ANALYSIS_RATE, output="sos")
    return np.asarray(sosfiltfilt(band, samples, padlen=min(400, len(samples) - 1)))


def _candidates(low_band: Floats, floor: float, ceiling: float) -> tuple[Floats, Floats]:
    """The frequencies and scores of each frame's best autocorrelation peaks."""
    from scipy import fft

    width = round(_PERIODS_A_WINDOW * _RATE / floor) | 1
    size = 2 * fft.next_fast_len((width + round(_RATE / floor) + _LPC_ORDER) // 2 + 2, real=True)
    taper = np.hanning(width + 2)[1:-1]
    power = np.abs(fft.rfft(windows(low_band, width, _HOP) * taper, size)) ** 2
    radians = np.linspace(0, np.pi, size // 2 + 1)

    def correlation(spectra: Floats, lags: Floats) -> Floats:
        """The cosine transform of a power spectrum is the autocorrelation, between samples too."""
        return np.asarray(spectra @ np.cos(np.outer(radians, lags)) / (spectra.sum(axis=-1, keepdims=True) + 1e-30))

    taps = np.arange(_LPC_ORDER + 1.0)
    inverse_gain = np.abs(_inverse_filters(correlation(power, taps)) @ np.exp(-1j * np.outer(taps, radians))) ** 2
    residual = power * (inverse_gain + _DEEPEST_NOTCH)

    fine_rate = _RATE * _LAG_OVERSAMPLING
    lags = np.arange(int(fine_rate / ceiling) - 1, int(fine_rate / floor) + 3) / _LAG_OVERSAMPLING
    # Dividing by the taper's own autocorrelation (Boersma 1993) treats long and short periods alike.
    curve = correlation(residual, lags) / correlation(np.abs(fft.rfft(taper, size)) ** 2, lags)
    is_peak = (curve[:, 1:-1] > curve[:, :-2]) & (curve[:, 1:-1] >= curve[:, 2:])
    preference = _SCORE_AN_OCTAVE_UP * np.log2(lags[-1] / lags[1:-1])
    scores = np.where(is_peak, np.minimum(curve[:, 1:-1], 1.0) + preference, -np.inf)

    frames = np.arange(len(curve))
    hz, best_scores = np.empty((2, len(curve), _CANDIDATES))
    for rank in range(_CANDIDATES):
        best = scores.argmax(axis=1)
        before, top, after = (curve[frames, best + shift] for shift in range(3))
        vertex = np.clip(0.5 * (before - after) / np.minimum(before - 2 * top + after, -1e-12), -0.5, 0.5)
        hz[:, rank] = _RATE / (lags[best + 1] + vertex / _LAG_OVERSAMPLING)
        best_scores[:, rank] = scores[frames, best]
        scores[frames, best] = -np.inf
    return hz, best_scores


def _inverse_filters(autocorrelation: Floats) -> Floats:
    """The coefficients of A(z) = 1 - a1/z - ... for each frame, by the autocorrelation method."""
    taps = np.arange(_LPC_ORDER)
    toeplitz = autocorrelation[:, np.abs(taps[:, None] - taps)] + _LPC_NOISE * np.eye(_LPC_ORDER)
    predictors = np.linalg.solve(toeplitz, autocorrelation[:, 1:, None])[..., 0]
    return np.column_stack([np.ones(len(predictors)), -predictors])


def _best_path(hz: Floats, score: Floats, voiceless: Floats) -> Floats:
    """Viterbi search. State 0 is voiceless; the others are the candidates."""
    count, states = len(hz), hz.shape[1] + 1
    octaves = np.log2(hz)
    gain = np.full((count, states, states), -_COST_OF_SWITCHING)
    gain[:, 0, 0] = 0
    gain[1:, 1:, 1:] = -_COST_AN_OCTAVE_JUMP * np.abs(octaves[1:, :, None] - octaves[:-1, None, :])
    gain += np.column_stack([voiceless, score])[:, :, None]
    total = np.zeros(states)
    for options in gain:
        options += total
        total = options.max(axis=1)
    came_from = gain.argmax(axis=2).tolist()
    path = [int(total.argmax())]
    for frame in range(count - 1, 0, -1):
        path.append(came_from[frame][path[-1]])
    return np.asarray(np.column_stack([np.zeros(count), hz])[np.arange(count), path[::-1]])
