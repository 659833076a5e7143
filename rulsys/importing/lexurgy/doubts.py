"""What a rule may do to syllables that Lexurgy's manual leaves open. It is refused, or else assumed with a note."""

from collections.abc import Callable

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.breaks import is_unbroken, names_breaks
from rulsys.importing.lexurgy.elements import Element, Refusal
from rulsys.importing.lexurgy.inventory import Inventory
from rulsys.importing.lexurgy.rewrites import OUTWARDS, Rewrite, result_lengths


def check_breaks(rewrite: Rewrite, note: Callable[[str], None], *, is_automatic: bool) -> None:
    """Unless words are syllabified anew, the place of each break shows in the result."""
    if el.SPACE in el.walk(rewrite.target) and not _has_boundary(rewrite.results):
        raise Refusal("whether joined words keep a syllable break is not known; write '$$ => .'")
    if rewrite.inserts and not (names_breaks(rewrite) or _has_boundary(rewrite.results) or _is_at_edge(rewrite)):
        if not is_automatic:
            raise Refusal("which syllable an insertion at a break joins is not known; match a neighbour: 'a => ax'")
        note("a sound inserted at a syllable break joins the next syllable, unless its environment only looks back")
    for piece in rewrite.changes():
        is_shorter = 0 < result_lengths(piece)[1] < el.lengths(piece.target)[1]
        is_settled = is_unbroken(piece.target) or _has_boundary(piece.target) or el.NO_BREAK in el.walk(piece.target)
        if is_shorter and not is_settled:
            if not is_automatic:
                raise Refusal("where a break among merging sounds goes is not known; line them up: 'a i => e *'")
            note("sounds of two syllables that merge go to the first, and two nuclei bring their features")


def check_syllable_features(rewrite: Rewrite, inventory: Inventory) -> None:
    if any(_has_boundary(result) and not _has_boundary(target) for target, result in rewrite.changes()):
        raise Refusal("which part of a syllable that is cut in two keeps its features is not known")
    place = next((n for n, it in enumerate(rewrite.pieces) if el.BREAK in el.walk(it.target)), None)
    if place is None or _has_boundary(rewrite.results):
        return
    if any(inventory.features[name].values[1:] for name in inventory.syllable_features):
        raise Refusal("which value wins where syllables merge is not known, for a feature that has several")
    for side in (rewrite.pieces[: place + 1], rewrite.pieces[place:]):
        results = [result for target, result in side if target not in (el.BREAK, el.NOTHING)]
        if results and all(result == el.NOTHING for result in results):
            raise Refusal("whether sounds that are deleted with their '.' leave their syllable's features is not known")


def _has_boundary(element: Element) -> bool:
    return any(part in (el.BREAK, el.SPACE) for part in el.walk(element))


def _is_at_edge(rewrite: Rewrite) -> bool:
    return all(
        any(el.items(side)[::step][:1] in ((el.EDGE,), (el.SPACE,)) for side, step in zip(it, OUTWARDS, strict=True))
        for it in rewrite.contexts
    )
