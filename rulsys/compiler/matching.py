"""Lowers shapes to the matcher's instructions."""

from rulsys.compiler import shapes
from rulsys.compiler.back_references import BackReferences
from rulsys.compiler.features import Alpha
from rulsys.compiler.shapes import Shape, Test
from rulsys.compiler.tables import NONE, FeatureType, MatchOp, Run, Tables, TestOp
from rulsys.language.errors import Location, error_at

MOST_LETTERS = 8
MOST_CAPTURES = 30
# Those that the compiler adds count too.
MOST_SLOTS = 64
BEGIN, END, CHOICE, ENTRY = range(4)


class TestTable:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._numbers: dict[Test, int] = {}

    def number(self, test: Test | None) -> int:
        if test is None:
            return NONE
        if test not in self._numbers:
            self._numbers[test] = self._tables.add("tests", [self._row(test)]).offset
        return self._numbers[test]

    def _row(self, test: Test) -> tuple[int, int, int]:
        match test:
            case shapes.Symbols():
                return TestOp.SYMBOLS, *self._tables.list(sorted(test.numbers))
            case shapes.Bits():
                return TestOp.BITS, self._tables.mask(test.on), self._tables.mask(test.off)
            case shapes.Not():
                return TestOp.NOT, self.number(test.test), 0
        parts = self._tables.list([self.number(part) for part in test.tests])
        return TestOp.ALL if isinstance(test, shapes.All) else TestOp.ANY, *parts


class Bindings:
    """The captures and Greek letters of one rule. Slot 0 is the whole target."""

    def __init__(self, at: Location, defining: int) -> None:
        self.at = at
        self.defining = defining
        self.slots = {" target": 0}
        self.letters: dict[str, int] = {}
        self.references = BackReferences(at)
        # A letter that has only been negated, as in -αplace, has no value yet.
        self.plain_letters: set[str] = set()
        self._differing: set[str] = set()

    def slot(self, name: str) -> int:
        slot = self.slots.setdefault(name, len(self.slots))
        if slot >= MOST_SLOTS or sum(name[0] != " " for name in self.slots) > MOST_CAPTURES:
            raise error_at(self.at, f"a rule may have {MOST_CAPTURES} captures at most; split this one")
        return slot

    def alphas(self, alphas: tuple[Alpha, ...], tables: Tables) -> Run:
        for alpha in alphas:
            if alpha.inverted and alpha.feature.type == FeatureType.VALUED:
                if alpha.letter in self._differing and alpha.letter not in self.plain_letters:
                    raise error_at(self.at, f"-{alpha.letter}{alpha.feature.name} can stand only once here")
                self._differing.add(alpha.letter)
            else:
                self.plain_letters.add(alpha.letter)
            if self.letters.setdefault(alpha.letter, len(self.letters)) >= MOST_LETTERS:
                raise error_at(self.at, f"a rule may have {MOST_LETTERS} Greek letters at most")
        rows = [
            (self.letters[a.letter], a.feature.first_bit, a.feature.width, a.feature.type, a.inverted) for a in alphas
        ]
        return tables.add("alphas", rows)


