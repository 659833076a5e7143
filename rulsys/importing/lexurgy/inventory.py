"""What a Lexurgy file declares of its sounds: features, symbols and diacritics."""

import unicodedata
from typing import NamedTuple

from rulsys.compiler.diacritics import decomposed, is_accent
from rulsys.importing.lexurgy import statements as st
from rulsys.importing.lexurgy.elements import ABSENT, Refusal, Sound, Value
from rulsys.importing.lexurgy.statements import Feature


class Diacritic(NamedTuple):
    """`position` is `before`, `after` or `first`."""

    sign: str
    values: dict[str, str]
    position: str
    floating: bool
    of_syllables: bool


class Inventory:
    """All spellings here are decomposed."""

    def __init__(self) -> None:
        self.features: dict[str, Feature] = {}
        self._values: dict[str, Value] = {}
        # The declared symbols. One without a matrix is a sound of its own kind, which no matrix can make.
        self.symbols: dict[str, dict[str, str] | None] = {}
        self.diacritics: dict[str, Diacritic] = {}
        # The other sounds that the file has named so far, in their order.
        self.met: dict[str, None] = {}

    def declare(self, statement: st.Statement) -> None:
        match statement:
            case st.Features():
                for feature in statement.features:
                    self._add_feature(feature)
            case st.Symbols():
                self._add_symbols(statement)
            case st.DiacriticLine():
                self._add_diacritic(statement)

    def _add_feature(self, feature: Feature) -> None:
        if feature.name in self.features:
            raise Refusal(f"the feature '{feature.name}' is declared twice")
        self.features[feature.name] = feature
        for name in (name for name in (*feature.values, feature.absent_name) if name not in ("+", "-", "")):
            if name in self._values:
                raise Refusal(f"the value '{name}' is declared twice")
            self._values[name] = Value(feature.name, ABSENT if name == feature.absent_name else name)

    def _new_spelling(self, text: str) -> str:
        if (spelling := decomposed(text)) in self.symbols or spelling in self.diacritics:
            raise Refusal(f"'{text}' is declared twice")
        return spelling

    def _add_symbols(self, line: st.Symbols) -> None:
        values = None
        if line.matrix is not None:
            values = {feature: value for feature, value in self._stated(line.matrix).items() if value}
            if any(self.features[feature].of_syllables for feature in values):
                raise Refusal("a symbol cannot have a feature of syllables")
            if twin := self.symbol_with(values):
                raise Refusal(f"this symbol has the same matrix as '{composed(twin)}'")
        for text in line.spellings:
            self.symbols[self._new_spelling(text)] = values

    def _add_diacritic(self, line: st.DiacriticLine) -> None:
        values, sign = self._stated(line.matrix), self._new_spelling(line.sign)
        levels = {self.features[feature].of_syllables for feature in values}
        positions = line.modifiers - {"floating"} or {"after"}
        if len(levels) > 1 or len(positions) > 1:
            raise Refusal("a diacritic has one position, and features either of sounds or of syllables")
        if not any(values.values()):
            raise Refusal("a diacritic that gives no feature a value is not translated")
        of_syllables = levels.pop()
        floating = "floating" in line.modifiers and not of_syllables
        self.diacritics[sign] = Diacritic(sign, values, positions.pop(), floating, of_syllables)

    def _stated(self, words: tuple[str, ...]) -> dict[str, str]:
        values = [*map(self.value, words)]
        if any(value.negated or value.is_variable for value in values):
            raise Refusal("only plain feature values can stand in a declaration")
        if len({value.feature for value in values}) < len(values):
            raise Refusal("this matrix gives a feature two values")
        return {value.feature: value.value for value in values}

    def value(self, word: str) -> Value:
        negated, word = word[0] == "!", word.removeprefix("!")
        sign, name = word[0], word[1:]
        if sign not in "+-*$":
            if word not in self._values:
                raise Refusal(f"the feature value '{word}' is not declared")
            return self._values[word]._replace(negated=negated)
        feature = self.features.get(name)
        if feature is None or (sign in "+-" and "+" not in feature.values):
            raise Refusal(f"'{word}' is no value of a declared feature")
        return Value(name, sign if sign in feature.values else ABSENT, negated, sign == "$")

    def symbol_with(self, values: dict[str, str]) -> str | None:
        return next((symbol for symbol, own in self.symbols.items() if own == values), None)

    def values_of(self, sound: Sound) -> dict[str, str]:
        values = dict(self.symbols.get(sound.base) or {})
        for sign in sound.signs:
            values |= self.diacritics[sign].values
        return {feature: value for feature, value in values.items() if value}

    @property
    def on_sounds(self) -> list[Diacritic]:
        return [diacritic for diacritic in self.diacritics.values() if not diacritic.of_syllables]

    @property
    def on_syllables(self) -> list[Diacritic]:
        return [diacritic for diacritic in self.diacritics.values() if diacritic.of_syllables]

    @property
    def floating_features(self) -> list[str]:
        return [*dict.fromkeys(name for it in self.diacritics.values() if it.floating for name in it.values)]

    @property
    def syllable_features(self) -> list[str]:
        return [name for name, feature in self.features.items() if feature.of_syllables]

    def cut(self, text: str) -> tuple[Sound, ...]:
        """Into sounds with their diacritics."""
        sounds: list[Sound] = []
        waiting: list[str] = []
        for part in self._parts(self._with_first_signs_last(decomposed(text))):
            diacritic = self.diacritics.get(part)
            if diacritic is None:
                sounds.append(Sound(self.meet(part), tuple(waiting)))
                waiting = []
            elif diacritic.of_syllables:
                raise Refusal(f"'{text}' has a syllable's diacritic, which is not translated; use a matrix for it")
            elif diacritic.position == "before" or not sounds:
                waiting.append(part)
            else:
                sounds[-1] = Sound(sounds[-1].base, (*sounds[-1].signs, part))
            if waiting and self.diacritics[waiting[-1]].position != "before":
                break
        if waiting:
            raise Refusal(f"a diacritic in '{text}' has no sound to stand on")
        order = [*self.diacritics]
        return tuple(Sound(base, tuple(sorted({*signs}, key=order.index))) for base, signs in sounds)

    def characters(self, text: str) -> tuple[Sound, ...]:
        """As a literal romanizer sees it."""
        return tuple(Sound(self.meet(part)) for part in self._parts(decomposed(text), longest=1))

    def meet(self, spelling: str) -> str:
        if is_accent(spelling[0]) and spelling not in self.diacritics:
            raise Refusal(f"the accent ◌{spelling} stands alone; declare it as a diacritic")
        self.met[spelling] = None
        return spelling

    def _with_first_signs_last(self, text: str) -> str:
        for sign in (it.sign for it in self.on_sounds if it.position == "first"):
            for symbol in sorted(self.symbols, key=len, reverse=True):
                text = text.replace(symbol[0] + sign + symbol[1:], symbol + sign)
        return text

    def _parts(self, text: str, longest: int | None = None) -> list[str]:
        """Longest first. An accent that is no diacritic stays with its letter."""
        declared = sorted((it for it in (*self.symbols, *self.diacritics) if not it[longest or len(it) :]), key=len)

        def is_end(place: int) -> bool:
            return place == len(text) or not is_accent(text[place]) or text.startswith((*self.diacritics,), place)

        parts, start = [], 0
        while start < len(text):
            ends = (start + len(it) for it in reversed(declared) if text.startswith(it, start))
            end = next(filter(is_end, ends), None) or next(filter(is_end, range(start + 1, len(text) + 1)))
            parts.append(text[start:end])
            start = end
        return parts


def composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
