"""Damaged tables, documents and markup are read or refused, and never crash a command."""

import zipfile
from io import BytesIO

import pytest
from office_support import docx, ods, word_run, xlsx, zipped
from support import rulsys_cli

ROWS = [
    ["Versuch im Mai"],
    ["id", "Wort", "Satz", "IPA"],
    ["s1", "Tag", "Ja, gern.", "taːk"],
    [2, "Rad", "Nein!", "Ra:t"],
]
FILES = {
    "a.csv": "\n".join(";".join(map(str, row)) for row in ROWS).encode(),
    "a.xlsx": xlsx(ROWS),
    "a.ods": ods(ROWS),
    "a.docx": docx(word_run("Der Plan"), word_run("Er kam am 3. Mai. Gut.")),
    "a.md": b"# Plan\n\nEin [Weg](b)[^1] am 3.\nMai.\n\n- a\n\n|a|b|\n|-|-|\n|c|d|\n\n[^1]: So.\n",
    "a.html": b'<meta charset="utf-8"><h1>Plan</h1><p>Ein <a href="b">Weg</a><sup>1</sup> &amp; so.<pre>x</pre>',
    "a.ssml": (
        '<speak><break time="1s"/><p>Ja <emphasis>so</emphasis>. <prosody rate="80%" pitch="+2st" volume="-3dB">'
        'Gut <break/></prosody><say-as interpret-as="ordinal">3</say-as> <phoneme ph="ˈjaː">x</phoneme></p></speak>'
    ).encode(),
}
SIGNS = [sign.encode() for sign in (*"\"',;\t\n\r-. 09<>/&ˈ⟪⟫\0", "&#0;", "999999", "\n\n", "-\n", "⟪rate=0⟫")]


def damaged(data, random):
    if data.startswith(b"PK") and random.random() < 0.8:
        archive = zipfile.ZipFile(BytesIO(data))
        parts = {name: archive.read(name) for name in archive.namelist()}
        name = random.choice([name for name in parts if any(key in name for key in ("sheet1", "content", "document"))])
        return zipped({**parts, name: damaged(parts[name], random)})
    for _ in range(random.choice([1, 1, 2, 6])):
        start = random.randrange(len(data) + 1)
        data = data[:start] + random.choice([b"", *SIGNS]) + data[start + random.choice([0, 0, 1, 8]) :]
    return data


@pytest.mark.parametrize("name", FILES)
def test_a_damaged_file_is_read_or_refused(campaign, monkeypatch, tmp_path, name):
    monkeypatch.undo()  # The usual cache has the shipped sets already.
    path = tmp_path / name
    commands = [("run", path, "-f", "pho")] + [("score", path)] * name.endswith(("csv", "xlsx", "ods"))

    def trial(random):
        path.write_bytes(damaged(FILES[name], random))
        result = rulsys_cli(*random.choice(commands), "-r", random.choice(["german", "greek"]), "-j", 1)
        assert result.status == 0 or (result.status == 2 and result.err), result
        assert ".rul:" not in result.err, result.err
        return result.status == 0

    assert any(campaign(trial, 15))
