"""Lowers lexicon entries to keys and values of symbol codes."""

import pickle
import re
from array import array

from rulsys.compiler.cache import digest
from rulsys.compiler.features import Features
from rulsys.compiler.groundwork import Groundwork, KeptEntries
from rulsys.compiler.inventory import Inventory
from rulsys.compiler.lexicon_parts import Part
from rulsys.compiler.names import Names
from rulsys.compiler.phones import Floated
from rulsys.compiler.program import Entries
from rulsys.compiler.spelling import BOUNDARY
from rulsys.compiler.tables import NONE
from rulsys.language import syntax
from rulsys.language.errors import Location, RuleError, SourceFile, error_at
from rulsys.language.renaming import renamed_feature


class Lexicons:
    def __init__(self, names: Names, features: Features, inventory: Inventory, groundwork: Groundwork) -> None:
        self._names = names
        self._features = features
        self._inventory = inventory
        self._groundwork = groundwork
        self._tables = groundwork.tables
        self._masks: dict[tuple[str, str], tuple[int, int]] = {}
        self._runs: list[tuple[int, int]] = []
        self.numbers: dict[str, int] = {}
        self.entries = Entries()
        self.key_ends: list[tuple[frozenset[int], frozenset[int]]] = []
        # Every feature bit that some entry gives.
        self.given_bits = 0
        # For each lexicon, the symbols in its entries' values.
        self.given_symbols: list[set[int]] = []
        self.matched_backward = groundwork.matched_backward

    def declare(self, name: syntax.Name, parts: list[Part]) -> None:
        self._names.declare("element", "lexicon", name.text, name.at)
        self.numbers[name.text] = len(self.numbers)
        first = self._tables.size("entries")
        firsts, lasts = frozenset[int](), frozenset[int]()
        self.given_symbols.append(set())
        for part in parts:
            is_lexicon_file = part.written is None and part.headings is None
            content = part.file.text if is_lexicon_file else repr(self._read(part))
            identity = digest(content.encode(errors="backslashreplace"))
            kept = self._groundwork.entries.get(identity)
            if kept is None:
                kept = self._lower_part(part.file, self._read(part))
                self._groundwork.entries[identity] = kept
                self._groundwork.new_work += kept.size // 20
            self._tables.rows["entries"].frombytes(kept.rows)
            self.entries.parts.append((name.text, part.file, kept.packed))
            self.given_bits |= kept.given_bits
            self.given_symbols[-1] |= kept.given_symbols
            firsts, lasts = firsts | kept.firsts, lasts | kept.lasts
        self._runs.append((first, self._tables.size("entries") - first))
        self.key_ends.append((firsts, lasts))

    def _read(self, part: Part) -> list[syntax.LexiconEntry]:
        return part.entries(self._inventory.alphabet, self._names.problems, self._names.warnings)

    def _lower_part(self, file: SourceFile, entries: list[syntax.LexiconEntry]) -> KeptEntries:
        rows, infos, firsts, lasts, given = array("i"), [], set(), set(), 0
        values: set[int] = set()
        for entry in entries:
            at = Location(file, entry.line, entry.column)
            try:
                codes = None if entry.value is None else self._value(entry.value, at)
                value = (0, NONE) if codes is None else self._tables.list(codes)
                cleared, on = self._feature_bits(entry.features, at)
                keys = [self._key(key, at) for key in entry.keys]
            except RuleError as error:
                self._names.problems.extend(error.problems)
                continue
            given |= on
            values.update(code // 2 for code in codes or ())
            rest = (*value, self._tables.mask(cleared), self._tables.mask(on), self._tables.number(entry.cost))
            meaning = f"{' '.join(entry.value or ())} [{entry.features}] cost {entry.cost:g}"
            for written, key in zip(entry.keys, keys, strict=True):
                firsts.add(self._inventory.matched_as(key[0] // 2))
                lasts.add(self._inventory.matched_as(key[-1] // 2))
                rows.extend((*self._tables.list(key), *rest))
                infos.append((written.strip('"'), meaning, entry.line, entry.column))
        ends = frozenset(firsts), frozenset(lasts)
        return KeptEntries(rows.tobytes(), len(infos), pickle.dumps(infos), *ends, given, frozenset(values))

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
