"""The text library in languages that it was not written for. num2words gives the listed words and checks the rest."""

import random
import re

import pytest
from num2words import num2words

import rulsys

HEAD = 'include "common/ipa.rul"\ninclude "common/text.rul"\n'
BELOW_100 = [*range(20), *range(20, 100, 10)]
HUNDREDS = [*range(100, 1000, 100)]

# For each language: the numbers that it lists whole, its own lines, and the most digits that these cover.
LANGUAGES = {
    "en": (
        BELOW_100,
        """
        replace switch point_for_decimals = on
        replace class HundredsLink = " and "
        replace class LastLink = " and "
        extend lexicon Scales
          "100" = "hundred"
          "1000" = "thousand"
          "1000000" = "million"
          "1000000000" = "billion"
        """,
        12,
    ),
    "es": (
        [*BELOW_100, *range(21, 30), *HUNDREDS, 1000],
        """
        replace class TensLink = " y "
        replace const longest_multiplier = 6
        extend lexicon Numbers
          "100" = "ciento" [continued]
          "1" = "un" [counting]
          "21" = "veintiún" [counting]
        extend lexicon Scales
          "1000" = "mil"
          "1000000" = "millón" [singular]
          "1000000" = "millones"
          "1000000000000" = "billón" [singular]
          "1000000000000" = "billones"
        """,
        15,
    ),
    "fr": (
        [*range(20), 20, 30, 40, 50, 60, 80, 21, 31, 41, 51, 61, 71, 100, 1000],
        """
        extend lexicon VigesimalTens
          "7" = "60"
          "9" = "80"
        extend lexicon Numbers
          "80" = "quatre vingt" [continued]
        extend lexicon Scales
          "100" = "cent"
          "1000" = "mille"
          "1000000" = "million" [singular]
          "1000000" = "millions"
        """,
        9,
    ),
    "it": (
        [*BELOW_100, 100, 1000],
        """
        replace switch solid_numbers = on
        extend lexicon Numbers
          "1000000" = "un milione"
        extend lexicon Scales
          "100" = "cento"
          "1000" = "mila"
          "1000000" = "milioni"
        pass elision before number_joints
          {"i" "a"} tens_joint -> 0 / _ {"u" "o"}
          "o" hundreds_joint -> 0 / _ "o"
        """,
        9,
    ),
    "fi": (
        [*BELOW_100, 100, 1000, 10**6],
        """
        replace switch solid_numbers = on
        extend lexicon Scales
          "100" = "sataa"
          "1000" = "tuhatta"
          "1000000" = "miljoonaa"
        """,
        9,
    ),
    "tr": (
        [*range(10), *range(10, 101, 10), 1000],
        """
        replace switch regular_teens = on
        extend lexicon Scales
          "100" = "yüz"
          "1000" = "bin"
          "1000000" = "milyon"
        """,
        9,
    ),
    "pl": (
        [*BELOW_100, *HUNDREDS, 1000, 10**6],
        """
        replace formula takes_paucal(n) = mod(n, 10) >= 2 and mod(n, 10) <= 4 and (mod(n, 100) < 10 or mod(n, 100) > 20)
        extend lexicon Scales
          "1000" = "tysiące" [paucal]
          "1000" = "tysięcy"
          "1000000" = "miliony" [paucal]
          "1000000" = "milionów"
        """,
        9,
    ),
    "ru": (
        [*BELOW_100, *HUNDREDS],
        """
        replace formula takes_singular(n) = mod(n, 10) = 1 and mod(n, 100) != 11
        replace formula takes_paucal(n) = mod(n, 10) >= 2 and mod(n, 10) <= 4 and (mod(n, 100) < 10 or mod(n, 100) > 20)
        extend lexicon Numbers
          "1" = "одна" [counting_feminine]
          "2" = "две" [counting_feminine]
        extend lexicon Scales
          "1000000" = "миллион" [singular]
          "1000000" = "миллиона" [paucal]
          "1000000" = "миллионов"
          [counting_feminine]
          "1000" = "тысяча" [singular]
          "1000" = "тысячи" [paucal]
          "1000" = "тысяч"
        """,
        9,
    ),
    "en_IN": (
        BELOW_100,
        """
        replace class HundredsLink = " and "
        replace class LastLink = " and "
        extend lexicon Scales
          "100" = "hundred"
          "1000" = "thousand"
          "100000" = "lakh"
          "10000000" = "crore"
        """,
        9,
    ),
}

