import re
import shutil

import numpy as np
import pytest
from recordings.signals import save
from support import ROOT, rulsys_cli

import rulsys
from rulsys.recordings.fitting import Folder, fit
from rulsys.recordings.fitting.dialect import include_line

GERMAN = [
    "Nein, wir warten lieber.",
    "Am Abend kam Paula nach Hause.",
    "Wenn es regnet, bleiben wir da.",
    "Der Vater mag keine Bananen.",
    "Ja, das war eine gute Idee.",
    "Lena malt, aber Jonas liest.",
    "Die Sonne scheint über dem Tal.",
    "Gut, dann fahren wir morgen.",
]
IPA = ["ˈmana ˈtili, ˈsatu", "ˈlima ˈnusa", "ˈtamu, ˈsila ˈmani", "ˈnali ˈsumi ˈtamːa", "ˈsana, ˈmitu", "ˈtumːa ˈnima"]


def record(folder, rules, texts):
    folder.mkdir()
    for number, text in enumerate(texts):
        save(folder / f"{number}.wav", rules.run(text).audio())
    (folder / "texts.txt").write_text("".join(f"{n}\t{text}\n" for n, text in enumerate(texts)), encoding="utf-8")
    return folder


def dialect(path, text):
    path.write_text(text, encoding="utf-8")
    return rulsys.load(path)


def run_fit(folder, *arguments, rules="german"):
    return rulsys_cli("fit", "-r", rules, str(folder), "--texts", str(folder / "texts.txt"), *map(str, arguments))


def value_of(rules, name):
    return rules.program.details.declarations["number", name].value


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    settings = {"voice": "female", "first_peak": 155, "comma_pause": 210, "tempo": 0.8, "final_low": 70}
    return record(tmp_path_factory.mktemp("fit") / "corpus", rulsys.load("german", settings=settings), GERMAN)


@pytest.fixture(scope="module")
def fitted(corpus):
    path = corpus.parent / "far/away/speaker.rul"
    settings = ["--set", "voice=female", "--set", "final_low=70"]
    vary = ["--vary", "first_peak", "comma_pause", "--vary", "tempo", "sentence_pause", "stem_cost"]
    return path, run_fit(corpus, *settings, *vary, "-o", path)


def test_constants_are_recovered_and_the_settings_hold_in_the_dialect(fitted):
    path, result = fitted
    assert result.status == 0 and "6 recordings fitted, 2 held out, 0 left out" in result.out
    rules = rulsys.load(path)
    found = [value_of(rules, name) for name in ("first_peak", "comma_pause", "tempo")]
    assert found == pytest.approx([155, 210, 0.8], rel=0.03)
    assert (value_of(rules, "voice"), value_of(rules, "final_low")) == ("female", 70)
    assert re.search(r"(?m)^replace const first_peak = [\d.]+ Hz +// was 130 Hz; ± [\d.]+ Hz", path.read_text("utf-8"))
    assert path.with_name("speaker.fit.png").read_bytes().startswith(b"\x89PNG")


def test_what_cannot_be_decided_keeps_its_value_and_is_named(fitted):
    path, result = fitted
    assert "no effect on these recordings: sentence_pause" in result.out
    assert "no rule works out a duration, F0 or formant from it: stem_cost" in result.out
    assert re.search(r"sentence_pause = 600 ms +// was 600 ms; not decided", path.read_text("utf-8"))


def test_the_dialect_serves_the_other_commands_and_lists_the_tests_that_it_breaks(fitted, tmp_path):
    path, _ = fitted
    (tmp_path / "one.txt").write_text(GERMAN[0], encoding="utf-8")
    changes = rulsys_cli("diff", "german", str(path), str(tmp_path / "one.txt"), "--set", "voice=female").out
    assert all(f"{name} changed" in changes for name in ("tempo", "comma_pause", "first_peak"))
    failing = {str(test.location) for test in rulsys.load(path).test() if not test.passed}
    assert failing and failing == set(re.findall(r"\S+\.rul:\d+", path.read_text("utf-8")))


def test_without_names_it_picks_the_constants_that_differ(tmp_path):
    speaker = rulsys.load("ipa", settings={"pitch": 1.2, "tempo": 1.25})
    folder = record(tmp_path / "corpus", speaker, IPA)
    result = fit(Folder(folder, rulsys.load("ipa"), folder / "texts.txt"))
    moved = {name: own.value for name, own in result.estimates.items() if not own.undecided}
    assert [moved["pitch"], moved["tempo"]] == pytest.approx([1.2, 1.25], rel=0.05) and len(moved) <= 4
    assert all(result.errors[kind].after < result.errors[kind].before / 3 for kind in ("phones", "words", "f0"))


