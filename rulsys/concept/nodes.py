"""Blocks and words as the grammar's rules see them. A feature is worked out when it is first asked for."""

from __future__ import annotations

from typing import NamedTuple

from rulsys.concept.conditions import Path
from rulsys.concept.grammar import DaughterLink, Grammar
from rulsys.concept.structures import Block
from rulsys.language.errors import Location, error_at

_LONGEST_VALUE = 10_000


class Use(NamedTuple):
    """A line of the grammar at work on a block or word. `kind` is entry, value, add, order, slot or word."""

    kind: str
    location: Location
    block: Block
    effect: str


# Each use once, in order: the generator looks ahead, and so does some work twice.
Record = dict[tuple[Location, Location, str, str], Use]


class Node:
    def __init__(
        self, grammar: Grammar, block: Block, parent: Node | None = None, record: Record | None = None
    ) -> None:
        self._record: Record | None = parent._record if parent else record
        self.grammar = grammar
        self.block = block
        self.parent = parent
        if self._record is not None and (entry := grammar.entry(block.lemma, block.category)):
            self.used("entry", entry.location, " ".join([entry.category, *map("=".join, entry.features.items())]))
        self.daughters = [Node(grammar, mod, self) for mod in block.mods]
        built_in = {"kind": block.kind, "lemma": block.lemma, "type": block.category, "address": str(id(self))}
        self._values = block.features | built_in
        self._links: dict[str, Node | None] = {"parent": parent}
        self._being_worked_out: set[str] = set()

    def word(self, lemma: str, category: str, features: dict[str, str]) -> Node:
        """A single word that belongs to this block."""
        return Node(self.grammar, Block("word", lemma, category, features, (), self.block.location), self)

    def used(self, kind: str, location: Location, effect: str = "") -> None:
        if self._record is not None:
            key = (location, self.block.location, self.block.lemma, effect)
            self._record.setdefault(key, Use(kind, location, self.block, effect))

    def note(self, **features: str) -> None:
        self._values.update(features)

    def value(self, path: Path) -> str:
        """A feature as given, or else as listed in the lexicon, or else by rule. A link's value is its lemma."""
        node = self
        for link in path[:-1]:
            linked = node._follow(link)
            if linked is None:
                return ""
            node = linked
        name = path[-1]
        if name not in node._values:
            node._values[name] = node._work_out(name)
        return node._values[name]

    def _work_out(self, name: str) -> str:
        if name == "parent" or name in self.grammar.links:
            linked = self._follow(name)
            return linked.block.lemma if linked else ""
        cases = self.grammar.rules.get(name, [])
        if name in self._being_worked_out:
            raise error_at(cases[0].result.location, f"'{name}' of {self.block.lemma} depends on itself")
        self._being_worked_out.add(name)
        for condition, result in cases:
            stars = condition.match(self)
            if stars is not None:
                value = result.fill(self, stars)
                if len(value) > _LONGEST_VALUE:
                    raise error_at(result.location, f"this makes a text of more than {_LONGEST_VALUE:,} characters")
                self.used("value", result.location, f"{name} = {value or '0'}")
                return value
        return ""

    def _follow(self, name: str) -> Node | None:
        if name not in self._links:
            link = self.grammar.links[name]
            if isinstance(link, DaughterLink):
                self._links[name] = next((node for node in self.daughters if link.wanted.holds(node)), None)
            elif link.condition.holds(self) and (lemma := link.lemma.fill(self)):
                entry = self.grammar.entry(lemma, link.category.text)
                self._links[name] = self.word(lemma, link.category.text, entry.features if entry else {})
            else:
                self._links[name] = None
        return self._links[name]

    def walk(self) -> list[Node]:
        """This node and all below it, mothers first."""
        nodes = [self]
        for node in nodes:
            nodes.extend(node.daughters)
        return nodes
