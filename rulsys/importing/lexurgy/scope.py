"""What every part of the translation shares, and the setting in which an expression is translated."""

from dataclasses import dataclass

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import Element
from rulsys.importing.lexurgy.inventory import Inventory
from rulsys.importing.lexurgy.names import Names
from rulsys.importing.lexurgy.notation import Notation
from rulsys.importing.lexurgy.reach import Reach
from rulsys.importing.lexurgy.resolving import Resolver
from rulsys.importing.lexurgy.rewrites import ANYWHERE, Rewrite
from rulsys.language.errors import Location, Problems


@dataclass(frozen=True)
class Scope:
    has_syllables: bool = False
    # They do not if the word is syllabified anew before anything looks at them.
    breaks_matter: bool = False
    # If patterns find the breaks anew after each rule, the sounds that they take for a syllable's nucleus.
    nucleus: Element | None = None
    is_literal: bool = False
    # The signs of syllables, where they are typed but not yet read.
    hides_signs: bool = False
    filter: Element | None = None
    direction: str = ""
    in_loop: bool = False
    conditions: tuple[str, ...] = ()
    # How many of the flags that tell which branch of an `Else:` has matched are in use.
    flags_in_use: int = 0


class Shared:
    def __init__(self, inventory: Inventory, names: Names, resolver: Resolver, notes: Problems) -> None:
        self.inventory = inventory
        self.names = names
        self.resolver = resolver
        self.reach = Reach(inventory)
        self._notes = notes
        self._noted: set[str] = set()

    def assume(self, at: Location, assumption: str) -> None:
        """Each assumption is noted once, where it is first made."""
        if assumption not in self._noted:
            self._noted.add(assumption)
            self._notes.add(at, f"Lexurgy's manual leaves this open; here and below, {assumption}")

    def notation(self, *, sees_breaks: bool = False) -> Notation:
        return Notation(self.inventory, self.names, sees_breaks=sees_breaks)

    def rule(self, rewrite: Rewrite, *, sees_breaks: bool = False, clause: str = "") -> str:
        notation, pieces = self.notation(sees_breaks=sees_breaks), rewrite.pieces
        if pieces[1:]:
            target = " ".join(notation.one(piece.target) for piece in pieces)
            result = " ".join(notation.result(piece.result) for piece in pieces)
        else:
            target, result = notation.row(pieces[0].target) or "0", notation.results(pieces[0].result)

        def around(context: el.Context) -> str:
            return " ".join(filter(None, (notation.row(context.left), "_", notation.row(context.right))))

        text = f"{target} -> {result}"
        text += "".join(f" / {around(context)}" for context in rewrite.contexts if ANYWHERE not in rewrite.contexts)
        text += "".join(f" except {around(context)}" for context in rewrite.exceptions)
        return text + (f" when {' and '.join(rewrite.conditions)}" if rewrite.conditions else "") + clause
