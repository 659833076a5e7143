"""How far the rules' durations and F0 are from a speaker's."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulsys import Utterance
from rulsys.formats.praat import Interval
from rulsys.language.errors import InputError
from rulsys.recordings.alignment import Alignment, Part, locate_phones
from rulsys.recordings.analysis import Analysis
from rulsys.recordings.audio import STEP_MS, Floats
from rulsys.recordings.pauses import Stretch
from rulsys.recordings.transcript import interval_of_each_word

# The speaker's F0 at a point of the rules is that of the nearest voiced frame, if one is this near.
_NEAR_MS = 40.0


class WordComparison(NamedTuple):
    """`start`, `end`, `duration` and `hz` (the mean) are the speaker's; `word` indexes the utterance's words.

    F0 is compared where both are voiced, and is None if that is nowhere. `semitones` is the root mean square distance.
    """

    word: int
    text: str
    start: float
    end: float
    duration: float
    rules_duration: float
    hz: float | None
    rules_hz: float | None
    semitones: float | None


class PointComparison(NamedTuple):
    """An F0 point of the rules, at the matching `time` in the recording, where the speaker has `hz`."""

    time: float
    text: str
    label: str
    rule: str
    hz: float | None
    rules_hz: float


@dataclass(frozen=True, eq=False)
class Comparison:
    """A recording lined up with an utterance. All times are the recording's, in ms.

    `phones` gives the speaker's stretch for each of the utterance's segments but the pauses, by index. `rules_f0`
    is the rules' contour moved on to the frames of `analysis.f0`. Over the whole text, the rules' words last
    `tempo` times as long as the speaker's, and their F0 lies `register` semitones higher; `shape` is the root mean
    square distance in semitones that remains when the register is taken out.
    """

    analysis: Analysis = field(repr=False)
    utterance: Utterance = field(repr=False)
    phones: dict[int, Stretch] = field(repr=False)
    rules_f0: Floats = field(repr=False)
    words: list[WordComparison]
    points: list[PointComparison]
    tempo: float
    register: float | None
    shape: float | None
    _mismatch: float = field(repr=False)


def compare(analysis: Analysis, utterance: Utterance, intervals: Sequence[Interval] | None = None) -> Comparison:
    """Lines a recording up with the rules' synthesis of its text.

    `intervals`, from `read_textgrid`, say where words or longer stretches lie; without them all is found by warping.
    """
    found = _within_intervals(analysis, utterance, intervals) if intervals else locate_phones(analysis, utterance)
    phones = found.phones
    speaker_times, rule_times = matching_times(utterance, phones)
    frames = np.arange(len(analysis.f0)) * STEP_MS
    rules_f0 = np.zeros(len(frames))
    for start, end in phones.values():
        inside = _frames_of(Stretch(start, end))
        rules_f0[inside] = nearest_frames(utterance.f0, np.interp(frames[inside], speaker_times, rule_times))

    words = [
        _word(analysis.f0, rules_f0, utterance, word, indices, phones)
        for word, indices in _phones_by_word(utterance, phones).items()
    ]
    both = (analysis.f0 > 0) & (rules_f0 > 0)
    distance = 12 * np.log2(rules_f0[both] / analysis.f0[both])
    return Comparison(
        analysis,
        utterance,
        phones,
        rules_f0,
        words,
        _points(
            analysis.f0, utterance, words, np.interp([p.time for p in utterance.f0_points], rule_times, speaker_times)
        ),
        tempo=round(sum(w.rules_duration for w in words) / max(sum(w.duration for w in words), STEP_MS), 3),
        register=round(float(distance.mean()), 2) if both.any() else None,
        shape=round(float(distance.std()), 2) if both.any() else None,
        _mismatch=found.mismatch,
    )


def matching_times(utterance: Utterance, phones: dict[int, Stretch]) -> tuple[Floats, Floats]:
    """The edges of each phone in the recording, and in the synthesis."""
    segments = utterance.segments
    return np.array(list(phones.values())).ravel(), np.ravel([(segments[i].start, segments[i].end) for i in phones])


def nearest_frames(track: NDArray[np.floating], times: Floats) -> Floats:
    return track[np.clip(np.rint(times / STEP_MS).astype(np.intp), 0, len(track) - 1)].astype(np.float64)


def _frames_of(stretch: Stretch) -> slice:
    return slice(int(np.ceil(stretch.start / STEP_MS)), int(np.ceil(stretch.end / STEP_MS)))


def _phones_by_word(utterance: Utterance, phones: dict[int, Stretch]) -> dict[int, list[int]]:
    segments = utterance.segments
    return {word: list(indices) for word, indices in groupby(phones, lambda index: segments[index].word or 0)}


def _within_intervals(analysis: Analysis, utterance: Utterance, intervals: Sequence[Interval]) -> Alignment:
    if intervals[-1].start >= analysis.duration or intervals[-1].end > analysis.duration + 100:
        raise InputError(
            f"{analysis.name}: error: the recording ends at {analysis.duration:.0f} ms, but the TextGrid's words run "
            f"to {intervals[-1].end:.0f} ms; do they belong together?"
        )
    owners = interval_of_each_word(utterance, intervals)
    parts = [
        Part(list(words), Stretch(max(intervals[owner].start, 0), max(intervals[owner].end, 0)))
        for owner, words in groupby(range(len(owners)), owners.__getitem__)
    ]
    phones, mismatch = locate_phones(analysis, utterance, parts)
    by_word = _phones_by_word(utterance, phones)
    for words, (start, end) in parts:
        indices = [index for word in words for index in by_word.get(word, [])]
        edges = np.clip([phones[index] for index in indices], start, end)
        # A lone word's edges are as the TextGrid has them; a longer interval may have silence at its ends.
        if len(words) == 1 and indices:
            edges[0, 0], edges[-1, 1] = start, end
        phones.update(zip(indices, map(Stretch._make, edges.tolist()), strict=True))
    return Alignment(phones, mismatch)


def _word(
    f0: Floats, rules_f0: Floats, utterance: Utterance, word: int, indices: list[int], phones: dict[int, Stretch]
) -> WordComparison:
    start, end = phones[indices[0]].start, phones[indices[-1]].end
    frames = _frames_of(Stretch(start, end))
    both = (f0[frames] > 0) & (rules_f0[frames] > 0)
    speaker, rules = f0[frames][both], rules_f0[frames][both]
    return WordComparison(
        word,
        utterance.words[word].text,
        start,
        end,
        duration=round(end - start, 1),
        rules_duration=round(utterance.segments[indices[-1]].end - utterance.segments[indices[0]].start, 1),
        hz=round(float(speaker.mean()), 1) if both.any() else None,
        rules_hz=round(float(rules.mean()), 1) if both.any() else None,
        semitones=round(float(np.sqrt(np.mean((12 * np.log2(rules / speaker)) ** 2))), 2) if both.any() else None,
    )


def _points(f0: Floats, utterance: Utterance, words: list[WordComparison], times: Floats) -> list[PointComparison]:
    starts = np.array([word.start for word in words])
    points = []
    for point, time in zip(utterance.f0_points, times.round(1).tolist(), strict=True):
        near = _frames_of(Stretch(max(time - _NEAR_MS, 0), time + _NEAR_MS))
        voiced = np.flatnonzero(f0[near]) + near.start
        hz = float(f0[voiced[np.abs(voiced * STEP_MS - time).argmin()]]) if len(voiced) else None
        word = words[max(int(np.searchsorted(starts, time, "right")) - 1, 0)]
        points.append(PointComparison(time, word.text, point.label, str(point.rule or ""), hz, round(point.value, 1)))
    return points
