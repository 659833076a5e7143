"""Sorts statements into declarations and passes, and applies a dialect's amendments."""

from dataclasses import replace

from rulsys.compiler.former_names import FormerNames
from rulsys.compiler.locating import is_shipped
from rulsys.compiler.steps import Draft, in_running_order
from rulsys.language import syntax
from rulsys.language.errors import Problems, error_at
from rulsys.language.hints import undeclared


class Outline:
    def __init__(self, statements: list[syntax.Node], problems: Problems, former: FormerNames) -> None:
        self._former = former
        self._drafts: list[Draft] = []
        self.declarations: list[syntax.Node] = []
        self.loose_tests: list[syntax.Test] = []
        self._open: dict[str, Draft] = {}
        self._tiers: dict[str, syntax.Element] = {}
        for statement in statements:
            with problems.gathering(statement.at):
                self._take(statement)
        self.steps = in_running_order(self._drafts, self._named, problems)

    def _take(self, statement: syntax.Node) -> None:
        step = self._open.get(statement.at.path)
        match statement:
            case syntax.DefaultTier():
                self._tiers[statement.at.path] = statement.visible
            case syntax.Pass():
                if not statement.visible and statement.at.path in self._tiers:
                    statement = replace(statement, visible=self._tiers[statement.at.path])
                self._open[statement.at.path] = new = Draft(statement)
                self._place(new, statement)
            case syntax.Output():
                self._drafts.append(Draft(statement))
            case syntax.Rule():
                if step is None:
                    raise error_at(statement.at, "a rule belongs in a pass; put a line such as 'pass main' above it")
                step.rules.append(statement)
            case syntax.Order():
                if step is None or statement.at.column == 1:
                    self._drafts.append(step := Draft(syntax.Pass(statement.at, syntax.Name(statement.at, ""))))
                step.rules.append(statement)
            case syntax.TextTest() | syntax.WarningTest() | syntax.PatternTest() | syntax.PointsTest():
                (step.tests if step else self.loose_tests).append(statement)
            case syntax.Removal():
                for name in filter(None, (self._present(name, "") for name in statement.names)):
                    self._remove(name)
            case syntax.Amendment():
                self._amend(statement)
            case _:
                self.declarations.append(statement)

    def _present(self, name: syntax.Name, outcome: str) -> syntax.Name | None:
        """What a pass or rule is called now; None, with a warning, if it is retired."""
        if not self._former.lines:
            return name
        declared = {*self._pass_names()}
        for step in self._drafts:
            declared.update(text for r in step.rules for text in (r.label, f"{step.header.name.text}.{r.label}"))
        text = self._former.present("step", name.text, declared)
        if text not in declared and self._former.warn_if_retired("step", text, name.at, outcome):
            return None
        return syntax.Name(name.at, text)

    def _place(self, step: Draft, header: syntax.Pass) -> None:
        self._drafts.append(step)
        if header.placement:
            side, written = header.placement
            if anchor := self._present(written, ", so this pass is left out"):
                self._drafts.insert(self._pass_index(anchor) + (side == "after"), self._drafts.pop())
            else:
                step.removed = True

    def _amend(self, amendment: syntax.Amendment) -> None:
        if anchor := self._present(amendment.anchor, ", so this rule is left out"):
            step, index = self._find_rule(anchor)
            if amendment.verb == "replace":
                step.rules[index] = replace(amendment.rule, label=step.rules[index].label)
            else:
                step.rules.insert(index + (amendment.verb == "after"), amendment.rule)

    def _pass_names(self) -> list[str]:
        return [step.header.name.text for step in self._drafts]

    def _pass_index(self, name: syntax.Name) -> int:
        found = [index for index, other in enumerate(self._pass_names()) if other == name.text]
        found = [index for index in found if _on_one_side(self._drafts[index].header, name)] or found
        if not found:
            raise error_at(name.at, undeclared("pass", name.text, self._pass_names()))
        if len(found) > 1:
            raise error_at(name.at, f"several passes are called '{name.text}'; rename one")
        return found[0]

    def _named(self, written: syntax.Name) -> tuple[Draft, int | None] | None:
        """The pass of this name, or else the rule; None if it is retired."""
        name = self._present(written, ", so this line is left out")
        if name and name.text in self._pass_names():
            return self._drafts[self._pass_index(name)], None
        if name and not self._rules_called(name):
            labels = (rule.label for step in self._drafts for rule in step.rules)
            raise error_at(name.at, undeclared("pass or rule", name.text, {*self._pass_names(), *labels} - {""}))
        return self._find_rule(name) if name else None

    def _remove(self, name: syntax.Name) -> None:
        passes = [step.header for step in self._drafts if step.header.name.text == name.text]
        rules = [step.rules[index] for step, index in self._rules_called(name)]
        is_own_rule = any(_on_one_side(rule, name) for rule in rules) and not any(_on_one_side(p, name) for p in passes)
        if passes and not is_own_rule:
            self._drafts[self._pass_index(name)].removed = True
        else:
            step, index = self._find_rule(name)
            step.removed_rules.add(id(step.rules[index]))

    def _rules_called(self, name: syntax.Name) -> list[tuple[Draft, int]]:
        owner, _, label = name.text.rpartition(".")
        found = [
            (step, index)
            for step in self._drafts
            for index, rule in enumerate(step.rules)
            if rule.label == label and owner in ("", step.header.name.text)
        ]
        return [(step, index) for step, index in found if _on_one_side(step.rules[index], name)] or found

    def _find_rule(self, name: syntax.Name) -> tuple[Draft, int]:
        found = self._rules_called(name)
        if not found:
            labels = {rule.label for step in self._drafts for rule in step.rules if rule.label}
            raise error_at(name.at, undeclared("rule", name.text, labels))
        if len(found) > 1:
            label = name.text.rpartition(".")[2]
            choices = " or ".join(f"{step.header.name.text}.{label}" for step, _ in found)
            raise error_at(name.at, f"several rules are labelled '{label}'; write {choices}")
        return found[0]


def _on_one_side(first: syntax.Node, second: syntax.Node) -> bool:
    """Whether both are the user's or both shipped. A user's name wins over one that the shipped rules gain later."""
    return is_shipped(first.at.path) == is_shipped(second.at.path)
