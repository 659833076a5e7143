"""Readings that the clause decides. In each sentence, the word in brackets must have the reading that follows."""

import re

import pytest

import rulsys

# The sign stands before the syllable that must have the main stress.
PREFIX_VERBS = """
Er [umˈgeht] die Regel.
Sie [umˈschreibt] das Wort.
Der Fahrer [umˈfuhr] geschickt den Stau.
Die Polizei [umˈstellt] das Haus.
Wir [durchˈlaufen] drei Phasen.
Ein Fluss [durchˈzieht] das Land.
Der Weg [durchˈschneidet] in Kurven das Land.
Wellen [umˈtosten] den Felsen.
Die Sonne [durchˈbricht] am Mittag die Wolken.
Der Richter [durchˈsetzt] seine Rede mit Zitaten.
Er kommt und [umˈfasst] ihre Hand.
Wenn es regnet, [umˈfährt] er den Wald.
Die Firma [überˈsiedelt] nach Wien.
[Umˈfahren] Sie die Baustelle!
[Umˈgeht] der Minister das Gesetz?
[Durchˈsucht] die Polizei das Haus?
[Überˈrascht] sah er auf.
[Überˈtragen] wird das Spiel heute.
[ˈUnterlagen] fehlen noch.
[Umˈringt] von Kindern las sie vor.
Das Haus ist [umˈstellt].
Der Teig ist mit Nüssen [durchˈsetzt].
Sie sagt, dass der Hof [umˈbaut] ist.
Er hat den Stau [umˈfahren].
Sie hat den Wald [durchˈritten].
Das [umˈstellte] Haus brennt.
Ein [durchˈfahrener] Tunnel zählt nicht.
Er versucht, den See zu [umˈlaufen].
Er versucht, das Schild nicht [ˈumzufahren].
Sie hat die Uhr [ˈumgestellt].
Wir sind ans Ufer [ˈübergesetzt].
Sie weiß, dass er die Uhr [ˈumstellt].
Der Mann, der morgen [ˈumzieht], packt.
Wer [ˈumzieht], muss packen.
Sie weiß, dass der Mann, der dort wohnt, bald [ˈumzieht].
Er sagt, dass er packt und [ˈumzieht].
Wir müssen in Köln [ˈumsteigen].
Bitte alle [ˈumsteigen]!
[ˈUmziehen] will ich nicht.
Er hat den Plan [ˈumsetzen] müssen.
Sie hofft, das Gesetz [ˈdurchsetzen] zu können.
Der Plan, den wir [ˈdurchführen] wollen, ist teuer.
Die Suppe gut [ˈumrühren] und servieren.
Die Straße wurde [ˈumbenannt].
Er antwortet [ˈumgehend].
Wir fahren [ˈübernächste] Woche.
Sie will ihn [umˈarmen].
Wir müssen den See [umˈrunden].
Sie weiß, dass er das Gesetz [umˈgeht].
Sie kann gut mit Geld [ˈumgehen].
Das man so mit Gästen [ˈumgeht] bin ich nicht gewohnt.
Wir sollten die Stadt [umˈfahren].
Er wird noch einen Radfahrer [ˈumfahren].
Sie will den Roman [überˈsetzen].
Wir wollen mit der Fähre ans andere Ufer [ˈübersetzen].
Auf der Fähre [überˈsetzt] sie einen Roman.
Wir wollen uns bei Regen [ˈunterstellen].
Man will ihm Absicht [unterˈstellen].
Du solltest eine Jacke [ˈüberziehen].
Du darfst das Konto nicht [überˈziehen].
Die Polizei will das Haus [umˈstellen].
Wir müssen die Uhr [ˈumstellen].
Die Wanne wird gleich [ˈüberlaufen].
Der Strand ist [überˈlaufen].
Wir sehen, wie die Sonne [ˈuntergeht].
Er will zum Thema [ˈüberleiten].
Sie will den Satz [wiederˈholen].
Sie will morgen [ˈwiederkommen].
Er [vollˈzieht] den Wechsel.
Wir müssen noch [ˈvolltanken].
Er [hinterˈzieht] Steuern.
Sie [widerˈspricht] ihm.
Er [missˈachtet] das Verbot.
Er [ˈmissversteht] mich.
Hier gilt [Überˈholverbot].
Die [Umˈgebung] ist schön.
Die [Umˈfahrung] ist gesperrt.
Die [ˈUmleitung] ist gesperrt.
Der [Durchˈsuchungsbefehl] fehlt.
Die [Durchˈtrennung] war nötig.
Die [ˈDurchführung] war teuer.
Die [ˈÜberleitung] war kurz.
Der [ˈUmfang] wächst.
Der [ˈDurchbruch] kam spät.
"""

