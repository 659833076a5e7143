"""The page's sentence set, and what an edit changed in it."""

from typing import Any

from rulsys.api import RuleSet
from rulsys.compare.causes import Cause
from rulsys.compare.diffing.comparison import Comparison
from rulsys.compare.diffing.summary import UNKNOWN, describe
from rulsys.concept.tools.structure_files import structure_sentences
from rulsys.formats.input_kinds import is_structure, kind_of
from rulsys.formats.lines import LineReader
from rulsys.formats.sentence_sets import SentenceSet
from rulsys.formats.sentences import Sentence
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


def sentence_set(data: bytes, name: str, encoding: str | None, rules: RuleSet | None) -> dict[str, Any]:
    """`text` is to edit, and the page sends it back as lines, in UTF-8 with a byte order mark."""
    notes: list[str] = []

    def reader() -> LineReader:
        found = LineReader("-", encoding, rules.encodings if rules else (), notes.append)
        found.give(data, name)
        return found

    is_lines = kind_of(name) == "lines"
    text = "\n".join(line for block in reader().blocks() for line in block.lines) if is_lines else ""
    blocks = [structure_sentences(reader())] if is_structure(text) else SentenceSet(reader(), rules).blocks()
    sentences = [sentence for block in blocks for sentence in block]
    return {
        "text": text if is_lines else "\n".join(f"{sentence.id}\t{sentence.text}" for sentence in sentences),
        "sentences": [{"id": s.id, "text": s.text, "problem": s.problem} for s in sentences],
        "notes": list(dict.fromkeys(notes)),
    }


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
