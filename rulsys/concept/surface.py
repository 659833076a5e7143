"""Unfolds a deep block into its surface block: the slots of its `order`, filled with words and further blocks."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import NamedTuple

from rulsys.concept.conditions import Template
from rulsys.concept.grammar import STRESS_RULES, WEIGHTS, Group, Place, Say, place_of
from rulsys.concept.indices import Branch, Leaf, Weight
from rulsys.concept.nodes import Node
from rulsys.language.errors import error_at


class _Pointer(NamedTuple):
    """A slot that holds a block which is not yet unfolded."""

    node: Node
    weight: Weight


class _Filled(NamedTuple):
    slots: list[Leaf[Node] | _Pointer | _Filled]
    tail_rule: bool


def surface_tree(node: Node) -> Branch[Node]:
    """A tree that grows as it is walked. Only the blocks on the way down to the present word exist at a time."""
    return _branch(_Pointer(node, Weight.NORMAL))


def _branch(slot: _Pointer | _Filled) -> Branch[Node]:
    def unfold() -> tuple[list[Leaf[Node] | Branch[Node]], bool]:
        filled = slot if isinstance(slot, _Filled) else _fill_block(slot.node)
        return [part if isinstance(part, Leaf) else _branch(part) for part in filled.slots], filled.tail_rule

    return Branch(unfold, _weight(slot), significant=isinstance(slot, _Pointer))


def _weight(slot: Leaf[Node] | _Pointer | _Filled) -> Weight:
    if isinstance(slot, Leaf):
        return slot.weight
    if isinstance(slot, _Filled):
        return max(map(_weight, slot.slots), default=Weight.NONE)
    if not _is_stressable(slot.node):
        return Weight.NONE
    return Weight.STRONG if slot.node.value(("prominent",)) == "yes" else max(slot.weight, Weight.WEAK)


def _is_stressable(node: Node) -> bool:
    """Looks ahead at a block's own words, and further down only if none of them can be stressed."""
    parts = list(_flatten(_fill_block(node)))
    if any(isinstance(part, Leaf) and part.weight for part in parts):
        return True
    return any(isinstance(part, _Pointer) and _is_stressable(part.node) for part in parts)


def _flatten(filled: _Filled) -> Iterator[Leaf[Node] | _Pointer]:
    for slot in filled.slots:
        if isinstance(slot, _Filled):
            yield from _flatten(slot)
        else:
            yield slot


def _fill_block(node: Node) -> _Filled:
    block = node.block
    orders = (order for order in node.grammar.orders if order.kind == block.kind and order.condition.holds(node))
    order = next(orders, None)
    if order is None:
        raise error_at(block.location, f"the grammar has no order for this {block.kind}")
    node.used("order", order.location)
    waiting = list(node.daughters)
    filled = _fill(order.root, node, waiting)
    if waiting:
        left = waiting[0].block
        reason = f"the order at {order.location} has no place for it"
        raise error_at(left.location, f"'{left.lemma}' cannot modify '{block.lemma}' in this way: {reason}")
    return filled


def _fill(group: Group, node: Node, waiting: list[Node]) -> _Filled:
    """Fills one node's slots, taking the daughters that it places out of `waiting`."""
    slots: list[Leaf[Node] | _Pointer | _Filled] = []
    node.used("slot", place_of(group))
    for slot in group.slots:
        if not slot.condition.holds(node):
            continue
        if isinstance(slot, Group):
            slots.append(_fill(slot, node, waiting))
        elif isinstance(slot, Say):
            slots += _words(slot, node)
        else:
            chosen = [daughter for daughter in waiting if slot.wanted.holds(daughter)][: 1 if slot.only_first else None]
            waiting[:] = [daughter for daughter in waiting if daughter not in chosen]
            for daughter in chosen:
                node.used("word", slot.location, f"{'places' if slot.spoken else 'drops'} {daughter.block.lemma}")
            if slot.spoken:
                slots += [_Pointer(daughter, _slot_weight(slot, node, Weight.NORMAL)) for daughter in chosen]
    return _Filled(slots, _choice(group.stress_rule, node, STRESS_RULES) == "tail")


def _words(slot: Say, node: Node) -> list[Leaf[Node]]:
    texts = slot.text.fill(node).split()
    node.used("word" if texts else "slot", slot.text.location, f"says {' '.join(texts) or 'nothing'}")
    if not texts:
        return []
    features = {name: template.fill(node) for name, template in slot.features.items()}
    weight = _slot_weight(slot, node, Weight.NONE) if slot.is_word else Weight.NONE
    return [Leaf(node.word(text, "", features), weight, slot.is_word) for text in texts]


def _slot_weight(slot: Say | Place, node: Node, default: Weight) -> Weight:
    return WEIGHTS[_choice(slot.features["stress"], node, WEIGHTS)] if "stress" in slot.features else default


def _choice(template: Template, node: Node, choices: Collection[str]) -> str:
    value = template.fill(node)
    if value not in choices:
        raise error_at(template.location, f"for {node.block.lemma} this is '{value}', not one of {', '.join(choices)}")
    return value
