"""What `check` finds in the order of rules, and in whether they will sound."""

import itertools
import random
import re

import pytest
from diff_support import RULES

import rulsys
from rulsys import compare

PHONES = 'letter "a" "c" "e" "h" "s" "t"\nsymbol a e k h s t x ts\n'


@pytest.fixture
def findings(tmp_path):
    def check(text):
        (tmp_path / "main.rul").write_text(text, encoding="utf-8")
        lines = text.splitlines()
        return [(lines[at.line - 1].strip(), message) for at, message in compare.check(tmp_path)]

    return check


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ('pass p first-match\n "c" -> k\n {"ch" "h"} -> x', '"ch" is always hidden by the earlier rule (main.rul:4)'),
        ('pass p\n "c" -> k\n {"ch" "h"} -> x', '"ch" is always hidden'),
        ('pass p\n "h" -> h\n "ch" -> x', "its target asks for is gone by then, as the rule (main.rul:4) leaves none"),
        ('pass p first-match\n {"a" "e"} -> {a e}\npass q\n "a" -> e / _ t', "its target asks for is gone"),
        ('pass p\n "e" -> e\n "c" -> s / _ "e"', "its right context asks for is gone"),
        ('pass p first-match left-to-right\n "e" -> e\n "c" -> s / "e" _', "its left context asks for is gone"),
        ("lexicon L\n  ca = /ka/\npass p\n Letter -> 0\n w=L -> entry(w)", "its target asks for is gone"),
        ("pass p ignoring h\n t -> s / _ h", "its pass ignores what its right context asks for"),
        ("pass p seeing {a e}\n a -> e / a _ / t _", "this context can never match: its pass ignores"),
        (
            "pass p ignoring #\n a -> e except t _ h a\npass q ignoring h\n e -> a except _ h",
            "this exception can never match",
        ),
        ("flags done\npass p\n a -> [+done] / # _\npass q ignoring [+done]\n t -> s / [+done] _", "its pass ignores"),
        ("pass p seeing {a e}\n a -> e / _ #", "does not see word boundaries"),
        ("pass p persistent\n x -> s\npass q\n t -> x\n x -> t / a _", "hidden by the earlier rule (main.rul:4)"),
        ("pass p persistent\n x -> s / a _\npass q\n t -> x\npass r\n x -> t / a _ a", "hidden by the earlier rule"),
        (
            "pass p first-match\n a t -> k\n t -> s / a _",
            "hidden by the rule (main.rul:4), whose target starts further",
        ),
        ('pass p first-match\n "sch" -> x\n "h" -> k / "sc" _ "e"', "whose target starts further left"),
        ("pass p first-match\n a t -> k\n 0 -> e / a _ t", "whose target starts further left"),
    ],
)
def test_a_rule_that_cannot_do_what_it_says_is_found(findings, rules, words):
    [(line, message)] = findings(PHONES + rules)
    assert (line, words in message) == (rules.splitlines()[-1].strip(), True), message


@pytest.mark.parametrize("rule", ["x -> t s", "0 -> s / t _", "e -> 0 / {k t} _ s", "{x k} -> {t s, h}"])
def test_two_phones_that_look_like_one_are_found(findings, rule):
    [(line, message)] = findings(f"{PHONES}pass p\n {rule}\npass q\n ts -> s / # _")
    assert (line, "puts t and s side by side" in message, "main.rul:6" in message) == (rule, True, True)


@pytest.mark.parametrize(
    "rules",
    [
        'pass p first-match\n {"ch" "h"} -> x\n "c" -> k',
        'pass p first-match\n "e" -> e\n "c" -> s / _ "e"',
        'pass p optional\n "e" -> e\n "c" -> s / _ "e"',
        'pass p\n "e" -> e / _ #\n "c" -> s / _ "e"',
        'pass p repeat\n "e" -> e\n "c" -> s / _ "e"\n "a" -> "ce"',
        'lexicon L\n  a = "e"\npass p\n "e" -> e\n w=L -> entry(w)\n "e" -> a',
        'pass back persistent\n x -> "e"\npass p\n "e" -> e\n k -> x\n "e" -> a',
        'pass again deferred\n "e" -> e\npass p\n do again\n do again',
        "pass p seeing {a e #}\n a -> e / _ #",
        "pass p seeing {a e}\n a -> e / _ edge",
        "pass p ignoring h\n t -> s / _ (h) a",
        "pass p\n x -> t s\n t s -> ts\n ts -> s / # _",
        "pass p\n ts -> s / # _\n x -> t s",
        "pass p\n k -> t s\n ts -> s\n t s -> x",
        "pass p\n k -> t s\n ts -> s\n s -> x / Phone _",
        "pass fusion persistent\n t s -> ts\npass p\n k -> t s\n ts -> s",
        "pass p persistent\n x -> s\npass q\n t -> e\n stop p\n k -> x\n x -> t / a _",
        "pass p\n t -> k\npass q persistent\n t -> s\npass r\n x -> t",
        "pass p persistent\n x -> s\npass q persistent\n k -> x\npass r\n x -> t / a _",
        "pass p first-match\n k a -> x\n a t -> k\n t -> s / a _",
        "pass p first-match\n a -> e / k _\n a t -> k\n t -> s / a _",
        "pass p first-match left-to-right\n e -> a\n a t -> k\n t -> s / a _",
        'flags ssml_digits\npass p\n "a"[+ssml_digits] -> e',
    ],
)
def test_a_rule_that_can_is_left_alone(findings, rules):
    assert findings(PHONES + rules) == []


