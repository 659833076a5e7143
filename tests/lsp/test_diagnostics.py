import sys

import pytest
from lsp_support import Editor
from lsprotocol import types
from support import rulsys_cli


def test_a_part_of_a_set_is_checked_through_the_outermost_entry_file(editor, sandhi):
    editor.settle()
    assert editor.diagnostics[sandhi] == []


def test_an_unsaved_error_is_underlined_and_goes_when_mended(editor, sandhi):
    editor.replace(sandhi, "V _ V", "V _ Vowel")
    editor.settle()
    [(text, message)] = editor.underlined(sandhi)
    assert text == "Vowel" and message.startswith("undeclared symbol or class 'Vowel'")
    editor.replace(sandhi, "Vowel", "V")
    editor.settle()
    assert editor.underlined(sandhi) == []


def test_a_failing_test_says_what_came_out(editor, sandhi):
    editor.replace(sandhi, "=> abat", "=> abad  // final d")
    editor.settle()
    assert editor.underlined(sandhi) == [("test apad => abad", '"apad" gives abat, not abad')]


def test_a_finding_of_check_is_a_warning(editor, sandhi):
    editor.replace(sandhi, "pass timing", "const spare = 1\npass timing")
    editor.settle()
    assert editor.underlined(sandhi) == [("spare", "the constant 'spare' is unused")]
    assert editor.diagnostics[sandhi][0].severity == types.DiagnosticSeverity.Warning


def test_an_edit_shows_its_harm_in_a_closed_file_until_it_is_discarded(editor, rules):
    sounds, closed = editor.open(rules / "sounds.rul"), (rules / "words" / "stems.lex").as_uri()
    editor.replace(sounds, "flags accented", "flags stressed")
    editor.settle()
    assert [message for _, message in editor.underlined(closed)] == ["undeclared feature 'accented'"]
    editor.close(sounds)
    editor.settle()
    assert editor.underlined(closed) == []


def test_a_half_written_declaration_is_one_error(editor, rules, sandhi):
    sounds = editor.open(rules / "sounds.rul")
    editor.replace(sounds, "class V = a aː", "class V = a [")
    editor.settle()
    assert [text for text, _ in editor.underlined(sounds)] == ["["]
    assert editor.underlined(sandhi) == []


def test_a_burst_of_keystrokes_is_checked_once(editor, sandhi):
    editor.settle()
    before = editor.checks
    for _ in range(20):
        editor.replace(sandhi, "=> ", "=> a")
    editor.settle()
    assert editor.checks == before + 1
    assert "a" * 21 in editor.underlined(sandhi)[0][1]


def test_a_change_on_disk_is_noticed(editor, rules, sandhi):
    editor.settle()
    (rules / "words" / "stems.lex").unlink()
    event = types.FileEvent((rules / "words" / "stems.lex").as_uri(), types.FileChangeType.Deleted)
    editor.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([event]))
    editor.settle()
    assert [text for text, _ in editor.underlined((rules / "words" / "main.rul").as_uri())] == ["stems.lex"]


@pytest.mark.parametrize(
    ("start", "symbol", "newline"),
    [("", "𝼀𝼁", "\n"), ("", "a\u0303e\u0301", "\r\n"), ("\ufeff", "t\u00ads", "\r"), ("// \f\u2028\n", "x", "\n")],
    ids=["beyond the BMP", "decomposed", "soft hyphen", "false line ends"],
)
def test_columns_are_those_of_the_editors_text(editor, start, symbol, newline):
    text = f"{start}symbol {symbol} o{newline}pass p{newline}\t{symbol}\u00a0-> o / {symbol} _ u\u0308 {symbol}"
    uri = editor.open("untitled:Untitled-1", text)
    editor.settle()
    assert [text for text, _ in editor.underlined(uri)] == ["u\u0308"]
    assert [place.split()[1] for place in editor.references(uri, f"_ u\u0308 ‸{symbol}")] == [symbol] * 3


def test_columns_are_bytes_for_an_editor_that_asks_for_utf8(tmp_path):
    editor = Editor(tmp_path, ["utf-8"])
    uri = editor.open(tmp_path / "lone.rul", "symbol ʃ\nclass C = ʃ ʒ\n")
    editor.settle()
    assert editor.diagnostics[uri][0].range == types.Range(types.Position(1, 13), types.Position(1, 15))
    assert editor.quit() == 0


def test_an_untitled_text_can_include_shipped_rules(editor):
    uri = editor.open("untitled:Untitled-2", 'include "common/phones.rul"\npass p\n  a -> e\n  test pa => pi\n')
    editor.settle()
    assert editor.underlined(uri) == [("test pa => pi", '"pa" gives pe, not pi')]


def test_a_lexicon_is_checked_against_its_set_or_else_for_its_form(editor, rules):
    inside = editor.open(rules / "words" / "stems.lex", "tata = /daxa/\n")
    alone = editor.open("untitled:Untitled-3", "tata = /daxa/\nta = = /da/\n", "rul-lexicon")
    editor.settle()
    assert [message.split("'")[:2] for _, message in editor.underlined(inside)] == [["undeclared phone ", "x"]]
    assert [text for text, _ in editor.underlined(alone)] == ["="]


def test_a_shared_file_is_checked_through_a_set_beside_it(editor, rules):
    (rules.parent / "shared").mkdir()
    (rules.parent / "shared" / "late.rul").write_text("pass late\n  p -> b / V _\n", encoding="utf-8")
    with open(rules / "main.rul", "a", encoding="utf-8") as main:
        main.write('include "shared/late.rul"\n')
    uri = editor.open(rules.parent / "shared" / "late.rul")
    editor.settle()
    assert editor.diagnostics[uri] == []


def test_a_dialect_does_not_take_over_the_files_of_its_base(editor, rules, sandhi):
    (rules.parent / "dialect.rul").write_text(f'include "{rules.name}/main.rul"\nremove devoicing\n', encoding="utf-8")
    editor.settle()
    assert editor.diagnostics[sandhi] == []


def test_a_file_that_includes_itself_or_an_unreadable_one_gets_an_error(editor, tmp_path):
    (tmp_path / "old.rul").write_bytes(b"symbol \xe4\n")
    loop = editor.open(tmp_path / "loop.rul", 'include "loop.rul"\n')
    user = editor.open(tmp_path / "user.rul", 'include "old.rul"\n')
    editor.settle()
    assert editor.underlined(loop) == [("loop.rul", "'loop.rul' includes itself")]
    assert "old.rul:1: this is not UTF-8 text" in editor.underlined(user)[0][1]


def test_without_pygls_the_command_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "pygls", None)
    status, out, err = rulsys_cli("lsp")
    assert (status, out) == (2, "") and "pip install 'rulsys[lsp]'" in err
