"""Links, tests and checks a rule set. These steps are slow, and run outside the server's event loop."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Literal, NamedTuple

from rulsys.api import RuleSet
from rulsys.compare.checking import check_request
from rulsys.compiler import cache
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import fingerprint
from rulsys.compiler.program import Program
from rulsys.compiler.scope import Scope
from rulsys.engine.inline_tests import run_test
from rulsys.language.errors import InputError, Location, Problem, RuleError, SourceFile
from rulsys.language.lexicon_lines import read_entries
from rulsys.lsp.index import Index
from rulsys.lsp.project import Project, is_lexicon


class Fault(NamedTuple):
    kind: Literal["error", "test", "check"]
    problem: Problem


class Linked(NamedTuple):
    errors: list[Fault]
    # There even if the set has errors, unless a file cannot be read at all.
    scope: Scope | None = None
    program: Program | None = None
    # The fingerprint of every file that was looked for.
    seen: Mapping[str, bytes | None] = {}

    def is_current(self, project: Project, entry: Path) -> bool:
        read = project.request(entry).read
        try:
            return bool(self.seen) and all(fingerprint(read(Path(path))) == old for path, old in self.seen.items())
        except InputError:
            return False


def link(project: Project, entry: Path) -> Linked:
    if is_lexicon(entry):
        text = project.text(entry)
        _, problems = read_entries(enumerate(text.lines, 1), SourceFile(str(entry), text.cleaned))
        return Linked([Fault("error", problem) for problem in problems])
    linker = None
    try:
        with cache.no_collection():
            linker = Linker(project.request(entry), reuse=True)
            return Linked([], linker.scope, linker.link(), linker.sources.seen)
    except RuleError as error:
        errors = [Fault("error", problem) for problem in _without_echoes(error.problems, Index(project, entry))]
        return Linked(errors, linker.scope, None, linker.sources.seen) if linker else Linked(errors)
    except InputError as error:
        return failure(entry, str(error))


def failure(entry: Path, message: str) -> Linked:
    """For a fault that has no place of its own."""
    return Linked([Fault("error", Problem(Location(SourceFile(str(entry), ""), 1), message))])


def _without_echoes(problems: list[Problem], index: Index) -> list[Problem]:
    """While a declaration is half written, its own line is the error, and not every use of its name."""
    pending = {name for (_, name), sites in index.declared.items() if all(site.mention.guessed for site in sites)}
    undeclared = (re.match(r"undeclared [\w ]+ '(.+?)'", problem.message) for problem in problems)
    return [problem for problem, name in zip(problems, undeclared, strict=True) if not (name and name[1] in pending)]


def failing_tests(program: Program, is_outdated: Callable[[], bool]) -> list[Fault]:
    runner = RuleSet(program).runner
    results = (run_test(runner, test) for test in program.details.tests if not is_outdated())
    return [Fault("test", Problem(result.location, result.message)) for result in results if not result.passed]


def findings(project: Project, entry: Path) -> list[Fault]:
    return [Fault("check", problem) for problem in check_request(project.request(entry))[0]]
