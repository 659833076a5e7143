"""How often each line of a grammar is used, and which never are."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from rulsys.compare.causes import line_at
from rulsys.concept.generator import recorded
from rulsys.concept.grammar import Grammar, place_of
from rulsys.concept.nodes import Record, Use
from rulsys.concept.structures import only_block
from rulsys.language.errors import Location, RuleError

Line = tuple[str, int]


def line_of(location: Location) -> Line:
    return location.path, location.line


def working_lines(grammar: Grammar) -> dict[Line, Location]:
    """Those whose use the generator records, the lexicon aside."""
    places = [case.result.location for cases in grammar.rules.values() for case in cases]
    places += [addition.lemma.location for addition in grammar.additions] + [order.location for order in grammar.orders]
    found = {line_of(place): place for place in places + [place_of(slot) for slot in grammar.slots()]}
    return dict(sorted(found.items()))


class GrammarCoverage:
    def __init__(self, grammar: Grammar) -> None:
        self._lines = working_lines(grammar)
        self._entries = {entry.location for entries in grammar.lexicon.values() for entry in entries}
        self._used_entries: set[Location] = set()
        self.counts: Counter[Line] = Counter()
        record: Record = {}
        for test in grammar.tests:
            with suppress(RuleError):
                list(recorded(grammar, only_block(grammar, test.structure), None, record))
        self.tested = {line_of(use.location) for use in record.values()}

    def add(self, uses: Iterable[Use]) -> None:
        for use in uses:
            self.counts[line_of(use.location)] += 1
            self._used_entries.update([use.location] * (use.kind == "entry"))

    @property
    def never_used(self) -> list[Location]:
        return [place for line, place in self._lines.items() if not self.counts[line] and line not in self.tested]

    def as_json(self) -> dict[str, Any]:
        rows = [
            {"line": str(place), "text": line_at(place), "count": self.counts[line], "tested": line in self.tested}
            for line, place in self._lines.items()
        ]
        words = {"used": len(self._used_entries), "all": len(self._entries)}
        return {"lines": rows, "never_used": [str(place) for place in self.never_used], "words": words}

    def lines(self) -> Iterator[str]:
        yield "grammar"
        for line, place in self._lines.items():
            note = "" if self.counts[line] else "only in tests: " if line in self.tested else "never: "
            yield f"  {self.counts[line]:>8,}  {place!s:<32} {note}{line_at(place)}"
        used, never = sum(bool(self.counts[line]) for line in self._lines), len(self.never_used)
        shares = (
            f"{used:,} serve these structures, {len(self._lines) - used - never:,} only tests, and {never:,} nothing"
        )
        words = f"{len(self._used_entries):,} of its {len(self._entries):,} words are used"
        yield f"\nOf the grammar's {len(self._lines):,} lines, {shares}; {words}.\n"
