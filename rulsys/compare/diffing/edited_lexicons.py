"""The edits to lexicon entries, and the lexicons of any mixture of two versions."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from rulsys.compare.diffing.edits import EditList, Written
from rulsys.compare.diffing.slots import NEW, OLD, SideOf
from rulsys.compiler.lexicon_parts import Part
from rulsys.compiler.plan import Plan
from rulsys.compiler.spelling import Alphabet
from rulsys.language.errors import Location, Problems, SourceFile
from rulsys.language.syntax import LexiconEntry


class Headword(NamedTuple):
    """All the entries that may compete for a stretch of text: those whose keys differ only in case."""

    lexicon: str
    key: str

    @classmethod
    def of(cls, lexicon: str, key: str) -> "Headword":
        return cls(lexicon, key.strip('"').lower())


class _Listed(NamedTuple):
    """An entry, with just one of its keys."""

    file: SourceFile
    entry: LexiconEntry

    @property
    def meaning(self) -> object:
        entry = self.entry
        return entry.keys[0].strip('"'), entry.value, entry.features.split(), entry.cost

    @property
    def written(self) -> Written:
        at = Location(self.file, self.entry.line, self.entry.column)
        return Written("lexicon entry", self.entry.keys[0].strip('"'), at)


class EditedLexicons:
    def __init__(self, plans: tuple[Plan, Plan], alphabets: tuple[Alphabet, Alphabet], edits: EditList) -> None:
        self._parts = [plan.lexicons for plan in plans]
        self._alphabets = alphabets
        self._edited: dict[Headword, tuple[int, list[list[_Listed]]]] = {}
        for name in (name for name in self._parts[OLD] if name in self._parts[NEW]):
            old, new = (
                [part.file.text if part.written is None else part.written for part in side[name]]
                for side in self._parts
            )
            if old != new:
                self._compare(name, edits)

    def _compare(self, name: str, edits: EditList) -> None:
        by_word: dict[Headword, list[list[_Listed]]] = defaultdict(lambda: [[], []])
        for side in (OLD, NEW):
            for listed in (listed for part in self._parts[side][name] for listed in self._listed(side, part)):
                by_word[Headword.of(name, listed.entry.keys[0])][side].append(listed)
        for word, (old, new) in by_word.items():
            was, now = ([listed.meaning for listed in side] for side in (old, new))
            if was != now:
                lost = next((listed.written for listed in old if listed.meaning not in now), None)
                gained = next((listed.written for listed in new if listed.meaning not in was), None)
                sides = (lost, gained) if lost or gained else (old[0].written, new[0].written)
                self._edited[word] = edits.add(*sides, [(word, word)], "" if lost or gained else "moved"), [old, new]

    def _listed(self, side: int, part: Part) -> Iterator[_Listed]:
        for entry in part.entries(self._alphabets[side], Problems(), Problems()):
            yield from (_Listed(part.file, entry._replace(keys=(key,))) for key in entry.keys)

    def mixed(self, side_of: SideOf) -> dict[str, list[Part]]:
        base = side_of(None)
        found = self._parts[1 - base] | self._parts[base]
        for word, (number, sides) in self._edited.items():
            if side_of(number) != base:
                theirs = [Part(listed.file, [listed.entry]) for listed in sides[1 - base]]
                files = {listed.file.path for listed in sides[base]}
                ours = [self._without(word, base, p) if p.file.path in files else p for p in found[word.lexicon]]
                found[word.lexicon] = theirs + ours
        return found

    def _without(self, word: Headword, side: int, part: Part) -> Part:
        entries = (listed.entry for listed in self._listed(side, part))
        return Part(part.file, [entry for entry in entries if Headword.of(word.lexicon, entry.keys[0]) != word])
