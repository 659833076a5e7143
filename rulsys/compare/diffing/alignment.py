"""Lines up the words and segments of two renditions of one text."""

from bisect import bisect_right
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
    # Whether it has just the same transcription and lengths. It may be false even so.
    is_same: bool = False


def _by_word(rendition: Rendition) -> list[list[Segment]]:
    words: list[list[Segment]] = [[] for _ in range(max(1, len(rendition.words)))]
    word = 0
    for segment in rendition.segments:
        word = word if segment.word is None else max(word, segment.word)
        words[word].append(segment)
    return words


class Alignment:
    def __init__(self, old: Rendition, new: Rendition) -> None:
        self.old, self.new = old, new
        self.groups: list[Group] = []
        old_words = _by_word(old)
        new_words = old_words if old.segments is new.segments else _by_word(new)
        old_texts, new_texts = ([word.text for word in side.words] or [""] for side in (old, new))
        for same, left, right in blocks(old_texts, new_texts):
            if not same:
                before = [segment for word in left for segment in old_words[word]]
                self.groups.append(_group(left, right, before, [s for word in right for s in new_words[word]]))
                continue
            for a, b in zip(left, right, strict=True):
                same_ipa = not (old.words and new.words) or old.words[a].ipa == new.words[b].ipa
                self.groups.append(_group(range(a, a + 1), range(b, b + 1), old_words[a], new_words[b], same_ipa))
        self.pairs = [(number, *pair) for number, group in enumerate(self.groups) for pair in group.pairs]
        self._old_starts = [pair[1].start for pair in self.pairs]
        self._new_starts = [pair[2].start for pair in self.pairs]

    def group_at(self, time: float, *, is_new: bool) -> int:
        starts = self._new_starts if is_new else self._old_starts
        return self.pairs[max(0, bisect_right(starts, time + 0.01) - 1)][0] if self.pairs else 0

    def warp(self, time: float) -> float:
        """Where a moment of the old rendition falls in the new one."""
        if not self.pairs:
            return time
        _, old, new = self.pairs[max(0, bisect_right(self._old_starts, time + 0.01) - 1)]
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


def _group(old_words: range, new_words: range, old: list[Segment], new: list[Segment], same_ipa: bool = False) -> Group:
    if old is new or [segment.ipa for segment in old] == [segment.ipa for segment in new]:
        pairs = list(zip(old, new, strict=True))
        is_same = same_ipa and (old is new or all(abs(a.end - a.start - b.end + b.start) < 1e-6 for a, b in pairs))
        return Group(old_words, new_words, pairs, [], [], is_same)
    group = Group(old_words, new_words, [], [], [])
    for same, left, right in blocks([segment.ipa for segment in old], [segment.ipa for segment in new]):
        ours, theirs = old[left.start : left.stop], new[right.start : right.stop]
        if same:
            group.pairs.extend(zip(ours, theirs, strict=True))
        else:
            group.lost.extend(ours)
            group.gained.extend(theirs)
    return group
