import pytest
from recordings.signals import pitchtier

from rulsys import InputError
from rulsys.recordings import read_pitchtier, read_textgrid

SAVES = ["Save as text file", "Save as short text file"]
WORDS = [(100, 500, 'Grüße "3" = item [2]!'), (750, 1000, "καλά")]


def call(*arguments):
    return pytest.importorskip("parselmouth").praat.call(*arguments)


@pytest.fixture
def grid():
    grid = call("Create TextGrid", -0.5, 2, "tones phones words", "tones")
    call(grid, "Insert point", 1, 0.3, "H*")
    call(grid, "Set interval text", 2, 1, "a")
    for time in (0.1, 0.5, 0.75, 1):
        call(grid, "Insert boundary", 3, time)
    for interval, text in ((2, WORDS[0][2]), (3, "<p:>"), (4, WORDS[1][2])):
        call(grid, "Set interval text", 3, interval, text)
    return grid


@pytest.mark.parametrize("save", SAVES)
def test_a_textgrid_is_read_as_praat_saves_it(tmp_path, grid, save):
    path = tmp_path / "a.TextGrid"
    call(grid, save, str(path))
    assert path.read_bytes().startswith(b"\xfe\xff")
    assert read_textgrid(path) == WORDS
    assert read_textgrid(path, "phones") == [(-500, 2000, "a")]
    with pytest.raises(InputError, match="no interval tier is called 'tones'; it has: phones, words"):
        read_textgrid(path, "tones")


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16-le", "\r")])
def test_a_textgrid_survives_a_text_editor(tmp_path, grid, encoding, newline):
    path = tmp_path / "a.TextGrid"
    call(grid, SAVES[0], str(path))
    path.write_text(path.read_text("utf-16").rstrip(), encoding, newline=newline)
    assert read_textgrid(path) == WORDS


@pytest.mark.parametrize("save", [*SAVES, "Save as PitchTier spreadsheet file"])
def test_a_pitchtier_is_read_as_praat_saves_it(tmp_path, save):
    tier = call("Create PitchTier", "a", 0, 1)
    call(tier, "Add point", 0.00005, 100)
    call(tier, "Add point", 0.5, 123.5)
    call(tier, save, str(tmp_path / "a"))
    assert read_pitchtier(tmp_path / "a") == [(0.05, 100), (500, 123.5)]


def test_a_binary_file_or_another_kind_of_object_is_named(tmp_path, grid):
    for save, message in (("Save as binary file", "Save as text file"), (SAVES[0], "holds a TextGrid, not a Pitch")):
        call(grid, save, str(tmp_path / "a"))
        with pytest.raises(InputError, match=message):
            read_pitchtier(tmp_path / "a")


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([], "no points"),
        ([(0, 100), (1, 0)], "a:10: error: 0 Hz is outside"),
        ([("0,5", 100)], "a:7: error: '0,5' is not a number; write decimals with a point"),
        ([(0, "--undefined--")], "not a number"),
        ([(0, 100), (1,)], "truncated"),
        ([(0, 100, 1, 120)], "more entries than the size"),
    ],
)
def test_a_faulty_pitchtier_is_refused_at_its_line(tmp_path, points, message):
    with pytest.raises(InputError, match=message):
        read_pitchtier(pitchtier(tmp_path / "a", *points))
