"""What every importer reads, and what it gives."""

import os
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler.files import DISK, MOST_BYTES
from rulsys.language.errors import InputError, Problem, SourceFile
from rulsys.language.source import decode

ENTRY = "main.rul"


class Translation(NamedTuple):
    """The text of each file by its relative path, and warnings about whatever was guessed, added or left out."""

    files: dict[str, str]
    notes: list[Problem]


def read_source(path: Path) -> SourceFile:
    """Another tool's file as clean text in NFC, however it was saved. Raises InputError."""
    data = DISK.read(path)
    if data is None:
        raise InputError(f"{path}: error: {'this is a folder, not a file' if path.is_dir() else 'no such file'}")
    if len(data) > MOST_BYTES:
        raise InputError(f"{path}: error: this file is larger than {MOST_BYTES // 1_000_000} MB")
    try:
        return SourceFile(os.path.abspath(path), decode(data, str(path)))
    except InputError as error:  # Its advice on --encoding does not hold here.
        raise InputError(str(error).partition(", or name its encoding")[0]) from None
