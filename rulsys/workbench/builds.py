"""Compiled versions of the rules. The page holds on to two by their ids: the reference and the latest."""

import secrets
import threading
from collections import OrderedDict
from collections.abc import Mapping

from rulsys.api import RuleSet
from rulsys.compare.checking.review import Review
from rulsys.compiler.locating import Request
from rulsys.language.errors import Problem, RuleError, RulsysError
from rulsys.language.syntax import Tree
from rulsys.workbench.checker import Checker
from rulsys.workbench.workspace import Workspace

_MOST_BUILDS = 8


class Forgotten(RulsysError):
    """The build was pushed out by later ones, or made before the server was restarted."""


class Builds:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._builds: OrderedDict[str, RuleSet] = OrderedDict()
        self._latest: tuple[str, Request] | None = None
        self._checker = Checker()
        self._trees: dict[str, Tree] = {}
        self._linking = threading.Lock()
        self._listing = threading.Lock()

    def make(self, drafts: Mapping[str, str]) -> str:
        """Raises RuleError with the faults of the rules."""
        self._checker.stop()
        with self._linking:
            request = self._workspace.request(drafts)
            review = Review(request, trees=self._trees)
            if not (review.rules and review.linker):
                raise RuleError(review.errors)
            rules, id = review.rules, secrets.token_hex(8)
            texts = {path: file.text.encode() for path, file in review.linker.sources.files.items()}
            self._latest = id, Request(*request)._replace(overlay=texts)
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
        """Only the latest build is checked."""
        latest = self._latest
        return self._checker.check(latest[1]) if latest and latest[0] == id else []
