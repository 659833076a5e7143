"""Static checks of a rule set."""

import dataclasses
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from rulsys.api import request_for
from rulsys.compare.checking.dead_rules import NEVER_MATCHES, DeadRules
from rulsys.compare.checking.possible_units import PossibleUnits
from rulsys.compiler import cache, shapes
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import Request, find_entry, is_shipped
from rulsys.compiler.program import EntryInfo
from rulsys.compiler.spelling import PHONE
from rulsys.language import syntax
from rulsys.language.errors import Location, Problem, RuleError

_NEVER_UNUSED = ("symbol", "letter", "mark", "silence", "track", "output")


def check(rules: str | os.PathLike[str], *, settings: Mapping[str, str | float] | None = None) -> list[Problem]:
    """The findings of `rulsys check`. If the set does not compile, they are its errors."""
    return check_request(request_for(find_entry(rules), settings=settings)).findings


class Checked(NamedTuple):
    """If the set does not compile, the findings are its errors."""

    findings: list[Problem]
    compiles: bool
    warnings: tuple[Problem, ...] = ()


def check_request(request: Request) -> Checked:
    with cache.no_collection():
        try:
            linker = Linker(request)
            program = linker.link()
        except RuleError as error:
            return Checked(error.problems, False)
        return Checked(findings(linker, request.entry), True, program.warnings)


def findings(linker: Linker, entry: Path) -> list[Problem]:
    """For a set that has been linked without errors."""
    found = [*_unused_names(linker, entry), *_repeated_entries(linker)]
    possible = PossibleUnits(linker.scope, linker.passes.lowered)
    if possible.is_complete:
        unfit = list(_unfit_matrices(linker, possible))
        lines = {problem.location[:2] for problem in unfit}
        dead = [p for p in DeadRules(linker.passes, possible).find() if p.location[:2] not in lines]
        # A shared file has rules for the sounds of other languages too.
        found += [p for p in unfit + dead if NEVER_MATCHES not in p.message or not _is_shared(p.location, entry)]
        found += _incomplete_phones(linker, possible)
    return sorted(set(found), key=lambda problem: (problem.location.path, *problem.location[1:], problem.message))


def _is_shared(location: Location, entry: Path) -> bool:
    path = Path(location.path)
    if path.is_relative_to(entry.parent):
        return "common" in path.relative_to(entry.parent).parts
    return is_shipped(location.path) and "common" in path.parts[-3:]


def _unused_names(linker: Linker, entry: Path) -> Iterator[Problem]:
    """A name in a shared file may serve another set, so only the set's own count, less those its other entries use."""
    names = linker.scope.names
    used = set(names.references.values()) | {key for rule in linker.passes.rules for key in rule.uses}
    unused = [
        (key[1], declaration)
        for key, declaration in names.declarations.items()
        if key not in used and key[0] != "statement" and declaration.keyword not in _NEVER_UNUSED
        if Path(declaration.location.path).is_relative_to(entry.parent) and not _is_shared(declaration.location, entry)
    ]
    in_symbols = linker.scope.inventory.defining
    elsewhere = set[str]()
    if unused and (entry.parent / "main.rul").is_file():
        for other in (path for path in entry.parent.rglob("*") if path.suffix in (".rul", ".lex")):
            if str(other) not in linker.sources.files and other.is_file():
                elsewhere.update(re.findall(r"\w+", other.read_text(encoding="utf-8", errors="replace")))
    for name, declaration in unused:
        feature = linker.scope.features.by_name.get(name) if declaration.keyword in ("feature", "flag") else None
        if name not in elsewhere and not (feature and feature.mask & in_symbols):
            keyword = {"const": "constant"}.get(declaration.keyword, declaration.keyword)
            yield Problem(declaration.location, f"the {keyword} '{name}' is unused")


