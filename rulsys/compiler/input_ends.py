"""Lets `#`, `edge` and `!x` at either end of a target match an end of the input, which is no unit and stays put."""

from rulsys.compiler import shapes
from rulsys.compiler.shapes import Shape
from rulsys.compiler.spelling import BOUNDARY, EDGE

START_CAPTURE, END_CAPTURE = " start", " end"


def reaching_the_ends(target: Shape) -> Shape:
    """A target of nothing but boundaries stays as it is: it is about those between words."""
    if target.single or _is_only_boundaries(target):
        return target
    return _reaching(_reaching(target, True), False)


def _is_only_boundaries(shape: Shape) -> bool:
    if shape.single or not shape.parts:
        is_boundary = isinstance(shape.single, shapes.Symbols) and shape.single.numbers <= {BOUNDARY, EDGE}
        return is_boundary or shape is shapes.NOTHING
    return all(map(_is_only_boundaries, shape.parts))


def _reaching(shape: Shape, is_start: bool) -> Shape:
    if test := shape.single:
        end = shapes.Captured(START_CAPTURE if is_start else END_CAPTURE, shapes.End(is_start))
        return shapes.Choice((shape, end)) if shapes.holds(test, EDGE, 0) else shape
    if isinstance(shape, shapes.Again) or not shape.parts:
        return shape
    if isinstance(shape, shapes.Repeat):  # Only the outermost round can be at an end.
        outermost = shapes.Choice((_reaching(shape.body, is_start), shapes.NOTHING))
        rounds = (outermost, shape) if is_start else (shape, outermost)
        return shape if outermost.options[0] is shape.body or shape.body.single else shapes.Series(rounds)
    parts = list(shape.parts)
    for place in range(len(parts)) if is_start else reversed(range(len(parts))):
        parts[place] = _reaching(parts[place], is_start)
        if isinstance(shape, shapes.Series) and not shape.parts[place].nullable:
            break
    if all(new is old for new, old in zip(parts, shape.parts, strict=True)):
        return shape
    if isinstance(shape, shapes.Captured):
        return shapes.Captured(shape.name, parts[0])
    return (
        shapes.Choice(tuple(parts), shape.capture) if isinstance(shape, shapes.Choice) else shapes.Series(tuple(parts))
    )
