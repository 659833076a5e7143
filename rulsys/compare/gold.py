"""A word list with accepted transcriptions, and how far a transcription is from it."""

import os
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from rulsys.language.errors import InputError
from rulsys.language.source import decode, read_rows

STRESS = "ˈ"
# Ties, syllable breaks, secondary stress and non-syllabic marks vary with the transcriber, not with the word.
_NOTATION = re.compile(r"[\s./\[\]‿ˌ\u0361\u035c\u032f]")
_PHONE = re.compile(r"ˈ|.[\u0300-\u036fʰ-ʸːˑ]*")
_NUCLEUS = re.compile(r"[iyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒ]|.[\u0329\u030d]")
_HEADINGS = {"ipa", "pronunciation", "transcription", "phones", "phonemes"}


class Gold:
    """`same` has pairs of spellings that count as equal, such as `ən` and `n̩`."""

    def __init__(
        self,
        path: str | os.PathLike[str],
        encoding: str | None = None,
        legacy: Sequence[str] = (),
        same: Sequence[tuple[str, str]] = (),
    ) -> None:
        if not os.path.isfile(path):
            raise InputError(f"{path}: error: there is no such file")
        self._same = same
        rows = read_rows(decode(Path(path).read_bytes(), str(path), encoding, legacy))
        # IPA has no capitals, so a row that has one after the word is a header.
        header = next(
            (n for n, (_, c) in enumerate(rows[:5]) if c[1:] and (c[1].lower() in _HEADINGS or c[1].istitle())), -1
        )
        self.words: dict[str, list[str]] = {}
        self.lines: dict[str, int] = {}
        self.incomplete: list[int] = []
        for line, (word, *forms) in rows[header + 1 :]:
            if forms:
                self.words.setdefault(word, []).extend(forms)
                self.lines.setdefault(word, line)
            elif self.words:
                self.incomplete.append(line)
        if not self.words:
            raise InputError(f"{path}: error: no row has a word and, after a tab, its transcription")

    def phones(self, ipa: str) -> list[str]:
        """Each letter with its diacritics. The stress sign moves up to the vowel, as syllable cuts vary."""
        ipa = unicodedata.normalize("NFC", ipa).replace("g", "ɡ")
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


def distance(first: Sequence[str], second: Sequence[str]) -> int:
    if first == second:
        return 0
    row = list(range(len(second) + 1))
    for index, ours in enumerate(first, 1):
        diagonal, row[0] = row[0], index
        for column, theirs in enumerate(second, 1):
            diagonal, row[column] = row[column], min(row[column] + 1, row[column - 1] + 1, diagonal + (ours != theirs))
    return row[-1]
