"""Turns differences into changes: each once, at its source, with its causes."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from rulsys.compare.causes import Cause
from rulsys.compare.diffing.blame import Blame
from rulsys.compare.diffing.contrast import Contrast
from rulsys.compare.diffing.segment_differences import LEVELS, Difference
from rulsys.compare.diffing.spectrum_differences import in_words

# Stands for the cause of a change that no edit is charged with.
_NO_EDIT = -1


class Detail(NamedTuple):
    """`what` is a segment, a point's label or a parameter; it is empty for a whole word."""

    what: str
    old: str
    new: str


class Change(NamedTuple):
    """All that differs in one word at one level for the same causes. `word` counts in the new version."""

    level: str
    word: int
    text: str
    details: list[Detail]
    causes: tuple[Cause, ...]


Charged = tuple[Difference, tuple[Cause, ...]]


class _Sources:
    """The edits behind the changes of phones, stress and length so far. They explain later levels, a word each way."""

    def __init__(self) -> None:
        self._edits: dict[str, dict[int, set[int]]] = {level: defaultdict(set) for level in LEVELS[:3]}

    def near(self, difference: Difference) -> set[int]:
        level = difference.level
        # A new length can move a point, but a new pitch or spectrum is a change of its own.
        levels = () if level in ("phones", "stress") else LEVELS[: 2 + difference.only_moved]
        return set[int]().union(*(self._edits[earlier].get(difference.group, ()) for earlier in levels))

    def add(self, difference: Difference, edits: set[int]) -> None:
        for group in () if difference.is_on_tracks else range(difference.group - 1, difference.group + 2):
            self._edits[difference.level][group] |= edits


def _in_order(contrast: Contrast) -> list[Difference]:
    by_level = sorted(contrast.of_segments, key=lambda difference: LEVELS.index(difference.level))
    return by_level + contrast.of_pitch + contrast.of_spectrum


def blamed(contrast: Contrast, blame: Blame) -> Iterator[Charged]:
    sources, edits = _Sources(), blame.edits
    spelling: set[int] = set()
    for whole in _in_order(contrast):
        near = sources.near(whole)
        if near and not blame.may_add_to(whole, near):
            sources.add(whole, near)
            continue
        parts = [(whole, blame.explaining(whole, near))]
        if parts[0][1] is None and len(whole.measures) > 1:  # Each parameter may have a cause of its own.
            singles = [whole._replace(measures=(measure,)) for measure in whole.measures]
            parts = [(single, blame.explaining(single, near)) for single in singles]
        for difference, explaining in parts:
            found = blame.altering(difference, near) if explaining is None else explaining
            sources.add(difference, found | near or {_NO_EDIT})
            spelling.update(found if difference.level == "phones" else ())
            if found:
                yield difference, tuple(edits[number].cause for number in sorted(found))
            elif not near:
                yield difference, tuple(replace(edits[number].cause, edit="involved") for number in blame.untried())
    for difference, number in blame.on_new_phones(spelling):
        yield difference, (edits[number].cause,)


def unblamed(contrast: Contrast, involved: Callable[[Difference], list[Cause]]) -> Iterator[Charged]:
    """Where no edits can be tried."""
    sources = _Sources()
    for difference in _in_order(contrast):
        if not sources.near(difference):
            yield difference, tuple(involved(difference))
        sources.add(difference, {_NO_EDIT})


def changes(contrast: Contrast, charged: Iterator[Charged]) -> list[Change]:
    merged: dict[tuple[int, int, tuple[Cause, ...]], list[Difference]] = defaultdict(list)
    for difference, causes in charged:
        merged[difference.group, LEVELS.index(difference.level), causes].append(difference)
    found = []
    for (number, level, causes), differences in sorted(merged.items(), key=lambda item: item[0][:2]):
        group = contrast.alignment.groups[number]
        words = contrast.new.words[group.new_words.start : group.new_words.stop]
        words = words or contrast.old.words[group.old_words.start : group.old_words.stop]
        text = " ".join(word.text for word in words)
        found.append(Change(LEVELS[level], group.new_words.start, text, _details(differences), causes))
    return found


def _details(differences: list[Difference]) -> list[Detail]:
    """Of the spectrum, what changed most in each segment, and the greatest change first."""
    if not differences[0].measures:
        return [Detail(difference.what, difference.old, difference.new) for difference in differences]
    by_segment: dict[tuple[int, ...], Difference] = {}
    for difference in sorted(differences, key=lambda difference: -difference.measures[0].size):
        by_segment.setdefault(difference.old_units, difference)
    return [Detail(*in_words(difference.what, difference.measures[0])) for difference in by_segment.values()]
