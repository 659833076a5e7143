"""Reads a rule set out of git, without touching the working tree."""

import os
import posixpath
import subprocess
from collections.abc import Iterator, Mapping
from pathlib import Path

from rulsys.compiler.locating import MOST_BYTES
from rulsys.language.errors import InputError


def _git(folder: Path, *arguments: str, data: bytes = b"") -> bytes | None:
    try:
        done = subprocess.run(["git", "-C", folder, *arguments], input=data, capture_output=True, check=False)
    except FileNotFoundError:
        raise InputError("REV:PATH needs git, which is not installed") from None
    return None if done.returncode else done.stdout


class Revision(Mapping[str, bytes]):
    """The files of one commit, as if they lay in a folder `@COMMIT` at the top of the repository."""

    def __init__(self, name: str, path: str) -> None:
        near = Path(path).absolute()
        near = next(folder for folder in (near, *near.parents) if folder.is_dir())
        top = _git(near if os.path.isabs(path) else Path.cwd(), "rev-parse", "--show-toplevel")
        top = top or _git(near, "rev-parse", "--show-toplevel")
        if not top:
            raise InputError(f"there is no such rule set, and no git repository here in which to look for '{name}'")
        self._top = Path(os.fsdecode(top.rstrip(b"\r\n")))
        commit = _git(self._top, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{name}^{{commit}}")
        if not commit:
            raise InputError(f"git knows no revision '{name}'")
        root = self._top / f"@{commit[:10].decode()}"
        self._blobs: dict[str, bytes] = {}
        for line in (_git(self._top, "ls-tree", "-rlz", "--full-tree", commit.strip().decode()) or b"").split(b"\0")[
            :-1
        ]:
            facts, file = line.split(b"\t", 1)
            _, kind, blob, size = facts.split()
            if kind == b"blob" and int(size) <= 2 * MOST_BYTES:
                self._blobs[str(root / os.fsdecode(file))] = blob
        self._contents: dict[bytes, bytes] = {}
        self.entry = self._find_entry(root, name, path)

    def _find_entry(self, root: Path, name: str, path: str) -> Path:
        from_here = Path(os.path.relpath(Path(path).resolve(), self._top.resolve())).as_posix()
        # Git counts from the top of the repository, unless the path begins with a dot.
        for inside in [from_here] if path.startswith(".") or os.path.isabs(path) else [path, from_here]:
            base = root / posixpath.normpath(inside)
            for candidate in (base / "main.rul", base, Path(f"{base}.rul")):
                if str(candidate) in self._blobs:
                    return candidate
        raise InputError(f"revision '{name}' has no rule set at '{path}'")

    def __getitem__(self, path: str) -> bytes:
        blob = self._blobs[path]
        if blob not in self._contents:
            # Its neighbours will be wanted next, and starting git costs more than reading them.
            folder = os.path.dirname(path)
            nearby = [
                b for other, b in self._blobs.items() if other.startswith(folder) and other.endswith((".rul", ".lex"))
            ]
            self._fetch(list(dict.fromkeys([blob, *nearby])))
        return self._contents[blob]

    def _fetch(self, blobs: list[bytes]) -> None:
        batch = _git(self._top, "cat-file", "--batch", data=b"\n".join(blobs) + b"\n") or b""
        start = 0
        for blob in blobs:
            end = batch.find(b"\n", start)
            facts = batch[start:end].split()
            if len(facts) != 3:
                raise InputError(f"git cannot read the object {blob.decode()}")
            start = end + 2 + int(facts[2])
            self._contents[blob] = batch[end + 1 : start - 1]

    def __iter__(self) -> Iterator[str]:
        return iter(self._blobs)

    def __len__(self) -> int:
        return len(self._blobs)
