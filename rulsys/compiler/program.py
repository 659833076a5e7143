"""A compiled rule set: the tables that run, and the details that explain them."""

import pickle
import threading
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from rulsys.compiler.cache import no_collection
from rulsys.compiler.spelling import Alphabet, Symbol
from rulsys.language.errors import Location, Problem, SourceFile

if TYPE_CHECKING:
    from rulsys.compiler.speller import Speller

_UNPACKING = threading.Lock()


class RuleInfo(NamedTuple):
    """`meaning` is the rule without its place, label and layout. `uses` holds keys of `Details.declarations`."""

    label: str
    pass_name: str
    location: Location
    text: str
    meaning: str
    uses: frozenset[tuple[str, str]]
    writes: frozenset[str]
    tracks: frozenset[str]
    reads_time: bool
    active: bool

    @property
    def name(self) -> str:
        return self.label or str(self.location)


class PassInfo(NamedTuple):
    name: str
    location: Location
    meaning: str
    rules: tuple[int, ...]
    uses: frozenset[tuple[str, str]]
    output: str
    is_persistent: bool = False
    # Whether its rules take turns, each on the whole string.
    is_ordered: bool = True


class Declaration(NamedTuple):
    """`value` is that of a constant or switch, after `--set`."""

    keyword: str
    location: Location
    meaning: str
    uses: frozenset[tuple[str, str]]
    value: float | str | None = None


class Cell(NamedTuple):
    """The table row that gives a symbol's value of a variable, and the constant that it names, if any."""

    table: str
    location: Location
    value: float
    constant: str
    # The names that decide whether the row holds for the symbol.
    uses: frozenset[tuple[str, str]]


class EntryInfo(NamedTuple):
    lexicon: str
    key: str
    meaning: str
    location: Location


class Entries(Sequence[EntryInfo]):
    """Every lexicon entry. They are many and seldom wanted, so they stay packed until one is."""

    def __init__(self) -> None:
        # Each file's part of each lexicon, with the key, meaning, line and column of its entries.
        self.parts: list[tuple[str, SourceFile, bytes]] = []

    @cached_property
    def _unpacked(self) -> list[EntryInfo]:
        return [
            EntryInfo(lexicon, key, meaning, Location(file, line, column))
            for lexicon, file, packed in self.parts
            for key, meaning, line, column in pickle.loads(packed)
        ]

    def __getitem__(self, index: Any) -> Any:
        return self._unpacked[index]

    def __len__(self) -> int:
        return len(self._unpacked)

    def __iter__(self) -> Iterator[EntryInfo]:
        return iter(self._unpacked)


class InlineTest(NamedTuple):
    """`kind` is `text`, `output`, `warns`, `has`, `lacks` or `points`. The test runs the first `stop` passes.

    `has` and `lacks` with a `track` run them all, and compare that track with the points that the probe makes.
    """

    kind: str
    location: Location
    text: str
    stop: int
    output: str = ""
    expected: str = ""
    probe: int = -1
    track: str = ""
    values: tuple[float, ...] = ()
    tolerance: float = 0.0
    settings: tuple[tuple[str, str], ...] = ()


class Details(NamedTuple):
    """Indexed by the numbers that the tables and the provenance record use."""

    rules: list[RuleInfo]
    passes: list[PassInfo]
    entries: Entries
    cells: dict[tuple[int, int], Cell]
    # Keyed by name space (element, number, feature, track or statement) and name.
    declarations: dict[tuple[str, str], Declaration]
    tests: list[InlineTest]
    files: list[SourceFile]

    @property
    def uses(self) -> dict[tuple[str, str], frozenset[tuple[str, str]]]:
        return {key: declaration.uses for key, declaration in self.declarations.items()}


class PrintedSign(NamedTuple):
    sign: str
    span_test: int
    holding_test: int


