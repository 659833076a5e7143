"""Back-references, bounds, subtraction, sets that choose, spans, and the ends of the input."""

import itertools
import re

import pytest

from rulsys import compare

PLACES = """
feature place = labial coronal
extend symbol p b m [labial]
extend symbol t d n [coronal]
class C = [-syl]
"""


@pytest.fixture
def applied(compiled):
    def apply(rule, words, header="", before=""):
        rules = compiled(f"{PLACES}{before}\npass p {header}\n  {rule}")
        return " | ".join(result.text for result in rules.apply_lines(words.split(" | ")))

    return apply


@pytest.mark.parametrize("header", ["", "left-to-right", "right-to-left", "first-match"])
@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        ("a # -> e #", "pa | pa pa | pat", "pe | pe pe | pat"),
        ("# p -> # t", "pa pa | apa", "ta ta | apa"),
        ("# a # -> # o #", "a | pa", "o | pa"),
        ("a edge -> e", "pa pa", "pa pe"),
        ("a !t -> e", "pa | pat | pam", "pe | pat | pe"),
        ("a c=!t -> e c i", "pa | pam", "pei | pemi"),
        ("# -> t", "a a", "ata"),
        ("# # -> t", "a a", "a a"),
        ("a -> c / c={p t} _ / _ m", "pa | eam", "pp | eam"),
        ("c=C -> 0 / _ c", "atta | atpa", "ata | atpa"),
        ("c -> 0 / c=C _", "atta | atpa", "ata | atpa"),
        ("w={C V,} w -> w", "papata | patata | pate", "pata | pata | pate"),
        ("a -> e / c=C c _", "tta | tpa", "tte | tpa"),
        ("a -> e / c c=C _", "tta | tpa", "tte | tpa"),
        ("a -> e / c=C _ c", "tat | tap", "tet | tap"),
        ("v=V -> 0 / _ !v V", "aea | aae | at", "ea | aae | at"),
        ("0 -> h / !v v=V _ #", "aa | ta | a", "aa | tah | ah"),
        ("a -> e / c=C _ except _ c", "tat | tap", "tat | tep"),
        ("c=C -> h / _ c+ #", "att | attp", "aht | attp"),
        ("c=C -> 0 / _ c[±voice]", "atda | atta | atba", "ada | ata | atba"),
        ("c=C -> 0 / _ c[+voice]", "atda | atta", "ada | atta"),
        ("c={h ts} -> 0 / _ c[~voice]", "hts | hh", "hts | h"),
        ("a -> e / _ C{2,3} #", "at | att | attt | atttt", "at | ett | ettt | atttt"),
        ("a -> e / # C{2} _", "ta | tta | ttta", "ta | tte | ttta"),
        ("a -> e / # (C V){2,} _", "tia | titia | tititia", "tia | titie | tititie"),
        ("{V - i u} -> 0", "aeiou", "iu"),
        ("{V - i u} -> {e o a}", "aeiou", "eoiau"),
        ("{C - [+voice] t} -> h", "ptbd", "htbd"),
        ("0 -> e / [-son αplace] _ [+son -αplace]", "pn | pm | tm", "pen | pm | tem"),
        ("0 -> e / [-son -αplace] _ [+son αplace]", "pn | pm | tm", "pen | pm | tem"),
        ("[+son -syl] -> {m n} / _ {b d}", "nb | md | nt", "mb | nd | nt"),
        ("{m n} -> c={m n} / _ c={b d}", "nb | md", "mb | nd"),
        ("0 -> {p t} / {m n} _ s", "ms | ns", "mps | nts"),
    ],
)
def test_a_pattern_matches_what_it_says(applied, rule, before, after, header):
    assert applied(rule, before, header) == after


@pytest.mark.parametrize(
    ("rule", "expression", "replacement"),
    [
        ("w=Phone+ w -> w", r"(.+)\1", r"\1"),
        ("c=C m=Phone* c -> m", r"([pt])(.*)\1", r"\2"),
        ("a -> e / _ w=Phone+ w #", r"a(?=(.+)\1$)", "e"),
    ],
)
def test_back_references_agree_with_those_of_regular_expressions(applied, rule, expression, replacement):
    words = ["".join(letters) for size in (4, 7) for letters in itertools.product("apt", repeat=size)]
    words += ["pat" * 12 + "a" + "tap" * 12, "a" + "pta" * 30]
    assert applied(rule, " | ".join(words)).split(" | ") == [re.sub(expression, replacement, word) for word in words]


