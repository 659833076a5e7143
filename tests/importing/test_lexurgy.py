"""In these files a semicolon is a line break. Each pair is a word and what Lexurgy's manual makes of it."""

import re
import unicodedata
from pathlib import Path

import pytest

import rulsys
from rulsys.importing import import_rules

V = "Class V {a, e, i, o, u}; "
TONE = "Feature +high, +long; Diacritic \u0301 (floating) [+high]; Diacritic ː (floating) [+long]; "
STOPS = (
    "Feature voice, place(lips, tongue), manner(stop, nasal); Symbol p [-voice lips stop]; "
    "Symbol b [+voice lips stop]; Symbol t [-voice tongue stop]; Symbol d [+voice tongue stop]; "
    "Symbol m [lips nasal]; Symbol n [tongue nasal]; "
)
EXPLICIT = V + "Syllables:; explicit; "
STRESS = V + "Class C {p, t, k, s, n, r}; Feature (syllable) +stress; Diacritic ˈ (before) [+stress]; "
CVC = "Syllables:; @C? @V @C?; "
PLACES = "Feature place(lips, tongue); Symbol p [lips]; Symbol t [tongue]; "
PITCH = "Feature pitch(hi, lo); Diacritic \u0301 (floating) [hi]; Diacritic \u0300 (floating) [lo]; "
SYLLABLE_TONE = "Feature (syllable) tone(lo, hi); Diacritic L [lo]; Diacritic H [hi]; Syllables:; explicit; "

