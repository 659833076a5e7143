"""Cuts a file into statements and parses each alone, so that one fault does not hide the next."""

import re
import sys
import threading
from collections.abc import Iterator
from typing import Any

import pyparsing as pp

from rulsys.language import grammar, syntax, tokens
from rulsys.language.errors import Location, Problem, RuleError, SourceFile, error_at
from rulsys.language.hints import COMMENT_HINT, describe_character, statement_hint
from rulsys.language.lexicon_lines import read_entries
from rulsys.language.limits import MOST_NESTING
from rulsys.language.tokens import QUOTED, Statement

LONGEST_STATEMENT = 200_000
# A file with more is hardly a rule file, and each costs a search for a hint.
MOST_PROBLEMS = 100
_Line = tuple[int, str]
_COMMENT = re.compile(rf'({QUOTED}|\\")|//.*')
_ARROW = re.compile(rf'(?:{QUOTED}|[^"→-]++|-(?!>))*+(?:->|→)')
# pyparsing learns about its parse actions on first use, which is not safe in two threads.
_LOCK = threading.Lock()


def parse(file: SourceFile) -> syntax.Tree:
    tree = syntax.Tree(file, [], [])
    for lines in _blocks(file.text):
        start = Location(file, lines[0][0])
        if len(tree.problems) >= MOST_PROBLEMS:
            tree.problems.append(Problem(start, "too many mistakes; the file is not read from here on"))
            break
        try:
            tree.statements.append(_block(lines, tree))
        except RecursionError:
            tree.problems.append(Problem(start, f"nested more than {MOST_NESTING} levels deep"))
        except RuleError as error:
            tree.problems += error.problems
            if _keyword(lines[0][1]) == "pass":
                # Its rules still need a pass, or each would be reported too.
                at = error.problems[0].location
                tree.statements.append(syntax.Pass(at, syntax.Name(at, f"line {at.line}")))
    return tree


def _indent(line: str) -> int:
    return len(line.expandtabs(4)) - len(line.expandtabs(4).lstrip())


def _keyword(line: str) -> str:
    """The statement's keyword, or nothing for a rule."""
    first = line.split(None, 1)[0]
    if first in grammar.LATER_KEYWORDS:
        return ""
    may_hold_rule = first in ("replace", "before", "after", "test")
    return first if first in grammar.STATEMENTS and (may_hold_rule or not _ARROW.match(line)) else ""


def _blocks(text: str) -> Iterator[list[_Line]]:
    """Each statement's lines, without comments."""
    block: list[_Line] = []
    has_arrow = False
    for number, raw in enumerate(text.split("\n"), 1):
        line = _COMMENT.sub(lambda found: found.group(1) or "", raw).rstrip() if "//" in raw else raw.rstrip()
        if not line:
            continue
        if block and not _continues(block[0][1], has_arrow, line):
            yield block
            block, has_arrow = [], False
        block.append((number, line))
        has_arrow = has_arrow or bool(_ARROW.match(line))
    if block:
        yield block


def _continues(first: str, has_arrow: bool, line: str) -> bool:
    if _indent(line) <= _indent(first):
        return False
    opening = _keyword(first)
    if opening in ("table", "lexicon") or first.split()[:2] == ["extend", "lexicon"]:
        return True
    if opening == "pass" or _keyword(line):
        return False
    # A second arrow is another rule, however it is indented.
    return not _ARROW.match(line) or (not has_arrow and opening in ("", "replace", "before", "after"))


