"""Deep structures as users' files: the spellings that are accepted, and the errors."""

import json

import pytest

from rulsys import RuleError, concept


def seeing(**object_features):
    mods = [{"phrase": "ich", "role": "subject"}, {"phrase": "Hund", "role": "object", **object_features}]
    return {"clause": "sehen", "mods": mods}


@pytest.mark.parametrize(
    ("features", "sentence"),
    [
        ({"determiner": "Definite"}, "Ich sehe den Hund."),
        ({"Det": "ein", "type": "noun"}, "Ich sehe einen Hund."),
        ({"det": "def", "num": "plur"}, "Ich sehe die Hunde."),
        ({"plural": True}, "Ich sehe Hunde."),
        ({"number": "3"}, "Ich sehe drei Hunde."),
        ({"number": 21.0}, "Ich sehe 21 Hunde."),
        ({"features": {"det": "def", "vorfeld": "t"}}, "Den Hund sehe ich."),
        ({"det": "def", "fronted": False, "emphasized": None}, "Ich sehe den Hund."),
        ({"pron": True}, "Ich sehe ihn."),
        ({"det": "Ihr"}, "Ich sehe Ihren Hund."),
        ({"det": "ihr"}, "Ich sehe ihren Hund."),
        ({"plural": True, "modifiers": {"phrase": "gru\u0308n", "type": "adj"}}, "Ich sehe grüne Hunde."),
        ({"phrase": "hund", "det": "def"}, "Ich sehe den Hund."),
    ],
)
def test_natural_spellings_are_accepted(words_of, features, sentence):
    assert concept.plain_text(words_of(json.dumps(seeing(**features)))) == sentence


@pytest.mark.parametrize(
    ("text", "line", "column", "message"),
    [
        ('{"clause": "sehen",\n "mods": [{"phrase": "Giraffe"}]}', 2, 22, "'Giraffe' is not in the lexicon"),
        ('{"clause": "betrag"}', 1, 12, "did you mean 'betragen'"),
        ('{"phrase": "sehen"}', 1, 12, 'write "clause" for "phrase"'),
        ('{"phrase": "Hund", "det": "deff"}', 1, 27, "did you mean 'def'? The choices are def, indef, none"),
        ('{"phrase": "Hund", "colour": "red"}', 1, 20, "a phrase has no feature 'colour'"),
        ('{"phrase": "Hund", "mood": "question"}', 1, 20, "a phrase has no feature 'mood'"),
        ('{"phrase": "Hund", "prep": "am"}', 1, 28, "choices are ab, als, an, auf"),
        ('{"phrase": "Hund", "number": "1.000"}', 1, 30, "a number such as 10"),
        ('{"phrase": "Hund", "number": 1e400}', 1, 30, "12 digits at most"),
        ('{"phrase": "Hund", "det": ["def"]}', 1, 27, "expected a text"),
        ('{"phrase": "Hund", "det": "def", "det": "indef"}', 1, 34, "already given as 'def'"),
        ('{"phrase": "#3# Hund", "gender": "m"}', 1, 12, "expected a word"),
        ('{"phrase": "\\ud800"}', 1, 12, "stands for no character"),
        ('{"mods": []}', 1, 1, 'the key "clause" or "phrase"'),
        ('{"phrase": "Hund" "det": "def"}', 1, 19, "expected a comma or }"),
        ("{“phrase”: “Hund”}", 1, 2, "U+201C"),
        ('{"phrase": "Hund"\n', 1, 18, "the end of the file"),
        ("7", 1, 1, "expected a block"),
        ('{"clause": "lachen"}', 1, 12, "needs a phrase with the role subject"),
        ('{"clause": "lachen", "mods": ["Hund"]}', 1, 31, "Hund needs a role"),
        ('{"phrase": "Giraffe", "gender": "f", "number": 2}', 1, 12, "the plural of Giraffe is not known"),
        ('{"clause": "gehen", "mood": "imperative", "tense": "past"}', 1, 12, "an imperative has no tense"),
        ('{"phrase": "ich", "mods": ["klein"]}', 1, 28, "'klein' cannot modify 'ich'"),
    ],
)
def test_a_fault_is_reported_at_its_place(words_of, text, line, column, message):
    with pytest.raises(RuleError) as raised:
        words_of(text)
    (problem,) = raised.value.problems
    assert message in problem.message
    assert str(problem).startswith(f"input.json:{line}:{column}: ")


def test_all_faults_of_a_structure_are_reported_together(words_of):
    with pytest.raises(RuleError) as raised:
        words_of({"clause": "sehen", "mood": "angry", "mods": ["Giraffe", {"phrase": "Hund", "role": "pet"}]})
    assert len(raised.value.problems) == 3


def chain(depth, wrap):
    block = {"phrase": "Haus", "det": "def", "emphasised": True}
    for _ in range(depth - 1):
        block = wrap(block)
    return block


def genitives(block):
    return {"phrase": "Haus", "det": "def", "mods": [block]}


def reports(block):
    return {"clause": "sagen", "mods": [{"phrase": "er", "role": "subject"}, {**block, "role": "object"}]}


def conjuncts(block):
    return {"phrase": "Haus", "det": "def", "mods": [{**block, "conj": "und"}]}


@pytest.mark.parametrize("wrap", [genitives, reports, conjuncts])
def test_fifty_levels_are_spoken_and_more_are_refused(words_of, wrap):
    assert len(words_of(chain(50, wrap))) >= 100
    with pytest.raises(RuleError, match="more than 50 levels"):
        words_of(chain(51, wrap))


def test_endless_brackets_are_refused(grammar):
    first, *_ = concept.read_structures(grammar, "[" * 100_000)
    assert "more than 50 levels" in str(first.content)


def test_a_structure_with_too_many_blocks_is_refused(words_of):
    with pytest.raises(RuleError, match="2,000 blocks at most"):
        words_of({"phrase": "Haus", "mods": ["alt"] * 2500})


@pytest.mark.parametrize("layout", ["[\n {0},\n {1},\n {0}\n]", "{0}\n{1}\n{0}\n"])
@pytest.mark.parametrize("faulty", ['{"phrase": "Giraffe"}', '{"phrase" "Hund"}', '{"phrase": "Hund}', '{"phrase": '])
def test_a_faulty_structure_does_not_cost_the_others(grammar, layout, faulty):
    structures = concept.read_structures(grammar, layout.format('{"phrase": "Hund"}', faulty))
    assert [isinstance(each.content, concept.Block) for each in structures] == [True, False, True]
