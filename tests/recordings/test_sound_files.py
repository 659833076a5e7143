from pathlib import Path

import numpy as np
import pytest
import soundfile
from recordings.signals import save, two_calls

from rulsys import InputError
from rulsys.recordings import analyse
from rulsys.recordings.audio import Recording

SAMPLES = Path(__file__).parent / "samples"
WITH_HEADER = (SAMPLES / "vbr_dropouts.mp3").read_bytes()
# What ffmpeg writes to a pipe: the same, but for the Xing frame.
WITHOUT_HEADER = WITH_HEADER[:44] + WITH_HEADER[226:]
PIPED_FLAC = (SAMPLES / "piped.flac").read_bytes()
FILES = {"header": (WITH_HEADER, 7561), "no header": (WITHOUT_HEADER, 7590), "piped": (PIPED_FLAC, 1024)}
PICTURE = np.random.default_rng(1).bytes(1 << 17)


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "a").write_bytes(content)
        return Recording.open(tmp_path / "a").whole()

    return read


def test_an_mp3_has_no_dropouts(read):
    assert np.abs(read(WITH_HEADER) - soundfile.read(SAMPLES / "vbr_dropouts.mp3")[0]).max() < 1e-6


@pytest.mark.parametrize("kind", FILES)
def test_a_file_is_read_to_its_end_whether_or_not_it_states_its_length(tmp_path, kind, capfd):
    content, duration = FILES[kind]
    (tmp_path / "a").write_bytes(content)
    assert analyse(tmp_path / "a").duration == pytest.approx(duration, abs=1)
    assert capfd.readouterr().err == ""


def test_an_mp3_without_a_header_differs_only_by_the_encoders_delay(read):
    expected = read(WITH_HEADER)
    assert np.abs(read(WITHOUT_HEADER)[576:][: len(expected)] - expected).max() < 1e-6


@pytest.mark.parametrize("content", [WITH_HEADER, WITHOUT_HEADER], ids=["header", "none"])
@pytest.mark.parametrize(
    ("before", "after"),
    [(b"ID3\3\0\0\0\x08\0\0" + PICTURE, b""), (b"", b"TAG" + bytes(125)), (b"", b"APETAGEX" + PICTURE)],
    ids=["ID3v2", "ID3v1", "APE"],
)
def test_tags_make_no_difference(read, content, before, after):
    assert np.array_equal(read(before + content + after), read(content))


@pytest.mark.parametrize("rate", [8000, 22050, 48000])
@pytest.mark.parametrize("channels", [1, 2])
def test_joined_mp3_files_are_read_whole(tmp_path, read, rate, channels):
    part = save(tmp_path / "a.mp3", np.outer(two_calls(rate), [1] * channels), rate).read_bytes()
    assert 3 * 1.6 * rate <= len(read(3 * part)) <= 3 * (1.6 * rate + 2304)


def test_joined_mp3_files_of_different_rates_are_refused(tmp_path, read):
    with pytest.raises(InputError, match=r"changes at 7\.6 s"):
        read(WITH_HEADER + save(tmp_path / "a.mp3", two_calls(8000), 8000).read_bytes())


@pytest.mark.parametrize("kind", FILES)
@pytest.mark.parametrize("kept", [60, 10_000, 25_000])
def test_a_cut_file_is_called_truncated_even_if_it_states_no_length(read, kind, kept):
    with pytest.raises(InputError, match="the file is truncated"):
        read(FILES[kind][0][:kept])


@pytest.mark.parametrize(
    ("head", "kind"), [(b"\0\0\0\x1cftypM4A ", "an M4A"), (b"\x1a\x45\xdf\xa3", "a WebM"), (b"#!AMR\n", "an AMR")]
)
def test_sound_that_cannot_be_decoded_is_named_with_advice(read, head, kind):
    with pytest.raises(InputError, match=f"this is {kind}.*ffmpeg"):
        read(head + bytes(500))
