"""Compares two versions of the rules on sentences, and names the edit behind each change."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from rulsys.compare.causes import Cause
from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.blame import Blame
from rulsys.compare.diffing.early_exit import EarlyExit
from rulsys.compare.diffing.edits import EditList
from rulsys.compare.diffing.involved_rules import involved_rules
from rulsys.compare.diffing.rendition import Rendition, rendition_of
from rulsys.compare.diffing.segment_differences import LEVELS, Difference, Tolerances, segment_differences
from rulsys.compare.diffing.track_differences import pitch_differences, spectrum_differences
from rulsys.compare.diffing.versions import Version
from rulsys.engine.parts import Edits
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError, RulsysError

# How many words away a change at one level explains a change at a later one.
_EXPLAINS = {"phones": 1, "stress": 1, "duration": 1}


class Detail(NamedTuple):
    """`what` is a segment, a point's label or a track; it is empty for a whole word."""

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


class SentenceDiff(NamedTuple):
    id: str
    text: str
    old_ipa: str
    new_ipa: str
    changes: list[Change]


class Comparison:
    def __init__(self, old: Version, new: Version, tolerances: Tolerances) -> None:
        self.old, self.new = old, new
        self._tolerances = tolerances
        self._edits = EditList(old.rules.program, new.rules.program) if old.rules and new.rules else None
        self._early_exit = None
        if old.rules and new.rules and self._edits and not (old.folder or new.folder):
            self._early_exit = EarlyExit(old.rules, new.rules, self._edits)

    def surely_same(self, sentence: Sentence) -> bool:
        """A quick look, which may miss that nothing has changed."""
        return bool(self._early_exit and self._early_exit.is_same(sentence.text))

    def speak(self, sentence: Sentence) -> tuple[Rendition, Rendition]:
        """Raises InputError, saying which side it was, if one cannot give the sentence."""
        renditions: list[Rendition] = []
        for side, version in (("OLD", self.old), ("NEW", self.new)):
            try:
                renditions.append(version.speak(sentence, *renditions))
            except RulsysError as error:
                raise InputError(f"{side} ({version.name}): {error}") from None
        return renditions[0], renditions[1]

    def compare(self, sentence: Sentence, old: Rendition, new: Rendition) -> SentenceDiff:
        changes = [] if _is_same(old, new) else list(self._changes(Alignment(old, new)))
        return SentenceDiff(sentence.id, new.text, old.ipa, new.ipa, changes)

    def _changes(self, alignment: Alignment) -> Iterator[Change]:
        same_segments = alignment.old.segments is alignment.new.segments
        differences = [] if same_segments else list(segment_differences(alignment, self._tolerances))
        # With the old lengths imposed, whatever still differs on the tracks does not come from timing.
        lengths = alignment.old_lengths() if alignment.new.live and not same_segments else {}
        retimed = self._retimed(alignment, lengths) if lengths else alignment
        differences += pitch_differences(retimed, self._tolerances)
        differences += spectrum_differences(retimed, self._tolerances)
        if not differences:
            return
        causes = self._causes(alignment, differences, Edits(lengths if retimed is not alignment else {}))
        merged: dict[tuple[int, int, tuple[Cause, ...]], list[Detail]] = defaultdict(list)
        for difference, its_causes in _at_their_source(differences, causes):
            detail = Detail(difference.what, difference.old, difference.new)
            merged[difference.group, LEVELS.index(difference.level), its_causes].append(detail)
        for (number, level, its_causes), details in sorted(merged.items(), key=lambda item: item[0][:2]):
            group = alignment.groups[number]
            words = alignment.new.words[group.new_words.start : group.new_words.stop]
            words = words or alignment.old.words[group.old_words.start : group.old_words.stop]
            yield Change(
                LEVELS[level], group.new_words.start, " ".join(word.text for word in words), details, its_causes
            )

    def _retimed(self, alignment: Alignment, lengths: dict[int, float]) -> Alignment:
        assert self.new.rules
        try:
            return Alignment(alignment.old, rendition_of(self.new.rules.run(alignment.new.text, edits=Edits(lengths))))
        except RulsysError:
            return alignment

    def _causes(self, alignment: Alignment, differences: list[Difference], lengths: Edits) -> list[tuple[Cause, ...]]:
        old_rules, new_rules = (
            version.rules if rendition.live else None
            for version, rendition in ((self.old, alignment.old), (self.new, alignment.new))
        )
        edits = self._edits if old_rules and new_rules else None
        if edits and len(edits.causes) == 1:
            return [tuple(edits.causes)] * len(differences)
        text, tracks = alignment.new.text, any(difference.tracks for difference in differences)
        old = old_rules.run(text, tracks=tracks, record=True).derivation if old_rules else None
        new = new_rules.run(text, tracks=tracks, record=True, edits=lengths).derivation if new_rules else None
        blame = Blame(edits, old, new) if edits and edits.causes and old and new else None
        found = []
        for difference in differences:
            causes = [edits.causes[number] for number in sorted(blame.causes(difference))] if edits and blame else []
            units = difference.new_units if new else difference.old_units
            word = [pair[bool(new)].unit for pair in alignment.groups[difference.group].pairs]
            found.append(tuple(causes or involved_rules(difference, new or old, units, word)))
        return found


def _is_same(old: Rendition, new: Rendition) -> bool:
    if not (old.live and new.live) or old.ipa != new.ipa:
        return False
    if [point[:3] for point in old.points] != [point[:3] for point in new.points]:
        return False
    same_segments = old.segments is new.segments or [s[:4] for s in old.segments] == [s[:4] for s in new.segments]
    return same_segments and old.live.frames.tobytes() == new.live.frames.tobytes()


def _at_their_source(
    differences: list[Difference], causes: list[tuple[Cause, ...]]
) -> Iterator[tuple[Difference, tuple[Cause, ...]]]:
    """Leaves out what merely follows from a change at an earlier level, nearby and from the same edit."""
    earlier: dict[tuple[str, int], set[Cause]] = defaultdict(set)
    any_earlier = differences[0].level in _EXPLAINS
    for difference, its_causes in zip(differences, causes, strict=True):
        explained, is_near = set[Cause](), False
        for level, reach in _EXPLAINS.items() if any_earlier else ():
            if level == difference.level or difference.level in ("phones", "stress"):
                break
            # A new length can move a point, but a new pitch is a change of its own.
            if level == "duration" and difference.level == "f0" and not difference.only_moved:
                continue
            for group in range(difference.group - reach, difference.group + reach + 1):
                is_near = is_near or (level, group) in earlier
                explained |= earlier.get((level, group), set())
        earlier[difference.level, difference.group] |= set(its_causes)
        own = [cause for cause in its_causes if cause not in explained and cause.edit != "involved"]
        if own or not is_near:
            yield difference, tuple(own) if is_near else its_causes
