"""Lowers lexicon entries to keys and values of symbol codes."""

import pickle
import re
from array import array
from collections.abc import Sequence
from pathlib import Path

from rulsys.compiler.cache import digest
from rulsys.compiler.features import Features
from rulsys.compiler.groundwork import Groundwork, KeptEntries
from rulsys.compiler.inventory import Inventory
from rulsys.compiler.names import Names
from rulsys.compiler.phones import Floated
from rulsys.compiler.program import Entries
from rulsys.compiler.sources import Sources
from rulsys.compiler.spelling import BOUNDARY
from rulsys.compiler.tables import NONE
from rulsys.compiler.user_lexicon import read_user_lexicon
from rulsys.language import syntax
from rulsys.language.errors import InputError, Location, RuleError, SourceFile, error_at
from rulsys.language.hints import undeclared
from rulsys.language.renaming import renamed_feature

# A file with entries that stand in it, or with None if it is a lexicon file that has yet to be read.
_Part = tuple[SourceFile, list[syntax.LexiconEntry] | None]


class Lexicons:
    def __init__(
        self, names: Names, features: Features, inventory: Inventory, groundwork: Groundwork, sources: Sources
    ) -> None:
        self._names = names
        self._features = features
        self._inventory = inventory
        self._groundwork = groundwork
        self._tables = groundwork.tables
        self._sources = sources
        self._parts: dict[str, list[_Part]] = {}
        self._from_option: list[str] = []
        self._masks: dict[tuple[str, str], tuple[int, int]] = {}
        self._runs: list[tuple[int, int]] = []
        self.numbers: dict[str, int] = {}
        self.entries = Entries()
        self.key_ends: list[tuple[frozenset[int], frozenset[int]]] = []
        # Every feature bit that some entry gives.
        self.given_bits = 0
        self.matched_backward = groundwork.matched_backward

    def declare(self, lexicon: syntax.Lexicon) -> None:
        name = lexicon.name.text
        if not lexicon.layer:
            self._names.declare("element", "lexicon", name, lexicon.name.at)
            self.numbers[name] = len(self.numbers)
            self._parts[name] = []
        elif name not in self._parts:
            raise error_at(lexicon.name.at, undeclared("lexicon", name, self._parts))
        self._from_option += [name] * lexicon.from_option
        if lexicon.path and (file := self._sources.find(lexicon.path)):
            self._parts[name].insert(0, (file, None))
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

    def _lower_lexicon(self, name: str, parts: list[_Part]) -> None:
        first = self._tables.size("entries")
        firsts, lasts = frozenset[int](), frozenset[int]()
        for file, written in parts:
            identity = digest((file.text if written is None else repr(written)).encode(errors="backslashreplace"))
            kept = self._groundwork.entries.get(identity)
            if kept is None:
                kept = self._lower_part(file, self._sources.entries(file) if written is None else written)
                self._groundwork.entries[identity] = kept
                self._groundwork.new_work += kept.size // 20
            self._tables.rows["entries"].frombytes(kept.rows)
            self.entries.parts.append((name, file, kept.packed))
            self.given_bits |= kept.given_bits
            firsts, lasts = firsts | kept.firsts, lasts | kept.lasts
        self._runs.append((first, self._tables.size("entries") - first))
        self.key_ends.append((firsts, lasts))

    def _lower_part(self, file: SourceFile, entries: list[syntax.LexiconEntry]) -> KeptEntries:
        rows, infos, firsts, lasts, given = array("i"), [], set(), set(), 0
        for entry in entries:
            at = Location(file, entry.line, entry.column)
            try:
                value = (0, NONE) if entry.value is None else self._tables.list(self._value(entry.value, at))
                cleared, on = self._feature_bits(entry.features, at)
                keys = [self._key(key, at) for key in entry.keys]
            except RuleError as error:
                self._names.problems.extend(error.problems)
                continue
            given |= on
            rest = (*value, self._tables.mask(cleared), self._tables.mask(on), self._tables.number(entry.cost))
            meaning = f"{' '.join(entry.value or ())} [{entry.features}] cost {entry.cost:g}"
            for written, key in zip(entry.keys, keys, strict=True):
                firsts.add(self._inventory.matched_as(key[0] // 2))
                lasts.add(self._inventory.matched_as(key[-1] // 2))
                rows.extend((*self._tables.list(key), *rest))
                infos.append((written.strip('"'), meaning, entry.line, entry.column))
        return KeptEntries(rows.tobytes(), len(infos), pickle.dumps(infos), frozenset(firsts), frozenset(lasts), given)

    def _key(self, piece: str, at: Location) -> list[int]:
        codes = self._spelled(piece, at, True) if piece[0] in '"/' else self._inventory.codes(piece, at)
        made = self._inventory.phones.made
        if made and any(isinstance(made.get(code // 2), Floated) for code in codes):
            raise error_at(at, f"the key {piece} has a floating diacritic; leave it out, as keys match with any")
        return codes

    def _spelled(self, piece: str, at: Location, is_key: bool = False) -> list[int]:
        text = piece[1:-1] if piece[0] == "/" else re.sub(r'\\(["\\])', r"\1", piece[1:-1])
        if is_key and not text:
            raise error_at(at, "a key cannot be empty")
        return self._inventory.codes(text, at, phones=piece[0] == "/")

    def _value(self, pieces: tuple[str, ...], at: Location) -> list[int]:
        codes = []
        for written in pieces:
            piece = self._names.rename("element", written, at)
            if piece[0] in '"/':
                codes += self._spelled(piece, at)
            elif (number := BOUNDARY if piece == "#" else self._inventory.phone_named(piece)) is not None:
                codes.append(2 * number)
            elif piece != "0":
                hint = f'; write "{piece}" for letters, or /{piece}/ for phones'
                raise error_at(at, f"undeclared symbol '{piece}'{hint}")
        return codes

    def _feature_bits(self, text: str, at: Location) -> tuple[int, int]:
        """What an entry clears and sets. An entry's own features come after its heading's, and win."""
        key = (text, at.path)
        if key not in self._masks:
            cleared = on = 0
            for sign, feature, word in re.findall(r"([-+0]?)(?:(\w+)=)?([^\s,]+)", text):
                item = renamed_feature(syntax.FeatureItem(at, sign, (word,), feature), self._names.rename)
                wanted = self._features.plain(syntax.Matrix(at, (item,)))
                cleared, on = cleared | wanted.named, on & ~wanted.named | wanted.on
            self._masks[key] = cleared, on
        return self._masks[key]

    def emit(self) -> None:
        self._tables.add("lexicons", [(*run, number in self.matched_backward) for number, run in enumerate(self._runs)])
