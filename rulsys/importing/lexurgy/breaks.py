"""Lets a rewrite see syllable breaks. Lexurgy's lie between units, so each place that may have one gets a `(.)`."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import BREAK, NO_BREAK, NOTHING, Context, Element, Refusal, lengths
from rulsys.importing.lexurgy.pairing import Piece, limited, members_of
from rulsys.importing.lexurgy.reach import DOT, WORD_EDGE, Reach
from rulsys.importing.lexurgy.rewrites import OUTWARDS, Rewrite, keeps_length, result_lengths

GAP = el.Repeat((BREAK,), 0, 1)


def names_breaks(rewrite: Rewrite) -> bool:
    copies = (it for it in el.walk(rewrite.results) if isinstance(it, el.Again))
    return bool({BREAK, NO_BREAK} & {*rewrite.patterns()}) or any(it.with_syllables for it in copies)


def leaves_hidden_units_in_place(rewrite: Rewrite) -> bool:
    """Hidden units inside a target keep their places if the lengths agree, and else follow the result."""
    first, *rest = rewrite.pieces
    if all(map(keeps_length, rewrite.changes())) or is_unbroken(rewrite.target):
        return True
    is_short = all(result_lengths(member)[1] <= 1 for member in members_of(first)) and lengths(first.target)[0] > 0
    return is_short and all(piece.result == NOTHING for piece in rest)


def is_unbroken(element: Element) -> bool:
    """Whether no break can lie inside it."""
    if isinstance(element, el.Again):
        return is_unbroken(element.model)
    if isinstance(element, el.Capture | el.Both | el.Choice):
        return all(map(is_unbroken, element.parts if isinstance(element, el.Choice) else element.parts[:1]))
    return element == el.SYLLABLE or (lengths(element)[1] <= 1 and not el.items(element)[1:])


class Breaks:
    def __init__(self, reach: Reach, *, matter: bool) -> None:
        """They do not `matter` if the word is syllabified anew before anything looks at them again."""
        self._reach = reach
        self._matter = matter

    def seeing(self, rewrite: Rewrite) -> Iterator[Rewrite]:
        self._check_references(rewrite)
        if rewrite.inserts:
            yield from (self._insertion(rewrite, context) for context in rewrite.contexts)
            return
        for context in (*rewrite.contexts, *rewrite.exceptions):
            for side, step in zip(context, OUTWARDS, strict=True):
                if all(DOT in self._reach.opening(*pair) for pair in ((side, step), (rewrite.target, -step))):
                    raise Refusal("a '.' in the match beside a '.' in its environment is not translated")
        for pieces in self._alternatives(rewrite.pieces):
            yield self._in_contexts(replace(rewrite, pieces=tuple(self._spaced_pieces(pieces))))

    def _check_references(self, rewrite: Rewrite) -> None:
        in_target = {it.name for it in el.walk(rewrite.target) if isinstance(it, el.Capture)}
        for again in (it for it in (*rewrite.patterns(), *el.walk(rewrite.results)) if isinstance(it, el.Again)):
            is_copied_whole = again.with_syllables and again.name in in_target and again not in rewrite.patterns()
            if not is_unbroken(again) and not is_copied_whole:
                raise Refusal(
                    f"'${again.name}' stands for several sounds, among which syllable breaks may have to move"
                )

    def _in_contexts(self, rewrite: Rewrite) -> Rewrite:
        contexts, exceptions = (
            tuple(Context(*map(self._side, context, OUTWARDS)) for context in group)
            for group in (rewrite.contexts, rewrite.exceptions)
        )
        return replace(rewrite, contexts=contexts, exceptions=exceptions)

    def _insertion(self, rewrite: Rewrite, context: Context) -> Rewrite:
        """The two sides of a break are one place to Lexurgy, so only one of them may be used."""
        left, right = (self._touches_break(*pair) for pair in zip(context, OUTWARDS, strict=True))
        goes_before = right or (context.right == NOTHING and not left)
        unseen = [it.left if goes_before else it.right for it in (context, *rewrite.exceptions)]
        if any(self._touches_break(side, -1 if goes_before else 1) for side in unseen):
            raise Refusal("an insertion that asks for a '.' on both of its sides is not translated")
        spaced = self._in_contexts(replace(rewrite, contexts=(context,)))
        contexts = spaced.contexts
        for side, other, edge in ((*context, Context(NOTHING, el.EDGE)), (*context[::-1], Context(el.EDGE, NOTHING))):
            if BREAK in el.walk(side) and not lengths(other)[0]:
                if (side, other) != (BREAK, NOTHING):
                    raise Refusal("an insertion beside a '.' that may be either edge of a word is not translated")
                contexts += (edge,)
        other_side = Context(BREAK, NOTHING) if goes_before else Context(NOTHING, BREAK)
        return replace(spaced, contexts=contexts, exceptions=(*spaced.exceptions, other_side))

    def _touches_break(self, side: Element, step: int) -> bool:
        return DOT in self._reach.opening(side, step) or el.items(side)[::step][:1] == (NO_BREAK,)

    def _side(self, side: Element, step: int) -> Element:
        row = el.items(side)[::step]
        row += (el.ANY,) * (row[-1:] == (NO_BREAK,))
        return self._spaced(el.series(row[::step]), step, NOTHING)

    def _spaced(self, element: Element, step: int, beyond: Element) -> Element:
        """With a gap on the inner side of each unit. `beyond` is what follows it, outwards."""
        if element == BREAK:
            if not lengths(beyond)[0]:
                return el.Choice((BREAK, el.EDGE))
            if el.items(beyond)[::step][0] in (el.EDGE, el.SPACE):
                return NOTHING
            if self._reach.opening(beyond, step) & {WORD_EDGE, DOT}:
                raise Refusal("a '.' that may or may not be the edge of a word is not translated")
        if element == el.EDGE and lengths(beyond)[0]:
            raise Refusal("'$' must stand at the edge of its environment")
        if element in (BREAK, el.EDGE, el.SPACE, NO_BREAK):
            return element
        if is_unbroken(element) and lengths(element)[0] and BREAK not in el.walk(element):
            return el.series([GAP, element][::step])
        if isinstance(element, el.Series | el.Literal):
            return self._spaced_row(el.units(element)[::step], step, beyond)
        if isinstance(element, el.Both | el.Not) or not isinstance(element, el.Container):
            raise Refusal("an intersection of sequences is not translated in a rule that names syllable breaks")
        return el.with_parts(element, (self._spaced(part, step, beyond) for part in element.parts))

    def _spaced_row(self, row: tuple[Element, ...], step: int, beyond: Element) -> Element:
        spaced: list[Element] = []
        for place, unit in enumerate(row):
            parts = el.items(self._spaced(unit, step, el.series([*row[place + 1 :], beyond][::step])))[::step]
            previous = row[place - 1] if place else NOTHING
            if previous == NO_BREAK and (parts[:1] != (GAP,) or WORD_EDGE in self._reach.opening(unit, step)):
                raise Refusal("'!.' is translated only before one plain sound")
            if previous in (BREAK, NO_BREAK) and parts[:1] == (GAP,):
                spaced += parts[1:]
            elif unit != NO_BREAK or place == len(row) - 1:
                spaced += parts
        return el.series(spaced[::step])

    def _alternatives(self, pieces: tuple[Piece, ...]) -> list[tuple[Piece, ...]]:
        """A list with members of several sounds is taken a member at a time, the longest first."""
        found: list[tuple[Piece, ...]] = [()]
        for piece in pieces:
            is_whole = is_unbroken(piece.target) or isinstance(piece.result, el.Matrix)
            members = [piece] if is_whole else sorted(members_of(piece), key=lambda it: -lengths(it.target)[1])
            found = limited([(*row, member) for row in found for member in members])
        return found

    def _spaced_pieces(self, pieces: tuple[Piece, ...]) -> Iterator[Piece]:
        gaps = (el.Capture((GAP,), f"gap_{number}") for number in count(1))
        before: Element = BREAK
        for place, piece in enumerate(pieces):
            row = el.items(piece.target)
            if row and not {before, row[0]} & {BREAK, NO_BREAK, el.SPACE}:
                gap = next(gaps)
                yield Piece(gap, el.Again(gap.name, model=GAP))
            if piece != (NO_BREAK, NOTHING) or not 0 < place < len(pieces) - 1:
                yield piece if is_unbroken(piece.target) else self._spaced_piece(piece, gaps)
            before = row[-1] if row else before

    def _spaced_piece(self, piece: Piece, gaps: Iterator[el.Capture]) -> Piece:
        """A break inside a sequence that is replaced keeps its distance from the start, as far as it can."""
        old, new = el.units(piece.target), el.units(piece.result)
        keeps_breaks = isinstance(piece.result, el.Matrix) or any(
            isinstance(it, el.Again) and it.with_syllables for it in el.walk(piece.result)
        )
        if keeps_breaks or not self._matter or {BREAK, NO_BREAK, el.SPACE} & {*el.walk(piece.target)}:
            return Piece(self._spaced_inside(piece.target), piece.result)
        if not all(el.is_single(it) for it in (*old, *new)):
            raise Refusal("replacing a stretch of any length is not translated where syllable breaks must stay put")
        target, result = [old[0]], [*new[:1]]
        for place, unit in enumerate(old[1:], 1):
            gap = next(gaps)
            target += gap, unit
            result += el.Again(gap.name, model=GAP), *new[place : place + 1]
        return Piece(el.series(target), el.series([*result, *new[len(old) :]]))

    def _spaced_inside(self, target: Element) -> Element:
        """With no gap before its first unit."""
        first, *rest = el.units(target)
        if rest:
            if not lengths(first)[0]:
                raise Refusal("a sequence that starts with an optional element is not translated beside a '.'")
            tail = el.items(self._spaced_row((el.ANY, first, *rest) if first == BREAK else (el.ANY, *rest), 1, el.ANY))
            return el.series([*([] if first == BREAK else [self._spaced_inside(first)]), *tail[2:]])
        if is_unbroken(first):
            return first
        if isinstance(first, el.Repeat):
            more = el.Repeat(first.parts, max(first.least - 1, 0), first.most and first.most - 1)
            whole = el.series([self._spaced_inside(first.parts[0]), self._spaced(more, 1, el.ANY)])
            return whole if first.least else el.Repeat((whole,), 0, 1)
        if isinstance(first, el.Capture | el.Choice):
            return el.with_parts(
                first, (part if part == NOTHING else self._spaced_inside(part) for part in first.parts)
            )
        raise Refusal("an intersection of sequences is not translated in a rule that names syllable breaks")
