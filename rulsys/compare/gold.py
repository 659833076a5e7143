"""A word list with accepted transcriptions, and how far a transcription is from it."""

import os
import re
import unicodedata
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rulsys.compiler.program import Program
from rulsys.language.errors import InputError
from rulsys.language.source import decode
from rulsys.language.spreadsheets import is_spreadsheet, spreadsheet_text
from rulsys.language.word_lists import WordList, read_word_list
from rulsys.language.xsampa import from_sampa, has_sampa_signs

STRESS = "ˈ"
# Ties, syllable breaks, secondary stress and non-syllabic marks vary with the transcriber, not with the word.
_NOTATION = re.compile(r"[\s./\[\]‿ˌ\u0361\u035c\u032f]")
_PHONE = re.compile(r"ˈ|.[\u0300-\u036fʰ-ʸːˑ]*")
_NUCLEUS = re.compile(r"[iyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒ]|.[\u0329\u030d]")
_KEYBOARD = str.maketrans({"g": "ɡ", ":": "ː", "'": STRESS, "’": STRESS})
_BETWEEN_FORMS = re.compile(r"\s*[,;]\s+|(?<=[/\]])\s*[,;~]?\s*(?=[/\[])|\s+[~/|]\s+")


class Gold:
    """`same` has pairs of spellings that count as equal, such as `ən` and `n̩`. `notes` says what had to be guessed."""

    def __init__(
        self,
        path: str | os.PathLike[str],
        program: Program | None,
        encoding: str | None = None,
        same: Sequence[tuple[str, str]] = (),
        columns: Sequence[str] = (),
    ) -> None:
        if not os.path.isfile(path):
            raise InputError(f"{path}: error: there is no such file")
        self._path = path
        self._same = [*(_keyboard_spellings(program) if program else ()), *same]
        self.notes: list[str] = []
        self.words: dict[str, list[str]] = {}
        self.lines: dict[str, int] = {}
        self.incomplete: list[int] = []
        data = Path(path).read_bytes()
        if is_spreadsheet(data):
            text = spreadsheet_text(data, str(path), partial(self._note, 1))
        else:
            text = decode(data, str(path), encoding, program.encodings if program else ())
        self._enter(
            read_word_list(text, program.headings if program else {}, self._note, one_form=False, columns=columns)
        )
        if not self.words:
            raise InputError(f"{path}: error: no row has a word and, in another column, its transcription")

    def _note(self, line: int, message: str) -> None:
        self.notes.append(f"{self._path}:{line}: note: {message}")

    def _enter(self, listed: WordList) -> None:
        as_sampa = []
        for line, word, cells in listed.rows:
            if not (word and cells):
                self.incomplete.append(line)
                continue
            self.lines.setdefault(word, line)
            for form in (form for cell in cells for form in _BETWEEN_FORMS.split(cell) if form):
                as_sampa += [(line, form)] * has_sampa_signs(form)
                is_sampa = listed.is_headed_sampa or has_sampa_signs(form)
                self.words.setdefault(word, []).append(from_sampa(form) if is_sampa else form)
        if as_sampa and not listed.is_headed_sampa:
            line, form = as_sampa[0]
            others = f", and so are {len(as_sampa) - 1:,} more" * (len(as_sampa) > 1)
            self._note(line, f"'{form}' is not IPA, and is read as X-SAMPA ({from_sampa(form)}){others}")

    def phones(self, ipa: str) -> list[str]:
        """Each letter with its diacritics. The stress sign moves up to the vowel, as syllable cuts vary."""
        ipa = unicodedata.normalize("NFC", ipa).translate(_KEYBOARD)
        for written, counted in self._same:
            ipa = ipa.replace(written, counted)
        phones, is_stressed = [], False
        for phone in _PHONE.findall(_NOTATION.sub("", ipa)):
            if phone == STRESS:
                is_stressed = True
                continue
            if is_stressed and _NUCLEUS.match(unicodedata.normalize("NFD", phone)):
                phones.append(STRESS)
                is_stressed = False
            phones.append(phone)
        return phones

    def nearest(self, word: str, ipa: str) -> tuple[int, list[str], list[str], str] | None:
        """The fewest edits to an accepted form, the phones of both sides, and that form; None for an unlisted word.

        Stress counts only where the list marks it.
        """
        ours, found = self.phones(ipa), []
        for form in self.words.get(word) or self.words.get(word.lower()) or self.words.get(word.capitalize()) or ():
            theirs = self.phones(form)
            compared = ours if STRESS in theirs else [phone for phone in ours if phone != STRESS]
            found.append((distance(compared, theirs), compared, theirs, form))
        return min(found, default=None)

    def errors(self, word: str, ipa: str) -> int | None:
        found = self.nearest(word, ipa)
        return found[0] if found else None


def _keyboard_spellings(program: Program) -> list[tuple[str, str]]:
    """What the rules read as another sign, as `ɔʏ` for `ɔɪ̯`. In a list, plain letters may be phones of their own."""
    pairs = [(typed, program.symbols[codes[0] // 2].spelling) for typed, codes in program.alphabet.phones.codes.items()]
    pairs += program.speller.other_signs.items() if program.composes else ()
    others = [(typed, usual) for typed, usual in pairs if typed != usual and not re.fullmatch("[A-Za-z]+", typed)]
    return sorted(others, key=lambda pair: -len(pair[0]))


def distance(first: Sequence[str], second: Sequence[str]) -> int:
    if first == second:
        return 0
    row = list(range(len(second) + 1))
    for index, ours in enumerate(first, 1):
        diagonal, row[0] = row[0], index
        for column, theirs in enumerate(second, 1):
            diagonal, row[column] = row[column], min(row[column] + 1, row[column - 1] + 1, diagonal + (ours != theirs))
    return row[-1]
