"""Puts the parts of a rule set together into a program."""

import pickle
from array import array
from pathlib import Path

from rulsys.compiler.cache import digest
from rulsys.compiler.inline_tests import lower_test
from rulsys.compiler.locating import SEED, SHIPPED, is_shipped
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX
from rulsys.compiler.passes import Passes
from rulsys.compiler.plan import Plan
from rulsys.compiler.program import Details, InlineTest, PrintedSign, Program
from rulsys.compiler.scope import Scope
from rulsys.compiler.shapes import Bits, Symbols, any_of
from rulsys.compiler.tables import NONE, FeatureType, Shape
from rulsys.compiler.typed_input import is_for_typed_input, replacements
from rulsys.language import syntax
from rulsys.language.errors import InputError, error_at
from rulsys.language.hints import undeclared


class Linker:
    """Even if `link` fails, `scope` and `passes` hold what could be resolved, for editors and checks."""

    def __init__(self, plan: Plan, *, reuse: bool = False) -> None:
        """`reuse` is much faster, but leaves out the resolved patterns and references that checks and editors need."""
        self.plan, self.problems = plan, plan.problems
        self.scope = Scope(plan, reuse)
        try:
            self.scope.vocabulary.constants.apply_settings()
        except InputError:
            self.problems.raise_any()
            raise
        self.scope.groundwork.forget_outdated(self.scope.meanings())
        self.passes = Passes(self.scope, plan.steps, reuse)

    def link(self, *, is_trial: bool = False) -> Program:
        """A trial is only to be run, by this process: it has no tests, and its unused names are not resolved."""
        plan, scope, passes, program = self.plan, self.scope, self.passes, Program()
        program.pass_count = len(passes.rows)
        program.first_track_pass = program.pass_count if passes.first_track_pass is None else passes.first_track_pass
        program.timing_stop = passes.timing_stop
        self._add_signs(program)
        self._add_typed_readings()
        phones, table_rows = (
            scope.inventory.phones,
            scope.variables.read_tables(scope.patterns, scope.vocabulary.evaluate),
        )
        defaults = scope.variables.defaults(table_rows, phones)
        tests = [] if is_trial else self._tests(program.pass_count)
        self._resolve_definitions(["track"] if is_trial else None)
        self.problems.raise_any()

        self._emit_tracks()
        scope.inventory.emit(scope.tables)
        scope.lexicons.emit()
        scope.tables.add("passes", passes.rows)
        minus = sum(feature.mask & feature.mask << 1 for feature in scope.features.of_type(FeatureType.BINARY))
        program.floating_bits = floating = scope.inventory.floating_bits
        masks = (scope.inventory.defining, scope.features.flags, phones.identifying, minus, floating)
        hosts = [host for d in phones.diacritics if d.floating and d.hosts for host in d.hosts[1]]
        bearers = scope.tests.number(any_of(Bits(host.on, host.off) for host in hosts)) if hosts else NONE
        special = array("i", [*map(scope.tables.mask, masks), phones.composed, bool(phones.adjustments), bearers])
        seed = int(plan.settings.get(SEED, 0))
        special.extend((seed, scope.inventory.keeper, scope.tables.mask(scope.inventory.kept_bits)))
        marks = frozenset(number for number, symbol in enumerate(scope.inventory.declared) if symbol.floating)
        special.append(scope.tests.number(Symbols(marks) if marks else None))
        program.keeper = scope.inventory.keeper
        program.tables = scope.tables.finish()
        program.tables |= {"defaults": defaults, "slots": scope.variables.slots(), "special": special.tobytes()}
        program.symbols = scope.inventory.declared
        program.has_floating_marks = any(symbol.floating for symbol in program.symbols)
        program.declared_count = phones.declared_count
        program.composes = phones.composes
        program.packed_phones = pickle.dumps((phones, scope.inventory.other_signs), pickle.HIGHEST_PROTOCOL)
        program.packed_table_rows = pickle.dumps(table_rows, pickle.HIGHEST_PROTOCOL)
        program.alphabet = scope.inventory.alphabet
        program.feature_names = scope.features.bit_names
        program.variables = list(scope.variables.numbers)
        program.texts = list(scope.texts)
        program.outputs = {name: place for name, place in passes.outputs.items() if name != "words"}
        program.picked = passes.picked
        program.boundary_marking = passes.boundary_marking
        program.moved = plan.moved
        program.warnings = tuple(plan.warnings.in_order())
        program.encodings, program.headings = plan.encodings, plan.headings
        program.words_after_hyphen = frozenset(word.text.casefold() for word in plan.strings("hyphens before"))
        program.files = tuple(plan.files)
        texts = [file.text for file in plan.files.values()] + [ascii(sorted(plan.request.settings.items()))]
        program.identity = digest(*(text.encode(errors="replace") for text in texts)).hex()[:16]
        scope.vocabulary.constants.note_values()
        declarations, files = scope.names.declarations, list(plan.files.values())
        details = Details(
            passes.rules, passes.infos, scope.lexicons.entries, scope.variables.cells, declarations, tests, files
        )
        if is_trial:
            program.details = details
            return program
        program.packed_details = pickle.dumps(details, pickle.HIGHEST_PROTOCOL)
        scope.groundwork.phones = list(phones.made.values())
        scope.groundwork.store({key: (meaning, declarations[key].uses) for key, meaning in scope.meanings().items()})
        return program

    def _add_signs(self, program: Program) -> None:
        scope = self.scope
        for line in scope.statements(syntax.Print):
            with (
                self.problems.gathering(line.at),
                scope.names.resolving(scope.names.note_statement("print", line), line.at),
            ):
                test = scope.patterns.test(line.holding)
                program.sign_bits |= test.on if isinstance(test, Bits) else ~0
                span = scope.vocabulary.named_test("span", line.span)
                program.signs.append(PrintedSign(line.sign, span, scope.tests.number(test)))

    def _add_typed_readings(self) -> None:
        scope = self.scope
        for reading in scope.statements(syntax.Reading):
            key = ("statement", repr(reading))
            with self.problems.gathering(reading.at), scope.names.resolving(key, reading.at):
                if is_for_typed_input(reading):
                    scope.inventory.alphabet.typed.update(replacements(reading, scope.vocabulary.evaluate))

    def _tests(self, pass_count: int) -> list[InlineTest]:
        # A set with letters may borrow the prosody of the set `ipa`, but need not read what the tests of that type.
        borrows = any(Path(file).parent == SHIPPED / "ipa" for file in self.plan.files)
        skips_shipped = borrows and self.scope.inventory.alphabet.has_letters
        tests = []
        for test, stop, output in self.passes.tests + [(test, pass_count, "") for test in self.plan.loose_tests]:
            if skips_shipped and is_shipped(test.at.path):
                continue
            with self.problems.gathering(test.at):
                tests.append(lower_test(test, stop, output, self.scope, self.passes))
        return tests

    def _resolve_definitions(self, only: list[str] | None) -> None:
        """Finds the faults in definitions that no rule uses, without counting that as a use."""
        scope = self.scope
        references = scope.names.references
        for definition in (d for d in scope.names.definitions.values() if only is None or d.keyword in only):
            name = definition.name
            with self.problems.gathering(name.at), scope.names.noting_uses():
                if definition.keyword in ("class", "pattern"):
                    scope.patterns.shape(name)
                elif definition.keyword in ("span", "counter"):
                    scope.vocabulary.named_test(definition.keyword, name)
                elif definition.keyword == "const":
                    scope.vocabulary.evaluate(name)
                elif definition.keyword == "track":
                    self._track_row(name)
            references.pop(name.at, None)

    def _track_row(self, name: syntax.Name) -> tuple[int, float]:
        if name.text not in TRACK_INDEX:
            raise error_at(name.at, undeclared("track", name.text, TRACK_INDEX))
        parameter = PARAMETERS[TRACK_INDEX[name.text]]
        definition = self.scope.names.definitions["track", name.text]
        with self.scope.names.resolving(("track", name.text), name.at):
            value = self.scope.vocabulary.evaluate(definition.value) if definition.value else parameter.default
        if not parameter.low <= value <= parameter.high:
            raise error_at(
                name.at, f"{name.text} cannot be {value:g}; its range is {parameter.low} to {parameter.high}"
            )
        return Shape[(*definition.choices, "linear")[0].upper()], value

    def _emit_tracks(self) -> None:
        tables = self.scope.tables
        for parameter in PARAMETERS:
            definition = self.scope.names.definitions.get(("track", parameter.name))
            shape, default = self._track_row(definition.name) if definition else (Shape.LINEAR, parameter.default)
            tables.add("tracks", [(shape, *map(tables.number, (default, parameter.low, parameter.high)))])
