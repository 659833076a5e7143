"""Gathers all declarations of a rule set, so that its rules can be lowered."""

import codecs
from collections.abc import Iterator
from typing import TypeVar

from rulsys.compiler.expressions import Vocabulary
from rulsys.compiler.features import Features
from rulsys.compiler.guards import Guards
from rulsys.compiler.inventory import Inventory
from rulsys.compiler.lexicons import Lexicons
from rulsys.compiler.locating import Request
from rulsys.compiler.matching import TestTable
from rulsys.compiler.names import Names
from rulsys.compiler.patterns import Patterns
from rulsys.compiler.sources import Sources
from rulsys.compiler.tables import Tables
from rulsys.compiler.variables import Variables
from rulsys.language import syntax
from rulsys.language.errors import Location, Problems

_Node = TypeVar("_Node", bound=syntax.Node)


class Scope:
    def __init__(self, declarations: list[syntax.Node], sources: Sources, request: Request, problems: Problems) -> None:
        self._declarations = declarations
        self.start = Location(sources.files[str(request.entry)], 1)
        self.texts = {"": 0}
        self.tables = Tables()
        self.tests = TestTable(self.tables)
        self.names = Names(problems)
        self.features = Features(self.names)
        self.inventory = Inventory(self.names, self.features)
        self.lexicons = Lexicons(self.names, self.features, self.inventory, self.tables, sources)
        self._declare_symbols()
        for definition in self.statements(syntax.Definition):
            with problems.gathering(definition.at):
                self.names.define(definition)
        self.encodings = tuple(self._encodings())
        for lexicon in self.statements(syntax.Lexicon):
            with problems.gathering(lexicon.at):
                self.lexicons.declare(lexicon)
        self.lexicons.lower(request.lexicons, self.encodings, [heading.text for heading in self._strings("headings")])
        self.guards = Guards(self.lexicons.key_ends)
        self.patterns = Patterns(self.names, self.features, self.inventory, self.lexicons.numbers)
        self.variables = Variables(self.names, self.statements(syntax.Table))
        self.vocabulary = Vocabulary(
            self.names, self.patterns, self.variables, self.tests, self.tables, request.settings
        )

    def statements(self, kind: type[_Node]) -> list[_Node]:
        return [statement for statement in self._declarations if isinstance(statement, kind)]

    def text(self, text: str) -> int:
        return self.texts.setdefault(text, len(self.texts))

    def _declare_symbols(self) -> None:
        gathering = self.names.problems.gathering
        for features in self.statements(syntax.Features):
            with gathering(features.at):
                self.features.declare(features)
        for symbols in sorted(self.statements(syntax.Symbols), key=lambda statement: statement.keyword == "extend"):
            with gathering(symbols.at):
                self.inventory.declare(symbols)
        self.inventory.alphabet.add_capitals()
        for reading in self.statements(syntax.Reading):
            with gathering(reading.at):
                self.names.note_statement("read", reading)
                self.inventory.add_reading(reading)
        self.inventory.alphabet.add_capitals()

    def _strings(self, keyword: str) -> list[syntax.Quoted]:
        return [value for line in self.statements(syntax.Strings) if line.keyword == keyword for value in line.values]

    def _encodings(self) -> Iterator[str]:
        for name in self._strings("encodings"):
            try:
                codecs.lookup(name.text)
                "".encode(name.text)
            except (LookupError, ValueError):
                self.names.problems.add(name.at, f"unknown encoding '{name.text}'")
            else:
                yield name.text
