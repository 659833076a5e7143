"""Passes between sounds and the characters that spell them.

The engine reads and prints diacritics by itself, but only as parts of sounds and in one order. Where a file needs more,
each sign is a symbol that rules attach at the start and detach at the end, and the diacritic is written with a `^`.
"""

from itertools import pairwise

from rulsys.compiler.diacritics import is_accent
from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.cautions import place_of_sign
from rulsys.importing.lexurgy.elements import ABSENT
from rulsys.importing.lexurgy.inventory import Inventory
from rulsys.importing.lexurgy.names import is_name
from rulsys.importing.lexurgy.passes import Step, own_pass
from rulsys.importing.lexurgy.scope import Shared
from rulsys.importing.lexurgy.statements import Place, Rule, Statement
from rulsys.language.errors import Problems, error_at


def detaches_signs(inventory: Inventory, statements: list[Statement], notes: Problems) -> bool:
    """Whether this file needs it. Raises RuleError if it does, and it cannot be done."""
    reason = _reason_to_detach(inventory, any(isinstance(it, Rule) and it.role == "literal" for it in statements))
    sign = _inseparable_sign(inventory)
    if reason and sign:
        fault = f"{reason} is not translated while a symbol or another diacritic has this diacritic's feature"
        raise error_at(place_of_sign(statements, sign), fault)
    if not reason and (early := _misplaced_sign(inventory)):
        outcome = "but here it follows" if sign else "which takes extra passes; declare it after them to do without"
        notes.add(place_of_sign(statements, early), f"Lexurgy prints this sign before later accents, {outcome}")
        return not sign
    return bool(reason)


def _reason_to_detach(inventory: Inventory, has_literal_rule: bool) -> str:
    """The construct that calls for it, if any."""
    diacritics = inventory.on_sounds
    if diacritics and has_literal_rule:
        return "a literal romanizer"
    if any(it.position == "first" for it in diacritics) and any(map(_has_several_letters, inventory.symbols)):
        return "a '(first)' diacritic on symbols of several letters"
    if any(not is_name(f"a{it.sign}") or (it.position == "before" and is_accent(it.sign[0])) for it in diacritics):
        return "a diacritic that is a sign of the rule language"
    return ""


def _misplaced_sign(inventory: Inventory) -> str:
    """The engine prints accents on the letter, before any spacing sign."""
    signs = [diacritic.sign for diacritic in inventory.on_sounds if diacritic.position != "before"]
    return next((sign for sign, later in pairwise(signs) if is_accent(later[0]) and not is_accent(sign[0])), "")


def _inseparable_sign(inventory: Inventory) -> str:
    """A diacritic that features alone do not give away, as a symbol or another diacritic has its value too."""
    of_symbols = {name for matrix in inventory.symbols.values() for name in matrix or ()}
    pairs = [pair for it in inventory.on_sounds for pair in it.values.items() if pair[1]]
    found = (
        it
        for it in inventory.on_sounds
        if it.values.keys() & of_symbols or any(pairs.count(p) > 1 for p in it.values.items())
    )
    return next((diacritic.sign for diacritic in found), "")


def _has_several_letters(symbol: str) -> bool:
    return not all(map(is_accent, symbol[1:]))


class Spelling:
    def __init__(self, shared: Shared, place: Place) -> None:
        self._shared = shared
        self._place = place
        self._inventory = inventory = shared.inventory
        self._names = shared.names
        self._diacritics = inventory.on_sounds if shared.names.detaches_signs else []
        self._first = " ".join(self._names.symbol(it.sign) for it in self._diacritics if it.position == "first")

    def _pass(self, name: str, purpose: str, rules: list[str], modes: str = "") -> list[Step]:
        return [own_pass(self._place, name, purpose, rules, modes)] if rules else []

    def _row(self, sounds: tuple[el.Sound, ...]) -> str:
        return " ".join(map(self._names.sound, sounds))

    def _long_symbols(self) -> list[tuple[str, tuple[el.Sound, ...]]]:
        """Each with its characters, the longest first."""
        cut = ((self._names.symbol(it), self._inventory.characters(it)) for it in self._inventory.symbols)
        return sorted((pair for pair in cut if pair[1][1:]), key=lambda pair: -len(pair[1]))

    def splitting(self) -> list[Step]:
        rules = [f"{name} -> {self._row(characters)}" for name, characters in self._long_symbols()]
        return self._pass("split_symbols", "A literal rule sees single characters.", rules)

    def joining(self) -> list[Step]:
        rules = ["x_0={Phone Mark}+ -> phones(x_0)"] if self._long_symbols() else []
        return self._pass("join_symbols", "The characters are cut into symbols again.", rules)

    def attaching(self) -> list[Step]:
        joins = [
            f"{self._row(head[:1])} x_0={{{self._first}}}+ {self._row(head[1:])} -> {name} x_0"
            for name, head in (self._long_symbols() if self._first else ())
        ]
        rules = []
        for diacritic in self._diacritics:
            row = ["x_0={Sound - Sign Accent}" if self._inventory.on_syllables else "x_0={Sound - Accent}"]
            row.insert(diacritic.position != "before", self._names.symbol(diacritic.sign))
            rules.append(f"{' '.join(row)} -> x_0{self._names.matrix(diacritic.values.items())}")
        return [
            *self._pass("first_signs", "A sign on a symbol's first letter belongs to the whole symbol.", joins),
            *self._pass("attach_signs", "Each typed sign becomes a diacritic of its sound.", rules, "repeat"),
        ]

    def detaching(self) -> list[Step]:
        """Each sign is put next to its sound, so the outermost come first."""
        before, after, first = (
            [it for it in self._diacritics if it.position == side] for side in ("before", "after", "first")
        )
        rules = []
        for diacritic in (*before, *after[::-1], *first[::-1]):
            row = [f"x_0{self._names.matrix((name, ABSENT) for name in diacritic.values)}"]
            row.insert(diacritic.position != "before", self._names.symbol(diacritic.sign))
            rules.append(f"x_0=Phone{self._names.matrix(diacritic.values.items())} -> {' '.join(row)}")
        rules += [
            f"{name} x_0={{{self._first}}}+ -> {self._row(head[:1])} x_0 {self._row(head[1:])}"
            for name, head in (self._long_symbols() if self._first else ())
        ]
        return self._pass("detach_signs", "Each diacritic is printed as its sign.", rules)
