import re
from pathlib import Path

import pytest
from support import ROOT, rulsys_cli

import rulsys
from rulsys import compare, formats

SETS = ["german", "german/focus", "german/levels", "german/concept", "greek", "ipa", "starter"]


@pytest.mark.parametrize("name", SETS)
@pytest.mark.parametrize("command", ["check", "test"])
def test_a_shipped_set_is_clean(command, name):
    result = rulsys_cli(command, "-r", name)
    assert result.status == 0, result.out + result.err


def idle_rules(name, folder):
    sentences = [sentence.text for sentence in formats.read_sentences(ROOT / "examples" / f"{name}.txt")]
    idle = compare.coverage(rulsys.load(name), sentences).never_fired
    return {str(rule.location) for rule in idle if Path(rule.location.path).is_relative_to(ROOT / "rules" / folder)}


@pytest.mark.parametrize("name", ["german", "greek", "ipa"])
def test_every_rule_is_fired_by_an_example_or_a_test(name):
    assert idle_rules(name, name) == set()


def test_every_shared_rule_is_fired_in_some_set():
    assert idle_rules("german", "common") & idle_rules("ipa", "common") == set()


@pytest.mark.parametrize("name", ["german", "german/focus", "german/levels", "german/concept", "greek"])
def test_no_rule_of_a_prosody_model_can_be_removed_unnoticed(name):
    prosody = re.compile(r"rules/\w+/(kiel/|focus/|levels/|concept/|prosody/|durations|pauses|microprosody)")
    found = compare.unguarded(rulsys.load(name)).rules
    # The model of pitch levels has no emphasis, so that rule of the shared durations never applies in it.
    allowed = ["emphasis"] * (name == "german/levels")
    assert [rule.name for rule in found if prosody.search(Path(rule.location.path).as_posix())] == allowed
