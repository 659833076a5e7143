"""Finds what would not sound, by running the rules: on each phone alone and beside each other, and on typed input."""

from collections.abc import Iterable, Iterator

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
from rulsys.language.errors import InputError, Location, Problem, RuleError

_SOURCES = ("AV", "AVS", "AH", "AF")
# Friction is heard only through one of these.
_NOISE_LEVELS = ("A2", "A3", "A4", "AS", "A6", "AB")
# Beyond this, each phone is tried beside only so many others.
_MOST_NEIGHBOURS = 150
_WORDS_A_PROBE = 25
# Stretches of passes, each from its first to the one after its last.
_Passes = list[tuple[int, int]]


def outcome_of(rule: object, track: int | None, value: float) -> str:
    effect = "have no result" if track is None else f"make {PARAMETERS[track].name} {value:g}, outside its range"
    return f"the rule at {rule} would {effect}"


def declaration_of(linker: Linker, symbol: int) -> Location:
    return linker.scope.names.declarations["element", linker.scope.inventory.declared[symbol].name].location


def _is_audible(rendered: bytearray) -> bool:
    frames = memoryview(rendered).cast("f")
    count = len(frames) // len(PARAMETERS)

    def is_on(name: str) -> bool:
        return max(frames[TRACK_INDEX[name] * count :][:count], default=0) > 0

    return any(is_on(name) and (name != "AF" or any(map(is_on, _NOISE_LEVELS))) for name in _SOURCES)


class Probes:
    """`culprits` has the table values that stopped a run or left a phone silent, each with what came of it."""

    def __init__(self, linker: Linker, program: Program) -> None:
        self._linker, self._program = linker, program
        self.rules = RuleSet(program)
        self._machine = self.rules.runner._machine
        self.culprits: dict[Culprit, str] = {}
        # The letters that stay when they are typed alone.
        self.unspoken_alone: set[int] = set()
        # Each other letter that stayed, with the shortest such input.
        self._unspoken: dict[int, str] = {}
        self._faults: dict[object, Problem] = {}
        self._failed: set[int] = set()
        self.is_heard = False
        self._every_pass = [(0, program.pass_count)]

    def try_phones(self, phones: list[int]) -> None:
        passes = self._linker.passes
        # Without the passes that rewrite, each phone gets to the tracks as it is.
        keeping = [
            (number, number + 1)
            for number, step in enumerate(passes.infos[: self._program.pass_count])
            if not any(passes.lowered[rule][1].rewrites_symbols for rule in step.rules)
        ]
        for phone in phones:
            self._try([[phone]], self._every_pass, is_conclusive=True)
            if phone not in self._failed and self._try([[phone]], keeping):
                self._listen(phone, keeping)

    def try_pairs(self, phones: list[int]) -> None:
        for phone in phones:
            others = [other for other in phones if other not in self._failed][:_MOST_NEIGHBOURS]
            for start in range(0, len(others) * (phone not in self._failed), _WORDS_A_PROBE):
                self._try([[phone, other] for other in others[start : start + _WORDS_A_PROBE]], self._every_pass)

    def try_texts(self, signs: list[str], texts: Iterable[str]) -> None:
        """As a user would type them; the signs alone come first."""
        for sign in signs:
            self.unspoken_alone |= self._letters_left(sign)
        for text in sorted(set(texts).difference(signs), key=lambda text: (len(text), text)):
            for letter in self._letters_left(text) - self.unspoken_alone:
                self._unspoken.setdefault(letter, text)

    def table_faults(self, but_for: Iterable[int] = ()) -> Iterator[Problem]:
        """The culprits, but for those of some phones."""
        left_out = set(but_for)
        for culprit, outcome in self.culprits.items():
            if culprit.symbol not in left_out:
                at = culprit.row or declaration_of(self._linker, self._program.base(culprit.symbol))
                yield Problem(at, f"{culprit.describe(self._program)}, so {outcome}")

    def faults(self) -> Iterator[Problem]:
        """The errors that no table value explains; failing any, that nothing was heard."""
        yield from self._faults.values()
        if not (self.is_heard or self._faults or self.culprits):
            passes = self._linker.passes
            setters = [rule for rule in passes.rules if rule.active and not rule.tracks.isdisjoint(_SOURCES)]
            if setters:
                reason = f"no source rises above 0 dB, or AF does without any of {', '.join(_NOISE_LEVELS)}"
                yield Problem(setters[0].location, f"every phone is silent, alone and beside the others: {reason}")
            else:
                at = passes.infos[self._program.first_track_pass].location
                yield Problem(at, f"every phone is silent: no rule writes to a source track ({', '.join(_SOURCES)})")

    def left_letters(self, but_for: Iterable[int] = ()) -> Iterator[Problem]:
        """Those that are spoken alone, and yet stayed in some text."""
        for letter in self._unspoken.keys() - set(but_for):
            text = self._unspoken[letter]
            at, message = self.letter_fault(letter)
            yield Problem(at, f"on the input {faults.quote(text, 0, len(text))}, {message}")

    def letter_fault(self, letter: int) -> Problem:
        name = self._program.symbols[letter].name
        return Problem(declaration_of(self._linker, letter), f"the letter {name} has no rule to speak it")

    def _letters_left(self, text: str) -> set[int]:
        try:
            utterance = self.rules.run(text)
        except InputError:
            return set()
        except RuleError as error:
            if not any(culprit.describe(self._program) in str(error) for culprit in self.culprits):
                self._add_fault(error, text)
            return set()
        self.is_heard = self.is_heard or _is_audible(utterance._frames or bytearray())
        string = utterance._string
        return {unit.symbol for unit in string.units if unit.sort == LETTER} if string.letter_count else set()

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
        frames = self._machine.render(None, True)
        self.is_heard = self.is_heard or _is_audible(frames)
        return frames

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
