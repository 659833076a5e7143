"""The comparison as one self-contained HTML page. Users' text reaches it only as JSON, and is shown as text."""

import base64
import hashlib
import io
import json
from importlib import resources
from typing import Any, NamedTuple

import numpy as np

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.comparison import Comparison
from rulsys.compare.diffing.rendition import Rendition
from rulsys.compare.diffing.summary import Diff
from rulsys.compare.diffing.versions import Version
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError

_RATE = 16_000
_FIRST_PAGE = 20


class Exhibit(NamedTuple):
    """What the page draws for one sentence, and its two sounds in base64; empty where a side has none."""

    contours: dict[str, Any]
    sounds: tuple[str, str]


def exhibit(comparison: Comparison, sentence: Sentence, old: Rendition, new: Rendition) -> Exhibit:
    pairs = Alignment(old, new).pairs
    contours = {
        "old": _contour(old),
        "new": _contour(new),
        "warp": [
            [round(a, 1), round(b, 1)] for _, was, now in pairs for a, b in ((was.start, now.start), (was.end, now.end))
        ],
    }
    return Exhibit(contours, (_sound(comparison.old, sentence, old), _sound(comparison.new, sentence, new)))


def _contour(rendition: Rendition) -> dict[str, Any]:
    return {
        "f0": rendition.f0[::2].astype(float).round(1).tolist(),
        "points": [
            [round(point.time, 1), round(point.hertz, 1), point.label, rendition.rule_of(point)]
            for point in rendition.points
        ],
        "words": [[word.text, word.start, word.end] for word in rendition.words],
        "end": rendition.segments[-1].end if rendition.segments else 0,
    }


def _sound(version: Version, sentence: Sentence, rendition: Rendition) -> str:
    import soundfile

    try:
        if rendition.live:
            samples, rate = rendition.live.audio(_RATE), _RATE
        elif saved := version.saved_file(sentence, "wav"):
            samples, rate = soundfile.read(saved, dtype="int16")
        else:
            return ""
    except (InputError, soundfile.SoundFileError):
        return ""
    sounding = np.flatnonzero(np.abs(samples) > 1)
    if samples.ndim > 1 or not len(sounding):
        return ""
    # ADPCM is a quarter of the size. MP3 would be smaller still, but takes ten times as long to write.
    buffer = io.BytesIO()
    soundfile.write(buffer, samples[: sounding[-1] + rate // 20], rate, format="WAV", subtype="IMA_ADPCM")
    return base64.b64encode(buffer.getvalue()).decode()


def _data(identifier: str, value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return f'<script type="application/json" id="{identifier}">{text}</script>\n'


def page(diff: Diff, exhibits: list[Exhibit]) -> bytes:
    """`exhibits` go with `diff.changed`. They follow the script, so that the page works before all have come."""
    assets = resources.files(__package__) / "page"
    skeleton, style, *scripts = (
        (assets / name).read_text(encoding="utf-8") for name in ("diff.html", "diff.css", "sound.js", "diff.js")
    )
    script = "\n".join(scripts)
    shown = [_data(f"exhibit-{number}", each._asdict()) for number, each in enumerate(exhibits)]
    script_hash = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    head, tail = skeleton.replace("SCRIPT_HASH", script_hash).replace("/* STYLE */", style).split("<!-- DATA -->")
    first = [head, _data("diff", diff.as_json()), *shown[:_FIRST_PAGE], f"<script>{script}</script>"]
    return b"".join(part.encode(errors="replace") for part in (*first, *shown[_FIRST_PAGE:], tail))
