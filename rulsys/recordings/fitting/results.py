"""What a fit found."""

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from rulsys import RuleSet
from rulsys.engine.parts import TestResult
from rulsys.formats.files import refuse_to_overwrite, write_whole
from rulsys.recordings.comparison import Comparison
from rulsys.recordings.fitting.dialect import dialect_text
from rulsys.recordings.fitting.estimates import Estimate


class Distance(NamedTuple):
    """How far the rules are from the speaker, over `values` measurements."""

    before: float
    after: float
    unit: str
    values: int


@dataclass(frozen=True, eq=False)
class Fit:
    """`rules` are the fitted ones. `errors` are measured on the recordings `held_out`; if there are none, on `fitted`.

    `left_out` says why each other recording was not used. `failing_tests` are the set's, under the new values.
    """

    rules: RuleSet = field(repr=False)
    estimates: dict[str, Estimate]
    errors: dict[str, Distance]
    fitted: list[Path]
    held_out: list[Path]
    left_out: dict[Path, str]
    failing_tests: list[TestResult]
    _original: RuleSet = field(repr=False)
    # Each recording on which the errors are measured, before and after.
    _comparisons: list[tuple[Comparison, Comparison]] = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the dialect, whole or not at all. Raises InputError if the path is a file of the rule set."""
        refuse_to_overwrite(path, [*self._original.files, *self.fitted, *self.held_out, *self.left_out])
        estimates = list(self.estimates.values())
        text = dialect_text(self._original, Path(path), estimates, len(self.fitted), self.failing_tests)
        write_whole(path, text.encode(), make_folder=True)
