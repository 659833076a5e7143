import csv
import errno
from unittest import mock

import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call
from support import rulsys_cli

import rulsys
from rulsys import stimuli


def table(folder):
    with open(folder / "stimuli.csv", encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def level_in_praat(path):
    """Over the phones of its TextGrid."""
    objects = [parselmouth.Sound(str(path)), parselmouth.read(str(path.with_suffix(".TextGrid")))]
    return call(
        call(objects, "Extract intervals where", 2, False, "is not equal to", "_"), "Concatenate"
    ).get_intensity()


def test_a_grid_has_every_combination_in_order_with_plain_numbers(small, tmp_path):
    vary = ["--vary", "slope=-10%:20%:4", "--vary", "height=120Hz:100Hz:2"]
    assert rulsys_cli("sweep", "-r", small, "ˈta", *vary, "-o", tmp_path, "--rate", 22050)[::2] == (0, "")
    heading, *rows = table(tmp_path)
    assert heading == ["file", "slope", "height"]
    assert [row[1:] for row in rows] == [[s, h] for s in ("-0.1", "0", "0.1", "0.2") for h in ("120", "100")]
    assert [row[0] for row in rows] == sorted(path.name for path in tmp_path.glob("*.wav"))
    assert parselmouth.Sound(str(tmp_path / rows[0][0])).sampling_frequency == 22050
    assert len(contents(tmp_path)) == 2 * len(rows) + 2
    assert (tmp_path / "contours.png").read_bytes().startswith(b"\x89PNG")


def test_each_step_is_what_the_same_settings_give(small, rules):
    made = stimuli.sweep(rules, "ˈta", ["height=90:130:4", "gap=10:70:4"], together=True, keep_levels=True)
    assert [own.values["gap"] for own in made.stimuli] == [10, 30, 50, 70]
    for own in made.stimuli:
        assert np.array_equal(own.samples, rulsys.load(small, settings=own.values).run("ˈta").audio())


def test_cells_and_constants_vary_in_any_order(rules):
    vary = [
        "vowel_targets.F2.a=1100:1500:2",
        "vowel_targets.F1.a=600:800:2",
        "gap=10:20:2",
        "vowel_targets.F2.i=2000:2400:2",
    ]
    last = stimuli.sweep(rules, "ˈtaˈti", vary, together=True).stimuli[-1].utterance
    gap, _, a, _, i, _ = last.segments
    assert [last.value(a, "F1"), last.value(a, "F2"), last.value(i, "F2"), gap.end] == [800, 1500, 2400, 20]


def test_praat_finds_all_equally_loud_whatever_the_pauses(rules, tmp_path):
    made = stimuli.sweep(rules, "ˈta", ["effort=-9:3:3", "gap=20:2000:2"])
    stimuli.save(made, tmp_path)
    assert [level_in_praat(path) for path in tmp_path.glob("*.wav")] == pytest.approx([70] * 6, abs=0.05)
    assert "--keep-levels" in made.warnings[-1]


def test_all_are_turned_down_if_one_would_clip(rules, tmp_path):
    made = stimuli.sweep(rules, "sˈtafff", ["spike=0:30:2", "effort=-50:-40:2"], together=True)
    stimuli.save(made, tmp_path)
    assert made.level < 69.5 and "so that no stimulus clips" in made.warnings[-1]
    assert max(np.abs(own.samples.astype(int)).max() for own in made.stimuli) == 32_000
    assert [level_in_praat(path) for path in tmp_path.glob("*.wav")] == pytest.approx([made.level] * 2, abs=0.05)


@pytest.mark.parametrize(
    ("vary", "together", "warnings"),
    [
        (["rare=1:2:3"], False, ["rare changes nothing in this text"]),
        (["rare=1:2:3", "height=100:120:3"], False, ["rare changes nothing in this text"]),
        (["rare=1:2:3", "height=100:120:3"], True, ["rare changes nothing in this text"]),
        (["lever=0:3:4"], False, ["these are the same sound: step-002, step-003, step-004"]),
        (["consonant_loci.F2.t=1500:1900:2"], False, ["consonant_loci.F2.t is one cell for t d, which all change"]),
    ],
)
def test_what_would_spoil_an_experiment_is_named(rules, vary, together, warnings):
    assert stimuli.sweep(rules, "ˈtada", vary, together=together).warnings == warnings


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--vary height=100:120", "NAME=FROM:TO:STEPS"),
        ("--vary height=low:120:3", "'low' is not a number"),
        ("--vary height=nan:120:3", "'nan' is not a number"),
        ("--vary height=100:100:3", "are the same"),
        ("--vary height=100:120:1", "from 2 to 1,000"),
        ("--vary height=100:120:2.5", "from 2 to 1,000"),
        ("--vary height=100:120:99999999999999", "from 2 to 1,000"),
        ("--vary height=100:120:40 --vary gap=1:9:40", "40 by 40"),
        ("--vary height=100:120:3 --vary gap=1:9:4 --together", "same number of steps"),
        ("--vary heigth=100:120:3", "did you mean 'height'"),
        ("--vary voice=0:1:2", "this is a switch"),
        ("--vary consonant_loci=0:1:2", "consonant_loci.F1.t"),
        ("--vary vowel_targets.F1.u=300:400:2", "no phone"),
        ("--vary height=100:120:3 --vary height=1:2:3", "varies already"),
        ("--vary height=100:120:3 --set height=90", "--set also gives"),
        ("--vary height=100:5000:2", "height=5000"),
        ("--vary gap=10:50000:2", "may last a minute"),
        ("--vary height=100:120:3 --label a", "need an --experiment"),
        ("--vary height=100:120:3 --experiment identification --label a", "a --label for each answer"),
        ("--vary height=100:120:3 --experiment identification --label a --label a", "the same as another"),
        ("--vary height=100:120:3 --experiment ax --label a", "one each for same and different"),
        ("--vary height=100:120:3 --experiment ax --distance 3", "3 steps apart"),
    ],
)
def test_a_mistake_is_explained_and_nothing_is_written(small, tmp_path, arguments, message):
    result = rulsys_cli("sweep", "-r", small, "ˈta", *arguments.split(), "-o", tmp_path / "out")
    assert result.status == 2 and message in result.err
    assert not contents(tmp_path)


