"""An utterance as a comparison sees it, whether it was just run or saved as JSON."""

import json
import math
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulsys.engine.parts import Segment, Word
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import InputError
from rulsys.language.source import decode


class PitchPoint(NamedTuple):
    time: float
    hertz: float
    label: str
    rule: str


class Rendition(NamedTuple):
    """`live` is None for a saved utterance, which has no frames but those of F0."""

    text: str
    words: list[Word]
    segments: list[Segment]
    points: list[PitchPoint]
    f0: NDArray[np.float32]
    live: Utterance | None = None
    rules_identity: str = ""

    @property
    def ipa(self) -> str:
        return " ".join(word.ipa for word in self.words if word.ipa)


def rendition_of(utterance: Utterance, like: Rendition | None = None) -> Rendition:
    """The words and segments of `like` are shared if they are the same, which saves most of the time."""
    points = [PitchPoint(point.time, point.value, point.label, str(point.rule)) for point in utterance.f0_points]
    source = like if like and like.live and utterance._has_segments_of(like.live) else utterance
    return Rendition(utterance.text, source.words, source.segments, points, utterance.f0, utterance)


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
    return Rendition(str(record["text"]), words, segments, points, f0, None, str(record.get("rules", "")))
