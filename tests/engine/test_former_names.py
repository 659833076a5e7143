import pytest
from support import rulsys_cli

import rulsys
from rulsys import compare

BASE = """
features syl
flags strong
feature place = lips tongue
symbol a i [+syl]
symbol p [-syl lips]
symbol t [-syl tongue]
class Vowel = a i
const limit = 1
switch lenition = on
span word = #
counter nuclei = Vowel
lexicon Stems
include "parts/passes.rul"
"""
PASSES = """
pass weakening when lenition
  drop: t -> 0 / Vowel _ Vowel when nuclei(word) > limit
pass raising
  raise: a -> i / _ #
"""
FORMER = """
moved class V to Vowel
moved const least to fewest
moved const fewest to limit
moved switch soft to lenition
moved counter beats to nuclei
moved feature syllabic to syl
moved flag stressed to strong
moved value labial to lips
moved symbol A to a
moved lexicon Roots to Stems
moved pass lenite to weakening
moved rule raising.lift to raising.raise
moved file "old/steps.rul" to "parts/passes.rul"
retired file "gone.rul" "nothing needs it"
retired pass harmony "use raising"
retired rule weakening.flap "use drop"
const old_limit = 7
retired const old_limit "use limit"
"""


@pytest.fixture
def dialect(tmp_path):
    (tmp_path / "base/parts").mkdir(parents=True)
    for name, text in (("main", BASE), ("parts/passes", PASSES), ("former_names", FORMER)):
        (tmp_path / f"base/{name}.rul").write_text(text, encoding="utf-8")

    def write(text, include="base/main.rul"):
        (tmp_path / "dialect.rul").write_text(f'include "{include}"\n{text}\n', encoding="utf-8")
        return tmp_path / "dialect.rul"

    return write


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "pai"),
        ("replace const least = 5", "pati"),
        ("replace switch soft = off", "pati"),
        ("replace class V = i", "pati"),
        ("remove lenite", "pati"),
        ("remove lenite.drop", "pati"),
        ("remove lift", "paa"),
        ("remove raising.lift", "paa"),
        ("replace lift: A -> p / _ #\nafter raise add p -> t", "tat"),
        ("pass mine before lenite\n  t -> p", "papi"),
        ("pass mine\n  [labial] -> 0 / _ [+syllabic]", "ai"),
        ("pass mine\n  p -> t / _ [αsyllabic] [αsyllabic] when beats_after(word) = 2", "tai"),
        ("extend lexicon Roots\n  /p/ = A [+stressed]\npass mine\n  m=Roots -> entry(m)\n  [+strong] -> t", "tai"),
        ("pass mine\n  V=p a -> a V", "api"),
        ("class V = p\npass mine\n  V -> 0", "ai"),
        ('include "base/old/steps.rul"', "pai"),
    ],
)
def test_a_moved_name_is_followed_without_a_word(dialect, text, expected):
    assert rulsys_cli("apply", dialect(text), "pata") == (0, f"{expected}\n", "")


def test_options_follow_a_moved_name(dialect):
    rules = rulsys.load(dialect(""), settings={"least": 5})
    assert rules.apply("pata").text == "pati"
    assert "  raise (base/parts/passes.rul:5)" in compare.trace(rules, "pata", only_rules=["lift"])
    assert "pass weakening" in compare.trace(rulsys.load(dialect("")), "pata", passes=["lenite"])


def test_former_names_serve_a_dialect_that_includes_only_a_part(dialect):
    declarations = BASE.replace('include "parts/passes.rul"', "remove lift")
    assert rulsys.load(dialect(declarations, "base/old/steps.rul")).apply("pata").text == "paa"


@pytest.mark.parametrize(
    ("text", "expected", "advice"),
    [
        ("remove harmony", "pai", "the pass 'harmony' is retired: use raising"),
        ("remove harmony.any_rule", "pai", "use raising"),
        ("replace flap: t -> p", "pai", "so this rule is left out: use drop"),
        ("pass mine after harmony\n  p -> t", "pai", "so this pass is left out: use raising"),
        ("replace const old_limit = 9", "pai", "use limit"),
        ("replace const limit = old_limit", "pati", "the constant 'old_limit' is retired: use limit"),
        ('include "base/gone.rul"', "pai", "nothing needs it"),
    ],
)
def test_a_retired_name_gives_a_located_warning_and_no_error(dialect, text, expected, advice):
    for _ in ("compiled", "cached"):
        result = rulsys_cli("apply", dialect(text), "pata")
        assert result[:2] == (0, f"{expected}\n")
        assert "dialect.rul:2:" in result.err
        assert advice in result.err
    assert advice in rulsys_cli("check", "-r", dialect(text)).err


def test_setting_a_retired_constant_warns(dialect):
    result = rulsys_cli("apply", dialect(""), "pata", "--set", "old_limit=3")
    assert (result.status, "use limit" in result.err) == (0, True)


def test_a_retired_constant_must_keep_its_value(problems):
    assert "keep the last declaration" in problems('retired const gone "use another"')[0].message


def test_a_name_that_moves_in_a_circle_is_undeclared(problems):
    assert "undeclared" in problems("moved class A to B\nmoved class B to A\npass p\n  A -> 0")[0].message


def test_stored_files_may_use_the_new_keywords_as_names(compiled):
    text = "flags early\n  moved retired\nclass moved = a\npass p\n  moved\n    -> e[+retired]\n  [+retired] -> o"
    assert compiled(text).apply("pa").text == "po"


def test_a_users_name_wins_and_the_shipped_rules_keep_their_own(compiled):
    plain = compiled('include "starter/main.rul"', bare=True).run("tanka moo.")
    rules = compiled(
        """
        include "starter/main.rul"
        const first_peak = 7
        class Peak = t
        flags accented
        feature mood = velar calm
        counter syllables = t
        pass melody before sandhi
          base: Peak -> d[+accented velar] when syllables(word) < first_peak
          nasal_assimilation: o -> a
        remove nasal_assimilation
        """,
        bare=True,
    )
    spoken = rules.run("tanka moo.")
    assert spoken.ipa == plain.ipa.replace("t", "d")
    assert [point.value for point in spoken.f0_points] == [point.value for point in plain.f0_points]
    assert [warning.location.line for warning in rules.warnings] == [2, 3, 4, 6]
    assert "write 'replace const'" in rules.warnings[0].message


def test_a_users_symbol_or_track_replaces_a_shipped_one(compiled):
    text = 'include "starter/main.rul"\nsymbol h [+syl +son +voice vowel]\nmark comma "<c>"\ntrack f0 step'
    rules = compiled(text, bare=True)
    assert rules.apply("a,").text == "_ a <c> _"
    assert rules.run("hta", tracks=False).ipa == "ˈhta"
    assert rules.warnings == ()
