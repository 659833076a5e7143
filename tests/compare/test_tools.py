import json

import pytest
from support import rulsys_cli

import rulsys
from rulsys import compare

INVENTORY = """\
features syl voice
symbol a i [+syl +voice]
symbol t [-syl -voice]
symbol d [-syl +voice]
symbol s x
"""
SPEAKING = "table t\n  symbol inherent F1\n{}\npass p\n  Phone -> point F1 at start = F1\n"


@pytest.fixture
def rule_file(tmp_path):
    def write(text):
        (tmp_path / "rules.rul").write_text(INVENTORY + text, encoding="utf-8")
        return tmp_path / "rules.rul"

    return write


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("class Spare = a", 6, "'Spare' is unused"),
        ("const spare = 1\nconst used = 2\npass p\n a -> [extra = used]", 6, "'spare' is unused"),
        ("pass p\n  a -> q", 7, "undeclared symbol 'q'"),
        ("pass p\n  [+syl -voice] -> t", 7, "fits no symbol"),
        ("pass p\n  a -> [-voice]", 7, "fits no symbol"),
        ("pass p\n  t[+syl] -> d", 7, "never match"),
        ("flags never\npass p\n  a[+never] -> i", 8, "never match"),
        ("pass p\n  a -> i / t edge _", 7, "never match"),
        ("pass p\n  a -> i / _ t except _ t", 7, "never match"),
        ("pass p\n  t -> d / [+syl] _\n  t -> s / a _ a", 8, "hidden"),
        ("pass p\n  t -> d\npass q\n  a -> i\n  t -> s / _ #", 10, "hidden"),
        ("pass p first-match\n  t -> d\n  t a -> s", 8, "hidden"),
        ("lexicon L\n  ta = d\n  ta = s\npass p\n  w=L -> entry(w)", 8, "repeated"),
        (SPEAKING.format("  a i t d s 50 500\n  x - 500"), 5, "'x' has no duration"),
        (SPEAKING.format("  a i t d s 50 500\n  x 50 -"), 5, "'x' has no formants"),
    ],
)
def test_check_finds_a_mistake(rule_file, text, line, words):
    result = rulsys_cli("check", "-r", rule_file(text))
    assert (
        result.status,
        result.out.count("rules.rul:") - result.out.count("(rules") - result.out.count("at rules"),
    ) == (1, 1)
    assert f"rules.rul:{line}:" in result.out
    assert words in result.out


@pytest.mark.parametrize(
    "text",
    [
        "pass p\n  t -> d / a _ a\n  t -> s / a _",
        "pass p\n  t -> 0 / a _\n  t -> s / a _",
        "pass p\n  t -> d\n  s -> t\n  t -> x",
        "pass p\n  t -> d / a _\n  i -> a\n  t -> s / a _",
        "pass p\n  t -> d when count(a) > 1\n  t -> s",
        "pass p first-match\n  t a -> s\n  t -> d",
        "pass p\n  a -> [-voice]\n  [+syl -voice] -> x",
    ],
)
def test_check_leaves_a_rule_that_can_fire(rule_file, text):
    assert compare.check(rule_file(text)) == []


def test_check_refuses_a_file_that_cannot_be_read(rule_file):
    assert rulsys_cli("check", "-r", rule_file("pass p\n  a -> -> i")).status == 2


@pytest.mark.parametrize(
    ("rule", "reason"),
    [
        ("x -> s", "Nothing there matches its target"),
        ("t i -> s", "a[t]a: the target fails at a"),
        ("t -> d / i _", "the left context fails at a"),
        ("t -> d / _ a a", "the right context fails at the end of the input"),
        ("t -> d except a _", "its exception blocks it"),
        ("t -> d when count(a) > 2", "its condition is false"),
        ("t -> [extra = next(i).inherent]", "a unit that is not there"),
        ("t -> d when 0", "switched off"),
    ],
)
def test_why_not_says_where_the_match_failed(rule_file, rule, reason):
    assert reason in rulsys_cli("trace", "-r", rule_file(f"pass p\n  mine: {rule}"), "ata", "--why-not", "mine").out


