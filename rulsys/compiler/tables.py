"""The flat tables that the extension runs. ext/machine/tables.pxi declares the same codes and rows.

An instruction is an op with the operands a, b and c, and each op below says what they hold. A run is an offset and a
size. tests/engine/test_mirrored_tables.py fails when the two files part.
"""

from array import array
from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

NONE = -1
FEATURE_BITS = 512
# The cheapest path runs between these states.
START_STATE, END_STATE = 0, 1


class TestOp(IntEnum):
    SYMBOLS = 0  # a, b: a run of sorted symbols in `lists`
    BITS = 1  # a: the mask that must be on; b: the mask that must be off
    ALL = 2  # a, b: a run of tests in `lists`
    ANY = 3  # likewise
    NOT = 4  # a: a test


class MatchOp(IntEnum):
    UNIT = 0  # a: the test that the next unit must pass
    AGREE = 1  # a, b: a run of `alphas`, for the unit just passed
    SPLIT = 2  # a: the instruction to try first; b: the other
    JUMP = 3  # a: an instruction
    JOIN = 4  # none: paths meet here, so the matcher remembers its visit
    SAVE = 5  # a: the register that takes the present place
    CHOSE = 6  # a: a register; b: the number of the option, which it takes
    KEY = 7  # a: twice the lexicon, plus one for backwards; b: the test on the entry; c: the register for the entry
    ACCEPT = 8
    AGAIN = 9  # a: a row of `likenesses`, for the next units; b: whether there must be any
    COMPARE = 10  # a: a row of `likenesses`; b: the capture of the units that were passed before it could be asked
    END = 11  # a: whether the scan must be at its start, and not at its end
    BREAK = 12  # a: the test of a span's edges; b: whether one must lie here, or must not


class FeatureType(IntEnum):
    BINARY = 0
    FLAG = 1
    VALUED = 2


class ResultOp(IntEnum):
    NEW = 0  # a: a symbol's code
    COPY = 1  # a: a capture; b: 0, or one more than the test of the only unit to be changed, a span's head
    CHOICE = 2  # a: the capture of a set; b: where in `lists` each option's run of results is
    ENTRY = 3  # a: the capture of a lexicon key
    PHONES = 4  # a: a capture


class ValueOp(IntEnum):
    """Operands are rows of the same table, unless a comment says otherwise. A span is a test, or NONE for all."""

    NUMBER = 0  # a: a row of `numbers`
    VARIABLE = 1  # a: a unit; b: a variable
    # a: a unit
    START = 2
    END = 3
    # a, b: left and right
    ADD = 4
    SUBTRACT = 5
    MULTIPLY = 6
    DIVIDE = 7
    POWER = 8
    MIN = 9
    MAX = 10
    MOD = 11
    EQUAL = 12
    UNEQUAL = 13
    LESS = 14
    AT_MOST = 15
    AND = 16
    OR = 17
    NOT = 18  # a
    IF = 19  # if a then b else c
    OTHERWISE = 20  # a otherwise b
    # a: the argument
    ABS = 21
    ROUND = 22
    FLOOR = 23
    SQRT = 24
    LOG = 25
    EXP = 26
    IS = 27  # a: a unit; b: a test
    EXISTS = 28  # a: a unit
    # a: a capture
    LENGTH = 29
    DIGITS = 30
    # a: a unit; b: the test of what is counted; c: a span
    COUNT = 31
    COUNT_BEFORE = 32
    COUNT_AFTER = 33
    # a: a unit; b: a span
    SPAN_START = 34
    SPAN_END = 35
    # These give a unit, not a number.
    THIS = 36
    THIS_LAST = 37
    # a: a capture
    CAPTURED = 38
    CAPTURED_LAST = 39
    # a: the unit to start from; b: the test of what is sought; c: a span
    NEXT = 40
    PREVIOUS = 41
    FIRST = 42
    LAST = 43
    # Numbers again. a: a row of FIRST, which says what units are meant; b: the value of each
    SUM = 44
    MEAN = 45
    LEAST = 46
    GREATEST = 47


class ActionOp(IntEnum):
    POINT = 0
    CLEAR = 1
    SET = 2
    ADD = 3
    SCALE = 4
    WARN = 5
    REJECT = 6


class PassKind(IntEnum):
    ORDERED = 0
    FIRST_MATCH = 1
    CHEAPEST = 2
    FIX_WORDS = 3


class Direction(IntEnum):
    SIMULTANEOUS = 0
    LEFT_TO_RIGHT = 1
    RIGHT_TO_LEFT = 2