def test_a_text_without_sound_is_refused(rules):
    with pytest.raises(rulsys.InputError, match="no sound with height=100"):
        stimuli.sweep(rules, "ʔ", "height=100:120:2")


def test_what_is_left_of_a_longer_sweep_is_moved_aside(small, rules, tmp_path):
    stimuli.save(stimuli.sweep(rules, "ˈta", "height=100:120:3"), tmp_path, stimuli.Experiment("ax"))
    (tmp_path / "own.wav").write_bytes(b"")
    result = rulsys_cli("sweep", "-r", small, "ˈta", "--vary", "height=100:120:2", "-o", tmp_path)
    assert "moved 3 files of an earlier sweep" in result.err
    assert sorted(path.stem for path in tmp_path.glob("*.wav")) == ["own", "step-001", "step-002"]
    assert set(contents(tmp_path / "earlier-1")) == {"step-003.wav", "step-003.TextGrid", "experiment.MFC"}


def test_a_full_disk_leaves_the_earlier_sweep_as_it_was(rules, tmp_path):
    stimuli.save(stimuli.sweep(rules, "ˈta", "height=100:120:20"), tmp_path)
    before = contents(tmp_path)
    full = mock.patch("rulsys.stimuli.folder.save_figure", side_effect=OSError(errno.ENOSPC, "No space left"))
    with full, pytest.raises(OSError, match="No space left"):
        stimuli.save(stimuli.sweep(rules, "ˈta", "height=80:90:2"), tmp_path)
    assert contents(tmp_path) == before
