"""What a generator's grammar holds. docs/concept-grammar.md describes the files that it is read from."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rulsys.concept.conditions import Condition, Template
from rulsys.concept.indices import Weight
from rulsys.language.errors import Location, SourceFile
from rulsys.language.indentation import Line, Token

KINDS = ("clause", "phrase")
BUILT_IN = ("kind", "lemma", "spelling", "type", "address", "parent", "stress", "stress_index", "boundary_index")
STRESS_RULES = ("head", "tail")
WEIGHTS = {weight.name.lower(): weight for weight in Weight}


class Category(NamedTuple):
    kind: str | None
    """The kind of block that such a word can head."""
    described_by: tuple[Token, ...]
    """Any one of these features introduces a word that the lexicon lacks."""
    takes_numbers: bool


class Feature(NamedTuple):
    """Something that a deep structure may say about a block."""

    name: str
    kinds: tuple[str, ...]
    spellings: dict[str, str]
    """Each way to write a value, and that value."""
    open_classes: tuple[Token, ...]
    """`text`, `number`, or a category whose words are values."""

    @property
    def values(self) -> list[str]:
        return list(dict.fromkeys(self.spellings.values()))


class Reading(NamedTuple):
    """A feature and value that stand for another pair, or for nothing."""

    replacement: tuple[str, str] | None
    location: Location


class Entry(NamedTuple):
    category: str
    features: dict[str, str]
    location: Location


class Case(NamedTuple):
    """One line of a rule, or one cell of a table."""

    condition: Condition
    result: Template


class DaughterLink(NamedTuple):
    wanted: Condition


class WordLink(NamedTuple):
    category: Token
    lemma: Template
    condition: Condition


class Addition(NamedTuple):
    category: Token
    lemma: Token
    features: dict[str, Template]
    condition: Condition


class Say(NamedTuple):
    text: Template
    is_word: bool
    features: dict[str, Template]
    condition: Condition


class Place(NamedTuple):
    wanted: Condition
    only_first: bool
    spoken: bool
    features: dict[str, Template]
    condition: Condition
    location: Location


class Group(NamedTuple):
    """A node of a surface block."""

    stress_rule: Template
    slots: tuple[Say | Place | Group, ...]
    condition: Condition


class Order(NamedTuple):
    kind: str
    condition: Condition
    root: Group
    location: Location


class GrammarTest(NamedTuple):
    """`structure` is the test's file with all but its JSON blanked out, so that faults in it have their true place."""

    format: str
    structure: SourceFile
    expected: str
    location: Location


@dataclass(eq=False)
class Grammar:
    categories: dict[str, Category] = field(default_factory=dict)
    features: dict[str, Feature] = field(default_factory=dict)
    feature_spellings: dict[str, str] = field(default_factory=dict)
    readings: dict[tuple[str, str], Reading] = field(default_factory=dict)
    lexicon: dict[str, list[Entry]] = field(default_factory=dict)
    rules: dict[str, list[Case]] = field(default_factory=dict)
    links: dict[str, DaughterLink | WordLink] = field(default_factory=dict)
    additions: list[Addition] = field(default_factory=list)
    refusals: list[Case] = field(default_factory=list)
    orders: list[Order] = field(default_factory=list)
    notations: dict[str, Template] = field(default_factory=dict)
    tests: list[GrammarTest] = field(default_factory=list)
    # Where each name is defined, by its sort: category, feature, rule (also a table or link), notation, word CATEGORY.
    defined: dict[tuple[str, str], Location] = field(default_factory=dict)
    asked_for: set[str] = field(default_factory=set)
    # What it was read from.
    files: list[SourceFile] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    def slots(self) -> list[Say | Place | Group]:
        return [slot for order in self.orders for slot in _all_slots(order.root)]

    def entry(self, lemma: str, category: str) -> Entry | None:
        return next((entry for entry in self.lexicon.get(lemma, ()) if entry.category == category), None)

    def words(self, *categories: str) -> list[str]:
        return [lemma for lemma, entries in self.lexicon.items() if any(e.category in categories for e in entries)]


def _all_slots(slot: Say | Place | Group) -> Iterator[Say | Place | Group]:
    yield slot
    for inner in slot.slots if isinstance(slot, Group) else ():
        yield from _all_slots(inner)


def place_of(slot: Say | Place | Group) -> Location:
    if isinstance(slot, Place):
        return slot.location
    return (slot.text if isinstance(slot, Say) else slot.stress_rule).location


def loosely(spelling: str) -> str:
    """The form in which keys and values are compared: case, hyphens and spaces do not matter."""
    return spelling.strip().lower().replace("-", "_").replace(" ", "_").replace("/", "_")
