"""Praat itself, through parselmouth and as a program, reads what we write."""

import subprocess

import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call
from support import TOY, require

import rulsys
from rulsys.formats import save


@pytest.fixture
def opened(tmp_path):
    def opened(text, ending):
        save(rulsys.load(TOY).run(text), tmp_path / f"x.{ending}")
        return parselmouth.read(str(tmp_path / f"x.{ending}"))

    return opened


def intervals(grid, tier):
    return [
        (call(grid, "Get label of interval", tier, number), round(1000 * call(grid, "Get end point", tier, number)))
        for number in range(1, call(grid, "Get number of intervals", tier) + 1)
    ]


def test_a_textgrid_has_words_phones_f0_labels_and_the_sets_outputs(opened):
    grid = opened('mä "si"', "TextGrid")
    assert [call(grid, "Get tier name", tier) for tier in (1, 2, 3, 4)] == ["words", "phones", "f0", "plain"]
    assert intervals(grid, 1) == [("", 50), ("mä", 260), ('"si"', 470), ("", 520)]
    assert intervals(grid, 2) == [("_", 50), ("m", 130), ("ɛ", 260), ("s", 350), ("i", 470), ("_", 520)]
    points = [(call(grid, "Get label of point", 3, n), call(grid, "Get time of point", 3, n)) for n in (1, 2, 3)]
    assert points == [("H", 0.195), ("H", 0.41), ("L", 0.47)]
    assert [label.lstrip("ˈ") for label, _ in intervals(grid, 4)] == ["", "mɛ", "si", ""]


@pytest.mark.parametrize("ending", ["TextGrid", "PitchTier", "KlattGrid"])
def test_an_utterance_without_words_still_opens(opened, ending):
    assert opened(".", ending).class_name == ending


def test_a_pitchtier_is_the_contour_where_there_is_voice(opened):
    tier = opened("sa", "PitchTier")
    assert call(tier, "Get time from index", 1) == 0.14
    assert call(tier, "Get value at time", 0.215) == 140
    assert call(tier, "Get value at time", 0.245) == 120


def test_praat_synthesizes_our_pitch_and_formants_from_a_klattgrid(opened):
    sound = call(opened("saaaa ma", "KlattGrid"), "To Sound")
    assert sound.duration == pytest.approx(1.02, abs=0.001)
    assert sound.to_pitch().get_value_at_time(0.44) == pytest.approx(140, rel=0.02)
    formants = sound.to_formant_burg(maximum_formant=5000)
    assert [formants.get_value_at_time(n, 0.44) for n in (1, 2)] == pytest.approx([730, 1250], rel=0.08)
    silence, vowel = (np.std(sound.extract_part(start, start + 0.03).values) for start in (0.005, 0.4))
    assert silence < vowel / 1000


def test_praat_keeps_the_balance_between_hiss_and_voice(opened):
    def hiss_below_vowel(samples):
        return 20 * np.log10(np.std(samples[4000:9000]) / np.std(samples[1000:2000]))

    theirs = call(opened("saaaa", "KlattGrid"), "To Sound").resample(16000).values[0]
    ours = rulsys.load(TOY).run("saaaa").audio()
    assert hiss_below_vowel(theirs) == pytest.approx(hiss_below_vowel(ours), abs=4)


def test_the_praat_program_opens_all_files_of_a_shipped_set(tmp_path):
    utterance = rulsys.load("german").run("Schöne Grüße aus Kiel, sagte sie.")
    script = []
    for ending in ("wav", "TextGrid", "PitchTier", "KlattGrid"):
        save(utterance, tmp_path / f"x.{ending}")
        script += [f'Read from file: "x.{ending}"', *(["To Sound"] if ending == "KlattGrid" else [])]
        script += ["length = Get total duration", "appendInfoLine: length"]
    script += ["To Pitch: 0, 60, 400", "voiced = Count voiced frames", "appendInfoLine: voiced"]
    (tmp_path / "open.praat").write_text("\n".join(script) + "\n", encoding="utf-8")
    command = [require("praat"), "--no-pref-files", "--utf8", "--run", tmp_path / "open.praat"]
    *lengths, voiced = map(float, subprocess.run(command, capture_output=True, check=True).stdout.split())
    assert lengths == pytest.approx([utterance.duration / 1000] * 4, abs=0.006)
    assert voiced > 30
