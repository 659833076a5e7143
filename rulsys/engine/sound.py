"""From frames to samples. The synthesizer runs at one rate, so that every rate sounds the same."""

import numpy as np
from numpy.typing import NDArray

from rulsys._ext.synthesizer import synthesize
from rulsys.engine.parts import HIGHEST_RATE, LOWEST_RATE
from rulsys.language.errors import InputError

NATIVE_RATE = 16_000
_LOUDEST = 32_000


def sound(frames: NDArray[np.float32], duration: float, rate: int) -> NDArray[np.int16]:
    if not LOWEST_RATE <= rate <= HIGHEST_RATE:
        raise InputError(f"the sample rate must be from {LOWEST_RATE:,} to {HIGHEST_RATE:,} Hz, not {rate}")
    samples = synthesize(frames, round(duration * NATIVE_RATE / 1000))
    if rate == NATIVE_RATE or not len(samples):
        return samples

    from scipy.signal import resample_poly

    resampled = resample_poly(samples.astype(np.float32), rate, NATIVE_RATE, window=("kaiser", 8.0))
    # Peaks may lie between the old samples.
    resampled *= min(1.0, _LOUDEST / max(float(np.abs(resampled).max()), 1.0))
    rounded: NDArray[np.int16] = np.rint(resampled).astype(np.int16)
    return rounded
