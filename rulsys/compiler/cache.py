"""A store of pickled results. It is only a short cut: any fault in it reads as a miss."""

import gc
import hashlib
import os
import pickle
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).parent.parent
# Filled when a wheel is built, so that the first run has nothing to parse.
PREBUILT = _PACKAGE / "_prebuilt"
_MOST_FILES = 2000
_DIGEST_SIZE = 32


@contextmanager
def no_collection() -> Iterator[None]:
    """While many lasting objects are made, looking for garbage among them takes much of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def digest(*parts: bytes) -> bytes:
    hasher = hashlib.sha256()
    for part in parts:
        hasher.update(len(part).to_bytes(8, "little"))
        hasher.update(part)
    return hasher.digest()


@cache
def _code_version(stages: tuple[str, ...]) -> bytes:
    return digest(*(path.read_bytes() for stage in stages for path in sorted((_PACKAGE / stage).glob("*.py"))))


def tree_key(*parts: bytes) -> str:
    return "tree-" + digest(_code_version(("language",)), *parts).hex()[:40]


def program_key(*parts: bytes) -> str:
    return "program-" + digest(_code_version(("language", "compiler")), sys.version.encode(), *parts).hex()[:40]


def groundwork_key(foundation: bytes) -> str:
    return "ground-" + digest(_code_version(("language", "compiler")), sys.byteorder.encode(), foundation).hex()[:40]


def folder() -> Path | None:
    if chosen := os.environ.get("RULSYS_CACHE"):
        return Path(chosen)
    if base := os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"):
        return Path(base) / "rulsys"
    try:
        return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / "rulsys"
    except RuntimeError:
        return None


def fetch(key: str) -> Any:
    for place in (folder(), PREBUILT):
        if place is None:
            continue
        with suppress(Exception):
            data = (place / key).read_bytes()
            body = data[_DIGEST_SIZE:]
            if data[:_DIGEST_SIZE] == digest(key.encode(), body):
                return pickle.loads(body)
    return None


def store(key: str, value: object) -> None:
    """Writes under another name and renames, so that a reader never sees half a file."""
    place = folder()
    if place is None:
        return
    draft = place / f"draft-{os.urandom(8).hex()}"
    try:
        body = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        place.mkdir(parents=True, exist_ok=True, mode=0o700)
        draft.write_bytes(digest(key.encode(), body) + body)
        os.replace(draft, place / key)
        # An editor stores a tree for each edit and never a program, so one key in 256 tidies up as well.
        if key.startswith("program-") or key.endswith("00"):
            _prune(place)
    except (OSError, RecursionError):
        with suppress(OSError):
            draft.unlink()


def _prune(place: Path) -> None:
    """Programs are large and quick to link again, so fewer of them are kept."""
    names = os.listdir(place)
    for prefix, most in (
        ("program-", _MOST_FILES // 20),
        ("saved-", 0),  # Left by the first release.
        ("ground-", _MOST_FILES // 20),
        ("tree-", _MOST_FILES),
        ("draft-", 50),
    ):
        ours = [place / name for name in names if name.startswith(prefix)]
        if len(ours) > most:
            for path in sorted(ours, key=os.path.getmtime)[: len(ours) - most // 2]:
                path.unlink(missing_ok=True)
