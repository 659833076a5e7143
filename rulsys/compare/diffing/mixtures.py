"""Two versions of the rules with the edits between them, and the rules with any one edit made or undone."""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property

from rulsys.api import RuleSet
from rulsys.compare.diffing.edited_declarations import EditedDeclarations
from rulsys.compare.diffing.edited_lexicons import EditedLexicons
from rulsys.compare.diffing.edited_passes import EditedPasses
from rulsys.compare.diffing.edits import EditList
from rulsys.compare.diffing.reach import Reach
from rulsys.compare.diffing.rendition import Rendition
from rulsys.compare.diffing.slots import NEW, OLD, SideOf
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compiler import cache
from rulsys.compiler.linker import Linker
from rulsys.language import syntax
from rulsys.language.errors import Problems, RulsysError

_MOST_KEPT = 100


class Mixtures:
    def __init__(self, old: Speaker, new: Speaker) -> None:
        self.speakers = (old, new)
        self.edits = EditList()
        self._declarations = EditedDeclarations(old.plan, new.plan, self.edits)
        self._passes = EditedPasses(old.plan.steps, new.plan.steps, self.edits)
        alphabets = (old.rules.program.alphabet, new.rules.program.alphabet)
        self._lexicons = EditedLexicons((old.plan, new.plan), alphabets, self.edits)
        self._edits_to_rules = len(self.edits)
        self._wording = old.wording.edited(new.wording, self.edits) if old.wording and new.wording else None
        self.edited_outputs = self._passes.edited_outputs
        self._kept: dict[tuple[int, int], Speaker | None] = {}

    @cached_property
    def _reaches(self) -> list[Reach]:
        programs = [speaker.rules.program for speaker in self.speakers]
        return [Reach(programs[s], programs[1 - s], (edit.touched[s] for edit in self.edits)) for s in (OLD, NEW)]

    @cached_property
    def _boundless(self) -> set[int]:
        return {number for number, edit in enumerate(self.edits) if not any(edit.touched)}

    def suspects(self, old: Rendition, new: Rendition) -> list[int]:
        """The edits that either run came upon."""
        return sorted(self.met(OLD, [old]) | self.met(NEW, [new]))

    def met(self, side: int, renditions: list[Rendition]) -> set[int]:
        return self._boundless.union(*map(self._reaches[side].edits_met, renditions))

    def may_touch(self, edit: int, new: Rendition, units: Collection[int]) -> bool:
        """False only for an edit to nothing but table rows, none of which is for these units of the new version."""
        touched = self.edits[edit].touched
        if not any(touched) or not all(isinstance(part, syntax.Table) for parts in touched for part in parts):
            return True
        assert new.live
        symbols = new.live._program.symbols
        names = {symbols[unit.symbol].name for unit in new.live._string.units if unit.number in units}
        return any(reach.has_symbol(edit, name) for reach in self._reaches for name in names)

    def with_edit(self, base: int, edit: int) -> Speaker | None:
        """The old rules with the edit made, or the new ones with it undone. None if that does not compile."""
        key = (base, edit)
        self._kept[key] = self._kept.pop(key) if key in self._kept else self._trial(base, edit)
        if len(self._kept) > _MOST_KEPT:
            del self._kept[next(iter(self._kept))]
        return self._kept[key]

    def _trial(self, base: int, edit: int) -> Speaker | None:
        symbols = {number for number, side in self.edits.symbols.items() if side != base}
        for taken in dict.fromkeys((frozenset({edit}), frozenset({edit, *symbols}))):
            try:
                return self.mixed(base, taken)
            except RulsysError:
                continue
        return None

    def mixed(self, base: int, taken: frozenset[int]) -> Speaker:
        """One version, but with these edits as the other has them. Raises RulsysError if that does not compile."""

        def side_of(edit: int | None) -> int:
            return 1 - base if edit in taken else base

        speaker = self.speakers[base]
        if any(edit < self._edits_to_rules for edit in taken):
            speaker = speaker._replace(rules=self._linked(side_of))
        if self._wording and any(edit >= self._edits_to_rules for edit in taken):
            speaker = speaker._replace(wording=self._wording.mixed(side_of))
        return speaker

    def _linked(self, side_of: SideOf) -> RuleSet:
        problems = Problems()
        plan = replace(
            self.speakers[side_of(None)].plan,
            problems=problems,
            warnings=Problems(),
            settings=self._declarations.mixed_settings(side_of),
            declarations=self._declarations.mixed(side_of),
            steps=self._passes.mixed(side_of, problems),
            lexicons=self._lexicons.mixed(side_of),
        )
        with cache.no_collection():
            return RuleSet(Linker(plan, reuse=True).link(is_trial=True))
