"""Write a language's sound system as rules, and hear the result.

utterance = rulsys.load("german").run("Guten Tag.")
"""

TYPE_CHECKING = False  # Importing `typing` for this would lengthen the time in which Ctrl-C cannot be caught.
if TYPE_CHECKING:
    from rulsys.api import RuleSet, load
    from rulsys.engine.parts import Applied, Edits, Notice, Point, Segment, TestResult, Word
    from rulsys.engine.utterance import Utterance
    from rulsys.language.errors import InputError, Location, Problem, RuleError, RulsysError
else:

    def __getattr__(name):
        """Imports on first use, so that the command starts before the engine is loaded."""
        from importlib import import_module

        for home in ("language.errors", "engine.parts", "api") if name in __all__ else ():
            if hasattr(module := import_module(f"rulsys.{home}"), name):
                return globals().setdefault(name, getattr(module, name))
        raise AttributeError(f"module 'rulsys' has no attribute '{name}'")

    def __dir__():
        return sorted({*globals(), *__all__} - {"TYPE_CHECKING"})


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
