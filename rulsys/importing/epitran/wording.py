"""Words one of Epitran's rules in the rule language."""

from itertools import product

from rulsys.importing.epitran import patterns
from rulsys.importing.epitran.notation import Notation, as_one, one_of, quoted
from rulsys.importing.epitran.patterns import EMPTY, Pattern
from rulsys.importing.epitran.rewrites import LEFT, RIGHT, Form, Rewrite, Side

CAPTURES = ("left", "old", "right", "former", "latter")
# What the rules of the measured form need, once in a set.
MEASURING = """\
// For the rules that must take the first reading of their options, as Epitran does, and not the longest.

mark first_reading
variable left_length = 0
variable old_length = 0
variable right_length = 0
formula reads_first(left, old, right) = left = previous(first_reading).left_length
  and old = previous(first_reading).old_length and right = previous(first_reading).right_length
"""


class Wording:
    def __init__(self, rewrite: Rewrite, result: str, notation: Notation) -> None:
        self._rewrite, self._elements = rewrite, notation.elements
        is_swap = len(rewrite.target) > 1
        parts = dict(zip(["former", "latter"] if is_swap else ["old"], rewrite.target, strict=True))
        self._names = [name for name, part in parts.items() if part != EMPTY]
        if is_swap or rewrite.form == Form.MEASURED:
            self._target = [self._captured(name, parts[name]) for name in self._names]
        else:
            self._target = self._elements(parts["old"])
        self._result = self._names[::-1] if is_swap else quoted(result)

    def rules(self) -> list[str]:
        """If contexts are part of the target, one for each pair of their options."""
        lefts, rights = self._rewrite.lefts, self._rewrite.rights
        if self._rewrite.form != Form.PLAIN:
            return [self._using_up(left, right) for left, right in product(lefts, rights)]
        left = patterns.choice(*(side.whole(LEFT) for side in lefts))
        right = patterns.choice(*(side.whole(RIGHT) for side in rights))
        return [self._rule(self._target, self._result, left, right)]

    def measuring(self) -> str:
        """Marks the first reading of each match. A context, unlike a target, tries its options in order."""
        lefts, rights = self._rewrite.lefts, self._rewrite.rights
        options = [self._taking("right", side, rights) + self._elements(side.beyond or EMPTY) for side in rights]
        right = options[0] if len(options) == 1 else [f"{{{one_of([option or ['0'] for option in options])}}}"]
        lengths = ", ".join(f"{part}_length = {value}" for part, value in self._lengths(lefts, rights).items() if value)
        words = [f"0 -> first_reading[{lengths}]"]
        for side in lefts:
            left = self._taking("left", side, lefts)
            words += ["/", *self._elements(side.beyond or EMPTY), "_", *left, *self._target, *right]
        return " ".join(words)

    def _using_up(self, left: Side, right: Side) -> str:
        before, after = self._taking("left", left, [left]), self._taking("right", right, [right])
        result = ["left"] * len(before) + self._result + ["right"] * len(after)
        wanted = (side.beyond if side.beyond and not side.beyond.is_negative else EMPTY for side in (left, right))
        text = self._rule(before + self._target + after, result, *wanted)
        for side, form in ((left, " except {} _"), (right, " except _ {}")):
            if side.beyond and side.beyond.is_negative:
                text += form.format(" ".join(self._elements(side.beyond)))
        if self._rewrite.form == Form.MEASURED:
            text += f" when reads_first({', '.join(value or '0' for value in self._lengths([left], [right]).values())})"
        return text

    def _rule(self, target: list[str], result: list[str], left: Pattern, right: Pattern) -> str:
        words = [*(target or "0"), "->", *(result or "0")]
        if (left, right) != (EMPTY, EMPTY):
            words += ["/", *self._elements(left), "_", *self._elements(right)]
        if not target and patterns.may_be_empty(patterns.series(left, right)):
            words.append("except Punctuation _ except _ Punctuation")
        return " ".join(words)

    def _taking(self, name: str, side: Side, sides: list[Side]) -> list[str]:
        """If one of these options captures, all must."""
        return [self._captured(name, side.used)] if any(other.used != EMPTY for other in sides) else []

    def _captured(self, name: str, pattern: Pattern) -> str:
        return f"{name}={as_one(self._elements(pattern) or ['0'])}"

    def _lengths(self, lefts: list[Side], rights: list[Side]) -> dict[str, str]:
        """An expression for the length of each part; an empty one if it has no letters."""
        captures = {
            "left": ["left"] * any(side.used != EMPTY for side in lefts),
            "old": self._names,
            "right": ["right"] * any(side.used != EMPTY for side in rights),
        }
        return {part: " + ".join(f"length({name})" for name in names) for part, names in captures.items()}
