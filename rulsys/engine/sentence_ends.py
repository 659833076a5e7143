"""Cuts a paragraph into sentences, where the rules say that one ends."""

import re
from collections.abc import Iterator
from itertools import pairwise

from rulsys.engine.marks import MARK, state_at
from rulsys.engine.runner import Runner
from rulsys.engine.string import String
from rulsys.language.errors import RulsysError

OUTPUT = "sentences"
_WINDOW = 20_000
# After the sign itself: more of its kind, then closing quotes and brackets, then a space.
_REST = re.compile(rf"(?:[.?!…]|{MARK})*+(?P<closers>(?:[^\w\s,;:⟪]|{MARK})*+)\s+(?=\S)")
_ANY_END = re.compile(r"[.?!…]")


def sentences_of(runner: Runner, text: str) -> Iterator[str]:
    """If the rules do not say, a sentence ends at `.`, `?` or `!` before a capital."""
    while text:
        window = text[:_WINDOW]
        cuts = sorted({cut for end in _ends(runner, window) if (cut := _cut_after(window, end))})
        is_last = len(text) <= _WINDOW
        # The last cut of a window is made on too little of what follows.
        cuts = [*cuts, len(text)] if is_last else cuts[:-1] or cuts or [window.rfind(" ") + 1 or _WINDOW]
        for start, end in pairwise([0, *cuts]):
            yield state_at(window, start) + text[start:end].strip()
        text = "" if is_last else state_at(window, cuts[-1]) + text[cuts[-1] :]


def _ends(runner: Runner, text: str) -> list[int]:
    program = runner.program
    if OUTPUT in program.picked:
        number, stop = program.outputs[OUTPUT]
        try:
            with runner.running(text) as (machine, _):
                machine.advance(0, stop, number)
                string = String(program, machine, text, program.picked[OUTPUT])
            marked = (unit for position, unit in enumerate(string.units) if string.is_marked(position))
            # Of several units that one sign became, some have no width and stand before it.
            return [max(unit.origin_end, unit.origin_start + 1) for unit in marked]
        except RulsysError:  # It comes again when the sentence is spoken, and costs only that one.
            pass
    ends = (found.end() for found in _ANY_END.finditer(text))
    return [end for end in ends if (cut := _cut_after(text, end)) and not text[cut].islower()]


def _cut_after(text: str, end: int) -> int:
    """0 if the sentence goes on, as it does after a quoted question."""
    rest = _REST.match(text, end)
    if not rest or (re.sub(MARK, "", rest["closers"]) and text[rest.end()].islower()):
        return 0
    return rest.end()
