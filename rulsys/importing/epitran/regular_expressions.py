"""Parses the regular expressions of Epitran's rules. A sign that cannot be in a word matches nothing."""

import re
import unicodedata
from collections.abc import Callable, Collection

from rulsys.importing.epitran import patterns
from rulsys.importing.epitran.patterns import Assertion, Pattern, Untranslatable
from rulsys.language.limits import MOST_NESTING

_ESCAPE = r"\\(?:[pP]\{[^}]*\}|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)"
_MEMBER = rf"{_ESCAPE}|[^\\]"
_TOKEN = re.compile(
    rf"\[\^?\]?(?:\\.|[^\]\\])*+\]|\(\?(?:P<\w+>|<?[=!]|.)?|(?:[*+?]|\{{(?:\d+|\d*,\d*)\}})[?+]?|{_ESCAPE}|."
)
_REPEAT = re.compile(r"(?:([*+?])|\{(\d*)(,?)(\d*)\})([?+]?)")
_BOUNDS = {"*": (0, None), "+": (1, None), "?": (0, 1)}
_MOST_TIMES = 100
_MOST_DEPTH = MOST_NESTING // 3


def _of_category(*starts: str) -> Callable[[str], bool]:
    return lambda sign: unicodedata.category(sign).startswith(starts)


def is_word_sign(sign: str) -> bool:
    """Unicode's \\w, which has accents and joiners too."""
    return _of_category("L", "M", "Nd", "Nl", "Pc")(sign) or sign in "\u200c\u200d"


# The classes that escapes stand for, by their names in the translation.
CLASSES = {
    "WordSign": is_word_sign,
    "Alphabetic": _of_category("L"),
    "Combining": _of_category("M"),
    "DecimalDigit": _of_category("Nd"),
}
_ESCAPED = {"w": "WordSign", "d": "DecimalDigit", "s": ""}
_ESCAPED |= {"p{L}": "Alphabetic", "p{Letter}": "Alphabetic", "p{M}": "Combining", "p{Mark}": "Combining"}


def is_metathesis(target: str) -> bool:
    return bool(re.search(r"\?P<sw1>.+\?P<sw2>", target))


def parse_target(target: str, alphabet: Collection[str]) -> list[Pattern]:
    """One pattern, or the two that change places."""
    if not is_metathesis(target):
        return [parse(target, alphabet)]
    parser = _Parser(target, alphabet, "")
    parts = [parser.group(parser.tokens.pop(), 0) for name in ("sw1", "sw2") if parser.tokens[-1:] == [f"(?P<{name}>"]]
    if len(parts) < 2 or parser.tokens:
        raise Untranslatable("a metathesis with more in its target than the groups sw1 and sw2")
    return parts


def signs_in(expression: str) -> set[str]:
    """Those that it names one by one, or by a range."""
    found: set[str] = set()
    for token in _TOKEN.findall(expression):
        if len(token) > 1 and token[0] == "[":
            found.update(*(_range(first, last) for first, last in _members(token)))
        elif token[0] not in "()|.^$" and not _REPEAT.fullmatch(token):
            found.update(_range(token, ""))
    return found


def parse(expression: str, alphabet: Collection[str], impossible: str = "") -> Pattern:
    """`impossible` is an edge that cannot be there. Raises Untranslatable."""
    has_look = re.search(r"\(\?<?[=!]", expression)
    parser = _Parser(expression, alphabet, "" if has_look else impossible)
    pattern = parser.options(0)
    if parser.tokens:
        raise Untranslatable("a ')' that closes nothing")
    return pattern


def _members(brackets: str) -> list[tuple[str, str]]:
    return re.findall(rf"({_MEMBER})(?:-({_MEMBER}))?", brackets[1:-1].removeprefix("^"))


def _sign(token: str) -> str | None:
    """None for an escape that is no single sign."""
    if len(token) > 2:
        return chr(int(token[2:], 16)) if token[1] in "ux" else None
    return None if len(token) == 2 and token[1].isascii() and token[1].isalnum() else token[-1]


