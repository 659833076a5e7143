import pytest
from support import ROOT, rulsys_cli

# From the README of each voice.
PHONES = {
    "german": "p f pf m l b v ts n R t s tS N 6 d z j k S g Z x C h i: I aI y: Y aU e: @ OY E: E 2: 9 u: U o: O a: a"
    " E~ a~ o~ _",
    "greek": "p b t d k c g q f v T D s z G j x C m M n N V r R l L S Z X Y a e i o u _",
}
RARE = {
    "german": "Ein Job im Restaurant, ein Bonbon, Teint und Parfum für die Familie; Thriller, Software, Ideal, Etui.",
    "greek": "Άγχος, αμφορέας, τζάκι, παιδιά, ελιά, εννιά, γκιόνης, γάιδαρος, έλεγξε, τσάι, μια ρόδα.",
}


@pytest.mark.parametrize("name", PHONES)
def test_only_phones_of_the_voice_are_written_and_the_length_is_kept(name):
    text = (ROOT / "examples" / f"{name}.txt").read_text(encoding="utf-8") + f"\nrare\t{RARE[name]}\n"
    lines = rulsys_cli("run", "-r", name, "-", "-f", "pho", stdin=text).out.splitlines()
    rows = [line.split() for line in lines if line and not line.startswith(";")]
    assert {row[0] for row in rows} <= set(PHONES[name].split())
    segments = rulsys_cli("run", "-r", name, "-", "-f", "csv", stdin=text).out.splitlines()[1:]
    total = sum(float(row.split(",")[5]) for row in segments)
    assert sum(int(row[1]) for row in rows) == pytest.approx(total, rel=0.001)
