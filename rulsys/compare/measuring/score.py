"""Accuracy against a word list, with the errors grouped by the rule that made them."""

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple

from rulsys.api import RuleSet
from rulsys.compare.causes import Cause, stress_causes, symbol_causes
from rulsys.compare.gold import STRESS, Gold, distance
from rulsys.compare.sequences import blocks
from rulsys.compiler.spelling import PHONE
from rulsys.language.errors import RulsysError
from rulsys.parallel import map_blocks

_NO_RULE = Cause("", "no rule", "involved", "")


class Verdict(NamedTuple):
    word: str
    got: str
    wanted: str
    right: bool
    phone_errors: int
    phones: int
    causes: tuple[Cause, ...] = ()
    problem: str = ""


class Score:
    def __init__(self, verdicts: list[Verdict], incomplete_lines: list[int], notes: Sequence[str] = ()) -> None:
        self.verdicts = verdicts
        self.notes = list(notes)
        self.incomplete_lines = incomplete_lines
        self.word_accuracy = sum(verdict.right for verdict in verdicts) / len(verdicts)
        phones = max(1, sum(verdict.phones for verdict in verdicts))
        self.phone_accuracy = max(0.0, 1 - sum(verdict.phone_errors for verdict in verdicts) / phones)

    def by_rule(self) -> list[tuple[Cause, list[Verdict]]]:
        groups = defaultdict(list)
        for verdict in self.verdicts:
            for cause in () if verdict.right else verdict.causes or (_NO_RULE,):
                groups[cause].append(verdict)
        return sorted(groups.items(), key=lambda group: -len(group[1]))

    def as_json(self) -> dict[str, Any]:
        errors = [
            {
                "name": cause.name,
                "rule": cause.place,
                "words": [{"word": v.word, "got": v.got, "wanted": v.wanted} for v in group],
            }
            for cause, group in self.by_rule()
        ]
        return {
            "words": len(self.verdicts),
            "word_accuracy": self.word_accuracy,
            "phone_accuracy": self.phone_accuracy,
            "errors": errors,
        }

    def lines(self, most_examples: int | None = 5) -> Iterator[str]:
        right = sum(verdict.right for verdict in self.verdicts)
        yield f"Words right:  {self.word_accuracy:.1%} ({right:,} of {len(self.verdicts):,})"
        yield f"Phones right: {self.phone_accuracy:.1%}"
        for cause, group in self.by_rule():
            place = f" ({cause.place})" * (cause.place not in ("", cause.name))
            yield f"\n{cause.name}{place}: {len(group):,} wrong"
            yield from (f"  {verdict.word}: {verdict.got}, not {verdict.wanted}" for verdict in group[:most_examples])


def score(
    rules: RuleSet,
    gold: str | os.PathLike[str],
    *,
    same: Sequence[tuple[str, str]] = (),
    encoding: str | None = None,
    jobs: int | None = 1,
    columns: Sequence[str] = (),
) -> Score:
    """Transcribes each word of the list, as `rulsys score` does."""
    listed = Gold(gold, rules.program, encoding, same, columns)
    with closing(map_blocks(partial(_judge, rules, listed), [list(listed.words)], jobs)) as results:
        return Score([verdict for block in results for verdict in block], listed.incomplete, listed.notes)


def _judge(rules: RuleSet, gold: Gold, word: str) -> Verdict:
    try:
        got, problem = rules.run(word, tracks=False).ipa, ""
    except RulsysError as error:
        got, problem = "", f"{gold.lines[word]}: error: {error}"
    nearest = gold.nearest(word, got)
    assert nearest
    edits, ours, theirs, wanted = nearest
    ours, theirs = ([phone for phone in side if phone != STRESS] for side in (ours, theirs))
    causes = _causes(rules, gold, word, theirs, ours == theirs) if edits and not problem else []
    return Verdict(word, got, wanted, not edits, distance(ours, theirs), len(theirs), tuple(causes), problem)


def _causes(rules: RuleSet, gold: Gold, word: str, wanted: list[str], only_stress: bool) -> list[Cause]:
    run = rules.run(word, tracks=False, record=True).derivation
    forms = [form for form in run.string(-1) if rules.program.symbols[form.symbol].sort == PHONE]
    if only_stress:
        return stress_causes(run, {form.unit for form in forms})
    made = [(phone, form.unit) for form in forms for phone in gold.phones(run.spelling(form))]
    units = set()
    for same, ours, _ in blocks([phone for phone, _ in made], wanted):
        # A missing phone is laid at the door of the one before it.
        wrong = ours or range(max(0, ours.start - 1), max(1, ours.start))
        units |= set() if same else {unit for _, unit in made[wrong.start : wrong.stop]}
    return symbol_causes(run, units)
