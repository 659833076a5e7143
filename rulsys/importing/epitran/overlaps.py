"""Finds out, for all words at once, whether two matches of a rule can get in each other's way.

Epitran takes the first match in the order of the options, and goes on behind its right context. A rule here takes the
longest, and leaves its contexts for the next match. Two runs of one automaton, side by side, show where that differs.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

from rulsys.importing.epitran.patterns import (
    Assertion,
    Choice,
    Letters,
    Pattern,
    Repeat,
    Series,
    Untranslatable,
    outer_letters,
)

_LEFT, _TARGET, _RIGHT = range(3)
# The ends of the word are read like letters. No letter is white space.
_ENDS = {"^": frozenset("\r"), "$": frozenset("\n")}
_MOST_STATES = 20_000
_MOST_STEPS = 5_000_000


class _State(NamedTuple):
    """It reads one of `signs`. Without any, it leads on at once, best to the first of `following`; or is an end."""

    signs: frozenset[str]
    following: list[int]
    part: int


class Matches:
    def __init__(self, left: Pattern, target: Pattern, rights: Sequence[Pattern]) -> None:
        """`rights` are the options of the right context. Lookahead and lookbehind are taken to hold."""
        self._ends = range(len(rights))
        self._states = [_State(frozenset(), [], _RIGHT) for _ in rights]
        self._steps = 0
        self._ready = cache(self._reachable)
        self._ahead = cache(self._reached_from)
        right = self._add([self._build(right, end, _RIGHT) for end, right in enumerate(rights)], _RIGHT)
        self._start = self._build(left, self._build(target, right, _TARGET), _LEFT)

    def may_overlap(self) -> bool:
        """Whether two matches with different targets can share a letter."""
        starts = self._ready(self._start)
        # The first match by itself: its states, each with whether it has left its left context.
        alone = {(state, False) for state in starts}
        waiting = list(alone)
        while waiting:
            state, has_begun = waiting.pop()
            for found in {(after, has_begun or self._states[state].part != _LEFT) for after in self._after(state)}:
                if found not in alone:
                    alone.add(found)
                    waiting.append(found)
        pairs = ((one, other, begun) for one, begun in alone if one not in self._ends for other in starts)
        return any(
            differ or any(self._states[state].part != _RIGHT for state in (one, other))
            for one, other, differ in self._first_ends(pairs)
        )

    def longest_may_differ(self, openers: Callable[[str], bool]) -> bool:
        """Whether it can matter that Epitran takes the first of two matches from one place.

        The translation takes the one with the earlier right context, and then the longer. That does no harm if the
        target is the same, and `openers` says of each letter between their ends that no match starts with it.
        """
        forks = {self._ready(self._start), *map(self._after, range(len(self._states)))}
        pairs = ((one, other, False) for fork in forks for one, other in combinations(fork, 2))
        for first, other, differ in self._first_ends(pairs):
            ahead = self._ahead(other if first in self._ends else first)
            ends = ahead.intersection(self._ends)
            if first in self._ends:
                other_wins = any(end < first or (end == first and other not in self._ends) for end in ends)
            else:
                other_wins = any(other < end for end in ends)
            rest = [self._states[state] for state in ahead if self._states[state].signs]
            if other_wins and (differ or any(state.part != _RIGHT or any(map(openers, state.signs)) for state in rest)):
                return True
        return False

    def _first_ends(self, pairs: Iterator[tuple[int, int, bool]]) -> Iterator[tuple[int, int, bool]]:
        """Where two runs over the same letters are when one ends, and whether their parts have differed."""
        seen: set[tuple[int, int, bool]] = set()
        for pair in pairs:
            waiting = [pair]
            while waiting:
                self._steps += 1
                if self._steps > _MOST_STEPS:
                    raise Untranslatable("a rule with so many options")
                one, other, differ = pair = waiting.pop()
                first, second = self._states[one], self._states[other]
                if one in self._ends or other in self._ends:
                    yield pair
                elif not first.signs.isdisjoint(second.signs) and pair not in seen:
                    seen.add(pair)
                    differ |= first.part != second.part
                    waiting += product(self._after(one), self._after(other), [differ])

    def _reached_from(self, state: int) -> set[int]:
        found, waiting = {state}, [state]
        while waiting:
            new = set(self._states[waiting.pop()].following) - found
            found |= new
            waiting += new
        return found

    def _after(self, state: int) -> tuple[int, ...]:
        return self._ready(self._states[state].following[0]) if self._states[state].signs else ()

    def _reachable(self, start: int) -> tuple[int, ...]:
        """The states that read a letter or are ends, in the order of choice."""
        found: dict[int, None] = {}
        waiting = [start]
        while waiting:
            if (state := waiting.pop()) not in found:
                found[state] = None
                waiting += [] if self._states[state].signs else reversed(self._states[state].following)
        return tuple(state for state in found if self._states[state].signs or state in self._ends)

    def _add(self, following: list[int], part: int, signs: frozenset[str] = frozenset()) -> int:
        if len(self._states) > _MOST_STATES:
            raise Untranslatable("a rule of this size")
        self._states.append(_State(signs, following, part))
        return len(self._states) - 1

    def _build(self, pattern: Pattern, then: int, part: int) -> int:
        match pattern:
            case Letters():
                return self._add([then], part, frozenset(pattern.members))
            case Assertion(sign=r"\b") if part == _RIGHT and pattern.body:
                return self._add([then], part, _ENDS["$"] | outer_letters(pattern.body, 1))
            case Assertion():
                return self._add([then], part, _ENDS[pattern.sign]) if pattern.sign in _ENDS else then
            case Choice():
                return self._add([self._build(option, then, part) for option in pattern.options], part)
            case Series():
                for item in reversed(pattern.items):
                    then = self._build(item, then, part)
                return then
            case Repeat():
                return self._build_repeat(pattern, then, part)

    def _build_repeat(self, pattern: Repeat, then: int, part: int) -> int:
        start = then
        if pattern.most is None:
            start = self._add([], part)
            self._states[start].following.extend([self._build(pattern.body, start, part), then])
        for _ in range(pattern.least, pattern.most or 0):
            start = self._add([self._build(pattern.body, start, part), then], part)
        for _ in range(pattern.least):
            start = self._build(pattern.body, start, part)
        return start
