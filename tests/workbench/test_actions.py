import base64
import re

import pytest

import rulsys
from rulsys.formats.copies import copy_rule_set

TEXT = "Mana tolo shanga."


@pytest.fixture
def take(bench):
    build = bench.build()["build"]
    return {"build": build, "reference": build, "text": TEXT}


def steps(answer):
    return {group["title"]: {step["name"]: step for step in group["steps"]} for group in answer["groups"]}


def test_the_page_plays_what_the_api_gives(bench, folder, take):
    view = bench.ask("speak", **take)
    assert base64.b64decode(view["sound"]) == rulsys.load(folder).run(TEXT).audio().astype("<i2").tobytes()
    assert view["old"] is None


def test_a_point_names_its_rule_and_the_constant_behind_its_height(bench, folder, take):
    groups = steps(bench.ask("explain", **take, kind="point", key="H 2"))
    assert list(groups["Placed by"]) == ["peak"]
    links = {link["text"]: link["place"] for link in groups["Values that it reads"]["step_down"]["links"]}
    place = links["downstep = 0.94"]
    assert (folder / place["file"]).read_text().split("\n")[place["line"] - 1].startswith("replace const downstep")
    assert "word_accent" in groups["The unit that it stands on"]


def test_a_segment_names_its_own_rules_and_not_those_of_its_neighbours(bench, take):
    take["text"] = "tanka"
    segments = bench.ask("speak", **take)["segments"]
    nasal, vowel = (steps(bench.ask("explain", **take, kind="segment", key=segments[n]["key"])) for n in (3, 5))
    assert list(nasal["Sound"]) == ["sonorants", "nasal_assimilation", "clean_slate", "codas"]
    assert "final_lengthening" in vowel["Length"] and "final_lengthening" not in nasal["Length"]
    assert any(name.startswith("table ") for name in nasal["Length"])


def test_a_dragged_point_follows_its_segment_and_keeps_its_label_in_praat(bench, take):
    plain = bench.ask("speak", **take)
    first = plain["segments"][1]
    hand = {
        "lengths": {first["key"]: first["end"] - first["start"] + 100},
        "points": {"H 2": {"shift": 10, "value": 171}},
    }
    before, after = ({p["key"]: p for p in view["points"]} for view in (plain, bench.ask("speak", **take, **hand)))
    assert after["H 2"]["time"] == pytest.approx(before["H 2"]["time"] + 110, abs=0.2)
    assert (after["H 2"]["value"], after["H 1"]["value"]) == (171, before["H 1"]["value"])
    pitches = re.findall(rb"value = (\S+)", bench.ask("export", **take, **hand, format="pitchtier"))
    assert max(map(float, pitches)) == pytest.approx(171, abs=0.5)
    assert bench.ask("export", **take, **hand, format="textgrid").count(b'"H"') == 3


def test_the_old_contour_is_laid_over_the_same_segments(bench, take):
    take["build"] = bench.build("prosody.rul", "= 20 ms", "= 320 ms")["build"]
    view = bench.ask("speak", **take)
    assert view["duration"] == pytest.approx(view["old"]["duration"] + 300, abs=0.2)
    assert [p["time"] for p in view["old"]["points"]] == pytest.approx([p["time"] for p in view["points"]], abs=0.2)


def test_changes_name_the_edit_and_spare_other_sentences(bench, take):
    take["build"] = bench.build("prosody.rul", "170 Hz", "190 Hz")["build"]
    statement, question = bench.ask("changes", **take, texts=["mana.", "mana?"])["results"]
    assert statement["changes"] == []
    assert {(c["cause"]["name"], c["cause"]["place"]["file"]) for c in question["changes"]} == {
        ("question_high", "prosody.rul")
    }


def test_compiling_again_invents_no_edits(bench, folder):
    with open(folder / "main.rul", "a") as file:
        file.write("class Front = i\nextend class Front = e\n")
        file.write("pass long after durations\n  Front -> [extra = 10]\n")
    reference, build = bench.build()["build"], bench.build("prosody.rul", "0.6 ", "0.3 ")["build"]
    (result,) = bench.ask("changes", reference=reference, build=build, texts=["mini"])["results"]
    assert {change["cause"]["name"] for change in result["changes"]} == {"unstressed_length"}


def test_checking_reports_failing_tests_and_unused_names(bench):
    build = bench.build("prosody.rul", "0.94", "0.8\nconst spare = 1")["build"]
    messages = [problem["message"] for problem in bench.ask("check", build=build)["problems"]]
    assert messages[0].startswith("test failed") and messages[1:] == ["the constant 'spare' is unused"]


def test_an_empty_text_and_rules_without_sound_still_show(bench, take, serve, tmp_path):
    assert bench.ask("speak", **take | {"text": ""})["words"] == []
    (tmp_path / "small.rul").write_text("symbol a b\npass change\n  a -> b\n  test ab => bb\n")
    small = serve(tmp_path / "small.rul")
    build = small.build()["build"]
    assert [sentence["text"] for sentence in small.ask("sentences", build=build)["sentences"]] == ["ab"]
    view = small.ask("speak", build=build, reference=build, text="ab")
    assert (view["ipa"], view["sound"]) == ("bb", "")


def test_a_sentence_set_is_read_as_people_save_it(bench):
    data = base64.b64encode("// note\r\none\tmäna\r\none\ttolo\r\n".encode("utf-16")).decode()
    first, second = bench.ask("sentences", data=data)["sentences"]
    assert (first["id"], first["text"], first["problem"]) == ("one", "mäna", None)
    assert "repeated" in second["problem"]
    assert "Office" in bench.ask("sentences", 400, data=base64.b64encode(b"PK\x03\x04...").decode())["error"]


def test_a_grammar_is_edited_and_a_structure_is_spoken(serve, tmp_path):
    bench = serve(copy_rule_set("german/concept", tmp_path / "generator"))
    structure = '{"phrase": "Haus", "det": "def", "prep": "von"}'
    builds = {
        "reference": bench.build()["build"],
        "build": bench.build("concept/phrases.gram", "-> vom", "-> zum")["build"],
    }
    assert bench.ask("speak", **builds, text=structure)["old"]["ipa"].lstrip("ˈ").startswith("fɔm")
    [result] = bench.ask("changes", **builds, texts=[structure])["results"]
    assert [change["cause"]["place"]["file"] for change in result["changes"]] == ["concept/phrases.gram"]
    assert "gives 'Zum Haus.'" in bench.ask("check", build=builds["build"])["problems"][0]["message"]
    [problem] = bench.build("concept/phrases.gram", "link numeral", "lnk numeral")["problems"]
    assert problem["place"]["file"] == "concept/phrases.gram"
