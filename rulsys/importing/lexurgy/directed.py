"""Passes for `ltr` and `rtl`, which try their expressions once at each sound, even at one just written."""

from dataclasses import replace

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.expressions import Changes
from rulsys.importing.lexurgy.pairing import Piece, members_of
from rulsys.importing.lexurgy.passes import Line, Pass, own_pass
from rulsys.importing.lexurgy.rewrites import Rewrite, keeps_length, result_lengths
from rulsys.importing.lexurgy.simultaneous import in_one_scan
from rulsys.importing.lexurgy.statements import Place
from rulsys.language.errors import error_at

HERE, TRIED = el.Mark("scan_here"), el.Mark("scan_tried")


def directed(changes: Changes, place: Place, name: str) -> list[Pass]:
    scope = changes.scope
    is_forward = scope.direction == "ltr"
    _check_syllable_features(changes, place)
    for own, rewrites in changes.all if scope.filter is not None else ():
        results = (piece.result for rewrite in rewrites for piece in rewrite.changes())
        if not all(changes.shared.reach.stays_within(scope.filter or el.ANY, result) for result in results):
            raise error_at(
                own.at, f"a result that may not pass the filter is not translated in an '{scope.direction}' rule"
            )
    if all(_is_one_step(changes, rewrite, is_forward) for rewrite in changes.rewrites):
        return [in_one_scan(changes, place, name).also("left-to-right" if is_forward else "right-to-left")]
    for own, rewrites in changes.all:
        vanishes = any(
            all(any(not result_lengths(it)[0] for it in members_of(piece)) for piece in r.pieces) for r in rewrites
        )
        if (vanishes and is_forward) or any(it.inserts or el.SPACE in it.patterns() for it in rewrites):
            raise error_at(own.at, f"this insertion, deletion or '$$' is not translated in an '{scope.direction}' rule")
        if scope.filter is not None or scope.breaks_matter or changes.sees_breaks or scope.hides_signs:
            raise error_at(
                own.at, f"with a filter or syllables, an '{scope.direction}' rule must change one sound into one"
            )
    here, tried = HERE.name, TRIED.name
    lines = [
        line
        for own, rewrites in changes.all
        for line in changes.lines(own, [replace(it, pieces=(Piece(HERE, TRIED), *it.pieces)) for it in rewrites])
    ]
    move = f"{tried} x_0=Sound -> x_0 {here}" if is_forward else f"x_0=Sound {tried} -> {here} x_0"
    lines += [Line(Place(place.at), text) for text in (f"{here} -> {tried}", move)]
    purpose = " A mark walks through each word, and the rules are tried wherever it stands."
    start = own_pass(place, f"{name}_start", "", [f"0 -> {here} / {'# _ Sound' if is_forward else '_ Sound #'}"])
    return [
        replace(start, place=Place(place.at, (*place.comments, purpose)), view=changes.view),
        Pass(place._replace(comments=()), name, lines, "first-match repeat", changes.view),
        own_pass(place, f"{name}_end", "", [f"{tried} -> 0"]),
    ]


def _is_one_step(changes: Changes, rewrite: Rewrite, is_forward: bool) -> bool:
    """Whether nothing is missed by a scan that moves past each result."""
    if rewrite.target == el.SYLLABLE or (
        isinstance(rewrite.target, el.Both) and rewrite.target.parts[0] == el.SYLLABLE
    ):
        return isinstance(rewrite.pieces[0].result, el.Matrix)
    if not el.is_single(rewrite.target) or rewrite.pieces[1:]:
        return False
    reach = changes.shared.reach
    starts = reach.opening(el.Choice(tuple(it.target for it in changes.rewrites)))
    # After a deletion, Lexurgy may pass over the sound that moves up.
    skipped = el.Choice(tuple(right if el.lengths(right)[0] else el.ANY for _, right in rewrite.contexts))
    return not is_forward or all(
        keeps_length(it)
        or not reach.meet(starts, reach.inside(it.result) if result_lengths(it)[0] else reach.opening(skipped))
        for it in rewrite.changes()
    )


def _check_syllable_features(changes: Changes, place: Place) -> None:
    """Until the scan ends, only the sound that was changed has its syllable's new feature."""
    of_syllables = {*changes.shared.inventory.syllable_features}

    def named(element: el.Element) -> set[str]:
        return of_syllables & {v.feature for it in el.walk(element) if isinstance(it, el.Matrix) for v in it.values}

    def outside_syllables(element: el.Element) -> el.Element:
        return el.transformed(
            element, lambda it: el.NOTHING if isinstance(it, el.Both) and el.SYLLABLE in it.parts else it
        )

    rewrites = changes.as_written
    given = named(el.Series(tuple(it.results for it in rewrites)))
    patterns = el.Series(tuple(side for it in rewrites for side in (it.target, it.surroundings)))
    is_whole = all(el.SYLLABLE in el.walk(it.target) for it in rewrites) and not given & named(
        outside_syllables(patterns)
    )
    if given & named(patterns) and not is_whole:
        raise error_at(
            place.at, "an 'ltr' or 'rtl' rule that reads the syllable features that it gives must use '<syl>'"
        )
