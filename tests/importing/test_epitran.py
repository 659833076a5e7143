"""`rulsys import` on maps and rules in Epitran's format. The languages are invented."""

import string
import unicodedata

import numpy as np
import pytest
from support import rulsys_cli

import rulsys
from rulsys import compare
from rulsys.importing import import_rules

AS_SPELLED = " ".join(f"{letter},{letter}" for letter in string.ascii_lowercase)


@pytest.fixture
def files(tmp_path):
    """Writes a set, whose rows are parted by spaces, and gives the path of its map."""

    def write(rows=AS_SPELLED, pre="", post="", strip=""):
        table = "\n".join(["Orth,Phon", *rows.split(" ")])
        for name, text in {"map/xx.csv": table, "pre/xx.txt": pre, "post/xx.txt": post, "strip/xx.csv": strip}.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            if text:
                (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / "map/xx.csv"

    return write


@pytest.fixture
def imported(files, tmp_path):
    return lambda *arguments, **texts: rulsys.load(import_rules(files(*arguments, **texts), tmp_path / "set").entry)


def ipa(rules, text):
    return unicodedata.normalize("NFC", rules.run(text, tracks=False).ipa)


def warnings(rules, text):
    return [notice.message for notice in rules.run(text, tracks=False).warnings]


@pytest.mark.parametrize(
    ("rule", "words", "wanted"),
    [
        pytest.param("t -> d / a _ a", "atata atatata", "adata adatada", id="contexts are used up"),
        pytest.param("t -> d / a _ (?=a)", "atata", "adada", id="a lookahead is not"),
        pytest.param("t -> d / (?<=a) _ a", "atata", "adada", id="nor is a lookbehind"),
        pytest.param("t -> d / (?<!s) _ (?!a#)", "tasti tata", "dasti data", id="negative ones are exceptions"),
        pytest.param("t -> d / #|a _ #|a", "t t atat", "d d adat", id="one boundary serves two words"),
        pytest.param("(t|ts) -> d / _", "tsa", "dsa", id="the first option wins, not the longest"),
        pytest.param("e -> o / (i|ie) _", "iee", "ioe", id="also in a left context"),
        pytest.param("e -> o / #|(i|ie) _", "eiee", "oioe", id="and beside an edge"),
        pytest.param("a -> o / k.* _", "kata ta", "kato ta", id="a repeat is greedy, and stays in its word"),
        pytest.param("0 -> i / (t|k) _ (t|k)", "tktk", "tiktik", id="an insertion uses up both sides"),
        pytest.param("0 -> e / _ #", "at, ak.", "ate ake", id="nothing is inserted at punctuation"),
        pytest.param(r"(?P<sw1>h+)(?P<sw2>\w+) -> 0 / _\b", "ahta-ohk", "atah-okh", id="metathesis"),
        pytest.param(r"a -> 0 / \p{Letter} _ #", "ta a", "t a", id="a Unicode category"),
        pytest.param("a -> o / [^k-t] _", "ka ba a", "ka bo a", id="a negated range needs a letter"),
        pytest.param("a -> o / _ (t|k){2,}", "ata atka", "ata otka", id="a bounded repeat"),
        pytest.param("a -> o / _", "á", "ó", id="a rule sees the letter under an accent"),
        pytest.param("\u0301 -> h / _", "tá", "tah", id="and the accent"),
        pytest.param("a -> N / _ t\nn -> m / _\nN -> e / _", "Nat", "met", id="a written capital is no typed one"),
        pytest.param("::v:: = a|i\nt -> d / _ s::v::", "tsa ti tsi", "dsa di tsi", id="a symbol is mere text"),
        pytest.param("::v:: = ai\nt -> d / _ [::v::]", "ti to", "di to", id="which may stand in brackets"),
    ],
)
def test_a_rule_does_what_it_does_in_epitran(imported, rule, words, wanted):
    assert ipa(imported(pre=rule), words) == wanted


def test_the_longest_spelling_wins_whatever_its_line(imported):
    assert ipa(imported("s,s h, a,a sh,ʃ ssh,ʃː ä,ɛ"), "SHÄssha has") == "ʃɛʃːa as"


def test_a_spelling_in_another_case_than_the_maps_is_passed_on(imported):
    assert ipa(imported("s,z h,x a,a Sh,ʃ"), "sha sa") == "sha za"


def test_post_rules_cut_across_phones_and_leave_real_ones(imported):
    rules = imported("c,t͡ʃ a,a t,t :,ː", post="t -> d / a _\nʃ -> ʒ / d͡ _\n0 -> ʰ / #t _ a")
    utterance = rules.run("ta:ca")
    phones = utterance.segments[1:-1]
    assert [phone.ipa for phone in phones] == ["tʰ", "aː", "t͡ʃ", "a"]
    assert {"spread", "stop"} <= utterance.features(phones[0])
    assert [phone.ipa for phone in rules.run("aca").segments[1:-1]] == ["a", "d͡ʒ", "a"]


def test_a_rule_over_features_can_be_added(imported, tmp_path):
    imported("b,b a,a g,g z,z")
    main = tmp_path / "set/main.rul"
    own = 'include "transcription.rul"\npass devoicing\n  [-son +voice] -> [-voice] / _ #\n'
    main.write_text(main.read_text(encoding="utf-8").replace('include "transcription.rul"\n', own), encoding="utf-8")
    assert ipa(rulsys.load(main), "gab bag baz") == "gap bak bas"


def test_a_phone_is_printed_as_the_map_spells_it_and_sounds_as_usual(imported):
    rules = imported("a,a: e,aː g,g q,ɡ k,kʰʷ c,kʷʰ")
    assert ipa(rules, "gaka") == "ga:kʰʷa:"
    assert np.array_equal(rules.run("gaka").frames, rules.run("qece").frames)


def test_vowel_signs_and_hangul_syllables_are_taken_apart(imported):
    rules = imported("क,kə ि,i ्,् ㅁ,m ㅏ,a ㄴ,n", post="ə -> 0 / _ i\nə् -> 0 / _")
    assert ipa(rules, "किक्क 만") == "kikkə man"
    assert [word.text for word in rules.run("만").words] == ["만"]


def test_the_accents_of_the_strip_file_go_first(imported):
    assert ipa(imported("a,a t,t", strip="\u0301\n", pre="at -> t / _"), "áta") == "ta"


def test_the_tones_of_the_map_are_dropped_unless_asked_for(files, tmp_path):
    result = import_rules(files("m,m a,a a1,a˥˩", pre="2 -> ˥ / _"), tmp_path / "set")
    assert ["--set tones=on" in note.message for note in result.notes] == [True]
    assert ipa(rulsys.load(result.entry), "ma1 ma2") == "ma ma˥"
    assert ipa(rulsys.load(result.entry, settings={"tones": True}), "ma1 ma2") == "ma˥˩ ma˥"


def test_what_the_map_lacks_is_passed_on_with_a_warning(imported):
    rules = imported("д,d а,a")
    assert ipa(rules, "даxж д'а") == "daxж d'a"
    assert [message.split(": ")[1] for message in warnings(rules, "даxж д'а")] == [
        "the map has no sound for this letter, so it is read as IPA",
        "this leaves a sign that is no IPA; it is printed, but not spoken",
    ]
    assert [segment.ipa for segment in rules.run("дж").segments] == ["_", "d", "_"]


def test_a_sign_of_the_map_is_no_punctuation(imported):
    assert ipa(imported("',ʔ a,a !,ʕ"), "'a' a!, «a»") == "ʔaʔ aʕ a"


def test_a_text_has_pauses_and_tunes(imported):
    rules = imported()
    utterance = rules.run('"Mana lomi," (sela) - nuna. Mola nima?')
    assert utterance.ipa == "mana lomi sela nuna mola nima"
    assert [segment.ipa for segment in utterance.segments].count("_") == 5
    assert not utterance.warnings
    assert rules.run("mana lomi?").f0_points[-1].value > 150 > 100 > rules.run("mana lomi.").f0_points[-1].value
    assert np.abs(utterance.audio()).max() > 3000


def test_the_rules_read_as_the_source_does_and_pass_the_tools(imported, tmp_path):
    pre = "::front:: = e|i\n::unused:: = a|o\n\n% Softening\nc -> s / _ (::front::) % as in cena\nb -> p / _ #\n"
    rules = imported(pre=pre)
    assert (tmp_path / "set/pre.rul").read_text(encoding="utf-8").split("\n")[2:] == [
        'class front = "e" "i"',
        "",
        "// Softening",
        "// as in cena",
        "pass pre",
        '  pre_line_5: "c" -> "s" / _ front',
        '  pre_line_6: "b" -> "p" / _ #',
        "",
    ]
    assert '  "a" -> a\n' in (tmp_path / "set/spelling.rul").read_text(encoding="utf-8")
    assert compare.check(tmp_path / "set") == []
    assert [result.passed for result in rules.test()] == [True]
    assert rulsys_cli("apply", tmp_path / "set/transcription.rul", "Ceb").out == "sep\n"


@pytest.mark.parametrize(
    ("texts", "place", "words"),
    [
        ({"pre": "% first\na -> b / (t+?) _"}, "xx.txt:2", "the lazy repeat +?"),
        ({"post": r"(a)\1 -> b / _"}, "xx.txt:1", r"the escape \1"),
        ({"pre": "a -> b / (?!t)[st] _"}, "xx.txt:1", "the lookahead (?!...)"),
        ({"pre": "a* -> b / _"}, "xx.txt:1", "a target that may be empty"),
        ({"pre": "0 -> b / _ [^s]|tt|#"}, "xx.txt:1", "may use up no letter"),
        ({"pre": "a -> b / (t _"}, "xx.txt:1", "never closed"),
        ({"pre": "a -> b"}, "xx.txt:1", "no rule of the form"),
        ({"pre": "a -> b / ::v:: _"}, "xx.txt:1", "::v:: is not defined"),
        ({"pre": "::v:: = a|::v::\na -> b / ::v:: _"}, "xx.txt:2", "defined by itself"),
        ({"rows": "a,a b,b a,e"}, "xx.csv:4", "line 2 has this spelling too"),
        ({"rows": "a,a b.,b"}, "xx.csv:3", "regular expression"),
        ({"rows": "a,a b"}, "xx.csv:3", "a spelling and its sound"),
        ({"rows": "a\0,a"}, "xx.csv:2", "U+0000"),
    ],
)
def test_a_refusal_names_the_line_and_the_construct(files, tmp_path, texts, place, words):
    result = rulsys_cli("import", files(**texts), "-o", tmp_path / "set")
    assert result.status == 2
    assert place in result.err and words in result.err
    assert not (tmp_path / "set").exists()


@pytest.mark.parametrize(
    ("texts", "line", "words"),
    [
        ({"rows": "a,a b,þ"}, 3, "no sign of the IPA"),
        ({"rows": "a,a b,b\u2009"}, 3, "the space in this sound"),
        ({"rows": "a,a b,.b"}, 3, "becomes a boundary"),
        ({"pre": "a -> b / _ t #"}, 1, "ends a rule at the space before '#'"),
        ({"pre": "a -> b / _ % always"}, 1, "for the right context"),
        ({"pre": "a -> b / _\nB -> b / _"}, 2, "fits no single word"),
    ],
)
def test_what_is_left_out_or_surprising_has_a_note(files, tmp_path, texts, line, words):
    [note] = import_rules(files(**texts), tmp_path / "set").notes
    assert note.location.line == line and words in note.message


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        ("Orth,Phon\r\nš,ʃ\r\na,ɑ\r\n", "utf-16"),
        ("My language;\n\nOrth;Phon;\ns\u030c;ʃ;\n;;\na;ɑ;", "utf-8-sig"),
        ('"Note"\t"Phon"\t"Orth"\n"as in ship"\t"ʃ"\t"š"\n\tɑ\ta\n', "utf-8"),
    ],
)
def test_a_map_may_come_from_a_spreadsheet(files, tmp_path, content, encoding):
    files().write_bytes(content.encode(encoding))
    assert ipa(rulsys.load(import_rules(tmp_path / "map/xx.csv", tmp_path / "set").entry), "ša") == "ʃɑ"
