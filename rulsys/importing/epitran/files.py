"""Reads Epitran's files as Epitran does: the map, the rules before and after it, and the accents to strip."""

import csv
import re
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler.diacritics import decomposed
from rulsys.importing.translation import read_source
from rulsys.language.errors import Location, Problems, SourceFile, error_at

_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f]")
_SYMBOL = re.compile(r"::([\w\u0300-\u036f]+)::")
_DEFINITION = re.compile(_SYMBOL.pattern + r"\s*=\s*(.+)")
_RULE = re.compile(r"(?P<target>\S+)\s*->\s*(?P<result>\S+)\s*/\s*(?P<left>\S*)\s*_\s*(?P<right>\S*)")
_SPECIAL_IN_A_KEY = re.compile(r"[.^$*+?()\[|\\]|\{[\d,]+\}")
_LONGEST_LINE = 10_000
_MOST_SYMBOLS = 1000


class Row(NamedTuple):
    at: Location
    spelling: str
    sound: str


class _Heading(NamedTuple):
    at: Location
    separator: str
    names: list[str]


class Comment(NamedTuple):
    """Without its sign. None is an empty line."""

    text: str | None


class Definition(NamedTuple):
    name: str
    pattern: str


class Rule(NamedTuple):
    """All but the result are regular expressions, with the symbols written out."""

    at: Location
    target: str
    result: str
    left: str
    right: str
    remark: str


Line = Comment | Definition | Rule


class Files(NamedTuple):
    """All text is decomposed."""

    code: str
    rows: list[Row]
    stripped: list[str]
    pre: list[Line]
    post: list[Line]


def read_files(path: Path, notes: Problems) -> Files:
    source, faults = read_source(path), Problems()
    home = Path(source.path).parent.parent
    others = [home / "strip" / f"{path.stem}.csv", *(home / stage / f"{path.stem}.txt" for stage in ("pre", "post"))]
    strip, pre, post = (read_source(other) if other.exists() else SourceFile(str(other), "") for other in others)
    rows = _rows(source, faults, notes)
    if not any(other.parent.is_dir() for other in others):
        notes.add(Location(source, 1), "no folder pre or post stands beside this file's folder, so the map is all")
    stripped = [sign for line in strip.text.split("\n") if len(sign := line.strip().strip('"')) == 1]
    files = Files(path.stem, rows, stripped, _lines(pre, faults, notes), _lines(post, faults, notes))
    faults.raise_any()
    return files


def _rows(source: SourceFile, faults: Problems, notes: Problems) -> list[Row]:
    lines = [(Location(source, number), line) for number, line in enumerate(source.text.split("\n"), 1)]
    heading = next((found for at, line in lines for mark in ",;\t" if (found := _heading(at, line, mark))), None)
    if heading is None:
        raise error_at(Location(source, 1), "an Epitran map opens with the line Orth,Phon")
    rows: dict[str, Row] = {}
    for at, line in lines:
        if at == heading.at or not line.replace(heading.separator, "").strip('" '):
            continue
        if at.line < heading.at.line:
            notes.add(at, "this stands above the heading, so it is left out")
            continue
        with faults.gathering(at):
            row = _row(at, line, heading, notes)
            if row and (earlier := rows.setdefault(row.spelling, row)) is not row:
                raise error_at(at, f"line {earlier.at.line} has this spelling too; Epitran allows it only once")
    if not rows and not faults:
        raise error_at(heading.at, "no spelling follows this heading")
    return list(rows.values())


def _heading(at: Location, line: str, separator: str) -> _Heading | None:
    names = [cell.strip('" ').lower() for cell in line.split(separator)]
    return _Heading(at, separator, names) if "orth" in names and "phon" in names else None


def _row(at: Location, line: str, heading: _Heading, notes: Problems) -> Row | None:
    _refuse_controls(at, line)
    try:
        cells = next(csv.reader([decomposed(line)], delimiter=heading.separator, strict=True))
    except csv.Error as error:
        raise error_at(at, f"this is no row of a table: {error}") from None
    named = dict(zip(heading.names, cells, strict=False))
    if not named.get("orth") or "phon" not in named or any(cells[len(heading.names) :]):
        raise error_at(at, "a row needs a spelling and its sound, which may be empty, each under its heading")
    spelling, sound = named["orth"], "".join(named["phon"].split())
    if special := _SPECIAL_IN_A_KEY.search(spelling):
        raise error_at(
            at, f"Epitran takes '{special[0]}' in a spelling for a regular expression; this has no translation"
        )
    if any(map(str.isspace, spelling)):
        notes.add(at, "this spelling has a space, so it fits no word and is left out")
        return None
    if sound != named["phon"]:
        notes.add(at, "the space in this sound is left out; Epitran prints it inside the word")
    return Row(at, spelling, sound)


def _refuse_controls(at: Location, line: str) -> None:
    if control := _CONTROL.search(line):
        raise error_at(at, f"this line has the control character U+{ord(control[0]):04X}")


def _lines(source: SourceFile, faults: Problems, notes: Problems) -> list[Line]:
    lines: list[Line] = []
    symbols: dict[str, str] = {}
    for number, written in enumerate(source.text.split("\n"), 1):
        at, text = Location(source, number), decomposed(written.strip())
        if not text or text.startswith("%"):
            lines.append(Comment(text.lstrip("%").strip() if text else None))
        elif definition := _DEFINITION.match(text):
            symbols[definition[1]] = definition[2]
            # A symbol may name one that is defined later, before it is used.
            with Problems().gathering(at):
                lines.append(Definition(definition[1], _written_out(at, definition[2], symbols)))
        else:
            with faults.gathering(at):
                lines.append(_rule(at, _written_out(at, text, symbols), notes))
    return lines


def _written_out(at: Location, text: str, symbols: dict[str, str]) -> str:
    for _ in range(_MOST_SYMBOLS):
        if len(text) > _LONGEST_LINE:
            break
        if not (symbol := _SYMBOL.search(text)):
            return text
        if symbol[1] not in symbols:
            raise error_at(at, f"{symbol[0]} is not defined above this line")
        text = text.replace(symbol[0], symbols[symbol[1]][: _LONGEST_LINE + 1])
    raise error_at(at, f"a symbol here is defined by itself, or the line grows beyond {_LONGEST_LINE:,} characters")


def _rule(at: Location, text: str, notes: Problems) -> Rule:
    _refuse_controls(at, text)
    if not (parts := _RULE.match(text)):
        raise error_at(at, "this is no rule of the form a -> b / X _ Y, with no space inside a part")
    rest = text[parts.end() :].strip()
    if parts["right"].startswith("%"):
        notes.add(at, "Epitran takes this % for the right context, not for a comment, and so does the translation")
    elif ignored := rest.partition("%")[0].strip():
        notes.add(at, f"Epitran ends a rule at the space before '{ignored[:40]}', and so does the translation")
    target, result = (parts[name].replace("0", "") for name in ("target", "result"))
    left, right = parts["left"].replace("#", "^"), parts["right"].replace("#", "$")
    return Rule(at, target, result, left, right, rest.removeprefix("%").strip())
