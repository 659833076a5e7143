"""Finds where in a recording each phone of an utterance lies, by warping it on to the utterance's synthesis."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulsys import Utterance
from rulsys.language.errors import InputError
from rulsys.recordings import warping
from rulsys.recordings.analysis import Analysis
from rulsys.recordings.audio import ANALYSIS_RATE, LONGEST_WHOLE_MINUTES, STEP_MS, Floats, resample, runs
from rulsys.recordings.pauses import Stretch, frame_levels, speech_stretches
from rulsys.recordings.warping import FRAME_MS, Indices

Mask = NDArray[np.bool_]

_TOP_HZ = 7000
# The synthesis is tried with its formants at these multiples, for longer and shorter vocal tracts.
_TRACT_SCALES = (1.0, 0.87, 1.14)
_ROUNDS_OF_ADAPTATION = 2
_WIDEST_TEMPO_RATIO = 4
# A speaker pauses between words, most readily where the rules do. Costs are in frames of mismatch.
_COST_OF_A_PAUSE_IN_A_WORD = 8.0
_COST_OF_AN_UNFORESEEN_PAUSE = 2.0
_SNAP_FRAMES = 5
_RINGING_FRAMES = 3
_SHORTEST_SILENCE_MS = 30.0


class Part(NamedTuple):
    """Some consecutive words, by index, and the stretch of the recording that holds them."""

    words: Sequence[int]
    stretch: Stretch


class Alignment(NamedTuple):
    phones: dict[int, Stretch]
    """The speaker's start and end for each segment of a word, by the segment's index."""
    mismatch: float
    """See `warping.mismatch`."""


class _Word(NamedTuple):
    segments: list[int]
    times: Floats
    """In the synthesis: the start and end of each phone in turn."""


class _Masks(NamedTuple):
    """Of the recording: the frames outside pauses, and those of any silence.

    Of the synthesis: the frames outside pauses, those outside any silence, and those that die away in a pause.
    """

    spoken: Mask
    quiet: Mask
    in_speech: Mask
    audible: Mask
    ringing: Mask


class _Piece(NamedTuple):
    """A part as two lists of frames, with pauses cut out."""

    words: list[_Word]
    recorded: Indices
    reference: Indices
    lulls: list[tuple[int, int]]
    """Silences too short to be cut out, as places in `recorded`."""

    def paced(self) -> Indices:
        """The reference frames at the recording's mean tempo."""
        count = len(self.recorded)
        return self.reference[((np.arange(count) + 0.5) * len(self.reference) / count).astype(np.intp)]

    def position(self, times: Floats) -> Floats:
        """Times in the synthesis, counted in paced frames."""
        edges = (self.reference[:, None] + (0, 1)).ravel() * FRAME_MS
        passed = (np.arange(len(self.reference))[:, None] + (0, 1)).ravel()
        return np.asarray(np.interp(times, edges, passed) * len(self.recorded) / len(self.reference))

    def cuts(self) -> Indices:
        """The places in `recorded` that follow a pause."""
        return np.flatnonzero(np.diff(self.recorded) > 1) + 1


def locate_phones(analysis: Analysis, utterance: Utterance, parts: Sequence[Part] | None = None) -> Alignment:
    samples = resample(analysis._recording.whole(), analysis._recording.rate, ANALYSIS_RATE)
    if utterance.duration > 2 * LONGEST_WHOLE_MINUTES * 60_000:
        raise InputError(f"{analysis.name}: error: the text is far longer than the recording")
    words = _words(utterance)
    synthesis = utterance.audio(ANALYSIS_RATE) / 32768
    if not words or not synthesis.any():
        raise InputError("rulsys: error: the rules give this text no sound, so there is nothing to line up")

    top_hz = min(_TOP_HZ, 0.45 * analysis._recording.rate)
    bands = warping.mel_bands(samples, top_hz)
    references = [warping.mel_bands(synthesis, top_hz, scale) for scale in _TRACT_SCALES]
    spoken = _frames([analysis.speech], len(bands)) & ~_frames(analysis.pauses, len(bands))
    quiet = ~_frames(speech_stretches(frame_levels(samples), _SHORTEST_SILENCE_MS), len(bands))
    count, levels = len(references[0]), frame_levels(synthesis)
    in_phones = _frames([Stretch(s.start, s.end) for s in utterance.segments if s.ipa != "_"], count)
    audible = _frames(speech_stretches(levels, _SHORTEST_SILENCE_MS), count)
    in_speech = audible | (_frames(speech_stretches(levels, analysis._min_pause), count) & in_phones)
    # Like a speaker's, the synthetic voice rings on into a pause.
    masks = _Masks(spoken, quiet, in_speech, audible, ringing=audible & ~in_phones)

    pieces = [
        _piece([words[index] for index in indices if index in words], stretch, masks)
        for indices, stretch in parts or [Part(list(words), analysis.speech)]
        if any(index in words for index in indices)
    ]
    _check_tempo(analysis.name, pieces)
    recorded = warping.features(bands, _voicing(analysis.f0, len(bands)), np.concatenate([p.recorded for p in pieces]))
    voiced, used = _voicing(utterance.f0, count), np.concatenate([piece.reference for piece in pieces])
    paths, mismatch = _paths(pieces, recorded, [warping.features(reference, voiced, used) for reference in references])
    placed = [word for piece, path in zip(pieces, paths, strict=True) for word in _place_words(piece, path)]
    return Alignment(_without_overlap(placed, analysis.duration), mismatch)


