"""Finds what differs in the outcomes that optional rules allow, and which edits make it differ."""

from contextlib import suppress

from rulsys.compare.causes import Cause
from rulsys.compare.diffing.blame import MOST_SUSPECTS
from rulsys.compare.diffing.changes import Change, Detail
from rulsys.compare.diffing.contrast import Contrast
from rulsys.compare.diffing.mixtures import Mixtures
from rulsys.compare.diffing.rendition import Rendition, rendition_of
from rulsys.compare.diffing.slots import NEW, OLD
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compiler.plan import Plan
from rulsys.engine.parts import Notice
from rulsys.engine.variants import variants
from rulsys.language import syntax
from rulsys.language.errors import InputError, RulsysError

# Each way is one more run of the sentence, by each version and in each trial.
_MOST_PLACES = 6
_MOST_WAYS = 2**_MOST_PLACES
_TOO_MANY = f"optional rules fit in more than {_MOST_PLACES} places, or {_MOST_WAYS} ways; compare on shorter lines"


def has_optional_rules(plan: Plan) -> bool:
    headers = (step.header for step in plan.steps if not step.removed)
    return any(isinstance(header, syntax.Pass) and header.chance and not header.output for header in headers)


class VariantContrast:
    """For one sentence. `gaps` has what was not compared, and why."""

    def __init__(self, mixtures: Mixtures, source: str, contrast: Contrast) -> None:
        self._mixtures, self._source = mixtures, source
        self._words = [word.text for word in contrast.new.words]
        self._is_silent = contrast.old.symbols is not None and contrast.new.symbols is not None
        self._trials: dict[tuple[int, int], list[list[str]] | None] = {}
        self.changes: list[Change] = []
        self.gaps: list[tuple[str, str]] = []
        places = max(_choices(speaker, source) for speaker in mixtures.speakers)
        if places > _MOST_PLACES:
            self.gaps.append(("the variants", _TOO_MANY))
        elif places:
            try:
                self._compare(*(_ways(speaker, source) for speaker in mixtures.speakers))
            except RulsysError as error:
                self.gaps.append(("the variants", str(error).partition("\n")[0]))

    def _compare(self, old: list[Rendition], new: list[Rendition]) -> None:
        if not self._is_silent or any(way.segments for way in old + new):
            self.gaps.append(("the lengths and tracks of the variants", "only one outcome of optional rules is voiced"))
        sides = [self._outcomes(ways) for ways in (old, new)]
        if set(_forms(sides[OLD], None)) == set(_forms(sides[NEW], None)):
            return
        suspects = sorted(self._mixtures.met(OLD, old) | self._mixtures.met(NEW, new))
        differing: list[int | None] = [None]
        if all(len(outcome) == len(self._words) for side in sides for outcome in side):
            words = range(len(self._words))
            differing = [w for w in words if set(_forms(sides[OLD], w)) != set(_forms(sides[NEW], w))] or differing
        for word in differing:
            was, now = (_forms(side, word) for side in sides)
            if len(was) == len(now) == 1:  # That is a plain change of phones.
                continue
            text = " ".join(self._words) if word is None else self._words[word]
            details = [Detail("", *(" / ".join(form or "∅" for form in forms) for forms in (was, now)))]
            causes = self._causes(suspects, word, set(was), set(now))
            self.changes.append(Change("variants", word or 0, text, details, causes))
        if self.changes and len(suspects) > MOST_SUSPECTS:
            self.gaps.append(("which edit changed the variants", f"more than {MOST_SUSPECTS} edits bear on each"))

    def _outcomes(self, ways: list[Rendition]) -> list[list[str]]:
        return [(way.symbols or "").split(" ") if self._is_silent else [word.ipa for word in way.words] for way in ways]

    def _causes(self, suspects: list[int], word: int | None, was: set[str], now: set[str]) -> tuple[Cause, ...]:
        found = suspects if len(suspects) <= MOST_SUSPECTS else []
        if len(found) > 1:
            made = {edit: self._tried(OLD, edit, word) or was for edit in suspects}
            is_explained = now in made.values()
            found = [
                edit
                for edit in suspects
                if made[edit] != was or not (is_explained or (self._tried(NEW, edit, word) or now) == now)
            ]
        return tuple(self._mixtures.edits[edit].cause for edit in found)

    def _tried(self, base: int, edit: int, word: int | None) -> set[str]:
        """The forms with this edit alone made or undone; none if that cannot be tried."""
        if (base, edit) not in self._trials:
            speaker = self._mixtures.with_edit(base, edit)
            try:
                self._trials[base, edit] = self._outcomes(_ways(speaker, self._source)) if speaker else None
            except RulsysError:
                self._trials[base, edit] = None
        outcomes = self._trials[base, edit] or []
        return set(_forms([each for each in outcomes if word is None or len(each) == len(self._words)], word))


def _forms(outcomes: list[list[str]], word: int | None) -> list[str]:
    """Of one word, or of the whole sentence."""
    return list(dict.fromkeys(" ".join(outcome) if word is None else outcome[word] for outcome in outcomes))


def _choices(speaker: Speaker, source: str) -> int:
    """In how many places optional rules fit when all of them apply, those on the tracks too."""
    with speaker.rules.runner.choosing([]) as machine:
        with suppress(RulsysError):
            speaker.speak(source)
        return machine.choices_asked()


def _ways(speaker: Speaker, source: str) -> list[Rendition]:
    """The sentence without its tracks, for each way in which the rules may apply. Raises InputError for too many."""
    worded = speaker.worded(source)
    found: list[Rendition] = []

    def run() -> tuple[str, list[Notice]]:
        if len(found) == _MOST_WAYS:
            raise InputError(_TOO_MANY)
        found.append(rendition_of(speaker.rules.run(worded.marked, tracks=False), speaker.rules))
        found[-1].lines = worded.lines
        return "", []

    variants(speaker.rules.runner, run)
    return found
