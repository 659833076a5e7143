"""The page's sentence set, and what an edit changed in it."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from rulsys.api import RuleSet
from rulsys.compare.causes import Cause
from rulsys.compare.diffing.comparison import Comparison
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.summary import UNKNOWN, describe
from rulsys.compare.diffing.versions import Version
from rulsys.formats.lines import LineReader
from rulsys.formats.sentences import Sentence, sentence_blocks
from rulsys.language.errors import RulsysError
from rulsys.workbench.workspace import Workspace

_MOST_EXAMPLES = 30


def own_sentences(workspace: Workspace) -> bytes:
    """The `sentences.txt` beside the entry file, if there is one."""
    path = workspace.root / "sentences.txt"
    return path.read_bytes() if path.is_file() and not path.is_symlink() else b""


def examples(rules: RuleSet) -> str:
    """For a set without sentences: the longest texts of its tests."""
    texts = dict.fromkeys(test.text for test in rules.program.details.tests)
    return "".join(f"{text}\n" for text in sorted(texts, key=len, reverse=True)[:_MOST_EXAMPLES])


def sentence_set(data: bytes, encoding: str | None, legacy: Sequence[str]) -> dict[str, Any]:
    """`text` is the whole file, to edit. The page sends that back as UTF-8 with a byte order mark."""
    sentences = [sentence for block in sentence_blocks(_Upload(data, encoding, legacy)) for sentence in block]
    lines = [line for block in _Upload(data, encoding, legacy).blocks() for line in block.lines]
    return {
        "text": "\n".join(lines),
        "sentences": [{"id": s.id, "text": s.text, "problem": s.problem} for s in sentences],
    }


class _Upload(LineReader):
    """A file that is already in memory."""

    def __init__(self, data: bytes, encoding: str | None, legacy: Sequence[str]) -> None:
        super().__init__("-", encoding, legacy)
        self.name = "sentences"
        self._data = data

    def _chunks(self) -> Iterator[bytes]:
        yield self._data


@lru_cache(maxsize=1)
def _comparison(old: RuleSet, new: RuleSet) -> Comparison:
    return Comparison(Version("A", old), Version("B", new), Tolerances())


def changes(workspace: Workspace, old: RuleSet, new: RuleSet, text: str) -> dict[str, Any]:
    """What differs in one text, with the edits that caused it; or why it cannot be compared."""
    comparison, sentence = _comparison(old, new), Sentence("0001", text)
    try:
        found = comparison.compare(sentence, *comparison.speak(sentence)).changes
    except RulsysError as error:
        return {"problem": str(error), "changes": []}
    return {
        "changes": [
            {"level": change.level, "text": describe(change), "cause": _cause(workspace, cause)}
            for change in found
            for cause in change.causes or (UNKNOWN,)
        ]
    }


def _cause(workspace: Workspace, cause: Cause) -> dict[str, Any]:
    line = cause.place.rpartition(":")[2]
    place = {"file": workspace.name_of(cause.path), "line": int(line)} if cause.path and line.isdecimal() else None
    return {
        "kind": cause.kind,
        "name": cause.name,
        "edit": cause.edit,
        "old": cause.old,
        "new": cause.new,
        "place": place,
    }