def _words(utterance: Utterance) -> dict[int, _Word]:
    segments = utterance.segments
    phones = [index for index, segment in enumerate(segments) if segment.ipa != "_" and segment.word is not None]
    words = {}
    for word, group in groupby(sorted(phones, key=lambda i: segments[i].word or 0), lambda i: segments[i].word or 0):
        indices = list(group)
        words[word] = _Word(indices, np.array([(segments[i].start, segments[i].end) for i in indices]).ravel())
    return words


def _frames(stretches: Sequence[Stretch], count: int) -> Mask:
    mask = np.zeros(count, dtype=bool)
    for start, end in stretches:
        mask[max(round(start / FRAME_MS), 0) : max(round(end / FRAME_MS), 0)] = True
    return mask


def _voicing(f0: NDArray[np.floating], count: int) -> Mask:
    middles = ((np.arange(count) + 0.5) * FRAME_MS / STEP_MS).astype(np.intp)
    return np.asarray(f0[np.minimum(middles, len(f0) - 1)] > 0)


def _within(stretch: Stretch, wanted: Mask) -> Indices:
    """The wanted frames of a stretch; failing these all of them, and never none."""
    first = min(max(round(stretch.start / FRAME_MS), 0), len(wanted) - 1)
    frames = np.arange(first, min(max(round(stretch.end / FRAME_MS), first + 1), len(wanted)))
    return frames[wanted[frames]] if wanted[frames].any() else frames


def _piece(words: list[_Word], stretch: Stretch, masks: _Masks) -> _Piece:
    spoken, quiet, in_speech, audible, ringing = masks
    recorded = _within(stretch, spoken)
    end = round(words[-1].times[-1] / FRAME_MS)
    while end < len(ringing) and ringing[end]:
        end += 1
    span = Stretch(words[0].times[0], end * FRAME_MS)
    reference, heard = _within(span, in_speech), _within(span, audible)
    # Next to the speaker's silence, the closure of a stop cannot be seen in the recording.
    first = heard[0] if not spoken[max(recorded[0] - 1, 0)] else 0
    last = heard[-1] if not spoken[min(recorded[-1] + 1, len(spoken) - 1)] else len(audible)
    kept = reference[(reference >= first) & (reference <= last)]
    return _Piece(words, recorded, kept if len(kept) else reference, runs(quiet[recorded]))


def _check_tempo(name: str, pieces: list[_Piece]) -> None:
    recorded = sum(len(piece.recorded) for piece in pieces) * FRAME_MS / 1000
    reference = sum(len(piece.reference) for piece in pieces) * FRAME_MS / 1000
    if not 1 / _WIDEST_TEMPO_RATIO <= recorded / reference <= _WIDEST_TEMPO_RATIO:
        raise InputError(
            f"{name}: error: the recording holds {recorded:.1f} s of speech, but the rules say the text in "
            f"{reference:.1f} s; is it the right text?"
        )


def _paths(pieces: list[_Piece], recorded: Floats, references: list[Floats]) -> tuple[list[Indices], float]:
    """Takes the reference that fits best, then brings it nearer to the speaker's voice and warps again."""
    pause_costs = [dict.fromkeys(piece.cuts().tolist(), _pause_costs(piece)) for piece in pieces]

    def warp_all(reference: Floats) -> tuple[float, list[Indices], Floats]:
        results = [
            warping.warp(recorded[piece.recorded], reference[piece.paced()], costs)
            for piece, costs in zip(pieces, pause_costs, strict=True)
        ]
        return sum(cost for _, cost in results), [path for path, _ in results], reference

    def matched(paths: list[Indices]) -> Indices:
        return np.concatenate([piece.paced()[path] for piece, path in zip(pieces, paths, strict=True)])

    _, paths, reference = min(map(warp_all, references), key=lambda result: result[0])
    spoken = recorded[np.concatenate([piece.recorded for piece in pieces])]
    said = reference[np.concatenate([piece.reference for piece in pieces])]
    mismatch = warping.mismatch(spoken, reference[matched(paths)], said)
    for _ in range(_ROUNDS_OF_ADAPTATION):
        _, paths, _ = warp_all(warping.adapted(reference, reference[matched(paths)], spoken))
    return paths, mismatch