def test_a_symbol_keeps_its_name_against_a_capture_unless_the_set_says_otherwise(compiled):
    rule = "pass p\n  x=V -> 0 / _ x"
    old, new = compiled(rule), compiled(f"captures hide symbols\n{rule}")
    assert (old.apply("aax").text, new.apply("aax").text) == ("ax", "ax")
    assert (old.apply("ex").text, new.apply("ex").text) == ("x", "ex")
    assert ["rename the capture" in warning.message for warning in old.warnings] == [True] and not new.warnings
    assert not compiled("pass p\n  m={m n} -> m m").warnings


def test_digits_that_are_symbols_still_make_a_set(compiled):
    rules = compiled("symbol 2 3\npass p\n  a -> e / _ t{2,3}")
    assert rules.apply("at3 att").text == "et3 att" and "read as a set" in rules.warnings[0].message


SPANS = 'mark dot "." floating\nspan syllable = dot # headed by V\nspan word = #'


@pytest.mark.parametrize("header", ["", "left-to-right", "right-to-left"])
@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        ("syllable -> h / _ #", "pa.tam.ti a.ma", "pa.tam.h a.h"),
        ("a -> e / _ C* syllable #", "pa.tam.ta", "pa.tem.ta"),
        ("a -> e / # syllable C* _", "pat.ta.ma", "pat.te.ma"),
        ("syllable[+stress] -> 0", "pa.ta", "pa.ta"),
        ("w=word -> w w / edge _", "pa.ta ma", "pa.tapata ma"),
        ("h x=Phone+ -> x / # _ #", "hpa.ta.ma", "pa.ta.ma"),
        ("word[+voice] -> h", "pa ma", "pa h"),
    ],
)
def test_the_name_of_a_span_matches_one_whole_span(applied, rule, before, after, header):
    assert applied(rule, before, header, SPANS) == after


def test_a_matrix_on_a_span_speaks_of_its_head(applied):
    rules = "syllable -> [+stress] / _ #\n  [+stress] -> o\n"
    rules += "  s=syllable -> s[+stress] / _ syllable[+stress]\n  V[+stress] -> u"
    assert applied(rules, "pa.tam.tim", before=SPANS) == "pa.tum.tum"


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("a -> e / _ V0", "write V*"),
        ("a -> e / _ V?", "write (V)"),
        ("a -> Ø", "write 0 or ∅"),
        ("a -> e # this is raising", "a comment begins with //"),
        ("a -> e / _ t # before t, that is", "a comment begins with //"),
        ("# raising", "a comment begins with //"),
        ("a -> e / _ V{3,2}", "bounds rise"),
        ("a -> e / _ {V -}", "a minus stands between"),
        ("v -> e / v=V _ / _ t", "one context does not capture it"),
        ("v -> e / (v=V) _", "cannot be optional"),
        ("a -> e / v=V v+ _", "to repeat 'v'"),
        ("w=V+ -> e / _ !w", "just one unit"),
        ("a -> e / _ [±voice]", "belongs on a back-reference"),
        ("m -> [-αplace] / _ [αplace]", "must say which place"),
        ("a -> {e o} / {p t} _ {b d}", "several sets"),
    ],
)
def test_a_mistaken_pattern_gets_advice(problems, rule, message):
    assert any(message in problem.message for problem in problems(f"{PLACES}pass p\n  {rule}"))


def test_check_names_a_context_that_cannot_give_the_result(compiled):
    findings = compare.check(compiled("pass p\n  V -> c / c={p t} _ / _ [+voice]").files[0])
    assert [finding.location.column for finding in findings if "does not capture" in finding.message] == [24]


def test_words_that_a_rule_has_joined_are_printed_as_one(compiled):
    rules = compiled('span word = #\nprint "ˈ" before word with V\npass p\n  # -> 0 / # d _')
    assert rules.run("d omu pa").ipa == "ˈdomu ˈpa"
