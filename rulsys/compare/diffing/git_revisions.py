"""Reads a rule set out of git, without touching the working tree."""

import os
import posixpath
import shutil
import subprocess
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler.files import MOST_BYTES, Files
from rulsys.compiler.locating import SHIPPED, Request, is_shipped
from rulsys.language.errors import InputError
from rulsys.language.limits import MOST_NESTING

_LINK, _SUBMODULE = b"120000", b"160000"
_RULE_FILES = (".rul", ".lex", ".gram")


def _git(folder: Path, *arguments: str, data: bytes = b"") -> bytes | None:
    """None if git says no. A refusal to look at the repository at all is an error."""
    try:
        done = subprocess.run(
            ["git", "-C", folder, *arguments],
            input=data,
            capture_output=True,
            check=False,
            env=os.environ | {"LC_ALL": "C"},
        )
    except FileNotFoundError:
        raise InputError("REV:PATH needs git, which is not installed") from None
    if b"dubious ownership" in done.stderr or b"unsafe repository" in done.stderr:
        raise InputError(f"git refuses this repository, as another user owns it:\n{os.fsdecode(done.stderr).strip()}")
    return None if done.returncode else done.stdout


def _top(path: str) -> Path | None:
    """The repository of the working folder; that of the path, if it is absolute or there is none."""
    near = Path(path).absolute()
    near = next(folder for folder in (near, *near.parents) if folder.is_dir())
    folders = [near] if os.path.isabs(path) or path.startswith(".") else [Path.cwd(), near]
    top = next(filter(None, (_git(folder, "rev-parse", "--show-toplevel") for folder in folders)), None)
    return Path(os.fsdecode(top.rstrip(b"\r\n"))) if top else None


