"""Lines up the words and segments of two renditions of one text."""

from bisect import bisect_right
from copy import copy
from typing import NamedTuple

from rulsys.compare.diffing.rendition import Rendition
from rulsys.compare.sequences import blocks
from rulsys.compiler.parameters import FRAME_MS
from rulsys.engine.parts import Segment


class Group(NamedTuple):
    """A word on each side with the pause after it; several words where the wording differs."""

    old_words: range
    new_words: range
    pairs: list[tuple[Segment, Segment]]
    lost: list[Segment]
    gained: list[Segment]
    # Whether it has just the same transcription and lengths.
    is_same: bool = False


class Alignment:
    def __init__(self, old: Rendition, new: Rendition) -> None:
        self.old, self.new = old, new
        self.groups: list[Group] = []
        is_shared = old.segments is new.segments
        old_words, new_words = old.by_word, (old if is_shared else new).by_word
        old_texts, new_texts = ([word.text for word in side.words] or [""] for side in (old, new))
        for same, left, right in blocks(old_texts, new_texts):
            if not same:
                before = [segment for word in left for segment in old_words[word]]
                self.groups.append(_group(left, right, before, [s for word in right for s in new_words[word]]))
                continue
            for a, b in zip(left, right, strict=True):
                if is_shared or old.outlines[a] == new.outlines[b]:
                    pairs = list(zip(old_words[a], new_words[b], strict=True))
                    self.groups.append(Group(range(a, a + 1), range(b, b + 1), pairs, [], [], True))
                else:
                    self.groups.append(_group(range(a, a + 1), range(b, b + 1), old_words[a], new_words[b]))
        self._pair_up()

    def retimed(self, new: Rendition) -> "Alignment":
        """For the same new segments with other times."""
        found, by_unit = copy(self), {segment.unit: segment for segment in new.segments}
        found.new = new
        found.groups = [
            Group(
                before,
                after,
                [(old, by_unit[now.unit]) for old, now in pairs],
                lost,
                [by_unit[now.unit] for now in gained],
            )
            for before, after, pairs, lost, gained, _ in self.groups
        ]
        found._pair_up()
        return found

    def _pair_up(self) -> None:
        self.pairs = [(number, old, new) for number, group in enumerate(self.groups) for old, new in group.pairs]
        self._starts: dict[bool, list[float]] = {}

    def _pair_at(self, time: float, is_new: bool) -> tuple[int, Segment, Segment]:
        if is_new not in self._starts:
            self._starts[is_new] = [(new if is_new else old).start for _, old, new in self.pairs]
        return self.pairs[(bisect_right(self._starts[is_new], time + 0.01) or 1) - 1]

    def group_at(self, time: float, *, is_new: bool) -> int:
        return self._pair_at(time, is_new)[0] if self.pairs else 0

    def warp(self, time: float) -> float:
        """Where a moment of the old rendition falls in the new one."""
        if not self.pairs or self.old.segments is self.new.segments:
            return time
        _, old, new = self._pair_at(time, False)
        if not old.start <= time <= old.end:
            return time + (new.start - old.start if time < old.start else new.end - old.end)
        return new.start + (time - old.start) * (new.end - new.start) / max(old.end - old.start, 0.1)

    def old_lengths(self) -> dict[int, float]:
        """Lengths for the new units that put each shared segment on the same frames as before; none if it is there."""
        partners = {new.unit: old for _, old, new in self.pairs}
        lengths: dict[int, float] = {}
        time, previous = 0.0, None
        for segment in self.new.segments:
            partner = partners.get(segment.unit)
            if partner and previous is not None:
                padding = round((partner.start - time) % FRAME_MS, 1) % FRAME_MS
                lengths[previous] += padding
                time += padding
            model = partner or segment
            lengths[segment.unit], previous = model.end - model.start, segment.unit
            time += lengths[segment.unit]
        is_there = all(abs(lengths[s.unit] - (s.end - s.start)) < 0.05 for s in self.new.segments)
        return {} if is_there else {unit: min(length, 60_000) for unit, length in lengths.items()}


def _group(old_words: range, new_words: range, old: list[Segment], new: list[Segment]) -> Group:
    group = Group(old_words, new_words, [], [], [])
    for same, left, right in blocks([segment.ipa for segment in old], [segment.ipa for segment in new]):
        ours, theirs = old[left.start : left.stop], new[right.start : right.stop]
        if same:
            group.pairs.extend(zip(ours, theirs, strict=True))
        else:
            group.lost.extend(ours)
            group.gained.extend(theirs)
    return group
