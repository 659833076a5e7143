"""Finds rule sets, and names their files."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler import cache
from rulsys.compiler.files import DISK, Files
from rulsys.language.errors import InputError

_PACKAGE = Path(__file__).parent.parent
# Inside the package once installed; beside it in a checkout.
SHIPPED = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parent / "rules"
# The seed of optional rules goes with the settings, under a name that no constant can have.
SEED = "--seed"
MOST_SEED = 2**31 - 1
# Read along with any file of its set, so that it serves a dialect which includes only a part.
FORMER_NAMES = "former_names.rul"


class Request(NamedTuple):
    entry: Path
    settings: Mapping[str, str] = {}
    lexicons: Sequence[Path] = ()
    encoding: str | None = None
    files: Files = DISK


def shipped_sets() -> list[str]:
    return sorted(path.parent.name for path in SHIPPED.glob("*/main.rul"))


def find_entry(name: str | os.PathLike[str]) -> Path:
    """The entry file of a path or a shipped set. A rule set in the working folder wins over a shipped one."""
    path = Path(name)
    candidates = [path / "main.rul", path, Path(f"{path}.rul")]
    if not path.is_absolute() and isinstance(name, str) and not name.startswith("."):
        shipped = [SHIPPED / path / "main.rul", SHIPPED / f"{path}.rul"]
        # A stray file called `german` is not a rule set.
        candidates[1:1] = shipped
    for candidate in candidates:
        if os.path.isfile(candidate):
            return Path(os.path.abspath(candidate))
    if os.path.isdir(path):
        raise InputError(f"{name}: this folder has no main.rul")
    raise InputError(f"{name}: no such rule set; give a folder, a .rul file, or one of: {', '.join(shipped_sets())}")


def fingerprint(data: bytes | None) -> bytes | None:
    return None if data is None else cache.digest(data)


def is_shipped(path: str) -> bool:
    return path.startswith(f"{SHIPPED}{os.sep}")


def former_name_files(folder: Path, entry: Path) -> list[Path]:
    """Where the former names of the set to which this folder belongs may be listed: in it, or further up the set."""
    roots = (SHIPPED, entry.parent.parent)
    above = [parent for parent in folder.parents if any(root in parent.parents for root in roots)]
    return [place / FORMER_NAMES for place in (folder, *above)]


def name_in_set(path: str, entry: Path) -> str:
    """A file's path from the folder of the entry file; failing that, from the shipped sets or the folder above."""
    for folder in (entry.parent, SHIPPED, entry.parent.parent):
        if path.startswith(prefix := os.path.join(folder, "")):
            return path.removeprefix(prefix).replace(os.sep, "/")
    return os.path.basename(path)


def is_shared(file: str, entry: Path) -> bool:
    """Whether it is in a folder `common`, which has rules for other languages too."""
    path = Path(file)
    if path.is_relative_to(entry.parent):
        return "common" in path.relative_to(entry.parent).parts
    # Also of a copied set, which a dialect includes from elsewhere.
    return "common" in path.parts[-3:]
