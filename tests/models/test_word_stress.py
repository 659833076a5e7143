"""Word stress comes from the generator's lexicon, as in section 3 of Dorffner, Buchberger and Kommenda."""

import re

import pytest

import rulsys
from rulsys import concept
from rulsys.language.errors import RuleError

WE = {"phrase": "wir", "role": "subject"}
FORMS = [{"modal": "wollen"}, {"tense": "future"}, {"tense": "perfect"}, {"conj": "weil"}]


@pytest.fixture(scope="module", params=["german/concept", "german", "german/focus", "german/levels"])
def speak(request, grammar, words_of):
    rules = rulsys.load(request.param)
    notation = concept.notation_for(grammar, rules.files)
    return lambda structure: rules.run(concept.marked_text(words_of(structure, notation)), tracks=False)


def syllables_before_stress(utterance, beginning):
    ipa = next(word.ipa for word in utterance.words if word.text.startswith(beginning))
    return len(re.findall("[aeiouyøɛɪɔʊœʏəɐ](?!̯)", ipa.split("ˈ")[0]))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("verb", "prefix", "syllables"), [("übersetzen", "über", 2), ("umstellen", "um", 1), ("unterstellen", "unter", 2)]
)
def test_the_two_verbs_of_one_spelling_differ(speak, form, verb, prefix, syllables):
    inseparable = {"clause": verb, "mods": [WE], **form}
    assert syllables_before_stress(speak(inseparable), prefix) == syllables
    assert syllables_before_stress(speak({**inseparable, "particle": prefix}), prefix) == 0


def test_the_lexicon_wins_over_cues_in_the_clause(speak):
    ferry = {"phrase": "Fähre", "gender": "feminine", "det": "def", "prep": "auf"}
    assert syllables_before_stress(speak({"clause": "übersetzen", "modal": "wollen", "mods": [WE, ferry]}), "über") == 2


@pytest.mark.parametrize(("stressed", "syllables"), [("ˈTenor", 0), ("Teˈnor", 1)])
def test_any_word_may_state_its_stress(speak, stressed, syllables):
    tenor = {"phrase": "Tenor", "gender": "masculine", "det": "def", "stressed_form": stressed}
    assert syllables_before_stress(speak(tenor), "Tenor") == syllables


@pytest.mark.parametrize("stressed", ["Tenor", "Soˈpran"])
def test_a_stressed_form_must_be_the_word_with_a_sign(words_of, stressed):
    with pytest.raises(RuleError, match="does not fit Tenor"):
        words_of({"phrase": "Tenor", "gender": "masculine", "stressed_form": stressed})


def test_the_sign_stays_out_of_the_text_and_off_a_separated_verb(words_of):
    words = words_of({"clause": "übersetzen", "particle": "über", "mods": [WE]}, "stress_sign.rul")
    assert concept.plain_text(words) == concept.marked_text(words) == "Wir setzen über."
