"""The notation of .gram files, on a grammar for a few words of English."""

import pytest

from rulsys import RuleError, concept

ENGLISH = """
category verb of clause
category noun of phrase
feature role of phrase
  subject
  object
feature number of phrase
  singular
  plural  pl

words verb
  see watch
words noun | plural
  dog    -
  mouse  mice

link subject = daughter role=subject
rule plural = {lemma}s
rule noun_form
  number=plural -> {plural}
  otherwise     -> {lemma}
table verb_form by subject.number
  lemma  | plural   -
  *ch    | {lemma}  {1}ches
  -      | {lemma}  {lemma}s

order clause
  node tail
    place role=subject
    say {verb_form} with stress=normal
    place role=object
    write .
order phrase
  node tail
    say the
    say {noun_form} with stress=normal
"""
WATCHING = """{"clause": "watch", "mods": [
  {"phrase": "mouse", "role": "object", "number": "pl"}, {"phrase": "dog", "role": "subject"}]}"""


def generate(folder, text):
    (folder / "english.gram").write_text(text, encoding="utf-8")
    grammar = concept.load_grammar(folder)
    (structure,) = concept.read_structures(grammar, WATCHING)
    if isinstance(structure.content, RuleError):
        raise structure.content
    return list(concept.generate(grammar, structure.content))


def test_another_language_needs_only_a_grammar(tmp_path):
    words = generate(tmp_path, ENGLISH)
    assert concept.plain_text(words) == "The dog watches the mice."
    assert concept.markers(words) == '#0 the #2 dog"2 #1 watches"2 #1 the #2 mice"1 #1'


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("number=plural ->", "numbre=plural ->", "did you mean 'number'"),
        ("number=plural ->", "number=plurel ->", "did you mean 'plural'"),
        ("number=plural ->", "number=plural", "expected 'CONDITION -> TEXT'"),
        ("-> {plural}", "-> {plural", "no partner"),
        ("-> {plural}", "-> {1}", "a star that the condition does not have"),
        ("-> {plural}", "-> {noun_form}", "depends on itself"),
        ("-> {plural}", "-> {subjet.plural}", "undeclared link 'subjet'"),
        ("  mouse  mice", "  mouse", "expected the word, then: plural"),
        ("  mouse  mice", "  mouse  mice  colour=grey", "undeclared feature 'colour'"),
        ("  mouse  mice", "  mouse  mice  number=dual", "undeclared number 'dual'"),
        ("  mouse  mice", "  dog  dogs", "already defined at english.gram:"),
        ("{lemma}  {lemma}s", "{lemma}", "as many cells as the heading"),
        ("say the", "sing the", "expected one of say, write"),
        ("say the", 'say "the', "never closed"),
        ("say the", "say the if", "a condition is missing"),
        ("say the", "say the with stress=loud", "undeclared stress 'loud'"),
        ("rule plural =", "rules plural =", "expected one of category"),
    ],
)
def test_a_slip_in_a_grammar_is_reported_on_its_line(tmp_path, right, wrong, message):
    with pytest.raises(RuleError) as raised:
        generate(tmp_path, ENGLISH.replace(right, wrong))
    (problem,) = raised.value.problems
    assert message in problem.message
    assert str(problem.location) == f"english.gram:{ENGLISH[: ENGLISH.index(right)].count(chr(10)) + 1}"


def test_no_missing_word_crashes_the_reader(tmp_path):
    lines = ENGLISH.split("\n")
    refused = 0
    for at, line in enumerate(lines):
        for word in line.split():
            try:
                generate(tmp_path, "\n".join([*lines[:at], line.replace(word, "", 1), *lines[at + 1 :]]))
            except RuleError:
                refused += 1
    assert refused > 50
