import os
import subprocess
import sys

import pytest

import rulsys

LOAD = "import rulsys, sys; print(rulsys.load(sys.argv[1]).apply('a').text, 'pyparsing' in sys.modules)"


@pytest.fixture
def entry(tmp_path, monkeypatch):
    monkeypatch.setenv("RULSYS_CACHE", str(tmp_path / "cache"))
    (tmp_path / "main.rul").write_text('symbol a b c\ninclude "part.rul"')
    (tmp_path / "part.rul").write_text("pass p\n  a -> b")
    return tmp_path / "main.rul"


def start(entry):
    return subprocess.Popen([sys.executable, "-c", LOAD, entry], stdout=subprocess.PIPE, text=True)


def test_an_edit_is_noticed_even_with_the_same_size_and_time(entry):
    assert rulsys.load(entry).apply("a").text == "b"
    part = entry.with_name("part.rul")
    before = part.stat()
    part.write_text("pass p\n  a -> c")
    os.utime(part, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert rulsys.load(entry).apply("a").text == "c"


def test_a_copy_of_a_set_needs_no_parsing_and_names_its_own_files(entry, tmp_path):
    rulsys.load(entry)
    copy = tmp_path / "copy"
    copy.mkdir()
    for name in ("main.rul", "part.rul"):
        (copy / name).write_bytes((tmp_path / name).read_bytes())
    assert start(copy).communicate()[0] == "b False\n"
    assert rulsys.load(copy).program.details.rules[0].location.path == str(copy / "part.rul")


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:99] + b"?" + data[100:]]
)
def test_a_corrupt_cache_is_harmless(entry, tmp_path, damage):
    rulsys.load(entry)
    files = list((tmp_path / "cache").iterdir())
    assert len(files) == 3
    for file in files:
        file.write_bytes(damage(file.read_bytes()))
    assert rulsys.load(entry).apply("a").text == "b"


def test_runs_can_share_a_cold_cache(entry):
    assert [process.communicate()[0][0] for process in [start(entry) for _ in range(3)]] == ["b"] * 3


def test_a_cache_that_cannot_be_written_is_done_without(entry, monkeypatch):
    monkeypatch.setenv("RULSYS_CACHE", str(entry / "under a file"))
    assert rulsys.load(entry).apply("a").text == "b"


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("ä", "a\u0308").replace(" ", "\u00a0").replace("pass", "pa\u00adss").encode(),
    ],
)
def test_a_rule_file_is_read_as_people_save_it(entry, saved):
    entry.write_bytes(saved("symbol ä b\npass p\n  ä -> b\n"))
    assert rulsys.load(entry).apply("ä").text == "b"


def test_a_rule_file_in_a_legacy_encoding_needs_the_option(entry):
    entry.write_bytes("symbol ä b\npass p\n  ä -> b\n".encode("cp1252"))
    with pytest.raises(rulsys.InputError, match=r"main\.rul:1: .* --encoding"):
        rulsys.load(entry)
    assert rulsys.load(entry, encoding="cp1252").apply("ä").text == "b"


MANY_RULES = (
    """
symbol a b c d
const limit = 1
const twice = 2 * limit
switch on_top = off
class Inner = a
class Outer = Inner
group Pair = inherent minimum
span word = #
lexicon Words
  ab = c
pass filler
"""
    + "".join(f"  d -> d when count(d) = {number}\n" for number in range(100, 150))
    + """pass p
  w=Words -> entry(w)
  Outer -> b / _ #
  c -> d when count(c in word) > twice
  b -> [Pair = {10 5}]
  b -> a / # _ when on_top
"""
)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("limit = 1", "limit = 0"),
        ("Inner = a", "Inner = c"),
        ("on_top = off", "on_top = on"),
        ("Pair = inherent minimum", "Pair = minimum inherent"),
        ("word = #", "word = a #"),
        ("ab = c", "ba = d"),
        ("symbol a b c d", "symbol d c b a"),
        ("-> b / _ #", "-> b / # _"),
        ("pass p\n", "pass p right-to-left\n"),
    ],
)
def test_relinking_after_an_edit_gives_what_a_fresh_link_gives(entry, monkeypatch, old, new):
    def behaviour(**options):
        rules = rulsys.load(entry, **options)
        return [(rules.apply(text).text, rules.run(text).duration) for text in ("ab ba", "cacc bc", "c a ca", "b")]

    entry.write_text(MANY_RULES)
    before = behaviour()
    assert list((entry.parent / "cache").glob("ground-*"))
    entry.write_text(MANY_RULES.replace(old, new))
    relinked = behaviour(), behaviour(settings={"limit": 5})
    monkeypatch.setenv("RULSYS_CACHE", str(entry / "no cache"))
    assert relinked == (behaviour(), behaviour(settings={"limit": 5}))
    assert relinked[0] != before or old.startswith(("symbol", "pass"))