# Where the two may differ, as patterns that are rewritten on both sides.
LIBERTIES = {
    "es": [(r"[uú]no? (?=mil|bil)", "un ")],  # num2words does not shorten uno.
    "fr": [(r"(cent|vingt)s", r"\1")],  # The plural is silent.
    "it": [("é", "e"), (" e ", " "), ("dicotto", "diciotto")],  # The last is a slip of num2words.
    "fi": [(" ", "")],
    "tr": [(" ", ""), (r"(?<=.)birbin", "bin")],  # It drops the bir of 21,000 too.
}

ENGLISH_TEXT = """
replace switch month_first = on
replace class MinutesZero = "oh "
replace class FullHourWord = " hundred "
replace class CentsLink = " and "
replace class PerWord = " per "
extend lexicon MonthNumbers
  "5" = "May"
extend lexicon DayNames
  "3" = "third"
extend lexicon DayCues
  on
extend lexicon Separators
  "." = "point"
  "–" ":" = "to"
  "/" = "out of"
extend lexicon SignNames
  "−" = "minus"
  "&" = "and"
  "@" = "at"
extend lexicon AddressSignNames
  "." = "dot"
extend lexicon CurrencyHundredths
  "$" = "¢"
extend lexicon Multiples
  million
extend lexicon RatingNouns
  stars
extend lexicon Fractions
  "3/4" = "three quarters"
extend lexicon Abbreviations
  "dr." = "doctor"
  "etc." = "et cetera" [+closing]
extend lexicon Units
  "$" = "dollar" [singular]
  "$" = "dollars"
  "¢" = "cent" [singular]
  "¢" = "cents"
  mi = "mile" [singular]
  mi = "miles"
  h = "hour" [singular]
"""


def plain(words):
    return re.sub(",", "", words).replace("-", " ")


def language(folder, code, more="", before=""):
    listed, own, _ = LANGUAGES[code]
    text = "extend lexicon Numbers\n" + "".join(f'  "{n}" = "{plain(num2words(n, lang=code))}"\n' for n in listed)
    text += own.replace("\n        ", "\n") + more
    letters = {character for character in text if character.isalpha() and not character.isascii()}
    declared = "".join(f'letter "{letter}"\n' for letter in sorted(letters))
    (folder / "main.rul").write_text(before + HEAD + declared + text, encoding="utf-8")
    return rulsys.load(folder)


def said(rules, text):
    """The words and marks, and the library's warnings."""
    result = rules.apply(text)
    return result.text, [warning.message for warning in result.warnings]


@pytest.mark.parametrize("code", LANGUAGES)
def test_cardinals_agree_with_num2words(tmp_path, code):
    rules, chance = language(tmp_path, code), random.Random(1)
    lengths = [digits for digits in range(3, LANGUAGES[code][2]) for _ in range(40)]
    sparse = [int(chance.choice("1129") + "".join(chance.choices("0000111223789", k=digits))) for digits in lengths]
    for number in [*range(1100), *sparse]:
        (ours, warnings), theirs = said(rules, str(number)), plain(num2words(number, lang=code))
        for old, new in LIBERTIES.get(code, ()):
            ours, theirs = re.sub(old, new, ours), re.sub(old, new, theirs)
        assert (ours, warnings) == (theirs, [])


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    return language(tmp_path_factory.mktemp("english"), "en", ENGLISH_TEXT)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("40,500 or 40 500", "forty thousand five hundred or forty thousand five hundred"),
        ("3.14, .5", "three point one four <,> point five"),
        ("007", "zero zero seven"),
        ("5/3/2000", "May third two thousand"),
        ("2000-05-03", "May third two thousand"),
        ("on 5/3", "on May third"),
        ("2000-05 or 2001-05", "May two thousand or May two thousand and one"),
        ("8:05-14:00", "eight oh five to fourteen hundred"),
        ("-$1.01", "minus one dollar and one cent"),
        ("$2 million", "two million dollars"),
        ("1 mi at 2 mi/h", "one mile at two miles per hour"),
        ("3-5, 2:1", "three to five <,> two to one"),
        ("¾ or 3/4 stars", "three quarters or three out of four stars"),
        ("Write to ann@example.org.", "Write to ann at example dot org <.>"),
        ("Dr. Lee &amp; A4 etc. Then go", "doctor Lee and A four et cetera <.> Then go"),
    ],
)
def test_english_text_is_read_as(english, text, expected):
    assert said(english, text) == (expected, [])


