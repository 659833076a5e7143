import numpy as np
import pytest
from support import TOY, rulsys_cli

import rulsys
from rulsys.formats import read_sentences

WORDS = {"german": ("Mama", "malt", "Nina"), "greek": ("μάνα", "μένει", "μόνη"), "ipa": ("ˈmama", "ˈmalo", "ˈnina")}


@pytest.fixture(params=WORDS)
def speak(request, tmp_path):
    """Three words, the second of them in the given markup."""
    rules = rulsys.load(request.param)

    def speak(markup="{}"):
        first, second, third = WORDS[request.param]
        (tmp_path / "a.ssml").write_text(f"<speak>{first} {markup.format(second)} {third}.</speak>", encoding="utf-8")
        [sentence] = read_sentences(tmp_path / "a.ssml", rules=rules, note=pytest.fail)
        utterance = rules.run(sentence.text)
        assert not utterance.warnings
        return utterance

    return speak


def length(utterance, word=1):
    return utterance.words[word].end - utterance.words[word].start


def middle(utterance, values):
    word = utterance.words[1]
    return np.asarray(values)[int(word.start / 5) + 4 : int(word.end / 5) - 4]


def words(body, rules="german", format="words"):
    return rulsys_cli("run", "-r", rules, "-", "--input", "ssml", "-f", format, stdin=body)


@pytest.mark.parametrize(("attribute", "pause"), [('time="750ms"', 750), ('time="1.5s"', 1500), ("", 300)])
def test_a_break_has_its_length(speak, attribute, pause):
    utterance = speak(f"{{}} <break {attribute}/>")
    assert utterance.words[2].start - utterance.words[1].end == pytest.approx(pause)


def test_the_rate_holds_for_its_words_alone(speak):
    plain, slow = speak(), speak('<prosody rate="50%">{}</prosody>')
    assert length(slow) == pytest.approx(2 * length(plain), rel=0.05)
    assert length(slow, 0) == pytest.approx(length(plain, 0))


def test_the_pitch_is_raised(speak):
    plain, high = speak(), speak('<prosody pitch="+20%">{}</prosody>')
    assert middle(high, high.f0).max() == pytest.approx(1.2 * middle(plain, plain.f0).max(), rel=0.01)


def test_the_volume_is_lowered(speak):
    plain, soft = speak(), speak('<prosody volume="-6dB">{}</prosody>')
    assert middle(plain, plain.track("AV")).max() - middle(soft, soft.track("AV")).max() == pytest.approx(6, abs=1)


def test_emphasis_makes_a_word_longer_and_higher(speak):
    plain, strong = speak(), speak('<emphasis level="strong">{}</emphasis>')
    assert length(strong) > 1.2 * length(plain)
    assert middle(strong, strong.f0).max() > 1.05 * middle(plain, plain.f0).max()


@pytest.mark.parametrize(
    ("body", "spoken"),
    [
        ("<p><s>Ja. Gut</s><s>Nein</s></p><p>Am 3. Mai. So.</p>", "Ja Gut\nNein\nAm dritten Mai\nSo"),
        ('<sub alias="Weltnetz">WWW</sub>', "Weltnetz"),
        ('<say-as interpret-as="characters">NATO</say-as>', "N A T O"),
        ('<say-as interpret-as="digits">110</say-as>', "eins eins null"),
        ('im Jahr <say-as interpret-as="cardinal">1100</say-as>', "im Jahr eintausendeinhundert"),
        ('am <say-as interpret-as="ordinal">3</say-as> Tag', "am dritten Tag"),
        ('am <say-as interpret-as="date" format="mdy">5/3/2001</say-as>', "am dritten Mai zweitausendeins"),
    ],
)
def test_elements_choose_the_words(body, spoken):
    assert words(f"<speak>{body}</speak>") == (0, f"{spoken}\n", "")


@pytest.mark.parametrize("attributes", ['ph="ˈʃoːn"', "alphabet='x-sampa' ph='\"So:n'"])
def test_a_phoneme_gives_the_sound(attributes):
    assert words(f"<speak><phoneme {attributes}>Sean</phoneme> kam</speak>", format="ipa") == (0, "ˈʃoːn ˈkaːm\n", "")


@pytest.mark.parametrize(
    ("body", "warning"),
    [
        ('<audio src="missing.wav">Ja</audio>', "<audio> is not interpreted"),
        ('<prosody rate="hurried">Ja</prosody>', 'rate="hurried" cannot be used'),
        ('<prosody contour="(0%,+20Hz)">Ja</prosody>', "contour="),
        ('<say-as interpret-as="verse">Ja</say-as>', "do not interpret 'verse'"),
        ("<sub>Ja</sub>", "alias is missing"),
    ],
)
def test_what_is_not_understood_is_said_and_its_text_is_spoken(body, warning):
    result = words(f"<speak>{body}</speak>")
    assert result[:2] == (0, "Ja\n")
    assert warning in result.err


def test_rules_without_ssml_say_so():
    result = words('<speak><prosody rate="slow">mama</prosody></speak>', TOY)
    assert result.out == "mama\n"
    assert "these rules do not interpret 'rate'" in result.err


@pytest.mark.parametrize("value", ['"Nein"', 'SYSTEM "secret.txt"'])
def test_no_entity_is_expanded(tmp_path, monkeypatch, value):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "secret.txt").write_text("Nein")
    result = words(f"<!DOCTYPE speak [<!ENTITY x {value}>]><speak>&x;</speak>")
    assert result[:2] == (2, "")
    assert "entit" in result.err


@pytest.mark.parametrize("body", ["<speak>\nJa</s>", "\n<html>Ja</html>", "\n<speak>" + "<p>" * 5000])
def test_bad_markup_is_a_located_error(body):
    result = words(body)
    assert result.status == 2
    assert ":2:" in result.err


def test_say_ends_each_mark_with_its_sentence():
    body = '<speak><s><say-as interpret-as="characters">USA</say-as></s><s>Lena singt.</s></speak>'
    assert rulsys_cli("say", "-r", "german", "--input", "ssml", body, "-f", "words").out == "U S A Lena singt\n"


def test_a_break_that_opens_a_sentence_stays_in_it():
    lines = words('<speak><s>Ja.</s><s><break time="1s"/>So.</s></speak>', format="pho").out.splitlines()
    assert [line for line in lines if line.startswith("_")] == ["_ 20", "_ 600", "_ 1000", "_ 600"]


def test_two_numbers_stay_two():
    number = '<say-as interpret-as="cardinal">{}</say-as>'.format
    assert words(f"<speak>{number(1)} {number(200)}</speak>").out == "eins zweihundert\n"


@pytest.mark.parametrize("rules", ["german/focus", "german/levels"])
def test_the_other_models_keep_a_break(rules):
    assert "\n_ 2000\n" in words('<speak>Lena <break time="2s"/> malt Bilder.</speak>', rules, "pho").out
