"""The files at one moment, with the editor's text in place of what is on disk, and the rule sets that they form."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from rulsys.compiler.files import DISK, MOST_BYTES, Overlay
from rulsys.compiler.locating import SHIPPED, Request, former_name_files
from rulsys.concept.loading import ENDING, find_grammar_folder, grammar_paths
from rulsys.language.errors import InputError
from rulsys.language.source import marked_encoding
from rulsys.language.tokens import QUOTED, unquote
from rulsys.lsp.text import Text

# How many folders, from a file's own upward, are searched for an entry file that includes it.
_MOST_LEVELS = 5
# Files are followed without parsing them: it is much faster, and works on half-written lines.
_LINK = re.compile(
    rf"^[ \t]*(?:include|(?:extend[ \t]+)?lexicon[ \t]+\S+[ \t]+from)((?:(?:\s|//.*\n)*{QUOTED}(?=\s|//|$))+)", re.M
)
_SYMBOLS = re.compile(r"^[ \t]*(?:symbol|letter)\s", re.M)


def is_lexicon(path: Path) -> bool:
    return path.suffix.lower() == ".lex"


def is_grammar(path: Path) -> bool:
    return path.suffix.lower() == ENDING


class Project:
    """It reads each file once, so make a new one after any change."""

    def __init__(self, documents: Mapping[Path, str], encoding: str) -> None:
        self.documents = documents
        self._encoding = encoding
        self._overlay = {str(path): text.encode(errors="replace") for path, text in documents.items()}
        self._texts: dict[Path, Text] = {}
        self._links: dict[Path, list[str]] = {}
        self._found: dict[tuple[Path, str], Path | None] = {}
        self._files: dict[Path, list[Path]] = {}
        self._entries: dict[Path, list[Path]] = {}

    def request(self, entry: Path) -> Request:
        return Request(entry, files=Overlay(self._overlay))

    def text(self, path: Path) -> Text:
        """Empty if the file cannot be read; the compiler reports that."""
        if path not in self._texts:
            self._texts[path] = Text(self.documents[path] if path in self.documents else _read(path), self._encoding)
        return self._texts[path]

    def search_folders(self, source: Path, entry: Path) -> tuple[Path, ...]:
        return source.parent, entry.parent, entry.parent.parent, SHIPPED

    def find(self, name: str, source: Path, entry: Path) -> Path | None:
        """The file that `source` means by this name."""
        for folder in self.search_folders(source, entry):
            if (folder, name) not in self._found:
                path = Path(os.path.normpath(folder / name))
                self._found[folder, name] = path if path in self.documents or os.path.isfile(path) else None
            if found := self._found[folder, name]:
                return found
        return None

    def files(self, entry: Path) -> list[Path]:
        """The rule files, lexicons and grammar files of a set, the entry file first."""
        if entry not in self._files:
            reached: dict[Path, None] = {}
            waiting = [entry]
            while waiting:
                if (path := waiting.pop()) not in reached:
                    reached[path] = None
                    waiting += filter(None, (self.find(name, path, entry) for name in reversed(self._linked(path))))
                    notes = former_name_files(path.parent, entry)
                    waiting += filter(None, (self.find(str(file), path, entry) for file in notes))
            files = Overlay(self._overlay)
            folder = None if is_grammar(entry) or is_lexicon(entry) else find_grammar_folder(reached, files)
            self._files[entry] = [*reached, *grammar_paths(folder, files)]
        return self._files[entry]

    def _linked(self, path: Path) -> list[str]:
        if path not in self._links:
            lists = [] if is_lexicon(path) or is_grammar(path) else _LINK.findall(self.text(path).cleaned)
            pieces = [piece for names in lists for piece in re.findall(rf"({QUOTED})|//.*", names)]
            self._links[path] = [unquote(piece) for piece in pieces if piece]
        return self._links[path]

    def entry(self, path: Path) -> Path:
        """The entry file through which a file is checked: the file itself, if nothing includes it."""
        return self.entries(path)[0]

    def entries(self, path: Path) -> list[Path]:
        """The entry files of all sets nearby that have this file, the most fitting first."""
        if path not in self._entries:
            folders = path.parents[:_MOST_LEVELS][::-1]
            above = [file for folder in folders for file in _matching(folder, "*.rul")]
            beside = [file for folder in folders[::-1][:3] for file in _matching(folder, "*/main.rul")]
            candidates = dict.fromkeys([*above, *self.documents, *beside, path])
            having = [file for file in candidates if path in self.files(file)]
            roots = [file for file in having if not any(file in self.files(other)[1:] for other in having)]
            # A dialect may include a whole set; the set's own files are still checked through its own main.rul.
            mains = [file for file in having if file.name == "main.rul" and self._has_symbols(file)]
            own = [file for file in mains if file.parent in folders][:1]
            self._entries[path] = list(dict.fromkeys(own + sorted(roots, key=lambda file: file not in mains))) or [path]
        return self._entries[path]

    def _has_symbols(self, entry: Path) -> bool:
        return any(_SYMBOLS.search(self.text(file).cleaned) for file in self.files(entry))


def _matching(folder: Path, pattern: str) -> Iterator[Path]:
    with suppress(OSError, ValueError):
        yield from sorted(folder.glob(pattern))


def _read(path: Path) -> str:
    with suppress(InputError, UnicodeError):
        data = DISK.read(path) or b""
        if len(data) <= MOST_BYTES:
            return data.decode(marked_encoding(data) or "utf-8")
    return ""
