"""The comparison as one self-contained HTML page. Users' text reaches it only as JSON, and is shown as text."""

import base64
import hashlib
import io
import json
from importlib import resources
from typing import Any, NamedTuple

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.comparison import Comparison
from rulsys.compare.diffing.rendition import Rendition
from rulsys.compare.diffing.summary import Diff
from rulsys.compare.diffing.versions import Version
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError

_RATE = 16_000


class Exhibit(NamedTuple):
    """What the page draws for one sentence, and its two sounds as data URLs; empty where a side has none."""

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
            [round(point.time, 1), round(point.hertz, 1), point.label, point.rule] for point in rendition.points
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
    if not len(samples):
        return ""
    # MP3 is a tenth of the size, and every browser plays it; older builds of libsndfile lack it.
    kind, media = ("MP3", "mpeg") if "MP3" in soundfile.available_formats() and rate <= 48_000 else ("FLAC", "flac")
    buffer = io.BytesIO()
    try:
        soundfile.write(buffer, samples, rate, format=kind)
    except soundfile.SoundFileError:
        buffer, media = io.BytesIO(), "wav"
        soundfile.write(buffer, samples, rate, format="WAV")
    return f"data:audio/{media};base64,{base64.b64encode(buffer.getvalue()).decode()}"


def _data(identifier: str, value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return f'<script type="application/json" id="{identifier}">{text}</script>\n'


def page(diff: Diff, exhibits: list[Exhibit]) -> bytes:
    """`exhibits` go with `diff.changed`. Each is parsed only when its sentence is shown."""
    assets = resources.files(__package__) / "page"
    skeleton, style, script = (
        (assets / f"diff.{ending}").read_text(encoding="utf-8") for ending in ("html", "css", "js")
    )
    data = [
        _data("diff", diff.as_json()),
        *(_data(f"exhibit-{n}", shown._asdict()) for n, shown in enumerate(exhibits)),
    ]
    script_hash = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    head, tail = skeleton.replace("SCRIPT_HASH", script_hash).replace("/* STYLE */", style).split("<!-- DATA -->")
    return "".join([head, *data, f"<script>{script}</script>", tail]).encode(errors="replace")
