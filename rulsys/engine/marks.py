"""Marks in a text, as SSML is turned into. `⟪rate=0.8 digits⟫` holds until the next mark; `⟪⟫` ends all.

Each character under a mark gets the flag `ssml`, and the variable or flag `ssml_NAME` for each of its names. What
these mean is for the rules to say.
"""

import math
import re
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from rulsys.compiler.program import Program
from rulsys.engine.diacritics import packed_bits
from rulsys.engine.parts import Notice

OPENING = "⟪"
MARK = r"⟪(?:[a-z_]+(?:=[-+.e0-9]+)? ?)*⟫"
_MARK = re.compile(MARK)
MARK_PREFIX = "ssml"
SILENT_DB = -60
LONGEST_BREAK_MS = 60_000
_RANGES = {
    "rate": (0.1, 10),
    "pitch": (0.25, 4),
    "pitch_shift": (-500, 500),
    "volume": (SILENT_DB, 20),
    "emphasis": (-1, 2),
    "pause": (0, LONGEST_BREAK_MS),
    "lead": (0, LONGEST_BREAK_MS),
}
# A number for a variable, and None for a flag.
State = Mapping[str, float | None]


def mark(state: State) -> str:
    return f"⟪{' '.join(name if value is None else f'{name}={value:.5g}' for name, value in state.items())}⟫"


def is_in_range(name: str, number: float) -> bool:
    low, high = _RANGES.get(name, (-1e9, 1e9))
    return low <= number <= high


def state_at(text: str, position: int) -> str:
    """The mark that holds there, if any does and none stands there."""
    start = text.rfind(OPENING, 0, position)
    found = _MARK.match(text, start) if start >= 0 and not _MARK.match(text, position) else None
    return found[0] if found and found[0] != mark({}) else ""


class Annotation(NamedTuple):
    bits: bytes
    values: list[tuple[int, float]]


class Marks:
    """`bare` is the text without its marks."""

    def __init__(self, program: Program, text: str) -> None:
        self._program = program
        self.notices: dict[str, Notice] = {}
        self.bare = _MARK.sub("", text)
        # From each of these places in the bare text on: how much further on it is in the text, and what holds there.
        self._starts, self._shifts = [0], [0]
        self._annotations: list[Annotation | None] = [None]
        for found in _MARK.finditer(text):
            self._starts.append(found.start() - self._shifts[-1])
            self._shifts.append(self._shifts[-1] + len(found[0]))
            self._annotations.append(self._annotation(found) if found[0][1:-1] else None)

    def _annotation(self, found: re.Match[str]) -> Annotation:
        program, bits, values = self._program, 0, []
        slots = memoryview(program.tables["slots"]).cast("i")
        for name, _, value in (item.partition("=") for item in ("", *found[0][1:-1].split())):
            own = f"{MARK_PREFIX}_{name}".rstrip("_")
            if not value and f"+{own}" in program.feature_names:
                bits |= 1 << program.feature_names.index(f"+{own}")
            elif own in program.variables and slots[program.variables.index(own)] >= 0:
                if is_in_range(name, _number(value)):
                    values.append((program.variables.index(own), float(value)))
                else:
                    message = f"'{value}' is no value for '{name}'; it is left out"
                    self.notices.setdefault(name, Notice(message, *found.span()))
            elif name:
                message = f"these rules do not interpret '{name}' ({own}); the text is spoken as it stands"
                self.notices.setdefault(name, Notice(message, *found.span()))
        return Annotation(packed_bits(bits), values)

    def place(self, start: int, end: int) -> tuple[int, int]:
        """In the text, of a stretch of the bare text."""
        first, last = (self._shifts[bisect_right(self._starts, at) - 1] for at in (start, max(start, end - 1)))
        return start + first, end + last

    def annotations(self, starts: Iterable[int]) -> list[tuple[int, bytes, list[tuple[int, float]]]]:
        """For the units that begin at these places of the bare text, by their position."""
        held = (self._annotations[bisect_right(self._starts, start) - 1] for start in starts)
        return [(position, *annotation) for position, annotation in enumerate(held) if annotation]


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan
