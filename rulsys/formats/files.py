"""Output files: names that every system accepts, and contents that are whole or absent."""

import contextlib
import os
import re
import stat
import sys
from collections.abc import Iterable

from rulsys.language.errors import InputError

# Most file systems allow 255 bytes, and the ending needs room.
_LONGEST_STEM = 200
# What Windows forbids in a name, or takes for a device; and a leading dot, which hides a file elsewhere.
_UNPORTABLE = re.compile(
    r'[<>:"|?*\x00-\x1f\x7f]|^\.|^(?=(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$)).', re.IGNORECASE
)


def file_stem(id: str) -> str:
    """The name, before its ending, of an utterance's files. Characters that some system forbids are written %XX."""
    if "/" in id or "\\" in id or not id.strip("."):
        raise InputError(f"the id '{id}' looks like a path; it must be a plain file name")
    stem = _UNPORTABLE.sub(lambda match: f"%{ord(match[0]):02X}", id)
    if len(stem.encode()) > _LONGEST_STEM:
        raise InputError(f"the id before the tab is too long for a file name (the limit is {_LONGEST_STEM} bytes)")
    try:
        os.fsencode(stem)
    except UnicodeEncodeError:  # An ASCII locale: the name is written in UTF-8 all the same.
        return os.fsdecode(stem.encode())
    return stem


def refuse_to_overwrite(output: str | os.PathLike[str], inputs: Iterable[str | os.PathLike[str] | None]) -> None:
    """Raises InputError if the output is one of the inputs, under whatever name or link."""
    for path in filter(None, inputs):
        with contextlib.suppress(OSError):
            # realpath sees through "missing/..", which would work once the output's folders are made.
            if os.path.samefile(os.path.realpath(output), path):
                raise InputError(f"{os.fspath(output)}: error: this would overwrite the input; choose another name")


def refuse_file_as_folder(output: os.PathLike[str], folders: Iterable[os.PathLike[str]]) -> None:
    """Raises InputError if something else stands where the output needs one of these folders."""
    for folder in folders:
        if os.path.exists(folder) and not os.path.isdir(folder):
            raise InputError(f"{os.fspath(output)}: error: {os.fspath(folder)} is not a folder")


def write_whole(path: str | os.PathLike[str], content: bytes, *, make_folder: bool = False) -> None:
    """Writes a file so that a kill or a full disk leaves the old content or the new, never a part."""
    try:
        if make_folder:
            os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
        try:
            mode = os.stat(path).st_mode
        except FileNotFoundError:
            _replace(os.fspath(path), content, None)
            return
        if stat.S_ISREG(mode):
            _replace(os.path.realpath(path) if os.path.islink(path) else os.fspath(path), content, stat.S_IMODE(mode))
        else:  # A pipe or a device is written to, not replaced.
            with open(path, "wb") as file:
                file.write(content)
    except OSError as error:
        raise OSError(error.errno, f"cannot write it: {error.strerror}", os.fspath(path)) from None


def _replace(path: str, content: bytes, old_mode: int | None) -> None:
    folder = os.path.dirname(path) or "."
    if old_mode is None and _publish_unnamed(folder, path, content):
        return
    temporary = os.path.join(folder, f".rulsys-{os.urandom(8).hex()}.tmp")
    try:
        if not _publish_unnamed(folder, temporary, content):
            with open(temporary, "xb") as file:
                file.write(content)
        if old_mode is not None:
            with contextlib.suppress(OSError):  # Not every file system keeps permissions.
                os.chmod(temporary, old_mode)
        os.replace(temporary, path)
    except BaseException:
        with contextlib.suppress(OSError):
            os.unlink(temporary)
        raise


def _publish_unnamed(folder: str, path: str, content: bytes) -> bool:
    """Writes a file that gets its name only when complete, so that a kill leaves no litter. False if unsupported."""
    if sys.platform != "linux":
        return False
    try:
        descriptor = os.open(folder, os.O_TMPFILE | os.O_WRONLY, 0o666)
    except OSError:
        return False
    try:
        rest = memoryview(content)
        while rest:
            rest = rest[os.write(descriptor, rest) :]
        try:
            # Giving a descriptor makes Python call linkat, which follows the link in /proc.
            os.link(f"/proc/self/fd/{descriptor}", path, src_dir_fd=descriptor)
        except OSError:
            return False
        return True
    finally:
        os.close(descriptor)
