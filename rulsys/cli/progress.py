"""A progress bar that appears only on a terminal, and only once a run has proved to be long."""

import sys
import time
from collections.abc import Callable
from typing import Any, Self

from rulsys.cli import console

DELAY_SECONDS = 1.0


class Progress:
    def __init__(self, count: Callable[[], int | None], unit: str, *, prints: bool = False) -> None:
        """`count` gives the total, and is called only if the bar appears.

        A command that `prints` its results as it goes gets no bar while they, too, go to the terminal.
        """
        self._count = count
        self._unit = unit
        self._wanted = sys.stderr.isatty() and not (prints and sys.stdout.isatty())
        self._due = time.monotonic() + DELAY_SECONDS
        self._bar: Any = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def reach(self, done: int) -> None:
        if self._bar is not None:
            self._bar.update(done - self._bar.n)
        elif self._wanted and time.monotonic() >= self._due:
            from tqdm import tqdm

            self._bar = tqdm(total=self._count(), initial=done, unit=f" {self._unit}", leave=False, file=sys.stderr)

    def report(self, message: str) -> None:
        """Prints a message above the bar."""
        if self._bar is None:
            console.report(message)
        else:
            self._bar.write(message, file=sys.stderr)