def _repeated_entries(linker: Linker) -> Iterator[Problem]:
    """Another file may override an entry on purpose, and a key may have entries with other features."""
    first: dict[object, EntryInfo] = {}
    for entry in linker.scope.lexicons.entries:
        features = frozenset(entry.meaning.rpartition("[")[2].partition("]")[0].split())
        earlier = first.setdefault((entry.lexicon, entry.key, entry.location.path, features), entry)
        if earlier is not entry:
            yield Problem(entry.location, f"the entry '{entry.key}' is repeated; the one at {earlier.location} wins")


def _matrices(node: object) -> Iterator[syntax.Matrix]:
    """The matrices that test a unit alone."""
    if isinstance(node, syntax.Matrix):
        yield node
    elif isinstance(node, tuple):
        for part in node:
            yield from _matrices(part)
    elif isinstance(node, syntax.Node) and not isinstance(node, syntax.Qualified):
        for field in dataclasses.fields(node)[1:]:
            yield from _matrices(getattr(node, field.name))


def _unfit_matrices(linker: Linker, possible: PossibleUnits) -> Iterator[Problem]:
    scope = linker.scope
    tested: list[object] = [
        (r.target, r.contexts, r.exceptions, r.condition) for r, _ in linker.passes.lowered if r.text
    ]
    tested += [definition.element for definition in scope.names.definitions.values()]
    tested += [row.symbols for table in scope.statements(syntax.Table) for row in table.rows]
    for matrix in _matrices(tuple(tested)):
        wanted = scope.features.specify(matrix)
        if not possible.may(shapes.Bits(wanted.on & scope.inventory.defining, wanted.off & scope.inventory.defining)):
            yield Problem(matrix.at, f"this matrix fits no symbol, so it {NEVER_MATCHES}")
    for number, (rule, lowered) in enumerate(linker.passes.lowered):
        effect = possible.effects[number]
        if effect.misspells and lowered.target.single and not effect.made & _tested_later(linker, possible, number):
            yield Problem(rule.at, "the result of this rule fits no symbol, and no later rule looks for it")


def _tested_later(linker: Linker, possible: PossibleUnits, number: int) -> int:
    """The kinds that later rules pick out by a feature that this rule changed."""
    found = 0
    before = possible.may_any(linker.passes.lowered[number][1].target)
    for _, later in linker.passes.lowered[number + 1 :]:
        for shape in (later.target, *(side for sides in later.contexts for side in sides)):
            kinds = possible.may_any(shape)
            found |= kinds if before & ~kinds else 0
    return found


def _incomplete_phones(linker: Linker, possible: PossibleUnits) -> Iterator[Problem]:
    passes, scope = linker.passes, linker.scope
    if passes.first_track_pass is None:
        return
    variables, cells = scope.variables.numbers, scope.variables.cells
    active = [
        (info, possible.may_any(passes.lowered[n][1].target)) for n, info in enumerate(passes.rules) if info.active
    ]
    has_default = ("number", "inherent") in scope.names.definitions
    columns = {variable for _, variable in cells}
    for number, symbol in enumerate(scope.inventory.declared):
        if symbol.sort != PHONE or number == scope.inventory.phones.composed:
            continue
        at = scope.names.declarations["element", symbol.name].location
        rules = [info for info, kinds in active if kinds >> number & 1]
        length = cells.get((number, variables["inherent"]))
        is_set = any("inherent" in info.writes and ("number", "inherent") not in info.uses for info in rules)
        if not (length or has_default or is_set):
            yield Problem(at, f"the phone '{symbol.name}' has no duration: no table or rule gives it 'inherent'")
        # A rule gives a phone formants if it needs no table for them, or the phone has a row in one that it reads.
        read = [
            {variables[name] for _, name in info.uses if name in variables} & columns - {0, 1}
            for info in rules
            if info.tracks & {"F1", "F2"}
        ]
        tabled = set[int]().union(*read)
        if not read or (tabled and not any((number, variable) in cells for variable in tabled)):
            yield Problem(at, f"the phone '{symbol.name}' has no formants: no table or rule gives it F1 or F2")
