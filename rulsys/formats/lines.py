"""Reads a text file of any length as people save it, a block of lines at a time."""

import codecs
import io
import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple, cast

from rulsys.language.archives import MOST_UNPACKED_BYTES
from rulsys.language.errors import InputError
from rulsys.language.source import best_reading, clean, marked_encoding
from rulsys.language.spreadsheets import is_spreadsheet

_BLOCK_BYTES = 1 << 17
_BLOCK_LINES = 4096
# Well above the limit on an utterance, which the engine enforces; this one only bounds memory.
_LONGEST_LINE = 1_000_000
_TOO_LONG = "the line is too long: an utterance has at most 100,000 characters"
_OTHER_FILE_TYPES = {
    b"PK\x03\x04": "an Office document or a ZIP archive",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b": "a compressed file",
}
_OTHER_ADVICE = "save it as plain text (UTF-8), or as xlsx, ods or docx with that ending"
_UNDECODED = re.compile("[\ud800-\udfff]")
_BAD_LINE = "\ud800"
_CONTROL = re.compile("[\x00-\x08]")


def _keep_undecoded(error: UnicodeError) -> tuple[str, int]:
    """Like surrogateescape, but for any byte, so that it serves UTF-16 too."""
    assert isinstance(error, UnicodeDecodeError)
    return "".join(chr(0xDC00 + byte) for byte in error.object[error.start : error.end]), error.end


codecs.register_error("rulsys-keep", _keep_undecoded)


class Block(NamedTuple):
    first: int
    """The number of the first line."""
    lines: list[str]
    problems: dict[int, str]
    """By line number, why a line could not be read. It is then empty in `lines`."""


