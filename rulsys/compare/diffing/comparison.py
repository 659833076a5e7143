"""Compares two versions of the rules on sentences."""

from collections.abc import Sequence
from typing import NamedTuple

from rulsys.compare.diffing.blame import MOST_SUSPECTS, Blame
from rulsys.compare.diffing.changes import Change, blamed, changes, unblamed
from rulsys.compare.diffing.contrast import Contrast
from rulsys.compare.diffing.involved_rules import InvolvedRules
from rulsys.compare.diffing.mixtures import Mixtures
from rulsys.compare.diffing.rendition import Rendition
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.slots import NEW, OLD
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compare.diffing.variant_differences import VariantContrast, has_optional_rules
from rulsys.compare.diffing.versions import Spoken, Version
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import RulsysError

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


class _Case(NamedTuple):
    sentence: Sentence
    gaps: list[Gap]
    contrast: Contrast
    blame: Blame | None
    of_variants: list[Change]


class Comparison:
    def __init__(self, old: Version, new: Version, tolerances: Tolerances) -> None:
        self.old, self.new = old, new
        self._tolerances = tolerances
        self._mixtures: dict[tuple[str, str], Mixtures] = {}
        self._optional: dict[str, bool] = {}

    def compare(self, sentences: Sequence[Sentence]) -> list[Compared | str]:
        """For a sentence of which a side cannot give even the phones, the reason.

        Each version takes all the sentences before the next does, so that its tables stay in the processor's cache.
        """
        olds = [self._speak(OLD, sentence, None) for sentence in sentences]
        news = [
            old if isinstance(old, str) else self._speak(NEW, sentence, old.rendition)
            for sentence, old in zip(sentences, olds, strict=True)
        ]
        cases = [
            new if isinstance(new, str) else old if isinstance(old, str) else self._case(sentence, old, new)
            for sentence, old, new in zip(sentences, olds, news, strict=True)
        ]
        for case in cases:
            if isinstance(case, _Case):
                case.contrast.retime()
        blames = [case.blame for case in cases if isinstance(case, _Case) and case.blame]
        for edit in sorted({edit for blame in blames for edit in blame.suspects}):
            for blame in blames:
                blame.prepare(edit)
        return [case if isinstance(case, str) else _concluded(case) for case in cases]

    def _speak(self, side: int, sentence: Sentence, like: Rendition | None) -> Spoken | str:
        version = (self.old, self.new)[side]
        try:
            return sentence.problem or version.speak(sentence, like)
        except RulsysError as error:
            return f"{SIDES[side]} ({version.name}): {error}"

    def _case(self, sentence: Sentence, old: Spoken, new: Spoken) -> _Case:
        gaps = []
        for name, side in zip(SIDES, (old, new), strict=True):
            if side.lack:
                gaps.append(Gap("the spectrum, and which edit did what", f"{name} {side.lack}"))
            if side.rendition.fault:
                gaps.append(Gap("F0 and the spectrum", f"{name} cannot be voiced: {side.rendition.fault}", True))
        mixtures = self._mixtures_of(old.speaker, new.speaker)
        for output in mixtures.edited_outputs if mixtures else ():
            gaps.append(Gap(f"the output '{output}'", f"its passes differ; compare what 'run -f {output}' gives"))
        contrast = Contrast(old.rendition, new.rendition, self._tolerances)
        of_variants = []
        if any(self._is_optional(side.speaker) for side in (old, new)):
            if not mixtures:
                gaps.append(Gap("the variants", "a saved run without its rules has only one"))
            elif mixtures.edits:
                variants = VariantContrast(mixtures, sentence.text, contrast)
                of_variants = variants.changes
                gaps += [Gap(what, why) for what, why in variants.gaps]
        blame = (
            Blame(mixtures, sentence.text, contrast, self._tolerances) if mixtures and not contrast.is_none else None
        )
        return _Case(sentence, gaps, contrast, blame, of_variants)

    def _is_optional(self, speaker: Speaker | None) -> bool:
        if not speaker:
            return False
        if (identity := speaker.rules.program.identity) not in self._optional:
            self._optional[identity] = has_optional_rules(speaker.plan)
        return self._optional[identity]

    def _mixtures_of(self, old: Speaker | None, new: Speaker | None) -> Mixtures | None:
        """The utterances of a saved run may come from several versions."""
        if not (old and new):
            return None
        key = (old.rules.program.identity, new.rules.program.identity)
        if key not in self._mixtures:
            self._mixtures[key] = Mixtures(old, new)
        return self._mixtures[key]


def _concluded(case: _Case) -> Compared:
    sentence, gaps, contrast, blame, of_variants = case
    if blame and len(blame.suspects) <= MOST_SUSPECTS:
        found = changes(contrast, blamed(contrast, blame))
    else:
        found = changes(contrast, unblamed(contrast, InvolvedRules(contrast)))
        too_many = f"more than {MOST_SUSPECTS} edits bear on each; compare in smaller steps"
        gaps = gaps + [Gap("which edit did what", too_many)] * bool(blame and found)
    found = sorted(found + of_variants, key=lambda change: change.word)
    old, new = contrast.old, contrast.new
    ipa = (old.ipa, new.ipa) if found else ("", "")
    return Compared(SentenceDiff(sentence.id, new.written or new.text, *ipa, found), gaps, old, new)
