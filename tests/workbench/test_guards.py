import json
import signal
import socket
import subprocess
import sys
import urllib.request

import pytest
from support import RULSYS, rulsys_cli

from rulsys.compiler.locating import SHIPPED


def test_only_its_own_page_may_save(bench, folder):
    before = (folder / "text.rul").read_bytes()
    body = json.dumps({"file": "text.rul", "text": "", "version": bench.ask("open", file="text.rul")["version"]})
    for headers in (
        {"Host": f"rules.example:{bench.port}"},
        {"Host": f"localhost.rules.example:{bench.port}"},
        {"Origin": "http://rules.example"},
        {"Origin": f"http://127.0.0.1:{bench.port + 1}"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Mode": "navigate"},
        {"Content-Type": "text/plain"},
    ):
        assert bench.send("POST", "/api/save", body, headers)[0] == 403, headers
    assert (folder / "text.rul").read_bytes() == before
    assert bench.send("POST", "/api/save", body, {"Origin": bench.url.rstrip("/")})[0] == 200


def test_the_page_is_served_on_loopback_under_local_names_only(bench):
    assert bench.host == "127.0.0.1"
    assert bench.send("GET", "/", headers={"Host": f"localhost:{bench.port}"})[0] == 200
    assert bench.send("GET", "/", headers={"Host": f"rules.example:{bench.port}"})[0] == 403
    assert [bench.send("GET", path)[0] for path in ("/../server.py", "/vs/%2e%2e/rocher.py")] == [404, 404]


def test_no_name_link_or_include_reaches_a_file_outside(bench, folder, tmp_path):
    outside = tmp_path / "outside.rul"
    outside.write_text("private words\n")
    (folder / "link.rul").symlink_to(outside)
    (folder / "notes.txt").write_text("private words\n")
    for name in ("../outside.rul", outside.as_posix(), "link.rul", "notes.txt", "nul\0.rul"):
        for line in (f'include "{name}"', f'lexicon Private from "{name}"'):
            result = bench.build("main.rul", 'include "text.rul"', f'include "text.rul"\n{line}')
            assert result["build"] is None and "private" not in json.dumps(result)
        bench.ask("open", 400, file=name)
        bench.ask("save", 400, file=name, text="", version="missing")
        bench.ask("compile", 400, drafts={name: ""})
    assert outside.read_text() == "private words\n"


def test_the_parent_of_a_dialect_can_be_read_but_not_saved(serve, folder, tmp_path):
    (tmp_path / "dialect").mkdir()
    (tmp_path / "dialect" / "main.rul").write_text('include "../mine/main.rul"\n')
    bench, name = serve(tmp_path / "dialect"), (folder / "prosody.rul").as_posix()
    assert bench.build()["build"]
    opened = bench.ask("open", file=name)
    assert opened["lock"] == "outside"
    assert "read-only" in bench.ask("save", 400, file=name, text="", version=opened["version"])["error"]


def test_a_shipped_set_is_read_only_until_it_is_copied(serve, tmp_path):
    bench = serve("starter")
    opened = bench.ask("open", file="main.rul")
    bench.ask("save", 400, file="main.rul", text=opened["text"], version=opened["version"])
    (tmp_path / "taken").mkdir()
    (tmp_path / "taken" / "thesis.txt").write_text("")
    for name in ("sub/folder", str(tmp_path / "absolute"), "..", "", "a\0b", "taken"):
        bench.ask("copy", 400, name=name)
    bench.ask("copy", name="ours")
    bench.ask("save", file="main.rul", text="// Ours\n", version=opened["version"])
    assert (tmp_path / "ours" / "main.rul").read_text() == "// Ours\n"
    assert (SHIPPED / "starter" / "main.rul").read_text(encoding="utf-8") == opened["text"]


def test_saving_never_overwrites_or_revives_what_changed_on_disk(bench, folder):
    version = bench.ask("open", file="text.rul")["version"]
    (folder / "text.rul").write_text("// theirs\n")
    bench.ask("save", 409, file="text.rul", text="// mine\n", version=version)
    assert (folder / "text.rul").read_text() == "// theirs\n"
    (folder / "text.rul").unlink()
    bench.ask("save", 409, file="text.rul", text="// mine\n", version=version)
    assert not (folder / "text.rul").exists()


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\r\n"), ("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("cp1252", "\n")]
)
def test_a_file_keeps_its_encoding_and_line_ends(serve, folder, encoding, newline):
    path = folder / "text.rul"
    path.write_text("// schön\u00a0so\n// zwei\n", encoding=encoding, newline=newline)
    expected = f"// schön\u00a0so{newline}// drei{newline}".encode(encoding)
    bench = serve(folder, encoding="cp1252")
    opened = bench.ask("open", file="text.rul")
    bench.ask("save", file="text.rul", text=opened["text"].replace("zwei", "drei"), version=opened["version"])
    assert path.read_bytes() == expected


