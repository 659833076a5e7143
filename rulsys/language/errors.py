"""Places in source files, and the errors that are a user's to mend."""

import os
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

_WIDEST_EXCERPT = 160
_MOST_SHOWN = 200


class SourceFile:
    """A file's text. Cached syntax trees are shared by content, so the path is filled in after loading.

    `name` is its path in the rule set.
    """

    def __init__(self, path: str, text: str, name: str = "") -> None:
        self.path = path
        self.text = text
        self.name = name or os.path.basename(path)
        self._lines: list[str] | None = None

    def line(self, number: int) -> str:
        if self._lines is None:
            self._lines = self.text.split("\n")
        return self._lines[number - 1] if 0 < number <= len(self._lines) else ""

    def __reduce__(self) -> tuple[type["SourceFile"], tuple[str, str, str]]:
        return SourceFile, (self.path, self.text, self.name)


class Location(NamedTuple):
    """Lines and columns count from 1. As a string it is `kiel/contour.rul:31`."""

    file: SourceFile
    line: int
    column: int = 1

    @property
    def path(self) -> str:
        return self.file.path

    def __str__(self) -> str:
        return f"{self.file.name}:{self.line}"


class Problem(NamedTuple):
    location: Location
    message: str

    def __str__(self) -> str:
        file, line, column = self.location
        skipped = max(0, column - 1 - _WIDEST_EXCERPT // 2) if column > _WIDEST_EXCERPT else 0
        text = file.line(line)[skipped : skipped + _WIDEST_EXCERPT]
        excerpt = "".join(char if char.isprintable() else " " for char in text)
        width = sum(not unicodedata.combining(char) for char in excerpt[: column - 1 - skipped])
        head = f"{_shortest_path(file.path)}:{line}:{column}: {self.message}"
        return f"{head}\n    {excerpt}\n    {' ' * width}^" if excerpt.strip() else head


def _shortest_path(path: str) -> str:
    try:
        relative = os.path.relpath(path)
    except (ValueError, OSError):
        return path
    return path if relative.startswith("..") else relative


class RulsysError(Exception):
    """A user's mistake. Its string is the whole message."""


class InputError(RulsysError):
    """A text, file or option that cannot be used."""


class RuleError(RulsysError):
    """One or more located faults in a rule set."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        hidden = len(self.problems) - _MOST_SHOWN
        return "\n".join(map(str, self.problems[:_MOST_SHOWN])) + (f"\n... and {hidden:,} more" if hidden > 0 else "")


def error_at(location: Location, message: str) -> RuleError:
    return RuleError([Problem(location, message)])


class Problems:
    """Gathers faults, so that one run reports them all."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def __len__(self) -> int:
        return len(self._found)

    def add(self, location: Location, message: str) -> None:
        self._found[Problem(location, message)] = None

    def extend(self, problems: Iterable[Problem]) -> None:
        self._found.update(dict.fromkeys(problems))

    @contextmanager
    def gathering(self, location: Location) -> Iterator[None]:
        """Notes a failure of the statement at `location` and goes on."""
        try:
            yield
        except RuleError as error:
            self.extend(error.problems)
        except RecursionError:
            self.add(location, "this is nested too deeply")

    def in_order(self) -> list[Problem]:
        return sorted(self._found, key=lambda problem: (problem.location.path, *problem.location[1:]))

    def raise_any(self) -> None:
        if self._found:
            raise RuleError(self.in_order())
