import pytest
from office_support import docx, word_run
from support import TOY, rulsys_cli

import rulsys
from rulsys.formats import read_sentences

WRAPPED = (
    "Am Montag war Lena in Malmö, aber Mona blieb lieber in der Ver-\n"
    "waltung der Stadt, weil sie am 3.\nMai noch arbeiten musste.\n"
)


@pytest.fixture
def sentences(tmp_path):
    def sentences(name, content, rules="german"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        kind = "prose" if name.endswith(".txt") else None
        return [found.text for found in read_sentences(tmp_path / name, rules=rulsys.load(rules), input=kind)]

    return sentences


@pytest.mark.parametrize("text", [WRAPPED, WRAPPED.replace("\n", "\r\n"), WRAPPED.replace("-", "\u00ad")])
def test_say_reads_standard_input_as_prose(text):
    spoken = rulsys_cli("say", "-r", "german", "-", "-f", "words", stdin=text).out
    assert "der Verwaltung der Stadt weil sie am dritten Mai noch" in spoken


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Dr. Mai kam z. B. am 3.\nMai. Er blieb! Wo?", ["Dr. Mai kam z. B. am 3. Mai.", "Er blieb!", "Wo?"]),
        ("Der Plan\n\nEr ist\ngut.\n\nSie auch", ["Der Plan", "Er ist gut.", "Sie auch"]),
        ("Der Plan\n========\nEr ist gut.", ["Der Plan", "Er ist gut."]),
        ("Der Ein-\nund Ausgang in Baden-\nBaden.", ["Der Ein- und Ausgang in Baden-Baden."]),
        ("Er sagt: „Komm.“ Sie kam.", ["Er sagt: „Komm.“", "Sie kam."]),
        ("Wir brauchen:\n- Mehl\n- Eier", ["Wir brauchen:", "Mehl", "Eier"]),
    ],
)
def test_german_prose_is_cut_by_the_rules(sentences, text, wanted):
    assert sentences("text.txt", text) == wanted


def test_greek_has_its_own_stops(sentences):
    text = "Ήρθε ο κ. Νίκος; Ναι, π.χ. χθες. Καλά."
    assert sentences("text.txt", text, "greek") == ["Ήρθε ο κ. Νίκος;", "Ναι, π.χ. χθες.", "Καλά."]


def test_rules_that_name_no_sentence_ends_say_what_is_assumed():
    result = rulsys_cli("run", "-r", TOY, "-", "--input", "prose", stdin="Mama ist. Mama\nist.")
    assert result.out == "ˈmama ˈist\nˈmama ˈist\n"
    assert "no line 'output sentences'" in result.err


def test_a_word_document_is_read_with_its_changes_accepted(sentences):
    deleted = "<w:del><w:r><w:delText>nicht </w:delText></w:r></w:del>"
    body = word_run("Er ka") + word_run("m ") + deleted + f"<w:ins>{word_run('heute')}</w:ins>" + word_run(". Gut.")
    assert sentences("a.docx", docx(word_run("Der Plan"), "", body)) == ["Der Plan", "Er kam heute.", "Gut."]


def test_markdown_gives_its_text(sentences):
    text = (
        "---\ntitle: x\n---\n# Der *Plan*\n\nEin [Weg](http://a.example/b)[^1] &amp;\n`mehr`. Gut.\n\n[^1]: Am Rand.\n"
    )
    assert sentences("a.md", text) == ["Der Plan", "Ein Weg & mehr.", "Gut.", "Am Rand."]


def test_html_gives_its_text(sentences):
    text = (
        "<!DOCTYPE html><title>x</title><style>p{}</style><h1>Der Plan</h1>"
        '<p>Ein <a href="b.html">Um</a>weg<sup><a href="#n">1</a></sup> f&uuml;r 3 m<sup>2</sup>.<script>x()</script>'
        "<ul><li>Mehl<li>Eier</ul>"
    )
    assert sentences("a.html", text) == ["Der Plan", "Ein Umweg für 3 m².", "Mehl", "Eier"]


def test_html_is_read_in_the_encoding_that_it_declares(sentences):
    assert sentences("a.html", '<meta charset="macintosh"><p>Schön.'.encode("mac-roman")) == ["Schön."]


def test_entities_are_read_in_plain_text():
    result = rulsys_cli("run", "-r", "german", "-", "-f", "words", stdin="Max &amp; M&#252;ller\n")
    assert result == (0, "Max und Müller\n", "")


def test_a_word_document_is_read_as_it_is_seen(sentences):
    def styled(style, text):
        return f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>"

    joined = "<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>" + word_run("Es sind ")
    power = word_run("10") + styled('<w:vertAlign w:val="superscript"/>', "3")
    rest = styled("<w:vanish/>", "x") + styled("<w:strike/>", "y") + styled('<w:strike w:val="0"/>', ".")
    assert sentences("a.docx", docx(joined, power + rest)) == ["Es sind 10³."]


def test_a_grapheme_in_angle_brackets_is_no_tag():
    text = "Das <sch> ist oft da.\n\nDas <s> auch.\n\nGut."
    result = rulsys_cli("run", "-r", "german", "-", "--input", "markdown", "-f", "words", stdin=text)
    assert result.out == "Das sch ist oft da\nDas\nGut\n"
    assert ":1: note: <sch> is no element" in result.err
    assert ":3: note: <s> strikes out" in result.err
