"""The text of a dialect: the one that is searched, and the one that is saved."""

import os
import textwrap
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from rulsys import RuleSet
from rulsys.compiler.cache import no_collection
from rulsys.compiler.files import Overlay
from rulsys.compiler.locating import SEED, SHIPPED, Request, is_shipped, name_in_set
from rulsys.compiler.plan import Plan, read_plan
from rulsys.engine.parts import TestResult
from rulsys.language import syntax
from rulsys.language.errors import InputError
from rulsys.language.hints import counted, in_quotes
from rulsys.recordings.fitting.estimates import Estimate, undecided_by_reason
from rulsys.recordings.fitting.unknowns import Unknown

_WIDTH = 117
# An unknown, its value as it is written, and a comment.
_Line = tuple[Unknown, str, str]


def _request(rules: RuleSet) -> Request:
    if rules._request is None:
        raise InputError("rulsys: error: only a rule set that comes from rulsys.load can be fitted")
    return rules._request


def request_with(rules: RuleSet, lines: list[_Line]) -> Request:
    """For a dialect in memory that has these lines, and the set's options but for those that it replaces."""
    request = _request(rules)
    entry = request.entry.with_name(f"fitted {request.entry.name}")
    text = "\n".join([_include(request.entry.name), *_statements(lines)])
    settings = _other_settings(rules, [unknown for unknown, *_ in lines])
    return request._replace(entry=entry, settings=settings, files=Overlay({str(entry): text.encode()}))


def trial_lines(unknowns: Iterable[Unknown]) -> list[_Line]:
    return [(unknown, "0", "") for unknown in unknowns]


def final_lines(estimates: Iterable[Estimate]) -> list[_Line]:
    """A constant that was asked for by name has its line even if it stays as it was."""
    written = (own for own in estimates if not own.undecided or own._unknown.is_named)
    return [(own._unknown, own.written(own.value), own.remark) for own in written]


def include_line(rules: RuleSet, path: Path) -> str:
    """The line by which a file at this path reads the set. Raises InputError if no dialect can stand there."""
    request = _request(rules)
    place = Path(os.path.abspath(path))
    if is_shipped(str(place)) and place.exists():
        raise InputError(f"{path}: error: this would overwrite a shipped rule file; choose another name")
    names = [str(request.entry)]
    if place.drive == request.entry.drive:
        names.insert(0, os.path.relpath(request.entry, place.parent))
    if is_shipped(str(request.entry)):
        names.insert(0, os.path.relpath(request.entry, SHIPPED))
    for line in (_include(name.replace(os.sep, "/")) for name in names):
        plan = _plan(request._replace(entry=place, files=Overlay({str(place): line.encode()})))
        if not plan.problems and plan.files.keys() >= set(rules.program.files):
            return line
    raise InputError(
        f"{path}: error: from there, the rule set's own includes would not find the same files; "
        f"write the dialect into {request.entry.parent}"
    )


def dialect_text(
    rules: RuleSet, path: Path, estimates: list[Estimate], recordings: int, failing: Sequence[TestResult]
) -> str:
    request, lines = _request(rules), final_lines(estimates)
    heading = [f"// Fitted to {counted(recordings, 'recording')} by `rulsys fit`. ± gives a standard error."]
    options = [f"--lexicon {lexicon}" for lexicon in request.lexicons]
    options += [f"{SEED} {request.settings[SEED]}"] if SEED in request.settings else []
    if options:
        heading += _comment(f"Give these options again: {' '.join(options)}")
    settings = _other_settings(rules, [unknown for unknown, *_ in lines])
    unwritten = [own for own in estimates if not own._unknown.is_named]
    entry = Path(os.path.abspath(path))
    places = [f"{name_in_set(test.location.path, entry)}:{test.location.line}" for test in failing]
    parts = [
        heading,
        [include_line(rules, path)],
        [_setting(rules, name) for name in settings if ("number", name) in rules.program.details.declarations],
        _statements(lines),
        [
            line
            for reason, names in undecided_by_reason(unwritten).items()
            for line in _comment(f"Not decided ({reason}): {' '.join(names)}")
        ],
        _comment(f"These tests expect other values, and fail: {' '.join(places)}") * bool(places),
    ]
    return "\n\n".join("\n".join(part).strip("\n") for part in parts if part) + "\n"


def _include(name: str) -> str:
    return f"include {in_quotes(name)}"


def _comment(text: str) -> list[str]:
    return [f"// {line}" for line in textwrap.wrap(text, _WIDTH, break_long_words=False, break_on_hyphens=False)]


def _other_settings(rules: RuleSet, unknowns: list[Unknown]) -> dict[str, str]:
    """Under their present names."""
    replaced = {unknown.name for unknown in unknowns}
    moved = rules.program.moved
    settings = {moved.get(("number", name), name): value for name, value in _request(rules).settings.items()}
    return {name: value for name, value in settings.items() if name not in replaced}


def _plan(request: Request) -> Plan:
    with no_collection():
        return read_plan(request)


def _setting(rules: RuleSet, name: str) -> str:
    value = rules.program.details.declarations["number", name].value
    if not isinstance(value, str):
        return f"replace const {name} = {value:.12g}  // set for the fit"
    definitions = _plan(_request(rules)).statements(syntax.Definition)
    choices = next(own.choices for own in reversed(definitions) if own.keyword == "switch" and own.name.text == name)
    return f"replace switch {name} = {value} of {' '.join(choices)}  // set for the fit"


def _statements(lines: list[_Line]) -> list[str]:
    """The constants, then a table for each column. It names phones, since a row of features would hide later rows."""
    statements = []
    for (table, column), group in groupby(lines, lambda line: (line[0].table, line[0].table and line[0].number)):
        own = list(group)
        texts = [f"replace const {unknown.number} = {value}" for unknown, value, _ in own]
        if table:
            phones = [" ".join(unknown.phones) for unknown, *_ in own]
            width = max(len("symbol"), *map(len, phones))
            statements += ["", f"table {table}_fitted_{column}", f"  {'symbol':{width}}  {column}"]
            texts = [f"  {names:{width}}  {value}" for names, (_, value, _) in zip(phones, own, strict=True)]
        width = max(map(len, texts))
        statements += [f"{text:{width}}  // {remark}" for text, (*_, remark) in zip(texts, own, strict=True)]
    return statements
