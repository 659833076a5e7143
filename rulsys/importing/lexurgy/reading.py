"""Reads a Lexurgy file into statements, which keep their comments."""

import re
import threading
from collections.abc import Iterator
from typing import Any, NamedTuple

import pyparsing as pp

from rulsys.importing.lexurgy import grammar
from rulsys.importing.lexurgy import statements as st
from rulsys.importing.lexurgy.elements import Element, Refusal, WrittenMatrix, refusing_at
from rulsys.importing.lexurgy.statements import Block, Place, Statement
from rulsys.language.errors import Location, Problems, SourceFile, error_at

# An environment in brackets is tried in two ways, so the time doubles with each level.
_MOST_NESTING = 10
_DECLARATION = re.compile(r"([Ff]eature|[Ss]ymbol|[Dd]iacritic|[Cc]lass|[Ee]lement)\s+(?!.*=>)(?!.*(?<!\\):$)(.*)")
_JOINT = re.compile(r"([Tt]hen|[Ee]lse)((?:\s[^:=]*)?):(?!:)\s*(.*)")
_HEADING = re.compile(rf"({grammar.RULE_NAME})((?:\s[^:=]*)?):")
_MODES, _ROLES = {"propagate", "ltr", "rtl"}, {"defer", "cleanup", "literal"}
_LOCK = threading.Lock()


class _Line(NamedTuple):
    place: Place
    text: str


def read(file: SourceFile, notes: Problems) -> tuple[list[Statement], tuple[str, ...]]:
    """The statements, and the comments after the last. Raises RuleError with the faults of them all."""
    *lines, last = _lines(file, notes)
    groups: list[list[_Line]] = []
    for line in lines:
        is_heading = _HEADING.fullmatch(line.text) and not _JOINT.fullmatch(line.text)
        if is_heading or _DECLARATION.fullmatch(line.text) or not groups or _DECLARATION.fullmatch(groups[-1][0].text):
            groups.append([])
        groups[-1].append(line)
    problems, statements = Problems(), list[Statement]()
    for head, *body in groups:
        with _LOCK, problems.gathering(head.place.at), refusing_at(head.place.at):
            found = _DECLARATION.fullmatch(head.text)
            statements.append(_declaration(head, found[1].lower(), found[2]) if found else _rule(head, body))
    problems.raise_any()
    return statements, last.place.comments


def _lines(file: SourceFile, notes: Problems) -> Iterator[_Line]:
    """Whole lines, where several continue each other; then an empty one."""
    rows = file.text.split("\n")
    if (filled := [row.lstrip() for row in rows if row.strip()]) and all(row[0] == "|" for row in filled):
        notes.add(Location(file, 1), "every line starts with '|', which is read as a margin")
        rows = [row.replace("|", " ", 1) for row in rows]
    comments: list[str] = []
    text, at = "", Location(file, 1)
    for number, row in enumerate(rows, 1):
        code = re.split(r"(?<!\\)#", row.replace("\\\\", ".."))[0]
        code, remark = row[: len(code)], row[len(code) + 1 :].rstrip()
        if not text:
            at = Location(file, number, len(code) - len(code.lstrip()) + 1)
        text = f"{text} {code.strip()}".strip()
        plain = re.sub(r"\\.", "..", text)
        if text and not (plain.count("{") > plain.count("}") or plain.endswith(("=>", "/"))):
            yield _Line(Place(at, tuple(comments), remark), text)
            comments, text = [], ""
        elif len(code) < len(row):
            comments.append(remark)
    if text:
        raise error_at(at, "this line is never finished; is a '}' missing?")
    yield _Line(Place(at, tuple(comments)), "")


def _parse(parser: pp.ParserElement, line: _Line, text: str) -> list[Any]:
    depth = 0
    for bracket in re.findall(r"\\.|([(){}])", text):
        if (depth := depth + (bracket in ("(", "{")) - (bracket in (")", "}"))) > _MOST_NESTING:
            raise error_at(line.place.at, f"brackets are nested more than {_MOST_NESTING} levels deep")
    try:
        with refusing_at(line.place.at):
            return list(parser.parse_string(text, parse_all=True))
    except pp.ParseBaseException as error:
        at, rest = line.place.at, text[error.loc :].split()
        written = at.file.line(at.line)
        if text in written:
            at = at._replace(
                column=written.index(text, at.column - 1 if text in written[at.column - 1 :] else 0) + error.loc + 1
            )
        found = f"'{rest[0][:30]}'" if rest else "the end of the line"
        expected = "" if len(error.msg) > 40 or "end of text" in error.msg else f"; {error.msg.lower()}"
        raise error_at(at, f"cannot read {found} here{expected}") from None


