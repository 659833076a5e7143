"""What the page draws and plays for one text."""

import base64
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.rendition import rendition_of
from rulsys.engine.utterance import Utterance
from rulsys.formats import DEFAULT_RATE
from rulsys.language.errors import InputError
from rulsys.workbench.hand_edits import HandEdits, Take, keyed_points, segment_key

_FRAME_MS = 5
# A wide-band spectrogram: a Hann window of 8 ms resolves single pitch pulses.
_WINDOW, _FFT_SIZE, _LEAST_STEP, _MOST_COLUMNS = 128, 512, 16, 6000
_TOP_HZ, _RANGE_DB, _PRE_EMPHASIS = 6000, 55, 0.95


def view(take: Take, hand: HandEdits, reference: Utterance | None) -> dict[str, Any]:
    heard, by_rule = take.heard, keyed_points(take.by_rule)
    samples = _samples(heard)
    return {
        "ipa": heard.ipa,
        "duration": heard.duration,
        "warnings": [notice.message for notice in heard.warnings],
        "words": [word._asdict() for word in heard.words],
        "segments": [
            segment._asdict() | {"key": (key := segment_key(segment)), "byHand": key in hand.lengths}
            for segment in heard.segments
        ],
        "points": [
            {"key": key, "time": point.time, "value": point.value, "label": point.label}
            | {"ruleTime": by_rule[key].time, "byHand": key in hand.points}
            for key, point in take.points.items()
        ],
        "f0": _contour(heard, _frame_times(heard)),
        "rate": DEFAULT_RATE,
        "sound": _packed(samples),
        "spectrogram": _spectrogram(samples),
        "old": _old(reference, heard) if reference and _differs(reference, heard) else None,
    }


def _differs(old: Utterance, new: Utterance) -> bool:
    return old.ipa != new.ipa or not np.array_equal(old.frames, new.frames)


def _old(old: Utterance, new: Utterance) -> dict[str, Any]:
    """The reference, stretched so that its segments lie over the same segments of the new version."""
    pairs = Alignment(rendition_of(old), rendition_of(new)).pairs
    anchors = [pair for _, was, now in pairs for pair in ((was.start, now.start), (was.end, now.end))]
    old_times, new_times = zip((0, 0), *anchors, (old.duration, new.duration), strict=True)
    return {
        "ipa": old.ipa,
        "duration": old.duration,
        "f0": _contour(old, np.interp(_frame_times(old), old_times, new_times)),
        "points": [{"time": np.interp(p.time, old_times, new_times), "value": p.value} for p in old.f0_points],
        "sound": _packed(_samples(old)),
    }


def _frame_times(utterance: Utterance) -> NDArray[np.float64]:
    return np.arange(len(utterance.f0), dtype=np.float64) * _FRAME_MS


def _contour(utterance: Utterance, times: NDArray[np.float64]) -> dict[str, list[float]]:
    return {
        "times": times.round(1).tolist(),
        "hertz": utterance.track("f0").astype(float).round(2).tolist(),
        "voiced": (utterance.f0 > 0).astype(int).tolist(),
    }


def sound(utterance: Utterance) -> dict[str, Any]:
    return {"rate": DEFAULT_RATE, "sound": _packed(_samples(utterance))}


def _samples(utterance: Utterance) -> NDArray[np.int16]:
    try:
        return utterance.audio(DEFAULT_RATE)
    except InputError:  # Rules that only transcribe.
        return np.zeros(0, np.int16)


def _packed(values: NDArray[Any]) -> str:
    return base64.b64encode(values.astype(values.dtype.newbyteorder("<")).tobytes()).decode()


def _spectrogram(samples: NDArray[np.int16]) -> dict[str, Any]:
    """Darkness from 0 to 255, in rows from the highest frequency down."""
    signal = np.pad(samples.astype(np.float32), _WINDOW // 2 + 1)
    signal = signal[1:] - _PRE_EMPHASIS * signal[:-1]
    step = max(_LEAST_STEP, len(samples) // _MOST_COLUMNS)
    frames = np.lib.stride_tricks.sliding_window_view(signal, _WINDOW)[::step] * np.hanning(_WINDOW)
    level = 20 * np.log10(np.abs(np.fft.rfft(frames, _FFT_SIZE)[:, : _FFT_SIZE * _TOP_HZ // DEFAULT_RATE]) + 1)
    darkness = np.clip(1 + (level - max(level.max(), _RANGE_DB)) / _RANGE_DB, 0, 1).T[::-1]
    rows, columns = darkness.shape
    return {"rows": rows, "columns": columns, "top": _TOP_HZ, "data": _packed((255 * darkness**1.5).astype(np.uint8))}
