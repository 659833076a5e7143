"""A recording's end points, pauses, F0 and stylised contour."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from rulsys.language.errors import InputError
from rulsys.recordings.audio import ANALYSIS_RATE, STEP_MS, Floats, Recording
from rulsys.recordings.pauses import SILENT_DB, Stretch, frame_levels, peak_and_noise, speech_stretches
from rulsys.recordings.sift import reject_jumps, track_pitch
from rulsys.recordings.stylisation import PitchPoint, Tolerance, fewest_lines

_PITCH_LIMITS = (30, 1000)
_SHORTEST_MS = 50
# Steady noise keeps within this range of levels; speech never does.
_STEADY_DB = 4.0


@dataclass(frozen=True)
class Options:
    """How a recording is measured.

    `tolerance` is that of stylisation, in Hz or as text such as "1.5st". F0 is sought from `floor` to `ceiling` Hz.
    A pause lasts at least `min_pause` ms, and lies `silence` dB under the peak (by default, just over the noise).
    """

    tolerance: float | str = 15.0
    floor: float = 60.0
    ceiling: float = 600.0
    min_pause: float = 150.0
    silence: float | None = None

    def __post_init__(self) -> None:
        Tolerance.read(self.tolerance)
        low, high = _PITCH_LIMITS
        if not (low <= self.floor and 1.2 * self.floor <= self.ceiling <= high):
            raise InputError(
                f"rulsys: error: floor and ceiling must lie from {low} to {high} Hz, the ceiling 20% over the floor"
            )
        if not self.min_pause > 0:
            raise InputError("rulsys: error: the shortest pause must be longer than 0 ms")
        if self.silence is not None and not 3 <= self.silence <= 100:
            raise InputError("rulsys: error: silence must lie 3 to 100 dB under the peak")


@dataclass(frozen=True, eq=False)
class Analysis:
    """Times are in ms. `f0[i]` is the pitch in Hz at `i * step`, 0 where voiceless.

    `speech` runs between the end points, and `pauses` are the silences inside it.
    """

    duration: float
    speech: Stretch
    pauses: list[Stretch]
    f0: Floats
    stylised: list[PitchPoint]
    _recording: Recording = field(repr=False)
    _min_pause: float = field(repr=False)
    step: float = STEP_MS

    @property
    def name(self) -> str:
        return self._recording.name


def analyse(
    path: str | os.PathLike[str], options: Options | None = None, *, progress: Callable[[float], object] | None = None
) -> Analysis:
    """Measures a sound file of any length. `progress` is told the fraction done.

    Raises InputError if the file is silent, empty, truncated or not sound.
    """
    return measure(Recording.open(path), options or Options(), progress)


def measure(recording: Recording, options: Options, progress: Callable[[float], object] | None = None) -> Analysis:
    # Two readings: what counts as faint in one second depends on the levels of all.
    levels, duration = _levels(recording)
    peak, noise = peak_and_noise(levels)
    stretches = speech_stretches(levels, options.min_pause, options.silence)
    if peak < SILENT_DB or not stretches:
        raise InputError(f"{recording.name}: error: the recording is silent: no speech was found")

    under_peak = np.full(len(levels), -np.inf)
    for start, end in stretches:
        frames = slice(round(start / STEP_MS), round(end / STEP_MS) + 1)
        under_peak[frames] = levels[frames] - peak
    f0 = np.zeros(len(levels))
    done = 0
    for samples, own in recording.blocks():
        context = under_peak[done - own.start :][: -(-len(samples) * 1000 // round(ANALYSIS_RATE * STEP_MS))]
        tracked = track_pitch(samples, context, options.floor, options.ceiling)[own]
        f0[done : done + len(tracked)] = tracked
        done += len(tracked)
        if progress:
            progress(done / len(levels))
    f0 = reject_jumps(f0).round(1)
    if peak - noise < _STEADY_DB and np.mean(f0 > 0) < 0.2:
        raise InputError(f"{recording.name}: error: the recording is silent but for steady noise: no speech was found")

    return Analysis(
        duration=duration,
        speech=Stretch(stretches[0].start, min(stretches[-1].end, duration)),
        pauses=[Stretch(before.end, after.start) for before, after in pairwise(stretches)],
        f0=f0,
        stylised=fewest_lines(f0, STEP_MS, Tolerance.read(options.tolerance)),
        _recording=recording,
        _min_pause=options.min_pause,
    )


def _levels(recording: Recording) -> tuple[Floats, float]:
    """The level of each frame, and the duration."""
    pieces: list[Floats] = []
    duration = 0.0
    for samples, own in recording.blocks():
        duration = (sum(map(len, pieces)) - own.start) * STEP_MS + 1000 * len(samples) / ANALYSIS_RATE
        pieces.append(frame_levels(samples)[own].copy())
    if duration < _SHORTEST_MS:
        raise InputError(f"{recording.name}: error: the recording is too short to hold speech ({duration:.0f} ms)")
    return np.concatenate(pieces), duration
