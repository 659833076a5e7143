"""Gathers all declarations of a rule set, so that its rules can be lowered."""

from rulsys.compiler.dependence import Key
from rulsys.compiler.expressions import Vocabulary
from rulsys.compiler.features import Features
from rulsys.compiler.groundwork import Groundwork
from rulsys.compiler.guards import Guards
from rulsys.compiler.inventory import Inventory
from rulsys.compiler.lexicons import Lexicons
from rulsys.compiler.locating import SEED
from rulsys.compiler.matching import TestTable
from rulsys.compiler.names import Names
from rulsys.compiler.patterns import Patterns
from rulsys.compiler.plan import Plan
from rulsys.compiler.tables import FEATURE_BITS
from rulsys.compiler.typed_input import is_for_typed_input
from rulsys.compiler.variables import Variables
from rulsys.language import syntax
from rulsys.language.errors import Location, error_at


class Scope:
    def __init__(self, plan: Plan, reuse: bool) -> None:
        self._declarations, self.statements = plan.declarations, plan.statements
        self.start = Location(plan.files[str(plan.request.entry)], 1)
        self.names, problems = Names(plan.problems, plan.warnings, plan.rename), plan.problems
        self.features = Features(self.names)
        self.inventory = Inventory(self.names, self.features)
        self._declare_symbols()
        for definition in self.statements(syntax.Definition):
            with problems.gathering(definition.at):
                self.names.define(definition)
        self.variables = Variables(self.names, self.statements(syntax.Table))

        self.groundwork = Groundwork.for_foundation(self._foundation()) if reuse else Groundwork()
        self.tables, self.texts = self.groundwork.tables, self.groundwork.texts
        self.inventory.phones.recall(self.groundwork.phones)
        self.variables.slot_numbers = self.groundwork.slots
        self.tests = TestTable(self.tables)
        self.lexicons = Lexicons(self.names, self.features, self.inventory, self.groundwork)
        for name in (lexicon.name for lexicon in self.statements(syntax.Lexicon) if not lexicon.layer):
            with problems.gathering(name.at):
                self.lexicons.declare(name, plan.lexicons[name.text])
        self.guards = Guards(self.lexicons.key_ends)
        self.patterns = Patterns(self.names, self.features, self.inventory, self.lexicons.numbers)
        self.captures_hide_symbols = bool(self.statements(syntax.CapturesFirst))
        settings = {name: value for name, value in plan.settings.items() if name != SEED}
        self.vocabulary = Vocabulary(self.names, self.patterns, self.variables, self.tests, self.tables, settings)

    def _foundation(self) -> object:
        """All that gives things their numbers in the tables."""
        alphabet = self.inventory.alphabet
        lexicons = [lexicon.name.text for lexicon in self.statements(syntax.Lexicon) if not lexicon.layer]
        spellings = (alphabet.letters.codes, alphabet.phones.codes)
        return (
            self.features.bit_names,
            self.features.flags,
            self.inventory.symbols,
            spellings,
            self.variables.numbers,
            lexicons,
            self.statements(syntax.Moved),
            self.statements(syntax.Diacritics),
            self.statements(syntax.Implication),
            self.inventory.phones.stated,
            self.inventory.other_signs,
            self.statements(syntax.CapturesFirst)[:1],
            self.inventory.phones.anchor,
        )

    def meanings(self) -> dict[Key, object]:
        """For each name, all that a rule which uses it can depend on."""
        found: dict[Key, object] = {key: (d.keyword, d.meaning) for key, d in self.names.declarations.items()}
        for name, value in self.vocabulary.constants.settings.items():
            found["number", name] = value
        for name, number in self.lexicons.numbers.items():
            found["element", name] = self.lexicons.key_ends[number]
        return found

    def text(self, text: str) -> int:
        return self.texts.setdefault(text, len(self.texts))

    def _declare_symbols(self) -> None:
        gathering = self.names.problems.gathering
        self.features.declare_all(self.statements(syntax.Features))
        for symbols in sorted(self.statements(syntax.Symbols), key=lambda statement: statement.keyword == "extend"):
            with gathering(symbols.at):
                self.inventory.declare(symbols)
        about_phones = syntax.Diacritics | syntax.Implication | syntax.Adjustment
        self.inventory.finish([line for line in self._declarations if isinstance(line, about_phones)])
        for line in self.statements(syntax.Keeping):
            with gathering(line.at), self.names.resolving(self.names.note_statement("keep", line), line.at):
                self.inventory.keep(line)
        if len(self.features.bit_names) > FEATURE_BITS:
            raise error_at(self.start, f"a rule set with a stress sign may have {FEATURE_BITS - 1} flags and values")
        self.inventory.alphabet.add_capitals()
        for reading in self.statements(syntax.Reading):
            with gathering(reading.at):
                self.names.note_statement("read", reading)
                if not is_for_typed_input(reading):
                    self.inventory.add_reading(reading)
        self.inventory.alphabet.add_capitals()