class Shape(IntEnum):
    LINEAR = 0
    COSINE = 1
    STEP = 2


class Run(NamedTuple):
    """Neighbouring rows of one table."""

    offset: int
    size: int


class RuleRow(NamedTuple):
    """Behind and ahead are the left and right contexts, swapped in a right-to-left pass."""

    target: int
    target_branches: int
    contexts: int
    context_count: int
    exceptions: int
    exception_count: int
    condition: int
    results: int
    result_count: int
    actions: int
    action_count: int
    guard_behind: int
    guard_here: int
    guard_next: int
    needs: int
    need_count: int
    captures: int
    target_captures: int
    has_alphas: int
    same_from_any_start: int
    inserts_behind: int
    sources: int
    destinations: int
    cost: int
    indexes: int
    index_count: int
    reads_time: int
    # A run in `lists` of the captures that back-references look at.
    compared: int
    compared_count: int
    # The captures that note whether the target opens at the start of the input, and closes at its end; or 0.
    start_slot: int
    end_slot: int
    # The rest depends on the rule's pass. What it sees, if that is less than its pass does:
    visible: int = NONE
    # Whether an `elsewhere` rule follows; and for such a rule, the first of those that it yields to, and its span.
    leaves_marks: int = 0
    yields_from: int = NONE
    yields_in: int = NONE


class PassRow(NamedTuple):
    kind: int
    direction: int = Direction.SIMULTANEOUS
    repeats: int = 0
    visible: int = NONE
    stretch: int = NONE
    rules: int = 0
    rule_count: int = 0
    output: int = NONE
    # For an optional pass, a row of `numbers`; and what sets its throws of the dice apart from other passes'.
    chance: int = NONE
    salt: int = 0
    # A run in `lists` of the passes that follow each of its rules.
    persistent: int = 0
    persistent_count: int = 0


WIDTHS = {
    "lists": 1,
    "symbols": 5,  # sort, feature mask, digit, spelling offset and length
    "spellings": 4,  # whether for phones(), offset and length of the text, symbol code
    "tests": 3,  # op and two arguments
    "code": 4,  # op and three arguments
    "alphas": 5,  # letter, first bit, width, feature type, inverted
    "likenesses": 5,  # capture, test, masks of the features compared and ignored, whether it is negated
    "contexts": 4,  # behind, ahead, and whether each captures
    "results": 5,  # op, two arguments, source capture, change
    "changes": 8,  # whether it names features; cleared, set and named masks; runs of alphas and of assignments
    "assignments": 3,  # variable, operator or NONE, value
    "values": 4,  # op and three arguments
    "actions": 7,  # op, track, label or message, two times, two values
    "needs": 3,  # word, mask, whether it ends its group
    "entries": 7,  # runs of key and value codes, clear and set masks, cost
    "lexicons": 3,  # run of entries, whether it is matched backwards too
    "tracks": 4,  # shape, default, lowest and highest value
    "rules": len(RuleRow._fields),
    "passes": len(PassRow._fields),
}


class Tables:
    """Tables under construction. Equal rows, masks and numbers are stored once."""

    def __init__(self) -> None:
        self.rows = {name: array("i") for name in WIDTHS}
        self._masks: dict[int, int] = {}
        self.numbers: dict[float, int] = {}
        self._shared: dict[tuple[str, tuple[int, ...]], int] = {}

    def size(self, table: str) -> int:
        return len(self.rows[table]) // WIDTHS[table]

    def add(self, table: str, rows: Iterable[Sequence[int]]) -> Run:
        offset = self.size(table)
        for row in rows:
            assert len(row) == WIDTHS[table]
            self.rows[table].extend(row)
        return Run(offset, self.size(table) - offset)

    def shared(self, table: str, *row: int) -> int:
        if (table, row) not in self._shared:
            self._shared[table, row] = self.add(table, [row]).offset
        return self._shared[table, row]

    def list(self, items: Sequence[int]) -> Run:
        lists = self.rows["lists"]
        lists.extend(items)
        return Run(len(lists) - len(items), len(items))

    def mask(self, bits: int) -> int:
        return self._masks.setdefault(bits, len(self._masks))

    def number(self, value: float) -> int:
        return self.numbers.setdefault(value, len(self.numbers))

    def finish(self) -> dict[str, bytes]:
        words = [bits >> shift & (2**64 - 1) for bits in self._masks for shift in range(0, FEATURE_BITS, 64)]
        flat = {name: rows.tobytes() for name, rows in self.rows.items()}
        return flat | {"masks": array("Q", words).tobytes(), "numbers": array("d", self.numbers).tobytes()}
