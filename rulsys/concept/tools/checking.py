"""A grammar's findings and tests, alone and as part of the review of a rule set."""

from collections.abc import Callable, Iterator

from rulsys.compare.checking.review import Fault, Kind, Review
from rulsys.compiler.locating import Request
from rulsys.concept.conditions import Condition
from rulsys.concept.generator import generate, markers, plain_text
from rulsys.concept.grammar import Grammar, GrammarTest
from rulsys.concept.loading import grammar_files, remembered_grammar
from rulsys.concept.structures import only_block
from rulsys.engine.parts import TestResult
from rulsys.language.errors import InputError, Location, Problem, RuleError, SourceFile
from rulsys.language.syntax import Tree

# The generator asks for it by itself.
_ALWAYS_ASKED = "prominent"


def check(grammar: Grammar) -> list[Problem]:
    """What `rulsys check` finds in a grammar: unused rules and links, and lines that an earlier one always hides."""
    found = [
        Problem(at, f"the {'link' if name in grammar.links else 'rule'} '{name}' is unused")
        for (sort, name), at in grammar.defined.items()
        if sort == "rule" and name not in grammar.asked_for and name != _ALWAYS_ASKED
    ]
    for cases in grammar.rules.values():
        found += _hidden([(case.condition, case.result.location) for case in cases])
    for kind in {order.kind for order in grammar.orders}:
        found += _hidden([(order.condition, order.location) for order in grammar.orders if order.kind == kind])
    return sorted(found, key=lambda problem: (problem.location.path, problem.location.line))


def _hidden(lines: list[tuple[Condition, Location]]) -> Iterator[Problem]:
    """The first line that fits is used, so one is hidden if an earlier one asks for only a part of what it does."""
    earlier: list[tuple[set[object], Location]] = []
    for condition, at in lines:
        alternatives: list[set[object]] = [
            {(test.path, test.negated, *(choice.parts for choice in test.choices)) for test in alternative}
            for alternative in condition.alternatives
        ]
        hiders = [next((place for asked, place in earlier if asked <= own), None) for own in alternatives]
        if all(hiders):
            yield Problem(at, f"this is always hidden by the earlier line {hiders[0]}")
        earlier += [(own, at) for own in alternatives]


def run_tests(grammar: Grammar) -> list[TestResult]:
    """Runs every `test` line of a grammar."""
    return [TestResult(test.location, not (fault := _fault(grammar, test)), fault) for test in grammar.tests]


def _fault(grammar: Grammar, test: GrammarTest) -> str:
    try:
        words = generate(grammar, only_block(grammar, test.structure))
        got = markers(words) if test.format == "markers" else plain_text(words)
    except RuleError as error:
        return "; ".join(f"{message} ({location})" for location, message in error.problems)
    return "" if got == test.expected else f"this structure gives '{got}', not '{test.expected}'"


class FullReview(Review):
    """Of a rule set and of its grammar, if it has one."""

    def __init__(self, request: Request, *, quick: bool = True, trees: dict[str, Tree] | None = None) -> None:
        super().__init__(request, quick=quick, trees=trees)
        self.grammar: Grammar | None = None
        self.grammar_files: list[SourceFile] = []
        try:
            self.grammar_files = self._grammar_files(request)
            self.grammar = remembered_grammar(self.grammar_files) if self.grammar_files else None
        except RuleError as error:
            self.errors = self.errors + error.problems

    def _grammar_files(self, request: Request) -> list[SourceFile]:
        plan = self.linker and self.linker.plan
        return grammar_files(request, plan.files if plan else [request.entry], plan.encodings if plan else ())

    def is_current(self, request: Request) -> bool:
        try:
            now, then = (
                [(file.path, file.text) for file in side] for side in (self._grammar_files(request), self.grammar_files)
            )
        except (InputError, RuleError):
            return False
        return now == then and super().is_current(request)

    def later_steps(self, is_outdated: Callable[[], bool] = lambda: False) -> Iterator[tuple[Kind, list[Fault]]]:
        for kind, faults in super().later_steps(is_outdated):
            if self.grammar and kind == "test":
                faults += [Fault(kind, Problem(at, why)) for at, passed, why in run_tests(self.grammar) if not passed]
            elif self.grammar and kind == "check":
                faults += [Fault(kind, problem) for problem in check(self.grammar)]
            yield kind, faults
