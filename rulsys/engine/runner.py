"""Feeds text to the extension's machine, and turns its faults into located errors."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

from rulsys._ext.machine import Fault, Machine, Tables
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import BOUNDARY, UNKNOWN
from rulsys.compiler.tables import NONE
from rulsys.engine import faults
from rulsys.engine.diacritics import PhoneSource, cut_input, has_other_notation
from rulsys.engine.marks import OPENING, Marks
from rulsys.engine.parts import Applied, Notice
from rulsys.engine.string import String
from rulsys.language.errors import InputError
from rulsys.language.hints import describe_text
from rulsys.language.source import clean

MOST_CHARACTERS = 100_000


def prepare(text: str) -> str:
    # Decomposed text may shrink to a third.
    if len(text) > 4 * MOST_CHARACTERS or len(text := clean(text)) > MOST_CHARACTERS:
        raise InputError(f"this utterance has {len(text):,} characters; the limit is {MOST_CHARACTERS:,}")
    return text


class Runner:
    """Thread-safe: each thread has a machine of its own over the shared tables."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._tables = Tables(program.tables)
        self._local = threading.local()

    def __reduce__(self) -> tuple[type["Runner"], tuple[Program]]:
        return Runner, (self.program,)

    @property
    def _machine(self) -> Machine:
        if not hasattr(self._local, "machine"):
            self._local.machine = Machine(self._tables, PhoneSource(self.program))
        machine: Machine = self._local.machine
        return machine

    @contextmanager
    def running(self, text: str, *, record: bool = False, watch: int = NONE) -> Iterator[tuple[Machine, list[Notice]]]:
        """This thread's machine with the prepared text in it, and the warnings about that text."""
        machine = self._machine
        machine.set_recording(record, watch)
        try:
            yield machine, self._load(machine, text)
        except MemoryError:  # The old machine may have stopped half way through anything.
            self._local.machine = Machine(self._tables, PhoneSource(self.program))
            raise
        except Fault as fault:
            raise faults.explain(fault, self.program, text, self._inquire(text, fault)) from None

    @contextmanager
    def choosing(self, choices: Sequence[bool]) -> Iterator[Machine]:
        """Meanwhile, in this thread, optional rules apply as these say, and then always."""
        machine = self._machine
        machine.force_choices(choices)
        try:
            yield machine
        finally:
            machine.force_choices(None)

    def _load(self, machine: Machine, text: str) -> list[Notice]:
        marks = Marks(self.program, text) if OPENING in text else None
        if not (marks or has_other_notation(self.program, text)) and machine.load_text(text):
            return []
        alphabet = self.program.alphabet
        pieces: list[tuple[int, int, int]] = []
        bare_starts = []
        unknown: dict[str, Notice] = {}
        for bare_start, bare_end, codes in cut_input(self.program, marks.bare if marks else text):
            start, end = marks.place(bare_start, bare_end) if marks else (bare_start, bare_end)
            if codes is None:
                what = describe_text(text[start:end])
                fate = "cannot be spoken" if alphabet.has_letters else "is not a declared symbol"
                unknown.setdefault(text[start:end], Notice(f"{what} at column {start + 1} {fate}", start, end))
                codes = () if alphabet.has_letters else (2 * UNKNOWN,)
            for code in codes:
                if code != 2 * BOUNDARY or (pieces and pieces[-1][0] != code):
                    pieces.append((code, start, end))
                    bare_starts.append(bare_start)
        if pieces and pieces[-1][0] == 2 * BOUNDARY:
            pieces.pop()
        machine.load_codes(pieces, len(text), marks.annotations(bare_starts[: len(pieces)]) if marks else [])
        return [*unknown.values(), *(marks.notices.values() if marks else ())]

    def _inquire(self, text: str, fault: Fault) -> faults.Inquiry:
        """Repeats the run with a record, to see what led to the fault."""
        if fault.args[0] not in faults.NEED_INQUIRY:
            return faults.Inquiry()
        from rulsys.engine.derivation import Derivation

        machine = self._machine
        machine.set_recording(True, NONE)
        self._load(machine, text)
        try:
            machine.advance(0, self.program.pass_count, NONE)
            machine.render(None, True)
        except Fault as again:
            if again.args[0] == fault.args[0]:  # Values set by hand may have led elsewhere.
                return faults.inquire(again, Derivation(self.program, machine, text))
        return faults.Inquiry()

    def rule_notices(self, machine: Machine, string: String, text: str) -> list[Notice]:
        texts = self.program.texts
        notices = [faults.rule_notice(texts[number], text, start, end) for _, number, start, end in machine.notices()]
        return notices + [faults.misspelling(string, text, *found) for found in machine.misspellings()]

    def apply(self, line: str, stops: Sequence[int] = ()) -> Applied:
        """With `stops`, the string after so many passes comes first, each with a tab."""
        text = prepare(line)
        with self.running(text) as (machine, notices):
            strings = []
            for first, stop in pairwise([0, *stops, self.program.first_track_pass]):
                machine.advance(first, stop, NONE)
                strings.append(String(self.program, machine, text))
            spelled = "\t".join(string.spelled() for string in strings)
            return Applied(spelled, notices + self.rule_notices(machine, strings[-1], text))

    def apply_lines(self, lines: list[str]) -> list[Applied]:
        machine = self._machine
        machine.set_recording(False, NONE)
        whole = "\n".join(lines)
        is_plain = clean(whole) == whole and max(map(len, lines), default=0) <= MOST_CHARACTERS
        results = machine.apply_all([*lines] if is_plain else [*map(prepare, lines)], self.program.first_track_pass)
        if has_other_notation(self.program, whole):
            results = [None if has_other_notation(self.program, a) else b for a, b in zip(lines, results, strict=True)]
        new = tuple.__new__  # Twice as fast as calling the class, which tells on a long word list.
        return [
            self.apply(line) if text is None else new(Applied, (text, ()))
            for line, text in zip(lines, results, strict=True)
        ]
