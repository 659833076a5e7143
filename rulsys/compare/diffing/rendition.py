"""An utterance as a comparison sees it, whether it was just run or saved as JSON."""

import json
import math
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulsys.api import RuleSet
from rulsys.compiler.parameters import TRACK_INDEX
from rulsys.engine.parts import Segment, Word
from rulsys.engine.string import POINT_ROW
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import InputError
from rulsys.language.source import decode

_NO_F0 = np.zeros(0, np.float32)


class PitchPoint(NamedTuple):
    """`rule` is the number of a rule; in a saved utterance, its place."""

    time: float
    hertz: float
    label: str
    rule: int | str


@dataclass(eq=False)
class Rendition:
    """`live` and `rules` are None for a saved utterance, which has no frames but those of F0."""

    text: str
    words: list[Word]
    segments: list[Segment]
    points: list[PitchPoint]
    f0: NDArray[np.float32]
    live: Utterance | None = None
    rules: RuleSet | None = None
    rules_identity: str = ""
    # Why it has no tracks, if it has none.
    fault: str = ""
    # If it was generated: its ordinary spelling, and the lines of the grammar that made it.
    written: str = ""
    lines: frozenset[tuple[str, int]] = frozenset()

    @property
    def ipa(self) -> str:
        return self.live.ipa if self.live else " ".join(word.ipa for word in self.words if word.ipa)

    @cached_property
    def by_word(self) -> list[list[Segment]]:
        """A pause goes with the word before it."""
        words: list[list[Segment]] = [[] for _ in range(max(1, len(self.words)))]
        word = 0
        for segment in self.segments:
            if segment.word is not None and segment.word > word:
                word = segment.word
            words[word].append(segment)
        return words

    @cached_property
    def outlines(self) -> list[object]:
        """For each word, its transcription and its segments with their lengths."""
        lengths = [[(ipa, round(10 * (end - start))) for ipa, _, start, end, _, _ in own] for own in self.by_word]
        return list(zip([word.ipa for word in self.words] or [""], lengths, strict=True))

    @property
    def has_tracks(self) -> bool:
        return self.f0 is not _NO_F0

    @property
    def symbols(self) -> str | None:
        """For rules that make no sound, the whole string, since its letters and marks are part of their result."""
        if not (self.live and self.rules) or self.rules.program.first_track_pass < self.rules.program.pass_count:
            return None
        return self.live._string.spelled()

    def rule_of(self, point: PitchPoint) -> str:
        if isinstance(point.rule, str):
            return point.rule
        assert self.rules
        return str(self.rules.program.details.rules[point.rule].location)

    def is_same(self, other: "Rendition") -> bool:
        """A quick look, which may miss that they are."""
        if not (self.live and other.live and self.segments is other.segments) or not (
            self.has_tracks and other.has_tracks
        ):
            return False
        same_points = [point[:3] for point in self.points] == [point[:3] for point in other.points]
        return same_points and self.live._frames == other.live._frames


def rendition_of(
    utterance: Utterance, rules: RuleSet | None = None, like: Rendition | None = None, fault: str = ""
) -> Rendition:
    """The words and segments of `like` are shared if they are the same, which saves most of the time."""
    source = like if like and like.live and utterance._has_segments_of(like.live) else utterance
    if like and like.live:
        utterance._share_spellings(like.live)
    if utterance._frames is None:
        return Rendition(utterance.text, source.words, source.segments, [], _NO_F0, utterance, rules, fault=fault)
    return Rendition(utterance.text, source.words, source.segments, _points(utterance), utterance.f0, utterance, rules)


def retimed(rendition: Rendition, utterance: Utterance) -> Rendition:
    """The utterance is the same but for its lengths. The words keep their old times."""
    times = utterance._string.times()
    segments = [Segment(ipa, word, *times[unit], stress, unit) for ipa, word, _, _, stress, unit in rendition.segments]
    return replace(rendition, segments=segments, points=_points(utterance), f0=utterance.f0, live=utterance)


def _points(utterance: Utterance) -> list[PitchPoint]:
    labels, rows = utterance._program.texts, POINT_ROW.iter_unpack(utterance._points[TRACK_INDEX["f0"]])
    return [PitchPoint(time, hertz, labels[label], rule) for time, hertz, _, label, rule, _ in rows]


def read_saved(path: Path) -> Rendition:
    try:
        record = json.loads(decode(path.read_bytes(), str(path)))
        if record["format"] != 1:
            raise InputError(f"{path}: this is format {record['format']!r}; a newer Rulsys is needed to read it")
        return _saved(record)
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError, OverflowError) as error:
        fault = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise InputError(f"{path}: this is not an utterance saved by 'run -f json' ({fault})") from None


def _number(value: Any) -> float:
    if not math.isfinite(value):
        raise ValueError(f"{value} is not a finite number")
    return float(value)


def _saved(record: Any) -> Rendition:
    words = [
        Word(str(w["text"]), str(w["ipa"]), _number(w["start"]), _number(w["end"]), (0, 0)) for w in record["words"]
    ]
    segments = [
        Segment(
            str(s["ipa"]),
            None if s["word"] is None else range(len(words))[s["word"]],
            _number(s["start"]),
            _number(s["end"]),
            "",
            0,
        )
        for s in record["segments"]
    ]
    points = [
        PitchPoint(_number(p["time"]), _number(p["hz"]), str(p["label"]), str(p["rule"])) for p in record["f0_points"]
    ]
    f0 = np.array(record["f0"]["hz"], np.float32).reshape(-1)
    return Rendition(str(record["text"]), words, segments, points, f0, rules_identity=str(record.get("rules", "")))
