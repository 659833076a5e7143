"""The page's sentence set, and what an edit changed in it."""

from collections.abc import Iterator, Sequence
from typing import Any

from rulsys.api import RuleSet
from rulsys.compare.causes import Cause
from rulsys.compare.diffing.comparison import Comparison
from rulsys.compare.diffing.summary import UNKNOWN, describe
from rulsys.concept.tools.structure_files import structure_sentences
from rulsys.formats.input_kinds import is_structure
from rulsys.formats.lines import LineReader
from rulsys.formats.sentences import Sentence, sentence_blocks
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
    lines = [line for block in _Upload(data, encoding, legacy).blocks() for line in block.lines]
    reader = _Upload(data, encoding, legacy)
    blocks = [structure_sentences(reader)] if is_structure("\n".join(lines)) else sentence_blocks(reader)
    sentences = [sentence for block in blocks for sentence in block]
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


def changes(workspace: Workspace, comparison: Comparison, text: str) -> dict[str, Any]:
    """What differs in one text, with the edits that caused it, and why any of it cannot be compared."""
    [found] = comparison.compare([Sentence("0001", text)])
    if isinstance(found, str):
        return {"problem": found, "changes": []}
    result, gaps, _, _ = found
    problem = {"problem": " ".join(f"Not compared: {gap.what}. {gap.why}" for gap in gaps)} if gaps else {}
    return problem | {
        "changes": [
            {"level": change.level, "text": describe(change), "cause": _cause(workspace, cause)}
            for change in result.changes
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
