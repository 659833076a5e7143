import pytest
import soundfile
from support import rulsys_cli

import rulsys
from rulsys.importing import import_rules

CHANGES = "Feature +nasal\nDiacritic \u0303 [+nasal]\n# Über\nraising:\n  ã => õ\nromanizer:\n  ʃ => x\n"


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "changes.lsc").write_text(CHANGES, encoding="utf-8")


def test_the_command_writes_a_set_and_says_what_to_try():
    result = rulsys_cli("import", "changes.lsc", "-o", "set")
    assert (result.status, result.err) == (0, "")
    assert "rulsys apply set WORD" in result.out
    assert rulsys_cli("apply", "set/main.rul", stdin="ʃã\n") == (0, "xõ\n", "")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
def test_a_file_is_read_however_it_was_saved(tmp_path, encoding):
    clean = import_rules("changes.lsc", "clean")
    saved = CHANGES.replace("\n", "\r\n").replace("õ", "o\u0303").replace(" =>", "\u00a0=>").rstrip()
    (tmp_path / "changes.lsc").write_bytes(saved.encode(encoding))
    other = import_rules("changes.lsc", "other")
    assert [path.read_bytes() for path in other.files] == [path.read_bytes() for path in clean.files]


def test_a_refusal_names_every_line_and_writes_nothing(tmp_path):
    (tmp_path / "changes.lsc").write_text("one:\n  a* => b\ntwo:\n  a => b\nthree:\n  @gone => b\n")
    result = rulsys_cli("import", "changes.lsc", "-o", "set")
    assert result.status == 2
    assert "changes.lsc:2:3: a match that may be empty" in result.err
    assert "changes.lsc:6:3: no class or element 'gone'" in result.err
    assert [path.name for path in tmp_path.iterdir()] == ["changes.lsc"]


def test_an_assumption_is_a_warning_with_its_line(tmp_path):
    (tmp_path / "changes.lsc").write_text("one:\n  a => x / _ !t\n")
    result = rulsys_cli("import", "changes.lsc", "-o", "set")
    assert result.status == 0
    assert result.err.startswith("changes.lsc:2:3: warning: ")


def test_a_folder_with_files_is_left_alone(tmp_path):
    (tmp_path / "set").mkdir()
    (tmp_path / "set/main.rul").write_text("mine")
    assert "not an empty folder" in rulsys_cli("import", "changes.lsc", "-o", "set").err
    assert (tmp_path / "set/main.rul").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "content", "complaint"),
    [("gone.lsc", None, "no such file"), ("a.txt", b"", "ends in .lsc"), ("old.lsc", b"r:\n \xe4 => a", "not UTF-8")],
)
def test_a_file_that_cannot_be_used_is_an_input_error(tmp_path, name, content, complaint):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(rulsys.InputError, match=complaint):
        import_rules(name, "set")


def test_the_sounds_before_the_romanizer_are_heard(tmp_path):
    import_rules("changes.lsc", "set")
    assert rulsys_cli("say", "-r", "ipa", "ʃõ", "-o", "wanted.wav").status == 0
    assert rulsys_cli("say", "-r", "set", "ʃã", "-o", "said.wav") == (0, "", "")
    assert rulsys_cli("run", "-r", "set", "-", "-o", "run", "--jobs", 1, stdin="ʃã\n").status == 0
    assert abs(soundfile.read("said.wav")[0]).max() > 0.01
    assert len({(tmp_path / name).read_bytes() for name in ("wanted.wav", "said.wav", "run/0001.wav")}) == 1


def test_a_sign_that_is_not_ipa_is_reported_when_it_is_heard():
    import_rules("changes.lsc", "set")
    assert "in speaking 'maQ'" in rulsys_cli("say", "-r", "set", "maQ", "-o", "said.wav").err
    assert "in speaking 'maQ'" in rulsys_cli("run", "-r", "set", "-", "-o", "run", "--jobs", 1, stdin="maQ\n").err


def test_diff_and_trace_name_the_rule(tmp_path):
    import_rules("changes.lsc", "old")
    (tmp_path / "changes.lsc").write_text(CHANGES.replace("õ", "ũ"), encoding="utf-8")
    import_rules("changes.lsc", "new")
    (tmp_path / "words.txt").write_text("mã\nmi\n", encoding="utf-8")
    difference = rulsys_cli("diff", "old", "new", "words.txt")
    assert difference.status == 1
    assert "raising" in difference.out
    assert "mõ → mũ" in difference.out
    assert "raising" in rulsys_cli("trace", "-r", "new", "mã").out
