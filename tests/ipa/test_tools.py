"""trace, check and diff on phones with diacritics."""

import pytest
from support import rulsys_cli

import rulsys
from rulsys import compare


@pytest.fixture
def save(tmp_path):
    def write(text, name="main.rul", entry="common/ipa.rul"):
        (tmp_path / name).write_text(f'include "{entry}"\n{text}\n', encoding="utf-8")
        return tmp_path / name

    return write


def test_a_trace_spells_diacritics_stress_and_tone(save):
    rules = rulsys.load(save("pass p\n  aspiration: [stop] -> [+spread] / # _"))
    lines = [line.strip() for line in compare.trace(rules, "ˈtá˥")]
    assert "aspiration (main.rul:3): t → tʰ" in lines and "= ˈtʰá˥" in lines


@pytest.mark.parametrize(
    ("rules", "finding"),
    [
        ("[+syl] -> [+nasal]\n  ã -> õ\n  [+spread +labialised] -> 0", None),
        ("á -> à\n  [primary] -> [+long]", None),
        ("[-son] -> [+voice]\n  [-son +voice] -> [+spread]", None),
        ("a -> [+lateral]", "fits no symbol"),
        ("[stop +cont] -> 0", "can never match"),
        ("b -> [-voice]\n  b -> m", "hidden by the earlier rule"),
    ],
)
def test_check_knows_what_diacritics_can_make(save, rules, finding):
    found = [problem.message for problem in compare.check(save(f"pass p\n  {rules}"))]
    assert [finding in message for message in found] == [True] * bool(finding), found


@pytest.mark.parametrize(
    ("edit", "named"),
    [
        ("table mine\n  symbol inherent\n  [stop +spread] 200", "mine: [stop +spread]"),
        ("table mine\n  symbol voice_onset_time\n  kʰ 120", "mine: kʰ"),
        ("pass mine before diphthongs\n  softening: kʰ -> [+palatalised]", "softening"),
    ],
)
def test_diff_charges_a_change_in_a_phone_with_diacritics_to_its_edit(save, edit, named):
    new = save(f"{edit}\ntable idle\n  symbol inherent\n  ʘ 99", "new.rul", "ipa/main.rul")
    printed = "\n".join(compare.diff("ipa", new, ["aˈkʰa", "aˈka"]).lines(None))
    assert printed.startswith(f"{named} changed 1 word in 1 sentence") and "idle: ʘ changed" not in printed


def test_diff_tells_apart_two_phones_that_differ_only_in_their_spelling(save):
    old, new = (
        save(f"pass p before diphthongs\n  t -> {t}", f"{n}.rul", "ipa/main.rul") for n, t in enumerate(["tˢ", "tᶿ"])
    )
    assert "1 of 1 sentence" in "\n".join(compare.diff(old, new, ["ata"]).lines(None))


@pytest.mark.parametrize(
    ("typed", "options"),
    [
        ("/t͡ʃʰaˈɡaː/", []),
        ("[t͜ʃʰa.'ga:]", []),
        ("t͡ʃʰaɡˈaː", []),
        ("t͡ʃʰ a ˈ ɡ aː", ["--set", "spaces=between_phones"]),
        ('t_S_ha"ga:', ["--set", "xsampa=on"]),
    ],
)
def test_every_way_to_type_a_word_gives_the_same_speech(typed, options):
    result = rulsys_cli("run", "-r", "ipa", "-", "-f", "ipa", *options, stdin=typed)
    assert result == (0, "t͡ʃʰaˈɡaː\n", "")
