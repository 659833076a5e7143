"""Write a language's sound system as rules, and hear the result.

utterance = rulsys.load("german").run("Guten Tag.")
"""

from rulsys.api import RuleSet, load
from rulsys.engine.parts import Applied, Edits, Notice, Point, Segment, TestResult, Word
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import InputError, Location, Problem, RuleError, RulsysError

__version__ = "1.0.0"

__all__ = [
    "Applied",
    "Edits",
    "InputError",
    "Location",
    "Notice",
    "Point",
    "Problem",
    "RuleError",
    "RuleSet",
    "RulsysError",
    "Segment",
    "TestResult",
    "Utterance",
    "Word",
    "load",
]
