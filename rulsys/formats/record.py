"""The JSON record of an utterance."""

from json import dumps
from typing import Any

from rulsys import Utterance
from rulsys.compiler.parameters import FRAME_MS

VERSION = 1


def record(utterance: Utterance) -> dict[str, Any]:
    return {
        "format": VERSION,
        "id": utterance.id,
        "text": utterance.text,
        **({"columns": dict(utterance.columns)} if utterance.columns else {}),
        "rules": utterance.rules_identity,
        "duration": _rounded(utterance.duration),
        "words": [
            {"text": word.text, "ipa": word.ipa, "start": _rounded(word.start), "end": _rounded(word.end)}
            for word in utterance.words
        ],
        "segments": [
            {"ipa": segment.ipa, "word": segment.word, "start": _rounded(segment.start), "end": _rounded(segment.end)}
            for segment in utterance.segments
        ],
        "f0_points": [
            {
                "time": _rounded(point.time),
                "hz": _rounded(point.value),
                "label": point.label,
                "rule": None if point.rule is None else str(point.rule).rpartition("/")[2],
            }
            for point in utterance.f0_points
        ],
        "f0": {"step": FRAME_MS, "hz": utterance.f0.astype(float).round(2).tolist()},
    }


def json(utterance: Utterance) -> str:
    line = dumps(record(utterance), ensure_ascii=False)
    # JSON allows these raw, but many readers of lines break at them.
    return line.replace("\x85", r"\u0085").replace("\u2028", r"\u2028").replace("\u2029", r"\u2029") + "\n"


def _rounded(value: float) -> float:
    return round(float(value), 2)
