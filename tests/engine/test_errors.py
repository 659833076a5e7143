import pytest

import rulsys


def test_an_undeclared_name_has_a_place_a_caret_and_the_nearest_name(problems):
    [problem] = problems("class Vowel = a\npass p\n  t -> d / Vowl _")
    head, line, caret = str(problem).split("\n")
    assert head.endswith(".rul:4:12: undeclared symbol or class 'Vowl'; did you mean 'Vowel'?")
    assert line[caret.index("^") :].startswith("Vowl")


def test_one_run_reports_all_of_a_files_errors(problems):
    found = problems("pass p\n  q -> z\n  a -> / b\n  a -> [+vioce]\n  {a e} -> {i o u}")
    assert [problem.location.line for problem in found] == [3, 3, 4, 5, 6]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("pass p\n  ta -> d", "is a space missing, as in 't a'?"),
        ("pass p\n  t -> d / V_V", "'_' between spaces"),
        ("pass p\n  \u0430 -> d", "U+0430 CYRILLIC SMALL LETTER A"),
        ("pass p\n  a\u200b -> d", "U+200B ZERO WIDTH SPACE"),
        ("pass p\n  a -> [αvoice]", "α is not bound"),
        ("a -> e", "belongs in a pass"),
        ("class A = B\nclass B = A", "in terms of itself"),
        ("const a = b\nconst b = a", "in terms of itself"),
        ("symbol a", "already declared"),
        ("const a = 1 / 0", "division by zero"),
        ('include "nowhere.rul"', "cannot find"),
        ("pas p", "did you mean 'pass'"),
        ("pass p sideways", "expected a mode"),
        ("pass p\n  a -> " + "(" * 51 + "a" + ")" * 51, "50 levels"),
        ("pass p\n  a -> point F9 at 0 = 1", "undeclared track"),
        ("pass p\n  a -> point f0 at 0 = 100\npass q\n  a -> [factor = 2]", "time is fixed"),
        ("track B1 = 0", "B1 cannot be 0"),
        ("table t\n  symbol one two\n  a 1", "2 cells"),
        ("pattern A0 = a a\n" + "".join(f"pattern A{n + 1} = A{n} A{n}\n" for n in range(30)), "parts"),
    ],
)
def test_a_mistake_is_explained(problems, text, words):
    assert words in problems(text)[0].message


def test_fifty_levels_of_nesting_are_allowed(compiled):
    sums = "(1 + " * 49 + "1" + ")" * 49
    rules = compiled(f"pass p\n  {'(' * 50}a{')' * 50} t -> d when {sums} = 50")
    assert rules.apply("at").text == "d"


@pytest.mark.parametrize(
    ("text", "words", "line"),
    [
        ("pass p repeat\n  {a e i} -> {e i a}", "cycle", 2),
        ("pass p repeat\n  a -> a a", "grow", 3),
        ("pass p\n  a -> [extra = 1 / inherent]", "division by zero", 3),
        ("pass p\n  a -> [extra = log(inherent)]", "no finite value", 3),
        ("pass p\n  a -> [extra = 70000]\n  a -> [+stress]", "60,000", 3),
        ("table t\n  symbol inherent\n  a -5", "60,000", 4),
        ("pass p\n  a -> [extra = 50]\npass q\n  a -> point B1 at start = 0", "B1 0", 5),
        ("pass p\n  a -> [extra = 50]\npass q\n  a -> scale F1 from start to end = 20", "F1 10000", 5),
    ],
)
def test_a_rule_that_fails_while_running_is_named(compiled, text, words, line):
    rules = compiled(text)
    with pytest.raises(rulsys.RuleError) as caught:
        rules.run("ta")
    [problem] = caught.value.problems
    assert (words in problem.message, problem.location.line) == (True, line)


def test_rules_can_warn_and_reject(compiled):
    rules = compiled('pass p\n  h -> 0, warn "no h here"\n  x -> reject "no x here"')
    assert [notice.message for notice in rules.run("aha").warnings] == ["'h' at column 2: no h here"]
    with pytest.raises(rulsys.InputError, match="'x' at column 3: no x here"):
        rules.run("aax")


def test_an_overlong_utterance_is_refused(compiled):
    with pytest.raises(rulsys.InputError, match="100,000"):
        compiled("").run("a" * 100_001)


@pytest.mark.parametrize(
    "rule",
    [
        "(a* a*)* t -> d",
        "a -> o / _ ({a, a a})* t",
        "a -> o / t a* _",
        "a+ t -> d",
        "a -> o / x=[-syl] a* _",
        "a -> a / # a* _",
    ],
)
def test_no_pattern_runs_out_of_steps_on_the_longest_input(compiled, rule):
    # The step limit is linear in the input, so quadratic matching would be refused.
    word = "a" * 99_998 + "et"
    assert compiled(f"pass p\n  {rule}").apply(word).text[:-1] == word[:-1]


def test_a_wrong_setting_lists_the_choices(compiled):
    with pytest.raises(rulsys.InputError, match="not one of male, female"):
        compiled("switch who = male of male female", settings={"who": "child"})
    with pytest.raises(rulsys.InputError, match="did you mean 'tempo'"):
        compiled("const tempo = 1", settings={"tempi": 2})
