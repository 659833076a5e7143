"""Keeps stored files working as the shipped rules change under them.

A name that has moved is followed. A name that both a user's file and a shipped one declare means the user's own in
the user's files, and is renamed in the shipped ones.
"""

import dataclasses
import os
import re
from collections.abc import Iterator, Mapping

from rulsys.compiler.dependence import Key
from rulsys.compiler.former_names import FormerNames
from rulsys.compiler.locating import FORMER_NAMES, is_shipped
from rulsys.language import syntax
from rulsys.language.errors import Location, Problems
from rulsys.language.renaming import renamed

_SHIPPED_PREFIX = "shipped_"
_SYMBOLS = ("symbol", "letter", "mark", "silence")
# A table's column may be declared any number of times, and once as a variable.
_SHARED = ({"column"}, {"column", "variable"})


def declared_by(statement: syntax.Node) -> Iterator[tuple[Key, str, Location]]:
    """Each name that a statement declares, with its keyword and place."""
    match statement:
        case syntax.Definition(layer=""):
            yield (syntax.SPACES[statement.keyword], statement.name.text), statement.keyword, statement.name.at
        case syntax.Lexicon(layer=""):
            yield ("element", statement.name.text), "lexicon", statement.name.at
        case syntax.Table():
            yield from ((("number", column.text), "column", column.at) for column in statement.columns)
        case syntax.Features(owner=syntax.Name() as owner):
            yield from [(("feature", owner.text), "feature", owner.at)] * (not statement.layer)
            yield from ((("value", name.text), f"value of {owner.text}", name.at) for name in statement.names)
        case syntax.Features():
            yield from ((("feature", name.text), statement.keyword, name.at) for name in statement.names)
        case syntax.Symbols() if statement.keyword in _SYMBOLS:
            for name in statement.names:
                if isinstance(name, syntax.Name) or statement.keyword == "letter":
                    yield ("element", _symbol_name(name)), statement.keyword, name.at


def _symbol_name(name: syntax.Name | syntax.Quoted) -> str:
    return f'"{name.text}"' if isinstance(name, syntax.Quoted) else name.text


def _is_kept_for_old_files(statement: syntax.Node) -> bool:
    return isinstance(statement, syntax.Definition) and os.path.basename(statement.at.path) == FORMER_NAMES


class Naming:
    def __init__(self, statements: list[syntax.Node], problems: Problems, warnings: Problems) -> None:
        self._statements = statements
        self._warnings = warnings
        self.former = FormerNames(statements, warnings)
        own: dict[Key, tuple[str, Location]] = {}
        shipped: dict[Key, tuple[str, Location]] = {}
        kept: set[Key] = set()
        for statement in statements:
            for key, keyword, at in declared_by(statement):
                if _is_kept_for_old_files(statement):
                    kept.add(key)
                else:
                    side = shipped if is_shipped(at.path) else own
                    side[key] = side[key] if keyword == "column" and key in side else (keyword, at)
        self._own, self._declared = own, own.keys() | shipped.keys()
        # The shipped declarations that give way to the user's, and those that go on under another name.
        self._replaced: set[Key] = set()
        self._hidden: set[Key] = set()
        # A warning for each of the latter, which is given only if the shipped rules make something of the name.
        self._clashes: dict[Key, tuple[Location, str]] = {}
        for key in sorted(own.keys() & shipped.keys()):  # Features come before their values.
            self._settle(key, *own[key], *shipped[key])
        for key, line in self.former.lines.items():
            if isinstance(line, syntax.Retired) and key[0] != "step" and key not in self._declared | kept:
                problems.add(line.old.at, f"keep the last declaration of '{key[1]}' here, for the files that use it")

    def _settle(self, key: Key, keyword: str, at: Location, their_keyword: str, their_place: Location) -> None:
        if keyword == "track" or (keyword in _SYMBOLS and their_keyword in _SYMBOLS):
            self._replaced.add(key)
        elif key[0] == "value":
            if keyword != their_keyword or ("feature", keyword.removeprefix("value of ")) in self._hidden:
                self._hidden.add(key)
        elif {keyword, their_keyword} not in _SHARED:
            self._hidden.add(key)
            is_replaceable = keyword == their_keyword and key[0] != "feature" and keyword != "lexicon"
            advice = f"write 'replace {keyword}' to change it" if is_replaceable else "remove yours to use it"
            message = f"'{key[1]}' is also declared at {their_place}, and the shipped rules keep to that one"
            self._clashes[key] = at, f"{message}; {advice}, or rename yours"

    def _warn_of_clashes(self, statement: syntax.Node) -> None:
        """A shipped name matters if it is used. A feature matters only if something is given it."""
        declared = {at for _, _, at in declared_by(statement)}
        gives = isinstance(statement, syntax.Symbols | syntax.Diacritics | syntax.Implication)

        def note(space: str, name: str, at: Location) -> str:
            if (space, name) in self._clashes and at not in declared and (space != "feature" or gives):
                self._warnings.add(*self._clashes[space, name])
            return name

        renamed(statement, note)
        if isinstance(statement, syntax.Rule) and statement.result:
            gives = True
            renamed(syntax.Context(statement.at, statement.result, ()), note)

    def rename(self, space: str, name: str, at: Location | None) -> str:
        """`at` is None for a name on the command line."""
        key = (space, name)
        if key in self._hidden:
            return _SHIPPED_PREFIX + name if at and is_shipped(at.path) else name
        if key not in self.former.lines:
            return name
        if key not in self._declared:
            name = self.former.present(space, name, [other for its, other in self._declared if its == space])
        line = self.former.lines.get((space, name))
        if line and not ((space, name) in self._own and is_shipped(line.at.path)):
            self.former.warn_if_retired(space, name, at)
        return name

    def settings(self, settings: Mapping[str, str]) -> dict[str, str]:
        return {self.rename("number", name, None): value for name, value in settings.items()}

    def statements(self) -> list[syntax.Node]:
        """Call it after `settings`. Walking a tree is slow, so only files that have one of the words are walked."""
        words = {name for space, name in (*self._hidden, *self.former.lines) if space != "step"}
        wanted = re.compile(rf"(?<![a-z_])(?:{'|'.join(map(re.escape, words))})(?![a-z])")
        files = {statement.at.file for statement in self._statements} if words else ()
        concerned = {file for file in files if wanted.search(file.text)}
        for statement in self._statements if self._clashes else ():
            if statement.at.file in concerned and is_shipped(statement.at.path):
                self._warn_of_clashes(statement)
        found = [
            self._without_replaced(renamed(statement, self.rename) if statement.at.file in concerned else statement)
            for statement in self._statements
            if not _is_kept_for_old_files(statement)
        ]
        kept = [
            renamed(statement, self.rename)
            for statement in reversed(self._statements)
            if _is_kept_for_old_files(statement)
            for key, _, _ in declared_by(statement)
            if key in self.former.retired_in_use and key not in self._declared
        ]
        return kept[::-1] + [statement for statement in found if statement]

    def _without_replaced(self, statement: syntax.Node) -> syntax.Node | None:
        if not (self._replaced and is_shipped(statement.at.path)):
            return statement
        gone = {at for key, _, at in declared_by(statement) if key in self._replaced}
        if not gone or not isinstance(statement, syntax.Symbols):
            return None if gone else statement
        # A mark's spelling follows its name, and goes with it.
        names = [
            name
            for before, name in zip((None, *statement.names), statement.names, strict=False)
            if name.at not in gone
            and not (statement.keyword == "mark" and isinstance(name, syntax.Quoted) and before and before.at in gone)
        ]
        return dataclasses.replace(statement, names=tuple(names)) if names else None
