"""Turns faults, which have a place but no length, into what an editor underlines."""

import re

from lsprotocol import types

from rulsys.compare.checking.review import Fault
from rulsys.language.tokens import NAME_CHARACTER, QUOTED
from rulsys.lsp.text import Span, Text

_TOKEN = re.compile(rf"{QUOTED}|\[[^\]]*\]|->|[-+!]?{NAME_CHARACTER}+|\S")
_SOURCES = {"error": "rulsys", "warning": "rulsys", "test": "rulsys test", "check": "rulsys check"}


def diagnostic(fault: Fault, text: Text) -> types.Diagnostic:
    message = fault.problem.message
    return types.Diagnostic(
        text.range(_extent(fault, text)),
        message,
        types.DiagnosticSeverity.Error if fault.kind in ("error", "test") else types.DiagnosticSeverity.Warning,
        source=_SOURCES[fault.kind],
        tags=[types.DiagnosticTag.Unnecessary] if fault.kind == "check" and message.endswith("is unused") else None,
    )


def _extent(fault: Fault, text: Text) -> Span:
    location, message = fault.problem
    line, start = location.line - 1, location.column - 1
    code, statement = text.code(line), text.statement(line)
    token = _TOKEN.search(code, start)
    if fault.kind == "test":
        return statement
    if token is None:
        return Span(line, max(len(code) - 1, 0), len(code))
    # The name that the message quotes, if it stands here; a lexicon's faults are placed at the start of the entry.
    if quoted := re.search(r"'([^']+)'", message):
        named = re.compile(rf"(?<!\w){re.escape(quoted[1])}(?!\w)").search(code, start)
        if named and (named.start() < token.end() or (start == statement.start and message.startswith("undeclared"))):
            return Span(line, *named.span())
    return statement if start == statement.start and "matrix" not in message else Span(line, *token.span())