def test_a_file_that_cannot_be_decoded_is_not_saved_garbled(bench, folder):
    (folder / "text.rul").write_bytes(b"// sch\xf6n\n")
    opened = bench.ask("open", file="text.rul")
    assert opened["lock"] == "undecodable"
    bench.ask("save", 400, file="text.rul", text=opened["text"], version=opened["version"])
    assert "text.rul:1: this is not UTF-8" in bench.ask("compile", 400, drafts={})["error"]


def test_malformed_requests_get_a_message(bench):
    build = bench.build()["build"]
    take = {"build": build, "reference": build, "text": "mana"}
    key = bench.ask("speak", **take)["segments"][1]["key"]
    for body in ("", "[]", "{", "[" * 100_000, b"\xff"):
        assert bench.send("POST", "/api/speak", body)[0] == 400
    for fault in (
        {"text": None},
        {"text": "mana " * 2000},
        {"lengths": {key: "long"}},
        {"lengths": {key: -5}},
        {"lengths": {key: 10**400}},
        {"points": {"H 1": {"shift": 0, "value": 1e6}}},
        {"points": {"H 1": {"shift": float("nan"), "value": 100}}},
        {"points": [1]},
    ):
        assert bench.ask("speak", 400, **take | fault)["error"]
    bench.ask("speak", 410, **take | {"build": "unknown"})
    bench.ask("export", 400, **take, format="exe")
    bench.ask("sentences", 400, data="not base64")
    bench.ask("by_name", 404)


def test_the_command_prints_its_address_and_stops_quietly():
    command = [*RULSYS, "serve", "-r", "starter", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = next(word for word in process.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address) as response:
                assert "frame-ancestors 'none'" in response.headers["Content-Security-Policy"]
        finally:
            process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
        assert process.communicate(timeout=20) == ("", "")


def test_a_port_in_use_is_reported():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = rulsys_cli("serve", "-r", "starter", "--no-browser", "--port", taken.getsockname()[1])
    assert result.status == 2 and "choose another with --port" in result.err


def test_a_wrong_option_is_reported_before_the_page_opens():
    result = rulsys_cli("serve", "-r", "starter", "--no-browser", "--port", 0, "--set", "first_peek=120")
    assert result.status == 2 and "first_peak" in result.err and not result.out


def test_without_the_extra_the_command_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "rocher", None)
    result = rulsys_cli("serve", "-r", "starter")
    assert result.status == 2 and "pip install 'rulsys[workbench]'" in result.err


@pytest.mark.parametrize(
    ("mark", "encoding", "newline"),
    [("", "utf-8", "\r"), ("\ufeff", "utf-16-be", "\r\n"), ("\ufeff", "utf-16-le", "\r")],
)
def test_saving_keeps_the_byte_order_and_any_line_ends(serve, folder, mark, encoding, newline):
    path = folder / "phonology.rul"
    original = (mark + path.read_text(encoding="utf-8").replace("\n", newline)).encode(encoding)
    path.write_bytes(original)
    bench = serve(folder)
    opened = bench.ask("open", file=path.name)
    bench.ask("save", file=path.name, text=opened["text"], version=opened["version"])
    assert path.read_bytes() == original