CASES = {
    "lists pair by position": (V + "r:; {p, t} => {f, s} / @V _ // _ u", "apatatu > afasatu"),
    "nested lists share a result": ("r:; {{b, d, g} / _ $, {v, z, j}} => {p, t, k}", "bad > bat, zab > tap"),
    "a class is narrowed member by member": ("Class S {p, t, k}; r:; @S&!t => {f, s, x}", "ptk > ftx"),
    "a longer member that stands first wins": ("r:; {ta, t} => {y, x}", "tat > yx"),
    "a wildcard is no word boundary": ("r:; a => o / _ []", "ta ta > ta ta, at > ot"),
    "a negation at the edge holds at a word's edge": ("r:; a => o / _ !t", "ata > ato"),
    "an inner negation needs a sound": ("r:; a => o / _ !t k", "a ka ank > a ka onk"),
    "a negated sequence looks around": ("r:; s => z / _ !(t a)", "sta sto s > sta zto z"),
    "sequences intersect": ("r:; ([] [])&!(t a) => x / _ $", "ota oto > ota ox"),
    "bounded repeats": ("r:; a => o / _ t*(2-3) $", "at att atttt > at ott atttt"),
    "a repeat takes all it can": (V + "r:; x => $1 / @V$1 []* _", "akix > akia"),
    "words join and part": ("r:; $$ => * / n _; * => $$ / i _ i", "an tii ma > anti i ma"),
    "unmentioned characters pass": ("r:; a => e", "ʘaЖ7 > ʘeЖ7"),
    "signs of the language are sounds": (r"r:; {\!, \0, \-} => {\#, \:, \=}", "a!0- > a#:="),
    "keywords are names": ("Feature when(to, from); Symbol a [to]; Symbol b [from]; pass:; [to] => [from]", "a > b"),
    "a class may be called like a sound": ("Class V {a}; Class v {i}; r:; @V @v => V v", "ai > Vv"),
    "a later match that starts first loses": ("r:; ka => x; ak => y", "aka ak > ax y"),
    "and its context reads the old word": ("r:; ka => o / _ $; ak => y / _ o; k => g / _ a", "akako aka > agyo ao"),
    "else is settled word by word": ("r:; a => e; Else: o => u", "ao oo > eo uu"),
    "else after several expressions": ("r:; * => i / k _; a => *; Else: o => u", "ao ko to > o kio tu"),
    "else inside then": ("r:; t => d; Then: (; d => z / _ $; Else: d => r; )", "tat ta > daz ra"),
    "propagation over several passes": ("r propagate:; ab => ba; bb => c; Then: ca => d", "aabb > da"),
    "ltr tries what it has written": ("r ltr:; ta => tt; tk => kk", "taak > ttkk"),
    "rtl": ("r rtl:; a => o / _ t? o", "aatao > ootoo"),
    "a filter keeps places": (V + "r @V:; a i => * e", "takti > tkte"),
    "a cleanup rule follows whole rules": (
        "c cleanup:; aa => a; r:; e => a; Then: aa => o; c:; off; s:; i => a",
        "ea ia > o aa",
    ),
    "a deferred rule joins its neighbours": ("d defer:; a => e; r:; e => i; :d; s:; o => a; Then: :d", "aeo > eie"),
    "variables agree on absent values": (PLACES + "r:; [$place] => z / _ [$place]", "pptak > zptzk"),
    "also in an exception": (PLACES + "r:; k => z // [$place] _ [$place]", "aka pka pkp > aka pza pkp"),
    "the first environment gives the value": (PITCH + "r:; e => [$pitch] / {[$pitch] _, _ [$pitch]}", "aéò > aeò"),
    "a syllable without a tone is copied from": (
        SYLLABLE_TONE + "r:; <syl> => [$tone] / <syl>&[$tone] _",
        "ta.kaH.pa > ta.ka.paH",
    ),
    "and takes part in a swap": (SYLLABLE_TONE + "r:; a$1 k i$2 => $2 k $1", "taL.ki ta.ki > tiL.ka ti.ka"),
    "a sound without a tone splits": (PITCH + "r:; e => ia", "e é > ia íá"),
    "tone and length of merging sounds are kept": (
        PITCH + "Feature +long; Diacritic ː (floating) [+long]; r:; {ai, k} => {e, g}",
        "aːì ai áiːk > èː e éːg",
    ),
    "a longer member without a tone still wins": (
        PITCH + "Feature +long; Diacritic ː (floating) [+long]; r:; {ai, a} => {e, o}",
        "ai aì a > e è o",
    ),
    "accented letters differ from each other": ("r:; []$1 $1 => $1 *", "äö ää > äö ä"),
    "merging vowels keep their stress": (STRESS + CVC + "r:; au => o", "a.ˈu.ra ˈa.u > ˈo.ra ˈo"),
    "and their tone": (
        SYLLABLE_TONE + "Syllables:; t? {a, o, u}; r:; au => o",
        "ta.uH taL.u ta.u > toH toL to",
    ),
    "an inserted vowel takes no stress": (STRESS + CVC + "r:; * => e / $ _ s", "ˈsa.ta > e.ˈsa.ta"),
    "joined words keep their stresses": (STRESS + CVC + "r:; $$ => .", "ˈtan ˈa > ˈta.ˈna"),
    "variables copy values": (STOPS + "r:; [nasal] => [$place] / _ [stop $place]", "anpa amda > ampa anda"),
    "a negated variable": (STOPS + "r:; [stop $place] => * / _ [stop !$place]", "apta abpa > ata abpa"),
    "a variable beside a negation": (STOPS + "r:; [nasal] => [$place] / _ [stop $place]&!b", "anpa anba > ampa anba"),
    "an inserted matrix": (STOPS + "r:; * => [+voice stop $place] / [nasal $place] _ r", "amra anra > ambra andra"),
    "absent is not minus": (STOPS + "Diacritic \u0325 [-voice]; r:; [nasal] => [-voice] / _ $", "an > an\u0325"),
    "a diacritic tells bare letters apart": (
        "Feature +asp; Diacritic ʰ [+asp]; r:; kʰ => x; t => [+asp]",
        "kʰapʰat > xapʰatʰ",
    ),
    "floating diacritics are handed on": (TONE + "r:; e => i; ó => u; a! => ə", "téːtóːtáta > tíːtuːtátə"),
    "and add up": (TONE + "r:; ai => e", "táiː > téː"),
    "a capture compares them": (TONE + V + "r:; @V$1 $1 => $1 *", "aa áa áá > a áa á"),
    "an inexact one does not": (TONE + V + "r:; @V$1 ~$1 => $1 *", "áa > á"),
    "a captured sequence is changed in parts": (TONE + "r:; * (t a)$1 => $1 ([] [+long]) / $ _", "tak > tataːk"),
    "signs are printed in their order": (
        "Feature +l, +h; Diacritic ː [+l]; Diacritic \u0301 [+h]; r:; aː => [+h]",
        "aː > aː\u0301",
    ),
    "first diacritics": (
        "Feature +h; Diacritic \u0301 (first) [+h]; Symbol ai, au; r:; ai => [+h]; áu => o",
        "tai táu > tái to",
    ),
    "a literal deromanizer sees characters": (
        "Symbol ts; deromanizer literal:; s => z; c => ts; Then: t => d",
        "tsaca > dzatsa",
    ),
    "a literal romanizer sees signs": (
        "Feature +a; Diacritic ʰ [+a]; r:; t => [+a]; romanizer literal:; ʰ => h; t => T",
        "ta > Tha",
    ),
    "breaks do not part sounds": (EXPLICIT + "r:; t => d / a _ a", "a.ta > a.da"),
    "a break is a word's edge too": (EXPLICIT + "r:; n => m / _ .", "an.na.nan > am.na.nam"),
    "no break": (EXPLICIT + "r:; s => z / _ !. t", "as.ta.sta > as.ta.zta"),
    "a break stays between its elements": (EXPLICIT + "r:; k t => * s", "ak.ta > a.sa"),
    "an insertion on one side of a break": (EXPLICIT + "r:; * => h / a _ .; Then: * => j / . _ i", "a.ia > ah.jiah"),
    "an emptied syllable goes": (EXPLICIT + "r:; e => *", "e.ta.e.ko.e > ta.ko"),
    "breaks come as early as they can": (STRESS + "Syllables:; s? @C? @V @C?", "pasta anka > pa.sta an.ka"),
    "a pattern with an environment": (STRESS + "Syllables:; (s / $ _)? @C? @V @C?", "stasta > stas.ta"),
    "words are syllabified anew": (STRESS + CVC + "r:; t => * / n _", "ˈan.ta > ˈa.na"),
    "typed stress needs no dots": (STRESS + CVC, "ˈpatana paˈtana > ˈpa.ta.na pa.ˈta.na"),
    "stress stays in its place": (STRESS + CVC + "r:; @V$1 n @V$2 => $2 n $1", "ˈa.ni > ˈi.na"),
    "unless it is captured too": (STRESS + CVC + "r:; @V$1 n @V$2 => $.2 n $.1", "ˈa.ni > i.ˈna"),
    "merging sounds spread no stress": (STRESS + CVC + "r:; tt => t", "pat.ˈta > pa.ˈta"),
    "one sound unstresses its syllable": (STRESS + CVC + "r:; a => [-stress] / _ n", "ˈtan ˈtat > tan ˈtat"),
    "stress propagates": (
        STRESS + CVC + "r propagate:; <syl> => [+stress] / <syl>&[+stress] <syl> _",
        "ˈaaaaa > ˈa.a.ˈa.a.ˈa",
    ),
    "a literal with its syllable's sign": (STRESS + CVC + "r:; ˈo => ˈu / _ n", "ˈton.ton > ˈtun.ton"),
    "an accent on a syllable": (
        "Feature (syllable) +h; Diacritic \u0301 (first) [+h]; Syllables:; explicit; r:; o => [+h]",
        "án.ot > án.ót",
    ),
    "clearing": (STRESS + CVC + "Syllables:; clear; r:; a => e / _ t", "ˈpa.ta > peta"),
}

