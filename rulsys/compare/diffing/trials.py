"""What one edit does to a sentence, when it alone is made or undone."""

from collections import defaultdict
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from rulsys.compare.diffing.contrast import Contrast
from rulsys.compare.diffing.rendition import PitchPoint
from rulsys.compare.diffing.segment_differences import Difference

# A level, a word of the version that the trial starts from, and a segment or label.
_Place = tuple[str, int, str]


class Finding(IntEnum):
    NOTHING = 0
    ALTERS = 1
    # The edit alone makes just that difference.
    EXPLAINS = 2


class Subject(NamedTuple):
    """What a difference is about, in the version that a trial starts from. It may have no such unit or point."""

    words: range
    units: tuple[int, ...]
    points: Sequence[PitchPoint]

    def is_that_of(self, own: Difference) -> bool:
        """A word may have two pauses, two like phones, or two points with one label."""
        if own.level in ("phones", "stress"):
            return True
        if own.points:
            return own.points[0] in self.points if own.points[0] else not self.points
        return own.old_units == self.units


class Trial:
    """`contrast` has the version that the trial starts from as its old side."""

    def __init__(self, contrast: Contrast) -> None:
        self.keeps_segments = contrast.keeps_segments
        self.contrast = contrast
        self._by_kind: dict[str, dict[_Place, list[Difference]]] = {}

    def finding(self, difference: Difference, subject: Subject) -> Finding:
        places = self._places(difference.level if difference.is_on_tracks else "segments")
        found = Finding.NOTHING
        for word in _spanned(subject.words) if places else ():
            for own in places.get((difference.level, word, difference.what), ()):
                if subject.is_that_of(own):
                    found = max(found, _compared(difference, own))
        return found

    def changes(self, level: str) -> bool:
        return bool(self._places(level))

    def respelled(self) -> set[int]:
        """The words whose phones or stress it changes."""
        return {word for level, word, _ in self._places("segments") if level in ("phones", "stress")}

    def _places(self, kind: str) -> dict[_Place, list[Difference]]:
        if kind not in self._by_kind:
            contrast = self.contrast
            found = (
                contrast.of_pitch
                if kind == "f0"
                else contrast.of_spectrum
                if kind == "spectrum"
                else contrast.of_segments
            )
            places = self._by_kind[kind] = defaultdict(list)
            for own in found:
                group = contrast.alignment.groups[own.group if own.old_group is None else own.old_group]
                for word in _spanned(group.old_words):
                    places[own.level, word, own.what].append(own)
        return self._by_kind[kind]


def _spanned(words: range) -> Sequence[int]:
    """Words that only the other version has are counted with those on each side of them."""
    return words or (words.start - 1, words.start)


def _compared(wanted: Difference, own: Difference) -> Finding:
    if not wanted.measures:
        return Finding.EXPLAINS if (wanted.old, wanted.new) == (own.old, own.new) else Finding.ALTERS
    values = {measure.parameter: measure.new for measure in own.measures}
    if all(abs(values.get(measure.parameter, -1) - measure.new) < 0.05 for measure in wanted.measures):
        return Finding.EXPLAINS
    return Finding.ALTERS if any(measure.parameter in values for measure in wanted.measures) else Finding.NOTHING
