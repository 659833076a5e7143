"""Puts a contour, or the prosody of a rule set, on a recording."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from rulsys import Utterance
from rulsys.language.errors import InputError
from rulsys.recordings.analysis import Analysis
from rulsys.recordings.audio import STEP_MS, Floats
from rulsys.recordings.comparison import Comparison, matching_times, nearest_frames
from rulsys.recordings.contour import contour_at
from rulsys.recordings.pauses import Stretch
from rulsys.recordings.vocoder import Sound, output_times, vocode

_STRETCHES = (0.1, 10.0)
_WIDEST_SHIFT = 36.0


def resynthesise(
    analysis: Analysis, pitch: Sequence[tuple[float, float]] | None = None, *, stretch: float = 1.0, shift: float = 0.0
) -> Sound:
    """The recording, `stretch` times as long and `shift` semitones higher.

    `pitch` gives a new contour as (ms, Hz) points on the recording's own time axis, joined by straight lines.
    """
    ratio = _checked_ratio(stretch, shift)
    sources = output_times(analysis.duration * stretch) / stretch
    hz = nearest_frames(analysis.f0, sources) if pitch is None else contour_at(pitch, sources)
    return vocode(analysis, analysis.duration * stretch, sources, hz * ratio)


def impose(
    comparison: Comparison,
    *,
    only: Literal["pitch", "duration"] | None = None,
    stretch: float = 1.0,
    shift: float = 0.0,
) -> Sound:
    """The recording with the rules' F0, phone lengths and pauses, or with `only` their pitch or their durations."""
    analysis, utterance, phones = comparison.analysis, comparison.utterance, comparison.phones
    if only not in (None, "pitch", "duration"):
        raise InputError(f"rulsys: error: only 'pitch' or 'duration' can be imposed alone, not '{only}'")
    if only != "pitch":
        return retime(analysis, utterance, phones, keep_pitch=only == "duration", stretch=stretch, shift=shift)
    ratio = _checked_ratio(stretch, shift)
    sources = output_times(analysis.duration * stretch) / stretch
    hz = _rules_contour(utterance, np.interp(sources, *matching_times(utterance, phones)))
    return vocode(analysis, analysis.duration * stretch, sources, hz * ratio)


def retime(
    analysis: Analysis,
    utterance: Utterance,
    phones: dict[int, Stretch],
    *,
    keep_pitch: bool,
    stretch: float,
    shift: float,
) -> Sound:
    """Each recorded phone at the place and length that the rules give it, with silence in the rules' pauses."""
    ratio = _checked_ratio(stretch, shift)
    times = output_times(utterance.duration * stretch) / stretch
    speaker_times, rule_times = matching_times(utterance, phones)
    in_a_phone = np.searchsorted(rule_times, times, "right") % 2 == 1
    sources = np.interp(times, rule_times, speaker_times)
    hz = nearest_frames(analysis.f0, sources) if keep_pitch else _rules_contour(utterance, times)
    return vocode(analysis, utterance.duration * stretch, np.where(in_a_phone, sources, np.nan), hz * ratio)


def _rules_contour(utterance: Utterance, times: Floats) -> Floats:
    """Unbroken, since the speaker may have voice where the rules have none."""
    track = utterance.track("f0")
    return np.asarray(np.interp(times, np.arange(len(track)) * STEP_MS, track))


def _checked_ratio(stretch: float, shift: float) -> float:
    if not _STRETCHES[0] <= stretch <= _STRETCHES[1]:
        raise InputError(f"rulsys: error: the stretch must lie from {_STRETCHES[0]:g} to {_STRETCHES[1]:g}")
    if not abs(shift) <= _WIDEST_SHIFT:
        raise InputError(f"rulsys: error: the shift must lie within {_WIDEST_SHIFT:g} semitones up or down")
    return float(2 ** (shift / 12))