REFUSED = {
    "r:; a => ": (2, "never finished"),
    "r:; a => b / c": (2, "expected '_'"),
    "a => b": (1, "a rule's name"),
    "r:; {a, b} => {c, d, e}": (2, "lists 3 members"),
    "r:; a => $1": (2, "nothing is captured"),
    "r:; a => b; Then: b => c; Else: c => d": (4, "need brackets"),
    "r:; a>b => c": (2, "operator '>'"),
    "r:; a => b / _ .": (2, "no 'Syllables:'"),
    "r:; (a / _ b) c => x": (2, "nested environment"),
    "r:; * => i / t _ k; tk => x": (3, "earlier insertion"),
    "r ltr:; a => * / _ a": (2, "'ltr' rule"),
    V + "r @V:; * => i / a _": (3, "with a filter"),
    V + "r @V ltr:; a => j": (3, "may not pass the filter"),
    "d defer:; :d; r:; :d": (2, "no deferred rule"),
    "Feature +l; Symbol a [+l]; Diacritic ː (floating) [+l]": (3, "floating diacritic"),
    STOPS + "Diacritic \u0325 [-voice]; r:; d\u0325 => s": (10, "same matrix as 't'"),
    STRESS + "Syllables:; @C :: @V @V?": (6, "'::'"),
    STRESS + CVC + "r:; ˈo => u": (8, "comes or goes"),
    EXPLICIT + "r:; t*(1-2) => ks": (5, "any length"),
    "r:; {t, ta} => {x, y}": (2, "longer one first"),
    V + "r:; @V+ {ai, i} => o {e, u}": (3, "varying length"),
    "r:; * => x / a _; * => y / _ b": (3, "where an earlier match starts"),
    "Feature +a, +b; Diacritic ˠ [+a]; Diacritic ʰ [+b]; Diacritic ˤ [+a +b]": (4, "add up to this one"),
    PLACES + "r:; k => z / [$place] _ [!$place]": (5, "may lack that feature"),
    PLACES + "r:; k => [$place] / _ []* [$place]": (5, "beyond a repeater"),
    EXPLICIT + "r:; * => h / a _ i": (5, "insertion at a break"),
    EXPLICIT + "r:; a => e / {$, t} !. _": (5, "one plain sound"),
    PLACES + "r:; a [$place]? => e [] / [$place] _": (5, "varying length"),
    "r:; a+ => e / {!ta _ a, o _}": (2, "negates a sequence"),
    EXPLICIT + "r:; ai => e": (5, "merging sounds"),
    STRESS + CVC + "r:; $$ => *": (8, "joined words"),
    STRESS + CVC + "r:; * => . / a _ i": (8, "cut in two"),
    STRESS + CVC + "r:; a . i => e * *": (8, "deleted with their '.'"),
    STRESS + CVC + "r:; <syl>$1 <syl>$2 => $2 $1": (8, "without its features"),
    SYLLABLE_TONE + "r:; . => *": (7, "which value wins"),
    "r:; a => b / _ c*200": (2, "bounds"),
}


