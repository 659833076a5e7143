"""The declared names of a rule set, and a record of who uses which."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace

from rulsys.compiler.dependence import Key
from rulsys.compiler.program import Declaration
from rulsys.language import syntax
from rulsys.language.errors import Location, Problems, error_at
from rulsys.language.hints import other_notation, undeclared
from rulsys.language.limits import MOST_NESTING
from rulsys.language.renaming import Rename


class Names:
    def __init__(self, problems: Problems, warnings: Problems, rename: Rename) -> None:
        # For names that are read after the statements have been renamed: those in lexicon entries.
        self.rename = rename
        self.problems = problems
        self.warnings = warnings
        self.declarations: dict[Key, Declaration] = {}
        self.definitions: dict[Key, syntax.Definition] = {}
        self.references: dict[Location, Key] = {}
        self._users: list[set[Key]] = [set()]
        self._resolving: list[Key] = []

    def declare(self, space: str, keyword: str, name: str, at: Location, meaning: str = "") -> None:
        if earlier := self.declarations.get((space, name)):
            raise error_at(at, f"'{name}' is already declared, as a {earlier.keyword} at {earlier.location}")
        self.declarations[space, name] = Declaration(keyword, at, meaning, frozenset())

    def note_statement(self, keyword: str, statement: syntax.Node) -> Key:
        """Lists a statement that has no name, so that a comparison of two versions can find it."""
        self.declarations["statement", repr(statement)] = Declaration(keyword, statement.at, "", frozenset())
        return "statement", repr(statement)

    def define(self, definition: syntax.Definition) -> None:
        name = definition.name
        key = (syntax.SPACES[definition.keyword], name.text)
        if definition.layer:
            earlier = self.definitions.get(key)
            if earlier is None or earlier.keyword != definition.keyword:
                known = [other.name.text for other in self.definitions.values() if other.keyword == definition.keyword]
                raise error_at(name.at, undeclared(definition.keyword, name.text, known))
            del self.declarations[key]
            if isinstance(earlier.element, syntax.OneOf) and isinstance(definition.element, syntax.OneOf):
                kept = earlier.element.members if definition.layer == "extend" else ()
                element = syntax.OneOf(definition.element.at, kept + definition.element.members)
                definition = replace(definition, element=element)
        meaning = repr((definition.element, definition.value, definition.choices, definition.head))
        self.declare(key[0], definition.keyword, name.text, name.at, meaning)
        self.definitions[key] = definition

    def keyword(self, space: str, name: str) -> str | None:
        declaration = self.declarations.get((space, name))
        return declaration.keyword if declaration else None

    def in_space(self, space: str) -> list[str]:
        return [name for other, name in self.declarations if other == space]

    def use(self, space: str, name: str, at: Location | None = None) -> None:
        self._users[-1].add((space, name))
        if at:
            self.references[at] = (space, name)

    def report_undeclared(self, space: str, what: str, name: syntax.Name, also: Collection[str] = ()) -> None:
        known, line_so_far = {*self.in_space(space), *also}, name.at.file.line(name.at.line)[: name.at.column - 1]
        message = undeclared(what, name.text, known)
        if space == "element" and (advice := other_notation(name.text, known, line_so_far)):
            # After a boundary, the word may yet be a misspelled name.
            message = (
                f"{message.rstrip('?')}; {advice}" if "#" in advice else f"undeclared {what} '{name.text}'; {advice}"
            )
        self.problems.add(name.at, message)

    @contextmanager
    def noting_uses(self) -> Iterator[set[Key]]:
        self._users.append(set())
        try:
            yield self._users[-1]
        finally:
            self._users.pop()

    @contextmanager
    def resolving(self, key: Key, at: Location) -> Iterator[None]:
        """Guards against a name that is defined by itself, and notes what its definition uses."""
        if key in self._resolving:
            raise error_at(at, f"'{key[1]}' is defined in terms of itself")
        if len(self._resolving) >= MOST_NESTING:
            raise error_at(at, f"names are nested more than {MOST_NESTING} levels deep")
        self._resolving.append(key)
        try:
            with self.noting_uses() as uses:
                yield
            self.declarations[key] = self.declarations[key]._replace(uses=frozenset(uses))
        finally:
            self._resolving.pop()
