"""Lowers expressions to trees of value rows, folding what is constant."""

from collections.abc import Mapping
from functools import reduce
from typing import TypeVar

from rulsys.compiler import shapes
from rulsys.compiler.constants import FUNCTIONS, Constants, calculate, finite
from rulsys.compiler.formulas import Formulas
from rulsys.compiler.matching import TestTable
from rulsys.compiler.names import Names
from rulsys.compiler.patterns import Patterns
from rulsys.compiler.tables import NONE, Tables, ValueOp
from rulsys.compiler.variables import RESERVED, Variables
from rulsys.language import syntax
from rulsys.language.errors import Location, error_at
from rulsys.language.hints import undeclared

_OPERATORS = {
    "+": ValueOp.ADD,
    "-": ValueOp.SUBTRACT,
    "*": ValueOp.MULTIPLY,
    "/": ValueOp.DIVIDE,
    "^": ValueOp.POWER,
    "=": ValueOp.EQUAL,
    "!=": ValueOp.UNEQUAL,
    "<": ValueOp.LESS,
    "<=": ValueOp.AT_MOST,
}
_MIRRORED = {">": "<", ">=": "<="}
_TIMES = ("start", "end", "duration")
_SPECIAL_FORMS = {"and": 2, "or": 2, "if": 3, "otherwise": 2, "clamp": 3, "exists": 1, "length": 1, "number": 1}
_Member = TypeVar("_Member", bound=syntax.Expression)
# A float is known now; an int is a row of the values table.
Value = float | int


class Vocabulary:
    """What all expressions of a rule set share."""

    def __init__(
        self,
        names: Names,
        patterns: Patterns,
        variables: Variables,
        tests: TestTable,
        tables: Tables,
        settings: Mapping[str, str],
    ) -> None:
        self.names = names
        self.patterns = patterns
        self.variables = variables
        self.tests = tests
        self.tables = tables
        self.constants = Constants(names, settings, self.evaluate)

    def evaluate(self, expression: syntax.Expression) -> float:
        value = Expressions(self, {}).value(expression)
        if not isinstance(value, float):
            raise error_at(expression.at, "only numbers, constants and switches can stand here")
        return value

    def named_test(self, keyword: str, name: syntax.Name) -> int:
        """The test of a span or counter."""
        definition = self.names.definitions.get(("number", name.text))
        if definition is None or definition.keyword != keyword or definition.element is None:
            if name.text == "utterance":
                return NONE
            known = [d.name.text for d in self.names.definitions.values() if d.keyword == keyword]
            raise error_at(name.at, undeclared(keyword, name.text, known))
        self.names.use("number", name.text, name.at)
        with self.names.resolving(("number", name.text), name.at):
            if definition.head:  # So that what the head names counts as used, whoever asks last.
                self.patterns.test(definition.head)
            return self.tests.number(self.patterns.test(definition.element))


