"""What the features, sounds and classes of a Lexurgy file are called in the rule language."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import combinations

from rulsys.importing.lexurgy.elements import ABSENT, Refusal, Sound, Value
from rulsys.importing.lexurgy.inventory import Inventory, composed
from rulsys.language.tokens import NAME_CHARACTER, RESERVED

# Our own names have an underscore, which Lexurgy's cannot have. These are the exceptions.
_TAKEN = {"Sound", "Space", "Sign", "Accent", "Phone", "Letter", "Mark", "edge", "syllable", "word", "upper", "like"}
_NO_SYMBOL = re.compile(r"except|when|from|to|cost|point|set|add|scale|clear|warn|reject|[-−_:.]|_+|\d+|.*◌.*")
# Stands before each sign of a diacritic that rules attach and detach.
STAND_IN = "^"


class Names:
    def __init__(self, inventory: Inventory, text: str, *, detaches_signs: bool) -> None:
        """`text` is the whole file. With `detaches_signs`, a diacritic is typed and printed as a symbol."""
        self._inventory = inventory
        self._text = text
        self.detaches_signs = detaches_signs
        self.classes: dict[str, str] = {}
        # The sounds without a matrix that rules must tell apart even under a diacritic.
        self.told_apart: dict[str, None] = {}
        self._flags = {name: self._flag_name(name) for name in inventory.features}
        self._spelled_out = {name for name in inventory.features if self._absence_matters(name)}

    def _flag_name(self, name: str) -> str:
        """Floating features of one value are flags too, as only flags add up where sounds merge."""
        values = self._inventory.features[name].values
        if values == ("+",):
            return plain(name)
        is_flag = len(values) == 1 and name in self._inventory.floating_features
        return plain(values[0]) if is_flag and values[0] not in self._inventory.features else ""

    def _absence_matters(self, name: str) -> bool:
        """In spelling a changed sound, the engine takes an absent binary feature for minus. Lexurgy does not."""
        inventory = self._inventory
        fixed = [it for it in inventory.on_sounds if not it.floating]
        if inventory.features[name].values != ("+", "-") or not fixed:
            return False
        binary = {it.name for it in inventory.features.values() if it.values == ("+", "-")}
        matrices = [matrix for matrix in inventory.symbols.values() if matrix]
        return any(it.values.get(name) == "-" for it in fixed) or any(
            name in (extra := longer.keys() - shorter.keys()) and extra <= binary and shorter.items() <= longer.items()
            for shorter, longer in combinations(sorted(matrices, key=len), 2)
        )

    def keyword(self, feature: str) -> str:
        """The one that declares it."""
        if self._flags[feature]:
            return "flags"
        is_binary = self._inventory.features[feature].values == ("+", "-") and feature not in self._spelled_out
        return "features" if is_binary else "feature"

    def feature(self, name: str) -> str:
        return self._flags.get(name) or plain(name)

    def value(self, value: Value) -> str | None:
        """As an item of a matrix; None for a negation that no matrix can state."""
        name = self.feature(value.feature)
        keyword = self.keyword(value.feature) if value.feature in self._flags else "features"
        if keyword == "flags":
            return f"{'+' if bool(value.value) != value.negated else '-'}{name}"
        if keyword == "features" and value.value in ("+", "-", ABSENT):
            return None if value.negated else f"{value.value or '0'}{name}"
        if value.value == ABSENT:
            return f"{'+' if value.negated else '0'}{name}"
        return "!" * value.negated + {"+": f"plus_{name}", "-": f"minus_{name}"}.get(value.value, plain(value.value))

    def matrix(self, values: Iterable[tuple[str, str]]) -> str:
        return f"[{' '.join(self.value(Value(*pair)) or '' for pair in values)}]"

    def add_class(self, name: str) -> None:
        """Classes start with a capital, and give way to any sound that the file may name."""
        chosen = plain(name[0].upper() + name[1:])
        is_sound = chosen in self._inventory.symbols or re.search(rf"(?<![@\w]){re.escape(chosen)}", self._body(name))
        while chosen in self.classes.values() or (is_sound and (len(chosen) == 1 or chosen in self._inventory.symbols)):
            chosen += "_class"
        self.classes[name] = chosen

    def _body(self, name: str) -> str:
        return re.sub(rf"(?m)^\s*(?:[Cc]lass|[Ee]lement)\s+{re.escape(name)}\b|@\w+|(?<!\\)#.*", "", self._text)

    def symbol(self, spelling: str) -> str:
        """A symbol is its own name. Where it cannot be, it is a mark that is named for its characters."""
        text = composed(spelling)
        if is_name(text) or text == ".":
            return text
        if self._inventory.symbols.get(spelling):
            raise Refusal(f"'{text}' cannot be the name of a symbol, so it cannot have a matrix")
        words = (char if char.isalpha() else unicodedata.name(char, f"u{ord(char):x}").lower() for char in text)
        return re.sub(r"\W", "_", "_".join(words)) + "_sign"

    def sign(self, sign: str) -> str:
        """A diacritic, as rules write it."""
        if not self.detaches_signs:
            return sign
        return STAND_IN + (sign if re.fullmatch(f"{NAME_CHARACTER}+", sign) else self.symbol(sign))

    def sound(self, sound: Sound) -> str:
        name = self.symbol(sound.base)
        if not sound.signs:
            return name
        if name != composed(sound.base) or name == ".":
            raise Refusal(f"'{composed(sound.base)}' cannot be the name of a symbol, so it cannot have a diacritic")
        diacritics = [self._inventory.diacritics[sign] for sign in sound.signs]
        if self._inventory.symbols.get(sound.base) is None and not all(it.floating for it in diacritics):
            self.told_apart[sound.base] = None
        before, after = (
            "".join(self.sign(it.sign) for it in diacritics if (it.position == "before") == side)
            for side in (True, False)
        )
        return composed(before + name + after)

    def identity(self, base: str) -> str:
        """The value of the feature `base_letter` that only this sound has."""
        self.told_apart[base] = None
        return "is_" + "".join(char if char.isalnum() else f"u{ord(char):x}" for char in composed(base))


def is_name(text: str) -> bool:
    return bool(re.fullmatch(f"{NAME_CHARACTER}+", text)) and text not in _TAKEN and not _NO_SYMBOL.fullmatch(text)


def plain(name: str) -> str:
    """The name, unless the rule language keeps it for itself."""
    if not name[0].isascii() or name[0].isdigit():
        return f"the_{name}"
    return name if name not in _TAKEN and name not in RESERVED.split() else f"{name}_"