def _pause_costs(piece: _Piece) -> Floats:
    """What it costs for the speaker to resume at each paced frame."""
    costs = np.full(len(piece.recorded), _COST_OF_A_PAUSE_IN_A_WORD)
    places = piece.position(np.array([word.times[0] for word in piece.words]))
    for before, word, place in zip(piece.words, piece.words[1:], places[1:], strict=False):
        near = np.arange(max(round(place) - _SNAP_FRAMES, 0), min(round(place) + _SNAP_FRAMES + 1, len(costs)))
        least = 0 if word.times[0] > before.times[-1] else _COST_OF_AN_UNFORESEEN_PAUSE
        costs[near] = np.minimum(costs[near], least + np.abs(near - place))
    return costs


def _place_words(piece: _Piece, path: Indices) -> list[tuple[_Word, Floats, Floats]]:
    """Each word with the speaker's times for what can be heard of it, and how far its silent edges reach beyond."""
    count = len(path)
    # A frame held for a while is entered gradually, so that the inverse of the path is defined everywhere.
    first, stop = np.searchsorted(path, path, "left"), np.searchsorted(path, path, "right")
    reached = np.concatenate([[0], path + (np.arange(count) - first + 0.5) / (stop - first), [count]])
    passed = np.concatenate([[0], np.arange(count) + 0.5, [count]])
    places = [np.interp(piece.position(word.times), reached, passed) for word in piece.words]

    _settle_joints(piece, places)
    placed = []
    for word, place in zip(piece.words, places, strict=True):
        place = np.clip(place, min(place[0], place[-1]), place[-1])
        frames = np.clip(np.floor(place + 1e-6), 0, max(np.ceil(place[-1] - 1e-6) - 1, 0)).astype(np.intp)
        heard = _heard(piece.reference, word.times)
        placed.append((word, (piece.recorded[frames] + place - frames) * FRAME_MS, word.times - heard))
    return placed


def _settle_joints(piece: _Piece, places: list[Floats]) -> None:
    """Words meet, unless the speaker pauses between them. Where the rules pause, the shortest silence counts."""
    joints = np.array([place[0] for place in places[1:]])
    paused = {int(np.abs(joints - cut).argmin()): cut for cut in (piece.cuts() if len(joints) else ())}
    for joint, (before, after) in enumerate(pairwise(places)):
        silences = [(paused[joint], paused[joint])] if joint in paused else []
        if piece.words[joint + 1].times[0] > piece.words[joint].times[-1]:
            silences += piece.lulls
        near = [(start, end) for start, end in silences if start - _SNAP_FRAMES <= after[0] <= end + _SNAP_FRAMES]
        if near:
            ringing = min(after[0] - before[-1], _RINGING_FRAMES)
            before[-1], after[0] = max(near[0][0] - ringing, 0), near[0][1]
        else:
            before[-1] = after[0]


def _heard(reference: Indices, times: Floats) -> Floats:
    """A word's times, drawn in to the part of it that was not cut out as silence."""
    first, stop = np.searchsorted(reference, (times[0] / FRAME_MS - 0.5, times[-1] / FRAME_MS - 0.5))
    if first == stop:
        return np.full(len(times), times[0])
    return np.clip(times, reference[first] * FRAME_MS, (reference[stop - 1] + 1) * FRAME_MS)


def _without_overlap(placed: list[tuple[_Word, Floats, Floats]], duration: float) -> dict[int, Stretch]:
    """Gives each word the silent edges that the rules give it, as far as there is room."""
    stretches = {}
    reached = 0.0
    limits = [times[0] for _, times, _ in placed[1:]] + [duration]
    for (word, times, beyond), limit in zip(placed, limits, strict=True):
        edges = np.maximum.accumulate(np.clip(times + beyond, reached, max(min(limit, duration), reached))).round(1)
        stretches.update(
            {i: Stretch(*pair) for i, pair in zip(word.segments, edges.reshape(-1, 2).tolist(), strict=True)}
        )
        reached = edges[-1]
    return stretches
