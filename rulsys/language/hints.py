"""Wording for messages and rule text: counts, names, quotations and characters."""

import re
import unicodedata
from collections.abc import Collection

COMMENT_HINT = "a comment begins with //, and # is a word boundary"
_MOST_CANDIDATES = 3000


def in_quotes(text: str) -> str:
    """As a rule file writes it."""
    return '"' + re.sub(r'(["\\])', r"\\\1", text) + '"'


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def describe_character(char: str) -> str:
    return f"U+{ord(char):04X} {unicodedata.name(char, 'unnamed character')}"


def describe_text(text: str) -> str:
    """Names a user-perceived character by its first code point, and shows it if it is visible."""
    shown = f"'{text}' " if text[0].isprintable() else ""
    return f"{shown}({describe_character(text[0])})"


def undeclared(what: str, name: str, known: Collection[str]) -> str:
    """Says that `name` is unknown, with the likeliest cause."""
    message = f"undeclared {what} '{name}'"
    odd = [char for char in dict.fromkeys(name) if not char.isascii() or not char.isprintable()]
    if odd:
        message += f" (it has {', '.join(map(describe_character, odd[:4]))})"
    parts = _split(name, known)
    if parts:
        message += f"; is a space missing, as in '{' '.join(parts)}'?"
    nearest = nearest_name(name, known)
    if nearest:
        message += f"{' Or' if parts else ';'} did you mean '{nearest}'?"
    return message


def other_notation(name: str, known: Collection[str], line_so_far: str) -> str | None:
    """Advice for an undeclared element that is how textbooks or other tools write something."""
    if name in ("Ø", "ø", "⌀"):
        return "for nothing, write 0 or ∅"
    if (found := re.fullmatch("(.+?)(?:([0₀])|([1₁])|([?]))", name)) and found[1] in known:
        base = found[1]
        if found[4]:
            return f"for an optional {base}, write ({base})"
        return f"for any number of {base}, write {base}*" if found[2] else f"for one or more, write {base}+"
    # A word of some length, or any word after another undeclared one, is likelier prose than a symbol.
    if (prose := re.search(r"(?:^|\s)#+((?:\s*[^\W\d_]+,?)*)\s*$", line_so_far)) and name.isalpha():
        words = [*prose[1].split(), name]
        return COMMENT_HINT if any(len(word) > 2 and word not in known for word in words) else None
    return None


def nearest_name(name: str, known: Collection[str]) -> str | None:
    from difflib import get_close_matches

    if len(name) > 100:
        return None
    by_shape = {_shape(other): other for other in sorted(known, reverse=True)[:_MOST_CANDIDATES]}
    close = get_close_matches(_shape(name), by_shape, n=1, cutoff=0.5)
    return by_shape[close[0]] if close else None


_LOOK_ALIKES = str.maketrans("аеорсхуіѕοανικρτυɡɑː", "aeopcxyisoavikptuga:")


def _shape(name: str) -> str:
    return "".join(filter(str.isprintable, name)).lower().translate(_LOOK_ALIKES)


def _split(name: str, known: Collection[str]) -> list[str]:
    """Cuts `name` into two or three known names, if that can be done."""
    parts: list[str] = []
    while name and len(parts) < 3 and len(name) < 100:
        heads = (name[:size] for size in range(len(name), 0, -1))
        head = next((head for head in heads if head in known or head == "_"), None)
        if head is None:
            return []
        parts.append(head)
        name = name[len(head) :]
    return [] if name or len(parts) < 2 else parts


def statement_hint(text: str, keywords: Collection[str]) -> str:
    """For a line that no keyword opens."""
    first = next(iter(text.split()), "")
    nearest = nearest_name(first, keywords)
    hint = (
        f"; {COMMENT_HINT}" if first.startswith(("#", ";", "%")) else f"; did you mean '{nearest}'?" if nearest else ""
    )
    hidden = next((char for char in text if not char.isprintable() and not char.isspace()), None)
    return hint + (f" (the line has {describe_character(hidden)})" if hidden else "")