def _declaration(line: _Line, keyword: str, text: str) -> Statement:
    if keyword == "feature":
        return st.Features(line.place, _parse(grammar.features, line, text))
    if keyword in ("class", "element"):
        name, body = _parse(grammar.definition, line, text)
        return st.Definition(line.place, name, body, keyword == "class")
    parts = _parse(grammar.symbols if keyword == "symbol" else grammar.diacritic, line, text)
    matrix = next((part.words for part in parts if isinstance(part, WrittenMatrix)), None)
    words = [part for part in parts if isinstance(part, str)]
    if keyword == "symbol":
        return st.Symbols(line.place, words, matrix)
    return st.DiacriticLine(line.place, words[0], matrix or (), set(words[1:]))


def _modifiers(line: _Line, text: str) -> tuple[str, str, Element | None]:
    """The role, the mode and the filter."""
    parts = _parse(grammar.modifiers, line, text)
    words = [part.lower() for part in parts if isinstance(part, str)]
    roles, modes = ([word for word in words if word in kind] for kind in (_ROLES, _MODES))
    filters = [part for part in parts if isinstance(part, Element)]
    if roles[1:] or modes[1:] or filters[1:]:
        raise error_at(line.place.at, f"the modifiers '{text.strip()}' do not go together")
    return "".join(roles), "".join(modes), filters[0] if filters else None


def _rule(head: _Line, body: list[_Line]) -> st.Rule:
    found = _HEADING.fullmatch(head.text)
    if not found or _JOINT.fullmatch(head.text):
        raise Refusal("expected a declaration, or a rule's name with a colon on a line of its own")
    role, mode, only = _modifiers(head, found[2])
    waiting = body[::-1]
    block = _block(Place(head.place.at), waiting, found[1] in ("Syllables", "syllables"))
    if waiting:
        raise error_at(waiting[-1].place.at, "this ')' closes nothing")
    return st.Rule(head.place, found[1], role, _modified(block, mode, only))


def _modified(block: Block, mode: str, only: Element | None) -> Block:
    if not mode and only is None:
        return block
    if block.mode or block.filter is not None:
        return Block(block.place, [block], "then", mode, only)
    return Block(block.place, block.parts, block.joint, mode, only)


def _block(place: Place, waiting: list[_Line], has_patterns: bool) -> Block:
    """Takes lines off the end of `waiting`, up to a closing bracket."""
    blocks, joints = [_part(place, waiting, has_patterns)], set()
    while waiting and (found := _JOINT.fullmatch(waiting[-1].text)):
        line = waiting.pop()
        joints.add(found[1].lower())
        role, mode, only = _modifiers(line, found[2])
        if role or len(joints) > 1:
            fault = f"'{role}' belongs beside a rule's name" if role else "'Then:' and 'Else:' need brackets to mix"
            raise error_at(line.place.at, fault)
        waiting += [_Line(line.place, found[3])] if found[3] else []
        blocks.append(
            _modified(_part(Place(line.place.at) if found[3] else line.place, waiting, has_patterns), mode, only)
        )
    return Block(Place(place.at), list(blocks), joints.pop()) if joints else blocks[0]


def _part(place: Place, waiting: list[_Line], has_patterns: bool) -> Block:
    if waiting and waiting[-1].text == "(":
        opening = waiting.pop().place
        inner = _block(opening, waiting, has_patterns)
        if not waiting or waiting.pop().text != ")":
            raise error_at(opening.at, "this '(' is not closed where its block ends")
        return Block(place, [inner], "then")
    parts: list[Statement] = []
    while waiting and waiting[-1].text != ")" and not _JOINT.fullmatch(waiting[-1].text):
        line = waiting.pop()
        if re.fullmatch("[Ee]xplicit|[Cc]lear" if has_patterns else "[Uu]nchanged|[Oo]ff", line.text):
            parts.append(st.Keyword(line.place, line.text.lower()))
        elif re.fullmatch(f":{grammar.RULE_NAME}", line.text):
            parts.append(st.Use(line.place, line.text[1:]))
        else:
            [(target, result)] = _parse(
                grammar.syllable_pattern if has_patterns else grammar.expression, line, line.text
            )
            parts.append(st.Expression(line.place, target, result))
    if not parts:
        raise error_at(place.at, "no expression follows this line")
    return Block(place, parts)
