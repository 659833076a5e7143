"""What is fitted, and which constants and variables the rules work each aspect out from."""

from collections.abc import Iterable
from enum import Enum

from rulsys.compiler.dependence import Key
from rulsys.compiler.program import Program
from rulsys.compiler.variables import TIMING

FORMANT_TRACKS = ("F1", "F2", "F3")


class Aspect(Enum):
    """In the order in which they are fitted, with the tracks of each. A number serves the first that it acts on."""

    TIMING = ()
    PITCH = ("f0",)
    FORMANTS = FORMANT_TRACKS


def names_behind(program: Program, aspect: Aspect) -> set[str]:
    start = [("track", track) for track in aspect.value] or [("number", variable) for variable in TIMING]
    return names_reached(program, start, through_rules=True)


def names_reached(program: Program, start: Iterable[Key], *, through_rules: bool) -> set[str]:
    """These numbers, and those that their definitions and table cells rest on, and perhaps the rules that set them."""
    details = program.details
    sources = {key: set(uses) for key, uses in details.uses.items()}
    for (_, variable), cell in details.cells.items():
        sources.setdefault(("number", program.variables[variable]), set()).add(("number", cell.constant))
    for rule in (rule for rule in details.rules if rule.active and through_rules):
        for key in [("number", name) for name in rule.writes] + [("track", name) for name in rule.tracks]:
            sources.setdefault(key, set()).update(used for used in rule.uses if used[0] == "number")
    found = set(start)
    waiting = list(found)
    while waiting:
        more = sources.get(waiting.pop(), set()) - found
        found |= more
        waiting += more
    return {name for space, name in found if space == "number"}
