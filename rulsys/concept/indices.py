"""Kiparsky's stress indices and Bierwisch's boundary indices, computed top-down in one left-to-right walk.

Both follow Dorffner, Buchberger and Kommenda, algorithms 3 and 4. The tree unfolds as the walk reaches it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Generic, NamedTuple, TypeVar

Item = TypeVar("Item")


class Weight(IntEnum):
    """The claim of a daughter on its node's stress. The head or tail rule decides only among the heaviest."""

    NONE = 0
    WEAK = 1
    NORMAL = 2
    STRONG = 3


@dataclass(frozen=True)
class Leaf(Generic[Item]):
    item: Item
    weight: Weight = Weight.NONE
    is_word: bool = True
    """Punctuation is passed through, and takes no index."""


@dataclass(frozen=True)
class Branch(Generic[Item]):
    """A node. Its weight is NONE only if no leaf below it is stressable."""

    unfold: Callable[[], tuple[Sequence[Leaf[Item] | Branch[Item]], bool]]
    """Gives the daughters, and whether the tail rule holds among them rather than the head rule."""
    weight: Weight
    significant: bool
    """Whether it counts for the boundary indices."""


class Indexed(NamedTuple, Generic[Item]):
    item: Item
    stress: int | None
    boundary_before: int | None
    """The number of significant nodes above both this word and the last; 0 for the first word."""


def assign_indices(root: Branch[Item]) -> Iterator[Indexed[Item]]:
    """Yields each leaf as soon as it is reached."""
    last_boundary = words = 0

    def walk(node: Branch[Item], n: int, m: int, index: int) -> Iterator[Indexed[Item]]:
        nonlocal last_boundary, words
        daughters, tail_rule = node.unfold()
        contest = sum(daughter.weight > Weight.NONE for daughter in daughters) > 1
        winner = _winner(daughters, tail_rule)
        for position, daughter in enumerate(daughters):
            pair = (n, m) if not contest else (n, m + 1) if position == winner else (n + m, 1)
            words_before = words
            if isinstance(daughter, Branch):
                yield from walk(daughter, *pair, index + daughter.significant)
            elif daughter.is_word:
                words += 1
                yield Indexed(daughter.item, pair[0] if daughter.weight else None, last_boundary)
            else:
                yield Indexed(daughter.item, None, None)
            if words > words_before:
                last_boundary = index

    return walk(root, 1, 1, 1)


def _winner(daughters: Sequence[Leaf[Item] | Branch[Item]], tail_rule: bool) -> int | None:
    positions = range(len(daughters))
    return max(reversed(positions) if tail_rule else positions, key=lambda at: daughters[at].weight, default=None)
