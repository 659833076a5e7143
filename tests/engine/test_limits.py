"""Each limit of docs/language.md: reached without harm, and refused by name one step beyond."""

import subprocess
import sys

import pytest
from support import RULSYS, TOY, rulsys_cli

import rulsys
from rulsys.language.source import clean


def chain(keyword, first, depth):
    links = [f"{keyword} N{level} = N{level - 1}" for level in range(2, depth + 1)]
    return "\n".join([f"{keyword} N1 = {first}", *links])


NESTINGS = {
    "parentheses": lambda n: f"pass p\n  a -> e / _ {'(' * n}t{')' * n}",
    "repeats": lambda n: f"pass p\n  a -> e / _ {'(' * n}t{')+' * n}",
    "sets": lambda n: f"pass p\n  {'{' * n}a{'}' * n} -> e",
    "calls": lambda n: f"pass p\n  a -> e when {'abs(' * n}1{')' * n} > 0",
    "classes": lambda n: f"{chain('class', 'a', n)}\npass p\n  N{n} -> e",
    "patterns": lambda n: f"{chain('pattern', 'a', n)}\npass p\n  N{n} -> e",
    "constants": lambda n: f"{chain('const', '1', n)}\npass p\n  a -> e when N{n} > 0",
}


@pytest.mark.parametrize("kind", NESTINGS)
def test_fifty_levels_work_and_one_more_is_refused(compiled, kind):
    assert compiled(NESTINGS[kind](50)).apply("tat").text == "tet"
    with pytest.raises(rulsys.RuleError, match="more than 50 levels"):
        compiled(NESTINGS[kind](51))


def test_fifty_levels_of_includes_work_and_one_more_is_refused(tmp_path):
    (tmp_path / "0.rul").write_text("symbol a")
    for level in range(1, 52):
        (tmp_path / f"{level}.rul").write_text(f'include "{level - 1}.rul"')
    assert rulsys.load(tmp_path / "50.rul").apply("a").text == "a"
    with pytest.raises(rulsys.RuleError, match="more than 50 levels"):
        rulsys.load(tmp_path / "51.rul")


def test_nesting_without_brackets_is_refused_before_python_gives_up(compiled):
    with pytest.raises(rulsys.RuleError, match="more than 50 levels"):
        compiled(f"pass p\n  a -> e when {'next.' * 1600}start > 0")


def test_the_longest_utterance_is_spoken(compiled):
    assert len(compiled("").run("a" * 100_000).ipa) == 100_000


@pytest.mark.parametrize("rule", ["a -> [extra += 1]", "0 -> a / # _"])
def test_a_pass_that_never_settles_is_stopped_after_its_rounds(compiled, rule):
    with pytest.raises(rulsys.RuleError, match="limit of 1,030 rounds"):
        compiled(f"pass p repeat\n  {rule}").apply("tat")


def test_a_change_may_spread_a_unit_a_round_along_the_whole_string(compiled):
    assert compiled("pass p repeat\n  a -> e / e _").apply("e" + "a" * 1500).text == "e" * 1501


def test_rules_that_fail_on_an_empty_line_cost_no_other_line(compiled):
    rules = compiled('pass p\n  x -> 0\n  0 -> reject "nothing is left" / edge _ edge')
    result = rulsys_cli("apply", rules.files[0], stdin="ta\nx\n\nat\n")
    assert (result.status, result.out, result.err.count("error")) == (2, "ta\n\n\nat\n", 1)


def test_a_long_list_of_mistakes_is_cut_short(compiled):
    with pytest.raises(rulsys.RuleError) as caught:
        compiled("lexicon L\n" + "  = =\n" * 1000)
    assert str(caught.value).endswith("... and 800 more")


def test_a_pile_of_accents_is_kept_and_the_text_around_it_is_composed():
    cleaned = clean("x" + "\u0301\u0323" * 200_000 + " a\u0308")
    assert (len(cleaned), cleaned[-1]) == (400_003, "ä")


LARGE_FILES = {
    "the largest": (lambda: "symbol a\n".ljust(10_000_000, "/"), ""),
    "one byte more": (lambda: "symbol a\n".ljust(10_000_001, "/"), "limit of 10 MB"),
    "one line": (lambda: "a " * 5_000_000, "longer than 200,000 characters"),
    "open quotes": (lambda: '"\\' * 500_000 + " //", "longer than 200,000 characters"),
    "prose": (lambda: "not a rule\n" * 900_000, "too many mistakes"),
}


def cap_memory_and_time():
    import resource

    resource.setrlimit(resource.RLIMIT_DATA, (500_000_000, 500_000_000))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")
@pytest.mark.parametrize("kind", LARGE_FILES)
def test_a_large_rule_file_is_dealt_with_under_a_cap(tmp_path, monkeypatch, kind):
    make, message = LARGE_FILES[kind]
    monkeypatch.setenv("RULSYS_CACHE", str(tmp_path))
    (tmp_path / "large.rul").write_text(make())
    command = [*RULSYS, "apply", tmp_path / "large.rul", "a"]
    result = subprocess.run(command, preexec_fn=cap_memory_and_time, capture_output=True, encoding="utf-8")
    assert (result.returncode, result.stdout) == ((2, "") if message else (0, "a\n"))
    assert message in result.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")
def test_a_line_that_does_not_fit_under_a_cap_costs_no_other(tmp_path):
    (tmp_path / "slow.rul").write_text(f'include "{TOY}"\npass slow before contour\n  a -> [inherent = 59000]')
    command = [*RULSYS, "run", "-r", tmp_path / "slow.rul", "-", "-o", tmp_path / "out"]
    lines = "a" * 300 + "\nmi\n"
    result = subprocess.run(command, input=lines, preexec_fn=cap_memory_and_time, capture_output=True, text=True)
    assert (result.returncode, result.stderr.partition(";")[0]) == (2, "<stdin>:1: error: out of memory")
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["0002.wav"]
