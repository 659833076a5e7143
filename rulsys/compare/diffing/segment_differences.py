"""Finds what differs in the phones, stress and durations of two aligned renditions."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from rulsys.compare.diffing.alignment import Alignment, Group
from rulsys.compare.diffing.rendition import PitchPoint, Rendition
from rulsys.engine.parts import Segment

LEVELS = ("phones", "stress", "duration", "f0", "spectrum", "variants")


class Tolerances(NamedTuple):
    """Smaller differences are ignored. `spectrum` is a percentage, of frequencies and amplitudes alike."""

    duration: float = 1.0
    f0: float = 0.5
    spectrum: float = 1.0


class Measure(NamedTuple):
    """A synthesizer parameter, by its number, where it differs most in a segment. `size` ranks it for the ear."""

    parameter: int
    size: float
    old: float
    new: float


class Difference(NamedTuple):
    """`what` is a segment, a point's label, or nothing for a whole word."""

    level: str
    group: int
    what: str
    old: str = ""
    new: str = ""
    # The units concerned.
    old_units: tuple[int, ...] = ()
    new_units: tuple[int, ...] = ()
    # For the contour: the stretch on the new side.
    times: tuple[float, float] | None = None
    # For a point: the two points, the group of the old one, and whether only its time differs.
    points: tuple[PitchPoint | None, PitchPoint | None] | None = None
    old_group: int | None = None
    only_moved: bool = False
    # For the spectrum, in place of `old` and `new`.
    measures: tuple[Measure, ...] = ()

    @property
    def is_on_tracks(self) -> bool:
        return self.level in ("f0", "spectrum")

    @property
    def is_gain(self) -> bool:
        """Whether it is a point or a pause that only the new side has."""
        return self.level in ("duration", "f0") and not (self.points[0] if self.points else self.old_units)


def length(segment: Segment) -> float:
    return segment.end - segment.start


def _units(segments: list[Segment]) -> tuple[int, ...]:
    return tuple(segment.unit for segment in segments)


def transcription(rendition: Rendition, words: range) -> str:
    return " ".join(word.ipa for word in rendition.words[words.start : words.stop])


def segment_differences(alignment: Alignment, tolerances: Tolerances) -> Iterator[Difference]:
    """Phones, stress and duration. A pause that comes or goes is a matter of duration."""
    old_joined, new_joined = (side.live._joined if side.live else None for side in (alignment.old, alignment.new))
    for number, group in enumerate(alignment.groups):
        if old_joined is not None and new_joined is not None and group.old_words and group.new_words:
            was, now = (
                "none" if joined else "#"
                for joined in (group.old_words[0] in old_joined, group.new_words[0] in new_joined)
            )
            yield from [Difference("phones", number, "boundary before it", was, now)] * (was != now)
        if group.is_same:
            continue
        before, after = transcription(alignment.old, group.old_words), transcription(alignment.new, group.new_words)
        lost, gained = ([segment for segment in side if segment.ipa != "_"] for side in (group.lost, group.gained))
        if lost or gained:
            yield Difference("phones", number, "", before, after, _units(lost), _units(gained))
        if before != after:
            yield from _sign_differences(number, group, before, after, bool(lost or gained))
        for old, new in group.pairs:
            if abs(length(new) - length(old)) > tolerances.duration + 1e-6:
                was, now = f"{length(old):.1f} ms", f"{length(new):.1f} ms"
                yield Difference("duration", number, old.ipa, was, now, (old.unit,), (new.unit,))
        for pause in (segment for segment in group.lost if segment.ipa == "_"):
            yield Difference("duration", number, "_", f"{length(pause):.1f} ms", "none", old_units=(pause.unit,))
        for pause in (segment for segment in group.gained if segment.ipa == "_"):
            yield Difference("duration", number, "_", "none", f"{length(pause):.1f} ms", new_units=(pause.unit,))


def _signs(ipa: str, segments: list[Segment]) -> list[tuple[str, Segment | None]]:
    """Whatever a transcription has besides its segments, each with the segment that follows."""
    signs: list[tuple[str, Segment | None]] = []
    rest = ipa.replace(" ", "")
    for segment in sorted((segment for segment in segments if segment.ipa != "_"), key=lambda segment: segment.start):
        sign, _, rest = rest.partition(segment.ipa)
        signs += [(sign, segment)] * bool(sign)
    return signs + [(rest, None)] * bool(rest)


def _sign_differences(number: int, group: Group, before: str, after: str, phones_differ: bool) -> Iterator[Difference]:
    old, new = [pair[0] for pair in group.pairs] + group.lost, [pair[1] for pair in group.pairs] + group.gained
    ours, theirs = _signs(before, old), _signs(after, new)
    # A phone without a length is no segment, and shows only in the transcription.
    if any(unicodedata.category(char) in ("Ll", "Lu", "Lo") for sign, _ in ours + theirs for char in sign):
        yield from [Difference("phones", number, "", before, after, _units(old), _units(new))] * (not phones_differ)
        return
    if phones_differ:
        partners = dict(group.pairs)
        kept = [
            a == b and (first not in partners or second in group.gained or partners[first] == second)
            for (a, first), (b, second) in zip(ours, theirs, strict=False)
        ]
        if len(group.old_words) != len(group.new_words) or (len(ours) == len(theirs) and all(kept)):
            return
    is_stress = phones_differ or (bool(old) and all(len(sign) == 1 for sign, _ in ours + theirs))
    yield Difference("stress" if is_stress else "phones", number, "", before, after, _units(old), _units(new))


def symbol_differences(alignment: Alignment) -> Iterator[Difference]:
    """For rules that make no sound: what differs in the letters and marks that they leave."""
    if alignment.old.symbols is None or alignment.new.symbols is None:
        return
    old, new = alignment.old.symbols.split(" "), alignment.new.symbols.split(" ")
    by_word = len(old) == len(new) == len(alignment.groups)
    for number, (was, now) in enumerate(zip(old, new, strict=True) if by_word else [(" ".join(old), " ".join(new))]):
        yield from [Difference("phones", number, "", was, now)] * (was != now)
