"""common/syllables.rul and common/tones.rul, and the examples that are built on them."""

import pytest
from support import ROOT, rulsys_cli

import rulsys
from rulsys import compare

EXAMPLES = sorted((ROOT / "examples" / "phonology").glob("*.rul"))


@pytest.fixture
def load(tmp_path):
    def of(text):
        (tmp_path / "main.rul").write_text(text, encoding="utf-8")
        return rulsys.load(tmp_path)

    return of


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_passes_its_tests_and_is_clean(path):
    rules = rulsys.load(path)
    results = rules.test()
    assert results and [result.message for result in results if not result.passed] == []
    assert [*rules.warnings, *compare.check(path)] == []


@pytest.mark.parametrize(
    ("lines", "before", "after"),
    [
        ("", "pataka anta ai stra pat.a", "pa.ta.ka an.ta a.i stra pa.ta"),
        ("", "asˈta aˈsta patˈa", "as.ˈta as.ˈta pa.ˈta"),
        ("replace pattern Onset = (s) Consonant (r)", "astra antra", "a.stra an.tra"),
        ("replace switch onsets = by_sonority of by_shape by_sonority", "apra arpa apsnja", "a.pra ar.pa ap.snja"),
        ("pass p\n  e -> 0", "pateka ˈpeta paˈte péta tápé", "pat.ka ˈpta ˈpat ptá táp◌́"),
        ("pass p\n  0 -> i / t _ k", "ˈpatka", "ˈpa.ti.ka"),
        ("pass p\n  i -> [-syl] / _ Vowel", "ˈpía", "ˈpjá"),
        ("pass p\n  t -> d / Vowel _ Vowel\n  [coda] -> 0", "patak", "pa.da"),
        ("pass p\n  syllable[light] -> 0 / _ #", "panta pantaː", "pan pan.taː"),
        ("replace switch codas_have_weight = off\npass p\n  syllable[heavy] -> [primary]", "pantaː", "pan.ˈtaː"),
        ("stop syllabification\npass p\n  a -> 0 / _ #", "pata paˈta", "pa.t pa.t"),
    ],
)
def test_syllables_are_kept_up(load, lines, before, after):
    assert load(f'include "common/syllables.rul"\n{lines}').apply(before) == (after, [])


@pytest.mark.parametrize(
    ("lines", "before", "after"),
    [
        ("do association", "HLpatapa patapaLH pHata", "pátàpa pàtápa páta"),
        ("do association", "baHLla baHlaL HLba.la", "bálà bálà bá.là"),
        ('mark joint "+" floating\ndo association\ndo spreading', "HLba+la+ma", "bá+là+mà"),
        ("do association\ndo spreading", "LHpatapa Lta", "pàtápá tà"),
        ("pass p\n  i -> 0", "pátì", "pát◌̀"),
        ("pass p\n  i -> 0\ndo dock_left", "pátì pátí patì", "pât pát pàt"),
        ("pass p\n  i -> 0\ndo downstep", "pátì má", "pát ꜜmá"),
        ("pass p\n  a i -> e\ndo dock_left", "páì páí", "pê pé"),
    ],
)
def test_tones_link_float_and_dock(load, lines, before, after):
    assert load(f'include "common/tones.rul"\n{lines}').apply(before) == (after, [])


def test_a_melody_reaches_the_pitch_track(load):
    rules = load('include "ipa/main.rul"\ninclude "common/tones.rul"\npass melody before diphthongs\n  do association')
    high, low = (rules.run(f"{melody}mama").f0_points for melody in ("HL", "LH"))
    assert high[0].value > high[-1].value and low[0].value < low[-1].value


def test_the_starter_speaks_with_automatic_syllables(tmp_path):
    assert rulsys_cli("init", tmp_path / "mine").status == 0
    main = tmp_path / "mine" / "main.rul"
    text = main.read_text(encoding="utf-8").replace('"spelling.rul"', '"spelling.rul" "common/syllables.rul"')
    main.write_text(f"{text}\npass syncope after stress\n  o -> 0", encoding="utf-8")
    utterance = rulsys.load(main).run("Tolanta.")
    assert (utterance.ipa, utterance.warnings) == ("ˈtlan.ta", []) and utterance.audio().any()
