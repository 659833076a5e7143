"""The symbols of a rule set, and how they are spelled."""

import unicodedata

from rulsys.compiler.features import Features
from rulsys.compiler.names import Names
from rulsys.compiler.spelling import LETTER, MARK, PAUSE, PHONE, SPECIAL, Alphabet, Symbol
from rulsys.compiler.tables import NONE, Tables
from rulsys.language import syntax
from rulsys.language.errors import Location, error_at
from rulsys.language.hints import describe_text

MOST_SYMBOLS = 20_000
_SORTS = {"symbol": PHONE, "letter": LETTER, "mark": MARK, "silence": PAUSE}
_DECIMAL_POINT = 10


class Inventory:
    def __init__(self, names: Names, features: Features) -> None:
        self._names = names
        self._features = features
        self.symbols = [Symbol("edge", "", SPECIAL, 0), Symbol("#", " ", SPECIAL, 0), Symbol("?", "", SPECIAL, 0)]
        # Letters are named with their quotes.
        self.numbers: dict[str, int] = {}
        self.alphabet = Alphabet()
        # The bits of every feature that some symbol declaration mentions.
        self.defining = 0

    def declare(self, statement: syntax.Symbols) -> None:
        specification = self._features.plain(statement.matrix or syntax.Matrix(statement.at, ()))
        self.defining |= specification.named
        for written, following in zip(statement.names, (*statement.names[1:], None), strict=True):
            is_letter = isinstance(written, syntax.Quoted)
            name = f'"{written.text}"' if is_letter else written.text
            with self._names.problems.gathering(written.at):
                if statement.keyword == "extend":
                    self._extend(name, written.at, specification.named, specification.on)
                elif statement.keyword != "mark":
                    spelling = "_" if statement.keyword == "silence" else written.text
                    self._add(
                        Symbol(name, spelling, _SORTS[statement.keyword], specification.on), statement, written.at
                    )
                elif not is_letter:
                    spelling = following.text if isinstance(following, syntax.Quoted) else f"<{name}>"
                    self._add(Symbol(name, spelling, MARK, specification.on), statement, written.at)

    def _add(self, symbol: Symbol, statement: syntax.Symbols, at: Location) -> None:
        if not symbol.spelling or any(map(str.isspace, symbol.spelling)):
            raise error_at(at, "a spelling cannot be empty or hold a space")
        if len(self.symbols) > MOST_SYMBOLS:
            raise error_at(at, f"a rule set may have {MOST_SYMBOLS:,} symbols at most")
        self._names.declare("element", statement.keyword, symbol.name, at, f"{symbol.spelling} {statement.matrix!r}")
        self.numbers[symbol.name] = len(self.symbols)
        spellings = self.alphabet.letters if symbol.sort == LETTER else self.alphabet.phones
        spellings.add(symbol.spelling, (2 * len(self.symbols),))
        self.symbols.append(symbol)

    def _extend(self, name: str, at: Location, named: int, bits: int) -> None:
        if name not in self.numbers:
            self._names.report_undeclared("element", "symbol", syntax.Name(at, name))
            return
        symbol = self.symbols[self.numbers[name]]
        self.symbols[self.numbers[name]] = symbol._replace(bits=symbol.bits & ~named | bits)

    def add_reading(self, reading: syntax.Reading) -> None:
        is_phones = isinstance(reading.meaning, syntax.Transcribed)
        codes = tuple(self.codes(reading.meaning.text, reading.meaning.at, phones=is_phones))
        for spelling in reading.spellings:
            if not codes or not spelling.text or any(map(str.isspace, spelling.text)):
                raise error_at(spelling.at, "a spelling cannot be empty or hold a space")
            if type(spelling) is not type(reading.meaning) or (is_phones and len(codes) > 1):
                raise error_at(spelling.at, "letters are read as letters, and /phones/ as one phone")
            (self.alphabet.phones if is_phones else self.alphabet.letters).add(spelling.text, codes)

    def codes(self, text: str, at: Location, *, phones: bool = False) -> list[int]:
        """The codes of a text in a rule file, where everything must be declared."""
        spellings = self.alphabet.letters if self.alphabet.has_letters and not phones else self.alphabet.phones
        if (plain := spellings.cut_plainly(text)) is not None:
            return plain
        codes: list[int] = []
        for piece in self.alphabet.cut(text, phones=phones):
            if piece.codes is None:
                what = "letter" if self.alphabet.has_letters and not phones else "phone"
                raise error_at(at, f"undeclared {what} {describe_text(text[piece.start : piece.end])} in '{text}'")
            codes += piece.codes
        return codes

    def of_sort(self, *sorts: int) -> frozenset[int]:
        return frozenset(number for number, symbol in enumerate(self.symbols) if symbol.sort in sorts)

    def emit(self, tables: Tables) -> None:
        for symbol in self.symbols:
            digit = _DECIMAL_POINT if symbol.spelling in (".", ",") else NONE
            if len(symbol.spelling) == 1:
                digit = unicodedata.digit(symbol.spelling, digit)
            spelling = tables.list([*map(ord, symbol.spelling)])
            tables.add("symbols", [(symbol.sort, tables.mask(symbol.bits), digit, *spelling)])
        typed = self.alphabet.letters if self.alphabet.has_letters else self.alphabet.phones
        for for_phones, spellings in enumerate((typed, self.alphabet.phones)):
            for text, codes in spellings.codes.items():
                # The extension cuts plain text; it hands back any text in which it meets NONE.
                is_plain = len(codes) == 1 and (for_phones or unicodedata.category(text[0])[0] != "M")
                tables.add("spellings", [(for_phones, *tables.list([*map(ord, text)]), codes[0] if is_plain else NONE)])
