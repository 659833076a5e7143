"""A word list with accepted transcriptions, and how far a transcription is from it."""

import os
import re
import unicodedata
from pathlib import Path

from rulsys.language.errors import InputError
from rulsys.language.source import decode, read_rows

# Ties, syllable breaks, non-syllabic marks and brackets vary with the transcriber, not with the word.
_NOTATION = re.compile(r"[\s./\[\]‿ˌ\u0361\u035c\u032f]")
_STRESS = "ˈ"


class Gold:
    def __init__(self, path: str | os.PathLike[str], encoding: str | None = None, legacy: tuple[str, ...] = ()) -> None:
        if not os.path.isfile(path):
            raise InputError(f"{path}: error: there is no such file")
        self.words: dict[str, list[str]] = {}
        for _, (word, *forms) in read_rows(decode(Path(path).read_bytes(), str(path), encoding, legacy)):
            if forms:
                self.words.setdefault(word, []).extend(forms)
        if not self.words:
            raise InputError(f"{path}: error: no row has a word and, after a tab, its transcription")

    def errors(self, word: str, ipa: str) -> int | None:
        """The fewest edits that make `ipa` an accepted form; None if the word is not listed."""
        forms = self.words.get(word) or self.words.get(word.lower()) or self.words.get(word.capitalize())
        if not forms:
            return None
        return min(distance(_plain(ipa, _STRESS in form), _plain(form, True)) for form in forms)


def _plain(ipa: str, keep_stress: bool) -> str:
    plain = _NOTATION.sub("", unicodedata.normalize("NFC", ipa)).replace("g", "ɡ")
    return plain if keep_stress else plain.replace(_STRESS, "")


def distance(first: str, second: str) -> int:
    row = list(range(len(second) + 1))
    for index, ours in enumerate(first, 1):
        diagonal, row[0] = row[0], index
        for column, theirs in enumerate(second, 1):
            diagonal, row[column] = row[column], min(row[column] + 1, row[column - 1] + 1, diagonal + (ours != theirs))
    return row[-1]
