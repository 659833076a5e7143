"""Compiled versions of the rules. The page holds on to two by their ids: the reference and the latest."""

import secrets
import threading
from collections import OrderedDict
from collections.abc import Mapping
from contextlib import suppress

from rulsys.api import RuleSet
from rulsys.compare.checking import findings
from rulsys.compiler import cache
from rulsys.compiler.linker import Linker
from rulsys.language.errors import Problem, RulsysError
from rulsys.workbench.workspace import Workspace

_MOST_BUILDS = 8


class Forgotten(RulsysError):
    """The build was pushed out by later ones, or made before the server was restarted."""


class Builds:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._builds: OrderedDict[str, RuleSet] = OrderedDict()
        # Only the latest can be checked, since a linker takes much more memory than its program.
        self._latest: tuple[str, Linker] | None = None
        self._linking = threading.Lock()
        self._listing = threading.Lock()

    def make(self, drafts: Mapping[str, str]) -> str:
        """Raises RuleError with the faults of the rules."""
        with self._linking, cache.no_collection():
            linker = Linker(self._workspace.request(drafts))
            rules, id = RuleSet(linker.link()), secrets.token_hex(8)
            self._latest = id, linker
        with self._listing:
            self._builds[id] = rules
            if len(self._builds) > _MOST_BUILDS:
                self._builds.popitem(last=False)
        return id

    def __getitem__(self, id: str) -> RuleSet:
        with self._listing:
            if id not in self._builds:
                raise Forgotten("this version of the rules is no longer at hand")
            self._builds.move_to_end(id)
            return self._builds[id]

    def findings(self, id: str) -> list[Problem]:
        """Failing tests, then what `rulsys check` finds."""
        found = [Problem(test.location, f"test failed: {test.message}") for test in self[id].test() if not test.passed]
        latest = self._latest
        if latest and latest[0] == id:
            with suppress(RulsysError):
                found += findings(latest[1], self._workspace.entry)
        return found
