"""Lines up two sequences."""

from collections.abc import Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

# Beyond this, lining up exactly would take time that grows with the square of the length.
_LONGEST_EXACT = 2000


class Block(NamedTuple):
    same: bool
    old: range
    new: range


def blocks(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[Block]:
    """Stretches that are the same on both sides, and those between them."""
    shorter = min(len(old), len(new))
    head = next((index for index in range(shorter) if old[index] != new[index]), shorter)
    tail = next((index for index in range(shorter - head) if old[-1 - index] != new[-1 - index]), shorter - head)
    old_end, new_end = len(old) - tail, len(new) - tail
    if head:
        yield Block(True, range(head), range(head))
    if head < max(old_end, new_end) and set(old[head:old_end]).isdisjoint(new[head:new_end]):
        yield Block(False, range(head, old_end), range(head, new_end))
    elif head < max(old_end, new_end):
        matcher = SequenceMatcher(None, old[head:old_end], new[head:new_end], autojunk=old_end - head > _LONGEST_EXACT)
        for tag, *ends in matcher.get_opcodes():
            first, second, third, fourth = (head + end for end in ends)
            yield Block(tag == "equal", range(first, second), range(third, fourth))
    if tail:
        yield Block(True, range(old_end, len(old)), range(new_end, len(new)))
