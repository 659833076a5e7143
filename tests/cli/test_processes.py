"""What only a real process shows: pipes, signals, locales and start-up."""

import os
import signal
import subprocess
import sys
import time
import wave

import pytest
from support import RULSYS, TOY, rulsys_cli

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and locales")

RUN = [*RULSYS, "run", "-r", TOY]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}


@pytest.fixture
def long_set(tmp_path):
    (tmp_path / "long.txt").write_text("mama ist mit sami\n" * 200_000)
    return tmp_path / "long.txt"


def hear_interrupts():
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_ends_quietly(long_set, jobs):
    with subprocess.Popen([*RUN, long_set, "--jobs", jobs], **PIPES) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_ends_quietly(long_set, jobs):
    command = [*RUN, long_set, "--jobs", jobs]
    with subprocess.Popen(command, start_new_session=True, preexec_fn=hear_interrupts, **PIPES) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate()[1], process.returncode) == (b"", 130)


INTERRUPTED_IMPORT = """
import runpy, signal, sys

def interrupt(event, arguments):
    if event == "import" and arguments[0] == "{module}":
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            raise {raised}

sys.addaudithook(interrupt)
runpy.run_module("rulsys", run_name="__main__")
"""


@pytest.mark.parametrize(
    ("module", "raised"), [("argparse", ""), ("rulsys._ext.machine", ""), ("numpy", "ImportError")]
)
def test_ctrl_c_during_an_import_ends_quietly(tmp_path, module, raised):
    script = INTERRUPTED_IMPORT.format(module=module, raised=raised)
    command = [sys.executable, "-c", script, "say", "-r", TOY, "ma", "-o", tmp_path / "a.wav"]
    result = subprocess.run(command, preexec_fn=hear_interrupts, **PIPES)
    assert (result.stderr, result.returncode) == (b"", 130)


@pytest.mark.parametrize(("closed", "printed"), [(1, ""), (2, "ˈma\n")])
def test_a_stream_that_is_closed_from_the_start_is_done_without(closed, printed):
    result = subprocess.run([*RUN, "-"], input=b"ma x\n", preexec_fn=lambda: os.close(closed), **PIPES)
    assert (result.stdout.decode(), result.returncode) == (printed, 0)


def test_an_error_that_nobody_reads_still_gives_status_2():
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as closed:
        assert subprocess.run([*RUN, "missing.txt"], stderr=closed).returncode == 2


def test_a_deleted_working_folder_matters_only_to_relative_paths(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    tmp_path.rmdir()
    assert rulsys_cli("say", "-r", TOY, "ma", "-f", "ipa") == (0, "ˈma\n", "")
    assert rulsys_cli("init", "new") == (
        2,
        "",
        "rulsys: error: the working folder has been deleted; change to another\n",
    )


def test_a_kill_leaves_whole_files_and_no_workers(long_set, tmp_path):
    with subprocess.Popen([*RUN, long_set, "--jobs", "2", "-o", tmp_path / "out"], **PIPES) as process:
        while process.poll() is None and not (tmp_path / "out" / "0020.wav").exists():
            time.sleep(0.02)
        process.kill()
        process.communicate(timeout=60)  # The pipes stay open for as long as any worker lives.
    sizes = {path.stat().st_size for path in (tmp_path / "out").glob("*.wav")}
    with wave.open(str(tmp_path / "out" / "0020.wav")) as file:
        assert sizes == {44 + 2 * file.getnframes()}


def test_each_line_from_a_pipe_is_answered_before_the_next_comes():
    with subprocess.Popen([*RUN, "-"], stdin=subprocess.PIPE, bufsize=0, **PIPES) as process:
        for word in ("ma", "mi"):
            process.stdin.write(f"{word}\n".encode())
            assert process.stdout.readline().decode() == f"ˈ{word}\n"


def test_an_ascii_locale_and_a_missing_home_change_nothing(tmp_path):
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "HOME": "/dev/null/home"}
    environment = {name: value for name, value in os.environ.items() if "CACHE" not in name} | plain
    said = subprocess.run([*RULSYS, "say", "-r", TOY, "-f", "ipa", "mä".encode()], env=environment, **PIPES)
    assert (said.stdout.decode(), said.stderr) == ("ˈmɛ\n", b"")
    subprocess.run([*RUN, "-", "-o", tmp_path], input="ä\tma".encode(), env=environment, check=True)
    assert os.listdir(os.fsencode(tmp_path)) == ["ä.wav".encode()]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_one_message():
    with open("/dev/full", "wb") as full:
        result = subprocess.run([*RUN, "-"], input=b"ma\n", stdout=full, stderr=subprocess.PIPE)
    assert (result.returncode, result.stderr) == (2, b"rulsys: error: No space left on device\n")


@pytest.mark.parametrize("command", [["init", "new"], ["say", "-r", TOY, "mama", "-o", "new"]])
def test_running_out_of_room_names_the_output_and_leaves_nothing(tmp_path, command):
    import resource

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (900, 900))

    environment = os.environ | {"RULSYS_CACHE": str(tmp_path / "cache"), "PYTHONDONTWRITEBYTECODE": "1"}
    result = subprocess.run([*RULSYS, *command], cwd=tmp_path, env=environment, preexec_fn=little_room, **PIPES)
    assert (result.returncode, result.stderr) == (2, b"new: error: cannot write it: File too large\n")
    assert [path.name for path in tmp_path.rglob("*")] in ([], ["cache"])


def test_say_with_a_warm_cache_imports_nothing_heavy(tmp_path):
    command = [sys.executable, "-X", "importtime", *RULSYS[1:], "say", "-r", TOY, "ma", "-o", tmp_path / "a.wav"]
    for _ in range(2):
        report = subprocess.run(command, check=True, **PIPES).stderr.decode()
    imported = {line.rpartition("|")[2].strip() for line in report.splitlines()}
    assert "numpy" in imported
    assert imported & {"pyparsing", "scipy", "matplotlib", "tqdm", "multiprocessing"} == set()
