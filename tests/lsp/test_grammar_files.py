import pytest

GRAMMAR = """\
category noun of phrase
flag plural of phrase
words noun
  dog
// The ending.
rule form = {lemma}s if plural
order phrase
  node head
    say {form} with stress=normal
test {"phrase": "dog", "plural": true} => Dogs
"""


@pytest.fixture
def grammar(editor, rules):
    (rules / "concept").mkdir()
    (rules / "concept" / "words.gram").write_text(GRAMMAR, encoding="utf-8")
    return editor.open(rules / "concept" / "words.gram", language="rul-grammar")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("if plural", "if plurel", "did you mean 'plural'"),
        ("=> Dogs", "=> Cats", "gives 'Dogs'"),
        ("{form}", "Dogs", "unused"),
    ],
)
def test_errors_tests_and_findings_are_underlined(editor, grammar, old, new, words):
    editor.settle()
    assert editor.underlined(grammar) == []
    editor.replace(grammar, old, new)
    editor.settle()
    [(_, message)] = editor.underlined(grammar)
    assert words in message


def test_names_are_found_shown_and_offered(editor, grammar):
    assert editor.definition(grammar, "{fo‸rm}") == ["words.gram:6 form"]
    assert editor.references(grammar, "flag ‸plural") == ["words.gram:6 plural"]
    assert "// The ending." in editor.hover(grammar, "{fo‸rm}")
    assert {"plural", "lemma"} <= set(editor.complete(grammar, "if pl‸ural"))
    assert [item.name for item in editor.outline(grammar)][-1] == "order phrase"


def test_a_file_of_no_set_is_checked_for_its_form(editor, tmp_path):
    uri = editor.open(tmp_path / "zoo.gram", "words noun\n  Giraffe\nwrods verb\n", "rul-grammar")
    editor.settle()
    assert [text for text, _ in editor.underlined(uri)] == ["wrods"]
