"""Offers what may stand at the cursor. It judges by the text before it, since a line being typed seldom parses."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from lsprotocol.types import CompletionItem, CompletionItemKind, TextEdit

from rulsys.compiler.constants import FUNCTIONS
from rulsys.compiler.parameters import PARAMETERS
from rulsys.compiler.variables import RESERVED, TIMING
from rulsys.concept.grammar import BUILT_IN
from rulsys.language.grammar import STATEMENTS
from rulsys.language.tokens import NAME_CHARACTER, QUOTED, WORD
from rulsys.lsp import grammar_files
from rulsys.lsp.index import Index
from rulsys.lsp.project import is_grammar, is_lexicon
from rulsys.lsp.text import Span, Text, without_comment

_Kind = CompletionItemKind
_KINDS = {
    **dict.fromkeys(("symbol", "letter", "mark", "silence", "value"), _Kind.EnumMember),
    **dict.fromkeys(("class", "pattern", "lexicon"), _Kind.Class),
    **dict.fromkeys(("feature", "flag"), _Kind.Property),
    **dict.fromkeys(("const", "switch"), _Kind.Constant),
    **dict.fromkeys(("rule", "pass", "counter", "formula"), _Kind.Function),
}
_MODES = "left-to-right right-to-left first-match repeat cheapest over ignoring seeing for before after when"
_MODES += " optional persistent deferred"
_RULE_WORDS = "except when from to cost point set add scale clear warn reject entry phones elsewhere"
_OPERATORS = "and or not if then else otherwise is in at to on off"
_FUNCTIONS = "clamp exists length number first last count count_before count_after sum mean least greatest"
_LATER_WORDS = {"symbol": "like", "diacritic": "floating on", "every": "is"}
_LAYERED = "const switch class pattern span counter variable group track formula"
_FILE_NAME = re.compile(rf'\s*(?:include\s+(?:{QUOTED}\s*)*|(?:extend\s+)?(lexicon)\s+\S+\s+from\s+)"([^"]*)')
_ACTION = r"(?:->|→|,|^)\s*(?:point|set|add|scale|clear)\s"


class _Offer(NamedTuple):
    label: str
    kind: CompletionItemKind
    detail: str = ""


def completions(index: Index, path: Path, line: int, column: int, is_automatic: bool) -> list[CompletionItem]:
    """`is_automatic` says that a sign such as `/` set it off, and not a letter or the user's wish."""
    text = index.project.text(path)
    before = text.lines[line][:column]
    if naming := _FILE_NAME.fullmatch(before):
        folder, _, typed = naming[2].rpartition("/")
        offers: Iterable[_Offer] = _files(index, path, folder, ".lex" if naming[1] else ".rul")
    elif (
        without_comment(before) != before or '"' in re.sub(QUOTED, "", before) or (is_automatic and before[-1:] != "[")
    ):
        return []
    elif is_grammar(path):
        offers, typed = _in_grammar(index, before)
    else:
        statement = re.sub(QUOTED, '""', _statement_so_far(text, line, before))
        offers, typed = _offers(index, statement, is_lexicon(path) or _is_under(text, line, "(?:extend )?lexicon"))
    replaced = text.range(Span(line, column - len(typed), column))
    return [
        CompletionItem(label, kind=kind, detail=detail or None, text_edit=TextEdit(replaced, label))
        for label, kind, detail in {offer.label: offer for offer in offers}.values()
    ]


def _in_grammar(index: Index, before: str) -> tuple[Iterable[_Offer], str]:
    head, word = _ending(before, r"\w")
    keywords = grammar_files.STATEMENTS if not head else grammar_files.SLOTS if head.isspace() else BUILT_IN
    names = _declared(index, grammar_files.SPACE) if head else ()
    return [*(_Offer(keyword, _Kind.Keyword) for keyword in keywords), *names], word


def _opening_line(text: Text, line: int) -> int | None:
    """The nearest line above that is indented less."""
    indent = len(text.lines[line]) - len(text.lines[line].lstrip())
    above = (number for number in range(line - 1, -1, -1) if text.code(number))
    return next((number for number in above if text.statement(number).start < indent), None) if indent else None


