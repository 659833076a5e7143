import pytest


@pytest.mark.parametrize(
    ("line", "typed", "offered", "left_out"),
    [
        ("  p -> b / a‸", "a", {"aː", "V", "Stems", "Phone"}, {"voice", "base"}),
        ("  p ->a‸", "a", {"aː"}, set()),
        ("  v=V -> ‸", "", {"v", "point"}, {"pass"}),
        ("  [+syl -vo‸", "vo", {"voice", "accented"}, {"labial", "V"}),
        ("  [la‸", "la", {"labial"}, {"inherent"}),
        ("  [αpl‸", "pl", {"place"}, {"labial"}),
        ("  [place=‸", "", {"labial", "coronal"}, {"voice"}),
        ("  V -> [inh‸", "inh", {"inherent"}, set()),
        ("  V -> [factor *= lo‸", "lo", {"long_vowel"}, {"long"}),
        ("  V -> a when syl‸", "syl", {"syllables_after", "base", "duration"}, {"V"}),
        ("  V -> a when speed = ‸", "", {"slow", "fast"}, {"base"}),
        ("  V -> a when count(‸", "", {"V"}, {"base"}),
        ("  V -> a when count(V in ‸", "", {"word", "utterance"}, {"base"}),
        ("  V -> point F‸", "F", {"F1", "f0"}, {"V"}),
        ("remove len‸", "len", {"lenition", "sandhi"}, {"V"}),
        ("pass last left-‸", "left-", {"left-to-right"}, {"V"}),
        ("lex‸", "lex", {"lexicon", "pass"}, set()),
        ('include "so‸', "so", {"sounds.rul", "common/"}, {"stems.lex"}),
        ('include "common/ph‸', "ph", {"phones.rul"}, {"sounds.rul"}),
        ('lexicon More from "‸', "", {"stems.lex"}, {"sounds.rul"}),
    ],
)
def test_what_is_offered_suits_the_place(editor, sandhi, line, typed, offered, left_out):
    editor.replace(sandhi, "pass stems\n", f"pass stems\n{line.replace('‸', '')}\n")
    offers = editor.complete(sandhi, line)
    assert offered <= offers.keys() and not left_out & offers.keys()
    assert set(offers.values()) == {typed}


@pytest.mark.parametrize("line", ["  // the ‸", '  "sc‸', "const ne‸"])
def test_nothing_is_offered_in_comments_quotes_and_new_names(editor, sandhi, line):
    editor.replace(sandhi, "pass stems\n", f"pass stems\n{line.replace('‸', '')}\n")
    assert editor.complete(sandhi, line) == {}


def test_a_lexicon_is_offered_features_but_no_keys(editor, rules):
    uri = editor.open(rules / "words" / "stems.lex", "pata [+acc\n")
    assert editor.complete(uri, "[+acc‸")["accented"] == "acc"
    assert editor.complete(uri, "pa‸ta") == {}
