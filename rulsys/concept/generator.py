"""From a deep structure to words with their stress and boundary indices, and from these to text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rulsys.concept.grammar import Addition, Grammar
from rulsys.concept.indices import assign_indices
from rulsys.concept.nodes import Node, Record
from rulsys.concept.structures import Block
from rulsys.concept.surface import surface_tree
from rulsys.language.errors import Problems, error_at

_ROOT_INDEX = 1


class Word(NamedTuple):
    """A word, or a punctuation sign, which has no indices."""

    text: str
    stress: int | None
    """Kiparsky's index, 1 being the strongest; None if the word cannot be stressed."""
    boundary: int | None
    """Bierwisch's index of the boundary before the word: 0 at the start, and otherwise 1 for the strongest."""
    marked: str
    """The word in the notation that was asked for."""


def generate(grammar: Grammar, structure: Block, *, notation: str | None = None) -> Iterator[Word]:
    """Yields the words from left to right. `notation` is a key of `grammar.notations`.

    Raises RuleError, located in the structure's file or the grammar's, if the structure cannot be said.
    """
    return recorded(grammar, structure, notation, None)


def recorded(grammar: Grammar, structure: Block, notation: str | None, record: Record | None) -> Iterator[Word]:
    """The same, noting each line of the grammar that it uses."""
    template = grammar.notations[notation] if notation else None
    try:
        root = Node(grammar, _completed(Node(grammar, structure, record=record)), record=record)
        _refuse_faults(root)
        # Of several signs in a row, the last is written; none opens the text.
        sign, begun = None, False
        for node, stress, boundary in assign_indices(surface_tree(root)):
            text = node.block.lemma
            if boundary is None:
                sign = Word(text, None, None, text) if begun else None
                continue
            if sign:
                yield sign
            written = text if begun else _capitalised(text)
            sign, begun = None, True
            node.note(lemma=written, spelling=text, stress_index=str(stress or ""), boundary_index=str(boundary))
            yield Word(text, stress, boundary, " ".join(template.fill(node).split()) if template else written)
        if not begun:
            raise error_at(structure.location, "this structure has no words to say")
        if sign:
            yield sign
    except RecursionError:
        raise error_at(structure.location, "this is nested too deeply, or the grammar's links go in a circle") from None


def _completed(node: Node) -> Block:
    """The block with what the grammar's `add` statements supply."""
    added = [_added_block(rule, node) for rule in node.grammar.additions if rule.condition.holds(node)]
    return node.block._replace(mods=(*map(_completed, node.daughters), *added))


def _added_block(addition: Addition, mother: Node) -> Block:
    grammar, lemma, category = mother.grammar, addition.lemma.text, addition.category.text
    mother.used("add", addition.lemma.location, f"adds {lemma}")
    entry = grammar.entry(lemma, category)
    given = {name: template.fill(mother) for name, template in addition.features.items()}
    features = (entry.features if entry else {}) | given
    return Block(grammar.categories[category].kind or "phrase", lemma, category, features, (), mother.block.location)


def _refuse_faults(root: Node) -> None:
    """Raises the first refusal that holds anywhere, for each block of which it holds. Later ones may be its effects."""
    problems, nodes = Problems(), root.walk()
    for condition, message in root.grammar.refusals:
        for node in nodes:
            if (stars := condition.match(node)) is not None:
                problems.add(node.block.location, message.fill(node, stars))
        problems.raise_any()


def plain_text(words: Iterable[Word]) -> str:
    """The sentence as it is written."""
    return _capitalised("".join(word.text if word.boundary is None else f" {word.text}" for word in words).lstrip())


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def marked_text(words: Iterable[Word]) -> str:
    """The sentence as a rule set takes it."""
    return "".join(word.marked if word.boundary is None else f" {word.marked}" for word in words).lstrip()


def markers(words: Iterable[Word]) -> str:
    """The words with `"n` for each stress index and `#n` for each boundary index."""
    spoken = (word for word in words if word.boundary is not None)
    pieces = (f"#{word.boundary} {word.text}" + (f'"{word.stress}' if word.stress else "") for word in spoken)
    return " ".join([*pieces, f"#{_ROOT_INDEX}"])
