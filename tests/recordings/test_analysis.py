import tracemalloc

import numpy as np
import pytest
import soundfile
from recordings.signals import RATE, gap, hz_at, save, two_calls, voice

from rulsys import InputError
from rulsys.recordings import Options, analyse
from rulsys.recordings.sift import reject_jumps


def assert_two_calls(analysis, within=10):
    assert analysis.speech == pytest.approx((200, 1400), abs=within)
    assert analysis.pauses == [pytest.approx((700, 1000), abs=within)]
    assert [hz_at(analysis, ms) for ms in (100, 450, 850, 1200, 1500)] == pytest.approx([0, 120, 0, 200, 0], rel=0.01)


@pytest.mark.parametrize("hz", [65, 100, 150, 200, 300, 450, 580])
def test_pitch_is_found_from_a_bass_to_a_child(tmp_path, hz):
    f0 = analyse(save(tmp_path / "a.wav", voice(hz, 0.5))).f0
    assert f0[8:-8] == pytest.approx(hz, rel=0.015)


def test_a_glide_over_two_octaves_is_followed(tmp_path):
    f0 = analyse(save(tmp_path / "a.wav", voice([90, 360], 1))).f0
    assert f0[8:-8] == pytest.approx(np.linspace(90, 360, 201)[8:-9], rel=0.02)


@pytest.mark.parametrize(
    ("name", "rate", "subtype"),
    [
        ("a.wav", 8000, "ULAW"),
        ("a.wav", 11025, "PCM_U8"),
        ("a.wav", 96000, "FLOAT"),
        ("a.flac", 44100, "PCM_24"),
        ("a.aiff", 22050, "PCM_16"),
    ],
)
def test_rate_and_format_make_no_difference(tmp_path, name, rate, subtype):
    assert_two_calls(analyse(save(tmp_path / name, two_calls(rate), rate, subtype=subtype)))


@pytest.mark.parametrize("name", ["a.ogg", "a.mp3"])
def test_compressed_sound_is_read(tmp_path, name):
    assert_two_calls(analyse(save(tmp_path / name, two_calls())), within=40)


@pytest.mark.parametrize("gains", [(1, 1), (0, 1), (1, -1)])
def test_stereo_may_have_an_empty_or_inverted_channel(tmp_path, gains):
    assert_two_calls(analyse(save(tmp_path / "a.wav", np.outer(two_calls(), gains))))


def test_noise_an_offset_and_a_low_level_change_nothing(tmp_path):
    noise = np.random.default_rng(1).normal(0, 0.006, len(two_calls()))
    assert_two_calls(analyse(save(tmp_path / "a.wav", 0.03 * (two_calls() + noise) + 0.2)))


def test_a_click_is_neither_an_end_point_nor_the_end_of_a_pause(tmp_path):
    samples = two_calls()
    samples[[400, round(0.85 * RATE)]] = 1
    assert_two_calls(analyse(save(tmp_path / "a.wav", samples)))


def test_a_stop_closure_is_a_pause_only_if_asked(tmp_path):
    path = save(tmp_path / "a.wav", np.concatenate([voice(110, 0.3), gap(0.09), voice(110, 0.3)]))
    assert analyse(path).pauses == []
    assert analyse(path, Options(min_pause=60)).pauses == [pytest.approx((300, 390), abs=10)]


def test_brief_jumps_are_rejected_but_a_lasting_change_is_kept():
    f0 = np.repeat([100.0, 200, 100, 0, 130, 0, 210], [40, 6, 40, 5, 2, 5, 60])
    assert reject_jumps(f0).tolist() == np.repeat([100, 0, 100, 0, 210], [40, 6, 40, 12, 60]).tolist()


def test_a_long_recording_has_no_seams_and_takes_no_more_memory(tmp_path):
    peaks = []
    for repeats in (12, 24):
        path = save(tmp_path / "a.wav", np.tile(two_calls(), repeats))
        tracemalloc.start()
        analysis = analyse(path)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert analysis.duration == 24 * 1600
    assert len(analysis.pauses) == 2 * 24 - 1
    assert np.ptp(analysis.f0.reshape(24, -1), axis=0).max() < 0.5
    # The further samples alone would take 2.4 MB.
    assert peaks[1] - peaks[0] < 1_000_000


@pytest.mark.parametrize(
    ("samples", "message"),
    [
        (gap(1), "silent"),
        (gap(1) + 0.3, "silent"),
        (np.random.default_rng(1).normal(0, 0.01, RATE), "silent but for steady noise"),
        (gap(0), "empty"),
        (voice(100, 0.01), "too short"),
        (np.append(voice(100, 0.2), np.nan), "damaged"),
    ],
)
def test_a_recording_without_speech_is_refused(tmp_path, samples, message):
    with pytest.raises(InputError, match=f"a.wav: error: .*{message}"):
        analyse(save(tmp_path / "a.wav", samples, subtype="FLOAT"))


@pytest.mark.parametrize("kind", ["wav", "aiff", "au", "w64", "flac", "ogg"])
@pytest.mark.parametrize("kept", [30, -1500])
def test_a_cut_file_is_called_truncated(tmp_path, kind, kept):
    path = save(tmp_path / f"a.{kind}", two_calls())
    path.write_bytes(path.read_bytes()[:kept])
    with pytest.raises(InputError, match=r"error: the file is (empty or )?truncated"):
        analyse(path)


def test_a_file_written_through_a_pipe_is_not_truncated(tmp_path):
    path = save(tmp_path / "a.wav", two_calls())
    data = bytearray(path.read_bytes())
    data[4:8] = data[40:44] = b"\xff\xff\xff\xff"
    path.write_bytes(data)
    assert_two_calls(analyse(path))


@pytest.mark.parametrize(("content", "message"), [(b"", "is empty"), (b"Guten Tag\n" * 99, "not a sound file")])
@pytest.mark.parametrize("name", ["a.wav", "a.raw"])
def test_what_is_not_sound_is_refused(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=message):
        analyse(tmp_path / name)


def test_the_content_decides_the_format_and_not_the_name(tmp_path):
    soundfile.write(tmp_path / "a.wav", two_calls(), RATE, format="FLAC")
    assert_two_calls(analyse(tmp_path / "a.wav"))


@pytest.mark.parametrize(
    "option",
    [{"tolerance": 0}, {"tolerance": "15 dB"}, {"floor": 0}, {"ceiling": 50}, {"min_pause": np.nan}, {"silence": -30}],
)
def test_impossible_options_are_refused(option):
    with pytest.raises(InputError, match=next(iter(option)).removeprefix("min_")):
        Options(**option)
