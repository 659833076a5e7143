"""Lines up two lists of statements, so that any mixture of the two can be put together."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Generic, TypeVar

from rulsys.compare.sequences import blocks

OLD, NEW = 0, 1
Item = TypeVar("Item")
# Says for each edit, by its number, whose version a mixture takes; for None, whose it takes where none is edited.
SideOf = Callable[[int | None], int]


@dataclass
class Slot(Generic[Item]):
    """A place in the mixture. If it is the place in just one version, `side` says which; what has moved has two."""

    old: Item | None
    new: Item | None
    side: int | None = None
    is_changed: bool = False
    # The numbers of the edits that decide what stands here, and whether it stands here or at its other place.
    edit: int | None = None
    move: int | None = None

    @property
    def is_lone(self) -> bool:
        return self.old is None or self.new is None

    @property
    def is_moved(self) -> bool:
        return self.side is not None and not self.is_lone

    @property
    def known(self) -> Item:
        item = self.old if self.new is None else self.new
        assert item is not None
        return item

    def taken(self, side_of: SideOf) -> Item | None:
        if self.is_moved and side_of(self.move) != self.side:
            return None
        return (self.old, self.new)[side_of(self.edit)]


def mixture(slots: Iterable[Slot[Item]], side_of: SideOf) -> list[Item]:
    return [item for slot in slots if (item := slot.taken(side_of)) is not None]


def line_up(
    old: Sequence[Item],
    new: Sequence[Item],
    meaning: Callable[[Item], Hashable],
    name: Callable[[Item], Hashable] = lambda item: None,
    is_light: Callable[[Item], bool] = lambda item: False,
) -> list[Slot[Item]]:
    """Items are paired by their meaning, else by their name, or if they have none, by standing in the same gap.

    Where a light item and another have changed places, it is the light one that has moved.
    """
    ours, theirs = [meaning(item) for item in old], [meaning(item) for item in new]
    partners: dict[int, int] = {}
    gaps = []
    for same, left, right in blocks(ours, theirs):
        partners.update(zip(right, left, strict=True) if same else ())
        gaps += [(left, right)] * (not same)
    lost, gained = ([index for gap in gaps for index in gap[side]] for side in (OLD, NEW))
    partners.update(pairs(lost, gained, ours.__getitem__, theirs.__getitem__))

    def pair_by_name(left: Sequence[int], right: Sequence[int], nameless: str | None) -> None:
        taken = set(partners.values())
        free = [i for i in left if i not in taken], [i for i in right if i not in partners]
        partners.update(pairs(*free, lambda i: name(old[i]) or nameless, lambda i: name(new[i]) or nameless))

    pair_by_name(lost, gained, None)
    for gap in gaps:
        pair_by_name(*gap, "")
    places = {before: after for after, before in partners.items()}

    def slot(before: int | None, after: int | None, side: int | None) -> Slot[Item]:
        is_changed = before is None or after is None or ours[before] != theirs[after]
        return Slot(None if before is None else old[before], None if after is None else new[after], side, is_changed)

    order = [partners.get(index, -1) for index in range(len(new))]
    if light := {index for index, item in enumerate(old) if is_light(item)}:
        order = _without_strays(order, len(old), light)
    slots = []
    for same, left, right in blocks(range(len(old)), order):
        slots += [slot(index, places.get(index), None if same else OLD) for index in left]
        slots += [slot(partners.get(index), index, NEW) for index in right if not same]
    return slots


def _without_strays(order: list[int], count: int, light: set[int]) -> list[int]:
    """`order` has the old place of each new item, or -1. A light item that has passed a steady one gets -1 too."""
    ours, theirs = ([index for index in side if index not in light] for side in (range(count), order))
    steady = {ours[index] for same, left, _ in blocks(ours, theirs) if same for index in left}
    before, after = (list(accumulate(int(index in steady) for index in side)) for side in (range(count), order))
    return [
        -1 if index in light and before[index] != passed else index for index, passed in zip(order, after, strict=True)
    ]


def pairs(
    lost: Iterable[Item], gained: Iterable[Item], ours: Callable[[Item], Hashable], theirs: Callable[[Item], Hashable]
) -> Iterator[tuple[Item, Item]]:
    """Each gained item with the first free lost one that has the same key. The key None pairs nothing."""
    free = defaultdict(list)
    for item in lost:
        free[ours(item)].append(item)
    for item in gained:
        if (key := theirs(item)) is not None and free[key]:
            yield item, free[key].pop(0)


def moved_runs(slots: list[Slot[Item]]) -> Iterator[list[Slot[Item]]]:
    """The slots, at both their places, of each stretch that has moved as one."""
    origins: dict[int, list[int]] = defaultdict(list)
    for index, slot in enumerate(slots):
        origins[id(slot.old)] += [index] * (slot.is_moved and slot.side == OLD)
    run: list[Slot[Item]] = []
    last = (-2, -2)
    for index, slot in enumerate(slots):
        if slot.is_moved and slot.side == NEW and not slot.is_changed:
            origin = origins[id(slot.old)].pop(0)
            if run and (index - 1, origin - 1) != last:
                yield run
                run = []
            run += [slot, slots[origin]]
            last = index, origin
    yield from [run] * bool(run)