def test_table_cells_are_recovered_for_the_phones_that_were_heard(tmp_path):
    rows = ["symbol inherent F2", "a {} {}", "i 90 2200", "[nasal +long] {} -", "o 99 900"]
    base = "\n  ".join(['include "ipa/main.rul"\ntable own', *rows])
    rules = dialect(tmp_path / "base.rul", base.format(110, 1300, 140))
    folder = record(tmp_path / "corpus", dialect(tmp_path / "true.rul", base.format(150, 1500, 190)), IPA)
    result = fit(Folder(folder, rules, folder / "texts.txt"), ["own"], hold_out=0)
    wanted = {"own.inherent.a": 150, "own.inherent.i": 90, "own.F2.a": 1500, "own.F2.i": 2200}
    assert {name: result.estimates[name].value for name in wanted} == pytest.approx(wanted, rel=0.05)
    assert result.estimates["own.inherent.mː"].value > 175 and "own.F2.o" not in result.estimates
    result.save(tmp_path / "out/cells.rul")
    assert np.array_equal(rulsys.load(tmp_path / "out/cells.rul").run(IPA[3]).frames, result.rules.run(IPA[3]).frames)
    assert "cells.rul" not in rulsys_cli("check", "-r", str(tmp_path / "out/cells.rul")).out
    with pytest.raises(rulsys.InputError, match="overwrite"):
        result.save(tmp_path / "base.rul")


def test_bounds_and_confounding_and_the_same_bytes_each_time(tmp_path):
    speaker = rulsys.load("ipa", settings={"voice": "female", "pitch": 1.15, "tempo": 1.3})
    folder = record(tmp_path / "corpus", speaker, IPA)
    rules = rulsys.load("ipa", settings={"voice": "female"})
    for name in ("a.rul", "b.rul"):
        result = fit(Folder(folder, rules, folder / "texts.txt"), ["pitch", "female_pitch", "tempo=0.9:1.1"])
        result.save(tmp_path / name)
    assert (tmp_path / "a.rul").read_bytes() == (tmp_path / "b.rul").read_bytes()
    assert result.estimates["female_pitch"].undecided == "cannot be told from pitch"
    assert result.estimates["tempo"].at_bound and result.estimates["tempo"].value == pytest.approx(1.1, abs=0.005)


def test_recordings_that_do_not_match_are_named_and_left_out(corpus, tmp_path, speaker):
    folder = shutil.copytree(corpus, tmp_path / "corpus")
    german = speaker("german", "female")
    whole = german.run(GERMAN[2]).audio()
    bad = {
        "swapped": german.run(GERMAN[1]).audio(),
        "greek": speaker("greek", "female").run("Το πρωί πήγαμε όλοι στη θάλασσα.").audio(),
        "noise": np.random.default_rng(0).normal(0, 0.1, 32000) * np.hanning(32000),
        "silence": np.zeros(32000),
        "cut": whole[: len(whole) * 4 // 10],
    }
    with (folder / "texts.txt").open("a", encoding="utf-8") as texts:
        for name, samples in bad.items():
            save(folder / f"{name}.wav", samples)
            texts.write(f"{name}\t{GERMAN[2]}\n")
    (folder / "empty.wav").touch()
    notes = []
    result = fit(Folder(folder, german, folder / "texts.txt", note=notes.append), ["tempo"])
    assert {path.stem for path in result.left_out} == {*bad, "empty"}
    assert all(any(note.startswith(f"{path}: warning: left out") for note in notes) for path in result.left_out)
    assert result.estimates["tempo"].value == pytest.approx(0.8, rel=0.03)


def test_texts_in_another_language_leave_nothing_to_fit(corpus, tmp_path):
    folder = tmp_path / "corpus"
    folder.mkdir()
    shutil.copy(corpus / "1.wav", folder)
    (folder / "texts.txt").write_text("1\tΤο πρωί πήγαμε όλοι στη θάλασσα.\n", encoding="utf-8")
    result = run_fit(folder, "-o", tmp_path / "x.rul", rules="greek")
    assert result.status == 2 and "no recording matches its text" in result.err
    assert list(tmp_path.iterdir()) == [folder]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--vary frist_peak", "did you mean 'first_peak'"),
        ("--vary voice", "this is a switch, not a constant"),
        ("--vary inherent", "german_durations.inherent"),
        ("--vary tempo=2:1", "the lower first"),
        ("--vary tempo=0.5:2:5", "two numbers"),
        ("--vary german_durations.inherant", "did you mean 'inherent'"),
        ("--vary comma_pause --set comma_pause=0", "give bounds"),
        ("--picture x.gif", "must end in .png"),
        ("-o x.txt", "must end in .rul"),
    ],
)
def test_bad_options_are_refused(corpus, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    result = run_fit(corpus, "-o", "x.rul", *arguments.split())
    assert result.status == 2 and message in result.err
    assert not list(tmp_path.iterdir())


def test_a_shipped_set_is_found_though_a_folder_beside_the_dialect_has_its_name(tmp_path):
    rules = rulsys.load("ipa")
    assert include_line(rules, tmp_path / "x.rul") == 'include "ipa/main.rul"'
    with pytest.raises(rulsys.InputError, match="overwrite a shipped"):
        include_line(rules, ROOT / "rules/german/main.rul")
    (tmp_path / "ipa").mkdir()
    (tmp_path / "ipa/main.rul").write_text("symbol a\n")
    assert dialect(tmp_path / "x.rul", include_line(rules, tmp_path / "x.rul")).run("ma").ipa == rules.run("ma").ipa
