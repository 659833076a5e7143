"""Which signs an imported set declares, and which of them can be in a word at each stage.

Epitran works on decomposed text and passes on whatever it does not know. So every letter is one code point, and the
alphabet has the rest of the script too.
"""

import string
import unicodedata
from collections.abc import Iterable

from rulsys.compiler.diacritics import decomposed
from rulsys.importing.epitran.files import Files, Line, Rule
from rulsys.importing.epitran.regular_expressions import is_metathesis, signs_in
from rulsys.language.source import clean

# The punctuation that shapes the melody, by its mark in common/structure.rul.
STOPS = {
    "full_stop": ".。।॥۔።։។။",
    "comma": ",…，、،፣၊",
    "question": "?？؟፧",
    "exclamation": "!！",
    "colon": ":：፥",
    "semicolon": ";；؛፤",
    "dash": "–—",
}
# Between letters they belong to the word.
JOINERS = "-'’"
_OTHER_PUNCTUATION = '"()[]{}/_*‘‚“”„«»‹›¿¡「」『』・፡'
_LATIN = range(0x180)
_ACCENTED_LATIN = (*range(0x180, 0x250), *range(0x1E00, 0x1F00))
_BLOCK = 0x80
# From Greek to the scripts of South-East Asia, and kana.
_OTHER_ALPHABETS = (range(0x370, 0x1D00), range(0x3040, 0x3100))


class Alphabet:
    def __init__(self, files: Files) -> None:
        keys = {sign for row in files.rows for sign in row.spelling}
        sounds = {sign for row in files.rows for sign in row.sound}
        self.written_by_pre, written_by_post = _written(files.pre), _written(files.post)
        self.changed_by_post = _targets(files.post)
        named = keys | sounds | self.written_by_pre | written_by_post | _named(files.pre) | _named(files.post)
        # A sign is no punctuation if it is read from the text, and not merely handed from one rule to the next.
        spelled = (keys | _targets(files.pre) | self.changed_by_post - sounds) - self.written_by_pre
        spelled |= {row.spelling for row in files.rows if len(row.spelling) == 1}
        self.stops = {mark: [sign for sign in signs if sign not in spelled] for mark, signs in STOPS.items()}
        self.joiners = [sign for sign in JOINERS if sign not in spelled]
        self.separators = [sign for sign in _OTHER_PUNCTUATION if sign not in spelled]
        self.jamo = _jamo_letters(keys)

        punctuation = {*self.separators, *(sign for signs in self.stops.values() for sign in signs)}
        typed = _usable(decomposed(sign.lower()) for sign in (*named, *files.stripped, *_rest_of_scripts(keys)))
        typed |= {*self.joiners, *self.jamo.values()}
        self.stripped = [sign for sign in files.stripped if sign in typed]
        in_words = typed - punctuation - {*self.stripped, *self.jamo}
        # Epitran makes the text small first, so a capital is there only if a rule has written it.
        self.before_map = sorted(in_words | self.written_by_pre)
        self.after_map = sorted({*self.before_map, *sounds, *written_by_post})
        self.all = sorted({*self.after_map, *typed, *punctuation, *self.jamo})
        self.capitals = [sign for sign in self.after_map if sign != sign.lower()]
        self.written = sounds | written_by_post


def _rules(lines: list[Line]) -> list[Rule]:
    return [line for line in lines if isinstance(line, Rule)]


def _written(lines: list[Line]) -> set[str]:
    return {sign for rule in _rules(lines) if not is_metathesis(rule.target) for sign in rule.result}


def _targets(lines: list[Line]) -> set[str]:
    return {sign for rule in _rules(lines) for sign in signs_in(rule.target)}


def _named(lines: list[Line]) -> set[str]:
    return {sign for rule in _rules(lines) for part in (rule.target, rule.left, rule.right) for sign in signs_in(part)}


def _usable(texts: Iterable[str]) -> set[str]:
    signs = {sign for text in texts for sign in text}
    return {sign for sign in signs if clean(sign) and unicodedata.category(sign) not in ("Cc", "Cs") and sign.strip()}


def _rest_of_scripts(keys: set[str]) -> list[str]:
    """The Latin letters with their accents, the digits and joiners, and the Unicode blocks of other alphabets."""
    blocks = {ord(sign) // _BLOCK for sign in keys if any(ord(sign) in codes for codes in _OTHER_ALPHABETS)}
    others = (chr(block * _BLOCK + place) for block in blocks for place in range(_BLOCK))
    latin = (sign for sign in map(chr, _LATIN) if unicodedata.category(sign) == "Ll")
    script = (sign for sign in others if unicodedata.category(sign).startswith(("L", "M", "Nd")))
    accents = (accent for code in _ACCENTED_LATIN for accent in decomposed(chr(code))[1:])
    return [*latin, *accents, *script, *string.digits, "\u200c", "\u200d"]


def _jamo_letters(keys: set[str]) -> dict[str, str]:
    """For a map with Hangul, the free-standing letter for each part of a syllable."""
    if not any(unicodedata.name(sign, "").startswith("HANGUL") for sign in keys):
        return {}
    parts = {part for syllable in range(ord("가"), ord("힣") + 1) for part in decomposed(chr(syllable))}
    return {part: unicodedata.lookup(f"HANGUL LETTER {unicodedata.name(part).split()[-1]}") for part in sorted(parts)}
