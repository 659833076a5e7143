"""Turns an expression into rewrites, each of which is one rule: its pieces, contexts and exceptions."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import NOTHING, Context, Element, Refusal, lengths
from rulsys.importing.lexurgy.notation import capture_name
from rulsys.importing.lexurgy.pairing import Draft, Guard, Piece, members_of
from rulsys.importing.lexurgy.reach import DOT, WORD_EDGE, Reach

ANYWHERE = Context(NOTHING, NOTHING)
# The step that leads away from the target, on its left and on its right.
OUTWARDS = (-1, 1)


@dataclass(frozen=True)
class Rewrite:
    pieces: tuple[Piece, ...]
    contexts: tuple[Context, ...] = (ANYWHERE,)
    exceptions: tuple[Context, ...] = ()
    conditions: tuple[str, ...] = ()

    @property
    def target(self) -> Element:
        return el.series(piece.target for piece in self.pieces)

    @property
    def results(self) -> Element:
        return el.Series(tuple(piece.result for piece in self.pieces))

    @property
    def surroundings(self) -> Element:
        return el.Series(tuple(side for context in (*self.contexts, *self.exceptions) for side in context))

    @property
    def inserts(self) -> bool:
        return self.target == NOTHING

    def patterns(self) -> Iterator[Element]:
        return el.walk(el.Series((self.target, self.surroundings)))

    def changes(self) -> list[Piece]:
        """Each member of each piece."""
        return [member for piece in self.pieces for member in members_of(piece)]


def result_lengths(piece: Piece) -> tuple[int, float]:
    return lengths(piece.target if isinstance(piece.result, el.Matrix) else piece.result)


def keeps_length(piece: Piece) -> bool:
    least, most = lengths(piece.target)
    return isinstance(piece.result, el.Matrix) or (least == most and result_lengths(piece) == (least, most))


def rewrites_of(draft: Draft, reach: Reach) -> Iterator[Rewrite]:
    if el.EDGE in el.walk(draft.target):
        raise Refusal("'$' can only stand in an environment")
    for pieces, guards in _with_word_edges(_with_split_captures(draft), reach):
        contexts = [ANYWHERE]
        for guard in (guard for guard in guards if guard.contexts):
            found = (_both(first, second, reach) for first in contexts for second in guard.contexts)
            contexts = [context for context in found if context]
        exceptions = tuple(Context(*map(_open_ended, it, OUTWARDS)) for guard in guards for it in guard.exceptions)
        groups: dict[tuple[Context, ...], list[Context]] = {}
        for context in contexts:
            left, right = (
                _looking_around(_open_ended(side, step), step) for side, step in zip(context, OUTWARDS, strict=True)
            )
            own = (*(Context(it, NOTHING) for it in left[1]), *(Context(NOTHING, it) for it in right[1]))
            groups.setdefault(own, []).append(Context(_greedy(left[0], -1, reach), _greedy(right[0], 1, reach)))
        if len(groups) > 1 and reach.has_several_readings(draft.target):
            raise Refusal("a match of varying length is not translated if one of its environments negates a sequence")
        for own, members in groups.items():
            yield Rewrite(tuple(map(_with_own_variables, pieces, count())), tuple(members), (*own, *exceptions))


def _with_split_captures(draft: Draft) -> Draft:
    """Where a captured sequence was paired part by part, `$1` is its parts `1_1`, `1_2` and so on."""
    captures = [it for it in el.walk(draft.target) if isinstance(it, el.Capture)]

    def split(element: Element) -> Element:
        if not isinstance(element, el.Again):
            return element
        parts = [it for it in captures if it.name.startswith(f"{element.name}_")]
        return el.series([replace(element, name=it.name, model=it.parts[0]) for it in parts] or [element])

    return Draft(tuple(Piece(it.target, el.transformed(it.result, split)) for it in draft.pieces), draft.guards)


def _with_own_variables(piece: Piece, place: int) -> Piece:
    def renamed(element: Element) -> Element:
        if not isinstance(element, el.Matrix):
            return element
        values = element.values
        return el.Matrix(
            tuple(it._replace(value=f"{it.value} {place}") if it.is_variable and it.value else it for it in values)
        )

    return Piece(*(el.transformed(side, renamed) for side in piece))


def _with_word_edges(draft: Draft, reach: Reach) -> list[Draft]:
    """A `.` at either end of a target also matches the edge of a word, where there is no unit for it."""
    drafts = [draft]
    if all(result == el.ANY or (target == el.BREAK and result in (NOTHING, target)) for target, result in draft.pieces):
        return drafts
    for step, edge in ((1, Context(el.EDGE, NOTHING)), (-1, Context(NOTHING, el.EDGE))):
        for pieces, guards in [*drafts] if DOT in reach.opening(draft.target, step) else ():
            place = next((n for n in range(len(pieces))[::step] if pieces[n].target != NOTHING), None)
            if place is not None:
                shorter = Piece(_without_break(pieces[place].target, step), pieces[place].result)
                drafts.append(Draft((*pieces[:place], shorter, *pieces[place + 1 :]), (*guards, Guard((edge,)))))
    return drafts


def _without_break(target: Element, step: int) -> Element:
    first, *rest = el.items(target)[::step]
    if isinstance(first, el.Repeat) and first.least:
        fewer = el.Repeat(first.parts, first.least - 1, first.most and first.most - 1)
        return el.series([_without_break(first.parts[0], step), fewer, *rest][::step])
    if first != el.BREAK:
        raise Refusal("a '.' that may or may not stand at an end of the match is not translated")
    return el.series(rest[::step])


def _both(first: Context, second: Context, reach: Reach) -> Context | None:
    """None if they cannot hold together."""
    sides = []
    for one, other, step in zip(first, second, OUTWARDS, strict=True):
        one, other = sorted((one, other), key=lambda side: (side != NOTHING, side != el.EDGE))
        nearest = el.items(other)[::step][:1]
        if one in (NOTHING, other) or (one == el.EDGE and nearest in ((el.EDGE,), (el.SPACE,))):
            sides.append(other)
        elif one == el.EDGE and lengths(other)[0] and not reach.opening(other, step) & {WORD_EDGE, DOT}:
            return None
        elif all(el.is_single(it) and not reach.anywhere(it) & {WORD_EDGE, DOT} for it in (one, other)):
            sides.append(el.Both((one, other)))
        else:
            raise Refusal("two environments that look to the same side of a match are not translated")
    return Context(*sides)


def ends_in_negation(element: Element) -> bool:
    contexts = (*element.contexts, *element.exceptions) if isinstance(element, el.Conditioned) else ()
    sides = (pair for context in contexts for pair in zip(context, OUTWARDS, strict=True))
    return any(_open_ended(side, step) != el.series([side]) for side, step in sides)


def _open_ended(side: Element, step: int) -> Element:
    """A negation at the edge of an environment also holds at the edge of a word."""
    *inner, last = el.items(side)[::step] or (NOTHING,)
    if isinstance(last, el.Choice):
        last = el.with_parts(last, (_open_ended(part, step) for part in last.parts))
    elif isinstance(last, el.Not) and _is_set_of_sounds(last.parts[0]) and el.EDGE not in el.walk(last):
        last = el.Choice((last, el.EDGE))
    return el.series([*inner, last][::step])


def _looking_around(side: Element, step: int) -> tuple[Element, list[Element]]:
    """Negations that are more than a set of sounds become exceptions."""
    kept, excepted = list[Element](), list[Element]()
    row = el.items(side)[::step]
    for place, item in enumerate(row, 1):
        parts = item.parts if isinstance(item, el.Both) else (item,)
        negated = [part for part in parts if isinstance(part, el.Not) and not _is_set_of_sounds(part.parts[0])]
        rest = tuple(part for part in parts if part not in negated)
        for [body] in (part.parts for part in negated):
            least, most = lengths(el.series(kept))
            is_sound = el.is_single(body) and not {el.BREAK, el.SPACE} & {*el.walk(body)}
            if not is_sound and (rest or place < len(row)):
                raise Refusal("a negated sequence is translated only at the edge of an environment")
            if (least != most and el.SYLLABLE not in el.walk(el.series(kept))) or any(
                isinstance(it, el.Repeat) and it.least != it.most for it in el.walk(el.series(kept))
            ):
                raise Refusal("this negation is not translated after an element whose length varies")
            between = [el.transformed(it, lambda e: e.parts[0] if isinstance(e, el.Capture) else e) for it in kept]
            excepted.append(el.series([*between, body][::step]))
            rest = rest or ((el.ANY,) if place < len(row) else ())
        kept += [el.Both(rest)] if rest[1:] else rest
    return el.series(kept[::step]), excepted


def _is_set_of_sounds(element: Element) -> bool:
    return el.is_single(element) and not any(
        _binds(part) or isinstance(part, el.Again) or part in (el.BREAK, el.SPACE) for part in el.walk(element)
    )


def _binds(element: Element) -> bool:
    is_matrix = isinstance(element, el.Matrix) and any(value.is_variable for value in element.values)
    return is_matrix or isinstance(element, el.Capture)


def _greedy(side: Element, step: int, reach: Reach) -> Element:
    """Lexurgy's repeats take all that they can. In a context of the rule language, only captured ones do."""
    row = [*el.items(side)[::step]]
    for place, item in enumerate(row):
        beyond = el.series(row[place + 1 :][::step])
        is_loose = isinstance(item, el.Repeat) and item.least != item.most and any(map(_binds, el.walk(beyond)))
        if is_loose and reach.meet(reach.anywhere(item), reach.opening(beyond, step)):
            row[place] = el.Capture((item,), f"{'left' if step < 0 else 'right'}_{place + 1}")
    return el.series(row[::step])


def with_exact_references(rewrite: Rewrite) -> Rewrite:
    """`$1` asks for the same floating diacritics, which a back-reference does not; so a condition compares them."""
    conditions, numbers = [], count(1)

    def captured(item: Element) -> Element:
        if not (isinstance(item, el.Again) and not item.inexact and el.is_single(item)):
            return item
        name = f"copy_{next(numbers)}"
        conditions.append(f"marked_alike({capture_name(item.name)}, {name})")
        return el.Capture((replace(item, inexact=True),), name)

    def in_row(element: Element) -> Element:
        return el.series(map(captured, el.items(element)))

    pieces = tuple(Piece(in_row(target), result) for target, result in rewrite.pieces)
    contexts = rewrite.contexts if rewrite.contexts[1:] else (Context(*map(in_row, rewrite.contexts[0])),)
    changed = Rewrite(pieces, contexts, rewrite.exceptions, (*rewrite.conditions, *conditions))
    for again in (it for it in changed.patterns() if isinstance(it, el.Again) and not it.inexact):
        raise Refusal(f"'${again.name}' would have to compare floating diacritics here; '~${again.name}' need not")
    return changed
