"""Follows includes and gives each file's syntax tree, parsing only what the cache has not seen."""

import os
from collections.abc import Iterator
from pathlib import Path

from rulsys.compiler import cache
from rulsys.compiler.files import MOST_BYTES
from rulsys.compiler.locating import SHIPPED, Request, fingerprint, former_name_files, name_in_set
from rulsys.language import syntax
from rulsys.language.errors import InputError, Location, Problems, SourceFile, error_at
from rulsys.language.limits import MOST_NESTING
from rulsys.language.source import decode
from rulsys.language.spreadsheets import is_spreadsheet, spreadsheet_text


def parse_cached(file: SourceFile) -> syntax.Tree:
    key = cache.tree_key(file.text.encode(errors="replace"))
    tree: syntax.Tree | None = cache.fetch(key)
    if tree is None:
        from rulsys.language.parser import parse

        tree = parse(file)
        if not tree.problems:
            cache.store(key, tree)
    tree.file.path, tree.file.name = file.path, file.name
    return tree


def _beside(name: syntax.Name | syntax.Quoted) -> Path:
    return Path(os.path.normpath(Path(name.at.path).parent / name.text))


class Sources:
    def __init__(self, request: Request, problems: Problems, trees: dict[str, syntax.Tree] | None = None) -> None:
        self._trees = {} if trees is None else trees
        self._request = request
        self._problems = problems
        self._included: set[str] = set()
        self.files: dict[str, SourceFile] = {}
        # Every path tried, since a file that appears later may hide the one that was used.
        self.seen: dict[str, bytes | None] = {}
        self.warnings = Problems()
        self._folders: set[Path] = set()
        self._former_files: dict[Path, syntax.Former] = {}
        self._former_names: list[syntax.Node] = []

    def statements(self) -> list[syntax.Node]:
        entry = self.read(self._request.entry)
        if entry is None:
            raise InputError(f"{self._request.entry}: no such file")
        statements = list(self._expand(entry, ()))
        return statements + self._former_names

    def _read_former_names(self, folder: Path) -> None:
        if folder not in self._folders:
            self._folders.add(folder)
            for path in former_name_files(folder, self._request.entry):
                if (file := self.read(path)) and self._request.files.real(str(path)) not in self._included:
                    self._former_names += list(self._expand(file, ()))

    def _expand(self, file: SourceFile, chain: tuple[str, ...]) -> Iterator[syntax.Node]:
        identity = self._request.files.real(file.path)
        self._included.add(identity)
        self._read_former_names(Path(file.path).parent)
        tree = self._trees.get(file.path)
        if tree is None or tree.file.text != file.text:
            tree = self._trees[file.path] = parse_cached(file)
        self._problems.extend(tree.problems)
        for statement in tree.statements:
            if isinstance(statement, syntax.Former) and statement.kind == "file":
                self._former_files[_beside(statement.old)] = statement
            if not (isinstance(statement, syntax.Strings) and statement.keyword == "include"):
                yield statement
                continue
            for name in statement.values:
                with self._problems.gathering(name.at):
                    included = self.find(name)
                    if included is None:
                        continue
                    if (real := self._request.files.real(included.path)) in (*chain, identity):
                        raise error_at(name.at, f"'{name.text}' includes itself")
                    if len(chain) >= MOST_NESTING:
                        raise error_at(name.at, f"includes are nested more than {MOST_NESTING} levels deep")
                    if real not in self._included:
                        yield from self._expand(included, (*chain, identity))

    def find(self, name: syntax.Quoted) -> SourceFile | None:
        """None for a file that has been retired."""
        home, tried = self._request.entry.parent, []
        for folder in (Path(name.at.path).parent, home, home.parent, SHIPPED):
            path = Path(os.path.normpath(folder / name.text))
            if file := self.read(path):
                return file
            if path in self._former_files:
                return self._successor(path, name)
            tried.append(path)
        for path in tried:
            self._read_former_names(path.parent)
            if path in self._former_files:
                return self._successor(path, name)
        raise error_at(name.at, f"cannot find '{name.text}' beside this file or among the shipped rules")

    def _successor(self, path: Path, name: syntax.Quoted) -> SourceFile | None:
        for _ in range(MOST_NESTING):
            former = self._former_files.get(path)
            if isinstance(former, syntax.Retired):
                self.warnings.add(name.at, f"the file '{name.text}' is retired, and is left out: {former.advice}")
                return None
            if former and (file := self.read(path := _beside(former.new))):
                return file
        raise error_at(name.at, f"'{name.text}' is said to have moved, but there is no file '{path}'")

    def read(self, path: Path, legacy: tuple[str, ...] = ()) -> SourceFile | None:
        name = str(path)
        if name in self.files:
            return self.files[name]
        data = self._request.files.read(path)
        self.seen[name] = fingerprint(data)
        if data is None:
            return None
        if len(data) > MOST_BYTES:
            raise error_at(Location(SourceFile(name, ""), 1), "the file is larger than the limit of 10 MB")
        notes: list[str] = []
        is_sheet = is_spreadsheet(data) and path in map(Path.absolute, self._request.lexicons)
        text = spreadsheet_text(data, name, notes.append) if is_sheet else self._decode(data, name, legacy)
        self.files[name] = file = SourceFile(name, text, name_in_set(name, self._request.entry))
        for note in notes:
            self.warnings.add(Location(file, 1), note)
        return file

    def _decode(self, data: bytes, name: str, legacy: tuple[str, ...]) -> str:
        # UTF-8 comes first: --encoding is meant for the user's files, not for the shipped ones.
        try:
            return decode(data, name)
        except InputError:
            return decode(data, name, self._request.encoding, legacy)
