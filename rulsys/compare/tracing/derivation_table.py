"""A derivation table, as in a paper: a column for each form, and a row for each rule that changes one of them."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import pairwise

from rulsys.api import RuleSet
from rulsys.compare.tracing.steps import find_passes, find_rules, string_at
from rulsys.compiler.tables import NONE
from rulsys.engine.derivation import Derivation
from rulsys.engine.runner import prepare
from rulsys.formats.table import csv_text, text_cell
from rulsys.language.errors import InputError

DASH = "—"
Rows = list[list[str]]
# The furthest rule so far, and then a rule that runs again after it, or NONE.
_Place = tuple[int, int]


def derivation_table(
    rules: RuleSet,
    forms: Sequence[str],
    format: str = "text",
    *,
    passes: Sequence[str] = (),
    only_rules: Sequence[str] = (),
) -> str:
    """As `rulsys trace --table`. A rule that is asked for has its row even if it changes nothing."""
    if format not in LAYOUTS:
        raise InputError(f"rulsys: error: a table's format is one of {', '.join(LAYOUTS)}")
    details, passes = rules.program.details, find_passes(rules.program, passes)
    names = {n: details.rules[n].label or details.rules[n].text for step in details.passes for n in step.rules}
    # Rules that scan together share a row, under their first one's number.
    row_of = {n: n if step.is_ordered else step.rules[0] for step in details.passes for n in step.rules}
    names |= {step.rules[0]: step.name for step in details.passes if step.rules and not step.is_ordered}
    asked = [number for name in only_rules for number in find_rules(rules.program, name)]
    asked += [number for number in row_of if details.rules[number].pass_name in passes]
    wanted = {row_of[number] for number in asked if number in row_of}
    columns = [_column(rules, form, row_of) for form in forms]
    places = {place for _, changes, _ in columns for place in changes} | {(number, NONE) for number in wanted}
    rows = [["input", *(first for first, _, _ in columns)]]
    for place in sorted(places):
        number = place[0] if place[1] == NONE else place[1]
        if number in wanted or not (passes or only_rules):
            rows.append([names[number], *(changes.get(place, DASH) for _, changes, _ in columns)])
    return LAYOUTS[format]([*rows, ["output", *(last for _, _, last in columns)]])


def _column(rules: RuleSet, form: str, row_of: dict[int, int]) -> tuple[str, dict[_Place, str], str]:
    text = prepare(form)
    with rules.runner.running(text, record=True) as (machine, _):
        machine.advance(0, rules.program.first_track_pass, NONE)
        run = Derivation(rules.program, machine, text)
    strings = [string_at(run, number, []) or "∅" for number in range(len(run.snapshots))]
    changes: dict[_Place, str] = {}
    furthest = NONE
    for (previous, _), (before, after) in zip(pairwise(run.snapshots), pairwise(strings), strict=True):
        number = row_of[run.rules_applied[previous.applications][0]]
        furthest = max(furthest, number)
        if before != after:
            changes[furthest, NONE if number == furthest else number] = after
    return strings[0], changes, strings[-1]


def _width(text: str) -> int:
    sizes = (0 if unicodedata.category(c) == "Mn" else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)
    return sum(sizes)


def _padded(rows: Rows) -> Rows:
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    return [[cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)] for row in rows]


def _text(rows: Rows) -> str:
    return "".join("  ".join(row).rstrip() + "\n" for row in _padded(rows))


def _markdown(rows: Rows) -> str:
    heading, *body = _padded([[re.sub(r"([\\`*_\[\]<>|&~$])", r"\\\1", cell) for cell in row] for row in rows])
    return "".join(f"| {' | '.join(row)} |\n" for row in (heading, ["-" * _width(cell) for cell in heading], *body))


_LATEX = {sign: f"\\{sign}" for sign in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # After a line break, these would be read as its options.
    "[": "{[}",
    "*": "{*}",
    DASH: "---",
}


def _latex(rows: Rows) -> str:
    lines = [
        " & ".join(row) + r" \\" for row in _padded([[c.translate(str.maketrans(_LATEX)) for c in row] for row in rows])
    ]
    opening, rule = rf"\begin{{tabular}}{{{'l' * len(rows[0])}}}", r"\hline"
    return "\n".join([opening, lines[0], rule, *lines[1:-1], rule, lines[-1], r"\end{tabular}", ""])


def _csv(rows: Rows) -> str:
    return csv_text(map(text_cell, row) for row in rows)


LAYOUTS: dict[str, Callable[[Rows], str]] = {"text": _text, "markdown": _markdown, "latex": _latex, "csv": _csv}
