"""The text stage of the German rules: what is read how, where sentences end, and what is spelled."""

import random
from itertools import pairwise
from pathlib import Path

import pytest
from num2words import num2words
from support import ROOT

import rulsys

TEXT_STAGE = Path(__file__).parent / "text_stage.rul"
ROWS = (Path(__file__).parent / "cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [row.split("\t") for row in ROWS if not row.startswith("//")]


@pytest.fixture(scope="module")
def german():
    return rulsys.load("german")


@pytest.fixture(scope="module")
def text_stage():
    """Reads a text without the later stages, so that thousands of numbers take no time."""
    rules = rulsys.load(TEXT_STAGE)
    return lambda text: rules.apply(text).text


def words(rules, text):
    return " ".join(word.text for word in rules.run(text, tracks=False).words)


def ipa(rules, text):
    return rules.run(text, tracks=False).ipa


def words_before_pauses(rules, text):
    segments = rules.run(text).segments
    spoken = words(rules, text).split()
    return [spoken[a.word] for a, b in pairwise(segments) if b.word is None and a.word is not None]


@pytest.mark.parametrize(("text", "expected"), CASES)
def test_text_is_read_as(german, text, expected):
    assert words(german, text) == expected


def test_the_spoken_words_are_read_as_themselves(german):
    for _, expected in CASES:
        assert words(german, expected) == expected


def sparse_number(generator, digits):
    """Zeros and ones are where number words go wrong."""
    return int(generator.choice("1123456789") + "".join(generator.choices("00000111123456789", k=digits - 1)))


def oracle(number, kind="cardinal"):
    # num2words leaves the 1 of 101 uninflected before "tausend" and "Millionen".
    return num2words(number, lang="de", to=kind).replace("eins ", "eine ").replace("einstausend", "eintausend")


def test_cardinals_agree_with_num2words(text_stage):
    generator = random.Random(1)
    numbers = [*range(1100), *(sparse_number(generator, digits) for digits in range(5, 37) for _ in range(25))]
    for number in numbers:
        assert text_stage(str(number)) == oracle(number)


def test_numbers_in_groups_agree_with_num2words(text_stage):
    generator = random.Random(2)
    for number in (sparse_number(generator, digits) for digits in range(4, 16) for _ in range(15)):
        for separator in ". '":
            assert text_stage(f"{number:,}".replace(",", separator)) == oracle(number)


def test_ordinals_agree_with_num2words(text_stage):
    generator = random.Random(3)
    for number in [*range(1, 1100), *(sparse_number(generator, digits) for digits in (4, 5, 6) for _ in range(100))]:
        # It also drops the "ein" of just these two.
        expected = ("ein" if number in (100, 1000) else "") + oracle(number, "ordinal")
        assert text_stage(f"der {number}. Gast") == f"der {expected} Gast"


def test_years_agree_with_num2words(text_stage):
    for year in range(1100, 2100):
        assert text_stage(f"im Jahr {year}") == f"im Jahr {num2words(year, lang='de', to='year')}"


def test_no_digit_is_lost_among_signs(text_stage):
    generator = random.Random(4)
    signs = [*".,:;-–/+*x%€$°()'\"=<^_&§", " ", " ", " ", "m", "Uhr", "am "]
    for _ in range(1500):
        text = "".join(
            generator.choice(signs) * generator.randint(1, 2) + "9" * generator.randint(0, 2) for _ in range(6)
        )
        spoken = text_stage(text).lower()
        assert spoken.count("neun") + spoken.count("september") == text.count("9"), text


def test_a_number_beyond_the_scale_is_read_digit_by_digit(text_stage):
    assert text_stage("7" * 2000) == " ".join(["sieben"] * 2000)


def test_a_thousand_sentences_of_numbers_are_all_spoken(german):
    assert words(german, "1 2 3 4 5. " * 1000).split() == ["eins", "zwei", "drei", "vier", "fünf"] * 1000


@pytest.mark.parametrize(
    ("text", "last_words"),
    [
        ("Bitte ggf. Ersatz mitbringen.", ["mitbringen"]),
        ("Wir feiern am 9. Mai. Alle kommen.", ["Mai", "kommen"]),
        ("Wir feiern am 9. Alle kommen.", ["neunten", "kommen"]),
        ("Er kam am 3.5. Sie blieb.", ["Mai", "blieb"]),
        ("Das war 1990. Peter weiß es.", ["neunzehnhundertneunzig", "es"]),
        ("Dr. A. Roth wohnt in St. Gallen.", ["Gallen"]),
        ("Nimm Vitamin C. Das hilft.", ["C", "hilft"]),
        ("Es gab Obst usw. Peter aß.", ["weiter", "aß"]),
        ("Mehr steht auf beispiel.de.", ["de"]),
        ("Alle Lehrer*innen sind da.", ["da"]),
    ],
)
def test_only_the_end_of_a_sentence_gives_a_pause(german, text, last_words):
    assert words_before_pauses(german, text) == last_words


@pytest.mark.parametrize(
    ("text", "sounds"),
    [
        ("ein usb-Kabel", "ɛsˈbeː"),
        ("der ADAC", "ˈt͡seː"),
        ("die NATO", "ˈnaːt"),
        ("STRAẞE GESPERRT", "aːsə"),
        ("Das ist scho\u0308n.", "ʃøːn"),
        ("Mehr steht auf beispiel.de.", "ʃpiːl"),
        ("Alle Lehrer*innen sind da.", "ʔɪnən"),
    ],
)
def test_a_word_is_spelled_or_spoken(german, text, sounds):
    assert sounds in ipa(german, text)


@pytest.mark.parametrize("text", ["„…?!“ '!' ;;", "- -- *", "()[]{}", "®"])
def test_punctuation_alone_is_silent(german, text):
    assert words(german, text) == ""


def test_each_emoji_is_skipped_with_one_warning(german):
    utterance = german.run("gut 👩‍🚀 👍🏽 so", tracks=False)
    assert [word.text for word in utterance.words] == ["gut", "so"]
    assert len(utterance.warnings) == 2


def test_a_very_long_token_is_spoken(german):
    assert ipa(german, "t'" * 260).count("t") >= 1


@pytest.mark.parametrize("text", ["im #2# 3. #2# Stock", "14,90 #2# Euro", "1 #2# Katze", "5 #2# km", "z. B. #2# so"])
def test_a_prosodic_mark_does_not_change_the_reading(german, text):
    assert words(german, text) == words(german, text.replace("#2# ", ""))


def test_a_transcribed_word_is_shown(german):
    assert words(german, "2 #ˈtaːk#") == "zwei taːk"


def test_abbreviations_can_be_left_as_written():
    rules = rulsys.load(TEXT_STAGE, settings={"abbreviations": "off"})
    assert words(rules, "Dr. Roth lief ca. 5 km, 3 % mehr.") == "Dr Roth lief ca fünf km drei Prozent mehr"
    assert rules.apply("Bitte ggf. Ersatz mitbringen.").text.count("<.>") == 1


def test_roman_numerals_can_be_left_as_written():
    rules = rulsys.load(TEXT_STAGE, settings={"roman_numerals": "off"})
    assert words(rules, "Karl IV. und Teil II, Kapitel Ⅶ") == "Karl IV und Teil II Kapitel sieben"


def test_the_users_words_override_every_text_rule(tmp_path):
    entries = {"Dr.": "Drache", "ADAC": "Adak", "IV": "Tropf", "R2D2": "Roboter", "km": "Kamm", "C++": "Zeh"}
    path = tmp_path / "own.tsv"
    path.write_text("".join(f"{key}\t{value}\n" for key, value in entries.items()), encoding="utf-8")
    rules = rulsys.load("german", lexicons=[path])
    for key, value in entries.items():
        assert ipa(rules, f"mit 5 {key} hier") == ipa(rules, f"mit fünf {value} hier")


def test_the_table_in_the_manual_is_right(german):
    page = (ROOT / "docs" / "german-text.md").read_text(encoding="utf-8")
    rows = [line.split(" | ") for line in page.splitlines() if line.endswith(".rul` |")]
    assert rows
    for _, written, read, _ in rows:
        assert ", ".join(words(german, text) for text in written.strip("`").split("`, `")) == read
