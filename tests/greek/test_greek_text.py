"""Greek text as people write it: what is read how, and that nothing is lost."""

import random
import unicodedata
from pathlib import Path

import pytest
from support import ROOT, rulsys_cli

import rulsys

ROWS = (Path(__file__).parent / "cases.tsv").read_text(encoding="utf-8").splitlines()
CASES = [row.split("\t") for row in ROWS if not row.startswith("//")]

UNITS = "μηδέν ένα δύο τρία τέσσερα πέντε έξι επτά οκτώ εννέα δέκα έντεκα δώδεκα"
TENS = "είκοσι τριάντα σαράντα πενήντα εξήντα εβδομήντα ογδόντα ενενήντα"
HUNDREDS = "δια τρια τετρα πεντα εξα επτα οκτα εννια"
SCALES = {"χιλιάδες": 10**3, "εκατομμύρι": 10**6, "δισεκατομμύρι": 10**9, "τρισεκατομμύρι": 10**12}
VALUES = {
    **{word: value for value, word in enumerate(UNITS.split())},
    **{word: 10 * value for value, word in enumerate(TENS.split(), 2)},
    **{f"{stem}κόσι{end}": 100 * value for value, stem in enumerate(HUNDREDS.split(), 2) for end in ("α", "ες")},
    **{"μία": 1, "τρεις": 3, "δεκατρείς": 13, "τέσσερις": 4, "εκατό": 100, "εκατόν": 100},
}


def words(rules, text):
    return " ".join(word.text for word in rules.run(text, tracks=False).words)


def ipa(rules, text):
    return rules.run(text, tracks=False).ipa


def value_of(numeral):
    total = group = 0
    for word in numeral.split():
        if scale := SCALES.get(word) or SCALES.get(word[:-1]):
            total, group = total + group * scale, 0
        elif word == "χίλια":
            total += 1000
        else:
            group += VALUES[word] if word in VALUES else 10 + VALUES[word.removeprefix("δεκα")]
    return total + group


def test_the_inline_tests_pass(greek):
    assert [result for result in greek.test() if not result.passed] == []


@pytest.mark.parametrize(("text", "expected"), CASES)
def test_text_is_read_as(greek, text, expected):
    assert words(greek, text) == expected


def test_a_number_can_be_recovered_from_its_words(greek):
    chance = random.Random(1)
    sparse = (int("1" + "".join(chance.choices("00001349", k=chance.randrange(15)))) for _ in range(400))
    for number in [*range(130), *sparse, *(chance.randrange(10**7) for _ in range(200))]:
        assert value_of(words(greek, f"{number:_}".replace("_", "."))) == number


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("KAΛHMEPA", "kaliˈmeɾa"),
        ("ΕΙΣΟΔΟΣ", "ˈisoðos"),
        ("ΦΑΡΜΑΚΕΙΟ", "faɾmaˈcio"),
        ("ΕΛΛΗΝΙΚΗ ΔΗΜΟΚΡΑΤΙΑ", "eliniˈci ðimokɾaˈtia"),
        ("5", "ˈpende"),
        ("Άφησέ το εκεί.", "ˈafiˈse to eˈci"),
        ("η οικογένειά μας", "i ikoˈʝeniˈa mas"),
        (unicodedata.normalize("NFD", "θάλασσα καΐκι ᾠδή"), "ˈθalasa kaˈici oˈði"),
    ],
)
def test_text_is_pronounced_as(greek, text, expected):
    assert ipa(greek, text) == expected


def test_every_greek_and_latin_letter_is_spoken(greek):
    alphabets = [*range(0x391, 0x3CF), *range(0x1F00, 0x1FFD), *range(0x41, 0x7B)]
    for letter in filter(str.isalpha, map(chr, alphabets)):
        utterance = greek.run(letter, tracks=False)
        assert utterance.ipa and not utterance.warnings, letter


def test_a_character_of_another_script_gives_one_warning_and_the_rest_is_spoken(greek):
    utterance = greek.run("Καλό 👩‍🚀 ταξίδι")
    assert utterance.ipa == "kaˈlo taˈksiði"
    assert len(utterance.warnings) == 1


def test_punctuation_alone_is_silent(greek):
    assert greek.run("„…?!“ '!' ;;").ipa == ""


def test_five_thousand_numbers_on_a_line_are_all_spoken(greek):
    assert len(greek.run("1 2 3 4 5. " * 1000, tracks=False).words) == 5000


@pytest.mark.parametrize("encoding", ["cp1253", "iso8859_7", "utf-16"])
def test_a_file_in_another_encoding_is_read_alike(tmp_path, encoding):
    path = tmp_path / "set.txt"
    path.write_bytes("Άνοιξε το παράθυρο.\n".encode(encoding))
    assert rulsys_cli("run", "-r", "greek", path).out == "ˈanikse to paˈɾaθiɾo\n"


def test_the_examples_are_spoken_without_a_warning():
    result = rulsys_cli("run", "-r", "greek", ROOT / "examples" / "greek.txt")
    assert (result.status, result.err) == (0, "")


def test_the_users_lexicon_overrides_every_stage(tmp_path):
    entries = {
        "Μάνια": ("ˈmania", "ˈmania"),
        "κήπος": ("ˈkipos", "ˈkipos"),
        "Rulsys": ("ρούλσις", "ˈɾulsis"),
        "ΚΚΕ": ("κόμμα", "ˈkoma"),
        "C++": ("σι πλας πλας", "ˈsi ˈplas ˈplas"),
        "κ.λπ.": ("ˈklip", "ˈklip"),
        "4x4": ("τζιπ", "ˈd͡zip"),
    }
    path = tmp_path / "words.csv"
    rows = "".join(f"{word};{value}\n" for word, (value, _) in entries.items())
    path.write_text("λέξη;προφορά\n" + rows, encoding="utf-8")
    rules = rulsys.load("greek", lexicons=[path])
    assert {word: ipa(rules, word) for word in entries} == {word: spoken for word, (_, spoken) in entries.items()}
    assert words(rules, "το Rulsys, 5 Μάνια Rulsys") == "το Rulsys πέντε Μάνια Rulsys"


def test_like_vowels_run_together_only_in_casual_speech(greek):
    casual = rulsys.load("greek", settings={"casual_elision": "on"})
    assert (ipa(greek, "το όνομα"), ipa(casual, "το όνομα")) == ("to ˈonoma", "t ˈonoma")


def test_prose_may_end_a_sentence_after_the_time_of_day(tmp_path):
    path = tmp_path / "prose.txt"
    path.write_text("Ήρθε στις 3 μ.μ. Μετά έφυγε, 8 μ.μ. το βράδυ.\n", encoding="utf-8")
    result = rulsys_cli("run", "-r", "greek", "--input", "prose", "-f", "words", path)
    assert result.out == "Ήρθε στις τρεις μετά μεσημβρίαν\nΜετά έφυγε οκτώ μετά μεσημβρίαν το βράδυ\n"
