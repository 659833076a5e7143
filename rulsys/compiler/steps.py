"""Puts passes in the order in which they run, with each `do` line written out and each `stop` in its place."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from rulsys.language import syntax
from rulsys.language.errors import Problems, error_at
from rulsys.language.limits import MOST_NESTING

_MOST_REUSED = 20_000
# A pass with one of these modes cannot be cut in two.
_WHOLE_MODES = {"first-match", "repeat", "persistent"}


@dataclass
class Draft:
    """A pass as it is written and amended, or an `output` statement. One without a name holds only orders."""

    header: syntax.Pass | syntax.Output
    rules: list[syntax.Rule | syntax.Order] = field(default_factory=list)
    tests: list[syntax.Test] = field(default_factory=list)
    removed: bool = False
    removed_rules: set[int] = field(default_factory=set)
    # The pass or rule that each of its orders names, by the order's `id`.
    targets: dict[int, syntax.Node] = field(default_factory=dict)

    @property
    def modes(self) -> set[str]:
        return set(getattr(self.header, "modes", ()))


@dataclass
class Step:
    """`stops` has the persistent passes that end before it, each with the line that says so."""

    header: syntax.Pass | syntax.Output
    rules: list[syntax.Rule] = field(default_factory=list)
    tests: list[syntax.Test] = field(default_factory=list)
    removed: bool = False
    removed_rules: set[int] = field(default_factory=set)
    stops: list[tuple[syntax.Pass | syntax.Output, syntax.Order]] = field(default_factory=list)
    # The last step that a draft gives has that draft.
    draft: Draft | None = None


# Gives a pass, or a pass and the place of one of its rules.
Finder = Callable[[syntax.Name], tuple[Draft, int | None] | None]


def in_running_order(drafts: list[Draft], find: Finder, problems: Problems) -> list[Step]:
    writer = _Writer(find, problems, {rule for draft in drafts for rule in draft.removed_rules})
    steps = []
    for draft in drafts:
        is_deferred = "deferred" in draft.modes
        pieces = list(writer.pieces(draft, draft.removed or is_deferred, 0))
        if is_deferred and draft.tests:
            problems.add(draft.tests[0].at, "a deferred pass does not run here; put its tests after a 'do' line")
        pieces[-1].tests, pieces[-1].draft = draft.tests, draft
        steps += pieces
    return steps


class _Writer:
    def __init__(self, find: Finder, problems: Problems, removed_rules: set[int]) -> None:
        self._find = find
        self._problems = problems
        self._removed_rules = removed_rules
        self._reused = 0

    def pieces(self, draft: Draft, is_off: bool, depth: int) -> Iterator[Step]:
        """A pass is cut in two where another is done or stopped."""
        step = Step(draft.header, removed=is_off, removed_rules=self._removed_rules)
        for line in draft.rules:
            if isinstance(line, syntax.Rule):
                step.rules.append(line)
                continue
            with self._problems.gathering(line.at):
                if (found := self._find(line.anchor)) is None:
                    continue
                other, place = found
                draft.targets[id(line)] = other.header if place is None else other.rules[place]
                if line.verb == "stop" and (place is not None or "persistent" not in other.modes):
                    raise error_at(line.anchor.at, f"'{line.anchor.text}' is not a persistent pass")
                if line.verb == "do" and (rules := self._as_rules(draft, line, other, place)) is not None:
                    step.rules += rules
                    continue
                if draft.modes & _WHOLE_MODES or getattr(draft.header, "stretch", None):
                    raise error_at(
                        line.at, "this line would cut its pass in two; put it after the pass, with no indent"
                    )
                if depth >= MOST_NESTING:
                    raise error_at(line.at, f"'{line.anchor.text}' does itself, or is nested too deeply")
                between = [*self.pieces(other, is_off or other.removed, depth + 1)] if line.verb == "do" else []
                yield from [step] * bool(step.rules or step.stops) + between
                stops = [(other.header, line)] * (line.verb == "stop" and not is_off)
                step = Step(draft.header, removed=is_off, removed_rules=self._removed_rules, stops=stops)
        yield step

    def _as_rules(self, host: Draft, line: syntax.Order, other: Draft, place: int | None) -> list[syntax.Rule] | None:
        """What is done, if it can simply join the rules of its host."""
        lines = other.rules if place is None else other.rules[place : place + 1]
        self._reused += 1 + len(lines)
        if self._reused > _MOST_REUSED:
            raise error_at(line.at, f"'do' lines may repeat {_MOST_REUSED:,} rules at most")
        if isinstance(other.header, syntax.Output):
            raise error_at(line.anchor.at, f"'{line.anchor.text}' is an output, not a pass")
        rules = [rule for rule in lines if isinstance(rule, syntax.Rule)]
        if place is not None and not host.header.name.text:
            raise error_at(line.at, "a rule belongs in a pass; put a line such as 'pass main' above it")
        is_plain = replace(other.header, modes=()) == syntax.Pass(line.at, line.anchor) and other.modes <= {"deferred"}
        if place is not None or (is_plain and host.modes & _WHOLE_MODES and len(rules) == len(lines)):
            return [] if other.removed else rules
        return None
