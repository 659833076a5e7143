import json
import unicodedata
from pathlib import Path

import pytest
from support import rulsys_cli

from rulsys import InputError
from rulsys.formats.praat import Interval, grid, interval_tier
from rulsys.recordings import read_textgrid

SAMPLES = Path(__file__).parent / "samples"
WORDS = "Guten|Morgen|Lena"
PHONES = ["ɡ|uː|t|ə|n", "g|u:|t|@|n|aI", "G|UH1|T|AH0|N", "H*|L-L%"]


@pytest.fixture
def read(tmp_path):
    """Gives the labels that are taken from these tiers, and the notes."""

    def read(tiers, *arguments, **options):
        written = [
            interval_tier(name, [Interval(10 * n, 10 * n + 10, text) for n, text in enumerate(labels.split("|"))], 500)
            for name, labels in tiers.items()
        ]
        (tmp_path / "a").write_text(grid(written, 500), encoding="utf-8")
        notes = []
        intervals = read_textgrid(tmp_path / "a", *arguments, note=notes.append, **options)
        return "|".join(interval.text for interval in intervals), "\n".join(notes)

    return read


@pytest.mark.parametrize(
    ("name", "note"),
    [("phones_first", "the tier 'Wörter' is taken for the words"), ("noise_label", "left out: <usb>")],
)
def test_only_the_words_of_a_textgrid_are_spoken_and_the_choice_is_said(name, note):
    textgrid = SAMPLES / f"{name}.TextGrid"
    result = rulsys_cli("analyse", SAMPLES / "gm.flac", "-r", "german", "--textgrid", textgrid, "--json")
    assert [word["text"] for word in json.loads(result.out)["words"]] == ["Guten", "Morgen"]
    assert (result.status, result.err.count("\n")) == (0, 1)
    assert note in result.err


@pytest.mark.parametrize(
    "other",
    [
        *PHONES,
        "Gu|ten|Mor|gen|Le|na",
        "ˈɡuːtən|ˈmɔʁɡən|ˈleːna",
        "Guten Morgen, Lena.",
        "Anna",
        "ADJA|NOUN|PROPN",
        "<usb>",
    ],
)
def test_words_are_known_by_their_labels(read, other):
    for tiers in ({"a": other, "b": WORDS}, {"b": WORDS, "a": other}):
        labels, notes = read(tiers)
        assert labels == WORDS
        assert "the tier 'b' is taken" in notes


@pytest.mark.parametrize("name", ["Wörter", "WÖRTER", unicodedata.normalize("NFD", "Wörter"), "Anna - words"])
def test_a_name_counts_for_more_than_the_labels(read, name):
    assert read({"gloss": "good|morning|to|you|Lena", name: WORDS}, word_names=["Wörter"])[0] == WORDS


def test_nothing_is_said_if_nothing_was_guessed(read):
    assert read({"MAU": PHONES[1], "ORT-MAU": f"<p:>|{WORDS}"}) == (WORDS, "")
    assert read({"a": WORDS, "ä": "a|b"}, "a\u0308") == ("a|b", "")


@pytest.mark.parametrize("tiers", [*({"a": phones, "words": ""} for phones in PHONES), {"phones": "sch|tsch"}])
def test_phones_are_never_taken_for_words(read, tiers):
    with pytest.raises(InputError, match=r"no tier seems to hold words.*--tier"):
        read(tiers)


def test_short_words_are_not_taken_for_phones(read):
    assert read({"a": "Ja|so|da"})[0] == "Ja|so|da"


def test_noises_and_remarks_are_left_out_also_within_a_label(read):
    labels, notes = read({"words": "[laughs softly]|Guten <usb> Morgen|{NS}|spn|<usb>|SIL|3 < 4"})
    assert labels == "Guten Morgen|3 < 4"
    assert notes.endswith("left out: [laughs softly], <usb>, {NS}, spn")