HOMOGRAPHS = """
Die Blätter [modern] im feuchten Keller. ˈmoːdɐn
Das Holz beginnt zu [modern]. ˈmoːdɐn
Dort [modern] die Reste. ˈmoːdɐn
Der Keller ist [modern]. moˈdɛʁn
Sie wohnen [modern]. moˈdɛʁn
Er [erblich] vor Schreck. ʔɛɐ̯ˈblɪç
Die Krankheit ist [erblich]. ˈʔɛʁplɪç
Mein Onkel [August] kommt morgen. ˈʔaʊ̯ɡʊst
[August] Bebel war Drechsler. ˈʔaʊ̯ɡʊst
Heute kommt [August] Müller. ˈʔaʊ̯ɡʊst
[August] spielt im Garten. ˈʔaʊ̯ɡʊst
Im [August] kommt mein Onkel. ʔaʊ̯ˈɡʊst
Ende [August] beginnt die Schule. ʔaʊ̯ˈɡʊst
Am 3. [August] kommt er. ʔaʊ̯ˈɡʊst
[August] ist der heißeste Monat. ʔaʊ̯ˈɡʊst
[Roman] Herzog sprach. ˈʁoːman
Der neue [Roman] erscheint. ʁoˈmaːn
[Sucht] ihr den Schlüssel? ˈzuːxt
[Sucht] der Hund den Ball? ˈzuːxt
[Sucht] den Ball! ˈzuːxt
[Sucht] ist eine Krankheit. ˈzʊxt
[Flucht] er oft? ˈfluːxt
[Flucht] nicht! ˈfluːxt
[Flucht] ist zwecklos. ˈflʊxt
[Bucht] man das hier? ˈbuːxt
Die [Bucht] ist flach. ˈbʊxt
[Weg] mit dem Ding! ˈvɛk
[Weg] ist er. ˈvɛk
[Weg] und Ziel sind eins. ˈveːk
Der [Weg] ist weit. ˈveːk
Die Autos [rasten] gestern über die Autobahn. ˈʁaːstən
Die Wanderer [rasten] im Schatten. ˈʁastən
Die Fahrer wollen [rasten]. ˈʁastən
Die Fahrer [rasten] völlig aus. ˈʁastən
Ein Zug [raste] vorbei. ˈʁaːstə
Ich [raste] gleich aus. ˈʁastə
Du [wachst] über uns. ˈvaxst
Ihr [wachst] schnell. ˈvakst
Die [Montage] dauert lange. mɔnˈtaːʒə
Ich hasse [Montage]. ˈmoːnˌtaːɡə
Die [Montage] sind am schlimmsten. ˈmoːnˌtaːɡə
Die [Montagen] dauern lange. mɔnˈtaːʒən
An [Montagen] ist zu. ˈmoːntaːɡən
Der [Tenor] singt. teˈnoːɐ̯
Der [Tenor] der Rede war klar. ˈteːnoːɐ̯
Der [Service] ist gut. ˈsœʁvɪs
Das gute [Service] steht im Schrank. zɛʁˈviːs
Das [Heroin] wurde gefunden. heʁoˈiːn
Die [Heroin] betritt die Bühne. heˈʁoːɪn
Die [Hochzeit] ist im Mai. ˈhɔxˌt͡saɪ̯t
Es war die [Hochzeit] des Barock. ˈhoːxˌt͡saɪ̯t
Die [Band] spielt. ˈbɛnt
Er singt in der [Band]. ˈbɛnt
Das [Band] reißt. ˈbant
Der zweite [Band] fehlt. ˈbant
Sie [band] die Schuhe zu. ˈbant
Drei [Bands] treten auf. ˈbɛnt͡s
Er gehört zu einer [Gang]. ˈɡɛŋ
Der [Gang] ist lang. ˈɡaŋ
Ich lese deinen [Post]. ˈpoːst
Ich gehe zur [Post]. ˈpɔst
Er hat um Hilfe [gebeten]. ɡəˈbeːtən
Wir [posten] Bilder. ˈpoːstən
Der [Posten] ist frei. ˈpɔstən
Das [Rentier] frisst Moos. ˈʁɛnˌtiːɐ̯
Der [Rentier] lebt von Zinsen. ʁɛnˈti̯eː
Die [Versendung] der Pakete dauert. fɛɐ̯ˈzɛndʊŋ
Die [Versendung] reimt sich. ˈfɛʁsˌʔɛndʊŋ
Der Satz steht im [Perfekt]. ˈpɛʁfɛkt
[Perfekt] ist niemand. pɛʁˈfɛkt
Sie wohnt in [Erlangen]. ˈʔɛʁlaŋən
Sie will Ruhm [erlangen]. ʔɛɐ̯ˈlaŋən
"""

