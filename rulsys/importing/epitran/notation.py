"""Writes letters and patterns in the rule language, with the source's names for its classes."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from itertools import chain, count, groupby

from rulsys.compiler.diacritics import decomposed
from rulsys.importing.epitran import patterns
from rulsys.importing.epitran.patterns import EMPTY, Assertion, Choice, Letters, Pattern, Repeat, Series
from rulsys.language.hints import in_quotes

_WIDTH = 120


def quoted(text: str) -> list[str]:
    """One quotation; or one a letter, if Unicode would put them in another order. Nothing for no text."""
    parts = [text] if decomposed(text) == text else list(text)
    return [in_quotes(unicodedata.normalize("NFC", part)) for part in parts if part]


def each_quoted(signs: Iterable[str]) -> str:
    return " ".join(part for sign in signs for part in quoted(sign))


def one_of(members: list[list[str]]) -> str:
    """What stands between braces, or after the name of a class."""
    if all(len(member) == 1 for member in members):
        return " ".join(member[0] for member in members)
    return ", ".join(" ".join(member) for member in members) + "," * (len(members) == 1)


def as_one(elements: list[str]) -> str:
    return elements[0] if len(elements) == 1 else f"{{{one_of([elements])}}}"


def any_of(signs: Iterable[str]) -> str:
    members = [quoted(sign) for sign in signs]
    return as_one(members[0]) if len(members) == 1 else f"{{{one_of(members)}}}"


def statement(text: str, indent: int = 0) -> list[str]:
    """On as many lines as it needs."""
    lines = [" " * indent]
    for word in text.split(" "):
        if lines[-1].strip() and len(lines[-1]) + len(word) > _WIDTH:
            lines.append(" " * (indent + 2))
        lines[-1] += f"{word} "
    return [line.rstrip(" ") for line in lines]


def new_name(wanted: str, taken: set[str]) -> str:
    """With a number, if need be. It is taken from now on."""
    name = next(name for name in chain([wanted], (f"{wanted}_{number}" for number in count(2))) if name not in taken)
    taken.add(name)
    return name


class Notation:
    def __init__(self, alphabet: Collection[str], taken: set[str]) -> None:
        """`taken` has the names that are in use, and gets the new ones."""
        self._alphabet = alphabet
        self._taken = taken
        self._names: dict[tuple[Pattern, ...], str] = {}
        self._declared: dict[tuple[Pattern, ...], str] = {}
        # The classes that have been written so far; each stands after those that it is made of.
        self.declarations: list[str] = []
        # The classes of the alphabet that have been named.
        self.built_in: set[str] = set()

    def define(self, name: str, pattern: Pattern) -> None:
        options = tuple(option for option in patterns.options_of(pattern) if option != EMPTY)
        if len(options) > 1 and not patterns.first_assertion(pattern):
            name = re.sub(r"\W", "_", unicodedata.normalize("NFC", name))
            self._names[options] = name if name[0].isalpha() else f"class_{name}"

    def elements(self, pattern: Pattern) -> list[str]:
        match pattern:
            case Series():
                found: list[str] = []
                for is_text, group in groupby(pattern.items, key=lambda item: bool(_text(item))):
                    run = list(group)
                    found += quoted("".join(map(_text, run))) if is_text else chain(*map(self.elements, run))
                return found
            case Letters():
                return [self._letters(pattern)]
            case Choice():
                return self._choice(pattern)
            case Repeat():
                return [self._repeat(pattern)]
            case Assertion(sign=r"\b"):
                return [f"!{self._built_in('WordSign')}"]
            case Assertion():
                return self.elements(pattern.body) if pattern.body else ["#"]

    def _letters(self, pattern: Letters) -> str:
        if not pattern.among:
            return (
                self._choice(Choice(patterns.options_of(pattern)))[0]
                if pattern.members[1:]
                else any_of(pattern.members)
            )
        if pattern.among == "Letter":
            others = [sign for sign in self._alphabet if sign not in pattern.members]
            return f"{{Letter - {each_quoted(others)}}}" if others else "Letter"
        name = self._built_in(pattern.among.split()[-1])
        return name if name == pattern.among else f"{{{pattern.among}}}"

    def _built_in(self, name: str) -> str:
        self.built_in.add(name)
        return name

    def _choice(self, pattern: Choice) -> list[str]:
        options = tuple(option for option in pattern.options if option != EMPTY)
        longer = patterns.options_of(pattern.shortened or EMPTY)
        if longer in self._names:
            self._names.setdefault(options, f"start_of_{self._names[longer]}")
        members = self._members(options, len(options))
        elements = members[0] if len(members) == 1 else [f"{{{one_of(members)}}}"]
        return [f"({' '.join(elements)})"] if EMPTY in pattern.options else elements

    def _members(self, options: tuple[Pattern, ...], longest: int) -> list[list[str]]:
        """A run of options that is a class, with no more members than `longest`, goes by its name."""
        members, place = [], 0
        while place < len(options):
            runs = (run for run in self._names if len(run) <= longest and options[place : place + len(run)] == run)
            run = max(runs, key=len, default=None)
            members.append([self._class(run)] if run else self.elements(options[place]))
            place += len(run) if run else 1
        return members

    def _class(self, options: tuple[Pattern, ...]) -> str:
        if options not in self._declared:
            members = self._members(options, len(options) - 1)
            name = self._declared[options] = new_name(self._names[options], self._taken)
            self.declarations += statement(f"class {name} = {one_of(members)}")
        return self._declared[options]

    def _repeat(self, pattern: Repeat) -> str:
        body, (least, most) = self.elements(pattern.body), (pattern.least, pattern.most)
        bounds = f"{{{least}}}" if least == most else f"{{{least},{most or ''}}}"
        # Round brackets before a repeat only group.
        is_bare = len(body) == 1 and body[0][0] != "(" and not isinstance(pattern.body, Repeat)
        return (body[0] if is_bare else f"({' '.join(body)})") + {"{0,}": "*", "{1,}": "+"}.get(bounds, bounds)


def _text(pattern: Pattern) -> str:
    is_one = isinstance(pattern, Letters) and len(pattern.members) == 1 and not pattern.among
    return pattern.members[0] if is_one and isinstance(pattern, Letters) else ""
