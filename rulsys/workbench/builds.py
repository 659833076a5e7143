"""Compiled versions of the rules. The page holds on to two by their ids: the reference and the latest."""

import secrets
import threading
from collections import OrderedDict
from collections.abc import Mapping

from rulsys.compare.diffing.comparison import Comparison
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.speakers import Speaker
from rulsys.compare.diffing.versions import Version
from rulsys.compiler.files import Overlay
from rulsys.compiler.locating import Request
from rulsys.concept.tools.checking import FullReview
from rulsys.concept.tools.diffing import Generator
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
        self._builds: OrderedDict[str, Speaker] = OrderedDict()
        self._latest: tuple[str, Request] | None = None
        self._compared: tuple[tuple[str, str], Comparison] | None = None
        self._checker = Checker()
        self._trees: dict[str, Tree] = {}
        self._linking = threading.Lock()
        self._listing = threading.Lock()

    def make(self, drafts: Mapping[str, str]) -> str:
        """Raises RuleError with the faults of the rules."""
        self._checker.stop()
        with self._linking:
            request = self._workspace.request(drafts)
            review = FullReview(request, trees=self._trees)
            if review.errors or not (review.rules and review.linker):
                raise RuleError(review.errors)
            plan, id = review.linker.plan, secrets.token_hex(8)
            texts = {file.path: file.text.encode() for file in (*plan.files.values(), *review.grammar_files)}
            self._latest = id, request._replace(files=Overlay(texts, sealed=True))
        with self._listing:
            self._builds[id] = Speaker(
                review.rules, plan, Generator(review.grammar, list(plan.files)) if review.grammar else None
            )
            if len(self._builds) > _MOST_BUILDS:
                self._builds.popitem(last=False)
        return id

    def __getitem__(self, id: str) -> Speaker:
        with self._listing:
            if id not in self._builds:
                raise Forgotten("this version of the rules is no longer at hand")
            self._builds.move_to_end(id)
            return self._builds[id]

    def comparison(self, old: str, new: str) -> Comparison:
        """The latest is kept, with the versions that it has put together to try the edits."""
        kept = self._compared
        if kept is None or kept[0] != (old, new):
            kept = self._compared = (
                (old, new),
                Comparison(Version("A", self[old]), Version("B", self[new]), Tolerances()),
            )
        return kept[1]

    def findings(self, id: str) -> list[Problem]:
        """Only the latest build is checked."""
        latest = self._latest
        return self._checker.check(latest[1]) if latest and latest[0] == id else []
