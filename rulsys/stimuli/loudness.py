"""Equal loudness: the same root-mean-square level over the phones, with the pauses left out."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rulsys import Utterance

Samples = NDArray[np.int16]

TARGET_DB = 70.0
# As Praat counts: full scale is 1 Pa, and 0 dB is 20 µPa.
_AMPLITUDE_OF_0_DB = 32_768 * 2e-5
_HIGHEST_PEAK = 32_000


def decibels(mean_square: ArrayLike) -> NDArray[np.float64]:
    level: NDArray[np.float64] = 10 * np.log10(np.asarray(mean_square) / _AMPLITUDE_OF_0_DB**2)
    return level


def speech_level(utterance: Utterance, samples: Samples, rate: int) -> float | None:
    """In dB. None if the phones are silent."""
    spoken = np.zeros(len(samples), bool)
    for segment in utterance.segments:
        spoken[round(segment.start * rate / 1000) : round(segment.end * rate / 1000)] = segment.ipa != "_"
    speech = samples[spoken].astype(float)
    return float(decibels(np.mean(speech**2))) if speech.any() else None


def common_level(sounds: Sequence[Samples], levels: Sequence[float]) -> float:
    """The target, or the highest level below it at which none of the sounds clips."""
    rooms = (20 * math.log10(_HIGHEST_PEAK / np.abs(samples.astype(float)).max()) for samples in sounds)
    return min(TARGET_DB, *(level + room for level, room in zip(levels, rooms, strict=True)))


def amplified(samples: Samples, gain_db: float) -> Samples:
    louder: Samples = np.rint(samples * 10 ** (gain_db / 20)).astype(np.int16)
    return louder