def _is_under(text: Text, line: int, keyword: str) -> bool:
    opening = _opening_line(text, line)
    return opening is not None and bool(re.match(rf"\s*{keyword}\s", text.code(opening)))


def _statement_so_far(text: Text, line: int, before: str) -> str:
    opening = _opening_line(text, line)
    if opening is None or _is_under(text, line, "(?:pass|(?:extend )?lexicon)"):
        return before.lstrip()
    first = line if _is_under(text, line, "table") else opening + 1
    return " ".join([text.code(opening), *map(text.code, range(first, line)), before]).lstrip()


def _ending(statement: str, character: str) -> tuple[str, str]:
    """The statement up to the word being typed, and that word."""
    start = len(statement)
    while start and re.match(character, statement[start - 1]) and not statement.endswith("->", 0, start):
        start -= 1
    return statement[:start], statement[start:]


def _offers(index: Index, statement: str, is_entry: bool) -> tuple[Iterable[_Offer], str]:
    head, word = _ending(statement, r"\w")
    if statement.rfind("[") > statement.rfind("]"):
        if word.startswith("0") or ("α" <= word[:1] <= "ω" and not _is_start_of_a_feature(index, word)):
            head, word = head + "+", word[1:]
        return _in_matrix(index, head, is_entry), word
    if is_entry:
        wants_symbol = "=" in head and head.count("/") % 2 == 0
        return (_declared(index, "element", "symbol", "mark", "silence") if wants_symbol else ()), word
    if re.search(rf"{_ACTION}\s*(?:\{{[^}}]*)?$|\bhas\s+points\s+$|^(?:replace\s+)?track\s+$", head):
        tracks = (_Offer(parameter.name, _Kind.Field, f"track {parameter.unit}".strip()) for parameter in PARAMETERS)
        return [*tracks, *_declared(index, "number", "group")], word
    if re.search(r"\b(?:in|before)\s+$", head) and not re.match(r"pass|before", head):
        return [*_declared(index, "number", "span"), _Offer("utterance", _Kind.Variable, "built in")], word
    is_expression = re.search(
        rf"\b(?:when|cost)\s|{_ACTION}|^(?:replace\s+)?(?:const|variable|group|track|formula)\s.*=", head
    )
    if is_expression and not re.search(r"(?:\bis(?:\s+not)?\s+|\b(?:next|previous|first|last|count\w*)\()$", head):
        return _in_expression(index, head), word
    if re.match(r"adjust\s", head):
        return [*_declared(index, "feature"), *_keywords("to")], word
    head, label = _ending(statement, r"[\w-]")
    if re.fullmatch(
        r"(?:remove|do|stop)\s.*|(?:replace|before|after)\s+(?:[\w-]+\.)?|pass\s.*\b(?:before|after)\s+", head
    ):
        return [*_declared(index, "step"), *_keywords(_LAYERED * (head.split() == ["replace"]))], label
    if re.fullmatch(r"pass\s.*\bfor\s+", head):
        return _declared(index, "output"), label
    if re.match(r"pass\s+\S+\s", head) and not re.search(r"\b(?:over|ignoring|seeing)\s", head):
        return _keywords(_MODES), label
    head, name = _ending(statement, NAME_CHARACTER)
    return _in_pattern(index, head), name


def _in_matrix(index: Index, head: str, is_entry: bool) -> Iterator[_Offer]:
    items = head.rpartition("[")[2]
    assigned = re.search(rf"({WORD})\s*=\s*(?:{WORD}\|)*$", items)
    if assigned and (values := [name for _, name in index.declared if name.startswith(f"{assigned[1]}=")]):
        yield from (_Offer(value.partition("=")[2], _Kind.EnumMember, value) for value in values)
        return
    if re.search(r"(?:[=(.*/^]\s*|[-+]\s+)$", items):
        yield from _in_expression(index, head)
        return
    yield from _declared(index, "feature")
    yield _Offer("upper", _Kind.Property, "built in: a capital")
    if not items.endswith(("+", "-", ":")):
        yield from _declared(index, "value")
        if not is_entry and re.search("->|→", head):
            yield from _declared(index, "number", "variable", "column", "group")
            yield from (_Offer(name, _Kind.Variable, "built in") for name in TIMING)


