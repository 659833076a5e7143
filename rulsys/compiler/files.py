"""Where a rule set's files come from: the disk, or something that stands in for it."""

import os
from collections.abc import Mapping
from pathlib import Path

from rulsys.language.errors import InputError

MOST_BYTES = 10_000_000


class Files:
    """The disk. Paths are absolute."""

    # Tells sources apart that have other contents under the same paths.
    name = ""

    def read(self, path: Path) -> bytes | None:
        """Up to one byte more than a file may have; None if there is no such file."""
        if not os.path.isfile(path):
            return None
        try:
            with open(path, "rb") as file:
                return file.read(min(os.fstat(file.fileno()).st_size, MOST_BYTES) + 1)
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None

    def real(self, path: str) -> str:
        """The same for all links to one file."""
        return os.path.realpath(path)

    def below(self, folder: Path, ending: str) -> list[Path]:
        """The files in and below a folder that end so."""
        return sorted(folder.rglob(f"*{ending}"))


DISK = Files()


class Overlay(Files):
    """Contents, by path, in place of those on the disk. If it is `sealed`, there are no other files."""

    def __init__(self, contents: Mapping[str, bytes], *, sealed: bool = False) -> None:
        self._contents = contents
        self._sealed = sealed

    def read(self, path: Path) -> bytes | None:
        return self._contents.get(str(path)) if self._sealed or str(path) in self._contents else super().read(path)

    def below(self, folder: Path, ending: str) -> list[Path]:
        own = {Path(path) for path in self._contents if path.endswith(ending) and Path(path).is_relative_to(folder)}
        return sorted(own.union(() if self._sealed else super().below(folder, ending)))
