"""Reads the word list given with --lexicon: a word and its IPA or respelling in each row."""

import re

from rulsys.compiler.spelling import Alphabet
from rulsys.language.errors import Location, Problems, SourceFile
from rulsys.language.source import read_rows
from rulsys.language.syntax import LexiconEntry

_HEADINGS = {"ipa", "pronunciation", "transcription", "respelling", "phones", "phonemes"}
_IPA_ONLY = re.compile("[\u0250-\u036f]")


def read_user_lexicon(
    file: SourceFile, alphabet: Alphabet, headings: tuple[str, ...], problems: Problems
) -> list[LexiconEntry]:
    """`headings` are the language's own words for the second column."""
    rows = [(line, _at_equals(cells)) for line, cells in read_rows(file.text)]
    known = _HEADINGS | {heading.lower() for heading in headings}
    header = next((i for i, (_, cells) in enumerate(rows[:5]) if cells[1:] and cells[1].lower() in known), None)
    if header is not None:
        rows = rows[header + 1 :]
    elif len(rows) > 1 and len(rows[0][1]) == 1 and " " in rows[0][1][0]:
        # A title. A single word in its place is more likely an entry that lacks its pronunciation.
        rows = rows[1:]
    entries = []
    for line, cells in rows:
        if len(cells) < 2:
            problems.add(
                Location(file, line), f"'{cells[0]}' has no pronunciation; put a tab, then IPA or a respelling"
            )
            continue
        # The first letter matches either case, since a word may open a sentence; an acronym keeps its capitals.
        word = cells[0] if cells[0].isupper() and len(cells[0]) > 1 else cells[0].lower()
        entries.append(LexiconEntry(line, 1, (_letters(word, alphabet),), (_value(cells[1], alphabet),), "", 0.0))
    # Later rows win, and a row that is written with capitals comes before its plain twin.
    entries.reverse()
    return sorted(entries, key=lambda entry: not entry.keys[0].isupper())


def _at_equals(cells: list[str]) -> list[str]:
    """Also takes `word = value`, as lexicon files have it."""
    if len(cells) == 1:
        return [part.strip() for part in cells[0].split("=", 1)]
    return [cells[0], cells[1].removeprefix("=").strip() or "="]


def _letters(text: str, alphabet: Alphabet) -> str:
    """Quotes `text` as it will stand once the input is cut, where `é` may be read as `e`."""
    spelling_of = {
        codes[0]: spelling for spelling, codes in reversed(alphabet.letters.codes.items()) if len(codes) == 1
    }
    spelled = ""
    for start, end, codes in alphabet.cut(" ".join(text.split()), lenient=True):
        readable = codes and all(code in spelling_of for code in codes)
        spelled += "".join(spelling_of[code] for code in codes or ()) if readable else " ".join(text.split())[start:end]
    return '"' + re.sub(r'(["\\])', r"\\\1", spelled) + '"'


def _value(text: str, alphabet: Alphabet) -> str:
    if len(text) > 2 and text[0] + text[-1] in ("//", "[]"):
        return f"/{text[1:-1]}/"
    is_spelled = not _IPA_ONLY.search(text) and all(piece.codes for piece in alphabet.cut(text))
    return _letters(text.strip('"'), alphabet) if is_spelled else f"/{text}/"
