"""Makes up texts that lead into the corners of a rule set: each sign beside a word, and an instance of each rule."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

from rulsys.api import RuleSet
from rulsys.compare.checking.possible_units import PossibleUnits
from rulsys.compiler import shapes
from rulsys.compiler.rules import Lowered
from rulsys.compiler.shapes import Shape
from rulsys.compiler.spelling import BOUNDARY, EDGE, LETTER, MARK, PHONE
from rulsys.language.errors import InputError, RuleError

_MOST_INSTANCES = 12


class Inputs:
    """`signs` has all that can be typed alone: the letters, or in a set without any, the phones and marks."""

    def __init__(self, rules: RuleSet, possible: PossibleUnits) -> None:
        self._possible = possible
        declared = list(enumerate(rules.program.symbols[: rules.program.declared_count]))
        sorts = (LETTER,) if rules.program.alphabet.has_letters else (PHONE, MARK)
        # What to type to get each symbol.
        self._keys = {number: symbol.spelling for number, symbol in declared if symbol.sort in sorts}
        self.signs = list(self._keys.values())
        rules_applied = {}
        for sign in self.signs:
            with suppress(InputError, RuleError):
                utterance = rules.run(sign)
                phones, marks = ([u.symbol for u in utterance._string.units if u.sort == s] for s in (PHONE, MARK))
                if len(phones or marks) == 1:
                    self._keys.setdefault((phones or marks)[0], sign)
                if phones:
                    rules_applied[sign] = int.from_bytes(utterance._met[1], "big").bit_count()
        # Failing such a letter, a phone is most likely typed as it is spelled.
        self._keys |= {n: symbol.spelling for n, symbol in declared if symbol.sort == PHONE and n not in self._keys}
        self._keys |= {BOUNDARY: " ", EDGE: ""}
        # The sign that gives the rules most to do is the likeliest to bear an accent and a tune.
        self._word = max(rules_applied, key=lambda sign: (sign.isalpha(), rules_applied[sign]), default="")
        self._known: dict[shapes.Test, list[str]] = {}

    def signs_after_a_word(self) -> list[str]:
        """Any but a letter of the alphabet may close a phrase."""
        return [self._word + sign for sign in self.signs if not sign.isalpha()]

    def signs_among_words(self) -> list[str]:
        word = self._word
        return [f"{sign}{word} {word}{sign} {word}" for sign in self.signs if not sign.isalpha()]

    def instances(self, rules: Iterable[Lowered]) -> list[str]:
        """Each target in each of its contexts and exceptions, as far as the symbols can be typed."""
        found: list[str] = []
        for rule in rules:
            for left, right in rule.contexts:
                found += self._samples(shapes.Series((left, rule.target, right)))[:1]
            for left, right in rule.exceptions:
                found += self._samples(shapes.Series((left, rule.target, right)))
        return [text.strip() for text in found if text.strip()]

    def _samples(self, shape: Shape) -> Sequence[str]:
        if test := shape.single or (isinstance(shape, shapes.Unit) and shape.test):
            if test not in self._known:
                kinds = self._possible.may(test)
                self._known[test] = [key for symbol, key in self._keys.items() if kinds >> symbol & 1][:_MOST_INSTANCES]
            return self._known[test]
        if isinstance(shape, shapes.Key | shapes.Again):
            return []
        if isinstance(shape, shapes.Repeat):
            return [""]
        parts = [self._samples(part) for part in shape.parts]
        if isinstance(shape, shapes.Choice):
            return [text for part in parts for text in part][:_MOST_INSTANCES]
        # Each sample of each part occurs, but not in each combination.
        count = max(map(len, parts), default=1) * all(parts)
        return ["".join(part[n % len(part)] for part in parts) for n in range(count)]
