"""common/stress/, common/words.rul and common/syllables/once.rul."""

import pytest
from support import ROOT

import rulsys

LATIN = "heavy_penultimate antepenultimate"


@pytest.mark.parametrize(
    ("systems", "stressed"),
    [
        ("initial", "ˈta ˈtata ˈtatata ˈstrata"),
        ("second", "ˈta taˈta taˈtatata"),
        ("final", "ˈta taˈta tataˈtan"),
        ("penultimate", "ˈta ˈtata tataˈtata taˈia"),
        ("antepenultimate", "ˈta ˈtata ˈtatata taˈtatata"),
        (LATIN, "ˈreːks ˈrosa aˈmiːkus maˈɡister ˈdominus ˈkau̯da"),
        ("heavy_final penultimate", "taˈtan ˈtanta taˈtaː ˈta"),
        ("initial rhythm_from_left", "ˈtatata ˈtataˌtata ˈtataˌtatata ˈtataˌtataˌtata"),
        ("second rhythm_from_left", "taˈtatata taˈtataˌtata"),
        ("penultimate rhythm_from_left", "taˈtata ˌtatataˈtata"),
        ("penultimate rhythm_from_right", "ˌtataˈtata taˌtataˈtata ˌtataˌtataˈtata"),
        ("marked", "tata"),
    ],
)
def test_a_system_places_stress_and_passes_its_own_tests(language, systems, stressed):
    rules = language(" ".join(f"stress/{system}" for system in systems.split()))
    assert rules.run(stressed.replace("ˈ", "").replace("ˌ", ""), tracks=False).ipa == stressed
    assert [result.message for result in rules.test() if not result.passed] == []


def test_a_marked_stress_wins_over_the_default(language):
    rules = language("stress/penultimate")
    assert rules.run("tataˈta ˈtatata ˌtatata", tracks=False).ipa == "tataˈta ˈtatata ˌtaˈtata"


def test_listed_words_may_be_unstressed_respelled_or_transcribed(tmp_path):
    entries = '  ono [+function_word]\n  ox = "oksa"\n  ami = /aˈmi/\n'
    (tmp_path / "main.rul").write_text(f'include "starter/main.rul"\nextend lexicon Words\n{entries}', encoding="utf-8")
    (tmp_path / "own.tsv").write_text("ox\t/ˈoʃ/\n", encoding="utf-8")
    assert rulsys.load(tmp_path).run("Ono onono ox ami.").ipa == "ono ˈonono ˈoksa aˈmi"
    assert rulsys.load(tmp_path, lexicons=[tmp_path / "own.tsv"]).run("ox ami").ipa == "ˈoʃ aˈmi"


@pytest.mark.parametrize(
    ("lines", "divided"),
    [
        ("", "ap.ra a.i stra"),
        ("replace pattern Onset = {Consonant, [stop] r}", "a.pra an.tra"),
        ('include "common/syllables/by_sonority.rul"', "a.pra ar.pa ap.snja"),
    ],
)
def test_syllables_are_found_once(language, lines, divided):
    assert language("syllables/once", lines).apply(divided.replace(".", "")).text == divided


def test_a_break_that_is_there_stays(language):
    assert language("syllables/once").apply("at.a a.stra").text == "at.a a.stra"


def test_the_set_ipa_speaks_with_syllables_that_are_kept_up(tmp_path):
    lines = 'include "ipa/main.rul" "common/syllables.rul"\npass syncope after syllabification\n  e -> 0'
    (tmp_path / "main.rul").write_text(lines, encoding="utf-8")
    utterance = rulsys.load(tmp_path).run("paˈteka aɪˈpera.")
    assert (utterance.ipa, utterance.warnings) == ("pat.ˈka aɪ.ˈpra", []) and utterance.audio().any()


COMMON = ROOT / "rules" / "common"
FILES = [*COMMON.glob("stress/*"), *COMMON.glob("prosody/*"), *COMMON.glob("syllables/*")]
FILES += [COMMON / f"{name}.rul" for name in ("words", "speech", "syllables", "tones")]


@pytest.mark.parametrize("file", sorted(path.relative_to(COMMON).with_suffix("").as_posix() for path in FILES))
def test_a_file_includes_what_it_needs(language, file):
    assert language(file).warnings == ()