@pytest.mark.parametrize(
    ("text", "expected", "lexicon"),
    [
        ("1000000000000", "one" + " zero" * 12, "Scales"),
        ("6/3/2000", "six third two thousand", "MonthNumbers"),
        ("3 h", "three h", "Units"),
        ("5 %", "five", "SignNames"),
        ("2^3", "two three", "NumberSigns"),
        ("1/3", "one three", "NumberSigns"),
        ("www.a-b.org", "www dot a b dot org", "AddressSignNames"),
        ("caf&eacute;", "cafe", "Entities"),
    ],
)
def test_a_missing_word_gives_a_warning_that_names_its_lexicon(english, text, expected, lexicon):
    words, (warning,) = said(english, text)
    assert words == expected
    assert warning.endswith(f"the lexicon {lexicon}")


def test_a_language_without_any_words_is_told_what_it_lacks(tmp_path):
    (tmp_path / "main.rul").write_text(HEAD + 'extend lexicon Numbers\n  "1" = "a"\n  "2" = "b"\n', encoding="utf-8")
    rules = rulsys.load(tmp_path)
    for text, expected, lexicon in [("12", "a b", "Numbers"), ("7", "", "Numbers"), ("1,2", "a b", "Separators")]:
        words, (warning,) = said(rules, text)
        assert (words, warning.split()[-1]) == (expected, lexicon)


def test_a_numeral_takes_the_form_that_its_unit_asks_for(tmp_path):
    own = """
extend lexicon Numbers
  "1" = "una" [counting_feminine]
  "200" = "doscientas" [counting_feminine]
extend lexicon Units
  km = "kilómetros" [counting]
  h = "horas" [counting_feminine]
"""
    rules = language(tmp_path, "es", own)
    assert said(rules, "21 km, 200.031 h")[0] == "veintiún kilómetros <,> doscientas mil treinta y una horas"
    assert said(rules, "200.000.000 h")[0] == "doscientos millones horas"


def test_the_year_may_be_said_first(tmp_path):
    rules = language(tmp_path, "en", 'replace switch year_first = on\nextend lexicon MonthNumbers\n  "5" = "May"\n')
    assert said(rules, "2000.05.03")[0] == "two thousand May three"


def test_roman_numerals_are_read_on_request(tmp_path):
    head = HEAD.replace('"common/text.rul"', '"common/text/roman.rul" "common/text.rul"')
    (tmp_path / "main.rul").write_text(head + 'extend lexicon Numbers\n  "14" = "fourteen"\n', encoding="utf-8")
    assert said(rulsys.load(tmp_path), "XIV on a CD") == ("fourteen on a CD", [])


def test_english_ordinals_agree_with_num2words(tmp_path):
    stems = "".join(f'  "{n}" = "{num2words(n, to="ordinal")}"\n' for n in [*BELOW_100[1:], *HUNDREDS])
    own = """
replace switch last_part_ordinal = on
extend lexicon OrdinalSigns
  st nd rd th = 0
extend lexicon Ordinals
"""
    rules = language(tmp_path, "en", own + stems)
    for number in range(1, 1000):
        assert said(rules, f"{number}th") == (plain(num2words(number, to="ordinal")), [])
    words, (warning,) = said(rules, "2000th")
    assert (words, warning.split()[-1]) == ("two thousand", "Ordinals")


OPTIONAL_FILES = "".join(f'include "common/text/{name}.rul"\n' for name in ("say_as", "roman", "telephone"))
ENGLISH_OPTIONS = """
replace switch years_in_hundreds = on
replace class FullCenturyWord = " hundred"
replace class YearZero = " oh "
replace switch spell_acronyms = on
extend lexicon QuantityCues
  room
extend lexicon DigitStringCues
  call
extend lexicon LetterNames
  b = "bee"
  c = "see"
  d = "dee"
"""


@pytest.fixture(scope="module")
def fuller_english(tmp_path_factory):
    return language(tmp_path_factory.mktemp("fuller"), "en", ENGLISH_TEXT + ENGLISH_OPTIONS, before=OPTIONAL_FILES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1984 or 1900 or 1905", "nineteen eighty four or nineteen hundred or nineteen oh five"),
        ("1200 mi", "one thousand two hundred miles"),
        ("room 1200", "room one thousand two hundred"),
        ("1200.5", "one thousand two hundred point five"),
        ("1,200", "one thousand two hundred"),
        ("BBC or NATO on CD", "bee bee see or NATO on see dee"),
        ("call 112", "call one one two"),
        ("call 112 mi", "call one hundred and twelve miles"),
        ("020 7946-01", "zero two zero <,> seven nine four six <,> zero one"),
        ("XIV or Ⅴ", "fourteen or five"),
        ("⟪digits⟫1984", "one nine eight four"),
        ("⟪cardinal⟫1200", "one thousand two hundred"),
        ("⟪characters⟫bc1", "bee see one"),
    ],
)
def test_the_optional_parts_read_english_as(fuller_english, text, expected):
    assert said(fuller_english, text) == (expected, [])
