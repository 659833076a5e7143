"""What holds for the rule files of all three models."""

from pathlib import Path

import pytest

import rulsys


@pytest.fixture(scope="module", params=["concept", "focus", "levels"])
def model(request):
    return request.param, rulsys.load(f"german/{request.param}")


def is_own(name, location):
    return Path(location.path).parent.name == name


def test_the_inline_tests_pass(model):
    name, rules = model
    results = [result for result in rules.test() if is_own(name, result.location)]
    assert results and [f"{result.location}: {result.message}" for result in results if not result.passed] == []


def test_every_rule_is_fired_by_an_inline_test_of_its_file(model):
    name, rules = model
    details = rules.program.details
    unfired = {number: rule for number, rule in enumerate(details.rules) if rule.label and is_own(name, rule.location)}
    for path, text in {(test.location.path, test.text) for test in details.tests if is_own(name, test.location)}:
        for number in {rule for rule, *_ in rules.run(text, record=True).derivation.rules_applied}:
            if details.rules[number].location.path == path:
                unfired.pop(number, None)
    assert [rule.label for rule in unfired.values()] == []


def test_words_and_stresses_are_those_of_the_main_set(model):
    text = "Am 3. Mai kaufte Dr. Meier 21 Äpfel, z. B. für den Kuchen."
    assert model[1].run(text, tracks=False).ipa == rulsys.load("german").run(text, tracks=False).ipa