LONG_STEMS = {"fluch": "uː", "buch": "uː", "such": "uː", "ras": "aː", "kür": "yː", "schweb": "eː", "tos": "oː"}


@pytest.fixture(scope="module", params=["german", "german/focus"])
def german(request):
    return rulsys.load(request.param)


def spoken(rules, text, word):
    utterance = rules.run(text, tracks=False)
    assert not utterance.warnings
    return next(each.ipa for each in utterance.words if each.text == word)


@pytest.mark.parametrize("sentence", PREFIX_VERBS.strip().splitlines())
def test_a_prefix_is_stressed_only_if_it_is_separable(german, sentence):
    before, after = re.search(r"\[(.*)ˈ(.*)\]", sentence).groups()
    ipa = spoken(german, re.sub(r"[][ˈ]", "", sentence), before + after)
    assert len(re.findall("[aeiouyøɛɪɔʊœʏəɐ](?!̯)", ipa.split("ˈ")[0])) == len(re.findall("[aeiouü]+", before.lower()))


@pytest.mark.parametrize("row", HOMOGRAPHS.strip().splitlines())
def test_a_homograph_is_read_by_its_neighbours(german, row):
    sentence, reading = row.rsplit(" ", 1)
    assert spoken(german, re.sub(r"[][]", "", sentence), re.search(r"\[(.*)\]", sentence)[1]) == reading


@pytest.mark.parametrize("stem", LONG_STEMS)
@pytest.mark.parametrize("frame", ["{}t", "{}te", "ge{}t"])
def test_a_verb_form_keeps_the_long_vowel_of_its_stem(german, stem, frame):
    assert LONG_STEMS[stem] in german.run(frame.format(stem), tracks=False).ipa


@pytest.mark.parametrize(
    ("text", "form"),
    [("Sie ˈumfährt ihn", "ˈʔʊmˌfɛːɐ̯t"), ("Der ˈTabak brennt", "ˈtaːbak"), ("ans Ufer überˈsetzen", "ˌʔyːbɐˈzɛt͡sən")],
)
def test_a_stress_sign_wins_over_clause_and_lexicon(german, text, form):
    assert form in german.run(text, tracks=False).ipa.split()


def test_the_users_lexicon_wins_over_context(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("August\tˈɡʊstl̩\numgeht\tˈʔʊmɡeːt\n", encoding="utf-8")
    ipa = rulsys.load("german/segments", lexicons=[path]).run("Onkel August umgeht es.", tracks=False).ipa
    assert ipa.split()[1:3] == ["ˈɡʊstl̩", "ˈʔʊmɡeːt"]


@pytest.mark.parametrize("noun", ["Oder", "Weg", "Fest", "Tat"])
def test_a_noun_that_looks_like_a_small_word_takes_an_accent(noun):
    assert f"#2# {noun} #1# gesehen" in rulsys.load("german").run(f"Er hat die {noun} gesehen.").output("kim")
