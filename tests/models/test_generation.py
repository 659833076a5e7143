"""The German that the shipped grammar generates."""

import pytest
from support import ROOT

from rulsys import concept
from rulsys.concept import surface


def clause(verb, *mods, **features):
    return {"clause": verb, **features, "mods": list(mods)}


def phrase(head, role=None, *mods, **features):
    return {"phrase": head, "role": role, **features, "mods": list(mods)}


def the(noun, role=None, *mods, **features):
    return phrase(noun, role, *mods, det="def", **features)


ICH, DU, ER, WIR = (phrase(pronoun, "subject") for pronoun in ("ich", "du", "er", "wir"))
VOLTAGE = (ROOT / "examples" / "voltage.json").read_text(encoding="utf-8")

EXAMPLES = {
    "statement": "Das Kind sieht einen kleinen Hund.",
    "yes-no": "Leuchten die grünen Dioden?",
    "wh-adjective": "Wie hoch ist die Spannung am Ausgang?",
    "wh-object": "Welchen Transistor hast du ausgetauscht?",
    "imperative": "Miss den Strom mit dem Multimeter!",
    "polite": "Schalten Sie bitte das Gerät aus!",
    "relative": "Die Diode, die nicht leuchtet, ist defekt.",
    "relative-preposition": "Ich kenne die Frau, mit der du gesprochen hast.",
    "because": "Der Verstärker fiel aus, weil eine Sicherung durchgebrannt war.",
    "fronted-clause": "Wenn es regnet, bleiben wir zu Hause.",
    "indirect-question": "Ich weiß nicht, wann der Zug ankommt.",
    "kein": "Die Technikerin findet keinen Fehler.",
    "pronouns": "Sie gibt ihn ihm.",
    "dative-plural": "Mein Vater liest den Kindern eine spannende Geschichte vor.",
    "contractions": "Am Montag fährt Anna vom Bahnhof zur Schule.",
    "emphasis": "Der Student repariert das Radio.",
    "post-head": "Der kleine Widerstand rechts unten ist zu heiß.",
    "genitive": "Die Kapazität des blauen Kondensators beträgt 4,7 Mikrofarad.",
    "passive": "Zwei leere Batterien müssen ersetzt werden.",
    "infinitive": "Peter und Maria versuchen, den Lautsprecher anzuschließen.",
    "weak-noun": "Ihr werdet eurem alten Nachbarn helfen.",
    "new-words": "Drei winzige Frösche hüpfen ins Wasser.",
}


@pytest.fixture(scope="module")
def examples(grammar):
    text = (ROOT / "examples" / "structures.json").read_text(encoding="utf-8")
    return {structure.id: structure.content for structure in concept.read_structures(grammar, text)}


def test_the_papers_example_gets_the_papers_indices(words_of):
    expected = '#0 beträgt"2 #1 die #2 Spannung"3 #2 am #3 Kondensator"4 #1 zehn"4 #2 Volt"1 #1'
    assert concept.markers(words_of(VOLTAGE)) == expected


def test_the_example_structures_give_these_sentences(grammar, examples):
    assert {id: concept.plain_text(concept.generate(grammar, block)) for id, block in examples.items()} == EXAMPLES


def test_exactly_one_word_has_stress_one(grammar, examples):
    for block in examples.values():
        assert [word.stress for word in concept.generate(grammar, block)].count(1) == 1


def test_the_order_of_modifiers_with_different_roles_does_not_matter(grammar, examples):
    def reversed_mods(block):
        return block._replace(mods=tuple(map(reversed_mods, reversed(block.mods))))

    for block in examples.values():
        assert list(concept.generate(grammar, reversed_mods(block))) == list(concept.generate(grammar, block))


def test_the_first_word_is_out_before_a_nested_block_is_unfolded(grammar, monkeypatch):
    unfolded = []
    fill = surface._fill_block
    monkeypatch.setattr(surface, "_fill_block", lambda node: unfolded.append(node.block.lemma) or fill(node))
    words = concept.generate(grammar, next(concept.read_structures(grammar, VOLTAGE)).content)
    assert next(words).text == "beträgt"
    assert "Kondensator" not in unfolded
    list(words)
    assert "Kondensator" in unfolded