class LineReader:
    """The lines of a file, or of standard input if the path is "-". `warn` hears if the encoding had to be guessed."""

    def __init__(
        self,
        path: str | os.PathLike[str],
        encoding: str | None = None,
        legacy: Sequence[str] = (),
        warn: Callable[[str], None] = lambda message: None,
    ) -> None:
        self._path = os.fspath(path)
        self.name = "<stdin>" if self._path == "-" else self._path
        self._encoding = encoding
        self._legacy = legacy
        self.warn = warn
        self._is_legacy: bool | None = None
        # What has been read ahead.
        self._data: bytes | None = None
        # A soft hyphen at the end of a line is a hyphen that shows.
        self.shows_hyphens = False
        if self._path != "-" and not os.path.exists(path):
            raise InputError(f"{self.name}: error: there is no such file")
        if self._path != "-" and os.path.isdir(path):
            raise InputError(f"{self.name}: error: this is a folder, not a text file")

    def blocks(self) -> Iterator[Block]:
        """Clean lines, as soon as they arrive."""
        first = 1
        unfinished = ""
        for text in self._texts():
            whole, newline, unfinished = (unfinished + text).rpartition("\n")
            unfinished = unfinished[: _LONGEST_LINE + 1]
            if newline:
                lines, problems = self._lines(whole, first)
                for start in range(0, len(lines), _BLOCK_LINES):
                    part = lines[start : start + _BLOCK_LINES]
                    numbers = range(first, first + len(part))
                    yield Block(first, part, {number: why for number, why in problems.items() if number in numbers})
                    first += len(part)
        if unfinished:
            yield Block(first, *self._lines(unfinished, first))

    def whole(self, longest: int = _LONGEST_LINE, too_long: str = _TOO_LONG.replace("line", "text")) -> str:
        """All the lines as one text, for a short input. Raises InputError at the first bad line."""
        lines: list[str] = []
        size = 0
        for line in self.lines():
            lines.append(line)
            if (size := size + len(line) + 1) > longest:
                raise InputError(f"{self.name}: error: {too_long}")
        return "\n".join(lines)

    def lines(self) -> Iterator[str]:
        """Raises InputError at the first bad line."""
        for block in self.blocks():
            for number, problem in block.problems.items():
                raise InputError(f"{self.name}:{number}: error: {problem}")
            yield from block.lines

    def packed(self) -> bytes | None:
        """The content, if it is an office document and not text."""
        if self._data is None:
            if os.path.isfile(self._path):
                with open(self._path, "rb") as file:
                    if not is_spreadsheet(file.read(8)):
                        return None
            self.data()
        return self._data if is_spreadsheet(self._data or b"") else None

    def give(self, data: bytes, name: str) -> None:
        """Reads this in place of the file."""
        self._data, self.name = data, name

    def data(self) -> bytes:
        if self._data is None:
            chunks, size = [], 0
            for chunk in self._chunks():
                chunks.append(chunk)
                if (size := size + len(chunk)) > MOST_UNPACKED_BYTES:
                    raise InputError(
                        f"{self.name}: error: this is larger than the limit of {MOST_UNPACKED_BYTES // 10**6} MB"
                    )
            self._data = b"".join(chunks)
        return self._data

    def trust_declared_encoding(self) -> None:
        """That of an XML declaration or of HTML's meta element, unless the text is plainly UTF-8."""
        declared = re.search(rb"""<(?:\?xml|meta)[^>]*?(?:encoding|charset)=["']?([-\w]+)""", self.data()[:4096], re.I)
        try:
            self.data().decode()
        except UnicodeError:
            with suppress(LookupError):
                if declared and not self._encoding and "a".encode(declared[1].decode()) == b"a":
                    self._encoding = declared[1].decode()

    def count_lines(self) -> int | None:
        """For a progress bar; None if the input can be read only once."""
        if self._path == "-" or not os.path.isfile(self._path) or self.packed():
            return None
        return sum(text.count("\n") for text in LineReader(self._path, self._encoding)._texts())

    def _chunks(self) -> Iterator[bytes]:
        if self._data is not None:
            yield self._data
        elif self._path != "-":
            with open(self._path, "rb") as file:
                yield from iter(lambda: file.read1(_BLOCK_BYTES), b"")
        elif sys.stdin is not None:
            yield from iter(lambda: cast(io.BufferedReader, sys.stdin.buffer).read1(_BLOCK_BYTES), b"")

    def _texts(self) -> Iterator[str]:
        """Decoded stretches with plain line feeds. Bytes that do not decode are kept as lone surrogates."""
        chunks = self._chunks()
        head = b""
        while len(head) < 4 and b"\n" not in head and (more := next(chunks, b"")):
            head += more
        self._encoding = marked_encoding(head) or self._encoding
        characters = codecs.getincrementaldecoder(self._encoding or "utf-8")("rulsys-keep")
        decoder = io.IncrementalNewlineDecoder(characters, translate=True)
        try:
            text = decoder.decode(head)
            self._refuse_other_file_types(head, text)
            yield text
            yield from map(decoder.decode, chunks)
            yield decoder.decode(b"", final=True)
        except UnicodeError:  # Some codecs give up instead of calling the handler.
            raise InputError(f"{self.name}: error: {self._not_decoded()}") from None

    def _refuse_other_file_types(self, head: bytes, text: str) -> None:
        kind = next((kind for magic, kind in _OTHER_FILE_TYPES.items() if head.startswith(magic)), None)
        sample = text[:4096]
        if kind or len(_CONTROL.findall(sample)) > 8 + len(sample) // 50:
            raise InputError(f"{self.name}: error: this is {kind or 'a binary file'}; {_OTHER_ADVICE}")

    def _lines(self, text: str, first: int) -> tuple[list[str], dict[int, str]]:
        if self._encoding is None and not text.isascii():
            text = self._settle_encoding(text, first)
        problems = {}
        if len(text) > _LONGEST_LINE or _UNDECODED.search(text):
            lines = text.split("\n")
            for index, line in enumerate(lines):
                if len(line) > _LONGEST_LINE or _UNDECODED.search(line):
                    lines[index] = ""
                    if not line.lstrip().startswith("//"):
                        problems[first + index] = _TOO_LONG if len(line) > _LONGEST_LINE else self._not_decoded()
            text = "\n".join(lines)
        text = re.sub(r"\u00ad *$", "-", text, flags=re.M) if self.shows_hyphens else text
        return clean(text).split("\n"), problems

    def _settle_encoding(self, text: str, first: int) -> str:
        """The first lines beyond ASCII decide whether the file is UTF-8 or in one of the legacy encodings."""
        if self._is_legacy is None:
            lines = text.split("\n")
            broken = [number for number, line in enumerate(lines, first) if _UNDECODED.search(line)]
            self._is_legacy = bool(self._legacy) and 2 * len(broken) > sum(not line.isascii() for line in lines)
            if self._is_legacy:
                self.warn(
                    f"{self.name}:{broken[0]}: warning: the file is not UTF-8, so it is read as "
                    f"{' or '.join(self._legacy)}; if that is wrong, name its encoding with --encoding"
                )
        return self._from_legacy(text) if self._is_legacy else text

    def _from_legacy(self, text: str) -> str:
        # A line that is good UTF-8 would be garbled, so it is marked as undecoded.
        lines = [line if line.isascii() or _UNDECODED.search(line) else _BAD_LINE for line in text.split("\n")]
        places = [index for index, line in enumerate(lines) if not line.isascii() and line != _BAD_LINE]
        data = [lines[index].encode("utf-8", "surrogateescape") for index in places]
        # Many lines together tell sister encodings apart best; singly, a bad one costs no other.
        together = best_reading(b"\n".join(data), self._legacy)
        readings = together.split("\n") if together else [best_reading(line, self._legacy) for line in data]
        for index, reading in zip(places, readings, strict=True):
            lines[index] = reading or lines[index]
        return "\n".join(lines)

    def _not_decoded(self) -> str:
        expected = (self._encoding or (" or ".join(self._legacy) if self._is_legacy else "utf-8")).removesuffix("-sig")
        return f"this is not {expected.upper()} text; save the file as UTF-8, or name its encoding with --encoding"
