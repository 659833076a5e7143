"""Joins the names in a set's files to their declarations. It needs no link, so errors do not hinder it."""

from collections.abc import Hashable
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler.dependence import Key
from rulsys.lsp.mentions import Mention, mentions
from rulsys.lsp.project import Project, is_lexicon
from rulsys.lsp.text import Span


class Site(NamedTuple):
    path: Path
    mention: Mention


class Index:
    def __init__(self, project: Project, entry: Path) -> None:
        self.project = project
        self.entry = entry
        self.declared: dict[Key, list[Site]] = {}
        for path in project.files(entry):
            for mention in [] if is_lexicon(path) else mentions(path, project.text(path)):
                for key in mention.keys if mention.declares else ():
                    self.declared.setdefault(key, []).append(Site(path, mention))

    def mention_at(self, path: Path, line: int, column: int) -> Mention | None:
        """The name under the cursor, or else the one that ends there."""
        on_line = [mention for mention in mentions(path, self.project.text(path)) if mention.span.line == line]
        return max((mention for mention in on_line if mention.span.start <= column <= mention.span.end), default=None)

    def meaning(self, mention: Mention) -> Key:
        """A name that is declared nowhere may be built in, so it still has a key."""
        return next((key for key in mention.keys if key in self.declared), mention.keys[-1])

    def declarations(self, key: Key) -> list[Site]:
        """Several, if a dialect replaces the name. Failing all else, the first table with that column."""
        sites = self.declared.get(key, [])
        return [site for site in sites if site.mention.declares not in ("column", "former")] or sites[:1]

    def definitions(self, path: Path, mention: Mention) -> list[tuple[Path, Span]]:
        space, name = key = self.meaning(mention)
        if space == "file":
            found = self.project.find(name, path, self.entry)
            return [(found, Span(0, 0, 0))] if found else []
        return [(site.path, site.mention.span) for site in self.declarations(key)]

    def identity(self, path: Path, mention: Mention) -> set[Hashable]:
        """Two mentions mean the same if these overlap, even if they are in different sets."""
        return {*self.definitions(path, mention)} or {self.meaning(mention)}


def references(index: Index, path: Path, mention: Mention, with_declarations: bool) -> list[tuple[Path, Span]]:
    """In every set nearby that shares the declaring file, such as the other prosody models of a language."""
    project, wanted = index.project, index.identity(path, mention)
    definitions = index.definitions(path, mention)
    home = definitions[0][0] if definitions else path
    others = [entry for entry in project.entries(home) if entry != index.entry and _share_a_folder(entry, index.entry)]
    found = {
        (file, other.span)
        for each in (index, *(Index(project, entry) for entry in others))
        for file in project.files(each.entry)
        for other in mentions(file, project.text(file))
        if other.keys[0][0] == "file" or _spelled_alike(other, mention)
        if each.identity(file, other) & wanted
    }
    return sorted(found if with_declarations else found - set(definitions))


def _share_a_folder(entry: Path, other: Path) -> bool:
    """Keeps the shipped languages out of the references of a user's set."""
    return entry.is_relative_to(other.parent.parent)


def _spelled_alike(first: Mention, second: Mention) -> bool:
    """A quick sieve. A name may carry its owner in front: `place=velar`, `sandhi.lenition`."""
    return any(a.endswith(b) or b.endswith(a) for _, a in first.keys for _, b in second.keys)
