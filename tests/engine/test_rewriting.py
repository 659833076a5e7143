import pytest


def outputs(rules, *words):
    return [rules.apply(word).text for word in words]


@pytest.mark.parametrize(
    ("rule", "word", "wanted"),
    [
        pytest.param("t -> d / _ V* a #", "teaa", "deaa", id="a star gives back what the next element needs"),
        pytest.param("t -> d / # a V* _", "aaet", "aaed", id="a star in a left context gives back too"),
        pytest.param("h -> 0 / a _", "ahah", "aa", id="a left context is not deleted with the target"),
        pytest.param("t -> d / !a _ !a", "t", "d", id="a negated context matches at the edge"),
        pytest.param("t -> d / !# _", "tat t", "tad t", id="a negated boundary fails at the edge"),
        pytest.param("t -> d / a _ a", "atata", "adada", id="contexts are never consumed"),
        pytest.param("a -> o / o _", "oaa", "ooa", id="a rule is simultaneous by default"),
        pytest.param("a a -> o", "aaa", "oa", id="the leftmost target wins"),
        pytest.param("{a, a a} -> o", "aaa", "oo", id="then the longest target wins"),
        pytest.param("a a* -> o / _ a", "aaa", "oa", id="a shorter target is used if the context needs it"),
        pytest.param("0 -> e", "tt", "etete", id="an insertion applies once at each position"),
        pytest.param("((a)*)* t -> d", "aat", "d", id="a repeat of nothing cannot loop"),
        pytest.param("{p t} -> {b 0}", "pata", "baa", id="members correspond by position"),
        pytest.param("{p a, t} -> {b, d e}", "pata", "bdea", id="members may be sequences"),
        pytest.param("{p t} {a e} -> {b d} {o u}", "peta", "budo", id="each set has its own choice"),
        pytest.param("t → ∅ / _ #", "at at", "a a", id="the arrow and the empty set have Unicode forms"),
        pytest.param("t -> d / a _ / _ o", "at to ti", "ad do ti", id="any of several contexts will do"),
        pytest.param("[-son] -> [-αvoice] / _ [-son αvoice]", "tp db", "dp tb", id="a Greek letter can be inverted"),
        pytest.param("[-son] -> [@a:voice] / _ [-son @a:voice]", "tb", "db", id="a Greek letter has an ASCII form"),
        pytest.param("a -> o / [αlab] _ [αlab]", "pab pad", "pob pad", id="a Greek letter links both contexts"),
        pytest.param("a -> o / [αlab] _ except _ [αlab]", "pab pad", "pab pod", id="and reaches an exception"),
        pytest.param("[-syl] -> x", "hap", "hax", id="an unspecified feature is not minus"),
        pytest.param("c=[-syl] v=V -> v c", "tapo", "atop", id="captures give metathesis"),
        pytest.param("w=[]+ -> w w / edge _ edge", "ta", "tata", id="captures give copying"),
        pytest.param("0 -> v / v=V [-syl]* _ #", "tapot", "tapoto", id="a context captures the nearest unit"),
        pytest.param("t s -> x", "ts", "ts", id="input is cut longest first"),
        pytest.param("# -> 0 / a _", "a t a", "at a", id="a word boundary is a unit, but an end is not"),
        pytest.param("m -> [-voice]", "m", "m", id="features that fit no symbol leave the symbol"),
        pytest.param("V -> [+voice +stress]", "eiou", "eiou", id="symbols with one matrix do not turn into each other"),
    ],
)
def test_a_rule(compiled, rule, word, wanted):
    assert outputs(compiled(f"pass p\n  {rule}"), word) == [wanted]


def test_directional_passes_read_their_own_output(compiled):
    assert outputs(compiled("pass p left-to-right\n  a -> o / o _"), "oaa") == ["ooo"]
    assert outputs(compiled("pass p right-to-left\n  a -> o / _ o\n  e e -> i t"), "aao", "eee") == ["ooo", "eit"]


def test_a_first_match_pass_does_not_feed_itself(compiled):
    rules = compiled("pass p first-match\n  a t -> o\n  a -> e\n  e -> i\n  t -> d / a _")
    assert outputs(rules, "atae") == ["oei"]


def test_a_repeat_pass_runs_until_nothing_changes(compiled):
    assert outputs(compiled("pass p repeat\n  a -> o / _ o"), "aaaao") == ["ooooo"]


def test_a_carried_change_is_seen_by_later_rules(compiled):
    assert outputs(compiled("pass p\n  m -> [-voice]\n  [+son -voice] -> h"), "mn") == ["hn"]


@pytest.mark.parametrize("rule", ["a -> o", "0 -> t / _ a", "a -> t a", "t a -> t i a", "a i -> o"])
def test_stress_survives_rewriting_and_insertion(compiled, rule):
    rules = compiled(f"pass p\n  a -> [+stress]\n  {rule}\n  [+stress] -> x")
    assert rules.apply("tai").text.count("x") == 1


def test_a_digraph_does_not_steal_the_base_of_an_accented_letter(compiled):
    rules = compiled("symbol t s ts s̪ ś x\npass p\n  ts -> x", bare=True)
    assert outputs(rules, "ts̪", "ts\u0301", "ts") == ["ts̪", "tś", "x"]


