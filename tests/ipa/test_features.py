"""Textbook rules over common/ipa.rul."""

import random

import numpy as np
import pytest
from support import CONSONANTS, VOWELS

import rulsys


@pytest.fixture
def rules(tmp_path):
    def load(rule, entry="common/ipa.rul", place=""):
        text = f'include "{entry}"\nclass V = [+syl]\npass p {place}\n  {rule}\n'
        (tmp_path / "main.rul").write_text(text, encoding="utf-8")
        return rulsys.load(tmp_path)

    return load


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        (
            "a -> a",
            "ˈpata astˈa t̪͡s̪a t͜sa tʰʷa aː̃ ma˧˥ ⁿda ga:'ta /pa/",
            "ˈpata astˈa t̪͡s̪a t͡sa tʷʰa ãː ma˧˥ ⁿda ɡaːˈta pa",
        ),
        ("[-son -cont -voice] -> [+spread] / # _", "ta ʈa ˈka t͡sa tʷa", "tʰa ʈʰa ˈkʰa t͡sʰa tʷʰa"),
        ("V -> [+nasal]", "uː á", "ũː ã́"),
        ("[-syl] -> [-voice]", "l b ŋ ɦ ʁ d̪ d͡ʒ bʱ ʕ", "l̥ p ŋ̊ h χ t̪ t͡ʃ pʰ ħ"),
        ("[+nasal] -> [αplace] / _ [-son αplace]", "np nf nθ nʈ nq nk͡p nːp", "mp ɱf n̪θ ɳʈ ɴq ŋ͡mk͡p mːp"),
        ("[+nasal] -> [αlabial βcor γdorsal] / _ [αlabial βcor γdorsal]", "np nk mt ŋp", "mp ŋk nt mp"),
        ("[stop] -> [fricative]", "p t k q ɡ ʔ t̪ kʷ", "ɸ s x χ ɣ h θ xʷ"),
        ("[plosive] -> [+continuant -strident]", "b d ɡ", "β ð ɣ"),
        ("[stop] -> [+nasal]", "b d ɡ p", "m n ŋ m̥"),
        ("V -> [+front]", "u o a ɔ uː", "y ø æ œ yː"),
        ("V -> [+high]", "e o ɛ", "i u ɪ"),
        ("V -> [-syl]", "i u y e", "j w ɥ e̯"),
        ("[-syl] -> [+syl]", "j w n ŋ", "i u n̩ ŋ̍"),
        ("[] -> [+round]", "i e ɯ k", "y ø u kʷ"),
        ("[-syl] -> [+dorsal +high +front]", "t p l", "tʲ pʲ lʲ"),
        ("[] -> [+long]", "t aˑ ă tʰ", "tː aː aː tʰː"),
        ("[] -> [+constricted]", "t a b", "tʼ a̰ ɓ"),
        ("[] -> [+delrel]", "t k d", "t͡s k͡x d͡z"),
        ("[] -> [+prenasalised]", "b d ɡ", "ᵐb ⁿd ᵑɡ"),
        ("[-son] -> [-voice]", "d͡ʐ ɖ͡ʐ", "t͡ʂ ʈ͡ʂ"),
        ("[] -> [+palatalised]", "bˠ", "bʲ"),
        ("V -> [-back]", "ɑ u", "a ʉ"),
        ("V -> [+high]", "ä", "ɨ"),
        ("V -> [+nasal] / [+nasal] _", "ᵑǃa ǃa", "ᵑǃã ǃa"),
        ("[] -> [-spread]", "ɡʷʱ tʲʰ", "ɡʷ tʲ"),
        ("l -> [+velarised]", "l", "ɫ"),
        ("a -> e", "ˈpáta pa˧˥", "ˈpéte pe˧˥"),
        ("e -> j a", "ˈpé", "ˈpjá"),
        ("p -> 0", "aˈpra", "aˈra"),
        ("0 -> e / # _ s", "ˈsta", "eˈsta"),
        ("d -> t / _ #", "kad˧˥", "kat˧˥"),
        ("t -> ɾ / V _ V", "aˈta atʰa", "aˈɾa atʰa"),
        ("V -> [primary] / _ #", "pata asta", "paˈta asˈta"),
        ("˨ ˩ ˦ -> ˧ ˥ / _ Phone+ ˨ ˩ ˦", "ni˨˩˦xau˨˩˦", "ni˧˥xau˨˩˦"),
    ],
)
def test_a_rule_gives_what_its_textbook_does(rules, rule, before, after):
    assert rules(rule).apply(before) == (after, [])


@pytest.mark.parametrize(
    ("matrix", "members"),
    [
        ("-son -cont -delrel -voice pulmonic", "ptʈckqʔʡ"),
        ("+nasal", "mɱnɳɲŋɴ"),
        ("+lateral", "ɬɮlɭʎʟǁɺ"),
        ("+strident", "szʃʒʂʐɕʑ"),
        ("-cons -syl +son", "ʋɹɻjɰwɥ"),
        ("+syl +high +tense", "iyɨʉɯu"),
        ("+syl +low", "æɐaɶɑɒ"),
        ("+syl +back +round", "uʊoɔɒ"),
    ],
)
def test_a_matrix_picks_out_its_natural_class(rules, matrix, members):
    kept = rules(f"Phone -> 0 when this is not [{matrix}]").apply(CONSONANTS + VOWELS).text
    assert kept == members


def test_random_changes_of_random_phones_print_or_warn_and_always_sound(rules):
    chance = random.Random(15)
    features = "syl cons son cont delrel approx nasal lateral voice spread constricted labial round cor ant distr"
    features += " strident dorsal high low front back tense long nasalised palatalised labialised prenasalised"
    values = [sign + name for name in features.split() for sign in "+-"]
    values += ["velar", "uvular", "retroflex", "glottal", "fricative", "trill", "vowel", "open", "ejective", "click"]
    plain, outcomes = rulsys.load("ipa"), set()
    for _ in range(12):
        changes = [" ".join(chance.sample(values, chance.randint(1, 2))) for _ in range(2)]
        lines = "\n  ".join(f"[] -> [{value}] / # a _" for change in changes for value in change.split())
        changed = rules(lines, "ipa/main.rul", "before diphthongs")
        for letter in chance.sample(CONSONANTS + VOWELS, 25):
            phone = letter + chance.choice(["", "", "ː", "ʲ", "ʰ", "\N{COMBINING TILDE}"])
            utterance = changed.run(f"a{phone}a")
            outcomes.add(bool(utterance.warnings))
            assert np.isfinite(utterance.frames).all() and np.abs(utterance.audio()).max() > 500, (changes, phone)
            if not utterance.warnings:
                again = plain.run(utterance.ipa)
                assert ([s.ipa for s in again.segments], again.warnings) == ([s.ipa for s in utterance.segments], [])
    assert outcomes == {True, False}


def test_rules_kept_from_an_earlier_link_still_see_the_tone_letters_of_their_classes(rules, tmp_path, monkeypatch):
    monkeypatch.setenv("RULSYS_CACHE", str(tmp_path / "cache"))
    first, second = (rules(rule, "ipa/main.rul", "before diphthongs") for rule in ("p -> b", "t -> d"))
    assert len(first.run("ma˧˥").f0_points) == len(second.run("ma˧˥").f0_points) == 2
