"""Editable copies of the shipped rule sets."""

import os
import shutil
import tempfile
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
    target = Path(folder)
    if os.path.lexists(target) and (not target.is_dir() or any(target.iterdir())):
        raise InputError(f"{target}: error: this exists and is not an empty folder; choose another name")
    home = target if target.is_dir() else target.absolute().parent
    home.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".rulsys-", dir=home) as scratch:
        draft = Path(scratch) / "set"
        for source, place in ((SHIPPED / language, draft), (SHIPPED / "common", draft / "common")):
            for file in (path for path in source.rglob("*") if path.is_file()):
                # Not copytree: it would carry over the modes of a read-only installation.
                (place / file.relative_to(source)).parent.mkdir(parents=True, exist_ok=True)
                try:
                    shutil.copyfile(file, place / file.relative_to(source))
                except OSError as error:  # It would name the shipped file, though the fault is the target's.
                    raise OSError(error.errno, f"cannot write it: {error.strerror}", os.fspath(target)) from None
        if home == target:
            for part in list(draft.iterdir()):
                part.rename(target / part.name)
        else:
            draft.rename(target)
    return target / entry
