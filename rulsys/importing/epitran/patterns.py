"""Regular expressions as trees, over the letters that can be in a word."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property


@dataclass(frozen=True)
class Letters:
    """Any one of these. If a class of the alphabet is the short way to say so, `among` names it."""

    members: tuple[str, ...]
    among: str = ""


@dataclass(frozen=True)
class Series:
    items: tuple[Pattern, ...]


@dataclass(frozen=True)
class Choice:
    """The first option that lets the whole rule match wins."""

    options: tuple[Pattern, ...]
    # Which class of the source this is to be called after, if it has lost some of that one's members.
    shortened: Pattern | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Repeat:
    body: Pattern
    least: int
    most: int | None


@dataclass(frozen=True)
class Assertion:
    """Takes no letter. `sign` is `^`, `$`, `\\b`, or how a lookahead or lookbehind opens, such as `(?<!`.

    The body of `\\b` is what may lie beyond it, short of an edge.
    """

    sign: str
    body: Pattern | None = None

    @cached_property
    def is_negative(self) -> bool:
        return self.sign.endswith("!")


Pattern = Letters | Series | Choice | Repeat | Assertion
EMPTY = Series(())
NEVER = Choice(())


class Untranslatable(Exception):
    """Its string names the construct."""


def items_of(pattern: Pattern) -> tuple[Pattern, ...]:
    return pattern.items if isinstance(pattern, Series) else (pattern,)


def options_of(pattern: Pattern) -> tuple[Pattern, ...]:
    if isinstance(pattern, Letters) and not pattern.among:
        return tuple(Letters((member,)) for member in pattern.members)
    return pattern.options if isinstance(pattern, Choice) else (pattern,)


def letters(members: Iterable[str], among: str = "") -> Pattern:
    found = tuple(dict.fromkeys(members))
    return Letters(found, among) if found else NEVER


def series(*parts: Pattern) -> Pattern:
    items = tuple(item for part in parts for item in items_of(part))
    return NEVER if NEVER in items else items[0] if len(items) == 1 else Series(items)


def choice(*parts: Pattern) -> Pattern:
    options = tuple(dict.fromkeys(option for part in parts for option in options_of(part)))
    return options[0] if len(options) == 1 else Choice(options)


def repeat(body: Pattern, least: int, most: int | None) -> Pattern:
    if body == EMPTY or most == 0 or (body == NEVER and not least):
        return EMPTY
    if (least, most) == (0, 1):
        return choice(body, EMPTY)
    return body if body == NEVER or least == most == 1 else Repeat(body, least, most)


def parts_of(pattern: Pattern) -> tuple[Pattern, ...]:
    match pattern:
        case Series():
            return pattern.items
        case Choice():
            return pattern.options
        case Repeat():
            return (pattern.body,)
    return ()


def may_be_empty(pattern: Pattern) -> bool:
    if isinstance(pattern, Letters):
        return False
    inner = map(may_be_empty, parts_of(pattern))
    if isinstance(pattern, Repeat) and not pattern.least:
        return True
    return any(inner) if isinstance(pattern, Choice) else all(inner)


def outer_letters(pattern: Pattern, end: int) -> set[str]:
    """Those that it may start with, for an `end` of 1, or end in, for -1."""
    found = set(pattern.members) if isinstance(pattern, Letters) else set()
    for part in parts_of(pattern)[::end]:
        found |= outer_letters(part, end)
        if isinstance(pattern, Series) and not may_be_empty(part):
            break
    return found


def first_assertion(pattern: Pattern) -> Assertion | None:
    if isinstance(pattern, Assertion):
        return pattern
    return next(filter(None, map(first_assertion, parts_of(pattern))), None)


def without_losers(pattern: Pattern) -> Pattern:
    """For the end of a rule, where `k|kʰ` never takes kʰ: without each option that an earlier one is the start of."""
    if isinstance(pattern, Series) and pattern.items:
        return series(*pattern.items[:-1], without_losers(pattern.items[-1]))
    if not isinstance(pattern, Choice):
        return pattern
    kept: dict[tuple[Pattern, ...], Pattern] = {}
    for option in pattern.options:
        items = items_of(option)
        if not any(items[:length] in kept for length in range(len(items))):
            kept[items] = without_losers(option)
    shorter = choice(*kept.values())
    return Choice(shorter.options, pattern) if isinstance(shorter, Choice) and shorter != pattern else shorter
