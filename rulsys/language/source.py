"""Turns files as people save them into clean text."""

import codecs
import re
import unicodedata
from collections.abc import Sequence

from rulsys.language.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_TYPOGRAPHY = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2007": " ", "\u00ad": None, "\ufeff": None})
# NFC sorts a letter's accents in quadratic time, so an endless pile of them is taken a part at a time.
_PILE = re.compile(r"([^\x00-\u02ff\w]{500})")


def clean(text: str) -> str:
    """NFC, with plain spaces and no soft hyphens."""
    if text.isascii():
        return text
    if any(chr(code) in text for code in _TYPOGRAPHY):  # Much quicker than translating.
        text = text.translate(_TYPOGRAPHY)
    if unicodedata.is_normalized("NFC", text):
        return text
    return "".join(unicodedata.normalize("NFC", part) for part in _PILE.split(text))


def marked_encoding(head: bytes) -> str | None:
    """The Unicode encoding that a file's first bytes give away, if any."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    # UTF-16 without a mark: the high bytes of Latin, Greek and Cyrillic text are control codes.
    sample = head[:4096]
    for encoding, high in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if 0 in high and sum(byte < 9 for byte in high) > 0.7 * len(high):
            return encoding
    return None


def decode(data: bytes, name: str, encoding: str | None = None, legacy: Sequence[str] = ()) -> str:
    """Reads a whole file. A byte order mark wins over `encoding`; `legacy` encodings are tried after UTF-8.

    Raises InputError, naming the line, if no encoding fits.
    """
    chosen = marked_encoding(data) or encoding
    try:
        text = data.decode(chosen or "utf-8")
    except LookupError:
        raise InputError(f"--encoding: unknown encoding '{chosen}'") from None
    except UnicodeError as error:
        fallback = None if chosen else _decode_legacy(data, legacy)
        if fallback is None:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise InputError(
                f"{name}:{line}: this is not {(chosen or 'utf-8').upper()} text; save the file as UTF-8, "
                "or name its encoding with --encoding (such as cp1252 or cp1253)"
            ) from None
        text = fallback
    return clean(text.replace("\r\n", "\n").replace("\r", "\n"))


def _decode_legacy(data: bytes, legacy: Sequence[str]) -> str | None:
    # A file that is partly UTF-8 would be garbled by any one-byte encoding.
    kept = sum(not char.isascii() for char in data.decode("utf-8", "ignore"))
    if 4 * kept > sum(byte > 127 for byte in data):
        return None
    return best_reading(data, legacy)


def best_reading(data: bytes, legacy: Sequence[str]) -> str | None:
    """The bytes in whichever of these encodings suits them best; None if none fits."""
    readings = []
    for encoding in legacy:
        try:
            readings.append(data.decode(encoding))
        except UnicodeError:
            continue
    return max(readings, key=_likeness_to_words, default=None)


def _likeness_to_words(text: str) -> int:
    """Sister encodings differ in a few places, where the wrong one puts a sign or a capital inside a word."""
    pairs = re.findall(r"(?=(\S[^\x00-\x7f]))", text)
    return sum(map(str.isalpha, text)) - 2 * sum(a.isalpha() and b.isupper() for a, b in pairs)
