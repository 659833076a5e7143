"""Tells what kind of input a file holds."""

import io
import os
import re
import sys

from rulsys.language.source import marked_encoding

_STRUCTURE = re.compile(r'(?:\s|//.*\n|\ufeff)*+\[?(?:\s|//.*\n)*+\{(?:\s|//.*\n)*+"')
_HEAD_BYTES = 4096
STRUCTURE_ENDINGS = (".json", ".jsonl")
KINDS = ("lines", "table", "prose", "markdown", "html", "ssml")
_BY_ENDING = {
    **dict.fromkeys((".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods"), "table"),
    **dict.fromkeys((".md", ".markdown"), "markdown"),
    **dict.fromkeys((".html", ".htm", ".xhtml"), "html"),
    ".ssml": "ssml",
    ".docx": "prose",
}


def kind_of(path: str | os.PathLike[str]) -> str:
    return _BY_ENDING.get(os.path.splitext(path)[1].lower(), "lines")


def is_structure(text: str) -> bool:
    """Whether it begins as the JSON of a deep structure does."""
    return bool(_STRUCTURE.match(text))


def is_structure_file(path: str | None) -> bool:
    if path == "-":
        stream = sys.stdin and sys.stdin.buffer
        head = stream.peek(_HEAD_BYTES) if isinstance(stream, io.BufferedReader) else b""
    elif path and os.path.isfile(path):
        with open(path, "rb") as file:
            head = file.read(_HEAD_BYTES)
    else:
        return False
    is_named_so = path.lower().endswith(STRUCTURE_ENDINGS)
    return is_named_so or is_structure(head.decode(marked_encoding(head) or "utf-8", "replace"))
