"""Lines up the two sides of an expression. Where one rule cannot say it all, there are several drafts, in order."""

from collections.abc import Callable, Iterable
from functools import reduce
from itertools import combinations
from typing import NamedTuple, TypeVar

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import Element, Refusal
from rulsys.importing.lexurgy.reach import Reach

_MOST_DRAFTS = 200
_Item = TypeVar("_Item")


class Piece(NamedTuple):
    """If the result is a list, the target is one of as many members."""

    target: Element
    result: Element


class Guard(NamedTuple):
    """An environment of the whole draft."""

    contexts: tuple[el.Context, ...]
    exceptions: tuple[el.Context, ...] = ()


class Draft(NamedTuple):
    pieces: tuple[Piece, ...]
    guards: tuple[Guard, ...] = ()

    @property
    def target(self) -> Element:
        return el.series(piece.target for piece in self.pieces)


class Pairing:
    def __init__(self, reach: Reach, finish: Callable[[Piece], Piece]) -> None:
        """`finish` is given each piece that is not cut any further."""
        self._reach = reach
        self._finish = finish

    def drafts(self, target: Element, result: Element) -> list[Draft]:
        self._check_order(target)
        return self._pair(target, result)

    def _pair(self, target: Element, result: Element) -> list[Draft]:
        while isinstance(result, el.Choice) and len(result.parts) == 1:
            result = result.parts[0]
        match target:
            case el.Conditioned():
                return _guarded(self._pair(target.parts[0], result), target)
            case el.Choice():
                return self._choice(target, result)
            case el.Capture() if isinstance(result, el.Again) and result.name == target.name:
                return self._whole(target, el.ANY)
            case el.Capture() | el.Both() if not (_is_fixed(result) and el.items(target.parts[0])[1:]):
                return self._wrapped(target, result)
            case el.Series() if isinstance(result, el.Series) and len(target.parts) == len(result.parts) > 0:
                return _in_a_row(map(self._pair, target.parts, result.parts))
            case el.Series() if isinstance(result, el.Choice):
                return self._choice(_turned_inside_out(target, len(result.parts)), result)
        return self._whole(target, result)

    def _choice(self, target: el.Choice, result: Element) -> list[Draft]:
        members, results = target.parts, (result,) * len(target.parts)
        if isinstance(result, el.Choice):
            if len(result.parts) == len(members):
                results = result.parts
            elif len(el.options(result)) == len(el.options(target)):
                members, results = el.options(target), el.options(result)
        drafts = [draft for pair in zip(members, results, strict=True) for draft in self._pair(*pair)]
        return self._merged(drafts, target, result)

    def _wrapped(self, target: el.Capture | el.Both, result: Element) -> list[Draft]:
        inner, *others = target.parts
        drafts = []
        for pieces, guards in self._pair(inner, result):
            if pieces[1:]:
                if isinstance(target, el.Both) or len(pieces) != len(el.items(inner)):
                    raise Refusal("this captured or intersected sequence is not lined up with a sequence of results")
                parts = (el.Capture((it.target,), f"{target.name}_{n}") for n, it in enumerate(pieces, 1))
                drafts.append(Draft(tuple(map(Piece, parts, (it.result for it in pieces))), guards))
            elif _is_list(pieces[0].result) and not all(isinstance(it, el.Matrix) for it in others):
                members = (Piece(self._narrowed(it.target, others), it.result) for it in members_of(pieces[0]))
                drafts += self._merged([Draft((it,), guards) for it in members if it.target != _NEVER], _NEVER, _NEVER)
            else:
                wrapped = el.with_parts(target, (pieces[0].target, *others))
                drafts.append(Draft((Piece(wrapped, pieces[0].result),), guards))
        return drafts

    def _narrowed(self, member: Element, others: list[Element]) -> Element:
        """The intersection, without what is plainly true; _NEVER if something is plainly false."""
        undecided = []
        for other in others:
            wanted, body = (False, other.parts[0]) if isinstance(other, el.Not) else (True, other)
            if member in el.options(body) or not self._reach.meet(*map(self._reach.anywhere, (member, body))):
                if (member in el.options(body)) != wanted:
                    return _NEVER
            else:
                undecided.append(other)
        return el.Both((member, *undecided)) if undecided else member

    def _merged(self, drafts: list[Draft], target: Element, result: Element) -> list[Draft]:
        """Neighbours become one list again, as it was written if nothing has changed."""
        runs: list[list[Piece] | Draft] = []
        for draft in drafts:
            pieces = members_of(draft.pieces[0])
            if draft.guards or draft.pieces[1:] or not all(_can_be_member(piece.target) for piece in pieces):
                runs.append(draft)
            elif runs and isinstance(runs[-1], list) and not self._must_wait(draft.target, runs[-1]):
                runs[-1] += pieces
            else:
                runs.append(pieces)
        return limited([Draft((_as_list(run, target, result),)) if isinstance(run, list) else run for run in runs])

    def _must_wait(self, target: Element, earlier: list[Piece]) -> bool:
        """A longer member with a variable may take several rules, which must all be tried first."""
        longer = el.Series(tuple(it.target for it in earlier if self._reach.may_extend(target, it.target)))
        return any(value.is_variable for it in el.walk(longer) if isinstance(it, el.Matrix) for value in it.values)

    def _check_order(self, target: Element) -> None:
        """The rule language takes the longest way to match. Lexurgy may take the first."""
        reach, parts = self._reach, [*el.walk(target, environments=False)]
        for members in (el.options(it) for it in parts if isinstance(it, el.Choice)):
            if any(reach.may_extend(*pair) for pair in combinations(members, 2)):
                raise Refusal("a member of this list may be the start of a later one; put the longer one first")
        for row in (el.items(it) for it in parts if isinstance(it, el.Series)):
            for item, rest in ((item, el.series(row[place:])) for place, item in enumerate(row, 1)):
                repeats = any(isinstance(it, el.Repeat) and it.least != it.most for it in el.walk(item))
                least, most = el.lengths(rest)
                if repeats and least != most and reach.meet(reach.anywhere(item), reach.opening(rest)):
                    raise Refusal("a repeater that may take sounds from a stretch of varying length is not translated")

    def _whole(self, target: Element, result: Element) -> list[Draft]:
        if isinstance(result, el.Choice):
            raise Refusal(f"a result lists {len(result.parts)} members, but what it stands for is no list of as many")
        if not (_is_fixed(result) or isinstance(result, el.Matrix)):
            raise Refusal("the two sides of '=>' do not line up, or the result is nothing that can be written")
        return [Draft((self._finish(Piece(it.target, result)),), it.guards) for it in self.spread(target)]

    def spread(self, target: Element) -> list[Draft]:
        """A draft for each way to match, as far as environments and breaks call for it."""
        is_plain = not any(isinstance(it, el.Conditioned) or it == el.BREAK for it in el.walk(target))
        inner = [] if is_plain else [*map(self.spread, getattr(target, "parts", ()))]
        match target if inner else None:
            case el.Conditioned() as conditioned:
                return _guarded(inner[0], conditioned)
            case el.Series():
                return _in_a_row(inner)
            case el.Choice():
                return limited([draft for drafts in inner for draft in drafts])
            case el.Repeat(least=0, most=1):
                return [*inner[0], Draft((Piece(el.NOTHING, el.ANY),))]
            case el.Capture() as capture:
                return [Draft((Piece(el.with_parts(capture, [it.target]), el.ANY),), it.guards) for it in inner[0]]
        return [Draft((Piece(target, el.ANY),))]


