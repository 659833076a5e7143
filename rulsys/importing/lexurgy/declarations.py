"""Writes the declarations of a translation: the file's own in their order, and those that its rules need besides."""

import re
import string
import textwrap
from collections.abc import Iterable, Iterator

from rulsys.compiler.diacritics import decomposed, is_accent
from rulsys.importing.lexurgy import statements as st
from rulsys.importing.lexurgy.elements import Refusal, Value, refusing_at
from rulsys.importing.lexurgy.inventory import composed
from rulsys.importing.lexurgy.names import STAND_IN
from rulsys.importing.lexurgy.passes import Line, with_comments
from rulsys.importing.lexurgy.scope import Shared
from rulsys.importing.lexurgy.simultaneous import CLAIM, CLAIMANT
from rulsys.importing.lexurgy.statements import Place
from rulsys.importing.lexurgy.syllables import LATENESS
from rulsys.language.hints import in_quotes

# Lexurgy lets any character through. These do so without a warning, and can bear diacritics.
_LETTERS = string.ascii_letters + "æçðøħŋœǀǁǂǃβθχⱱ" + "".join(map(chr, range(0x250, 0x2A9)))
_LETTERS += "áàâãäåāăéèêẽëēĕíìîĩïīĭóòôõöōŏúùûũüūŭýÿčñšžłþʰʲʷˠˤʼːˈˌ"
_WIDTH = 116