class Program:
    def __init__(self) -> None:
        self.tables: dict[str, bytes] = {}
        # The declared symbols, and after them the phones with diacritics, whose number grows as texts are run.
        self.symbols: list[Symbol] = []
        self.declared_count = 0
        self.composes = False
        self.floating_bits = 0
        self.has_floating_marks = False
        # The mark that shows the floating diacritics of a deleted phone.
        self.keeper = -1
        self.packed_phones = b""
        self.packed_table_rows = b""
        self.alphabet = Alphabet()
        # The name of each feature bit: `+voice`, `-voice`, `+accented`, `place=velar`.
        self.feature_names: list[str] = []
        self.variables: list[str] = []
        # Point labels and the texts of `warn` and `reject`.
        self.texts: list[str] = []
        self.signs: list[PrintedSign] = []
        # The feature bits that call for those signs.
        self.sign_bits = 0
        # Each extra output's number, and how many passes come before it.
        self.outputs: dict[str, tuple[int, int]] = {}
        # The outputs `sentences` and `pho` serve the package itself; each has a test for the units that count.
        self.picked: dict[str, int] = {}
        # The output whose units name the boundaries between phrases, and the test for those units.
        self.boundary_marking: tuple[str, int] | None = None
        # What each former name is called now, by name space and name.
        self.moved: dict[tuple[str, str], str] = {}
        self.warnings: tuple[Problem, ...] = ()
        self.pass_count = 0
        # How many passes it takes until the segments and their lengths are final.
        self.timing_stop = 0
        self.first_track_pass = 0
        # Equal for equal texts and settings, wherever the files are.
        self.identity = ""
        self.encodings: tuple[str, ...] = ()
        self.headings: dict[str, list[str]] = {}
        # A hyphen at the end of a line stays if one of these follows.
        self.words_after_hyphen: frozenset[str] = frozenset()
        self.files: tuple[str, ...] = ()
        self.packed_details = b""
        self._speller: Speller | None = None

    @cached_property
    def details(self) -> Details:
        """Unpacked on first use, since speaking does not need them."""
        with no_collection():
            details: Details = pickle.loads(self.packed_details)
        return details

    @property
    def speller(self) -> "Speller":
        """Unpacked on first use, since most texts need no diacritics."""
        with _UNPACKING:  # Two threads must not each number the phones.
            if self._speller is None:
                from rulsys.compiler.speller import Speller

                self._speller = Speller(self)
            return self._speller

    @property
    def own_formats(self) -> tuple[str, ...]:
        return tuple(name for name in self.outputs if name not in self.picked)

    @cached_property
    def spelled_as(self) -> str:
        """Equal for two programs that would print the same declared symbols alike."""
        symbols = [(s.spelling, s.sort, s.floating) for s in self.symbols[: self.declared_count]]
        return repr([symbols, [sign.sign for sign in self.signs]])

    def names_of(self, bits: int) -> list[str]:
        """Without the compiler's own flag, which has no name."""
        names = []
        while bits:
            names.append(self.feature_names[(bits & -bits).bit_length() - 1])
            bits &= bits - 1
        return [name for name in names if name]

    def feature_change(self, old: int, new: int) -> tuple[list[str], list[str]]:
        """The values that were gained, and the features that are left with none."""
        gained = self.names_of(new & ~old)
        still_set = set(map(_feature_of, gained))
        return gained, [name for name in map(_feature_of, self.names_of(old & ~new)) if name not in still_set]

    def base(self, symbol: int) -> int:
        """The declared symbol that carries a phone's diacritics."""
        return symbol if symbol < self.declared_count else self.speller.phones.composition(symbol).base

    def cell(self, symbol: int, variable: int) -> Cell | None:
        """The table row that gives this value."""
        if symbol < self.declared_count:
            return self.details.cells.get((symbol, variable))
        return self.speller.cells(symbol).get(variable)

    def __getstate__(self) -> dict[str, object]:
        state = {name: value for name, value in vars(self).items() if name != "details"}
        if self._speller:  # An utterance may go along, which knows its phones by their numbers.
            state["packed_phones"] = self._speller.packed()
        return state | {"_speller": None}


def _feature_of(bit_name: str) -> str:
    return bit_name.lstrip("+-").partition("=")[0]
