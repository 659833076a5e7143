"""Cuts a transcription into phones with their diacritics."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from rulsys.compiler.diacritics import Diacritic, decomposed, is_accent
from rulsys.compiler.phones import MOST_SIGNS, Composition, Phones
from rulsys.compiler.spelling import BOUNDARY, PHONE, Piece, character_end

_WORD = re.compile(r"\s|\S+")
_LONGEST_REMEMBERED = 60


@dataclass
class _Part:
    """A symbol, with what has been put on it so far; or a sign, with its declarations; or neither, if unknown."""

    start: int
    end: int
    symbol: int | None = None
    declarations: list[int] = field(default_factory=list)
    signs: list[int] = field(default_factory=list)
    inner: list[int] = field(default_factory=list)
    cleared: int = 0
    floats: int = 0
    is_placed: bool = False

    def take(self, sign: "_Part") -> None:
        self.start, self.end, sign.is_placed = min(self.start, sign.start), max(self.end, sign.end), True


class Composer:
    def __init__(self, phones: Phones, spellings: dict[str, tuple[int, ...]], other_signs: dict[str, str]) -> None:
        """`spellings` are the declared ones with their codes. `other_signs` are other ways to type diacritics."""
        self._phones = phones
        self._symbols = {decomposed(text): codes[0] // 2 for text, codes in reversed(spellings.items())}
        self._signs: dict[str, list[int]] = {}
        for index, diacritic in enumerate(phones.diacritics):
            self._signs.setdefault(diacritic.sign, []).append(index)
        self._signs |= {other: self._signs[usual] for other, usual in other_signs.items()}
        self._longest = max(map(len, [*self._symbols, *self._signs]), default=1)
        self._remembered = lru_cache(maxsize=4096)(self._word)

    def cut(self, text: str) -> Iterator[Piece]:
        for found in _WORD.finditer(text):
            word, offset = found[0], found.start()
            if word.isspace():
                yield Piece(offset, offset + 1, (2 * BOUNDARY,))
                continue
            for start, end, codes in self._remembered(word) if len(word) <= _LONGEST_REMEMBERED else self._word(word):
                yield Piece(offset + start, offset + end, codes)

    def _word(self, word: str) -> list[Piece]:
        parts = list(self._parts(word))
        self._place_signs(parts, floating=False)
        parts = self._join_tied([part for part in parts if not part.is_placed])
        self._place_signs(parts, floating=True)
        pieces: list[Piece] = []
        for part in (part for part in parts if not part.is_placed):
            piece = Piece(part.start, part.end, self._codes(part))
            if pieces and piece.start < pieces[-1].end and not (piece.codes and pieces[-1].codes):
                piece = Piece(pieces[-1].start, max(piece.end, pieces.pop().end), None)  # An accent found no room.
            pieces.append(piece)
        return pieces

    def _parts(self, word: str) -> Iterator[_Part]:
        """Longest first. A letter with an accent that nothing declares is unknown as a whole."""
        start = 0
        text, edges = "", [0]
        # For each decomposed character, where its whole character begins and ends in the word.
        while start < len(word):
            end = character_end(word, start)
            text += (pieces := decomposed(word[start:end]))
            edges += [start] * (len(pieces) - 1) + [end]
            start = end
        position, waiting = 0, []
        while position < len(text):
            part, stop = self._longest_at(text, position)
            part.start, part.end = edges[position], max(edges[stop], character_end(word, edges[stop - 1]))
            waiting.append(part)
            position = stop
            if edges[stop] == part.end:  # A whole character has been read.
                is_known = all(part.symbol is not None or part.declarations for part in waiting)
                yield from waiting if is_known else [_Part(waiting[0].start, part.end)]
                waiting = []

    def _longest_at(self, text: str, start: int) -> tuple[_Part, int]:
        for end in range(min(len(text), start + self._longest), start, -1):
            if (symbol := self._symbols.get(text[start:end])) is not None:
                if isinstance(made := self._phones.made.get(symbol), Composition):
                    return _Part(0, 0, made.base, signs=[*made.signs], inner=[*made.inner]), end
                return _Part(0, 0, symbol), end
            if declarations := self._signs.get(text[start:end]):
                return _Part(0, 0, None, declarations), end
        return _Part(0, 0), start + 1

    def _is_phone(self, part: _Part) -> bool:
        return part.symbol is not None and self._phones.symbols[part.symbol].sort == PHONE

    def _neighbours(self, parts: list[_Part]) -> list[_Part | None]:
        """For each part, the phone before it, if only signs and floating marks lie between."""
        found: list[_Part | None] = []
        last = None
        for part in parts:
            found.append(last)
            if self._is_phone(part):
                last = part
            elif not part.declarations and (part.symbol is None or not self._phones.symbols[part.symbol].floating):
                last = None
        return found

    def _place_signs(self, parts: list[_Part], *, floating: bool) -> None:
        diacritics = self._phones.diacritics
        sides = zip(self._neighbours(parts), self._neighbours(parts[::-1])[::-1], strict=True)
        for place, (sign, neighbours) in enumerate(zip(parts, sides, strict=True)):
            options = [
                (index, base)
                for index in sign.declarations
                if diacritics[index].floating == floating and (base := neighbours[diacritics[index].stands_before])
            ]
            if not options:
                continue
            # A sign may be typed on any base. Where none suits, it belongs to the one before it if it can.
            suited = (option for option in options if self._suits(diacritics[option[0]], option[1], floating))
            index, base = next(suited, None) or min(reversed(options), key=lambda o: diacritics[o[0]].stands_before)
            if not floating and len(base.signs) < MOST_SIGNS:
                base.signs.append(index)
                base.take(sign)
            elif floating:
                self._float(diacritics[index], sign, base, parts[place + 1 : place + 1 + _LONGEST_REMEMBERED])

    def _suits(self, diacritic: Diacritic, part: _Part, with_its_signs: bool) -> bool:
        assert part.symbol is not None
        signs = tuple(part.signs) if with_its_signs else ()
        return diacritic.suits(part.symbol, self._phones.bits_of(Composition(part.symbol, signs)))

    def _float(self, diacritic: Diacritic, sign: _Part, neighbour: _Part, following: list[_Part]) -> None:
        bearer = neighbour
        for part in following if diacritic.reaches else ():
            if any(self._phones.diacritics[index].reaches for index in part.declarations):
                break
            if self._is_phone(part) and self._suits(diacritic, part, True):
                bearer = part
                break
        if not bearer.cleared & diacritic.named:  # Else the sign stays unread, as there is no room for it.
            bearer.cleared |= diacritic.named
            bearer.floats |= diacritic.on
            neighbour.floats |= self._phones.anchor * diacritic.reaches
            neighbour.take(sign)

    def _join_tied(self, parts: list[_Part]) -> list[_Part]:
        """`t̪͡s̪` is the declared `t͡s`, though an accent stands between its letter and its tie."""
        symbols, diacritics = self._phones.symbols, self._phones.diacritics
        joined: list[_Part] = []
        for part in parts:
            if part.symbol is not None and len(joined) > 1 and joined[-1].declarations and self._is_phone(joined[-2]):
                first, tie = joined[-2], diacritics[joined[-1].declarations[0]].sign
                assert first.symbol is not None
                spelling = decomposed(symbols[first.symbol].spelling + tie + symbols[part.symbol].spelling)
                if is_accent(tie[0]) and spelling in self._phones.by_spelling and not first.inner:
                    part.symbol, part.start = self._phones.by_spelling[spelling], first.start
                    part.inner = [index for index in first.signs if not diacritics[index].stands_before]
                    part.signs += [index for index in first.signs if diacritics[index].stands_before]
                    del joined[-2:]
            joined.append(part)
        return joined

    def _codes(self, part: _Part) -> tuple[int, ...] | None:
        if part.symbol is None:
            return None
        bare = self._phones.number(Composition(part.symbol, tuple(part.signs), tuple(part.inner)))
        return (2 * self._phones.floated(bare, part.cleared, part.floats),)
