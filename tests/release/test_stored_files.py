"""What users stored with a release opens whole, and says the same. See freeze.py for the expected values."""

import json
import shutil

import numpy as np
import pytest
import soundfile
from release.surface import RELEASES
from support import rulsys_cli

import rulsys
from rulsys import formats

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
ROUNDING = 0.011  # A saved run has two decimals.


def spoken(release, name):
    """Each record that the release saved, with the utterance as it is now."""
    rules = rulsys.load(release / name)
    records = [json.loads(path.read_bytes()) for path in sorted((release / "expected" / name).glob("*.json"))]
    assert records
    return [(record, rules.run(record["text"], id=record["id"])) for record in records]


@pytest.mark.parametrize("name", ["own_common", "shared_common"])
def test_a_rule_set_gives_the_same_phones_times_and_f0(release, name):
    for old, utterance in spoken(release, name):
        new = json.loads(formats.render(utterance, "json"))
        assert not utterance.warnings
        for part in ("words", "segments", "f0_points"):
            assert len(new[part]) == len(old[part]), (old["id"], part)
            for now, then in zip(new[part], old[part], strict=True):
                assert {key: now[key] for key in then} == pytest.approx(then, abs=ROUNDING)
        # Where there is voice is a matter of the shared voice, which may improve.
        then = np.array(old["f0"]["hz"])
        assert utterance.track("f0")[then > 0] == pytest.approx(then[then > 0], abs=ROUNDING)
        assert np.mean((utterance.f0 > 0) == (then > 0)) > 0.9


@pytest.mark.parametrize("name", ["own_common", "shared_common"])
def test_a_rule_set_passes_its_own_tests(release, name):
    results = rulsys.load(release / name).test()
    assert results and [result.message for result in results if not result.passed] == []


def test_a_set_with_its_own_common_reads_nothing_else(release):
    folder = release / "own_common"
    assert set(rulsys.load(folder).files) == set(folder.rglob("*.rul"))


def test_a_set_with_its_own_common_gives_the_same_frames(release):
    with np.load(release / "expected" / "frames.npz") as frames:
        for record, utterance in spoken(release, "own_common"):
            for track, values in zip(frames["tracks"], frames[record["id"]], strict=True):
                np.testing.assert_allclose(utterance.track(track), values, rtol=1e-5, atol=1e-3, err_msg=track)


def test_a_set_with_its_own_common_gives_the_same_samples(release):
    record, utterance = spoken(release, "own_common")[0]
    old, rate = soundfile.read(release / "expected" / f"{record['id']}.flac", dtype="int16")
    new = utterance.audio(rate)
    assert len(new) == len(old)
    # As close as the synthesizer's paths for different processors are to each other.
    assert np.std(new.astype(float) - old) < 0.003 * np.std(old)


def test_a_saved_run_is_compared_without_the_cache(release, tmp_path, monkeypatch):
    monkeypatch.setenv("RULSYS_CACHE", str(tmp_path / "cache"))
    saved, rules = release / "expected" / "own_common", shutil.copytree(release / "own_common", tmp_path / "rules")
    same = rulsys_cli("diff", saved, rules, rules / "sentences.txt", "--json")
    assert (same.status, json.loads(same.out)["changed"]) == (0, [])

    with open(rules / "main.rul", "a", encoding="utf-8") as file:
        file.write("remove nasal_assimilation\nreplace const question_high = 200 Hz\n")
    edited = rulsys_cli("diff", saved, rules, rules / "sentences.txt", "--json")
    levels = {change["level"] for sentence in json.loads(edited.out)["changed"] for change in sentence["changes"]}
    assert (edited.status, levels) == (1, {"phones", "f0"})


def test_deep_structures_give_the_same_words_with_a_grammar_file(release, tmp_path):
    call = ["concept", *release.glob("concept/*.json"), "--grammar", *release.glob("concept/*.gram")]
    expected = (release / "expected" / "concept.txt").read_text(encoding="utf-8")
    assert rulsys_cli(*call, "-f", "text,markers")[:2] == (0, expected)
    assert rulsys_cli(*call, "-o", tmp_path).status == 0
    assert len(list(tmp_path.glob("*.wav"))) == len(expected.splitlines()) / 2