class Expressions:
    """The expressions of one rule."""

    def __init__(self, vocabulary: Vocabulary, captures: Mapping[str, int]) -> None:
        self._vocabulary = vocabulary
        self._names = vocabulary.names
        self._captures = captures
        # The tests whose positions the evaluator must index.
        self.indexes: set[int] = set()
        self.reads_time = False
        # Which member of each group is meant, out of how many.
        self.position = 0
        self.group_size = 0
        self._formulas = Formulas(vocabulary.names)

    def row(self, expression: syntax.Expression | None) -> int:
        return NONE if expression is None else self.as_row(self.value(expression))

    def as_row(self, value: Value) -> int:
        return self._node(ValueOp.NUMBER, self._vocabulary.tables.number(value)) if isinstance(value, float) else value

    def members(self, written: syntax.Expression) -> tuple[syntax.Name | syntax.Number, ...] | None:
        if isinstance(written, syntax.Name) and self._names.keyword("number", written.text) == "group":
            self._names.use("number", written.text, written.at)
            written = self._names.definitions["number", written.text].value or written
        return written.members if isinstance(written, syntax.Group) else None

    def chosen(self, written: _Member) -> _Member | syntax.Name | syntax.Number:
        """The member of a group that is meant now; anything else as it is."""
        members = self.members(written)
        if members is None:
            return written
        if len(members) != self.group_size:
            wanted = f"{self.group_size} are being set" if self.group_size else "one value is needed"
            raise error_at(written.at, f"this group has {len(members)} members, where {wanted}")
        return members[self.position]

    def _node(self, op: int, first: int = 0, second: int = 0, third: int = 0) -> int:
        return self._vocabulary.tables.shared("values", op, first, second, third)

    def value(self, expression: syntax.Expression, owner: syntax.Expression | None = None) -> Value:
        """`owner` is what stands before the dot."""
        expression = self.chosen(expression)
        match expression:
            case syntax.Name() | syntax.Operation() if self._formulas.is_called_by(expression):
                if owner:
                    raise error_at(expression.at, "a formula cannot follow a dot; give it the unit as an argument")
                with self._formulas.written_out(expression) as body:
                    return self.value(body)
            case syntax.Aggregate():
                units = self._search(syntax.Search(expression.at, "first", expression.wanted, expression.span), owner)
                return self._node(ValueOp[expression.function.upper()], units, self.row(expression.value))
            case syntax.Number():
                return finite(expression.value, expression.at)
            case syntax.Name():
                return self._named(expression, owner)
            case syntax.Member():
                return self.value(expression.part, expression.owner)
            case syntax.Is():
                test = self._vocabulary.patterns.test(expression.test)
                return self._node(ValueOp.IS, self._unit(expression.unit), self._vocabulary.tests.number(test))
            case syntax.Search() if expression.function.startswith("count"):
                return self._search(expression, owner)
            case syntax.Operation():
                return self._operation(expression, owner)
        raise error_at(expression.at, "this is a unit, not a number; ask for something of it, such as .start")

    def _named(self, name: syntax.Name, owner: syntax.Expression | None) -> Value:
        variables = self._vocabulary.variables.numbers
        keyword = self._names.keyword("number", name.text)
        if name.text in variables:
            self._names.use("number", name.text, name.at)
            return self._node(ValueOp.VARIABLE, self._unit(owner), variables[name.text])
        if name.text in _TIMES:
            self.reads_time = True
            start, end = self._bounds(owner)
            return {"start": start, "end": end, "duration": self._node(ValueOp.SUBTRACT, end, start)}[name.text]
        if keyword in ("const", "switch"):
            return self._vocabulary.constants.number(name)
        if keyword or name.text in self._captures or name.text in RESERVED:
            raise error_at(name.at, f"'{name.text}' is a {keyword or 'unit'}, not a number")
        self._names.report_undeclared("number", "constant or variable", name, [*variables, *_TIMES])
        return 1.0

    def _bounds(self, owner: syntax.Expression | None) -> tuple[int, int]:
        holder, last = (owner.owner, owner.part) if isinstance(owner, syntax.Member) else (None, owner)
        if isinstance(last, syntax.Name) and last.text not in self._captures and self._is_span(last.text):
            place = (self._unit(holder), self._span(last))
            return self._node(ValueOp.SPAN_START, *place), self._node(ValueOp.SPAN_END, *place)
        return self._node(ValueOp.START, self._unit(owner)), self._node(ValueOp.END, self._unit(owner, last=True))

    def _is_span(self, name: str) -> bool:
        return name == "utterance" or self._names.keyword("number", name) == "span"

    def _span(self, name: syntax.Name | None) -> int:
        return self._indexed(self._vocabulary.named_test("span", name)) if name else NONE

    def _indexed(self, test: int) -> int:
        self.indexes |= {test} - {NONE}
        return test

    def _unit(
        self, written: syntax.Expression | None, owner: syntax.Expression | None = None, last: bool = False
    ) -> int:
        """`last` asks for the last unit of a capture or target, not its first."""
        match written:
            case None | syntax.Name(text="this"):
                return self._node(ValueOp.THIS_LAST if last else ValueOp.THIS)
            case syntax.Name() if written.text in self._captures and owner is None:
                return self._node(ValueOp.CAPTURED_LAST if last else ValueOp.CAPTURED, self._captures[written.text])
            case syntax.Name(text="next" | "previous"):
                phones = self._vocabulary.tests.number(shapes.Symbols(self._vocabulary.patterns.built_in["Phone"]))
                return self._seek(written.text, owner, phones, None)
            case syntax.Search() if not written.function.startswith("count"):
                return self._search(written, owner)
            case syntax.Member():
                return self._unit(written.part, written.owner)
            case syntax.Name():
                known = [name for name in self._captures if name[0] != " "]
                raise error_at(written.at, undeclared("capture", written.text, [*known, "next", "previous"]))
        raise error_at(written.at, "a capture, or a search such as next(...), must stand here")

    def _search(self, search: syntax.Search, owner: syntax.Expression | None) -> int:
        test = self._vocabulary.tests.number(self._vocabulary.patterns.test(search.wanted))
        return self._seek(search.function, owner, test, search.span)

    def _seek(self, function: str, owner: syntax.Expression | None, test: int, span: syntax.Name | None) -> int:
        origin = self._unit(owner, last=function in ("next", "count_after"))
        return self._node(ValueOp[function.upper()], origin, self._indexed(test), self._span(span))

    def _operation(self, operation: syntax.Operation, owner: syntax.Expression | None) -> Value:
        name, operands, at = operation.operator, operation.operands, operation.at
        if name not in FUNCTIONS and name not in _SPECIAL_FORMS:
            return self._count(operation, owner)
        wanted = _SPECIAL_FORMS.get(name) or FUNCTIONS[name][0]
        if len(operands) != wanted and not (name in ("min", "max") and len(operands) > wanted):
            raise error_at(at, f"'{name}' takes {wanted} value{'s' * (wanted > 1)}")
        first = operands[0]
        if name == "exists":
            return self._node(ValueOp.EXISTS, self._unit(first))
        if name in ("length", "number"):
            capture = " target" if first == syntax.Name(at, "this") else getattr(first, "text", "")
            if capture not in self._captures:
                raise error_at(first.at, f"'{name}' needs a capture, as in x=Digit+")
            return self._node(ValueOp.LENGTH if name == "length" else ValueOp.DIGITS, self._captures[capture])
        if (
            name in ("=", "!=")
            and isinstance(first, syntax.Name)
            and self._names.keyword("number", first.text) == "switch"
        ):
            return float(self._vocabulary.constants.is_chosen(first, operands[1]) == (name == "="))
        values = [self.value(operand) for operand in operands]
        if name in ("and", "or", "if", "otherwise"):
            return self._branch(name, values)
        if name == "clamp":
            return self._apply("min", [self._apply("max", values[:2], at), values[2]], at)
        if name in ("min", "max"):
            return reduce(lambda left, right: self._apply(name, [left, right], at), values)
        return self._apply(name, values, at)

    def _branch(self, name: str, values: list[Value]) -> Value:
        known = [value for value in values if isinstance(value, float)]
        if name in ("and", "or"):
            deciding = name == "or"
            if any(bool(value) == deciding for value in known):
                return float(deciding)
            if len(known) == 2:
                return float(not deciding)
        elif isinstance(values[0], float):
            return values[0] if name == "otherwise" else values[1 if values[0] else 2]
        return self._node(ValueOp[name.upper()], *map(self.as_row, values))

    def _apply(self, name: str, values: list[Value], at: Location) -> Value:
        # A constant division by zero waits for the run, as it may stand in a branch that is never taken.
        if all(isinstance(value, float) for value in values) and not (self._captures and name == "/" and not values[1]):
            return calculate(name, values, at)
        if name == "negative":
            name, values = "-", [0.0, *values]
        if name in _MIRRORED:
            name, values = _MIRRORED[name], values[::-1]
        return self._node(_OPERATORS.get(name) or ValueOp[name.upper()], *map(self.as_row, values))

    def _count(self, call: syntax.Operation, owner: syntax.Expression | None) -> int:
        """`syllables_after(word)` and its kin."""
        counter = call.operator.removesuffix("_before").removesuffix("_after")
        if self._names.keyword("number", counter) != "counter":
            counters = [d.name.text for d in self._names.definitions.values() if d.keyword == "counter"]
            known = [name + suffix for name in counters for suffix in ("", "_before", "_after")]
            known += [d.name.text for d in self._names.definitions.values() if d.keyword == "formula"]
            raise error_at(
                call.at, undeclared("function or counter", call.operator, [*known, *FUNCTIONS, *_SPECIAL_FORMS])
            )
        span = call.operands[0]
        if len(call.operands) > 1 or not isinstance(span, syntax.Name):
            raise error_at(call.at, f"'{call.operator}' takes the name of a span, such as word")
        test = self._vocabulary.named_test("counter", syntax.Name(call.at, counter))
        return self._seek("count" + call.operator.removeprefix(counter), owner, test, span)
