"""The outline of a file: its declarations, and its passes with their rules."""

import re
from pathlib import Path

from lsprotocol.types import DocumentSymbol, Range, SymbolKind

from rulsys.language import syntax
from rulsys.lsp import grammar_files
from rulsys.lsp.mentions import tree_of
from rulsys.lsp.project import is_grammar, is_lexicon
from rulsys.lsp.text import Text

_KINDS = {
    "class": SymbolKind.Class,
    "pattern": SymbolKind.Class,
    "const": SymbolKind.Constant,
    "switch": SymbolKind.Enum,
    "group": SymbolKind.Array,
    "formula": SymbolKind.Function,
}
_LONGEST_NAME = 60


def outline(path: Path, text: Text) -> list[DocumentSymbol]:
    if is_lexicon(path):
        return _headings(text)
    if is_grammar(path):
        return _of_grammar(path, text)
    statements = tree_of(path, text.cleaned).statements
    starts = [statement.at.line - 1 for statement in statements] + [len(text.lines)]
    items: list[DocumentSymbol] = []
    current_pass = None
    for statement, first, following in zip(statements, starts, starts[1:], strict=False):
        extent = _extent(text, first, following)
        item = None
        if described := _described(statement, text.code(first)):
            name, detail, kind = described
            item = DocumentSymbol(_shortened(name), kind, extent, text.range(text.statement(first)), detail)
        if current_pass and isinstance(statement, syntax.Rule | syntax.Test):
            # Declarations may stand among the rules of a pass.
            among = items[items.index(current_pass) + 1 :]
            del items[len(items) - len(among) :]
            current_pass.children = [*(current_pass.children or ()), *among, *filter(None, [item])]
            current_pass.range = Range(current_pass.range.start, extent.end)
        elif item:
            items.append(item)
            current_pass = item if isinstance(statement, syntax.Pass) else current_pass
    return items


def _extent(text: Text, first: int, following: int) -> Range:
    last = next((line for line in range(following - 1, first, -1) if text.code(line)), first)
    return Range(text.range(text.statement(first)).start, text.range(text.statement(last)).end)


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"


def _described(statement: syntax.Node, line: str) -> tuple[str, str, SymbolKind] | None:
    match statement:
        case syntax.Pass():
            # From the text, since the name of a pass that does not parse is not in the tree.
            _, *words = line.split()
            return next(iter(words), "pass"), " ".join(["pass", *words[1:]]), SymbolKind.Namespace
        case syntax.Rule(label=""):
            return statement.text, "", SymbolKind.Function
        case syntax.Rule():
            return statement.label, _shortened(statement.text.partition(":")[2].strip()), SymbolKind.Function
        case syntax.Amendment():
            name = statement.rule.label or statement.rule.text
            return name, f"{statement.verb} {statement.anchor.text}", SymbolKind.Function
        case syntax.Definition():
            detail = f"{statement.layer} {statement.keyword}".strip()
            return statement.name.text, detail, _KINDS.get(statement.keyword, SymbolKind.Variable)
        case syntax.Features():
            names = [statement.owner] if statement.owner else statement.names
            return " ".join(name.text for name in names), statement.keyword, SymbolKind.Property
        case syntax.Symbols():
            written = (f'"{name.text}"' if isinstance(name, syntax.Quoted) else name.text for name in statement.names)
            return " ".join(written), statement.keyword, SymbolKind.EnumMember
        case syntax.Diacritics():
            return " ".join(sign.text for sign in statement.signs), "diacritic", SymbolKind.EnumMember
        case syntax.Lexicon() | syntax.Table() | syntax.Output():
            return statement.name.text, type(statement).__name__.lower(), SymbolKind.Struct
        case syntax.Strings(keyword="include"):
            return " ".join(f'"{name.text}"' for name in statement.values), "include", SymbolKind.File
    return None


def _headings(text: Text) -> list[DocumentSymbol]:
    starts = [line for line in range(len(text.lines)) if re.match(r"\s*(?:\[|cost\s+-?\d)", text.code(line))]
    return _sections(text, starts)


def _of_grammar(path: Path, text: Text) -> list[DocumentSymbol]:
    statements = grammar_files.statements(path, text.cleaned)
    sections = _sections(text, [line.tokens[0].location.line - 1 for line in statements])
    return [section for section, line in zip(sections, statements, strict=True) if line.tokens[0].text != "test"]


def _sections(text: Text, starts: list[int]) -> list[DocumentSymbol]:
    return [
        DocumentSymbol(
            _shortened(text.code(first).strip()),
            SymbolKind.Namespace,
            _extent(text, first, following),
            text.range(text.statement(first)),
        )
        for first, following in zip(starts, [*starts[1:], len(text.lines)], strict=False)
    ]
