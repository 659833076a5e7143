"""Optional, persistent and deferred passes, `do`, `stop` and `elsewhere`; and the tools' view of them."""

import pytest
from support import rulsys_cli

from rulsys import compare

OPTIONAL = "pass p optional\n  raising: a -> e"


def test_optional_rules_apply_unless_variants_are_asked_for(compiled):
    rules = compiled(OPTIONAL)
    assert rules.apply("pata").text == "pete"
    assert rules.variants("pata").texts == ["pete", "peta", "pate", "pata"]
    assert rules.apply("pata").text == "pete"


def test_a_declined_rule_leaves_its_place_to_the_next(compiled):
    rules = compiled("pass p optional first-match\n  a (t) -> e\n  a -> o")
    assert rules.variants("pat").texts == ["pe", "pot", "pat"]


def test_the_commands_print_variants_on_one_line(compiled):
    path = compiled(OPTIONAL).files[0]
    assert rulsys_cli("apply", path, "pa", "ti", "--variants") == (0, "pe / pa\nti\n", "")
    assert rulsys_cli("run", "-r", path, "-", "--variants", stdin="one\tpa ti\n") == (0, "one\tpe ti / pa ti\n", "")
    assert "--variants prints lines of text" in rulsys_cli("run", "-r", path, "-", "--variants", "-f", "json").err


@pytest.mark.parametrize(("rules", "count"), [(OPTIONAL, 256), (OPTIONAL + "\npass q\n  V -> 0", 1)])
def test_too_many_variants_are_cut_short_with_a_warning(compiled, rules, count):
    texts, [warning] = compiled(rules).variants("pa" * 30)
    assert len(texts) == count and "only the first are listed" in warning.message


def test_a_chance_is_met_and_a_seed_repeats_it(compiled):
    text = "const often = 30%\npass p optional often\n  a -> e"
    first, again, other = (compiled(text, seed=seed).apply("pa" * 2000).text for seed in (1, 1, 2))
    assert first == again != other and 520 < first.count("e") < 680
    assert rulsys_cli("apply", compiled(text).files[0], "pa" * 2000, "--seed", "1").out == first + "\n"


def test_an_edit_elsewhere_leaves_the_dice_alone(compiled):
    before, after = (compiled(f"{edit}pass p optional 50%\n  a -> e") for edit in ("", "pass first\n  p -> 0\n"))
    assert before.apply("pa" * 40).text.replace("p", "") == after.apply("pa" * 40).text


PERSISTENT = """
pass fusion persistent
  fuse: a i -> e
pass changes
  first: b -> i
  second: e d -> i
  stop fusion
  third: e t -> i
"""


def test_a_persistent_pass_follows_each_rule_until_it_is_stopped(compiled):
    assert compiled(PERSISTENT).apply("aaabdt").text == "ai"


def test_a_derivation_table_has_a_row_each_time_that_a_rule_changes_a_form(compiled):
    assert compare.derivation_table(compiled(PERSISTENT), ["aabd", "tai"]).splitlines() == [
        "input   aabd  tai",
        "fuse    —     te",
        "first   aaid  —",
        "fuse    aed   —",
        "second  ai    —",
        "fuse    e     —",
        "output  e     te",
    ]


@pytest.mark.parametrize(
    ("format", "row"),
    [("markdown", r"| to\_e  | =e    |"), ("latex", r"to\_e  & =e \\"), ("csv", "to_e,'=e")],
)
def test_a_derivation_table_keeps_text_as_text(compiled, format, row):
    path = compiled('mark joint "="\npass p\n  to_e: a -> e').files[0]
    printed = rulsys_cli("trace", "-r", path, "=a", "--table", "-f", format).out
    assert row.split() in [line.split() for line in printed.splitlines()]


def test_apply_prints_the_string_after_chosen_passes(compiled):
    path = compiled(PERSISTENT).files[0]
    assert rulsys_cli("apply", path, "aib", "--after", "fusion").out == "eb\tei\n"
    assert "undeclared pass 'fuse'" in rulsys_cli("apply", path, "ai", "--after", "fuse").err


REUSED = """
pass harmony deferred left-to-right
  round: a -> o / o [-syl]* _
pass changes
  devoicing: [-son] -> [-voice] / _ #
  apocope: i -> 0 / _ #
  do devoicing
  u -> o
  do harmony
  o -> e / _ #
"""


def test_a_rule_or_a_pass_is_done_again_where_it_is_named(compiled):
    assert compiled(REUSED).apply("adi tupapa").text == "at topope"


@pytest.mark.parametrize(
    ("amendment", "result"),
    [("replace devoicing: d -> n / _ #", "an tope"), ("remove devoicing", "ad tope"), ("remove harmony", "at topa")],
)
def test_an_amendment_holds_for_every_use(compiled, amendment, result):
    assert compiled(REUSED + amendment).apply("adi tupa").text == result


def test_elsewhere_yields_at_a_place_or_in_a_span(compiled):
    at_place = compiled("pass p\n  [-son] -> [+voice] / V _ V\n  [-son] -> [-voice] / elsewhere")
    in_word = compiled(
        "span word = #\npass p\n  t -> 0 / V _\n  m -> n, elsewhere in word\n  a -> e, elsewhere in word"
    )
    assert at_place.apply("batad").text == "padat"
    assert in_word.apply("mamat mama papa").text == "mama nana pepe"


def test_elsewhere_does_not_undo_the_special_case_in_a_later_round(compiled):
    rules = compiled("pass p repeat\n  t -> d / V _ V\n  d -> t / elsewhere")
    assert rules.apply("datad").text == "tadat"


def test_why_not_tells_of_chance_and_of_elsewhere(compiled):
    rules = compiled("pass p\n  a -> [+stress] / t _\n  other: a -> e / elsewhere\npass q optional 0%\n  rare: t -> d")
    assert "applies only elsewhere" in "".join(compare.why_not(rules, "ta", "other"))
    assert "chance was against it" in "".join(compare.why_not(rules, "ta", "rare"))


@pytest.mark.parametrize("text", [PERSISTENT, OPTIONAL + "\n  a -> o", REUSED])
def test_check_finds_no_rule_hidden_that_can_still_apply(compiled, text):
    findings = compare.check(compiled(text).files[0])
    assert [finding.message for finding in findings if "unused" not in finding.message] == []


def test_diff_sees_an_edit_to_a_persistent_rule_that_acts_only_later(compiled):
    table = "table x\n  symbol inherent\n  Phone 50\n"
    old, new = (compiled(table + PERSISTENT.replace("a i -> e", f"a i -> {vowel}")).files[0] for vowel in "eo")
    assert next(compare.diff(old, new, ["pab"]).lines(None)).startswith("fuse changed 1 word")


def test_a_file_may_give_its_passes_a_tier(compiled):
    rules = compiled("pass o\n  u -> o / e _\nseeing V\npass p\n  a -> e / e _\npass q seeing []\n  i -> e / e _")
    assert rules.apply("etu eta eti").text == "etu ete eti"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("pass p\n  do p", "does itself"),
        ("pass p\n  do lost", "undeclared pass or rule 'lost'"),
        ("pass p\n  a -> e\nstop p", "not a persistent pass"),
        ("pass q repeat\n  a -> e\npass p first-match\n  do q", "cut its pass in two"),
        ("pass p deferred\n  a -> e\n  test a => e", "does not run here"),
        ("pass p\n  a -> e / elsewhere", "needs a rule before it"),
        ("pass p optional 3\n  a -> e", "between 0% and 100%"),
    ],
)
def test_a_mistaken_order_is_named(problems, text, message):
    assert message in problems(text)[0].message
