"""Sorts statements into declarations and passes, and applies a dialect's amendments."""

from dataclasses import dataclass, field

from rulsys.language import syntax
from rulsys.language.errors import Problems, error_at
from rulsys.language.hints import undeclared


@dataclass
class Step:
    """A pass with its rules and tests, or an `output` statement."""

    header: syntax.Pass | syntax.Output
    rules: list[syntax.Rule] = field(default_factory=list)
    tests: list[syntax.Test] = field(default_factory=list)
    removed: bool = False
    removed_rules: set[int] = field(default_factory=set)


class Outline:
    def __init__(self, statements: list[syntax.Node], problems: Problems) -> None:
        self.steps: list[Step] = []
        self.declarations: list[syntax.Node] = []
        # Tests that come before any pass of their own file run the whole set.
        self.loose_tests: list[syntax.Test] = []
        self._open: dict[str, Step] = {}
        for statement in statements:
            with problems.gathering(statement.at):
                self._take(statement)

    def _take(self, statement: syntax.Node) -> None:
        step = self._open.get(statement.at.path)
        match statement:
            case syntax.Pass():
                self._open[statement.at.path] = new = Step(statement)
                self.steps.append(new)
                if statement.placement:
                    side, anchor = statement.placement
                    index = self._pass_index(anchor) + (side == "after")
                    self.steps.insert(index, self.steps.pop())
            case syntax.Output():
                self.steps.append(Step(statement))
            case syntax.Rule():
                if step is None:
                    raise error_at(statement.at, "a rule belongs in a pass; put a line such as 'pass main' above it")
                step.rules.append(statement)
            case syntax.TextTest() | syntax.PatternTest() | syntax.PointsTest():
                (step.tests if step else self.loose_tests).append(statement)
            case syntax.Removal():
                for name in statement.names:
                    self._remove(name)
            case syntax.Amendment():
                step, index = self._find_rule(statement.anchor)
                start = index + (statement.verb == "after")
                step.rules[start : start + (statement.verb == "replace")] = [statement.rule]
            case _:
                self.declarations.append(statement)

    def _pass_names(self) -> list[str]:
        return [step.header.name.text for step in self.steps]

    def _pass_index(self, name: syntax.Name) -> int:
        names = self._pass_names()
        if name.text not in names:
            raise error_at(name.at, undeclared("pass", name.text, names))
        if names.count(name.text) > 1:
            raise error_at(name.at, f"several passes are called '{name.text}'; rename one")
        return names.index(name.text)

    def _remove(self, name: syntax.Name) -> None:
        if name.text in self._pass_names():
            self.steps[self._pass_index(name)].removed = True
        else:
            step, index = self._find_rule(name)
            step.removed_rules.add(id(step.rules[index]))

    def _find_rule(self, name: syntax.Name) -> tuple[Step, int]:
        owner, _, label = name.text.rpartition(".")
        found = [
            (step, index)
            for step in self.steps
            for index, rule in enumerate(step.rules)
            if rule.label == label and owner in ("", step.header.name.text)
        ]
        if not found:
            labels = {rule.label for step in self.steps for rule in step.rules if rule.label}
            raise error_at(name.at, undeclared("rule", name.text, labels))
        if len(found) > 1:
            choices = " or ".join(f"{step.header.name.text}.{label}" for step, _ in found)
            raise error_at(name.at, f"several rules are labelled '{label}'; write {choices}")
        return found[0]
