"""Finds the slips in a grammar that would otherwise only make a rule never apply: names and values that nothing has."""

from __future__ import annotations

from collections.abc import Collection

from rulsys.concept.conditions import Condition, Path, Template
from rulsys.concept.grammar import (
    BUILT_IN,
    KINDS,
    STRESS_RULES,
    WEIGHTS,
    Addition,
    DaughterLink,
    Grammar,
    Group,
    Place,
    Say,
)
from rulsys.language.errors import Location, Problems
from rulsys.language.hints import undeclared
from rulsys.language.indentation import Token


def check_grammar(grammar: Grammar, problems: Problems) -> None:
    """It also fills in which features and links are asked for."""
    _Checker(grammar, problems).run()


class _Checker:
    def __init__(self, grammar: Grammar, problems: Problems) -> None:
        self._grammar = grammar
        self._problems = problems
        self._slots = grammar.slots()
        self._values = self._possible_values()
        self._used = {"prominent", *grammar.features, *grammar.rules}

    def _possible_values(self) -> dict[str, set[str | None]]:
        """For each name, the values that it can have. None stands for any."""
        grammar = self._grammar
        values: dict[str, set[str | None]] = {name: {None} for name in (*BUILT_IN, *grammar.links)}
        values.update(kind={*KINDS, "word"}, type={*grammar.categories}, stress={*WEIGHTS})
        for feature in grammar.features.values():
            values.setdefault(feature.name, set()).update(feature.values, [None] if feature.open_classes else [])
        for name, cases in grammar.rules.items():
            values.setdefault(name, set()).update(case.result.literal for case in cases)
        for entries in grammar.lexicon.values():
            for name, value in (pair for entry in entries for pair in entry.features.items()):
                values.setdefault(name, set()).add(value)
        holders: list[Say | Place | Group | Addition] = [*self._slots, *grammar.additions]
        for name, template in (pair for h in holders if not isinstance(h, Group) for pair in h.features.items()):
            if name != "stress":
                values.setdefault(name, set()).add(template.literal)
        return values

    def run(self) -> None:
        grammar = self._grammar
        for case in (*grammar.refusals, *(case for cases in grammar.rules.values() for case in cases)):
            self._condition(case.condition)
            self._template(case.result, case.condition.fewest_stars)
        for link in grammar.links.values():
            if isinstance(link, DaughterLink):
                self._condition(link.wanted)
            else:
                self._known("category", link.category, grammar.categories)
                self._template(link.lemma)
                self._condition(link.condition)
        for addition in grammar.additions:
            self._known(addition.category.text, addition.lemma, grammar.words(addition.category.text))
            self._options(addition)
        for order in grammar.orders:
            self._condition(order.condition)
        for slot in self._slots:
            self._slot(slot)
        for template in grammar.notations.values():
            self._template(template)
        self._declarations()
        self._lexicon()

    def _slot(self, slot: Say | Place | Group) -> None:
        if isinstance(slot, Group):
            self._condition(slot.condition)
            self._template(slot.stress_rule)
            self._literal("stress rule", slot.stress_rule, STRESS_RULES)
            return
        self._options(slot)
        if isinstance(slot, Say):
            self._template(slot.text)
        else:
            self._condition(slot.wanted)

    def _options(self, holder: Say | Place | Addition) -> None:
        self._condition(holder.condition)
        for name, template in holder.features.items():
            self._template(template)
            if name == "stress":
                self._literal("stress", template, WEIGHTS)

    def _declarations(self) -> None:
        grammar = self._grammar
        for name in (name for category in grammar.categories.values() for name in category.described_by):
            self._known("feature", name, grammar.features)
        for name in (name for feature in grammar.features.values() for name in feature.open_classes):
            self._known("class of values", name, ["text", "number", *grammar.categories])
        for replacement, location in grammar.readings.values():
            if replacement and self._known("feature", Token(replacement[0], location), grammar.features):
                self._known("value", Token(replacement[1], location), grammar.features[replacement[0]].values)

    def _lexicon(self) -> None:
        for entry in (entry for entries in self._grammar.lexicon.values() for entry in entries):
            self._known("category", Token(entry.category, entry.location), self._grammar.categories)
            for name, value in entry.features.items():
                feature = self._grammar.features.get(name)
                if feature and not feature.open_classes:
                    self._known(name, Token(value, entry.location), feature.values)
                self._known("feature", Token(name, entry.location), self._used)

    def _condition(self, condition: Condition) -> None:
        for test in condition.tests():
            self._path(test.path, test.location)
            possible = self._values.get(test.path[-1], {None})
            for choice in test.choices:
                self._template(choice)
                if None not in possible and not choice.stars:
                    self._literal(test.path[-1], choice, [value for value in possible if value])

    def _template(self, template: Template, stars: int = 0) -> None:
        for path in template.paths():
            self._path(path, template.location)
        for part in template.parts:
            if isinstance(part, int) and part > stars:
                self._problems.add(template.location, f"{{{part}}} stands for a star that the condition does not have")

    def _path(self, path: Path, location: Location) -> None:
        for link in path[:-1]:
            self._known("link", Token(link, location), ["parent", *self._grammar.links])
        self._known("feature", Token(path[-1], location), self._values)
        self._used.add(path[-1])
        self._grammar.asked_for.update(path)

    def _literal(self, what: str, template: Template, known: Collection[str]) -> None:
        if template.literal:
            self._known(what, Token(template.literal, template.location), known)

    def _known(self, what: str, name: Token, known: Collection[str]) -> bool:
        if name.text not in known:
            self._problems.add(name.location, undeclared(what, name.text, known))
        return name.text in known
