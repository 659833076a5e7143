"""The files of a rule set: which may be read, which may be saved, and saving them safely.

The page knows files only by the names given out here, so no path ever comes from it.
"""

import os
import re
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from rulsys.compiler import cache
from rulsys.compiler.files import MOST_BYTES, Files
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import SHIPPED, Request
from rulsys.compiler.plan import read_plan
from rulsys.concept.loading import grammar_files
from rulsys.formats.copies import copy_rule_set
from rulsys.formats.files import file_stem, write_whole
from rulsys.language.errors import InputError, Location, RuleError, RulsysError
from rulsys.language.source import marked_encoding

_RULE_FILES = (".rul", ".lex", ".gram")


class ChangedOnDisk(RulsysError):
    """The file is no longer the one that the edited text started from."""


class Workspace:
    """`is_trusted` lets the set, as it is on disk now, name files anywhere; later edits cannot."""

    def __init__(self, request: Request, *, is_trusted: bool = True) -> None:
        self._request = request
        self.root = request.entry.parent
        self.is_shipped = _is_inside(request.entry, SHIPPED)
        self._paths: dict[str, Path] = {}
        self._known: set[Path] = set()
        self._saving = threading.Lock()
        self._read(request.entry)
        if is_trusted:
            with suppress(RuleError), cache.no_collection():
                plan = read_plan(self._reading_with(self._read))
                grammar_files(plan.request, plan.files, plan.encodings)
                Linker(plan, reuse=True)  # A wrong option is to be reported now.

    @property
    def entry(self) -> Path:
        return self._request.entry

    @property
    def encoding(self) -> str | None:
        return self._request.encoding

    @property
    def title(self) -> str:
        return self.root.name if self.entry.name == "main.rul" else f"{self.root.name}/{self.entry.stem}"

    def name_of(self, path: str | Path) -> str:
        absolute = Path(os.path.abspath(path))
        if absolute.is_relative_to(self.root):
            return absolute.relative_to(self.root).as_posix()
        if absolute.is_relative_to(SHIPPED):
            return f"(shipped)/{absolute.relative_to(SHIPPED).as_posix()}"
        return absolute.as_posix()

    def place(self, location: Location) -> dict[str, Any]:
        return {"file": self.name_of(location.path), "line": location.line, "column": location.column}

    def request(self, drafts: Mapping[str, str]) -> Request:
        """What to compile, with unsaved texts in place of their files."""
        overlay = {self._writable_path(name): text.encode(errors="replace") for name, text in drafts.items()}

        def read(path: Path) -> bytes | None:
            if path in overlay:
                return overlay[path]
            return self._read(path) if self._may_read(path) else None

        return self._reading_with(read)

    def _reading_with(self, reader: Callable[[Path], bytes | None]) -> Request:
        class Watched(Files):
            def read(self, path: Path) -> bytes | None:
                return reader(Path(os.path.abspath(path)))

        return self._request._replace(files=Watched())

    def _read(self, path: Path) -> bytes | None:
        data = self._request.files.read(path)
        if data is not None and path not in self._known:
            self._known.add(path)
            self._paths[self.name_of(path)] = path
        return data

    def _may_read(self, path: Path) -> bool:
        if path in self._known or path in map(Path.absolute, self._request.lexicons):
            return True
        return path.suffix in _RULE_FILES and (_is_inside(path, self.root) or _is_inside(path, SHIPPED))

    def _lock_on(self, path: Path) -> str:
        """Why the file cannot be saved; empty if it can."""
        if _is_inside(path, SHIPPED):
            return "shipped"
        if not _is_inside(path, self.root):
            return "outside"
        return "protected" if path.exists() and not os.access(path, os.W_OK) else ""

    def _path(self, name: str) -> Path:
        if name not in self._paths:
            raise InputError(f"'{name}' is not a file of this rule set")
        return self._paths[name]

    def _writable_path(self, name: str) -> Path:
        path = self._path(name)
        if self._lock_on(path):
            raise InputError(f"{name} is read-only")
        return path

    def versions(self) -> dict[str, str]:
        """Each file that the set has read, in that order, with a digest of what is on disk now."""
        return {name: _version(self._request.files.read(path)) for name, path in list(self._paths.items())}

    def open(self, name: str) -> dict[str, str]:
        path = self._path(name)
        data = self._request.files.read(path)
        try:
            text, lock = (data or b"").decode(self._encoding_of(data or b"")), self._lock_on(path)
        except UnicodeError:
            text, lock = (data or b"").decode(errors="replace"), "undecodable"
        text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        return {"text": text, "version": _version(data), "lock": lock}

    def _encoding_of(self, data: bytes) -> str:
        if marked := marked_encoding(data):
            return marked
        try:
            data.decode()
        except UnicodeError:
            return self.encoding or "utf-8"
        return "utf-8"

    def save(self, name: str, text: str, version: str) -> str:
        """Writes in the file's own encoding and line ends, if it is still at `version`. Returns the new version."""
        with self._saving:
            path = self._writable_path(name)
            old = self._request.files.read(path)
            if _version(old) != version:
                raise ChangedOnDisk(f"{name} has changed on disk since it was opened, so it was not saved")
            data = self._like(old or b"", text, name)
            write_whole(path, data)
            return _version(data)

    def _like(self, old: bytes, text: str, name: str) -> bytes:
        encoding = self._encoding_of(old)
        try:
            line_end = re.search(r"\r\n|\r|\n", old.decode(encoding))
        except UnicodeError:
            raise InputError(f"{name} is not UTF-8 text; name its encoding with --encoding") from None
        text = text.replace("\n", line_end[0] if line_end else "\n")
        if encoding in ("utf-16", "utf-32"):  # These would write the machine's byte order.
            text, encoding = f"\ufeff{text}", f"{encoding}-{'le' if old[0] == 0xFF else 'be'}"
        try:
            data = text.encode(encoding)
        except UnicodeError:  # IPA typed into a legacy file. Rule files are tried as UTF-8 first.
            data = text.encode(errors="replace")
        if len(data) > MOST_BYTES:
            raise InputError(f"{name} would be larger than the limit of 10 MB")
        return data

    def copy(self, home: Path, name: str) -> "Workspace":
        """Copies a shipped set into a new folder of this name in `home`."""
        if not self.is_shipped:
            raise InputError("only a shipped set can be copied")
        if "/" in name or "\\" in name or not name.strip(". ") or not name.isprintable() or file_stem(name) != name:
            raise InputError("give a plain folder name, such as my-rules")
        if _is_inside(home, SHIPPED) or os.path.islink(home / name):
            raise InputError(f"a copy cannot be made at {home / name}")
        source = self.entry.resolve().relative_to(SHIPPED.resolve()).as_posix()
        return Workspace(self._request._replace(entry=copy_rule_set(source, home / name)), is_trusted=False)


def _is_inside(path: Path, folder: Path) -> bool:
    """Links are followed, so that none leads out."""
    try:
        return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))
    except ValueError:  # A NUL in the name.
        return False


def _version(data: bytes | None) -> str:
    return "missing" if data is None else cache.digest(data).hex()[:24]