def test_hidden_units_stay_put(compiled):
    rules = compiled("pass p ignoring h\n  a t -> o d\n  0 -> x / e _\n  0 -> s / _ u\n  i i -> p")
    assert outputs(rules, "aht", "ehu", "ihi") == ["ohd", "exhsu", "ph"]
    assert outputs(compiled("pass p right-to-left seeing V\n  a -> o t / _ o"), "pamano") == ["potmotno"]


def test_an_undeclared_character_passes_through_with_a_warning(compiled):
    applied = compiled("pass p\n  t -> d").apply("tqt")
    assert applied.text == "dqd"
    assert "U+0071" in applied.warnings[0].message


def test_many_lines_at_once_give_the_same_as_one_by_one(compiled):
    rules = compiled("pass p\n  t -> d / _ V")
    lines = ["ta", "", "  ta  at ", "tqa", "t\u00ada"]
    assert rules.apply_lines(lines) == [
        rules.apply(line)._replace(warnings=rules.apply(line).warnings or ()) for line in lines
    ]


def test_a_rule_indented_deeper_than_the_last_is_still_its_own_rule(compiled):
    assert outputs(compiled("pass p\n a -> e\n     e -> i\n       / t _"), "ta pa") == ["ti pe"]


LETTERS = """
    letter "a" "b" "e" "r" "v" "i" "1" "2" "."
    symbol a b ʃ aː
    flags noun
    variable size
"""


def test_letters_and_phones_are_different_symbols(compiled):
    rules = compiled(LETTERS + '    pass p\n      a -> ʃ\n      "B" -> ʃ\n      "b" -> "r"', bare=True)
    assert outputs(rules, "abB") == ["arʃ"]


def test_an_undeclared_letter_is_read_in_a_plainer_form(compiled):
    rules = compiled(LETTERS, bare=True)
    assert outputs(rules, "řÉ Ⅶ ²") == ["rE VII 2"]
    assert [notice.start for notice in rules.apply("a 👩‍🚀 b 👩‍🚀 🇩🇪").warnings] == [2, 12]


def test_a_character_whose_parts_are_all_letters_is_those_letters(compiled):
    letters = 'letter "a" "e" "x" "\u0301" "\u1100" "\u1161"\n'
    rules = compiled(letters + 'pass p\n  "é" -> "x"\n  "\u0301" -> "e"\n  "\u1161" -> "a"', bare=True)
    assert outputs(rules, "éá", "Á", "à", "가") == ["xae", "Ae", "a", "\u1100a"]


def test_a_set_with_letters_borrows_the_prosody_of_ipa_without_its_tests(compiled):
    borrowed = 'include "common/ipa.rul"\ninclude "common/structure.rul"\ninclude "ipa/syllables.rul"\n'
    own = 'letter "a"\npass spelling before diphthongs\n  "a" -> ɑ\n  test a => ɑ'
    with_letters, without = (compiled(text, bare=True).test() for text in (borrowed + own, borrowed))
    assert [result.passed for result in with_letters] == [True]
    assert len(without) > 1


def test_a_lexicon_gives_its_longest_key_that_fits(compiled):
    rules = compiled(
        LETTERS
        + """
    lexicon Words
      ab = /ʃ/
      abe = /aːb/ [+noun]
      Bar = "rei er"
    pass p
      w=Words -> entry(w) / # _ except _ "r"
      "i" -> "v" / Words[+noun] _
      [+noun] -> [] "."
    """,
        bare=True,
    )
    assert outputs(rules, "abe", "aber", "Bar", "bar", "rabei rabi") == ["aː.b.", "ʃer", "rei er", "bar", "rabev rabi"]


def test_an_entry_keeps_the_flags_of_its_key_after_a_new_symbol(compiled):
    rules = compiled(
        LETTERS
        + """
    flags marked
    lexicon Names
      b = /baː/
    pass p
      "b" -> [+marked]
      w=Names -> "." entry(w)
      aː[+marked] -> "v"
    """,
        bare=True,
    )
    assert outputs(rules, "b") == [".bv"]


def test_typed_ipa_is_cut_again_into_phones(compiled):
    rules = compiled(LETTERS + '    letter "ː"\n    pass p\n      x=[]+ -> phones(x)\n      aː -> "v"', bare=True)
    assert outputs(rules, "ʃaːba") == ["ʃvba"]


def test_captured_digits_have_a_value(compiled):
    rules = compiled(LETTERS + '    pass p\n      n=Letter+ -> "a" / # _ # when number(n) = 12.1', bare=True)
    assert outputs(rules, "12.1 121") == ["a 121"]


def test_a_dialect_amends_its_parent(compiled, tmp_path):
    (tmp_path / "parent.rul").write_text("const n = 1\npass p\n one: a -> e\n two: t -> d\n three: p -> b when n = 2")
    rules = compiled("""
        include "parent.rul"
        replace one: a -> o
        remove two
        after one add o -> u / _ #
        replace const n = 2
        pass early before p
          i -> a
    """)
    assert outputs(rules, "tapi") == ["tobu"]
