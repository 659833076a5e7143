"""What the declarations of a Lexurgy file, taken together, must be refused or warned for."""

from rulsys.compiler.diacritics import decomposed, is_accent
from rulsys.importing.lexurgy import statements as st
from rulsys.importing.lexurgy.inventory import Inventory, composed
from rulsys.importing.lexurgy.scope import Shared
from rulsys.language.errors import Location, Problems, error_at


def place_of_sign(statements: list[st.Statement], sign: str) -> Location:
    return next(it.place.at for it in statements if isinstance(it, st.DiacriticLine) and decomposed(it.sign) == sign)


def check_diacritics(inventory: Inventory, statements: list[st.Statement]) -> None:
    fixed = {name for matrix in inventory.symbols.values() for name in matrix or ()}
    fixed |= {name for diacritic in inventory.on_sounds if not diacritic.floating for name in diacritic.values}
    for diacritic in (it for it in inventory.on_sounds if it.floating):
        for name in sorted(fixed & diacritic.values.keys()):
            fault = f"a floating diacritic is not translated if a symbol or a fixed diacritic also has '{name}'"
            raise error_at(place_of_sign(statements, diacritic.sign), fault)
    for diacritic in (it for it in inventory.on_sounds if not it.floating):
        parts = (it.values for it in inventory.on_sounds if it.values.items() < diacritic.values.items())
        if {name for values in parts for name in values} == diacritic.values.keys():
            fault = "other diacritics add up to this one, and which spelling Lexurgy takes is not known"
            raise error_at(place_of_sign(statements, diacritic.sign), fault)


def caution(shared: Shared, statements: list[st.Statement], notes: Problems) -> None:
    """Once all rules have been translated, and so all sounds have been met."""
    inventory = shared.inventory
    if not statements:
        return
    at, text = statements[0].place.at, statements[0].place.at.file.text

    def first_use(spelling: str) -> Location:
        place = max(text.find(composed(spelling)), 0)
        return Location(at.file, text.count("\n", 0, place) + 1, place - text.rfind("\n", 0, place))

    accented = [it for it in inventory.met if it not in inventory.symbols and it[1:] and is_accent(it[-1])]
    for spelling in [it for it in accented if it[0] in inventory.met][:1]:
        shared.assume(
            first_use(spelling), f"a letter with an undeclared accent, such as '{composed(spelling)}', is one sound"
        )
    marks = [it for it in inventory.met if it not in inventory.diacritics and shared.names.symbol(it) != composed(it)]
    for spelling in marks[:1] if inventory.on_sounds else ():
        notes.add(
            first_use(spelling), f"'{composed(spelling)}' cannot name a symbol, so it is a mark and shows no diacritic"
        )
