"""Finds what would not sound, by running the rules: on each phone alone and beside each other, and on typed input."""

from collections.abc import Iterator
from contextlib import suppress

from rulsys._ext.machine import Fault
from rulsys.api import RuleSet
from rulsys.compiler.linker import Linker
from rulsys.compiler.parameters import FRAME_MS, PARAMETERS, TRACK_INDEX
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import BOUNDARY, LETTER
from rulsys.compiler.tables import NONE
from rulsys.engine import faults
from rulsys.engine.derivation import Derivation
from rulsys.engine.string import String
from rulsys.engine.table_values import Culprit, lacks_value, table_reads
from rulsys.language.errors import InputError, Problem, RuleError

_SOURCES = ("AV", "AVS", "AH", "AF")
# Beyond this, each phone is tried beside only so many others.
_MOST_NEIGHBOURS = 150
_WORDS_A_PROBE = 25
# Stretches of passes, each from its first to the one after its last.
_Passes = list[tuple[int, int]]


def outcome_of(rule: object, track: int | None, value: float) -> str:
    effect = "have no result" if track is None else f"make {PARAMETERS[track].name} {value:g}, outside its range"
    return f"the rule at {rule} would {effect}"


class Probes:
    """`culprits` has the table values that stopped a run or left a phone silent, each with what came of it."""

    def __init__(self, linker: Linker, program: Program, phones: list[int]) -> None:
        self._program = program
        self._rules = RuleSet(program)
        self._machine = self._rules.runner._machine
        self.culprits: dict[Culprit, str] = {}
        self._faults: dict[object, Problem] = {}
        self._failed: set[int] = set()
        every_pass = [(0, program.pass_count)]
        # Without the passes that rewrite, each phone gets to the tracks as it is.
        keeping = [
            (number, number + 1)
            for number, step in enumerate(linker.passes.infos[: program.pass_count])
            if not any(linker.passes.lowered[rule][1].rewrites_symbols for rule in step.rules)
        ]
        for phone in phones:
            self._try([[phone]], every_pass, is_conclusive=True)
            if phone not in self._failed and self._try([[phone]], keeping):
                self._listen(phone, keeping)
        for phone in phones:
            others = [other for other in phones if other not in self._failed][:_MOST_NEIGHBOURS]
            for start in range(0, len(others) * (phone not in self._failed), _WORDS_A_PROBE):
                self._try([[phone, other] for other in others[start : start + _WORDS_A_PROBE]], every_pass)

    def faults(self) -> Iterator[Problem]:
        """The errors that no table value explains."""
        letters = [symbol.spelling for symbol in self._program.symbols if symbol.sort == LETTER]
        texts = [test.text for test in self._program.details.tests if not (test.settings or test.output)]
        for text in dict.fromkeys(letters + texts):
            with suppress(InputError):
                try:
                    self._rules.run(text)
                except RuleError as error:
                    if not any(culprit.describe(self._program) in str(error) for culprit in self.culprits):
                        self._add_fault(error, text)
        yield from self._faults.values()

    def leaves_letters(self, text: str) -> bool:
        try:
            return bool(self._rules.run(text, tracks=False)._string.letter_count)
        except (InputError, RuleError):
            return False

    def _add_fault(self, error: RuleError, text: str) -> None:
        location, message = error.problems[0]
        self._faults.setdefault(
            location, Problem(location, f"on the input {faults.quote(text, 0, len(text))}, {message}")
        )

    def _run(self, words: list[list[int]], passes: _Passes, *, record: bool) -> bytearray:
        symbols = [symbol for word in words for symbol in (BOUNDARY, *word)][1:]
        self._machine.set_recording(record, NONE)
        self._machine.load_codes([(2 * symbol, 0, 0) for symbol in symbols], len(symbols))
        for first, stop in passes:
            self._machine.advance(first, stop, NONE)
        return self._machine.render(None, True)

    def _try(self, words: list[list[int]], passes: _Passes, *, is_conclusive: bool = False) -> bool:
        """An odd string may meet faults that no text would, so these count only if a table value explains them."""
        for record in (False, True):
            try:
                self._run(words, passes, record=record)
                return True
            except Fault as fault:
                if not (is_conclusive or fault.args[0] in faults.NEED_INQUIRY):
                    break
                if record:
                    self._note(fault, self._program.symbols[words[0][0]].spelling, is_conclusive)
        return False

    def _note(self, fault: Fault, text: str, is_conclusive: bool) -> None:
        inquiry = faults.inquire(fault, Derivation(self._program, self._machine, text))
        kind, _, rule, track, value, *_ = fault.args
        for culprit in inquiry.culprits:
            at = self._program.details.rules[rule].location
            self.culprits.setdefault(culprit, outcome_of(at, track if kind == faults.Kind.RANGE else None, value))
            self._failed.add(culprit.symbol)
        error = faults.explain(fault, self._program, text, inquiry)
        if is_conclusive and not inquiry.culprits and isinstance(error, RuleError):
            self._add_fault(error, text)

    def _listen(self, phone: int, passes: _Passes) -> None:
        """A phone may be meant to be silent, but hardly by being left out of the table of its sources."""
        program = self._program
        frames = memoryview(self._run([[phone]], passes, record=True)).cast("f")
        count = len(frames) // len(PARAMETERS)
        units = [unit for unit in String(program, self._machine, "").units if unit.symbol == phone]
        stretch = range(int(units[0].start / FRAME_MS), min(count, int(units[0].end / FRAME_MS))) if units else ()
        if not stretch or any(frames[TRACK_INDEX[name] * count + frame] > 0 for name in _SOURCES for frame in stretch):
            return
        run, cells = Derivation(program, self._machine, ""), program.details.cells
        sources = (a for a in run.applications if not program.details.rules[a.rule].tracks.isdisjoint(_SOURCES))
        own_tables = {cell.table for (symbol, _), cell in cells.items() if symbol == phone}
        for read in (read for application in sources for read in table_reads(run, application)):
            tables = {cell.table for (_, variable), cell in cells.items() if variable == read.variable}
            if read.unit == units[0].number and lacks_value(program, phone, read.variable) and not tables & own_tables:
                self.culprits[Culprit(phone, read.variable)] = "it would be silent"
                return
