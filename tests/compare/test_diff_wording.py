"""The diff names the line that was edited, shows how it differs, and says what it did not compare."""

import pytest
from diff_support import RULES

from rulsys import compare

FINAL = "pass p\n  fin: t -> 0 / _ #\n  a -> 0 / _ #\n"
FUSION = "pass f\n  a i -> e\n"
PERSISTENT = "pass f persistent\n  a i -> e\n"


@pytest.fixture
def diff(tmp_path):
    def run(old, new, *texts, head="symbol a e i o t d s z k g\n"):
        for name, text in (("old", old), ("new", new)):
            (tmp_path / f"{name}.rul").write_text(head + text, encoding="utf-8")
        return compare.diff(tmp_path / "old.rul", tmp_path / "new.rul", texts)

    return run


def causes(found):
    return [(effect.cause.name, effect.cause.edit) for effect in found.effects]


def said(found, level):
    return {
        (*detail, *(cause.name for cause in change.causes))
        for sentence in found.changed
        for change in sentence.changes
        for detail in change.details
        if change.level == level
    }


@pytest.mark.parametrize(
    ("before", "line", "after", "text"),
    [
        (FINAL, "  do fin", "", "ota"),
        (FUSION + "pass p\n  k -> i\n", "  do f", "", "ak"),
        (FUSION + "pass p\n  k -> i\n", "  do f", "  e -> o\n", "ak"),
        (FUSION + "pass p\n  k -> i\n", "do f", "", "ak"),
        ("pass p\n  k -> t\n", "  do f", "  i -> o\n" + FUSION, "ai"),
        ("pass f deferred\n  a i -> e\npass p first-match\n  k -> t\n", "  do f", "", "ai"),
        (PERSISTENT + "pass p\n  g -> t\n", "  stop f", "  k -> i\n", "ak"),
    ],
)
def test_an_order_that_comes_or_goes_is_named_itself(diff, before, line, after, text):
    without, with_it = before + after, f"{before}{line}\n{after}"
    assert causes(diff(without, with_it, text)) == [(line.strip(), "added")]
    assert causes(diff(with_it, without, text)) == [(line.strip(), "removed")]


def test_an_order_is_not_charged_when_what_it_names_is_edited_or_renamed(diff):
    old = FINAL + "  do fin\n"
    assert causes(diff(old, old.replace("t -> 0", "t -> d"), "ota")) == [("fin", "changed")]
    assert causes(diff(old, old.replace("fin", "last") + "  o -> e\n", "ota")) == [("new.rul:6", "added")]


@pytest.mark.parametrize(
    ("lines", "where"),
    [
        ("pass p\n  stop f\n  one: k -> i\n  two: g -> i\n", "now first in p"),
        ("pass p\n  one: k -> i\n  two: g -> i\n  stop f\n", "now after two"),
        ("stop f\npass p\n  one: k -> i\n  two: g -> i\n", "now before p"),
    ],
)
def test_a_moved_order_is_said_to_be_where_it_is(diff, lines, where):
    old = PERSISTENT + "pass p\n  one: k -> i\n  stop f\n  two: g -> i\n"
    [effect] = diff(old, PERSISTENT + lines, "ak", "ag").effects
    assert (effect.cause.edit, effect.cause.new) == ("moved", f"stop f  ({where})")


def test_a_pass_is_shown_with_the_tier_that_it_stands_under(diff):
    rules = "pass p\n  t -> d / a _\n"
    [effect] = diff(f"ignoring #\n{rules}", f"{rules}ignoring #\n", "a ta").effects
    assert (effect.cause.old, effect.cause.new) == ("pass p  (under 'ignoring #', old.rul:2)", "pass p")


def test_a_renamed_class_is_shown_with_its_members(diff):
    [effect] = diff("class V = a\npass p\n  t -> d / V _\n", "class W = a e\npass p\n  t -> d / W _\n", "et").effects
    assert (effect.cause.old, effect.cause.new) == ("t -> d / V _  (class V = a)", "t -> d / W _  (class W = a e)")


def test_variants_are_compared_word_by_word_and_blamed_by_experiment(diff):
    old = "pass p first-match optional\n  t -> d\n  hiss: t -> s\npass q\n  back: k -> g\n"
    found = diff(old, old.replace("-> s", "-> z").replace("-> g", "-> o"), "ta ka")
    assert said(found, "variants") == {("", "da / sa / ta", "da / za / ta", "hiss")}
    assert (said(found, "phones"), found.not_compared) == ({("", "ga", "oa", "back")}, {})


def test_making_a_pass_optional_or_obligatory_is_a_change(diff):
    fixed, free = "pass p\n  t -> d\n", "pass p optional\n  t -> d\n"
    assert said(diff(fixed, free, "ta"), "variants") == {("", "da", "da / ta", "p")}
    assert said(diff(free, fixed, "ta"), "variants") == {("", "da / ta", "da", "p")}


def test_too_many_variants_are_said_not_to_be_compared(diff):
    found = diff("pass p\n  t -> d\n", "pass p optional\n  t -> d\n", "ta" * 7, "ka")
    assert [(gap.what, ids) for gap, ids in found.not_compared.items()] == [("the variants", ["0001"])]


def test_the_sound_of_variants_is_said_not_to_be_compared(diff):
    head = 'include "starter/main.rul"\n'
    found = diff("", "pass buzz optional after spelling\n  s -> z\n", "Sisi.", head=head)
    assert [gap.what for gap in found.not_compared] == ["the lengths and tracks of the variants"]


def test_two_pauses_of_one_word_each_have_their_own_cause(diff):
    new = "replace const opening_pause = 100 ms\nreplace const sentence_pause = 900 ms\n"
    assert said(diff("", new, "Sisi.", head='include "starter/main.rul"\n'), "duration") == {
        ("_", "20.0 ms", "100.0 ms", "opening_pause"),
        ("_", "500.0 ms", "900.0 ms", "sentence_pause"),
    }


def test_a_change_that_a_new_phone_has_a_share_in_names_both_edits(diff):
    rules = RULES.replace("pass length\n", "pass length\n  before_t: a -> [factor *= 2] / _ t\n")
    new = rules.replace("  raising:", "  fronting: d -> t / a _ i\n  raising:").replace("103 ", "120 ")
    [(_, old, now, *names)] = said(diff(rules, new, "adi", head=""), "duration")
    assert (old, now, set(names)) == ("103.0 ms", "240.0 ms", {"phones: a", "fronting"})


def test_an_edit_to_a_new_phone_is_named_beside_the_edit_that_brought_it(diff):
    new = 'replace fricatives: {"f" "v" "s" "z" "h"} -> {f v ʃ z h}\ntable mine\n  symbol F1\n  ʃ 600\n'
    found = diff("", new, "Sisi.", head='include "starter/main.rul"\n')
    assert {effect.cause.name: effect.ordered_levels for effect in found.effects} == {
        "fricatives": ["phones"],
        "mine: ʃ": ["spectrum"],
    }
    assert {what for what, *_ in said(found, "spectrum")} == {"first formant (F1) in the new ʃ"}