@pytest.fixture
def imported(tmp_path):
    def translate(text):
        (tmp_path / "changes.lsc").write_text(text.replace("; ", "\n"), encoding="utf-8")
        return import_rules(tmp_path / "changes.lsc", tmp_path / "set")

    return translate


@pytest.mark.parametrize("name", CASES)
def test_translation(imported, name):
    text, pairs = CASES[name]
    rules = rulsys.load(imported(text).entry)
    for word, wanted in (unicodedata.normalize("NFC", pair).split(" > ") for pair in pairs.split(", ")):
        assert unicodedata.normalize("NFC", rules.apply(word).text) == wanted


@pytest.mark.parametrize("text", REFUSED)
def test_refusal(imported, text):
    with pytest.raises(rulsys.RuleError) as caught:
        imported(text)
    [(location, message)] = caught.value.problems
    line, construct = REFUSED[text]
    assert (Path(location.path).name, location.line) == ("changes.lsc", line)
    assert construct in message


def test_names_order_and_comments_are_kept(imported):
    text = V + "# Early.; lenition:; # Stops.; p => f / @V _ # not at first; t => s; 2nd-shift:; a => o; # The end."
    assert imported(text).entry.read_text(encoding="utf-8").split("\n\n")[2:] == [
        "// Early.\npass lenition first-match\n  // Stops.\n"
        "  lenition_a: p -> f / V _  // not at first\n  lenition_b: t -> s",
        "pass rule_2nd-shift\n  rule_2nd-shift: a -> o",
        "output transcription",
        "// The end.\n",
    ]


def test_deferred_rules_that_double_are_refused(imported):
    chain = "".join(f"d{n + 1} defer:; :d{n}; Then: :d{n}; " for n in range(40))
    with pytest.raises(rulsys.RuleError, match="written out"):
        imported(f"d0 defer:; a => b; {chain}romanizer-old:; :d40")


def test_no_rule_is_written_that_can_never_match(imported):
    entry = imported(STRESS + CVC + "r:; <syl> => [+stress] / $ _").entry
    assert not re.search("new_stress|just_inserted", entry.read_text(encoding="utf-8"))


def test_a_file_without_rules_is_noted(imported):
    assert ["no rules" in note.message for note in imported("# Nothing yet.").notes] == [True]


def test_a_margin_of_bars_is_noted(imported):
    result = imported("|r:; |  a => e")
    assert ["margin" in note.message for note in result.notes] == [True]
    assert rulsys.load(result.entry).apply("ta").text == "te"


def test_a_word_that_fits_no_syllable_is_an_error(imported):
    with pytest.raises(rulsys.RulsysError, match="does not fit the syllable patterns"):
        rulsys.load(imported(STRESS + CVC).entry).apply("pa ptka")


def test_only_an_unusual_character_gives_a_warning(imported):
    rules = rulsys.load(imported("r:; a => e").entry)
    assert [len(rules.apply(word).warnings) for word in ("ʃQŋ", "Ж")] == [0, 1]


def test_a_whole_history(tmp_path):
    rules = rulsys.load(import_rules(Path(__file__).with_name("highland.lsc"), tmp_path / "set").entry)
    for word, middle, sounds, spelled in [
        ("kithaamina", "ˌki.saː.ˈmi.na", "tʃisaːminə", "cisaaminë"),
        ("patakan", "pa.ˈda.gan", "padaɡã", "padagã"),
        ("anpagehu", "ˌam.pa.ˈghe.hu", "ampaɣiu", "ampaghiu"),
        ("temoli", "te.ˈmo.li", "timuli", "timuli"),
    ]:
        utterance = rules.run(word)
        assert (utterance.output("middle"), utterance.output("transcription")) == (middle, sounds)
        assert rules.apply(word).text == spelled
