"""What tests of every area share: running the command line, and asking for outside programs."""

import contextlib
import io
import os
import shutil
import sys
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest

ROOT = Path(__file__).resolve().parent.parent
TOY = ROOT / "tests" / "toy.rul"
RULSYS = [sys.executable, "-m", "rulsys"]
"""The command, for tests that need a process of its own."""

# The letters of the IPA chart (2020).
CONSONANTS = "pbtdʈɖcɟkɡqɢʔmɱnɳɲŋɴʙrʀⱱɾɽɸβfvθðszʃʒʂʐçʝxɣχʁħʕhɦɬɮʋɹɻjɰlɭʎʟʘǀǃǂǁɓɗʄɠʛʍwɥʜʢʡɕʑɺɧ"
VOWELS = "iyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒ"


class Result(NamedTuple):
    status: int
    out: str
    err: str


def rulsys_cli(*arguments, stdin=b""):
    """Runs `rulsys ARGUMENTS` in this process."""
    from rulsys.cli import main

    data = stdin.encode() if isinstance(stdin, str) else stdin
    source, out, err = (io.TextIOWrapper(io.BytesIO(content), encoding="utf-8") for content in (data, b"", b""))
    with mock.patch("sys.stdin", source), contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Result(status, *(stream.detach().getvalue().decode(errors="replace") for stream in (out, err)))


def require(*names):
    """The path of the first of these programs that is installed. Without one the test is skipped, but fails in CI."""
    for name in names:
        if path := shutil.which(name):
            return path
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{names[0]} is not installed")
