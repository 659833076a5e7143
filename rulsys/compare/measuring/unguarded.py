"""Finds the rules whose removal no `test` line notices, by removing each in turn."""

import copy
from array import array
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from functools import cache, partial
from typing import Any, NamedTuple

from rulsys.api import RuleSet
from rulsys.compare.measuring.coverage import fired_by
from rulsys.compiler.program import InlineTest, Program
from rulsys.compiler.tables import WIDTHS, PassRow
from rulsys.engine.inline_tests import run_test
from rulsys.engine.runner import Runner
from rulsys.language.errors import Location
from rulsys.language.hints import counted
from rulsys.parallel import map_blocks

_Guards = dict[int, list[tuple[Program, InlineTest]]]


class UnguardedRule(NamedTuple):
    """`fired` says whether some test applies the rule, though none looks at what it does."""

    name: str
    pass_name: str
    location: Location
    text: str
    fired: bool


class Unguarded(NamedTuple):
    """`failing` tests fail with every rule in place, and so guard nothing."""

    rules: list[UnguardedRule]
    total: int
    failing: list[Location]

    def as_json(self) -> dict[str, Any]:
        rows = [{"name": r.name, "pass": r.pass_name, "rule": str(r.location), "fired": r.fired} for r in self.rules]
        return {"rules": self.total, "unguarded": rows, "failing_tests": list(map(str, self.failing))}

    def lines(self) -> Iterator[str]:
        for rule in self.rules:
            why = "tests apply it, but pass without it" if rule.fired else "no test applies it"
            name = rule.text if rule.name == str(rule.location) else rule.name
            yield f"{rule.location}  {rule.pass_name}: {name}  ({why})"
        yield from (f"{location}  this test fails as it is, so it guards nothing" for location in self.failing)
        yield f"{len(self.rules):,} of {counted(self.total, 'rule')} can be removed with no test failing."


def unguarded(rules: RuleSet, *, jobs: int | None = 1) -> Unguarded:
    """As `rulsys coverage --unguarded`."""
    details = rules.program.details
    failing = []
    # A test can miss only a rule that it applies.
    guards: _Guards = defaultdict(list)
    for variant, test in rules.test_lines():
        if run_test(variant.runner, test).passed:
            for rule in fired_by(variant, test):
                guards[rule].append((variant.program, test))
        else:
            failing.append(test.location)
    live = [rule for step in details.passes if step.name for rule in step.rules]
    with closing(map_blocks(partial(_is_missed, guards), [live], jobs)) as blocks:
        missed = [verdict for block in blocks for verdict in block]
    found = [
        UnguardedRule(info.name, info.pass_name, info.location, info.text, bool(guards.get(rule)))
        for rule, is_missed in zip(live, missed, strict=True)
        if not is_missed
        for info in [details.rules[rule]]
    ]
    return Unguarded(found, len(live), failing)


def _is_missed(guards: _Guards, rule: int) -> bool:
    runner_without = cache(lambda program: Runner(_without(program, rule)))
    # The tests that stop soonest after the rule were most likely written for it.
    tests = sorted(guards.get(rule, ()), key=lambda guard: guard[1].stop)
    return any(not run_test(runner_without(program), test).passed for program, test in tests)


def _without(program: Program, rule: int) -> Program:
    """The program with one rule taken out of its pass, which is far quicker than linking again."""
    place = next(place for place, step in enumerate(program.details.passes) if rule in step.rules)
    lists, passes = array("i", program.tables["lists"]), array("i", program.tables["passes"])
    kept = [other for other in program.details.passes[place].rules if other != rule]
    row = slice(place * WIDTHS["passes"], (place + 1) * WIDTHS["passes"])
    passes[row] = array("i", PassRow._make(passes[row])._replace(rules=len(lists), rule_count=len(kept)))
    lists.extend(kept)
    changed = copy.copy(program)
    changed.tables = program.tables | {"lists": lists.tobytes(), "passes": passes.tobytes()}
    changed.details = program.details
    return changed
