"""New rule sets on the disk, such as editable copies of the shipped ones."""

import os
import tempfile
from collections.abc import Mapping
from pathlib import Path

from rulsys.compiler.locating import SHIPPED, shipped_sets
from rulsys.language.errors import InputError


def copy_rule_set(name: str, folder: str | os.PathLike[str]) -> Path:
    """Copies a shipped set, with the common rules, into a new or empty folder. Returns its entry file.

    Nothing is overwritten, and a copy that fails leaves nothing behind.
    """
    language, _, model = name.partition("/")
    entry = f"{model.removesuffix('.rul') or 'main'}.rul"
    if language not in shipped_sets() or "/" in entry or not (SHIPPED / language / entry).is_file():
        raise InputError(f"rulsys: error: '{name}' is not a shipped set; choose from {', '.join(shipped_sets())}")
    files = {
        place / file.relative_to(SHIPPED / source): file.read_bytes()
        for source, place in ((language, Path()), ("common", Path("common")))
        for file in (SHIPPED / source).rglob("*")
        if file.is_file()
    }
    write_folder(folder, files)
    return Path(folder) / entry


def write_folder(folder: str | os.PathLike[str], files: Mapping[Path, bytes]) -> None:
    """Writes files, by relative path, into a new or empty folder: all of them or none."""
    target = Path(folder)
    if os.path.lexists(target) and (not target.is_dir() or any(target.iterdir())):
        raise InputError(f"{target}: error: this exists and is not an empty folder; choose another name")
    home = target if target.is_dir() else target.absolute().parent
    home.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".rulsys-", dir=home) as scratch:
        draft = Path(scratch) / "set"
        for path, content in files.items():
            (draft / path).parent.mkdir(parents=True, exist_ok=True)
            try:
                (draft / path).write_bytes(content)
            except OSError as error:  # It would name the draft, which the user never sees.
                raise OSError(error.errno, f"cannot write it: {error.strerror}", os.fspath(target)) from None
        if home == target:
            for part in list(draft.iterdir()):
                part.rename(target / part.name)
        else:
            draft.rename(target)