@pytest.mark.parametrize(
    ("word", "structure"),
    [
        ("Buch", clause("lesen", ER, the("Buch", "object"), tense="perfect")),
        ("geschlafen", clause("schlafen", ER, phrase("gestern"), tense="perfect")),
        ("kommt", clause("kommen", ER, negated=True)),
        ("an", clause("ankommen", ER)),
        ("ist", clause("sein", ER, phrase("es", "predicate"))),
        ("Mann", clause("lesen", the("Mann", "subject", emphasised=True), the("Buch", "object"))),
        ("rote", clause("lesen", ER, the("Buch", "object", phrase("rot", emphasised=True)))),
        ("er", clause("lesen", phrase("er", "subject", emphasised=True), the("Buch", "object"))),
        ("liest", clause("lesen", ER, the("Buch", "object"), emphasised=True)),
        ("Buch", clause("lesen", ER, the("Buch", "object", the("Frau", "possessor")))),
        ("Frau", clause("lesen", ER, the("Buch", "object", the("Frau", "possessor", emphasised=True)))),
    ],
)
def test_the_main_stress_falls_on(words_of, word, structure):
    assert [each.text for each in words_of(structure) if each.stress == 1] == [word]


SENTENCES = {
    "Seien Sie vorsichtig!": clause("sein", phrase("vorsichtig"), mood="imperative", polite=True),
    "Lest das Buch nicht!": clause("lesen", the("Buch", "object"), mood="imperative", number="plural", negated=True),
    "Gehen wir!": clause("gehen", WIR, mood="imperative"),
    "Wem gibst du das Buch?": clause("geben", DU, the("Buch", "object"), phrase("wer", "recipient")),
    "Worauf wartest du?": clause("warten", DU, phrase("was", "object")),
    "Wie viele Dioden leuchten?": clause("leuchten", phrase("Diode", "subject", det="how_many")),
    "Das Buch liest der Mann.": clause("lesen", the("Mann", "subject"), the("Buch", "object", fronted=True)),
    "Der Mann, den ich sehe, lacht.": clause("lachen", the("Mann", "subject", clause("sehen", ICH))),
    "Die Kinder, denen ich helfe, lachen.": clause(
        "lachen", the("Kind", "subject", clause("helfen", ICH), number="plural")
    ),
    "Die Frau, deren Hund bellt, lacht.": clause(
        "lachen", the("Frau", "subject", clause("bellen", the("Hund", "subject", phrase("Frau", relative=True))))
    ),
    "Ich sehe die Stadt, wo er wohnt.": clause(
        "sehen", ICH, the("Stadt", "object", clause("wohnen", ER, phrase("wo")))
    ),
    "Er fragt, ob die Lampe leuchtet.": clause(
        "fragen", ER, clause("leuchten", the("Lampe", "subject"), mood="question")
    ),
    "Dass du kommst, freut mich.": clause("freuen", clause("kommen", DU, role="subject"), phrase("ich", "object")),
    "Er sagt, dass ich habe aufstehen müssen.": clause(
        "sagen", ER, clause("aufstehen", ICH, modal="müssen", tense="perfect")
    ),
    "Wir beeilen uns, um den Zug zu erreichen.": clause(
        "beeilen", WIR, clause("erreichen", the("Zug", "object"), conj="um")
    ),
    "Kannst du schwimmen?": clause("können", DU, clause("schwimmen"), mood="question"),
    "Er kam und blieb.": clause("kommen", ER, clause("bleiben", conj="und"), tense="past"),
    "Die Diode ist vom Techniker geprüft worden.": clause(
        "prüfen", the("Techniker", "subject"), the("Diode", "object"), voice="passive", tense="perfect"
    ),
    "Es gibt keinen Fehler.": clause("geben", phrase("Fehler", "object", det="indef"), negated=True),
    "Er legt Annas Buch auf den Tisch.": clause(
        "legen", ER, phrase("Buch", "object", "Anna"), the("Tisch", "location", prep="auf")
    ),
    "Das Buch liegt auf dem Tisch.": clause("liegen", the("Buch", "subject"), the("Tisch", prep="auf")),
    "Mein Auto ist schneller als der Zug.": clause(
        "sein", phrase("Auto", "subject", "ich"), phrase("schnell", None, the("Zug", prep="als"), degree="comparative")
    ),
    "Der Wert des Widerstands R1 beträgt ein Ohm.": clause(
        "betragen", the("Wert", "subject", the("Widerstand", label="R1")), phrase("Ohm", "measure", number=1)
    ),
    "Ein Strom von minus 2,5 Ampere fließt.": clause(
        "fließen", phrase("Strom", "subject", phrase("Ampere", number=-2.5), det="indef")
    ),
    "Er kommt um acht Uhr.": clause("kommen", ER, phrase("Uhr", "time", number=8)),
    "Eine Spannung von fünf Volt.": phrase("Spannung", None, phrase("Volt", "measure", number=5), det="indef"),
    "Wir arbeiten damit.": clause("arbeiten", WIR, phrase("Hammer", "instrument", pronoun=True)),
    "Wir arbeiten mit ihr.": clause("arbeiten", WIR, phrase("Frau", prep="mit", pronoun=True)),
}


