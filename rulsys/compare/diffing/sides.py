"""Finds and opens the two versions that a comparison names."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys.compare.diffing.comparison import SIDES
from rulsys.compare.diffing.git_revisions import Revision, is_revision, open_revision
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compare.diffing.versions import AddWording, SavedRun, Version
from rulsys.compiler.locating import Request, find_entry
from rulsys.language.errors import InputError, RulsysError


class Side(NamedTuple):
    """A version as it is named, how to compile it, and its further grammar files."""

    name: str
    request_for: Callable[[Path], Request]
    grammars: Sequence[Path] = ()


def open_sides(
    old: Side, new: Side, add_wording: AddWording | None = None, note: Callable[[str], None] = lambda message: None
) -> tuple[Version, Version]:
    """Raises InputError with the faults of both sides, saying which is which. `note` hears what had to be assumed."""
    versions, faults = [], []
    for title, side, other in zip(SIDES, (old, new), (new, old), strict=True):
        try:
            versions.append(version := _open(side, other.name, add_wording))
            files = version.speaker and version.speaker.plan.request.files
            for remark in files.remarks() if isinstance(files, Revision) else ():
                note(f"rulsys: note: {title} ({side.name}) {remark}")
        except RulsysError as error:
            faults.append(f"rulsys: error: {title} ({side.name}) cannot be used:\n{error}")
    if faults:
        raise InputError("\n".join(faults))
    for version, partner in (versions, versions[::-1]):
        if isinstance(version, SavedRun) and partner.speaker:
            version.borrow(partner.speaker)
    return versions[0], versions[1]


def _open(side: Side, other: str, add_wording: AddWording | None) -> Version:
    try:
        request = side.request_for(find_entry(side.name))
    except InputError:
        if os.path.isdir(side.name):
            return SavedRun(side.name, add_wording)
        revision, colon, path = side.name.partition(":")
        if not revision or os.path.splitdrive(side.name)[0]:
            raise
        if not colon and not is_revision(revision, path := _path_of(other)):
            raise
        request = open_revision(revision, path, side.request_for, side.grammars)
    speaker = Speaker.of(request)
    return Version(side.name, add_wording(speaker, side.grammars) if add_wording else speaker)


def _path_of(other: str) -> str:
    """A revision without a path is of the set that the other side names, or else of the working folder."""
    try:
        return str(find_entry(other))
    except InputError:
        return other.partition(":")[2] or os.curdir