def _is_start_of_a_feature(index: Index, word: str) -> bool:
    return any(space in ("feature", "value") and name.startswith(word) for space, name in index.declared)


def _in_expression(index: Index, head: str) -> Iterator[_Offer]:
    if compared := re.search(rf"({WORD})\s*!?=\s*$", head):
        for path, mention in index.declarations(("number", compared[1]))[-1:]:
            if mention.declares == "switch":
                _, *values = re.split(r"\sof\s", index.project.text(path).code(mention.span.line))
                yield from (_Offer(value, _Kind.EnumMember) for value in (values[0] if values else "on off").split())
                return
    yield from _keywords(_OPERATORS)
    functions = [name for name in FUNCTIONS if name.isalpha() and name not in ("negative", "not")] + _FUNCTIONS.split()
    yield from (_Offer(name, _Kind.Function, "built in") for name in functions)
    yield from (_Offer(name, _Kind.Variable, "built in") for name in (*TIMING, *RESERVED))
    yield from _declared(index, "number")
    for counter in _declared(index, "number", "counter"):
        yield from (counter._replace(label=counter.label + side) for side in ("_before", "_after"))
    yield from _captures(head)


def _in_pattern(index: Index, head: str) -> Iterator[_Offer]:
    words = head.split()
    if words == ["extend"]:
        yield from _keywords("class feature symbol letter mark lexicon")
        return
    if words[:1] == ["test"] and not {"has", "lacks"} & set(words):
        yield from _keywords("has lacks warns" * (len(words) > 1 and "=>" not in words))
        return
    is_rule = "->" in head or "→" in head
    if words[:1] in (["symbol"], ["diacritic"], ["every"]) and len(words) > 1 and not is_rule:
        names_symbols = words[-1] == "like" or (words[0] == "diacritic" and "on" in words)
        yield from _declared(index, "element", "symbol") if names_symbols else _keywords(_LATER_WORDS[words[0]])
        return
    if words and words[0] in STATEMENTS and not is_rule and "=" not in head:
        # A name of the user's own choosing stands here, unless the statement is one of these.
        if words[0] not in (
            "extend",
            "replace",
            "before",
            "after",
            "test",
            "print",
            "output",
            "table",
            "pass",
            "seeing",
            "ignoring",
        ):
            return
        if len(words) == 1 and words[0] in ("output", "table", "pass"):
            return
    yield from _keywords(_RULE_WORDS if is_rule else "" if words else " ".join(STATEMENTS))
    yield from (_Offer(name, _Kind.Class, "built in") for name in ("Phone", "Letter", "Mark", "edge"))
    yield from _declared(index, "element")
    yield from _declared(index, "number", "span") if is_rule or not words else ()
    if words[:1] == ["table"]:
        yield from _declared(index, "number", "const", "variable", "column")
    yield from _captures(head)


def _captures(head: str) -> list[_Offer]:
    return [
        _Offer(name, _Kind.Variable, "capture")
        for name in re.findall(rf"({WORD})=(?![\s>])", re.sub(r"\[.*?\]", "[]", head))
    ]


def _keywords(words: str) -> list[_Offer]:
    return [_Offer(word, _Kind.Keyword) for word in words.split()]


def _declared(index: Index, space: str, *keywords: str) -> Iterator[_Offer]:
    for key in index.declared:
        if key[0] == space:
            path, mention = index.declarations(key)[-1]
            # A value or rule is offered by its plain name, and not also with its owner in front.
            if (
                key == mention.keys[-1]
                and mention.declares != "former"
                and (not keywords or mention.declares in keywords)
            ):
                line = " ".join(index.project.text(path).code(mention.span.line).split())
                yield _Offer(key[1], _KINDS.get(mention.declares, _Kind.Variable), line[:120])


def _files(index: Index, path: Path, folder: str, suffix: str) -> Iterator[_Offer]:
    for base in index.project.search_folders(path, index.entry):
        with suppress(OSError, ValueError), os.scandir(base / folder) as found:
            for item in found:
                if item.is_dir() and not item.name.startswith((".", "_")):
                    yield _Offer(item.name + "/", _Kind.Folder)
                elif item.name.endswith(suffix) and Path(item.path) != path:
                    yield _Offer(item.name, _Kind.File)
