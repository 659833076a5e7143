import json

import pytest
from support import rulsys_cli

import rulsys
from rulsys import compare

RULES = """symbol a e p b t
const tempo = 1
switch lisp = off
pass changes first-match
  voicing: p -> b / a _
  fallback: p -> b
  idle: t -> p
  raising: a -> e / _ #
  test apa has b
pass lengths
  timing: Phone -> [inherent = 100 / tempo]
  odd: t -> warn "a t"
pass contour
  level: Phone -> point f0 at start = 100
  dip: b -> add f0 from start to end = -10
"""


@pytest.fixture
def written(tmp_path):
    def write(tests):
        (tmp_path / "rules.rul").write_text(RULES + "\n".join(f"  test {test}" for test in tests), encoding="utf-8")
        return tmp_path / "rules.rul"

    return write


def test_a_rule_is_unguarded_unless_a_test_fails_without_it(written):
    found = compare.unguarded(rulsys.load(written(["aba has b, f0 at start + 20 = 90", "pa => ta"])))
    # Without `voicing`, the next rule does its work.
    expected = [("voicing", True), ("fallback", False), ("idle", False), ("raising", True), ("odd", False)]
    assert [(rule.name, rule.fired) for rule in found.rules if rule.name != "level"] == expected
    assert [place.line for place in found.failing] == [17]


def test_the_command_gives_json_and_a_strict_status(written):
    result = rulsys_cli("coverage", "-r", written(["pa => be"]), "--unguarded", "--json", "--strict")
    assert result.status == 1
    assert "raising" not in [rule["name"] for rule in json.loads(result.out)["unguarded"]]
    assert rulsys_cli("coverage", "-r", written([]), "--unguarded").status == 0
    assert rulsys_cli("coverage", "-r", written([])).status == 2


@pytest.mark.parametrize(
    ("test", "failure"),
    [
        ("with tempo = 2 a has e when duration = 50", ""),
        ("with tempo = 2, lisp = on a has e when duration = 100", "lacks the pattern"),
        ("ab has b, f0 at start + 20 = 90", ""),
        ("ab has b, f0 at start + 20 = 100 within 5", "has f0 = 90, where the test wants 100"),
        ("ab lacks b, f0 at start + 20 = 90", "rules out 90"),
        ("a has b, f0 at start = 90", "lacks the pattern"),
        ('xa warns "not a declared"', ""),
        ('a warns "a t"', "gives no warning"),
    ],
)
def test_a_test_can_read_a_track_expect_a_warning_and_have_settings(written, test, failure):
    result = rulsys.load(written([test])).test()[-1]
    assert result.passed == (not failure)
    assert failure in result.message


def test_a_tests_settings_can_switch_its_pass_on(tmp_path):
    (tmp_path / "r.rul").write_text("symbol a e\nswitch s = off\npass p when s\n  a -> e\n  test with s = on a => e")
    rules = rulsys.load(tmp_path / "r.rul")
    assert [result.passed for result in rules.test()] == [True]


def test_a_wrong_setting_in_a_test_is_a_located_error(written):
    with pytest.raises(rulsys.RuleError, match=r"rules.rul:16:13: .*did you mean 'tempo'"):
        rulsys.load(written(["with temp = 2 a => e"]))
