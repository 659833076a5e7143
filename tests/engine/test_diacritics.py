"""Diacritics and the declarations that go with them, on small inventories of their own."""

import pytest

SMALL = """
features syl voice spread nasal
feature place = labial coronal
feature tone = high low
symbol a e [+syl +voice -nasal]
symbol p [-syl -voice -spread labial]
symbol t [-syl -voice -spread coronal]
symbol d [-syl +voice -spread coronal]
diacritic ◌ʰ [+spread] on [-syl]
diacritic ◌̃ [+nasal] on [+syl]
diacritic ⁿ◌ [+nasal] on [-syl]
diacritic ◌́ [high] floating
table lengths
  symbol  inherent
  Phone   50
  t       70
"""


@pytest.fixture
def small(compiled):
    return lambda text: compiled(SMALL + text, bare=True)


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        ("[-syl] -> [+spread] / # _", "tapa", "tʰapa"),
        ("[+spread] -> [-spread]", "tʰapʰa", "tapa"),
        ("[] -> [+nasal]", "ad", "ãⁿd"),
        ("tʰ -> d", "tʰatapʰa", "datapʰa"),
        ("t -> pʰ", "tatʰa", "pʰatʰa"),
        ("[-syl] -> [labial]", "ⁿtʰ", "ⁿpʰ"),
        ("a -> e", "tá", "té"),
        ("á -> e", "táta", "téta"),
        ("a -> a", "á̃ ã́", "ã́ ã́"),
    ],
)
def test_a_changed_phone_is_spelled_with_diacritics(small, rule, before, after):
    assert small(f"pass p\n  {rule}").apply(before) == (after, [])


def test_a_phone_that_nothing_spells_warns_and_names_its_rule(small):
    result = small("pass p\n  breathing: a -> [+spread]").apply("ta")
    [warning] = result.warnings
    assert (result.text, warning.start, warning.end) == ("ta", 1, 2)
    assert "breathing" in warning.message and "a[+spread]" in warning.message


def test_a_later_rule_may_mend_what_could_not_be_spelled(small):
    assert small("pass p\n  p -> [+voice]\n  [+voice labial] -> [coronal]").apply("pa") == ("da", [])


def test_a_phone_with_diacritics_has_the_rows_of_its_base_unless_a_row_sets_it_apart(small):
    def lengths(rules):
        return [segment.end - segment.start for segment in rules.run("tʰpʰⁿt").segments]

    assert lengths(small("")) == [70, 50, 70]
    assert lengths(small("table more\n  symbol inherent\n  [+spread] 90")) == [90, 90, 70]


def test_a_symbol_like_another_has_its_matrix_and_its_rows(small):
    rules = small("extend feature place = dental\nsymbol T like t [dental]\npass p\n  [-voice dental] -> [+spread]")
    assert [(segment.ipa, segment.end - segment.start) for segment in rules.run("Tt").segments] == [
        ("Tʰ", 70),
        ("t", 70),
    ]


def test_implied_features_follow_a_change(small):
    lines = "features lab\nevery [labial] is [+lab]\nevery [coronal] is [-lab]\npass p\n  t -> [+lab]\n"
    assert small(lines + "adjust place to lab").apply("ta") == ("pa", [])
    assert small(lines).apply("ta").warnings


def test_a_floating_mark_is_hidden_from_passes_that_do_not_name_it(small):
    rules = small('mark fall "˥˩" floating\npass p\n  t -> d / a _ a\npass q\n  a -> e / _ fall')
    assert rules.apply("ta˥˩ta").text == "te˥˩da"


def test_a_default_table_yields_to_one_that_stands_before_it(small):
    rules = small("table others by default\n  symbol inherent\n  Phone 20")
    assert rules.run("t").duration == 70


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("symbol T like x", "undeclared symbol 'x'"),
        ("symbol T like U\nsymbol U like T", "in terms of itself"),
        ("extend feature manner = stop", "undeclared feature with values 'manner'"),
        ("diacritic ◌ʷ []", "must give some feature a value"),
        ("diacritic ◌ʷ [+voice] floating", "must not tell phones apart"),
        ("diacritic ◌ʷ [+voice] on x", "undeclared symbol 'x'"),
        ("pass p\n  tʷ -> a", "undeclared symbol or class 'tʷ'"),
    ],
)
def test_a_faulty_declaration_is_named(problems, line, message):
    [problem, *_] = problems(SMALL + line, bare=True)
    assert message in problem.message and problem.location.line >= SMALL.count("\n")
