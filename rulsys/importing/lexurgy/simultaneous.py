"""Passes for expressions that apply at once. Where their matches overlap, the earlier expression wins.

A `first-match` pass gives way to the match that starts first instead. So it serves only where that is the same.
"""

from dataclasses import replace
from itertools import combinations

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.expressions import Change, Changes
from rulsys.importing.lexurgy.pairing import Piece
from rulsys.importing.lexurgy.passes import Line, Pass, own_pass
from rulsys.importing.lexurgy.reach import DOT, Reach
from rulsys.importing.lexurgy.rewrites import Rewrite, result_lengths
from rulsys.importing.lexurgy.statements import Place
from rulsys.language.errors import error_at

CLAIM, CLAIMANT = "claimed_by", "expression_"


def in_one_scan(changes: Changes, place: Place, name: str) -> Pass:
    lines = [line for change in changes.all for line in changes.lines(*change)]
    return Pass(place, name, lines, "first-match" * (len(lines) > 1), changes.view)


def simultaneous(changes: Changes, place: Place, name: str) -> list[Pass]:
    reach = changes.shared.reach
    pairs = [
        (earlier, later, change.place.at)
        for first, change in combinations(changes.all, 2)
        for earlier in first.rewrites
        for later in change.rewrites
    ]
    for earlier, later, at in pairs:
        if later.inserts and _may_start_together(reach, earlier, later):
            raise error_at(at, "this insertion may fall where an earlier match starts; part them with 'Then:'")
    contested = [(earlier, later, at) for earlier, later, at in pairs if _may_run_into(reach, later, earlier)]
    if not contested:
        return [in_one_scan(changes, place, name)]
    for earlier, later, at in contested:
        if earlier.inserts or reach.has_several_readings(_without_gaps(later.target)):
            what = "an earlier insertion" if earlier.inserts else "an earlier one, and varies in length"
            raise error_at(at, f"this match may overlap {what}, which is not translated; part them with 'Then:'")
    if not changes.scope.in_loop and _are_independent(reach, changes.all):
        clauses = ["", *[", elsewhere"] * (len(changes.all) - 1)]
        lines = [line for it, clause in zip(changes.all, clauses, strict=True) for line in changes.lines(*it, clause)]
        return [Pass(place, name, lines, "", changes.view)]
    return _with_claims(changes, place, name)


def _without_gaps(target: el.Element) -> el.Element:
    return el.transformed(target, lambda it: el.NOTHING if it == el.Repeat((el.BREAK,), 0, 1) else it)


def _may_run_into(reach: Reach, rewrite: Rewrite, other: Rewrite) -> bool:
    """Whether a match of `other` may start inside one of `rewrite`."""
    inside = reach.inside(rewrite.target)
    if not other.inserts:
        return bool(reach.meet(inside, reach.opening(other.target))) and {rewrite.target, other.target} != {el.SYLLABLE}
    everywhere = reach.anywhere(rewrite.target)
    return bool(inside) and any(
        _may_be(reach, left, -1, everywhere) and _may_be(reach, right, 1, inside) for left, right in other.contexts
    )


def _may_be(reach: Reach, side: el.Element, step: int, bases: frozenset[str]) -> bool:
    return not el.lengths(side)[0] or bool(reach.meet(reach.opening(side, step), bases))


def _may_start_together(reach: Reach, earlier: Rewrite, insertion: Rewrite) -> bool:
    def agree(first: el.Element, second: el.Element, step: int) -> bool:
        return not el.lengths(first)[0] or _may_be(reach, second, step, reach.opening(first, step))

    return any(
        agree(one.left, other.left, -1) and agree(el.series((earlier.target, one.right)), other.right, 1)
        for one in earlier.contexts
        for other in insertion.contexts
    )


def _are_independent(reach: Reach, changes: list[Change]) -> bool:
    """Whether no expression changes what a later one looks at, so that they can take turns."""
    if any(len(change.rewrites) != 1 or change.rewrites[0].inserts for change in changes):
        return False
    for earlier, later in combinations((change.rewrites[0] for change in changes), 2):
        made = (el.ANY if isinstance(it.result, el.Matrix | el.Both) else it.result for it in earlier.changes())
        touched = reach.anywhere(el.Series((earlier.target, *made)))
        looked_at = reach.anywhere(later.surroundings)
        vanishes = all(any(not result_lengths(it)[0] for it in Rewrite((p,)).changes()) for p in earlier.pieces)
        if reach.meet(touched, looked_at) or (vanishes and (looked_at or not el.is_single(later.target))):
            return False
        if DOT in touched and el.SYLLABLE in later.patterns():
            return False
    return True


def _with_claims(changes: Changes, place: Place, name: str) -> list[Pass]:
    """Each expression first claims the sounds that are still free. Then all apply to their own in one scan."""
    reach, claims, lines = changes.shared.reach, list[Line](), list[Line]()
    for number, (own, rewrites) in enumerate(changes.all, 1):
        is_tangled = any(_may_run_into(reach, later, earlier) for earlier, later in combinations(rewrites, 2))
        if is_tangled or any(
            isinstance(it, el.Again) or it == el.SYLLABLE for r in rewrites for it in el.walk(r.target)
        ):
            raise error_at(own.at, "this match is too intricate for a block whose matches may overlap; use 'Then:'")
        free, claim = el.Matrix((el.Value(CLAIM, el.ABSENT),)), el.Matrix((el.Value(CLAIM, f"{CLAIMANT}{number}"),))
        claiming = [
            replace(it, pieces=(Piece(el.Both((it.target, free)), claim),)) for it in rewrites if not it.inserts
        ]
        claims += changes.lines(Place(own.at), claiming)
        condition = (f"this is [{CLAIMANT}{number}]",)
        lines += changes.lines(
            own, [it if it.inserts else replace(it, conditions=it.conditions + condition) for it in rewrites]
        )
    purpose = (" Matches may overlap, so each expression first claims the sounds that are still free.",)
    return [
        Pass(Place(place.at, place.comments + purpose), f"{name}_claims", claims, "", changes.view),
        Pass(place._replace(comments=()), name, lines, "first-match", changes.view),
        own_pass(place, f"{name}_release", "", [f"[+{CLAIM}] -> [0{CLAIM}]"]),
    ]
