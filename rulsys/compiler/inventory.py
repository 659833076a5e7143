"""The symbols of a rule set, and how they are spelled."""

import unicodedata
from collections.abc import Iterator
from functools import cached_property

from rulsys.compiler import phone_declarations
from rulsys.compiler.composing import Composer
from rulsys.compiler.diacritics import decomposed
from rulsys.compiler.features import Features
from rulsys.compiler.names import Names
from rulsys.compiler.phones import Floated, Phones
from rulsys.compiler.spelling import LETTER, MARK, PAUSE, PHONE, SPECIAL, Alphabet, Piece, Symbol
from rulsys.compiler.tables import NONE, FeatureType, Tables
from rulsys.language import syntax
from rulsys.language.errors import Location, error_at
from rulsys.language.hints import describe_text
from rulsys.language.limits import MOST_NESTING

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
        self.phones = Phones(self.symbols)
        # The bits of every feature that some symbol declaration mentions, or a diacritic that does not float.
        self.defining = 0
        self.floating_bits = 0
        # The mark on which a deleted phone leaves some of those.
        self.keeper, self.kept_bits = NONE, 0
        # Other ways to type diacritics.
        self.other_signs: dict[str, str] = {}
        self._likenesses: dict[int, tuple[syntax.Name, int]] = {}

    @property
    def declared(self) -> list[Symbol]:
        """Without the phones that rules and lexicons spell with diacritics."""
        return self.symbols[: self.phones.declared_count]

    def declare(self, statement: syntax.Symbols) -> None:
        specification = self._features.plain(statement.matrix or syntax.Matrix(statement.at, ()))
        self.defining |= specification.named
        for written, following in zip(statement.names, (*statement.names[1:], None), strict=True):
            is_letter = isinstance(written, syntax.Quoted)
            name = f'"{written.text}"' if is_letter else written.text
            with self._names.problems.gathering(written.at):
                if statement.keyword == "extend":
                    self._extend(name, written.at, specification.named, specification.on, statement.floating)
                elif statement.keyword != "mark":
                    spelling = "_" if statement.keyword == "silence" else written.text
                    symbol = Symbol(name, spelling, _SORTS[statement.keyword], specification.on)
                    self._add(symbol, statement, written.at)
                elif not is_letter:
                    spelling = following.text if isinstance(following, syntax.Quoted) else f"<{name}>"
                    self._add(Symbol(name, spelling, MARK, specification.on, statement.floating), statement, written.at)
                if (number := self.numbers.get(name)) and self.symbols[number].sort == PHONE:
                    self.phones.identifying |= specification.named
                    if statement.like or number in self._likenesses:
                        model, own = self._likenesses.get(number) or (statement.like, 0)
                        assert model
                        self._likenesses[number] = model, own | specification.named

    def finish(self, lines: list[syntax.Node]) -> None:
        """Takes the `diacritic`, `every` and `adjust` lines, once all symbols are declared."""
        phones, features, gathering = self.phones, self._features, self._names.problems.gathering
        for number in self._likenesses:
            with gathering(self._likenesses[number][0].at):
                self._inherit(number, ())
        for line in lines:
            keyword = {syntax.Implication: "every", syntax.Adjustment: "adjust"}.get(type(line), "diacritic")
            with gathering(line.at), self._names.resolving(self._names.note_statement(keyword, line), line.at):
                self._take(line)
        for diacritic in phones.diacritics:
            self.floating_bits |= diacritic.named if diacritic.floating else 0
            phones.identifying |= 0 if diacritic.floating else diacritic.named
        for implication in phones.implications:
            phones.identifying |= implication.named
        self.defining |= phones.identifying
        for line in lines:
            if isinstance(line, syntax.Diacritics) and line.floating:
                with gathering(line.at):
                    if features.plain(line.matrix).named & phones.identifying:
                        raise error_at(line.matrix.at, "a floating diacritic's features must not tell phones apart")
        self.defining &= ~self.floating_bits
        if any(diacritic.reaches for diacritic in phones.diacritics):
            phones.anchor = features.hidden_flag()
        phones.binary_features = [feature.mask for feature in features.of_type(FeatureType.BINARY)]
        phones.other_features = [f.mask for f in features.by_name.values() if f.type != FeatureType.BINARY]
        for number, symbol in enumerate(self.symbols):
            if symbol.sort == PHONE:
                phones.stated[number] = symbol.bits
                phones.by_spelling.setdefault(decomposed(symbol.spelling), number)
                self.symbols[number] = symbol._replace(bits=phones.complete(symbol.bits)) if lines else symbol
        if phones.diacritics:
            phones.composed = len(self.symbols)
            self.symbols.append(Symbol("◌", "◌", PHONE, 0))
        phones.declared_count = len(self.symbols)

    def _take(self, line: syntax.Node) -> None:
        match line:
            case syntax.Implication():
                self.phones.implications.append(phone_declarations.implication(line, self._features))
            case syntax.Adjustment():
                self.phones.adjustments.append(phone_declarations.adjustment(line, self._features))
            case syntax.Diacritics():
                declared = phone_declarations.diacritics(line, self._features, self._names, self.numbers)
                # A symbol or mark of the same spelling wins, so that a set may treat a sign as a unit of its own.
                taken = {decomposed(text) for text in self.alphabet.phones.codes}
                self.phones.diacritics += [diacritic for diacritic in declared if diacritic.sign not in taken]

    def _inherit(self, number: int, chain: tuple[int, ...]) -> None:
        if number in self._likenesses and number not in self.phones.models:
            name, own = self._likenesses[number]
            model = self.numbers.get(name.text)
            if model is None and name.text[0] in self.numbers and not name.text.isascii():
                raise error_at(
                    name.at, f"'{name.text}' is no declared symbol; name its base, and give the rest as features"
                )
            if model is None or self.symbols[model].sort != PHONE:
                self._names.report_undeclared("element", "symbol", name)
                return
            if number in chain or len(chain) >= MOST_NESTING:
                raise error_at(name.at, f"'{name.text}' is defined in terms of itself, or too deeply")
            self._inherit(model, (*chain, number))
            self._names.use("element", name.text, name.at)
            symbol = self.symbols[number]
            self.symbols[number] = symbol._replace(bits=self.symbols[model].bits & ~own | symbol.bits)
            self.phones.models[number] = model

    def _add(self, symbol: Symbol, statement: syntax.Symbols, at: Location) -> None:
        if not symbol.spelling or any(map(str.isspace, symbol.spelling)):
            raise error_at(at, "a spelling cannot be empty or hold a space")
        if len(self.symbols) > MOST_SYMBOLS:
            raise error_at(at, f"a rule set may have {MOST_SYMBOLS:,} symbols at most")
        meaning = f"{symbol.spelling} {statement.matrix!r} {statement.like!r} {statement.floating}"
        self._names.declare("element", statement.keyword, symbol.name, at, meaning)
        self.numbers[symbol.name] = len(self.symbols)
        spellings = self.alphabet.letters if symbol.sort == LETTER else self.alphabet.phones
        spellings.add(symbol.spelling, (2 * len(self.symbols),))
        self.symbols.append(symbol)

    def _extend(self, name: str, at: Location, named: int, bits: int, floats: bool) -> None:
        if name not in self.numbers:
            self._names.report_undeclared("element", "symbol", syntax.Name(at, name))
            return
        symbol = self.symbols[self.numbers[name]]
        if floats and symbol.sort != MARK:
            raise error_at(at, f"only a mark can float, and '{name}' is none")
        self.symbols[self.numbers[name]] = symbol._replace(
            bits=symbol.bits & ~named | bits, floating=symbol.floating or floats
        )

    def keep(self, line: syntax.Keeping) -> None:
        number = self.numbers.get(line.mark.text)
        if number is None or not self.symbols[number].floating or self.keeper not in (NONE, number):
            raise error_at(line.mark.at, "this must be a floating mark, and the same one in every 'keep' line")
        self._names.use("element", line.mark.text, line.mark.at)
        for name in line.features:
            if (mask := self._features.named(name).mask) & self.defining:
                raise error_at(name.at, f"'{name.text}' tells symbols apart, so it cannot be kept")
            self.keeper, self.kept_bits = number, self.kept_bits | mask
            if any(diacritic.reaches and diacritic.named & mask for diacritic in self.phones.diacritics):
                self.phones.anchor = 0  # A sign that moves with its feature does not stay where it was typed.

    def add_reading(self, reading: syntax.Reading) -> None:
        assert not isinstance(reading.meaning, syntax.Nothing)
        is_phones = isinstance(reading.meaning, syntax.Transcribed)
        sign = decomposed(reading.meaning.text).removeprefix("◌")
        is_sign = is_phones and any(diacritic.sign == sign for diacritic in self.phones.diacritics)
        codes = () if is_sign else tuple(self.codes(reading.meaning.text, reading.meaning.at, phones=is_phones))
        for spelling in reading.spellings:
            if not (codes or is_sign) or not spelling.text or any(map(str.isspace, spelling.text)):
                raise error_at(spelling.at, "a spelling cannot be empty or hold a space")
            if type(spelling) is not type(reading.meaning) or (is_phones and len(codes) > 1):
                raise error_at(spelling.at, "letters are read as letters, and /phones/ as one phone")
            if is_sign:
                self.other_signs.setdefault(decomposed(spelling.text).removeprefix("◌"), sign)
            else:
                (self.alphabet.phones if is_phones else self.alphabet.letters).add(spelling.text, codes)
        if is_phones:
            vars(self).pop("_composer", None)

    @cached_property
    def _composer(self) -> Composer:
        return Composer(self.phones, self.alphabet.phones.codes, self.other_signs)

    def cut(self, text: str, *, phones: bool = False) -> Iterator[Piece]:
        composes = self.phones.diacritics and (phones or not self.alphabet.has_letters)
        return self._composer.cut(text) if composes else self.alphabet.cut(text, phones=phones)

    def phone_named(self, name: str) -> int | None:
        """The number of a declared symbol, or of one phone spelled with diacritics or by a reading."""
        if name in self.numbers or not self.phones.diacritics or self._names.keyword("element", name):
            return self.numbers.get(name)
        (*_, codes), *others = self._composer.cut(name)
        return codes[0] // 2 if codes and not others and self.symbols[codes[0] // 2].sort == PHONE else None

    def matched_as(self, number: int) -> int:
        """The declared symbol by which patterns know this one."""
        made = self.phones.made.get(number)
        if isinstance(made, Floated):
            return self.matched_as(made.bare)
        return self.phones.composed if made else number

    def codes(self, text: str, at: Location, *, phones: bool = False) -> list[int]:
        """The codes of a text in a rule file, where everything must be declared."""
        spellings = self.alphabet.letters if self.alphabet.has_letters and not phones else self.alphabet.phones
        if (plain := spellings.cut_plainly(text)) is not None:
            return plain
        codes: list[int] = []
        for piece in self.cut(text, phones=phones):
            if piece.codes is None:
                what = "letter" if self.alphabet.has_letters and not phones else "phone"
                raise error_at(at, f"undeclared {what} {describe_text(text[piece.start : piece.end])} in '{text}'")
            codes += piece.codes
        return codes

    def of_sort(self, *sorts: int) -> frozenset[int]:
        return frozenset(number for number, symbol in enumerate(self.declared) if symbol.sort in sorts)

    def emit(self, tables: Tables) -> None:
        for symbol in self.declared:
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
