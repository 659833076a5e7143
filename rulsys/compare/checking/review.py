"""Takes one version of a rule set through link, tests and checks, for the language server and the workbench."""

from collections.abc import Callable, Iterator, Mapping
from itertools import takewhile
from pathlib import Path
from typing import Literal, NamedTuple

from rulsys.api import RuleSet
from rulsys.compare.checking.findings import check_request, findings
from rulsys.compiler import cache
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import Request, fingerprint
from rulsys.compiler.plan import read_plan
from rulsys.engine.inline_tests import run_test
from rulsys.language.errors import InputError, Problem, RuleError
from rulsys.language.syntax import Tree

Kind = Literal["error", "warning", "test", "check"]


class Fault(NamedTuple):
    kind: Kind
    problem: Problem


class Review:
    """Making one links the set. Raises InputError if a file cannot be read at all, or an option is wrong.

    A `quick` link serves to speak and to test; the checks then need a second, full one.
    """

    def __init__(self, request: Request, *, quick: bool = True, trees: dict[str, Tree] | None = None) -> None:
        self._request = request
        self._quick = quick
        # There even if the set has errors, for what it could resolve.
        self.linker: Linker | None = None
        self.rules: RuleSet | None = None
        self.errors: list[Problem] = []
        try:
            with cache.no_collection():
                self.linker = Linker(read_plan(request, trees), reuse=quick)
                self.rules = RuleSet(self.linker.link(), request)
        except RuleError as error:
            self.errors = error.problems

    def is_current(self, request: Request) -> bool:
        """Whether every file that was looked for is still as it was."""
        seen: Mapping[str, bytes | None] = self.linker.plan.seen if self.linker else {}
        try:
            return bool(seen) and all(fingerprint(request.files.read(Path(path))) == old for path, old in seen.items())
        except InputError:
            return False

    def later_steps(self, is_outdated: Callable[[], bool] = lambda: False) -> Iterator[tuple[Kind, list[Fault]]]:
        """The warnings, the failing tests, then the findings. Once outdated it ends, with no partial answer."""
        if not (self.rules and self.linker):
            return
        yield "warning", [Fault("warning", problem) for problem in self.rules.warnings]
        tests = takewhile(lambda _: not is_outdated(), self.rules.test_lines())
        results = [run_test(rules.runner, test) for rules, test in tests]
        if is_outdated():
            return
        yield "test", [Fault("test", Problem(test.location, test.message)) for test in results if not test.passed]
        if not is_outdated():
            with cache.no_collection():
                found = (
                    check_request(self._request).findings if self._quick else findings(self.linker, self.rules.program)
                )
            yield "check", [Fault("check", problem) for problem in found]
