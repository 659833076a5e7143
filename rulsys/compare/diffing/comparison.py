"""Compares two versions of the rules on one sentence after another."""

from typing import NamedTuple

from rulsys.compare.diffing.blame import MOST_SUSPECTS, Blame
from rulsys.compare.diffing.changes import Change, blamed, changes, unblamed
from rulsys.compare.diffing.contrast import Contrast
from rulsys.compare.diffing.involved_rules import InvolvedRules
from rulsys.compare.diffing.mixtures import Mixtures
from rulsys.compare.diffing.rendition import Rendition
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compare.diffing.versions import Spoken, Version
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError, RulsysError

SIDES = ("OLD", "NEW")


class Gap(NamedTuple):
    """Something that could not be compared. It `is_error` if a version failed on the sentence."""

    what: str
    why: str
    is_error: bool = False


class SentenceDiff(NamedTuple):
    id: str
    text: str
    old_ipa: str
    new_ipa: str
    changes: list[Change]


class Compared(NamedTuple):
    result: SentenceDiff
    gaps: list[Gap]
    old: Rendition
    new: Rendition


class Comparison:
    def __init__(self, old: Version, new: Version, tolerances: Tolerances) -> None:
        self.old, self.new = old, new
        self._tolerances = tolerances
        self._mixtures: dict[tuple[str, str], Mixtures] = {}

    def compare(self, sentence: Sentence) -> Compared:
        """Raises InputError, saying which side it was, if one cannot give even the phones."""
        spoken: list[Spoken] = []
        for name, version in zip(SIDES, (self.old, self.new), strict=True):
            try:
                spoken.append(version.speak(sentence, spoken[0].rendition if spoken else None))
            except RulsysError as error:
                raise InputError(f"{name} ({version.name}): {error}") from None
        old, new = (side.rendition for side in spoken)
        gaps = []
        for name, side in zip(SIDES, spoken, strict=True):
            gaps += [Gap("the spectrum, and which edit did what", f"{name} {side.lack}")] * bool(side.lack)
            if side.rendition.fault:
                gaps.append(Gap("F0 and the spectrum", f"{name} cannot be voiced: {side.rendition.fault}", True))
        mixtures = self._mixtures_of(spoken[0].speaker, spoken[1].speaker)
        for output in mixtures.edited_outputs if mixtures else ():
            gaps.append(
                Gap(f"the output '{output}'", f"its passes differ; compare the two results of 'run -f {output}'")
            )
        found = (
            [] if old.is_same(new) else self._changes(sentence, Contrast(old, new, self._tolerances), mixtures, gaps)
        )
        ipa = (old.ipa, new.ipa) if found else ("", "")
        return Compared(SentenceDiff(sentence.id, new.written or new.text, *ipa, found), gaps, old, new)

    def _mixtures_of(self, old: Speaker | None, new: Speaker | None) -> Mixtures | None:
        """The utterances of a saved run may come from several versions."""
        if not (old and new):
            return None
        key = (old.rules.program.identity, new.rules.program.identity)
        if key not in self._mixtures:
            self._mixtures[key] = Mixtures(old, new)
        return self._mixtures[key]

    def _changes(
        self, sentence: Sentence, contrast: Contrast, mixtures: Mixtures | None, gaps: list[Gap]
    ) -> list[Change]:
        blame = Blame(mixtures, sentence.text, contrast, self._tolerances) if mixtures else None
        if mixtures and blame and len(blame.suspects) <= MOST_SUSPECTS:
            return changes(contrast, blamed(contrast, blame, mixtures.edits))
        found = changes(contrast, unblamed(contrast, InvolvedRules(contrast)))
        if blame and found:
            gaps.append(
                Gap("which edit did what", f"more than {MOST_SUSPECTS} edits bear on each; compare in smaller steps")
            )
        return found
