"""The plain records that describe an utterance. Times are in milliseconds."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rulsys.language.errors import Location

# The sample rates that may be asked for.
LOWEST_RATE, HIGHEST_RATE = 8_000, 96_000


class Word(NamedTuple):
    """`origin` is the stretch of the utterance's text that the word came from."""

    text: str
    ipa: str
    start: float
    end: float
    origin: tuple[int, int]


class Segment(NamedTuple):
    """A phone, or the pause `_`. `stress` is the sign that its syllable is printed with; `unit` identifies it."""

    ipa: str
    word: int | None
    start: float
    end: float
    stress: str
    unit: int


class Point(NamedTuple):
    """`rule` is None for a point set by hand."""

    time: float
    value: float
    label: str
    rule: Location | None


class Notice(NamedTuple):
    """A warning about a stretch of the text."""

    message: str
    start: int
    end: int


class Edits(NamedTuple):
    """Values set by hand: lengths by `Segment.unit`, and a contour of times and hertz in place of the rules' points.

    Without `microprosody`, what rules add to the rendered contour is left out.
    """

    durations: Mapping[int, float] = {}
    f0: Sequence[tuple[float, float]] | None = None
    microprosody: bool = True


class Applied(NamedTuple):
    text: str
    warnings: Sequence[Notice] = ()


class TestResult(NamedTuple):
    location: Location
    passed: bool
    message: str