def _block(lines: list[_Line], tree: syntax.Tree) -> syntax.Node:
    first_number, first = lines[0]
    opening = _keyword(first)
    has_body = opening in ("table", "lexicon") or first.split()[:2] == ["extend", "lexicon"]
    by_number = dict(lines[:1] if has_body else lines)
    text = "\n".join(by_number.get(number, "") for number in range(first_number, max(by_number) + 1))
    statement = Statement.of(text, tree.file, first_number)
    if first.split()[0] in grammar.LATER_KEYWORDS and not _ARROW.match(text):
        opening = first.split()[0]
    if len(text) > LONGEST_STATEMENT:
        raise error_at(statement.locate(0), f"this statement is longer than {LONGEST_STATEMENT:,} characters")
    if not opening and "->" not in text and "→" not in text:
        start = len(text) - len(text.lstrip())
        hint = statement_hint(text, grammar.STATEMENTS)
        raise error_at(statement.locate(start), f"expected a declaration, or a rule with '->'{hint}")
    parsed: syntax.Node = _parse(grammar.STATEMENTS.get(opening, grammar.rule), statement)
    if isinstance(parsed, syntax.Table):
        _read_table(parsed, lines[1:], tree)
    elif isinstance(parsed, syntax.Lexicon):
        parsed.entries, problems = read_entries(lines[1:], tree.file)
        tree.problems += problems
    elif isinstance(parsed, syntax.Rule | syntax.Amendment):
        rule = parsed if isinstance(parsed, syntax.Rule) else parsed.rule
        rule.text, rule.meaning = " ".join(text.split()), repr(rule)
    return parsed


def _parse(parser: pp.ParserElement, statement: Statement) -> Any:
    _check_nesting(statement)
    with _LOCK:
        # Fifty levels of brackets take more frames than Python allows by default.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 3000))
        try:
            return parser.parse_string(statement, parse_all=True)[0]
        except pp.ParseBaseException as error:
            raise error_at(statement.locate(min(error.loc, len(statement))), _explain(error, statement)) from None


def _explain(error: pp.ParseBaseException, statement: str) -> str:
    rest = statement[error.loc :].split(None, 1)
    found = f"'{rest[0][:30]}'" if rest else "the end of the line"
    if rest and not (rest[0][0].isascii() and rest[0][0].isprintable()):
        found += f" ({describe_character(rest[0][0])})"
    if re.search(r"(?:^|\s)#\s+\w\w+\s+\w", statement[: error.loc + 1]) or statement.lstrip()[0] in ";%":
        found += f"; {COMMENT_HINT}"
    if error.msg == "Expected end of text":
        return f"unexpected {found}"
    return f"{error.msg[0].lower()}{error.msg[1:]}, found {found}"


def _check_nesting(statement: Statement) -> None:
    depth = 0
    for bracket in re.finditer(rf"{QUOTED}|([\[({{])|([\])}}])", statement):
        depth += bool(bracket.group(1)) - bool(bracket.group(2))
        if depth > MOST_NESTING:
            raise error_at(statement.locate(bracket.start()), f"nested more than {MOST_NESTING} levels deep")


def _read_table(table: syntax.Table, lines: list[_Line], tree: syntax.Tree) -> None:
    if not lines or len(lines[0][1].split()) < 2:
        raise error_at(table.at, "a table needs an indented line that names its columns, such as 'symbol F1 F2'")
    table.columns = tuple(syntax.Name(at, text) for at, text in _fields(lines[0], tree.file)[1:])
    for line in lines[1:]:
        try:
            table.rows.append(_row(line, len(table.columns), tree.file))
        except RuleError as error:
            tree.problems += error.problems


def _fields(line: _Line, file: SourceFile) -> list[tuple[Location, str]]:
    return [(Location(file, line[0], field.start() + 1), field.group()) for field in re.finditer(r"\S+", line[1])]


def _row(line: _Line, width: int, file: SourceFile) -> syntax.Row:
    fields = _fields(line, file)
    if len(fields) <= width:
        raise error_at(fields[0][0], f"expected symbols and {width} cells; write - for an empty cell")
    cells = fields[-width:]
    head = Statement.of(line[1][: cells[0][0].column - 1], file, line[0])
    return syntax.Row(fields[0][0], _parse(grammar.row_symbols, head), tuple(_cell(*cell) for cell in cells))


def _cell(at: Location, text: str) -> syntax.Name | syntax.Number | None:
    if text == "-":
        return None
    if re.fullmatch(f"[-+]?{tokens.NUMBER}%?", text):
        return syntax.Number(at, float(text.rstrip("%")) / (100 if text.endswith("%") else 1))
    if re.fullmatch(tokens.WORD, text):
        return syntax.Name(at, text)
    raise RuleError([Problem(at, f"a cell is a number, a constant or -, not '{text}'")])