class Declarations:
    def __init__(self, shared: Shared, statements: list[st.Statement], *, has_syllables: bool) -> None:
        self._shared = shared
        self._inventory = shared.inventory
        self._names = shared.names
        self._statements = statements
        self._has_syllables = has_syllables

    def lines(self, start: Place, rules: str, classes: dict[str, str]) -> Iterator[Line]:
        """`rules` is the text of all rules, and `classes` has the members of each class that can be declared."""
        inventory, previous = self._inventory, None
        for statement in self._statements:
            with refusing_at(statement.place.at):
                first, *others = [*self._own(statement, classes)] or [""]
            if type(statement) is not previous or statement.place.comments:
                yield Line(start, "")
            previous = type(statement)
            yield from with_comments(Line(statement.place, first))
            yield from (Line(statement.place, text) for text in others)
        signs = [it.sign for it in inventory.diacritics.values() if it.of_syllables or self._names.detaches_signs]
        taken = {*inventory.symbols, *inventory.diacritics, *self._names.classes.values(), *["."] * self._has_syllables}
        met = [it for it in inventory.met if it not in taken]
        sections = {
            "Sounds that the rules name without declaring them.": self._symbols(met),
            "Other letters that a word may have.": self._symbols(
                it
                for it in map(decomposed, _LETTERS)
                if it not in (*taken, *met) and it[1:] not in inventory.diacritics
            ),
            "Signs that are typed and printed as symbols.": [*self._symbols(signs), *self._sign_classes()],
            "What the passes need besides.": self._helpers(rules + " ".join(classes.values()), signs),
        }
        for title, texts in sections.items():
            if found := [*texts]:
                yield from (Line(start, text) for text in ("", f"// {title}", *found))

    def _own(self, statement: st.Statement, classes: dict[str, str]) -> Iterator[str]:
        names, inventory = self._names, self._inventory
        match statement:
            case st.Features():
                yield from self._features(statement.features)
            case st.Symbols():
                yield from self._symbols(map(decomposed, statement.spellings))
            case st.DiacriticLine() if not (diacritic := inventory.diacritics[decomposed(statement.sign)]).of_syllables:
                sign = names.sign(diacritic.sign)
                sign = f"{sign}◌" if diacritic.position == "before" else f"◌{sign}"
                yield f"diacritic {sign} {names.matrix(diacritic.values.items())}" + " floating" * diacritic.floating
            case st.Definition() if statement.name in classes:
                yield f"class {names.classes[statement.name]} = {classes[statement.name]}"

    def _features(self, features: list[st.Feature]) -> Iterator[str]:
        names = self._names
        for keyword in ("features", "flags"):
            if found := [names.feature(it.name) for it in features if names.keyword(it.name) == keyword]:
                yield f"{keyword} {' '.join(found)}"
        for feature in (it for it in features if names.keyword(it.name) == "feature"):
            if not feature.values:
                raise Refusal(f"the feature '{feature.name}' has no value but its absent one")
            values = (names.value(Value(feature.name, value)) or "" for value in feature.values)
            yield f"feature {names.feature(feature.name)} = {' '.join(values)}"

    @property
    def _has_fixed_diacritics(self) -> bool:
        return not all(diacritic.floating for diacritic in self._inventory.on_sounds)

    def _symbols(self, spellings: Iterable[str]) -> Iterator[str]:
        """Under a diacritic, only features tell sounds apart. So those without a matrix get one for their letter."""
        names, groups = self._names, dict[str, list[str]]()
        for spelling in spellings:
            name, values = names.symbol(spelling), self._inventory.symbols.get(spelling)
            if name != composed(spelling):
                yield f"mark {name} {in_quotes(composed(spelling))}"
                continue
            letter = names.identity(spelling) if spelling in names.told_apart else "other_letter"
            matrix = f"[{letter}]" * self._has_fixed_diacritics if values is None else names.matrix(values.items())
            groups.setdefault(matrix, []).append(name)
        for matrix, members in groups.items():
            yield from _wrapped(f"symbol {' '.join(members)} {matrix}")

    def _sign_classes(self) -> Iterator[str]:
        inventory, symbol = self._inventory, self._names.symbol
        if inventory.on_syllables:
            yield f"class Sign = {' '.join(symbol(it.sign) for it in inventory.on_syllables)}"
        if self._names.detaches_signs:
            yield f"class Accent = {' '.join(symbol(it.sign) for it in inventory.on_sounds)}"

    def _helpers(self, rules: str, signs: list[str]) -> Iterator[str]:
        def used(pattern: str) -> list[str]:
            return [*dict.fromkeys(re.findall(rf"\b(?:{pattern})\b", rules))]

        names, inventory = self._names, self._inventory
        if self._has_fixed_diacritics:
            yield from _wrapped(
                " ".join(["feature base_letter =", *map(names.identity, [*names.told_apart]), "other_letter"])
            )
        if claimants := used(rf"{CLAIMANT}\d+"):
            yield f"feature {CLAIM} = {' '.join(claimants)}"
        if flags := used(r"new_[^\W_]+(?=[\] ])|matched_\d+|another_round|just_inserted"):
            yield f"flags {' '.join(flags)}"
        if not inventory.on_sounds and any(is_accent(sign[0]) for sign in signs):
            yield "flags never_typed"
            yield f"diacritic ◌{STAND_IN * 3} [+never_typed] floating  // It has accents cut off their letters."
        if marks := used("scan_here|scan_tried|to_delete|would_insert"):
            yield f"mark {' '.join(marks)}"
        if self._has_syllables:
            yield from ('mark . "."', "span syllable = . #")
        others = ["#", *["."] * self._has_syllables, *marks]
        classes = {"Sound": f"!{{{' '.join(others)}}}" if others[1:] else "!#", "Space": "{# - edge}"}
        yield from (f"class {name} = {members}" for name, members in classes.items() if used(name))
        yield from ["span word = #"] * bool(used("in word"))
        yield from [LATENESS] * bool(used("lateness"))
        if used("marked_alike"):
            matrices = [
                names.matrix([(it, value)])
                for it in inventory.floating_features
                for value in inventory.features[it].values
            ]
            yield "formula marked_alike(a, b) = " + " and ".join(f"(a is {it}) = (b is {it})" for it in matrices)


def _wrapped(statement: str) -> list[str]:
    return textwrap.wrap(statement, _WIDTH, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)
