"""Writes formulas out where they are used. So an argument may be a number, a unit, a class or a span."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from rulsys.compiler.names import Names
from rulsys.language import syntax
from rulsys.language.errors import error_at
from rulsys.language.hints import counted
from rulsys.language.limits import MOST_NESTING

_MOST_USES = 2000
Call = syntax.Name | syntax.Operation


def _name_of(call: Call) -> str:
    return call.text if isinstance(call, syntax.Name) else call.operator


class Formulas:
    """For the expressions of one rule."""

    def __init__(self, names: Names) -> None:
        self._names = names
        self._uses = self._depth = 0

    def is_called_by(self, call: Call) -> bool:
        return self._names.keyword("number", _name_of(call)) == "formula"

    @contextmanager
    def written_out(self, call: Call) -> Iterator[syntax.Expression]:
        name, given = _name_of(call), getattr(call, "operands", ())
        formula = self._names.definitions["number", name]
        if len(given) != len(formula.choices):
            raise error_at(call.at, f"'{name}' takes {counted(len(formula.choices), 'argument')}")
        if self._depth >= MOST_NESTING:
            raise error_at(call.at, f"'{name}' is defined in terms of itself, or too deeply")
        if self._uses >= _MOST_USES:
            raise error_at(call.at, f"written out, this rule uses formulas more than {_MOST_USES:,} times")
        self._names.use("number", name, call.at)
        self._uses, self._depth = self._uses + 1, self._depth + 1
        try:
            yield _filled(formula.value, dict(zip(formula.choices, given, strict=True)))
        finally:
            self._depth -= 1


def _filled(node: Any, arguments: dict[str, syntax.Expression], field: str = "") -> Any:
    if isinstance(node, syntax.Name) and node.text in arguments:
        given = arguments[node.text]
        if field and not isinstance(given, syntax.Name):
            raise error_at(given.at, f"the formula needs a name for '{node.text}'")
        return given
    if isinstance(node, syntax.Node) and arguments:
        # Inside an element, a span or a group, only a name can stand.
        is_plain = isinstance(node, syntax.Operation | syntax.Member | syntax.Is | syntax.Aggregate)
        inner = {name: "" if is_plain and name not in ("test", "wanted", "span") else name for name in vars(node)}
        return type(node)(**{name: _filled(part, arguments, inner[name]) for name, part in vars(node).items()})
    return tuple(_filled(part, arguments, field) for part in node) if type(node) is tuple else node
