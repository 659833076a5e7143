"""An analysis or a comparison as text, JSON, CSV, PitchTier or TextGrid."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from rulsys.formats import praat
from rulsys.formats.praat import Interval
from rulsys.formats.table import csv_text, text_cell
from rulsys.recordings.analysis import Analysis
from rulsys.recordings.boundaries import pause_table
from rulsys.recordings.comparison import Comparison

_MOST_ROWS_SHOWN = 40


def as_json(analysis: Analysis, comparison: Comparison | None) -> str:
    record: dict[str, Any] = {
        "format": 1,
        "duration": round(analysis.duration, 1),
        "speech": analysis.speech._asdict(),
        "f0": {"step": analysis.step, "hz": analysis.f0.tolist()},
        "pauses": [pause._asdict() for pause in analysis.pauses],
        "stylised": [point._asdict() for point in analysis.stylised],
    }
    if comparison:
        segments = comparison.utterance.segments
        record |= {
            "text": comparison.utterance.text,
            "tempo": comparison.tempo,
            "register": comparison.register,
            "shape": comparison.shape,
            "words": [word._asdict() for word in comparison.words],
            "segments": [
                {
                    "ipa": segments[index].ipa,
                    "word": segments[index].word,
                    **stretch._asdict(),
                    "rules_duration": round(segments[index].end - segments[index].start, 1),
                }
                for index, stretch in comparison.phones.items()
            ],
            "points": [point._asdict() for point in comparison.points],
            "boundaries": [row._asdict() for row in pause_table(comparison)],
            "rules_f0": {"step": analysis.step, "hz": comparison.rules_f0.round(1).tolist()},
        }
    return json.dumps(record, ensure_ascii=False) + "\n"


def as_csv(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    return csv_text([heading, *([text_cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)])


def as_pitchtier(analysis: Analysis, *, measured: bool = False) -> str:
    """The stylised contour, or every voiced frame."""
    frames = ((frame * analysis.step, hz) for frame, hz in enumerate(analysis.f0.tolist()) if hz)
    return praat.header("PitchTier", analysis.duration) + praat.points(list(frames if measured else analysis.stylised))


def as_textgrid(analysis: Analysis, comparison: Comparison | None) -> str:
    """The words and phones as lined up; without a text, the stretches of speech."""
    if comparison is None:
        edges = [analysis.speech.start, *(edge for pause in analysis.pauses for edge in pause), analysis.speech.end]
        tiers = {"speech": [Interval(start, end, "speech") for start, end in zip(edges[::2], edges[1::2], strict=True)]}
    else:
        segments = comparison.utterance.segments
        tiers = {
            "words": [Interval(word.start, word.end, word.text) for word in comparison.words],
            "phones": [Interval(*stretch, segments[index].ipa) for index, stretch in comparison.phones.items()],
        }
    return praat.grid(
        [praat.interval_tier(name, tier, analysis.duration) for name, tier in tiers.items()], analysis.duration
    )


def as_text(analysis: Analysis, comparison: Comparison | None) -> str:
    voiced = analysis.f0[analysis.f0 > 0]
    lines = [f"speech    {analysis.speech.start:.0f} to {analysis.speech.end:.0f} ms of {analysis.duration:.0f}"]
    if len(voiced):
        low, median, high = np.percentile(voiced, (5, 50, 95))
        lines.append(f"F0        median {median:.0f} Hz; nine tenths lie from {low:.0f} to {high:.0f} Hz")
    lines.append(f"pauses    {len(analysis.pauses)}")
    lines.append(f"stylised  {len(analysis.stylised)} points")
    return (
        "\n\n".join(filter(None, ["\n".join(lines), *(_differences(comparison) if comparison else _lists(analysis))]))
        + "\n"
    )


def _lists(analysis: Analysis) -> list[str]:
    pauses = [(f"{start:.0f}", f"{end:.0f}", f"{end - start:.0f}") for start, end in analysis.pauses]
    points = [(f"{time:.0f}", f"{hz:.0f}") for time, hz in analysis.stylised]
    tables = [
        in_columns(("pause from", "to", "ms"), pauses[:_MOST_ROWS_SHOWN], ">>>"),
        in_columns(("point at", "Hz"), points[:_MOST_ROWS_SHOWN], ">>"),
    ]
    shortened = max(len(pauses), len(points)) > _MOST_ROWS_SHOWN
    return [*tables, f"Only the first {_MOST_ROWS_SHOWN} are shown; --json gives all." if shortened else ""]


def _differences(comparison: Comparison) -> list[str]:
    words = [
        (
            word.text,
            f"{word.start:.0f}",
            *_side_by_side(word.duration, word.rules_duration),
            *_side_by_side(word.hz, word.rules_hz),
            "-" if word.semitones is None else f"{word.semitones:.1f}",
        )
        for word in comparison.words
    ]
    points = [
        (point.label or "-", point.text, f"{point.time:.0f}", *_side_by_side(point.hz, point.rules_hz), point.rule)
        for point in comparison.points
    ]
    pauses = [
        (row.word, row.boundary or "-", *_side_by_side(row.pause, row.rules_pause)) for row in pause_table(comparison)
    ]
    verdict = f"The rules' words last {comparison.tempo:.0%} as long as the speaker's."
    if comparison.register is not None:
        side = "lower" if comparison.register < 0 else "higher"
        verdict += (
            f"\nTheir F0 lies {abs(comparison.register):.1f} semitones {side}"
            f", and differs in shape by {comparison.shape:.1f}."
        )
    return [
        in_columns(("word", "at", "ms", "rules", "diff", "Hz", "rules", "diff", "semitones"), words, "<>>>>>>>>"),
        in_columns(("point", "word", "at", "Hz", "rules", "diff", "rule"), points, "<<>>>><"),
        in_columns(("pause after", "boundary", "ms", "rules", "diff"), pauses, "<<>>>"),
        verdict,
    ]


def _side_by_side(speaker: float | None, rules: float | None) -> tuple[str, str, str]:
    if speaker is None or rules is None:
        return "-", "-" if rules is None else f"{rules:.0f}", "-"
    return str(round(speaker)), str(round(rules)), f"{round(rules) - round(speaker):+}"


def in_columns(heading: Sequence[str], rows: Sequence[Sequence[str]], sides: str) -> str:
    if not rows:
        return ""
    widths = [max(map(len, column)) for column in zip(heading, *rows, strict=True)]
    return "\n".join(
        "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)).rstrip()
        for row in (heading, *rows)
    )
