"""Runs a draft's tests and checks in a process of its own, which the next edit ends rather than waits for."""

import os
import pickle
import subprocess
import sys

from rulsys.compiler.locating import Request
from rulsys.concept.tools.checking import FullReview
from rulsys.language.errors import Problem, RulsysError


class Checker:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()

    def check(self, request: Request) -> list[Problem]:
        """Failing tests, then what `rulsys check` finds; nothing if stopped. Its files must be a sealed overlay."""
        self.stop()
        command = [sys.executable, "-P", "-m", __name__]
        pipe = subprocess.PIPE
        process = self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe)
        answer, _ = process.communicate(pickle.dumps(request))
        if process is not self._process:
            return []
        if process.returncode:
            raise RulsysError("the tests and checks did not finish; try `rulsys test` and `rulsys check`")
        found: list[Problem] = pickle.loads(answer)
        return found


def _main() -> None:
    if sys.platform != "win32":
        os.nice(5)
    review = FullReview(pickle.load(sys.stdin.buffer), quick=False)
    found = [
        Problem(problem.location, "test failed: " * (kind == "test") + problem.message)
        for _, faults in review.later_steps()
        for kind, problem in faults
    ]
    pickle.dump(review.errors + found, sys.stdout.buffer)


if __name__ == "__main__":
    _main()