def random_rule(chance):
    def units(*lengths):
        return " ".join(chance.choices(["a", "t", "s", "{a t}"], [3, 3, 3, 1], k=chance.choice(lengths)))

    context = f"{units(0, 1, 1, 2)} _ {units(0, 0, 0, 1)}"
    return f" {units(1, 1, 2)} -> {chance.choice('atskk')}" + f" / {context}" * (chance.random() < 0.6)


@pytest.mark.parametrize("seed", range(4))
def test_a_rule_that_is_called_hidden_changes_no_word(tmp_path, seed):
    chance, path, tried = random.Random(seed), tmp_path / "main.rul", 0
    words = ["".join(word) for length in range(1, 6) for word in itertools.product("ats", repeat=length)]

    def results(lines):
        path.write_text("\n".join(lines), encoding="utf-8")
        return [result.text for result in rulsys.load(path).apply_lines(words)]

    for _ in range(40):
        lines = ["symbol a t s k x"]
        for name in "pqr":
            lines.append(f"pass {name} {chance.choice(['', 'persistent', 'first-match', 'persistent first-match'])}")
            lines += [random_rule(chance) for _ in range(chance.randint(1, 3))]
        expected = results(lines)
        for at, message in compare.check(path):
            if message.startswith("this rule is always hidden"):
                changed = re.sub("-> .", "-> x", lines[at.line - 1])
                assert results([*lines[: at.line - 1], changed, *lines[at.line :]]) == expected, (lines, at.line)
                tried += 1
    assert tried


def with_changes(*changes):
    text = RULES
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return text


MORE = "table more\n  symbol F3\n  a b d t p 2500\nlexicon Odd"
SILENT = "table sources\n  symbol AV\n  a b d t p 60\nlexicon Odd"


@pytest.mark.parametrize(
    "rule",
    [
        "Phone -> point F3 at start = F3",
        "Phone -> point {F1 F3} at start = {F1 F3}",
        "Phone -> set F3 from start to end = F3",
        "p -> point F3 at end = 0.9 * next.F3",
        "Phone -> point F3 at start = F3 / t d _ d t",
        "Phone -> point F2 at start = 3000000 / F3",
    ],
)
def test_a_missing_column_is_named_with_its_phone(findings, tmp_path, rule):
    [(line, message)] = findings(with_changes(("lexicon Odd", MORE), ("  targets:", f"  {rule}\n  targets:")))
    expected = "the phone 'i' has no value in the column F3 (table more)"
    assert (line.startswith("symbol a i"), expected in message) == (True, True)
    with pytest.raises(rulsys.RuleError) as error:
        rulsys.load(tmp_path).run("pi tdidt")
    assert expected in str(error.value)


@pytest.mark.parametrize(
    ("changes", "line", "words"),
    [
        ([("80       300", "80       30")], "i      80       30", "would make F1 30, outside its range"),
        ([("lexicon Odd", SILENT), ("end = 60", "end = AV")], "symbol a i [+syl +voice]", "so it would be silent"),
        ([("  signs: Letter -> 0", '  signs: {"<" ">"} -> 0')], RULES.splitlines()[2], 'the letter "/" has no rule'),
        (
            [("*= 1.5", "*= 1500")],
            "final: [+syl] -> [factor *= 1500] / _ edge",
            "on the input 'a', a segment would last",
        ),
    ],
)
def test_what_would_not_sound_is_found(findings, changes, line, words):
    [found] = findings(with_changes(*changes))
    assert (found[0], words in found[1]) == (line, True)


VOICING = "  voicing: [+voice] -> set AV from start to end = 60\n"
LETTERS = '  letters: {"a" "i" "p" "b" "t" "d"} -> {a i p b t d}\n  signs: Letter -> 0'
ALL_BUT_D = '  {"a" "i" "p" "b" "t"} -> {a i p b t}\n  {"<" ">" "/"} -> 0\n'
SWITCH = ("class Lenis", "switch voice = low of low high\nclass Lenis")
HIGH_PEAK = ("= 130 Hz", "= if voice = high then 1300 else 130")


