"""Lowers lexicon entries to keys and values of symbol codes."""

import re
from collections.abc import Sequence
from pathlib import Path

from rulsys.compiler.features import Features
from rulsys.compiler.inventory import Inventory
from rulsys.compiler.names import Names
from rulsys.compiler.program import EntryInfo
from rulsys.compiler.sources import Sources
from rulsys.compiler.spelling import BOUNDARY
from rulsys.compiler.tables import NONE, Tables
from rulsys.compiler.user_lexicon import read_user_lexicon
from rulsys.language import syntax
from rulsys.language.errors import InputError, Location, RuleError, SourceFile, error_at
from rulsys.language.hints import undeclared

_Part = tuple[SourceFile, list[syntax.LexiconEntry]]


class Lexicons:
    def __init__(
        self, names: Names, features: Features, inventory: Inventory, tables: Tables, sources: Sources
    ) -> None:
        self._names = names
        self._features = features
        self._inventory = inventory
        self._tables = tables
        self._sources = sources
        self._parts: dict[str, list[_Part]] = {}
        self._from_option: list[str] = []
        self._masks: dict[str, tuple[int, int]] = {}
        self._runs: list[tuple[int, int]] = []
        self._written: set[int] = set()
        self.numbers: dict[str, int] = {}
        self.entries: list[EntryInfo] = []
        self.key_ends: list[tuple[frozenset[int], frozenset[int]]] = []
        # Every feature bit that some entry gives.
        self.given_bits = 0
        self.matched_backward: set[int] = set()

    def declare(self, lexicon: syntax.Lexicon) -> None:
        name = lexicon.name.text
        if not lexicon.layer:
            self._names.declare("element", "lexicon", name, lexicon.name.at)
            self.numbers[name] = len(self.numbers)
            self._parts[name] = []
        elif name not in self._parts:
            raise error_at(lexicon.name.at, undeclared("lexicon", name, self._parts))
        self._from_option += [name] * lexicon.from_option
        if lexicon.path:
            self._parts[name].insert(0, self._sources.lexicon(lexicon.path))
        self._parts[name].insert(0, (lexicon.at.file, lexicon.entries))

    def lower(self, user_files: Sequence[Path], encodings: tuple[str, ...], headings: list[str]) -> None:
        if user_files and not self._from_option and not self._names.problems:
            raise InputError(
                "--lexicon: this rule set takes none; it needs a line such as 'lexicon User from --lexicon'"
            )
        for path in user_files:
            file = self._sources.read(Path(path).absolute(), encodings)
            if file is None:
                raise InputError(f"--lexicon: {path}: no such file")
            entries = read_user_lexicon(file, self._inventory.alphabet, headings, self._names.problems)
            for name in self._from_option:
                self._parts[name].insert(0, (file, entries))
        for name, parts in self._parts.items():
            self._lower_lexicon(name, parts)
        for code in self._written:
            self._names.use("element", self._inventory.symbols[code // 2].name)

    def _lower_lexicon(self, name: str, parts: list[_Part]) -> None:
        rows, firsts, lasts = [], set(), set()
        for file, entries in parts:
            for entry in entries:
                at = Location(file, entry.line, entry.column)
                try:
                    value = (0, NONE) if entry.value is None else self._tables.list(self._value(entry.value, at))
                    rest = (*value, *self._feature_masks(entry.features, at), self._tables.number(entry.cost))
                    keys = [self._key(key, at) for key in entry.keys]
                except RuleError as error:
                    self._names.problems.extend(error.problems)
                    continue
                meaning = f"{' '.join(entry.value or ())} [{entry.features}] cost {entry.cost:g}"
                for written, key in zip(entry.keys, keys, strict=True):
                    firsts.add(key[0] // 2)
                    lasts.add(key[-1] // 2)
                    rows.append((*self._tables.list(key), *rest))
                    self.entries.append(EntryInfo(name, written.strip('"'), meaning, at))
        self._runs.append(self._tables.add("entries", rows))
        self.key_ends.append((frozenset(firsts), frozenset(lasts)))

    def _key(self, piece: str, at: Location) -> list[int]:
        return self._spelled(piece, at, True) if piece[0] in '"/' else self._inventory.codes(piece, at)

    def _spelled(self, piece: str, at: Location, is_key: bool = False) -> list[int]:
        text = piece[1:-1] if piece[0] == "/" else re.sub(r'\\(["\\])', r"\1", piece[1:-1])
        if is_key and not text:
            raise error_at(at, "a key cannot be empty")
        return self._inventory.codes(text, at, phones=piece[0] == "/")

    def _value(self, pieces: tuple[str, ...], at: Location) -> list[int]:
        codes = []
        for piece in pieces:
            if piece[0] in '"/':
                codes += self._spelled(piece, at)
            elif piece in self._inventory.numbers or piece == "#":
                codes.append(2 * self._inventory.numbers.get(piece, BOUNDARY))
            elif piece != "0":
                hint = f'; write "{piece}" for letters, or /{piece}/ for phones'
                raise error_at(at, f"undeclared symbol '{piece}'{hint}")
        self._written.update(codes)
        return codes

    def _feature_masks(self, text: str, at: Location) -> tuple[int, int]:
        """What an entry clears and sets. An entry's own features come after its heading's, and win."""
        if text not in self._masks:
            cleared = on = 0
            for sign, feature, word in re.findall(r"([-+0]?)(?:(\w+)=)?([^\s,]+)", text):
                wanted = self._features.plain(syntax.Matrix(at, (syntax.FeatureItem(at, sign, (word,), feature),)))
                cleared, on = cleared | wanted.named, on & ~wanted.named | wanted.on
            self.given_bits |= on
            self._masks[text] = self._tables.mask(cleared), self._tables.mask(on)
        return self._masks[text]

    def emit(self) -> None:
        self._tables.add("lexicons", [(*run, number in self.matched_backward) for number, run in enumerate(self._runs)])
