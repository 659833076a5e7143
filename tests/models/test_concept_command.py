"""`rulsys concept`, and the rules that turn its indices into prosody."""

import json
import unicodedata

import pytest
import soundfile
from support import ROOT, rulsys_cli

VOLTAGE = ROOT / "examples" / "voltage.json"
STRUCTURES = ROOT / "examples" / "structures.json"
DOORS = '{"phrase": "Tür", "det": "def",\n "mods": ["grün", "groß"]}'


def spoken(*arguments):
    result = rulsys_cli("concept", *arguments, "-f", "json")
    assert (result.status, result.err) == (0, "")
    return {record["id"]: record for record in map(json.loads, result.out.splitlines())}


@pytest.fixture(scope="module")
def records():
    return spoken(STRUCTURES)


def highest(record, text):
    (word,) = (word for word in record["words"] if word["text"] == text)
    return max(record["f0"]["hz"][int(word["start"] / 5) : int(word["end"] / 5)])


def words_after_pauses(record):
    pauses = {segment["end"] for segment in record["segments"][1:] if segment["ipa"] == "_"}
    return [word["text"] for word in record["words"] if word["start"] in pauses]


def test_markers_and_words_are_printed():
    assert rulsys_cli("concept", VOLTAGE, "-f", "markers,words").out.splitlines() == [
        '#0 beträgt"2 #1 die #2 Spannung"3 #2 am #3 Kondensator"4 #1 zehn"4 #2 Volt"1 #1',
        "Beträgt die Spannung am Kondensator zehn Volt",
    ]


def test_a_folder_gets_a_file_for_each_format(tmp_path):
    assert rulsys_cli("concept", VOLTAGE, "-f", "wav,text", "-o", tmp_path).status == 0
    assert soundfile.info(tmp_path / "0001.wav").duration > 2
    assert (tmp_path / "0001.text").read_text(encoding="utf-8") == "Beträgt die Spannung am Kondensator zehn Volt?\n"


def test_a_strong_boundary_becomes_a_pause_and_a_question_rises():
    (record,) = spoken(VOLTAGE).values()
    assert words_after_pauses(record) == ["zehn"]
    assert highest(record, "Volt") == max(record["f0"]["hz"]) > 160


def test_peaks_fall_with_the_stress_index(records):
    peaks = [point["hz"] for point in records["statement"]["f0_points"] if point["label"] == "peak"]
    # Kind"2 sieht"2 kleinen"3 Hund"1
    assert peaks[3] > peaks[0] == peaks[1] > peaks[2]


def test_statements_and_word_questions_fall(records):
    assert [records[id]["f0_points"][-1]["hz"] for id in ("statement", "wh-object", "imperative")] == [75] * 3


def test_an_emphasised_word_has_the_highest_peak_and_the_last(records):
    record = records["emphasis"]
    assert highest(record, "Student") > 155 and highest(record, "Radio") < 90


def test_a_post_head_modifier_is_set_off_and_spoken_lower(records):
    fixed = records["post-head"]
    unfixed = spoken(STRUCTURES, "--set", "raise_modifiers=off")["post-head"]
    assert words_after_pauses(fixed) == ["rechts", "ist"]
    assert "rechts" not in words_after_pauses(unfixed)
    assert highest(fixed, "rechts") < highest(unfixed, "rechts") - 5
    assert highest(fixed, "unten") < highest(unfixed, "unten") - 5


def test_the_focus_model_gets_its_roles_from_the_structure():
    marked = rulsys_cli("concept", STRUCTURES, "-r", "german/focus", "-f", "marked").out
    assert "emphasis\t#subj# Der #subj# #focus# Student #verb# repariert #obj# das #obj# Radio.\n" in marked


@pytest.mark.parametrize("name", ["german/focus", "german/levels", "german"])
def test_every_german_model_speaks_the_same_words(records, name):
    def texts(records):
        return {id: [word["text"] for word in record["words"]] for id, record in records.items()}

    assert texts(spoken(STRUCTURES, "-r", name)) == texts(records)


def test_a_number_before_the_full_stop_is_no_ordinal():
    structure = '{"clause": "sein", "mods": [{"phrase": "es", "role": "subject"}, {"phrase": 21, "role": "predicate"}]}'
    assert rulsys_cli("concept", "-", "-f", "words", stdin=structure).out == "Es ist einundzwanzig\n"


@pytest.mark.parametrize(
    "data",
    [
        DOORS.encode("utf-8-sig"),
        DOORS.encode("utf-16"),
        DOORS.encode("cp1252"),
        DOORS.replace("\n", "\r").encode(),
        unicodedata.normalize("NFD", DOORS).encode(),
        DOORS.replace(" ", "\u00a0").replace("gr", "g\u00adr").encode(),
    ],
)
def test_files_are_read_as_people_save_them(data):
    result = rulsys_cli("concept", "-", "-f", "text", stdin=data)
    assert (result.status, result.out) == (0, "Die grüne große Tür.\n")


def test_a_bad_structure_keeps_its_line_and_the_others_are_spoken():
    result = rulsys_cli("concept", "-", "-f", "text", stdin='[{"phrase": "Hund"},\n{"phrase": "Hunt"}, {"phrase": 2}]')
    assert (result.status, result.out) == (2, "Hund.\n\nZwei.\n")
    assert result.err.startswith("<stdin>:2:12: 'Hunt' is not in the lexicon; did you mean 'Hut'?")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[]", "no deep structure"),
        ('{"id": "../x", "phrase": "Hund"}', "looks like a path"),
        ('[{"id": "a", "phrase": "Hund"}, {"id": "A", "phrase": "Hund"}]', "is repeated"),
        ('{"id": "input", "phrase": "Hund"}', "would overwrite the input"),
    ],
)
def test_what_cannot_be_written_is_refused(tmp_path, text, message):
    path = tmp_path / "input.json"
    path.write_text(text, encoding="utf-8")
    result = rulsys_cli("concept", path, "-f", "json", "-o", tmp_path)
    assert result.status == 2 and message in result.err
    assert path.read_text(encoding="utf-8") == text


def test_a_users_grammar_file_adds_words(tmp_path):
    path = tmp_path / "zoo.gram"
    path.write_text("words noun gender=feminine | plural\n  Giraffe Giraffen\n", encoding="utf-8")
    result = rulsys_cli("concept", "-", "--grammar", path, "-f", "text", stdin='{"phrase": "Giraffe", "number": 2}')
    assert result.out == "Zwei Giraffen.\n"