class Assembler:
    """Writes one pattern's code in the order in which it consumes units."""

    def __init__(self, tables: Tables, tests: TestTable, bindings: Bindings, *, backward: bool, greedy: bool) -> None:
        self._tables = tables
        self._tests = tests
        self._bindings = bindings
        self._backward = backward
        self._greedy = greedy
        self._base = tables.size("code")
        self._code: list[list[int]] = []
        self.lexicons: set[int] = set()
        self._choices = self._repeats = 0

    def assemble(self, shape: Shape) -> int:
        if shape is shapes.NOTHING:
            return NONE
        self._emit(shape, self._greedy, NONE)
        self._add(MatchOp.ACCEPT)
        return self._tables.add("code", self._code).offset

    @property
    def branches(self) -> bool:
        return any(row[0] in (MatchOp.SPLIT, MatchOp.KEY) for row in self._code)

    @property
    def captures(self) -> bool:
        return any(row[0] in (MatchOp.SAVE, MatchOp.KEY, MatchOp.CHOSE) for row in self._code)

    @property
    def _here(self) -> int:
        return self._base + len(self._code)

    def _add(self, op: int, first: int = 0, second: int = 0, third: int = 0) -> list[int]:
        self._code.append([op, first, second, third])
        return self._code[-1]

    def _emit(self, shape: Shape, greedy: bool, slot: int) -> None:
        if test := shape.single:
            self._add(MatchOp.UNIT, self._tests.number(test))
            return
        match shape:
            case shapes.Unit():
                self._add(MatchOp.UNIT, self._tests.number(shape.test))
                self._add(MatchOp.AGREE, *self._bindings.alphas(shape.alphas, self._tables))
            case shapes.Key():
                self.lexicons.add(shape.lexicon)
                slot = slot if slot != NONE else self._bindings.slot(f" key {shape.lexicon}")
                self._add(
                    MatchOp.KEY, 2 * shape.lexicon + self._backward, self._tests.number(shape.test), 4 * slot + ENTRY
                )
                self._add(MatchOp.JOIN)
            case shapes.Series():
                for item in reversed(shape.items) if self._backward else shape.items:
                    self._emit(item, greedy, slot)
            case shapes.Choice():
                self._choices += len(shape.options) > 1
                self._emit_choice(shape, greedy, slot)
                self._choices -= len(shape.options) > 1
            case shapes.Repeat():
                head = self._here
                self._add(MatchOp.JOIN)
                split = self._add(MatchOp.SPLIT)
                self._repeats += 1
                self._emit(shape.body, greedy, slot)
                self._repeats -= 1
                self._add(MatchOp.JUMP, head)
                split[1:3] = (head + 2, self._here) if greedy else (self._here, head + 2)
            case shapes.Captured():
                own = self._bindings.slot(shape.name)
                self._add(MatchOp.SAVE, 4 * own + BEGIN)
                self._emit(shape.body, True, own if slot == NONE or shape.name[0] != " " else slot)
                self._add(MatchOp.SAVE, 4 * own + END)
                for again, held in self._bindings.references.close(shape.name, not (self._choices or self._repeats)):
                    self._add(MatchOp.COMPARE, self._likeness(again), self._bindings.slot(held))
            case shapes.Again():
                if stand_in := self._bindings.references.stand_in(shape, bool(self._repeats)):
                    self._emit(stand_in, greedy, slot)
                else:
                    self._add(MatchOp.AGAIN, self._likeness(shape), shape.never_empty)
            case shapes.Span():
                self._emit(shape.parts[0], True, slot)
            case shapes.Break():
                self._add(MatchOp.BREAK, self._tests.number(shape.edges), shape.is_wanted)
            case shapes.End():
                self._add(MatchOp.END, shape.is_start != self._backward)

    def _likeness(self, again: shapes.Again) -> int:
        masks = map(self._tables.mask, (self._bindings.defining & ~again.ignored, again.ignored))
        row = (self._bindings.slot(again.name), self._tests.number(again.test), *masks, again.negated)
        return self._tables.add("likenesses", [row]).offset

    def _emit_choice(self, choice: shapes.Choice, greedy: bool, slot: int) -> None:
        if not choice.options:
            self._add(MatchOp.UNIT, self._tests.number(shapes.any_of([])))
        jumps = []
        for index, option in enumerate(choice.options):
            is_last = index == len(choice.options) - 1
            split = None if is_last else self._add(MatchOp.SPLIT, self._here + 1)
            self._emit(option, greedy, slot)
            if choice.capture:
                self._add(MatchOp.CHOSE, 4 * self._bindings.slot(choice.capture) + CHOICE, index)
            if split:
                jumps.append(self._add(MatchOp.JUMP))
                split[2] = self._here
        for jump in jumps:
            jump[1] = self._here
        if jumps:
            self._add(MatchOp.JOIN)
