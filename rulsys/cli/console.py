"""The standard streams and exit statuses: results go to standard output, everything else to standard error."""

import io
import os
import sys
from collections.abc import Iterable

from rulsys.language.errors import Problem

FINE = 0
FINDINGS = 1
BAD_INPUT = 2
# As a shell reports a process that SIGINT or SIGPIPE has ended.
INTERRUPTED = 130
PIPE_CLOSED = 141


def use_utf8() -> None:
    """Makes output UTF-8 with bare line feeds, whatever the locale and the system."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # It was closed before the start.
            setattr(sys, name, open(os.devnull, "w"))  # noqa: SIM115
    for stream, errors in ((sys.stdout, "replace"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")


def report(message: str) -> None:
    """Prints a warning or an error."""
    print(message, file=sys.stderr)


def warn_of(problems: Iterable[Problem]) -> None:
    for location, message in problems:
        report(str(Problem(location, f"warning: {message}")))


def drop_unwritable_output() -> None:
    """Keeps Python from complaining, as it exits, about a stream that can no longer be written."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
