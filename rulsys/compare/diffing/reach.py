"""Which edits can bear on an utterance at all: those that touch a rule, an entry or a symbol that its run met."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from rulsys.compare.diffing.edited_declarations import symbol_name
from rulsys.compare.diffing.edited_lexicons import Headword
from rulsys.compare.diffing.rendition import Rendition
from rulsys.compiler.dependence import Key, with_dependents
from rulsys.compiler.program import Program
from rulsys.compiler.variables import TIMING
from rulsys.language import syntax
from rulsys.language.errors import Location

_Line = tuple[str, int]


class _Met(NamedTuple):
    """Sets of numbers, each as the bits of an integer, and lines of a generator's grammar."""

    symbols: int = 0
    rules: int = 0
    entries: int = 0
    lines: frozenset[_Line] = frozenset()


# Every utterance has an edge.
_ANYTHING = _Met(symbols=~0)


class Reach:
    """Of all edits, in one version. `touched` has each edit's parts of it."""

    def __init__(self, program: Program, other: Program, touched: Iterable[list[object]]) -> None:
        self._program, self._other = program, other
        self._details = program.details
        self._edits = [list(map(self._reach, parts)) for parts in touched]

    def edits_met(self, rendition: Rendition) -> set[int]:
        assert rendition.live
        symbols, rules, entries = (int.from_bytes(words, "little") for words in rendition.live._met)
        return {
            number
            for number, parts in enumerate(self._edits)
            for part in parts
            if part.rules & rules or part.symbols & symbols or part.entries & entries or part.lines & rendition.lines
        }

    def has_symbol(self, edit: int, name: str) -> bool:
        """A symbol that is not declared here may be any."""
        return any(part.symbols & self._by_name.get(name, ~0) for part in self._edits[edit])

    def _reach(self, part: object) -> _Met:
        match part:
            case syntax.Rule():
                return _Met(rules=self._rules_at[_line(part.at)])
            case syntax.Pass():
                passes = (step for step in self._details.passes if _line(step.location) == _line(part.at))
                return _Met(rules=_bits(number for step in passes for number in step.rules))
            case syntax.Definition():
                return self._through((syntax.SPACES[part.keyword], part.name.text))
            case syntax.Table():
                return _Met(symbols=self._symbols_at[_line(part.rows[0].at)] | self._composed)
            case syntax.Symbols():
                return _Met(symbols=self._by_name.get(symbol_name(part), 0) | self._altered | self._composed)
            case Headword():
                return _Met(entries=self._entries[part])
            case Location():
                return _Met(lines=frozenset({_line(part)}))
        return _ANYTHING

    def _through(self, key: Key) -> _Met:
        """All that rests on a name."""
        details = self._details
        names = with_dependents([key], details.uses)
        if any(space in ("statement", "track") or (space == "number" and name in TIMING) for space, name in names):
            return _ANYTHING
        rules = [number for number, rule in enumerate(details.rules) if not names.isdisjoint(rule.uses)]
        rules += [number for step in details.passes if not names.isdisjoint(step.uses) for number in step.rules]
        symbols = [
            s for (s, _), cell in details.cells.items() if ("number", cell.constant) in names or cell.uses & names
        ]
        return _Met(_bits(symbols) | self._composed, _bits(rules))

    @cached_property
    def _rules_at(self) -> dict[_Line, int]:
        found: dict[_Line, int] = defaultdict(int)
        for number, rule in enumerate(self._details.rules):
            found[_line(rule.location)] |= 1 << number
        return found

    @cached_property
    def _symbols_at(self) -> dict[_Line, int]:
        found: dict[_Line, int] = defaultdict(int)
        for (symbol, _), cell in self._details.cells.items():
            found[_line(cell.location)] |= 1 << symbol
        return found

    @cached_property
    def _entries(self) -> dict[Headword, int]:
        found: dict[Headword, int] = defaultdict(int)
        for number, entry in enumerate(self._details.entries):
            found[Headword.of(entry.lexicon, entry.key)] |= 1 << number
        return found

    @cached_property
    def _by_name(self) -> dict[str, int]:
        return {symbol.name: 1 << n for n, symbol in enumerate(self._program.symbols[: self._program.declared_count])}

    @cached_property
    def _composed(self) -> int:
        """The one symbol that stands for all phones with diacritics."""
        return self._by_name.get("◌", 0)

    @cached_property
    def _altered(self) -> int:
        """The symbols that have other features in the other version, as one that is `like` an edited one has."""
        ours, theirs = (
            {symbol.name: set(program.names_of(symbol.bits)) for symbol in program.symbols[: program.declared_count]}
            for program in (self._program, self._other)
        )
        return sum(self._by_name[name] for name in ours if theirs.get(name, ours[name]) != ours[name])


def _line(location: Location) -> _Line:
    return location.path, location.line


def _bits(numbers: Iterable[int]) -> int:
    return sum(1 << number for number in set(numbers))
