"""Reads Praat's PitchTier and TextGrid files, in the long and the short text form.

The two forms hold the same numbers and quoted texts in the same order. The long one adds names between them,
which Praat itself skips.
"""

import math
import os
import re
import unicodedata
from collections.abc import Callable, Sequence
from pathlib import Path

from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX
from rulsys.formats.praat import Interval
from rulsys.language.errors import InputError
from rulsys.language.source import decode
from rulsys.recordings.stylisation import PitchPoint
from rulsys.recordings.tiers import is_silence, likeliest_word_tier, remarks_in, usual_word_tier, without_remarks

_TOKEN = re.compile(r'(?P<text>"[^"]*(?:""[^"]*)*")|![^\n]*|(?P<number>(?:[-+.\d]|--undefined--)[^\s!]*)|[^\s"=]+')
_F0 = PARAMETERS[TRACK_INDEX["f0"]]


def read_pitchtier(path: str | os.PathLike[str]) -> list[PitchPoint]:
    """The points of a PitchTier, in ms and Hz, in time order."""
    values = _Values(path, "PitchTier", None, ("latin-1",))
    points = []
    for _ in range(values.count()):
        time, hz = values.time(), values.number()
        if not _F0.low <= hz <= _F0.high:
            raise values.error(f"{hz:g} Hz is outside {_F0.low:g} to {_F0.high:g} Hz")
        points.append(PitchPoint(time, hz))
    values.end()
    if not points:
        raise values.error("the PitchTier has no points")
    return sorted(points)


def read_textgrid(
    path: str | os.PathLike[str],
    tier: str | None = None,
    *,
    encoding: str | None = None,
    legacy: Sequence[str] = (),
    word_names: Sequence[str] = (),
    note: Callable[[str], None] = lambda message: None,
) -> list[Interval]:
    """The labelled intervals, in ms, of the tier called `tier`: by default, of the one that holds the words.

    Silences and labels such as `<usb>` are left out. `legacy` names encodings to try on a file that is not Unicode.
    `word_names` are a language's own names for a tier of words. `note` hears what was guessed or left out.
    """
    values = _Values(path, "TextGrid", encoding, legacy)
    tiers: dict[str, list[Interval]] = {}
    for _ in range(values.count()):
        kind, name, _start, _end = values.text(), values.text(), values.time(), values.time()
        if kind == "IntervalTier":
            tiers.setdefault(name, _labelled_intervals(values))
        else:
            for _ in range(values.count()):
                values.time()
                values.text()
    values.end()
    if tier is None:
        tier = _word_tier(values.name, tiers, word_names, note)
    elif (tier := unicodedata.normalize("NFC", tier)) not in tiers:
        raise InputError(f"{values.name}: error: no interval tier is called '{tier}'; it has: {', '.join(tiers)}")
    if tier is None or not (words := without_remarks(tiers[tier])):
        raise InputError(f"{values.name}: error: there are no labelled intervals to take the words from")
    if remarks := remarks_in(tiers[tier]):
        note(f"{values.name}: note: not taken for words, and left out: {', '.join(remarks)}")
    return words


def _word_tier(
    file: str, tiers: dict[str, list[Interval]], word_names: Sequence[str], note: Callable[[str], None]
) -> str | None:
    """None if no tier has labels."""
    filled = {name: words for name, intervals in tiers.items() if (words := without_remarks(intervals))}
    if not filled:
        return None
    if (tier := usual_word_tier(filled)) is not None:
        return tier
    if (tier := likeliest_word_tier(filled, word_names)) is None:
        raise InputError(
            f"{file}: error: no tier seems to hold words, only phones or marks; "
            f"add a tier 'words', or name one with --tier: {', '.join(filled)}"
        )
    others = ", ".join(name for name in filled if name != tier)
    note(f"{file}: note: the tier '{tier}' is taken for the words" + f"; --tier names another: {others}" * bool(others))
    return tier


class _Values:
    """The numbers and texts of a file, from after its header and time domain."""

    def __init__(self, path: str | os.PathLike[str], kind: str, encoding: str | None, legacy: Sequence[str]) -> None:
        self.name = os.fspath(path)
        try:
            with Path(path).open("rb") as file:
                head = file.read(200)
                if not head:
                    raise InputError(f"{self.name}: error: the file is empty")
                if head.startswith(b"ooBinaryFile"):
                    raise InputError(f"{self.name}: error: this is a binary file; in Praat, use 'Save as text file'")
                if b"ooTextFile" not in head.replace(b"\0", b""):
                    raise InputError(f"{self.name}: error: this is not a {kind} saved by Praat as a text file")
                self._source = decode(head + file.read(), self.name, encoding, legacy)
        except OSError as error:
            raise InputError(f"{self.name}: error: {error.strerror}") from None
        self._tokens = (token for token in _TOKEN.finditer(self._source) if token.lastgroup)
        self._position = 0
        self.text()
        if (found := self.text()) != kind:
            raise self.error(f"this file holds a {found}, not a {kind}")
        self.time()
        self.time()

    def text(self) -> str:
        return unicodedata.normalize("NFC", self._next("text")[1:-1].replace('""', '"'))

    def number(self) -> float:
        written = self._next("number")
        try:
            if math.isfinite(number := float(written)):
                return number
        except ValueError:
            pass
        raise self.error(f"'{written}' is not a number{'; write decimals with a point' if ',' in written else ''}")

    def time(self) -> float:
        seconds = self.number()
        if abs(seconds) > 1e7:
            raise self.error(f"{seconds:g} seconds is not a time in a recording")
        return round(1000 * seconds, 6)

    def count(self) -> int:
        number = self.number()
        if number < 0 or not number.is_integer():
            raise self.error(f"{number:g} is not a count")
        return int(number)

    def end(self) -> None:
        if extra := next(self._tokens, None):
            self._position = extra.start()
            raise self.error("there are more entries than the size above says; correct the size")

    def error(self, message: str) -> InputError:
        line = self._source.count("\n", 0, self._position) + 1
        return InputError(f"{self.name}:{line}: error: {message}")

    def _next(self, kind: str) -> str:
        token = next(self._tokens, None)
        if token is None:
            raise self.error("the file ends too soon: it is truncated, or a size in it is too large")
        self._position = token.start()
        if token.lastgroup != kind:
            raise self.error(f"expected a {kind}, but found {token[0][:40]}")
        return token[0]


def _labelled_intervals(values: _Values) -> list[Interval]:
    intervals = []
    reached = -math.inf
    for _ in range(values.count()):
        start, end, text = values.time(), values.time(), " ".join(values.text().split())
        if end < start or start < reached - 1:
            raise values.error("this interval ends before it starts, or overlaps the one before")
        reached = end
        if not is_silence(text):
            intervals.append(Interval(start, end, text))
    return intervals