def _commit(top: Path, name: str) -> str | None:
    found = _git(top, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{name}^{{commit}}")
    return found.strip().decode() if found else None


def is_revision(name: str, path: str) -> bool:
    top = shutil.which("git") and _top(path)
    return bool(top and _commit(top, name))


def open_revision(name: str, path: str, request_for: Callable[[Path], Request], given: Sequence[Path]) -> Request:
    """`given` files, like those of --lexicon, are the user's present ones."""
    if not (top := _top(path)):
        raise InputError(f"there is no such rule set, and no git repository here in which to look for '{name}'")
    if not (commit := _commit(top, name)):
        raise InputError(f"git knows no revision '{name}'")
    files = Revision(top, commit)
    # Git counts from the top of the repository, unless the path begins with a dot.
    from_here = os.path.realpath(path) if not os.path.islink(path) else os.path.abspath(path)
    bases = (
        [from_here] if path.startswith(".") or os.path.isabs(path) else [str(top / posixpath.normpath(path)), from_here]
    )
    for entry in (entry for base in bases for entry in (Path(base, "main.rul"), Path(base), Path(f"{base}.rul"))):
        if files.has(entry):
            request = request_for(entry)
            files.given = {os.path.abspath(file) for file in (*request.lexicons, *given)}
            return request._replace(files=files)
    raise InputError(f"revision '{name}' has no rule set at '{path}'")


class _Entry(NamedTuple):
    mode: bytes
    object: bytes
    size: int
    # The folder of the repository or submodule that has the object.
    home: Path


class Revision(Files):
    """The disk as it would be if this commit were checked out, with its submodules and links."""

    def __init__(self, top: Path, commit: str) -> None:
        self.name = commit
        self.given: set[str] = set()
        self._top = top
        self._entries: dict[str, _Entry] = {}
        self._contents: dict[bytes, bytes] = {}
        self._from_disk: dict[str, str] = {}
        self._list(top, top, commit)
        self._has_shipped = any(is_shipped(path) for path in self._entries)

    def _list(self, folder: Path, home: Path, commit: str) -> bool:
        listing = _git(home, "ls-tree", "-rlz", "--full-tree", commit)
        for line in (listing or b"").split(b"\0")[:-1]:
            facts, file = line.split(b"\t", 1)
            mode, _, name, size = facts.split()
            self._entries[str(folder / os.fsdecode(file))] = _Entry(
                mode, name, int(size) if size.isdigit() else 0, home
            )
        return listing is not None

    def _enter_submodule(self, folder: Path) -> None:
        entry = self._entries.pop(str(folder))
        stored = _git(entry.home, "rev-parse", "--git-path", f"modules/{os.path.relpath(folder, entry.home)}")
        homes = [folder] * (folder / ".git").exists() + [entry.home / os.fsdecode((stored or b"").strip())]
        if not any(home.is_dir() and self._list(folder, home, entry.object.decode()) for home in homes):
            self._entries[str(folder)] = entry
            raise InputError(
                f"the submodule {os.path.relpath(folder, self._top)} lacks its commit {entry.object[:10].decode()}; "
                "get it with 'git submodule update --init', or 'git fetch' in the submodule"
            )

    def real(self, path: str) -> str:
        """Follows the commit's links inside the repository, and the disk's outside it."""
        done, waiting, links = Path(Path(path).anchor), list(Path(path).parts[:0:-1]), 0
        while waiting:
            here = done.parent if waiting[-1] == ".." else done / waiting[-1]
            waiting.pop()
            entry = self._entries.get(str(here))
            if entry and entry.mode == _SUBMODULE:
                self._enter_submodule(here)
            if entry and entry.mode == _LINK:
                target = Path(os.fsdecode(self._content(str(here))))
            elif not here.is_relative_to(self._top) and here.is_symlink():
                target = here.readlink()
            else:
                done = here
                continue
            if (links := links + 1) > MOST_NESTING:
                raise InputError(f"{path}: its links go round in a circle")
            done = Path(target.anchor) if target.is_absolute() else done
            waiting += target.parts[target.is_absolute() :][::-1]
        return str(done)

    def has(self, path: Path) -> bool:
        return self.real(str(path)) in self._entries

    def read(self, path: Path) -> bytes | None:
        if os.path.abspath(path) in self.given or (is_shipped(str(path)) and not self._has_shipped):
            return super().read(path)
        real = self.real(str(path))
        if real in self._entries:
            return b" " * (MOST_BYTES + 1) if self._entries[real].size > MOST_BYTES else self._content(real)
        if not os.path.isfile(real):
            return None
        if not Path(real).is_relative_to(self._top):
            self._from_disk[real] = "outside the repository"
        elif _git(Path(real).parent, "check-ignore", "-q", "--", real) is not None:
            self._from_disk[real] = "ignored by git"
        else:
            return None
        return super().read(Path(real))

    def below(self, folder: Path, ending: str) -> list[Path]:
        real = Path(self.real(str(folder)))
        if not real.is_relative_to(self._top) or (folder.is_relative_to(SHIPPED) and not self._has_shipped):
            return super().below(folder, ending)
        inside = (Path(path) for path in list(self._entries) if path.endswith(ending))
        return sorted(folder / path.relative_to(real) for path in inside if path.is_relative_to(real))

    def remarks(self) -> Iterator[str]:
        """What has been read from the disk, since the commit cannot have it."""
        for reason in dict.fromkeys(self._from_disk.values()):
            paths = [path for path, its in self._from_disk.items() if its == reason]
            more = f" and {len(paths) - 1} more" * (len(paths) > 1)
            yield f"has {os.path.relpath(paths[0])}{more} as on the disk now: {reason}"

    def _content(self, path: str) -> bytes:
        entry = self._entries[path]
        if entry.object not in self._contents:
            # Its neighbours will be wanted next, and starting git costs more than reading them.
            folder = os.path.dirname(path)
            nearby = [
                other.object
                for name, other in self._entries.items()
                if name.startswith(folder) and name.endswith(_RULE_FILES)
                if other.home == entry.home and other.mode != _SUBMODULE and other.size <= MOST_BYTES
            ]
            self._fetch(
                entry.home, [name for name in dict.fromkeys([entry.object, *nearby]) if name not in self._contents]
            )
        return self._contents[entry.object]

    def _fetch(self, home: Path, blobs: list[bytes]) -> None:
        batch = _git(home, "cat-file", "--batch", data=b"\n".join(blobs) + b"\n") or b""
        start = 0
        for blob in blobs:
            end = batch.find(b"\n", start)
            facts = batch[start:end].split()
            if len(facts) != 3:
                raise InputError(f"git cannot read the object {blob.decode()}")
            start = end + 2 + int(facts[2])
            self._contents[blob] = batch[end + 1 : start - 1]
