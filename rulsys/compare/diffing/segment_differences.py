"""Finds what differs in the phones, stress and durations of two aligned renditions."""

from collections.abc import Iterator
from typing import NamedTuple

from rulsys.compare.diffing.alignment import Alignment, Group
from rulsys.compare.diffing.rendition import Rendition
from rulsys.engine.parts import Segment

LEVELS = ("phones", "stress", "duration", "f0", "spectrum")


class Tolerances(NamedTuple):
    """Smaller differences are ignored. `spectrum` is a percentage, of frequencies and amplitudes alike."""

    duration: float = 1.0
    f0: float = 0.5
    spectrum: float = 1.0


class Difference(NamedTuple):
    """`old_units` and `new_units` are those concerned; `times` is the stretch on each side, for tracks."""

    level: str
    group: int
    what: str
    old: str
    new: str
    old_units: tuple[int, ...] = ()
    new_units: tuple[int, ...] = ()
    tracks: tuple[str, ...] = ()
    times: tuple[tuple[float, float] | None, tuple[float, float] | None] = (None, None)
    # For a point: the rule that the renditions name, and whether only its time differs.
    point_rule: str = ""
    only_moved: bool = False


def length(segment: Segment) -> float:
    return segment.end - segment.start


def _units(segments: list[Segment]) -> tuple[int, ...]:
    return tuple(segment.unit for segment in segments)


def transcription(rendition: Rendition, words: range) -> str:
    return " ".join(word.ipa for word in rendition.words[words.start : words.stop])


def segment_differences(alignment: Alignment, tolerances: Tolerances) -> Iterator[Difference]:
    """Phones, stress and duration. A pause that comes or goes is a matter of duration."""
    for number, group in enumerate(alignment.groups):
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
    if phones_differ:
        partners = dict(group.pairs)
        kept = [
            a == b and (first not in partners or second in group.gained or partners[first] == second)
            for (a, first), (b, second) in zip(ours, theirs, strict=False)
        ]
        if len(group.old_words) != len(group.new_words) or (len(ours) == len(theirs) and all(kept)):
            return
    # Without lengths a rule set has no segments, and its phones show only in the transcription.
    is_stress = phones_differ or (bool(old) and all(len(sign) == 1 for sign, _ in ours + theirs))
    yield Difference("stress" if is_stress else "phones", number, "", before, after, _units(old), _units(new))
