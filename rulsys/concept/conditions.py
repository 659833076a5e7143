"""The two little languages of a grammar file: templates (`ge{stem}t`) and conditions (`case=dative !plural`)."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from rulsys.language.errors import Location, error_at
from rulsys.language.indentation import Token

Path = tuple[str, ...]
"""Links to follow, then the name of a feature."""

_PATH = re.compile(r"\w+(\.\w+)*")
_NOTHING = "0"
_MOST_STARS = 3


class Scope(Protocol):
    def value(self, path: Path) -> str:
        """The feature's value; empty if it has none."""


class Template(NamedTuple):
    parts: tuple[str | int | Path, ...]
    """Text, the number of a star in the condition, or a feature."""
    location: Location

    @classmethod
    def parse(cls, token: Token) -> Template:
        parts: list[str | int | Path] = []
        for position, piece in enumerate(re.split(r"\{([^{}]*)\}", "" if token.text == _NOTHING else token.text)):
            if position % 2:
                parts.append(int(piece) if piece in ("1", "2", "3") else parse_path(Token(piece, token.location)))
            elif "{" in piece or "}" in piece:
                raise error_at(token.location, "a brace here has no partner")
            elif piece:
                parts.append(piece)
        return cls(tuple(parts), token.location)

    @property
    def literal(self) -> str | None:
        """The text, if it is the same everywhere."""
        texts = [part for part in self.parts if isinstance(part, str)]
        return "".join(texts) if len(texts) == len(self.parts) else None

    @property
    def stars(self) -> int:
        return sum(part.count("*") for part in self.parts if isinstance(part, str))

    def paths(self) -> list[Path]:
        return [part for part in self.parts if isinstance(part, tuple)]

    def fill(self, scope: Scope, stars: Sequence[str] = ()) -> str:
        return "".join(
            part if isinstance(part, str) else stars[part - 1] if isinstance(part, int) else scope.value(part)
            for part in self.parts
        )

    def match(self, value: str, scope: Scope) -> tuple[str, ...] | None:
        """What the stars stand for, if the template spells this value."""
        if not self.stars:
            return () if value == self.fill(scope) else None
        pattern = "".join(
            "(.*)".join(map(re.escape, part.split("*"))) if isinstance(part, str) else re.escape(scope.value(part))
            for part in self.parts
            if not isinstance(part, int)
        )
        found = re.fullmatch(pattern, value) if value else None
        return found.groups() if found else None


class Test(NamedTuple):
    """`name`, `!name`, `name=a|b` or `name!=a|b`."""

    path: Path
    choices: tuple[Template, ...]
    negated: bool
    location: Location
    plain_choices: frozenset[str] | None = None
    """The choices, if none has a star or a feature in it. Most tests are such, and a set is quicker to ask."""

    @classmethod
    def parse(cls, token: Token) -> Test:
        name, equals, values = token.text.partition("=")
        if not equals:
            return cls(parse_path(Token(name.removeprefix("!"), token.location)), (), name[:1] == "!", token.location)
        if not all(values.split("|")):
            raise error_at(token.location, "a value is missing here; write 0 for none")
        choices = tuple(Template.parse(Token(value, token.location)) for value in values.split("|"))
        if any(choice.stars > _MOST_STARS for choice in choices):
            raise error_at(token.location, f"a value can have {_MOST_STARS} stars at most")
        path = parse_path(Token(name.removesuffix("!"), token.location))
        plain = [choice.literal for choice in choices if choice.literal is not None and not choice.stars]
        return cls(
            path, choices, name.endswith("!"), token.location, frozenset(plain) if len(plain) == len(choices) else None
        )

    def match(self, scope: Scope) -> tuple[str, ...] | None:
        value = scope.value(self.path)
        found: tuple[str, ...] | None
        if self.plain_choices:
            found = () if value in self.plain_choices else None
        elif self.choices:
            matches = (choice.match(value, scope) for choice in self.choices)
            found = next((stars for stars in matches if stars is not None), None)
        else:
            found = None if value in ("", "no") else ()
        if self.negated:
            return () if found is None else None
        return found


class Condition(NamedTuple):
    """Holds if all tests of one alternative do. The default always holds."""

    alternatives: tuple[tuple[Test, ...], ...] = ((),)

    @classmethod
    def parse(cls, tokens: Sequence[Token], after: Token) -> Condition:
        alternatives: list[list[Test]] = [[]]
        for token in tokens:
            if token.text == "or" and alternatives[-1]:
                alternatives.append([])
            else:
                alternatives[-1].append(Test.parse(token))
        if not alternatives[-1]:
            raise error_at([after, *tokens][-1].location, "a condition is missing here")
        return cls(tuple(map(tuple, alternatives)))

    def tests(self) -> Iterator[Test]:
        return (test for alternative in self.alternatives for test in alternative)

    def match(self, scope: Scope) -> tuple[str, ...] | None:
        """What the stars stand for, if the condition holds."""
        for alternative in self.alternatives:
            stars: tuple[str, ...] = ()
            for test in alternative:
                found = test.match(scope)
                if found is None:
                    break
                stars += found
            else:
                return stars
        return None

    def holds(self, scope: Scope) -> bool:
        return self.match(scope) is not None

    @property
    def fewest_stars(self) -> int:
        """How many stars every match is sure to have."""
        return min(
            sum(min((choice.stars for choice in test.choices), default=0) for test in alternative if not test.negated)
            for alternative in self.alternatives
        )


def parse_path(token: Token) -> Path:
    if not _PATH.fullmatch(token.text):
        raise error_at(token.location, f"expected the name of a feature, not '{token.text}'")
    return tuple(token.text.split("."))
