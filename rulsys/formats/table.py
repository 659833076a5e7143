"""CSV: a row a segment, for R and spreadsheets. The heading stands in the table of formats."""

import io
import math
import re
from collections.abc import Iterable
from csv import writer

from rulsys import Utterance
from rulsys.compiler.parameters import FRAME_MS

_STRESS = {"ˈ": "primary", "ˌ": "secondary"}
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def csv(utterance: Utterance) -> str:
    buffer = io.StringIO()
    rows = writer(buffer, lineterminator="\n")
    f0 = utterance.f0.tolist()
    formants = [utterance.track(name) for name in ("F1", "F2", "F3")]
    for index, segment in enumerate(utterance.segments):
        voiced = [hz for hz in f0[math.ceil(segment.start / FRAME_MS) : math.ceil(segment.end / FRAME_MS)] if hz]
        middle = min(round((segment.start + segment.end) / 2 / FRAME_MS), len(f0) - 1)
        word = None if segment.word is None else utterance.words[segment.word]
        rows.writerow(
            [
                text_cell(utterance.id),
                index,
                text_cell(segment.ipa),
                *(f"{ms:.1f}" for ms in (segment.start, segment.end, segment.end - segment.start)),
                _STRESS.get(segment.stress, ""),
                segment.word,
                text_cell(word.text) if word else "",
                text_cell(word.ipa) if word else "",
                f"{sum(voiced) / len(voiced):.1f}" if voiced else "",
                *(f"{track[middle]:.0f}" if f0 and segment.ipa != "_" else "" for track in formants),
                *map(_carried, utterance.columns.values()),
            ]
        )
    return buffer.getvalue()


def extended_heading(heading: str, further: Iterable[str]) -> str:
    own = heading.strip().split(",")
    return csv_text([[*own, *(text_cell(f"input_{name}" if name in own else name) for name in further)]])


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """The cells as they are: users' text goes through `text_cell` first."""
    buffer = io.StringIO()
    writer(buffer, lineterminator="\n").writerows(rows)
    return buffer.getvalue()


def _carried(cell: str) -> str:
    """A negative number is no formula."""
    return cell if re.fullmatch(r"[-+]\d+(?:[.,]\d+)?", cell) else text_cell(cell)


def text_cell(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text
