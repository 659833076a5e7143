import json
import shutil

import pytest
from babi.highlight import Grammars, highlight_line
from support import ROOT

from rulsys.language.grammar import STATEMENTS

EXTENSION = ROOT / "editors" / "vscode"


@pytest.fixture(scope="module")
def tokens(tmp_path_factory):
    """Cuts a text with the grammar that the manifest names for its language; gives each piece's innermost scope."""
    contributes = json.loads((EXTENSION / "package.json").read_text(encoding="utf-8"))["contributes"]
    folder = tmp_path_factory.mktemp("grammars")
    for grammar in contributes["grammars"]:
        shutil.copy(EXTENSION / grammar["path"], folder / f"{grammar['scopeName']}.json")
    grammars = Grammars(str(folder))
    scopes = {grammar["language"]: grammar["scopeName"] for grammar in contributes["grammars"]}

    def cut(text, language="rul"):
        compiler = grammars.compiler_for_scope(scopes[language])
        state, found = compiler.root_state, {}
        for number, line in enumerate(text.splitlines(keepends=True)):
            state, regions = highlight_line(compiler, state, line, number == 0)
            found |= {line[start:end].strip(): scope[-1].removesuffix(".rul") for start, end, scope in regions}
        return found

    return cut


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            '  devoicing: v=[-son αplace] -> "//" / _ # when top > 6% // final\n',
            {
                "devoicing": "entity.name.function",
                "v": "variable.parameter",
                "-son": "entity.other.attribute-name",
                "αplace": "entity.other.attribute-name",
                "->": "keyword.operator.arrow",
                '"//"': "string.quoted.double",
                "_": "keyword.other.focus",
                "#": "constant.language",
                "when": "keyword.control",
                "6%": "constant.numeric",
                "// final": "comment.line.double-slash",
            },
        ),
        (
            "  V -> [factor *= max(0.5, x) +long], point f0 at start = 130 Hz\n",
            {
                "factor": "variable.other",
                "max": "support.function",
                "+long": "entity.other.attribute-name",
                "point": "keyword.other.action",
                "130 Hz": "constant.numeric",
            },
        ),
        ("pass harmony left-to-right\n", {"harmony": "entity.name.section", "left-to-right": "storage.modifier"}),
        ('  test ipa "in" => in[\nclass V = a\n', {"in[": "string.other", "V": "entity.name.type"}),
        (
            "lexicon Stems\n  class = /klas/ cost 2\n\nconst n = 1\n",
            {"class": "source", "/klas/": "string.other.phones", "const": "storage.type"},
        ),
        ("  a -> [+long\npass next\n", {"next": "entity.name.section"}),
    ],
    ids=["rule", "actions", "pass", "test", "inline lexicon", "unclosed matrix"],
)
def test_the_parts_of_a_statement_get_their_scopes(tokens, text, expected):
    found = tokens(text)
    assert {piece: found.get(piece) for piece in expected} == expected


def test_every_statement_keyword_of_the_language_is_highlighted(tokens):
    plain = [word for word in STATEMENTS if word not in tokens(f'{word} "x"\n{word} x\n')]
    assert plain == []


def test_a_lexicon_has_phones_letters_features_and_costs(tokens):
    found = tokens('"z. B." = /ɡaˈʁaːʒə/ [+noun] cost 2 // loan\n', "rul-lexicon")
    assert [found[piece].partition(".")[0] for piece in ('"z. B."', "/ɡaˈʁaːʒə/", "+noun", "cost", "2", "// loan")] == [
        *("string", "string", "entity"),
        *("keyword", "constant", "comment"),
    ]
