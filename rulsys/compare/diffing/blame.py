"""Charges an edit with a difference only if making it alone, or undoing it alone, alters that difference."""

from collections.abc import Collection, Iterable, Iterator
from functools import cached_property

from rulsys.compare.diffing.contrast import Contrast
from rulsys.compare.diffing.mixtures import Mixtures
from rulsys.compare.diffing.rendition import PitchPoint, Rendition
from rulsys.compare.diffing.segment_differences import Difference, Tolerances
from rulsys.compare.diffing.slots import NEW, OLD
from rulsys.compare.diffing.trials import Finding, Subject, Trial
from rulsys.language.errors import RulsysError

# Each needs two more versions of the rules, and two more runs of the sentence.
MOST_SUSPECTS = 24
# Edits that are each too small to count may add up to one that does.
_ANY_CHANGE = Tolerances(0.01, 0.01, 0.01)


class Blame:
    """For one sentence. Raises nothing: an edit that cannot be tried is charged with nothing."""

    def __init__(self, mixtures: Mixtures, source: str, contrast: Contrast, tolerances: Tolerances) -> None:
        self._mixtures = mixtures
        self._source = source
        self._contrast = contrast
        self._tolerances = tolerances
        self._renditions: dict[tuple[int, int], Rendition | None] = {}
        self._trials: dict[tuple[int, int, Tolerances], Trial | None] = {}
        self.edits = mixtures.edits
        count = len(self.edits)
        self.suspects = mixtures.suspects(contrast.old, contrast.new) if count > 1 else [*range(count)]
        # If the two runs came upon just one edit, they can have parted only there.
        self._is_plain = len(self.suspects) == 1
        self._all = range(count) if count <= MOST_SUSPECTS else self.suspects

    def prepare(self, edit: int) -> None:
        """Makes now the trial that is sure to be wanted."""
        if edit in self.suspects and 1 < len(self.suspects) <= MOST_SUSPECTS:
            self._rendition(OLD, edit)

    def _worth_trying(self, difference: Difference, known: Collection[int]) -> list[int]:
        """Beside a change by `known` edits, the tracks are searched only for edits that leave the segments alone."""
        edits = [edit for edit in self.suspects if edit not in known]
        if self._is_plain or not (known and difference.is_on_tracks):
            return edits
        return [edit for edit in edits if edit in self._track_edits[difference.level]]

    @cached_property
    def _track_edits(self) -> dict[str, set[int]]:
        """By level, the suspects that change it and keep the segments."""
        trials = [(edit, self._trial(OLD, edit, self._tolerances)) for edit in self.suspects]
        return {
            level: {edit for edit, trial in trials if trial and trial.keeps_segments and trial.changes(level)}
            for level in ("f0", "spectrum")
        }

    def may_add_to(self, difference: Difference, known: Collection[int]) -> bool:
        return bool(self._worth_trying(difference, known))

    def explaining(self, difference: Difference, known: Collection[int]) -> set[int] | None:
        """The edits that alter it when made alone, if one of them makes all of it. `known` edits are not tried."""
        edits = self._worth_trying(difference, known)
        if self._is_plain:
            return set(edits)
        subject = self._subject(OLD, difference)
        found, is_explained = set(), False
        trials = [(edit, self._trial(OLD, edit, self._tolerances)) for edit in edits]
        # Tracks cost less to compare where the segments are the same, so those trials come first.
        for keeps_segments in (True, False):
            for edit, trial in trials:
                if trial and trial.keeps_segments == keeps_segments and (finding := trial.finding(difference, subject)):
                    found.add(edit)
                    is_explained |= finding == Finding.EXPLAINS
            if is_explained:
                return found
        return None

    def altering(self, difference: Difference, known: Collection[int]) -> set[int]:
        """Where no edit explains it alone. Edits `known` to be at work nearby are named only beside another."""
        edits = self._worth_trying(difference, known)
        found = self._charged(OLD, edits, difference, self._tolerances)
        if not known or difference.is_gain:
            found |= self._charged(NEW, [edit for edit in edits if edit not in found], difference, self._tolerances)
        if known:
            return found and found | self._sharing(difference, known)
        # One edit may move the stress or a sign, and so look like a change of phones only beside another.
        twin = {"phones": "stress", "stress": "phones"}.get(difference.level)
        for tried in (difference, *[difference._replace(level=twin or "")] * bool(twin)):
            for base in (OLD, NEW):
                found = found or self._charged(base, self._all, tried, _ANY_CHANGE)
        return found

    def _sharing(self, difference: Difference, known: Collection[int]) -> set[int]:
        edits = [edit for edit in self.suspects if edit in known]
        found = self._charged(OLD, edits, difference, self._tolerances)
        return found or self._charged(NEW, edits, difference, self._tolerances)

    def on_new_phones(self, spelling: Collection[int]) -> Iterator[tuple[Difference, int]]:
        """What each edit does to the phones that the `spelling` edits brought: from its undoing to the new version."""
        groups = self._contrast.alignment.groups
        gained = {new.unit: n for n, group in enumerate(groups) for new in group.gained if new.ipa != "_"}
        for edit in self.suspects if gained and not self._is_plain else ():
            if (
                edit in spelling
                or not self._may_shape(edit, gained)
                or not (trial := self._trial(NEW, edit, self._tolerances))
            ):
                continue
            respelled = trial.respelled()
            for own in trial.contrast.of_segments + trial.contrast.of_spectrum:
                if own.level in ("duration", "spectrum") and own.old_units and own.old_units[0] in gained:
                    words = groups[group := gained[own.old_units[0]]].new_words
                    if respelled.isdisjoint(range(words.start - 1, words.stop + 1)):
                        measures = tuple(each._replace(old=each.new, new=each.old) for each in own.measures)
                        what = f"the new {own.what}"
                        # No unit of the old version has a negative number.
                        units = (~own.old_units[0],)
                        yield Difference(own.level, group, what, own.new, own.old, units, measures=measures), edit

    def _may_shape(self, edit: int, units: Collection[int]) -> bool:
        """It is taken not to, if made alone it changes only the melody."""
        if not self._mixtures.may_touch(edit, self._contrast.new, units):
            return False
        trial = self._trial(OLD, edit, self._tolerances)
        return not (trial and trial.keeps_segments and trial.changes("f0") and not trial.changes("spectrum"))

    def untried(self) -> list[int]:
        """The suspects that could be neither made nor undone alone."""
        return [edit for edit in self.suspects if not (self._rendition(OLD, edit) or self._rendition(NEW, edit))]

    def _charged(self, base: int, edits: Iterable[int], difference: Difference, tolerances: Tolerances) -> set[int]:
        subject = self._subject(base, difference)
        trials = ((edit, self._trial(base, edit, tolerances)) for edit in edits)
        return {edit for edit, trial in trials if trial and trial.finding(difference, subject)}

    def _subject(self, base: int, difference: Difference) -> Subject:
        groups = self._contrast.alignment.groups
        point = difference.points[base] if difference.points else None
        if base == NEW:
            points = self._before_retiming(point) if point else []
            return Subject(groups[difference.group].new_words, difference.new_units, points)
        words = groups[difference.group if difference.old_group is None else difference.old_group].old_words
        return Subject(words, difference.old_units, [point] if point else [])

    def _before_retiming(self, point: PitchPoint) -> list[PitchPoint]:
        """The new version's own point for one found with the old lengths; if in doubt, all that are like it."""
        alignment = self._contrast.retime()
        assert alignment
        own, retimed = (
            [other for other in side.points if (other.label, other.rule) == (point.label, point.rule)]
            for side in (self._contrast.new, alignment.new)
        )
        return [own[retimed.index(point)]] if len(own) == len(retimed) else own

    def _start(self, base: int) -> Rendition:
        return self._contrast.new if base == NEW else self._contrast.old

    def _trial(self, base: int, edit: int, tolerances: Tolerances) -> Trial | None:
        key = (base, edit, tolerances)
        if key not in self._trials:
            rendition = self._rendition(base, edit)
            self._trials[key] = Trial(Contrast(self._start(base), rendition, tolerances)) if rendition else None
        return self._trials[key]

    def _rendition(self, base: int, edit: int) -> Rendition | None:
        if (base, edit) not in self._renditions:
            speaker = self._mixtures.with_edit(base, edit)
            try:
                self._renditions[base, edit] = speaker and speaker.speak(self._source, self._start(base), is_trial=True)
            except RulsysError:
                self._renditions[base, edit] = None
        return self._renditions[base, edit]