def test_a_trace_can_be_filtered_by_rule_and_word(rule_file):
    path = rule_file("pass p\n  one: t -> d\n  two: a -> [factor *= 0.5]")
    lines = list(compare.trace(rulsys.load(path), "ta sa", only_rules=["rules.rul:8"], words=["2"]))
    assert lines == ["input: sa", "pass p", "  two (rules.rul:8)", "      a: factor 1 → 0.5", "output: sa"]
    for option in ("--rule", "--pass", "--word", "--why-not"):
        assert rulsys_cli("trace", "-r", path, "ta", option, "nothing").status == 2


def test_coverage_tells_data_from_tests_from_never(rule_file):
    path = rule_file("pass p\n  t -> d\n  i -> a\n  x -> s\n  test i => a")
    result = rulsys_cli("coverage", "-r", path, "-", "--json", "--strict", stdin="ta ata\n")
    record = json.loads(result.out)
    assert [(rule["count"], rule["tested"]) for rule in record["rules"]] == [(2, False), (0, True), (0, False)]
    assert (record["never_fired"], result.status) == (["rules.rul:9"], 1)


def test_score_reads_a_spreadsheet_and_blames_the_rule(rule_file, tmp_path):
    (tmp_path / "gold.csv").write_text('My words\nWord;IPA\n\n"ata";"ata"\nti;di;ti\nxa;sa\n', encoding="utf-8-sig")
    found = compare.score(rulsys.load(rule_file("pass p\n  soften: t -> d")), tmp_path / "gold.csv", same=[("x", "s")])
    assert (found.word_accuracy, found.phone_accuracy) == pytest.approx((2 / 3, 6 / 7))
    assert [(cause.name, [v.word for v in words]) for cause, words in found.by_rule()] == [("soften", ["ata"])]


def test_init_copies_a_set_that_speaks_the_same_and_overwrites_nothing(tmp_path):
    assert rulsys_cli("init", tmp_path / "mine", "--from", "greek").status == 0
    copy = rulsys.load(tmp_path / "mine")
    assert all(path.is_relative_to(tmp_path) for path in copy.files)
    assert copy.run("Ναι.").audio().tobytes() == rulsys.load("greek").run("Ναι.").audio().tobytes()
    assert rulsys_cli("init", tmp_path / "mine").status == 2
    assert rulsys_cli("init", tmp_path / "other", "--from", "../tests").status == 2
    assert [path.name for path in tmp_path.iterdir()] == ["mine"]


def test_score_reads_a_list_that_was_typed_without_an_ipa_keyboard(tmp_path):
    (tmp_path / "gold.tsv").write_text("maa\tma:\nmana\t'mana\n", encoding="utf-8")
    assert compare.score(rulsys.load("starter"), tmp_path / "gold.tsv").word_accuracy == 1


def test_a_trace_shows_the_main_steps_and_says_how_to_see_more():
    lines = rulsys_cli("trace", "-r", "german", "Hunde").out.splitlines()
    assert len(lines) < 30 and "--detail" in lines[-2]
    assert any(line.startswith("  schwa (words/vowels.rul:") and line.endswith("): e → ə") for line in lines)
    assert len(rulsys_cli("trace", "-r", "german", "Hunde", "--detail").out.splitlines()) > 100


def test_a_rule_is_found_by_any_end_of_its_path():
    rules = rulsys.load("german")
    place = next(str(point.rule) for point in rules.run("Ja.").f0_points)
    traces = [list(compare.trace(rules, "Ja.", only_rules=[name])) for name in (place, place.removeprefix("kiel/"))]
    assert place.startswith("kiel/contour.rul:") and traces[0] == traces[1]
