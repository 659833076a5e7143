"""What the shipped IPA makes of the signs in Epitran's transcriptions."""

import unicodedata
from collections.abc import Iterator

from rulsys.api import load
from rulsys.compiler.diacritics import decomposed
from rulsys.compiler.phones import Floated
from rulsys.compiler.spelling import PHONE
from rulsys.importing.epitran.alphabet import JOINERS
from rulsys.importing.epitran.notation import quoted


class Sounds:
    def __init__(self) -> None:
        self._program = load("ipa").program
        self._phones = self._program.speller.phones

    @property
    def names(self) -> set[str]:
        """All that the shipped files declare."""
        return {name for space, name in self._program.details.declarations if space in ("element", "number")}

    def is_ipa(self, sign: str) -> bool:
        # The IPA takes an apostrophe for a typist's stress or ejective sign, which in a word it seldom is.
        return sign not in JOINERS and all(number is not None for _, number in self._cut(f"ə{sign}ə"))

    def is_hidden(self, sign: str) -> bool:
        """Whether it is a boundary, which a transcription does not show."""
        symbols = [self._phones.symbols[number] for _, number in self._cut(sign) if number is not None]
        is_printed = sign in JOINERS or any(printed.sign == sign for printed in self._program.signs)
        return not is_printed and any(symbol.sort != PHONE and not symbol.floating for symbol in symbols)

    def elements(self, text: str) -> list[str]:
        """Each whole phone by its name, and the rest as letters."""
        return [
            element
            for piece, number in self._cut(text)
            for element in ([unicodedata.normalize("NFC", piece)] if self._is_phone(piece, number) else quoted(piece))
        ]

    def loose_pieces(self, text: str) -> list[str]:
        """The signs that are no phones, each with its accents."""
        return [piece for piece, number in self._cut(text) if not self._is_phone(piece, number)]

    def other_spellings(self, text: str) -> Iterator[tuple[str, str]]:
        """Each phone that the IPA would print otherwise, such as g for ɡ, and how to declare it as it is written."""
        for piece, number in self._cut(text):
            if number is None or not self._is_phone(piece, number):
                continue
            if decomposed(self._phones.symbols[number].spelling) != piece:
                base, signs, inner = self._phones.composition(number)
                bits = 0
                for sign in (self._phones.diacritics[index] for index in (*inner, *signs)):
                    bits = bits & ~sign.named | sign.on
                name, features = unicodedata.normalize("NFC", piece), " ".join(self._program.names_of(bits))
                yield name, f"symbol {name} like {self._phones.symbols[base].name}" + f" [{features}]" * bool(features)

    def _is_phone(self, piece: str, number: int | None) -> bool:
        if number is None or isinstance(self._phones.made.get(number), Floated) or set(piece) & set(JOINERS):
            return False
        return self._phones.symbols[number].sort == PHONE

    def _cut(self, text: str) -> list[tuple[str, int | None]]:
        """The pieces tile the text. Those that share a letter are one, which is no phone."""
        pieces: list[tuple[str, int | None]] = []
        done = 0
        for start, end, codes in self._program.speller.composer.cut(text):
            if start < done:
                pieces[-1] = pieces[-1][0] + text[done:end], None
            else:
                pieces.append((text[done:end], codes[0] // 2 if codes else None))
            done = max(done, end)
        return pieces