@pytest.mark.parametrize(
    ("changes", "line", "words"),
    [
        ([(VOICING, "")], "pass tracks", "every phone is silent: no rule writes to a source track"),
        ([("end = 60", "end = 0")], "voicing:", "every phone is silent, alone and beside the others"),
        ([("set AV", "set AF")], "voicing:", "AF does without any of A2"),
        ([("i / _ p #", 'i / _ p #\n  t -> "t" / a _ i')], 't -> "t"', 'writes the letter "t", and no later rule'),
        ([(LETTERS, ALL_BUT_D + '  "d" -> d except "a" _ "i"')], "letter", "on the input 'adi', the letter \"d\" has"),
        (
            [
                (LETTERS, ALL_BUT_D + '  "d" -> d'),
                ("pass length", 'pass back\n  t -> "d" / a _ i\n  "d" -> d / _ #\npass length'),
            ],
            "letter",
            "on the input 'ati', the letter \"d\" has",
        ),
        (
            [
                ("  signs:", '  ">" -> rise\n  signs:'),
                ("class Lenis", "mark rise\nclass Lenis"),
                (VOICING, VOICING + "  [+syl] -> point f0 at end = 1700 when exists(next(rise))\n"),
            ],
            "[+syl] -> point",
            ">', this rule makes f0 1700",
        ),
        ([(VOICING, VOICING + "  a -> point f0 at end = 1700 / t d _ d t\n")], "a -> point", "on the input 'tdadt'"),
        ([SWITCH, HIGH_PEAK], "peak:", "with --set voice=high, on the input"),
        ([SWITCH, ("= 130 Hz", "= 130 / (if voice = high then 0 else 1)")], "const", "voice=high, division by zero"),
        (
            [SWITCH, ("end = 60", "end = if voice = high then 0 else 60")],
            "voicing:",
            "voice=high, every phone is silent",
        ),
        (
            [SWITCH, (VOICING, VOICING + "pass more when voice = high\n  a -> point f0 at end = 5 / t d _ d t\n")],
            "a -> point",
            "with --set voice=high, on the input 'tdadt'",
        ),
        ([SWITCH, ("= 130 Hz", "= if voice = high then 1400 else 1300")], "peak:", "makes f0 1300"),
    ],
)
def test_silence_and_faults_that_need_a_context_or_a_switch_are_found(findings, changes, line, words):
    [found] = findings(with_changes(*changes))
    assert (found[0].startswith(line), words in found[1]) == (True, True), found


@pytest.mark.parametrize(
    "changes",
    [
        [(VOICING, ""), ("class Lenis", "track AV = 60\nclass Lenis")],
        [("set AV from start to end = 60", "set {AF AB} from start to end = 60")],
        [("pass spelling", 'pass respelling\n  "b" -> "p" / _ "t"\npass spelling')],
        [(LETTERS, ALL_BUT_D + '  "d" -> t / "a" _ "i"\n  "d" -> d except "a" _ "i"')],
    ],
)
def test_rules_that_sound_in_another_way_are_left_alone(findings, changes):
    assert findings(with_changes(*changes)) == []


def test_a_switch_that_the_user_has_set_is_not_turned(findings, tmp_path):
    assert findings(with_changes(SWITCH, HIGH_PEAK))
    assert compare.check(tmp_path, settings={"voice": "low"}) == []


def test_formants_that_a_table_gives_and_no_rule_writes_are_not_called_missing(findings):
    found = findings(with_changes(("  targets: Phone", "  targets: [-syl]")))
    expected = "the phone '{}' has F1 in a table, but no rule writes its values to a track"
    assert [message for _, message in found] == [expected.format(phone) for phone in "ai"]


@pytest.mark.parametrize("seed", range(12))
def test_rules_without_findings_sound_on_any_word(findings, tmp_path, seed):
    chance = random.Random(seed)
    rows = "".join(
        f"  {phone} {chance.choice(['-', *['2000'] * 14])} {chance.choice(['-', *['90'] * 14])}\n" for phone in "aipbtd"
    )
    context = chance.choice(["", "/ _ [+syl]", "/ t _ #", "/ _ b a"])
    rule = f"  {chance.choice(['Phone', '[+stressed]', '[-syl]'])} -> point {{F3 B1}} at start = {{F3 B1}} {context}\n"
    table = f"table more\n  symbol F3 B1\n  # 2000 90\n{rows}lexicon Odd"
    is_clean = not findings(with_changes(("lexicon Odd", table), ("  targets:", f"{rule}  targets:")))
    rules, is_sound = rulsys.load(tmp_path), True
    try:
        rules.run(" ".join("".join(chance.choices("aipbtd", k=chance.randint(1, 4))) for _ in range(3000)))
    except rulsys.RuleError:
        is_sound = False
    assert is_sound or not is_clean
