import csv
import io
import json
import wave

import numpy as np
import pytest
from support import TOY

import rulsys
from rulsys.formats import FORMATS, render, save


@pytest.fixture(scope="module")
def toy():
    return rulsys.load(TOY)


def test_the_json_record_has_the_documented_shape(toy):
    record = json.loads(render(toy.run("Sa."), "json"))
    f0 = record.pop("f0")
    assert record.pop("rules") == toy.run("mi").rules_identity
    rules = [point.pop("rule") for point in record["f0_points"]]
    assert record == {
        "format": 1,
        "id": "0001",
        "text": "Sa.",
        "duration": 340.0,
        "words": [{"text": "Sa", "ipa": "ˈsa", "start": 50.0, "end": 290.0}],
        "segments": [
            {"ipa": "_", "word": None, "start": 0.0, "end": 50.0},
            {"ipa": "s", "word": 0, "start": 50.0, "end": 140.0},
            {"ipa": "a", "word": 0, "start": 140.0, "end": 290.0},
            {"ipa": "_", "word": None, "start": 290.0, "end": 340.0},
        ],
        "f0_points": [{"time": 215.0, "hz": 140.0, "label": "H"}, {"time": 290.0, "hz": 90.0, "label": "L"}],
    }
    source = TOY.read_text(encoding="utf-8").split("\n")
    assert [source[int(rule.removeprefix("toy.rul:")) - 1].split()[0] for rule in rules] == ["high:", "low:"]
    assert (f0["step"], f0["hz"][20], f0["hz"][43]) == (5.0, 0.0, 140.0)


def test_a_json_record_is_one_line_for_any_reader(toy):
    (line,) = render(toy.run("ma\u2028ma\x85ma"), "json").decode().splitlines()
    assert json.loads(line)["text"] == "ma\u2028ma\x85ma"


@pytest.mark.parametrize("rate", [8000, 16000, 44100])
def test_a_wav_file_holds_the_samples(toy, rate):
    utterance = toy.run("mama")
    with wave.open(io.BytesIO(render(utterance, "wav", rate=rate))) as file:
        assert (file.getnchannels(), file.getsampwidth(), file.getframerate()) == (1, 2, rate)
        samples = np.frombuffer(file.readframes(file.getnframes()), "<i2")
    assert np.array_equal(samples, utterance.audio(rate))
    assert len(samples) / rate == pytest.approx(0.56, abs=0.006)


def test_pho_gives_sampa_lengths_and_pitch(toy):
    assert render(toy.run("sä"), "pho").decode().split("\n") == [
        "; 0001",
        "_ 50",
        "s 90",
        "E 130 0 140 25 140 50 140 75 113",
        "_ 50",
        "",
    ]


def test_every_shared_phone_has_an_ascii_name_in_pho():
    from rulsys.compiler.spelling import PHONE
    from rulsys.language.xsampa import to_sampa as _sampa

    declared = [s.name for s in rulsys.load("starter").program.symbols if s.sort == PHONE and "◌" not in s.name]
    names = {phone: _sampa(phone) for phone in declared}
    # X-SAMPA has no signs for letters that are not on the chart.
    assert {name for name in names.values() if not name.isascii()} == set("ɩɷɿʅʮʯȶȡȵȴꞎ")
    assert [names[phone] for phone in ("t͡s", "aɪ̯", "ç", "øː", "n̩")] == ["ts", "aI", "C", "2:", "n="]
    assert [_sampa(phone) for phone in ("t̪ʰ", "kʼ", "ǎ̰")] == ["t_d_h", "k_>", "a_R_k"]


def test_csv_has_a_row_for_each_segment(toy):
    rows = list(csv.DictReader(io.StringIO(render(toy.run("sa"), "csv").decode())))
    assert [row["ipa"] for row in rows] == ["_", "s", "a", "_"]
    assert (rows[0]["word"], rows[1]["f0"]) == ("", "")
    assert 120 < float(rows[2].pop("f0")) < 140
    assert ",".join(rows[2].values()) == "0001,2,a,140.0,290.0,150.0,primary,0,sa,ˈsa,730,1250,2500"


@pytest.mark.parametrize("id", ["=1+1", "+1", "-1", "@x"])
def test_no_csv_cell_is_a_formula(toy, id):
    row = list(csv.DictReader(io.StringIO(render(toy.run('=ma"', id=id), "csv").decode())))[1]
    assert (row["id"], row["word_text"]) == (f"'{id}", "'=ma\"")


def test_an_output_of_the_rule_set_is_a_format(toy):
    assert render(toy.run("Mama"), "plain").decode() == toy.run("Mama").output("plain") + "\n"


@pytest.mark.parametrize("format", FORMATS.values(), ids=lambda format: format.name)
def test_save_goes_by_the_ending(toy, tmp_path, format):
    path = tmp_path / "new" / f"x.{format.extension}"
    save(toy.run("mama"), path)
    assert path.read_bytes() == render(toy.run("mama"), format.name)


def test_an_unknown_ending_lists_the_formats(toy, tmp_path):
    with pytest.raises(rulsys.InputError, match=r"no format 'mp3'.*wav.*plain"):
        save(toy.run("mama"), tmp_path / "x.mp3")
    assert list(tmp_path.iterdir()) == []
