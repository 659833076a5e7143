"""The rules that a saved run carries: a ZIP archive beside its utterances, with every file that was read.

`run.json` in it names the entry file and the options. The user's files lie under `own/`, the shipped ones under
`shipped/`.
"""

import io
import json
import os
import re
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path, PurePosixPath
from typing import Any

from rulsys.compiler.files import Overlay
from rulsys.compiler.locating import SHIPPED, Request, is_shipped
from rulsys.formats.files import write_whole
from rulsys.language.archives import unpacked
from rulsys.language.errors import InputError, SourceFile

# Format 1 had only the utterances.
FORMAT = 2
_MANIFEST = "run.json"


def archive_path(folder: Path, identity: str) -> Path | None:
    """It is hidden, so that a script which takes all the files of the folder finds only utterances."""
    return folder / f".rules-{identity}.zip" if re.fullmatch(r"[0-9a-f]{16}", identity) else None


def save_rules(
    folder: Path, identity: str, request: Request, files: Iterable[SourceFile], grammars: Sequence[Path] = ()
) -> None:
    """`grammars` are the further grammar files that were named with an option."""
    texts = {os.path.abspath(file.path): file.text for file in files}
    root = _common_folder([str(request.entry.parent.parent), *map(os.path.dirname, texts)])

    def member(path: str | Path) -> str:
        path = os.path.abspath(path)
        if is_shipped(path):
            return f"shipped/{Path(path).relative_to(SHIPPED).as_posix()}"
        return "/".join(("own", *Path(path).parts[max(1, len(Path(root).parts)) :]))

    firsts: dict[str, str] = {}
    links = {member(path): firsts.setdefault(request.files.real(path), member(path)) for path in texts}
    # Only rules that name a file by its whole path need to know where they were.
    is_rooted = any(f'"{Path(path).as_posix()}"' in text for path in texts for text in texts.values())
    manifest = {
        "format": FORMAT,
        "entry": member(request.entry),
        "settings": dict(request.settings),
        "lexicons": [member(path) for path in request.lexicons],
        "grammars": [member(path) for path in grammars],
        "links": {link: target for link, target in links.items() if link != target},
        "root": root if is_rooted else None,
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in {
            _MANIFEST: json.dumps(manifest, indent=1),
            **{member(p): t for p, t in texts.items()},
        }.items():
            # With no date, so that the same rules give the same bytes.
            archive.writestr(zipfile.ZipInfo(name), text.encode(errors="replace"), zipfile.ZIP_DEFLATED, 1)
    path = archive_path(folder, identity)
    assert path
    write_whole(path, buffer.getvalue())


def _common_folder(folders: list[str]) -> str:
    own = [folder for folder in folders if not is_shipped(os.path.join(folder, ""))]
    try:
        return os.path.commonpath(own) if own else ""
    except ValueError:  # They are on several drives.
        return ""


class _Archive(Overlay):
    def __init__(self, name: str, contents: dict[str, bytes], links: dict[str, str]) -> None:
        super().__init__(contents, sealed=True)
        self.name = name
        self._links = links

    def real(self, path: str) -> str:
        return self._links.get(path, path)


def open_rules(path: Path) -> tuple[Request, list[Path]]:
    """What to compile, and the further grammar files. Nothing is unpacked to the disk."""
    members = unpacked(path.read_bytes(), str(path))
    try:
        manifest = json.loads(members.pop(_MANIFEST))
        if manifest["format"] != FORMAT:
            raise InputError(f"{path}: this is format {manifest['format']!r}; a newer Rulsys is needed to read it")
        return _request(Path(os.path.abspath(path)), manifest, members)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(f"{path}: these saved rules are damaged ({error})") from None


def _request(path: Path, manifest: Any, members: dict[str, bytes]) -> tuple[Request, list[Path]]:
    tops = {"shipped": SHIPPED, "own": Path(manifest["root"] or path)}

    def place(member: str) -> Path:
        top, *parts = PurePosixPath(member).parts
        return tops[top].joinpath(*parts)

    contents = {str(place(name)): data for name, data in members.items() if not name.endswith("/")}
    links = {str(place(link)): str(place(target)) for link, target in manifest["links"].items()}
    settings = {str(name): str(value) for name, value in manifest["settings"].items()}
    files = _Archive(str(path), contents, links)
    request = Request(place(manifest["entry"]), settings, [*map(place, manifest["lexicons"])], files=files)
    return request, [*map(place, manifest["grammars"])]