@pytest.mark.parametrize("sentence", SENTENCES)
def test_a_construction_is_generated(words_of, sentence):
    assert concept.plain_text(words_of(SENTENCES[sentence])) == sentence


@pytest.mark.parametrize(
    ("noun", "features", "forms"),
    [
        ("Mann", {"det": "def"}, "der alte Mann, den alten Mann, dem alten Mann, des alten Mannes"),
        ("Mann", {"det": "indef"}, "ein alter Mann, einen alten Mann, einem alten Mann, eines alten Mannes"),
        ("Wein", {}, "alter Wein, alten Wein, altem Wein, alten Weines"),
        ("Frau", {"det": "this"}, "diese alte Frau, diese alte Frau, dieser alten Frau, dieser alten Frau"),
        ("Milch", {}, "alte Milch, alte Milch, alter Milch, alter Milch"),
        ("Auto", {"det": "our"}, "unser altes Auto, unser altes Auto, unserem alten Auto, unseres alten Autos"),
        ("Haus", {"number": "plural"}, "alte Häuser, alte Häuser, alten Häusern, alter Häuser"),
        ("Name", {"det": "def"}, "der alte Name, den alten Namen, dem alten Namen, des alten Namens"),
        ("Auto", {"det": "def", "number": 2}, ", ".join(f"{d} zwei alten Autos" for d in ("die", "die", "den", "der"))),
    ],
)
def test_a_noun_phrase_agrees_in_all_four_cases(words_of, noun, features, forms):
    cases = ("nominative", "accusative", "dative", "genitive")
    spoken = (words_of(phrase(noun, None, "alt", case=case, **features))[:-1] for case in cases)
    assert ", ".join(" ".join(word.text for word in words) for words in spoken) == forms


@pytest.mark.parametrize(
    ("verb", "tense", "forms"),
    [
        ("arbeiten", "present", "arbeite arbeitest arbeitet arbeiten arbeitet"),
        ("sammeln", "present", "sammle sammelst sammelt sammeln sammelt"),
        ("lesen", "present", "lese liest liest lesen lest"),
        ("halten", "present", "halte hältst hält halten haltet"),
        ("sein", "present", "bin bist ist sind seid"),
        ("wissen", "present", "weiß weißt weiß wissen wisst"),
        ("öffnen", "past", "öffnete öffnetest öffnete öffneten öffnetet"),
        ("finden", "past", "fand fandest fand fanden fandet"),
        ("ankommen", "past", "kam kamst kam kamen kamt"),
    ],
)
def test_a_verb_agrees_with_its_subject(words_of, verb, tense, forms):
    subjects = ("ich", "du", "er", "wir", "ihr")
    assert " ".join(words_of(clause(verb, phrase(s, "subject"), tense=tense))[1].text for s in subjects) == forms


def test_every_word_of_the_lexicon_can_be_said(grammar, words_of):
    for verb in grammar.words("verb"):
        assert words_of(clause(verb, ER, tense="perfect"))[1].text in ("hat", "ist")
    for noun in grammar.words("noun"):
        assert words_of(the(noun, case="genitive"))[1].text.startswith(noun)
    for adjective in grammar.words("adjective"):
        assert words_of(the("Tag", None, adjective))[1].text[-1] in "ea"
