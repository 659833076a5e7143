import os
import sys

import pytest

from rulsys import InputError
from rulsys.formats import files
from rulsys.formats.files import file_stem, write_whole

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX files")


@pytest.fixture(params=["this system's way", "the portable way"])
def folder(request, tmp_path, monkeypatch):
    if request.param == "the portable way":
        monkeypatch.setattr(files, "_publish_unnamed", lambda *_: False)
    return tmp_path


@pytest.mark.parametrize("id", ["../x", "/etc/x", "a/b", "..\\x", "C:\\x", "..", ".", "x" * 300])
def test_an_id_cannot_be_a_path(id):
    with pytest.raises(InputError):
        file_stem(id)


@pytest.mark.parametrize(
    "id, stem",
    [("3a1", "3a1"), ("a b.c", "a b.c"), ("C:x", "C%3Ax"), ("wer?", "wer%3F"), ("nul", "%6Eul"), (".x", "%2Ex")],
)
def test_an_id_becomes_a_name_that_every_system_accepts(id, stem):
    assert file_stem(id) == stem


def test_a_file_is_made_and_then_replaced_without_litter(folder):
    write_whole(folder / "a", b"first")
    write_whole(folder / "a", b"second")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {"a": b"second"}


@posix_only
def test_a_write_that_runs_out_of_room_keeps_the_old_file(folder):
    import resource

    (folder / "old").write_bytes(b"old")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    for name in ("old", "new"):
        with pytest.raises(OSError, match="cannot write") as raised:
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, before[1]))
            try:
                write_whole(folder / name, bytes(5000))
            finally:
                resource.setrlimit(resource.RLIMIT_FSIZE, before)
        assert raised.value.filename == str(folder / name)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {"old": b"old"}


@posix_only
def test_replacing_keeps_permissions_and_links(folder):
    (folder / "real").write_bytes(b"old")
    (folder / "real").chmod(0o640)
    (folder / "link").symlink_to("real")
    write_whole(folder / "link", b"new")
    assert (folder / "link").is_symlink()
    assert ((folder / "real").read_bytes(), (folder / "real").stat().st_mode & 0o777) == (b"new", 0o640)


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_whole(tmp_path / "pipe", b"sound")
    assert os.read(reader, 99) == b"sound"
    os.close(reader)