def _range(first: str, last: str) -> list[str]:
    low, high = _sign(first), _sign(last or first)
    return [chr(code) for code in range(ord(low), ord(high) + 1)] if low and high else []


class _Parser:
    def __init__(self, expression: str, alphabet: Collection[str], impossible: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(expression)[::-1]
        self._impossible = impossible
        self._alphabet = alphabet

    def options(self, depth: int) -> Pattern:
        if depth > _MOST_DEPTH:
            raise Untranslatable(f"brackets that are nested more than {_MOST_DEPTH} deep")
        options: list[list[Pattern]] = [[]]
        while self.tokens and self.tokens[-1] != ")":
            if (token := self.tokens.pop()) == "|":
                options.append([])
            else:
                options[-1].append(self._repeated(self._atom(token, depth)))
        parts = [patterns.series(*items) for items in options]
        return parts[0] if len(parts) == 1 else patterns.choice(*parts)

    def _repeated(self, body: Pattern) -> Pattern:
        if not (self.tokens and (found := _REPEAT.fullmatch(self.tokens[-1]))):
            return body
        token, (sign, low, comma, high, manner) = self.tokens.pop(), found.groups()
        if manner:
            raise Untranslatable(f"the {'lazy' if manner == '?' else 'possessive'} repeat {token}")
        least = int(low[:9] or 0) if low else 0
        least, most = _BOUNDS.get(sign) or (least, int(high[:9]) if high else None if comma else least)
        if not least <= (least if most is None else most) <= _MOST_TIMES:
            raise Untranslatable(f"the repeat {token}, whose bounds do not rise or are above {_MOST_TIMES},")
        return patterns.repeat(body, least, most)

    def _atom(self, token: str, depth: int) -> Pattern:
        if token[0] == "(":
            return self.group(token, depth)
        if token in ("^", "$"):
            return patterns.NEVER if token == self._impossible else Assertion(token)
        if token == r"\b":
            return Assertion(token, self._member(r"\W", ""))
        if token == ".":
            return patterns.letters(self._alphabet, "Letter")
        if token in ("[", "\\") or _REPEAT.fullmatch(token):
            raise Untranslatable(f"a '{token}' in this place")
        return self._brackets(token) if token[0] == "[" else self._member(token, "")

    def group(self, opening: str, depth: int) -> Pattern:
        is_look = opening[-1] in "=!"
        if not (is_look or opening in ("(", "(?:") or opening.startswith("(?P<")):
            raise Untranslatable(f"a group that opens with {opening}")
        body = self.options(depth + 1)
        if not self.tokens:
            raise Untranslatable(f"a '{opening}' that is never closed")
        self.tokens.pop()
        if is_look and (body == patterns.NEVER or body == patterns.EMPTY):
            return patterns.EMPTY if (body == patterns.NEVER) == opening.endswith("!") else patterns.NEVER
        return Assertion(opening, body) if is_look else body

    def _brackets(self, token: str) -> Pattern:
        if posix := re.search(r"\[:\^?\w+:\]", token[1:]):
            raise Untranslatable(f"the POSIX class {posix[0]}")
        inside = patterns.choice(*(self._member(first, last) for first, last in _members(token)))
        if token[1] != "^":
            return inside
        excluded = patterns.outer_letters(inside, 1)
        return patterns.letters((sign for sign in self._alphabet if sign not in excluded), "Letter")

    def _member(self, first: str, last: str) -> Pattern:
        if signs := _range(first, last):
            return patterns.letters(sign for sign in signs if sign in self._alphabet)
        name = None if last else _ESCAPED.get(first[1].lower() + first[2:])
        if name is None:
            raise Untranslatable(f"the range {first}-{last}" if last else f"the escape {first}")
        holds, is_opposite = CLASSES.get(name, str.isspace), first[1].isupper()
        members = (sign for sign in self._alphabet if holds(sign) != is_opposite)
        return patterns.letters(members, f"Letter - {name}" if is_opposite and name else name or "Letter")
