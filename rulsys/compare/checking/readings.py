"""The plain sequences of units that a rule's patterns allow."""

import dataclasses
from collections.abc import Iterator
from itertools import product
from typing import TypeVar

from rulsys.compiler import shapes
from rulsys.compiler.rules import Lowered
from rulsys.compiler.shapes import Shape, Test
from rulsys.language import syntax

_Node = TypeVar("_Node", bound=syntax.Node)
_MOST_READINGS = 200
Row = tuple[Test, ...]
# A left context, a target and a right context, each as plain units.
Reading = tuple[Row, Row, Row]


def rows_of(shape: Shape, *, exact: bool) -> list[Row] | None:
    """The sequences that a shape allows; None if they cannot be listed. If not `exact`, Greek letters are ignored."""
    if test := shape.single or (isinstance(shape, shapes.Unit) and not exact and shape.test):
        return [(test,)]
    if isinstance(shape, shapes.Unit | shapes.Key | shapes.Repeat | shapes.Again):
        return None
    rows: list[Row] = [] if isinstance(shape, shapes.Choice) else [()]
    for part in shape.parts:
        options = rows_of(part, exact=exact)
        if options is None or len(rows) * len(options) > _MOST_READINGS:
            return None
        rows = rows + options if isinstance(shape, shapes.Choice) else [a + b for a, b in product(rows, options)]
    return rows


def readings(rule: Lowered, *, exact: bool) -> list[Reading]:
    """If not `exact`, a context that cannot be listed counts as no context."""
    found: list[Reading] = []
    for left, right in rule.contexts:
        sides = [rows_of(side, exact=exact) or [()] * (not exact) for side in (left, right)]
        found += product(sides[0], rows_of(rule.target, exact=exact) or [], sides[1])
    return found if len(found) <= _MOST_READINGS else []


def certain_readings(rule: syntax.Rule, lowered: Lowered) -> list[Reading]:
    """Where it is sure to apply."""
    if rule.condition or rule.elsewhere or rule.exceptions or lowered.row.index_count or lowered.row.compared_count:
        return []
    return readings(lowered, exact=True)


def nodes_in(node: object, kind: type[_Node], short_of: type | tuple[type, ...] = ()) -> Iterator[_Node]:
    """All of this kind in a piece of syntax, but for those inside a node that it stops `short_of`."""
    if isinstance(node, kind):
        yield node
    elif isinstance(node, tuple):
        for part in node:
            yield from nodes_in(part, kind, short_of)
    elif isinstance(node, syntax.Node) and not isinstance(node, short_of):
        for field in dataclasses.fields(node)[1:]:
            yield from nodes_in(getattr(node, field.name), kind, short_of)
