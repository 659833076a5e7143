"""The passes of one version as they are written and amended, with their `do` and `stop` lines not yet carried out."""

from collections import Counter
from collections.abc import Hashable
from typing import NamedTuple

from rulsys.compare.causes import line_at
from rulsys.compare.diffing.edits import Written
from rulsys.compiler.steps import Step
from rulsys.language import syntax


class Line(NamedTuple):
    """A rule, or an order with the pass or rule that it names."""

    node: syntax.Rule | syntax.Order
    meaning: Hashable
    target: syntax.Node | None = None

    @property
    def name(self) -> str:
        """Empty for a rule without a label."""
        return f"{self.node.verb} {self.node.anchor.text}" if isinstance(self.node, syntax.Order) else self.node.label

    @property
    def is_order(self) -> bool:
        return isinstance(self.node, syntax.Order)

    @property
    def written(self) -> Written:
        if isinstance(self.node, syntax.Order):
            return Written("line", self.name, self.node.at)
        return Written("rule", self.name or str(self.node.at), self.node.at, self.node.text)


class Stage(NamedTuple):
    """A pass, `output words`, or an order outside any pass. `key` is the same for its counterpart."""

    key: Hashable
    header: syntax.Pass | syntax.Output
    lines: list[Line]

    @property
    def is_order(self) -> bool:
        return not self.header.name.text

    @property
    def name(self) -> str:
        if self.is_order:
            return self.lines[0].name
        return f"output {self.header.name.text}" if isinstance(self.header, syntax.Output) else self.header.name.text

    @property
    def meaning(self) -> str:
        # The dice of an optional pass depend on its name.
        is_random = isinstance(self.header, syntax.Pass) and self.header.chance
        return repr((self.header, is_random and self.name))

    @property
    def parts(self) -> list[syntax.Node]:
        """What an edit of the whole stage touches."""
        return [self.header, *(line.node for line in self.lines if line.is_order)]

    @property
    def written(self) -> Written:
        """A pass is shown with the `ignoring` or `seeing` line that it stands under."""
        header = self.header
        if self.is_order or isinstance(header, syntax.Output):
            return Written("line", self.name, header.at)
        if header.visible and header.visible.at.line < header.at.line:
            tier = header.visible.at
            return Written("pass", self.name, header.at, f"{line_at(header.at)}  (under '{line_at(tier)}', {tier})")
        return Written("pass", self.name, header.at)


def stages_of(steps: list[Step], like: list[Stage] | None = None) -> list[Stage]:
    """With the old stages as `like`, a renamed pass gets its old key."""
    counts: Counter[str] = Counter()
    found = []
    for step in steps:
        draft = step.draft
        if (
            not draft
            or draft.removed
            or (isinstance(draft.header, syntax.Output) and draft.header.name.text != "words")
        ):
            continue
        lines = [_line(node, draft.targets.get(id(node))) for node in draft.rules if id(node) not in step.removed_rules]
        stage = Stage(None, draft.header, lines)
        counts[stage.name] += 1
        found.append(stage._replace(key=(stage.name, counts[stage.name])))
    found = _with_old_keys(found, like) if like else found
    keys = {id(stage.header): stage.key for stage in found}
    for stage in found:
        stage.lines[:] = [
            line._replace(meaning=(line.meaning, keys.get(id(line.target)))) if line.is_order else line
            for line in stage.lines
        ]
    return found


def _line(node: syntax.Rule | syntax.Order, target: syntax.Node | None) -> Line:
    """An order means what it names, however that is called. The key of a pass is added when it is known."""
    if isinstance(node, syntax.Order):
        return Line(node, (node.verb, repr(target) if isinstance(target, syntax.Rule) else ""), target)
    return Line(node, node.meaning or repr(node))


def _with_old_keys(new: list[Stage], old: list[Stage]) -> list[Stage]:
    """A renamed pass is known by its rules."""

    def rules(stage: Stage) -> set[Hashable]:
        return {line.meaning for line in stage.lines if not line.is_order}

    old_keys, new_keys = ({stage.key for stage in side} for side in (old, new))
    free = {stage.key: rules(stage) for stage in old if stage.key not in new_keys}
    found = []
    for stage in new:
        shared = {key: len(own & rules(stage)) for key, own in free.items()}
        if stage.key not in old_keys and any(shared.values()):
            stage = stage._replace(key=max(shared, key=shared.__getitem__))
            del free[stage.key]
        found.append(stage)
    return found
