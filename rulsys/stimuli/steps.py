"""What `--vary NAME=FROM:TO:STEPS` asks for, and the stimuli that several of them make."""

import math
import unicodedata
from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from rulsys.compiler.constants import read_number
from rulsys.language.errors import InputError

MOST_STIMULI = 1000
# A stimulus's step along each range, from 0.
Place = tuple[int, ...]


class Range(NamedTuple):
    name: str
    values: tuple[float, ...]


def written(value: float) -> str:
    return f"{value:.10g}"


def read_range(text: str) -> Range:
    name, _, rest = (part.strip() for part in unicodedata.normalize("NFC", text).partition("="))
    parts = [part.strip() for part in rest.split(":")]
    if not name or len(parts) != 3:
        raise InputError(f"--vary {text}: write NAME=FROM:TO:STEPS, as in tempo=0.8:1.2:5")
    first, last = (_number(text, part) for part in parts[:2])
    if first == last:
        raise InputError(f"--vary {text}: FROM and TO are the same; --set fixes a constant")
    count = read_number(parts[2]) if parts[2].isdecimal() else None
    if count is None or not 2 <= count <= MOST_STIMULI:
        raise InputError(
            f"--vary {text}: STEPS counts the values, both ends included: a whole number from 2 to {MOST_STIMULI:,}"
        )
    # Fractions, so that a step that should be 0 is 0. The rules get the very number that is written down.
    exact = (first + (last - first) * step / (int(count) - 1) for step in range(int(count)))
    return Range(name, tuple(float(written(float(value))) for value in exact))


def _number(text: str, part: str) -> Fraction:
    if (number := read_number(part)) is None:
        raise InputError(f"--vary {text}: '{part}' is not a number")
    return Fraction(written(number))


def places(ranges: Sequence[Range], *, together: bool) -> list[Place]:
    """In a grid, the last range moves fastest."""
    counts = [len(own.values) for own in ranges]
    if not counts:
        raise InputError("rulsys: error: nothing varies; give NAME=FROM:TO:STEPS")
    if together:
        if len(set(counts)) > 1:
            raise InputError("rulsys: error: with --together, each --vary needs the same number of steps")
        return [(step,) * len(counts) for step in range(counts[0])]
    if math.prod(counts) > MOST_STIMULI:
        raise InputError(
            f"rulsys: error: a grid of {' by '.join(map(str, counts))} has more than {MOST_STIMULI:,} stimuli; "
            "take fewer steps, or move them --together"
        )
    return list(product(*map(range, counts)))