_NEVER = el.Choice(())


def members_of(piece: Piece) -> list[Piece]:
    """A piece for each member of its list."""
    target, result = piece
    if isinstance(result, el.Both) and isinstance(result.parts[0], el.Choice):
        result = el.Choice(tuple(el.Both((it, *result.parts[1:])) for it in el.options(result.parts[0])))
    if isinstance(target, el.Both) and isinstance(result, el.Choice):
        inner = members_of(Piece(target.parts[0], result))
        return [Piece(el.Both((member, *target.parts[1:])), own) for member, own in inner]
    if isinstance(target, el.Capture) and isinstance(result, el.Choice):
        return [
            Piece(el.with_parts(target, [it.target]), it.result) for it in members_of(Piece(target.parts[0], result))
        ]
    targets = el.options(target)
    return [*map(Piece, targets, el.options(result) if isinstance(result, el.Choice) else (result,) * len(targets))]


def _as_list(pieces: list[Piece], target: Element, result: Element) -> Piece:
    targets, results = zip(*pieces, strict=True)
    return Piece(_listed(targets, target), results[0] if len({*results}) == 1 else _listed(results, result))


def _listed(members: tuple[Element, ...], written: Element) -> Element:
    """As it was written, if the members are still those, but for a matrix that they all share."""
    if members == el.options(written):
        return written
    if isinstance(first := members[0], el.Both) and isinstance(written, el.Choice) and len(first.parts) == 2:
        shared = first.parts[1]
        if members == tuple(el.Both((option, shared)) for option in el.options(written)):
            return el.Both((written, shared))
    return el.Choice(members) if members[1:] else members[0]


