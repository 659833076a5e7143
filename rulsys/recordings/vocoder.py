"""Changes pitch and duration independently, with the WORLD vocoder (Morise, Yokomori and Ozawa 2016)."""

from collections.abc import Iterator
from types import ModuleType
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX
from rulsys.language.errors import InputError
from rulsys.recordings.analysis import Analysis
from rulsys.recordings.audio import STEP_MS, Floats, resample
from rulsys.recordings.comparison import nearest_frames

_F0 = PARAMETERS[TRACK_INDEX["f0"]]
# WORLD's estimate of aperiodicity needs the first; more than the second only costs time.
_RATES = (16_000, 48_000)
# WORLD holds two spectra a frame, so a long sound is made in parts that meet where there is no voice.
_PART_FRAMES = 2000
_CONTEXT_FRAMES = 40
_LONGEST_MINUTES = 20
_PEAK = 0.98


class Sound(NamedTuple):
    """Mono, 16 bits, never clipped."""

    samples: NDArray[np.int16]
    rate: int


def load_world() -> ModuleType:
    try:
        import pyworld
    except ImportError:
        raise InputError("rulsys: error: resynthesis needs a vocoder: pip install 'rulsys[vocoder]'") from None
    return pyworld


def output_times(duration: float) -> Floats:
    """The frames of a sound of this many ms."""
    if duration > _LONGEST_MINUTES * 60_000:
        raise InputError(f"rulsys: error: the new sound would last more than {_LONGEST_MINUTES} minutes")
    return np.arange(np.ceil(duration / STEP_MS) + 1) * STEP_MS


def vocode(analysis: Analysis, duration: float, sources: Floats, hz: Floats) -> Sound:
    """A sound whose frame i is the recording at `sources[i]` ms (silence for NaN), at `hz[i]` if it is voiced there."""
    world = load_world()
    recording = analysis._recording
    rate = min(max(recording.rate, _RATES[0]), _RATES[1])
    samples = np.ascontiguousarray(resample(recording.whole(), recording.rate, rate))
    silent = np.isnan(sources)
    sources = np.clip(np.nan_to_num(sources), 0, analysis.duration)
    old_hz = np.where(silent, 0, nearest_frames(analysis.f0, sources))
    # WORLD takes a frame for voiceless if a period does not fit in its window.
    size = world.get_cheaptrick_fft_size(rate, 45.0)
    new_hz = np.where(old_hz > 0, np.clip(hz, max(_F0.low, rate / size + 2), _F0.high), 0)

    def sample_at(frame: int) -> int:
        return round(frame * STEP_MS * rate / 1000)

    made = np.zeros(sample_at(len(sources)))
    for start, stop in _parts(new_hz):
        wide = slice(max(start - _CONTEXT_FRAMES, 0), stop + _CONTEXT_FRAMES)
        seconds = sources[wide] / 1000
        envelope = world.cheaptrick(samples, old_hz[wide], seconds, rate, fft_size=size)
        envelope[silent[wide]] = 1e-16
        aperiodicity = world.d4c(samples, old_hz[wide], seconds, rate, threshold=0.0, fft_size=size)
        part = world.synthesize(new_hz[wide], envelope, aperiodicity, rate, STEP_MS)
        part = part[sample_at(start) - sample_at(wide.start) :][: sample_at(stop) - sample_at(start)]
        made[sample_at(start) :][: len(part)] = np.nan_to_num(part)

    made = resample(made, rate, recording.rate)[: round(duration * recording.rate / 1000)]
    gain = min(1.0, _PEAK / max(np.abs(made).max(initial=0), 1e-9))
    return Sound(np.rint(made * (gain * 32767)).astype(np.int16), recording.rate)


def _parts(hz: Floats) -> Iterator[tuple[int, int]]:
    start = 0
    while len(hz) - start > _PART_FRAMES:
        earliest = start + _PART_FRAMES // 2
        voicing_nearby = np.convolve(hz[earliest : start + _PART_FRAMES] > 0, np.hanning(21), "valid")
        stop = earliest + 10 + int(voicing_nearby.argmin())
        yield start, stop
        start = stop
    yield start, len(hz)
