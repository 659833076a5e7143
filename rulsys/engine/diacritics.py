"""Phones with diacritics in a run: answers for the machine, typed input, and where a stress sign is printed."""

import re
import struct
from collections.abc import Iterator, Sequence
from functools import cache

from rulsys.compiler.program import Program
from rulsys.compiler.spelling import PHONE, Piece
from rulsys.compiler.tables import FEATURE_BITS, NONE

_MASK_WORDS = struct.Struct(f"{FEATURE_BITS // 64}Q")


def feature_bits(masks: bytes, position: int = 0) -> int:
    words = _MASK_WORDS.unpack_from(masks, position * _MASK_WORDS.size)
    return sum(word << 64 * index for index, word in enumerate(words) if word)


def packed_bits(bits: int) -> bytes:
    return _MASK_WORDS.pack(*(bits >> shift & 2**64 - 1 for shift in range(0, FEATURE_BITS, 64)))


class PhoneSource:
    """What the machine asks when it meets a phone that is not declared."""

    def __init__(self, program: Program) -> None:
        self._program = program

    def describe(self, number: int) -> tuple[int, list[int], bytes, bytes, list[float]]:
        speller = self._program.speller
        symbol, bare = speller.phones.symbols[number], speller.bare(number)
        cleared = getattr(speller.phones.made[number], "cleared", 0)
        values = speller.values(number) if bare == number else []
        return bare, [*map(ord, symbol.spelling)], packed_bits(symbol.bits), packed_bits(cleared), values

    def nearest(self, number: int, bits: bytes, named: bytes) -> int:
        speller = self._program.speller
        wanted, spoken_of = (feature_bits(mask) & speller.phones.identifying for mask in (bits, named))
        found = speller.nearest(number, wanted, spoken_of)
        return NONE if found is None else found

    def cut(self, text: list[int]) -> list[int]:
        cuts: list[int] = []
        for start, end, codes in self._program.speller.composer.cut("".join(map(chr, text))):
            for position in (start,) if codes else range(start, end):
                cuts += position, codes[0] // 2 if codes else NONE
        return cuts


def cut_input(program: Program, text: str) -> Iterator[Piece]:
    alphabet = program.alphabet
    if alphabet.has_letters or not (program.composes or alphabet.typed):
        yield from alphabet.cut(text, lenient=True)
        return
    replaced, starts, ends = _retyped(text, alphabet.typed)
    for start, end, codes in program.speller.composer.cut(replaced) if program.composes else alphabet.cut(replaced):
        yield Piece(starts[start], ends[end - 1], codes)


def has_other_notation(program: Program, text: str) -> bool:
    typed = program.alphabet.typed
    return bool(typed and not program.alphabet.has_letters and _any_of(tuple(typed)).search(text))


@cache
def _any_of(spellings: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, sorted(spellings, key=len, reverse=True))) or "(?!)")


def _retyped(text: str, typed: dict[str, str]) -> tuple[str, Sequence[int], Sequence[int]]:
    """The text in the usual notation, and where each of its characters starts and ends in the text as typed."""
    parts: list[str] = []
    starts, ends, position = [], [], 0
    for found in _any_of(tuple(typed)).finditer(text):
        parts += text[position : found.start()], typed[found[0]]
        starts += [*range(position, found.start()), *[found.start()] * len(parts[-1])]
        ends += [*range(position + 1, found.start() + 1), *[found.end()] * len(parts[-1])]
        position = found.end()
    rest = range(position, len(text))
    return "".join(parts) + text[position:], [*starts, *rest], [*ends, *(start + 1 for start in rest)]


def reaching_signs(program: Program, units: Sequence[tuple[int, int]]) -> tuple[dict[int, str], dict[int, str]]:
    """Signs such as stress, by the position that each is printed before, and by that of its bearer.

    `units` are symbols with their features. A sign goes back to where it was typed, if that unit is still there.
    Otherwise it opens the word or the syllable, or else stands before the one consonant that precedes its bearer.
    """
    speller = program.speller
    phones, symbols = speller.phones, speller.phones.symbols
    opening: dict[int, str] = {}
    borne: dict[int, str] = {}
    for position, (symbol, bits) in enumerate(units):
        if not bits & program.floating_bits or symbols[symbol].sort != PHONE:
            continue
        for diacritic in speller.spelled(symbol, bits & program.floating_bits)[1]:
            place = position
            while place and not units[place][1] & phones.anchor and symbols[units[place - 1][0]].sort == PHONE:
                before, its_bits = units[place - 1]
                if diacritic.suits(phones.composition(before).base, its_bits) or its_bits & diacritic.named:
                    place = max(place, position - 1)
                    break
                place -= 1
            opening[place] = opening.get(place, "") + diacritic.sign
            borne[position] = borne.get(position, "") + diacritic.sign
    return opening, borne
