"""The checks of a rule set that need no sentences."""

import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from rulsys.api import request_for
from rulsys.compare.checking.dead_rules import NEVER_MATCHES, DeadRules
from rulsys.compare.checking.digraphs import Digraphs
from rulsys.compare.checking.possible_units import PossibleUnits
from rulsys.compare.checking.presence import Presence
from rulsys.compare.checking.readings import nodes_in
from rulsys.compare.checking.sounds import soundless
from rulsys.compiler import cache, shapes
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import Request, find_entry, is_shared
from rulsys.compiler.plan import read_plan
from rulsys.compiler.program import EntryInfo, Program
from rulsys.language import syntax
from rulsys.language.errors import Problem, RuleError

_HIDDEN = "this rule is always hidden"
_NEVER_UNUSED = ("symbol", "letter", "mark", "silence", "track", "output")


def check(rules: str | os.PathLike[str], *, settings: Mapping[str, str | float] | None = None) -> list[Problem]:
    """The findings of `rulsys check`. If the set does not compile, they are its errors."""
    return check_request(request_for(find_entry(rules), settings=settings)).findings


class Checked(NamedTuple):
    """If the set does not compile, the findings are its errors."""

    findings: list[Problem]
    program: Program | None


def check_request(request: Request) -> Checked:
    with cache.no_collection():
        try:
            linker = Linker(read_plan(request))
            program = linker.link()
        except RuleError as error:
            return Checked(error.problems, None)
        return Checked(findings(linker, program), program)


def findings(linker: Linker, program: Program) -> list[Problem]:
    """For a set that has been linked without errors."""
    entry = linker.plan.request.entry
    found = [*_unused_names(linker, entry), *_repeated_entries(linker)]
    possible = PossibleUnits(linker.scope, linker.passes.lowered)
    if possible.is_complete:
        presence = Presence(linker, possible)
        unfit = list(_unfit_matrices(linker, possible))
        lines = {problem.location[:2] for problem in unfit}
        dead = [p for p in DeadRules(linker, possible, presence).find() if p.location[:2] not in lines]
        # A shared file has rules for the sounds of other languages too.
        found += [p for p in unfit + dead if p.message.startswith(_HIDDEN) or not is_shared(p.location.path, entry)]
        found += [*Digraphs(linker).find(), *soundless(linker, program, possible, presence)]
    else:
        message = "the rules can make too many different units to follow, so only names and lexicons were checked"
        found.append(Problem(linker.scope.start, message))
    return sorted(set(found), key=lambda problem: (problem.location.path, *problem.location[1:], problem.message))


def _unused_names(linker: Linker, entry: Path) -> Iterator[Problem]:
    """A name in a shared file may serve another set, so only the set's own count, less those its other entries use."""
    names = linker.scope.names
    used = set(names.references.values()) | {key for rule in linker.passes.rules for key in rule.uses}
    unused = [
        (key[1], declaration)
        for key, declaration in names.declarations.items()
        if key not in used and key[0] != "statement" and declaration.keyword not in _NEVER_UNUSED
        if Path(declaration.location.path).is_relative_to(entry.parent)
        and not is_shared(declaration.location.path, entry)
    ]
    in_symbols = linker.scope.inventory.defining
    elsewhere = set[str]()
    if unused and (entry.parent / "main.rul").is_file():
        for other in (path for path in entry.parent.rglob("*") if path.suffix in (".rul", ".lex")):
            if str(other) not in linker.plan.files and other.is_file():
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


def _unfit_matrices(linker: Linker, possible: PossibleUnits) -> Iterator[Problem]:
    scope = linker.scope
    tested: list[object] = [
        (r.target, r.contexts, r.exceptions, r.condition) for r, _ in linker.passes.lowered if r.text
    ]
    tested += [definition.element for definition in scope.names.definitions.values()]
    tested += [row.symbols for table in scope.statements(syntax.Table) for row in table.rows]
    for matrix in nodes_in(tuple(tested), syntax.Matrix, syntax.Qualified):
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
