"""How often each rule fires, on which words, and which never do."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from rulsys.api import RuleSet
from rulsys.compiler.program import InlineTest, RuleInfo
from rulsys.compiler.tables import NONE
from rulsys.engine.derivation import Derivation
from rulsys.engine.runner import prepare
from rulsys.language.errors import RulsysError

_MOST_WORDS = 5
# For each rule, how often it fired and some of the words.
Firings = dict[int, tuple[int, list[str]]]


def _firings(rules: RuleSet, text: str, stop: int, output: int) -> Firings:
    text = prepare(text)
    with rules.runner.running(text, record=True) as (machine, _):
        machine.advance(0, stop, output)
        applied = Derivation(rules.program, machine, text).rules_applied
    counts = Counter(row[0] for row in applied)
    starts = {rule: start for rule, _, start, _ in reversed(applied)}
    return {rule: (count, _word_at(text, starts[rule])) for rule, count in counts.items()}


def _word_at(text: str, offset: int) -> list[str]:
    word = text[text.rfind(" ", 0, offset) + 1 :][:40].split()[:1]
    return [token.strip(".,;:!?") or token for token in word]


def firings(rules: RuleSet, text: str) -> Firings:
    """Of a whole run, and of the passes for each extra output."""
    found = _firings(rules, text, rules.program.pass_count, NONE)
    for number, stop in rules.program.outputs.values():
        found = _firings(rules, text, stop, number) | found
    return found


def fired_by(rules: RuleSet, test: InlineTest) -> set[int]:
    program = rules.program
    output, stop = program.outputs.get(test.output, (NONE, program.pass_count))
    try:
        return set(_firings(rules, test.text, stop if test.kind == "output" or test.track else test.stop, output))
    except RulsysError:
        return set()


class Coverage:
    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self._details = rules.program.details
        self.sentences = 0
        self.counts: Counter[int] = Counter()
        self._words: dict[int, dict[str, None]] = defaultdict(dict)
        self._live = [number for step in self._details.passes if step.name for number in step.rules]
        self.tested = {rule for line in rules.test_lines() for rule in fired_by(*line)}

    def add(self, found: Firings) -> None:
        self.sentences += 1
        for rule, (count, words) in found.items():
            self.counts[rule] += count
            if len(self._words[rule]) < _MOST_WORDS:
                self._words[rule].update(dict.fromkeys(words))

    @property
    def never_fired(self) -> list[RuleInfo]:
        """The rules that neither the sentences nor a `test` line fire."""
        return [self._details.rules[n] for n in self._live if not self.counts[n] and n not in self.tested]

    def as_json(self) -> dict[str, Any]:
        rows = [
            {"name": rule.name, "pass": rule.pass_name, "rule": str(rule.location), "count": self.counts[number]}
            | {"words": list(self._words[number]), "tested": number in self.tested}
            for number in self._live
            for rule in [self._details.rules[number]]
        ]
        return {
            "sentences": self.sentences,
            "rules": rows,
            "never_fired": [str(rule.location) for rule in self.never_fired],
        }

    def lines(self) -> Iterator[str]:
        for step in (step for step in self._details.passes if step.name and step.rules):
            yield f"pass {step.name}"
            for number in step.rules:
                rule, count = self._details.rules[number], self.counts[number]
                note = (
                    ", ".join(self._words[number]) if count else "only in tests" if number in self.tested else "never"
                )
                yield f"  {count:>8,}  {rule.label:<28} {rule.location!s:<24} {note}".rstrip()
        on_data = sum(bool(self.counts[number]) for number in self._live)
        never = self.never_fired
        only_tests = len(self._live) - on_data - len(never)
        shares = f"{on_data:,} fire on these sentences, {only_tests:,} only in tests, and {len(never):,} never"
        yield f"\nOf {len(self._live):,} rules, {shares}."
        yield from (f"  never fires: {rule.location}  {rule.text}" for rule in never)


def coverage(rules: RuleSet, sentences: Iterable[str]) -> Coverage:
    """Counts the rules that fire on these texts, as `rulsys coverage` does."""
    found = Coverage(rules)
    for text in sentences:
        found.add(firings(rules, text))
    return found
