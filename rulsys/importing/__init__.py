"""Rule sets from the files of other tools.

An importer is a subpackage with `translate(path) -> Translation`. What it cannot translate faithfully, it refuses with
a RuleError that names the line and the construct.
"""

import os
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler.build import build
from rulsys.compiler.files import Overlay
from rulsys.compiler.locating import Request
from rulsys.formats.copies import write_folder
from rulsys.importing.translation import ENTRY, Translation
from rulsys.language.errors import InputError, Problem, RuleError

__all__ = ["Imported", "import_rules"]

_IMPORTERS = {".lsc": "lexurgy", ".csv": "epitran"}


class Imported(NamedTuple):
    """The entry file of the new set, all its files, and warnings about whatever was guessed, added or left out."""

    entry: Path
    files: tuple[Path, ...]
    notes: tuple[Problem, ...]


def import_rules(file: str | os.PathLike[str], folder: str | os.PathLike[str]) -> Imported:
    """Translates a Lexurgy `.lsc` file or an Epitran `.csv` map into a new or empty folder, whole or not at all.

    Raises RuleError for what cannot be translated faithfully, and InputError for a file or folder that is wrong.
    """
    source, target = Path(file), Path(folder)
    importer = _IMPORTERS.get(source.suffix.lower())
    if importer is None:
        raise InputError(f"{source}: error: give a Lexurgy file that ends in .lsc, or an Epitran map that ends in .csv")
    translation: Translation = import_module(f"{__name__}.{importer}").translate(source)
    files = {Path(name): text.encode() for name, text in translation.files.items()}
    _compile(source, target, files)
    write_folder(target, files)
    return Imported(target / ENTRY, tuple(target / name for name in files), tuple(translation.notes))


def _compile(source: Path, target: Path, files: dict[Path, bytes]) -> None:
    home = Path(os.path.abspath(target))
    try:
        build(Request(home / ENTRY, files=Overlay({str(home / name): content for name, content in files.items()})))
    except RuleError as error:
        raise InputError(
            f"{source}: error: its translation does not compile, so nothing was written:\n{error}"
        ) from None
