"""Cuts text into symbols. A symbol's code is twice its number, plus one for a capital."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

EDGE, BOUNDARY, UNKNOWN = 0, 1, 2
SPECIAL, PHONE, LETTER, MARK, PAUSE = range(5)
_JOINER = "\u200d"
_MOST_ACCENTS = 4


class Symbol(NamedTuple):
    name: str
    spelling: str
    sort: int
    bits: int
    # For a mark: whether it is hidden from rules that do not name it, and printed with the phones.
    floating: bool = False


class Piece(NamedTuple):
    """A stretch of text and its codes; None if it cannot be read."""

    start: int
    end: int
    codes: tuple[int, ...] | None


def _attaches(text: str, position: int) -> bool:
    """Whether this character belongs to the one before it: an accent, or part of an emoji sequence."""
    char = text[position]
    if char < "\u0300":
        return False
    if text[position - 1] == _JOINER and not char.isalnum():
        return True
    is_modifier = "\U0001f3fb" <= char <= "\U0001f3ff" or "\U000e0020" <= char <= "\U000e007f"
    return is_modifier or char == _JOINER or unicodedata.category(char)[0] == "M"


def character_end(text: str, start: int) -> int:
    is_flag = len(text) > start + 1 and all("\U0001f1e6" <= char <= "\U0001f1ff" for char in text[start : start + 2])
    end = start + 1 + is_flag
    while end < len(text) and _attaches(text, end):
        end += 1
    return end


class Spellings:
    """Texts with their codes, for longest-first look-up."""

    def __init__(self) -> None:
        self.codes: dict[str, tuple[int, ...]] = {}
        self.longest = 1
        self._pattern: re.Pattern[str] | None = None

    def add(self, text: str, codes: tuple[int, ...]) -> None:
        self.codes.setdefault(text, codes)
        self.longest = max(self.longest, len(text))
        self._pattern = None

    def cut_plainly(self, text: str) -> list[int] | None:
        """A short cut for the compiler's many texts; None if this one needs the care of `Alphabet.cut`."""
        if self._pattern is None:
            several = sorted((spelling for spelling in self.codes if len(spelling) > 1), key=len, reverse=True)
            self._pattern = re.compile("|".join([*map(re.escape, several), "."]), re.DOTALL)
        codes: list[int] = []
        for piece in self._pattern.findall(text):
            found = self.codes.get(piece, (2 * BOUNDARY,) if piece == " " else ())
            if not found or (piece >= "\u0300" and unicodedata.category(piece[0])[0] == "M"):
                return None
            codes += found
        return codes

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_pattern": None}

    def match(self, text: str, start: int) -> Piece | None:
        for end in range(min(len(text), start + self.longest), start, -1):
            codes = self.codes.get(text[start:end])
            if codes is not None and (end == len(text) or not _attaches(text, end)):
                return Piece(start, end, codes)
        return None


class Alphabet:
    def __init__(self) -> None:
        self.letters = Spellings()
        self.phones = Spellings()
        # Replaced in the input of a set without letters, before it is cut.
        self.typed: dict[str, str] = {}

    @property
    def has_letters(self) -> bool:
        return bool(self.letters.codes)

    def add_capitals(self) -> None:
        for text, codes in list(self.letters.codes.items()):
            for capital, rest in ((text.upper(), 1), (text.title(), 0)):
                if unicodedata.normalize("NFC", capital.lower()) == text:
                    self.letters.add(capital, (codes[0] | 1, *(code | rest for code in codes[1:])))

    def cut(self, text: str, *, phones: bool = False, lenient: bool = False) -> Iterator[Piece]:
        """Into letters if there are any, unless `phones`. Lenient cutting tries other readings of a character."""
        spellings = self.letters if self.has_letters and not phones else self.phones
        position = 0
        while position < len(text):
            if text[position].isspace():
                piece = Piece(position, position + 1, (2 * BOUNDARY,))
            elif found := spellings.match(text, position):
                piece = found
            elif spellings is self.letters and (parted := self._in_parts(text, position)):
                piece = parted
            elif lenient and self.has_letters:
                piece = self._guess(text, position)
            else:
                piece = Piece(position, character_end(text, position), None)
            yield piece
            position = piece.end

    def _in_parts(self, text: str, start: int) -> Piece | None:
        """A character whose accents, vowel signs or jamo are all declared as letters of their own."""
        end = character_end(text, start)
        character = text[start:end]
        for form in (character, unicodedata.normalize("NFD", character)):
            if len(form) > 1 and (codes := self._each_letter(form)):
                return Piece(start, end, codes)
        return None

    def _guess(self, text: str, start: int) -> Piece:
        end = character_end(text, start)
        character = text[start:end]
        if character.lower() not in self.letters.codes and (phone := self.phones.match(text, start)):
            return phone
        for plain in _plainer_forms(character):
            if codes := self._each_letter(plain):
                return Piece(start, end, codes)
        return Piece(start, end, None)

    def _each_letter(self, text: str) -> tuple[int, ...]:
        """Nothing, unless every code point is a letter."""
        parts = [self._letter(char) for char in text]
        return () if None in parts else tuple(code for part in parts for code in part or ())

    def _letter(self, char: str) -> tuple[int, ...] | None:
        codes = self.letters.codes
        if char in codes or char.lower() not in codes:
            return codes.get(char)
        return tuple(code | 1 for code in codes[char.lower()])


def _plainer_forms(character: str) -> Iterator[str]:
    """The character itself, then with ever fewer accents; then the same for its compatibility form."""
    for form in ("NFD", "NFKD"):
        parts = unicodedata.normalize(form, character.replace(_JOINER, ""))
        bases = "".join(char for char in parts if unicodedata.category(char)[0] != "M")
        accents = [char for char in parts if unicodedata.category(char)[0] == "M"][:_MOST_ACCENTS]
        for kept in range(len(accents), -1, -1):
            for chosen in combinations(accents, kept):
                yield unicodedata.normalize("NFC", bases + "".join(chosen))