def _is_list(result: Element) -> bool:
    return any(isinstance(part, el.Choice) for part in el.walk(result))


def _can_be_member(target: Element) -> bool:
    """Whether the rule language counts it as one member of a list."""
    if isinstance(target, el.Both):
        return all(
            isinstance(part, el.Matrix | el.Literal) and _can_be_member(part) for part in target.parts
        ) and not any(isinstance(part, el.Literal) for part in target.parts[1:])
    if isinstance(target, el.Matrix):
        return not any(value.negated for value in target.values)
    is_row = isinstance(target, el.Series) and bool(el.items(target)[1:]) and el.lengths(target)[0] > 0
    return isinstance(target, el.Literal) or (is_row and el.BREAK not in el.walk(target))


def _is_fixed(result: Element) -> bool:
    """Whether it says what to write, whatever was matched."""
    return all(isinstance(it, el.Literal | el.Again) or it in (el.BREAK, el.SPACE) for it in el.items(result))


def _turned_inside_out(row: el.Series, size: int) -> el.Choice:
    """`a {e, o}` as `{a e, a o}`."""
    lists = [part for part in row.parts if isinstance(part, el.Choice)]
    if not lists or any(len(part.parts) != size for part in lists):
        raise Refusal(f"a result lists {size} members, but what it stands for is no list of as many")
    picked = ((part.parts[n] if isinstance(part, el.Choice) else part for part in row.parts) for n in range(size))
    return el.Choice(tuple(el.Series(tuple(parts)) for parts in picked))


def _guarded(drafts: list[Draft], conditioned: el.Conditioned) -> list[Draft]:
    return [Draft(it.pieces, (*it.guards, Guard(conditioned.contexts, conditioned.exceptions))) for it in drafts]


def _in_a_row(choices: Iterable[list[Draft]]) -> list[Draft]:
    return reduce(lambda heads, tails: limited([_joined(head, tail) for head in heads for tail in tails]), choices)


def _joined(head: Draft, tail: Draft) -> Draft:
    for draft, other, side in ((head, tail, 1), (tail, head, 0)):
        contexts = (context for guard in draft.guards for context in (*guard.contexts, *guard.exceptions))
        if other.target != el.NOTHING and any(context[side] != el.NOTHING for context in contexts):
            raise Refusal("a nested environment that looks at the rest of the match is not translated")
    return Draft(head.pieces + tail.pieces, head.guards + tail.guards)


def limited(drafts: list[_Item]) -> list[_Item]:
    if len(drafts) > _MOST_DRAFTS:
        raise Refusal(f"this expression would take more than {_MOST_DRAFTS} rules")
    return drafts
