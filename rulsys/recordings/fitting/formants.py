"""The first three formants at given times, by linear prediction."""

import numpy as np

from rulsys.recordings.audio import Floats, resample

_WINDOW_MS = 25
# Five formants are sought below a ceiling, which is higher for a high voice: as Praat's manual advises.
_SPACING_HZ = 1000
_HIGH_SPACING_HZ = 1100
_HIGH_VOICE_HZ = 165
_SOUGHT = 5
_LOWEST_HZ = 180
_WIDEST_BANDWIDTH_HZ = 700


def measure_formants(samples: Floats, rate: int, times: Floats, usual_f0: float) -> Floats:
    """F1, F2 and F3 in Hz, a row for each time in ms. NaN where one is not found."""
    spacing = _HIGH_SPACING_HZ if usual_f0 > _HIGH_VOICE_HZ else _SPACING_HZ
    low_rate = min(2 * _SOUGHT * spacing, rate)
    order = max(2 * round(low_rate / 2 / spacing), 4)
    signal = np.diff(resample(samples, rate, low_rate), prepend=0)
    width = low_rate * _WINDOW_MS // 1000
    centres = np.clip(np.rint(times * low_rate / 1000).astype(np.intp), 0, len(signal))
    frames = np.pad(signal, (width // 2, width))[centres[:, None] + np.arange(width)] * np.hamming(width)
    lags = np.column_stack([np.sum(frames[:, lag:] * frames[:, : width - lag], axis=1) for lag in range(order + 1)])
    lags[:, 0] = lags[:, 0] * (1 + 1e-9) + 1e-20
    taps = np.arange(order)
    companions = np.tile(np.eye(order, k=-1), (len(times), 1, 1))
    companions[:, 0] = np.linalg.solve(lags[:, np.abs(taps[:, None] - taps)], lags[:, 1:, None])[..., 0]
    poles = np.linalg.eigvals(companions)
    hz = np.angle(poles) * low_rate / (2 * np.pi)
    is_sharp = np.abs(poles) > np.exp(-np.pi * _WIDEST_BANDWIDTH_HZ / low_rate)
    is_formant = is_sharp & (hz > _LOWEST_HZ) & (hz < low_rate / 2 - _LOWEST_HZ)
    return np.sort(np.where(is_formant, hz, np.nan), axis=1)[:, :3]
