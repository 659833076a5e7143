"""All that one version needs to say a sentence."""

from typing import NamedTuple, Protocol

from rulsys.api import RuleSet
from rulsys.compare.diffing.edits import EditList
from rulsys.compare.diffing.rendition import Rendition, rendition_of
from rulsys.compare.diffing.slots import SideOf
from rulsys.compiler import cache
from rulsys.compiler.build import build
from rulsys.compiler.locating import Request
from rulsys.compiler.plan import Plan, read_plan
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import RuleError


class Worded(NamedTuple):
    """A sentence as the rules get it and as it is written, with the file and number of each line that made it."""

    marked: str
    written: str
    lines: frozenset[tuple[str, int]] = frozenset()


class Wording(Protocol):
    """Turns what is to be said into text, as a generator does with a deep structure."""

    def words(self, source: str) -> Worded: ...

    def edited(self, new: "Wording", edits: EditList) -> "EditedWording":
        """Adds the edits from this version to the new one."""


class EditedWording(Protocol):
    def mixed(self, side_of: SideOf) -> Wording: ...


class Speaker(NamedTuple):
    rules: RuleSet
    plan: Plan
    wording: Wording | None = None

    @classmethod
    def of(cls, request: Request) -> "Speaker":
        with cache.no_collection():
            plan = read_plan(request)
        return cls(RuleSet(build(request, plan)), plan)

    def worded(self, source: str) -> Worded:
        return self.wording.words(source) if self.wording else Worded(source, "")

    def speak(self, source: str, like: Rendition | None = None, *, is_trial: bool = False) -> Rendition:
        """If the tracks cannot be made, the rendition has all the rest, and says why.

        A trial with other segments than `like` has no tracks either: they would be wanted only with other lengths.
        """
        worded = self.worded(source)
        only_like = like.live if like and is_trial else None
        try:
            fault = ""
            utterance = Utterance(
                self.rules.runner, worded.marked, "", tracks=True, record=False, edits=None, only_like=only_like
            )
        except RuleError as error:
            location, message = error.problems[0]
            utterance, fault = self.rules.run(worded.marked, tracks=False), f"{location}: {message}"
        rendition = rendition_of(utterance, self.rules, like, fault)
        rendition.written, rendition.lines = worded.written, worded.lines
        return rendition
