import pytest
from lsp_support import Editor

FILES = {
    "main.rul": 'include "sounds.rul"\ninclude "words/main.rul"\n',
    "sounds.rul": """\
features syl voice long
flags accented
feature place = labial coronal
symbol a [+syl +voice -long]
symbol aː [+syl +voice +long]
symbol p [-syl -voice labial]
symbol b [-syl +voice labial]
symbol t [-syl -voice coronal]
symbol d [-syl +voice coronal]
// The vowels.
class V = a aː
const base = 40 ms
const long_vowel = base * 3  // ours
switch speed = slow of slow fast
span word = #
counter syllables = [+syl]
table lengths
  symbol inherent minimum
  a      80       base
  aː     long_vowel 60
""",
    "words/main.rul": 'lexicon Stems from "stems.lex"\ninclude "sandhi.rul"\n',
    "words/stems.lex": "[+accented]\ntata = /daːda/\n",
    "words/sandhi.rul": """\
pass stems
  lookup: m=Stems -> entry(m) / # _ #

pass sandhi
  lenition: {p t} -> {b d} / V _ V
  devoicing: [-syl +voice] -> [-voice] / _ #
  assimilation: [-syl] -> [αplace] / _ [-syl αplace]
  test apad => abat

pass timing
  shortening: V[+accented] -> [inherent = base] when syllables_after(word) > 0 and speed = fast
""",
}


@pytest.fixture(scope="session")
def running_editor(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RULSYS_CACHE", str(tmp_path_factory.mktemp("cache")))
        editor = Editor(tmp_path_factory.mktemp("workspace"))
    yield editor
    assert editor.quit() == 0


@pytest.fixture
def editor(running_editor):
    yield running_editor
    for uri in list(running_editor.texts):
        running_editor.close(uri)


@pytest.fixture
def rules(tmp_path_factory):
    """A small set, in a folder whose name needs quoting in a URI."""
    folder = tmp_path_factory.mktemp("sets") / "my ελ set"
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture
def sandhi(editor, rules):
    return editor.open(rules / "words" / "sandhi.rul")
