"""Tools for rule writers, as views of the provenance record. Each mirrors the command of its name."""

from rulsys.compare.checking.findings import check
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.sentence_sets import diff
from rulsys.compare.diffing.summary import Diff
from rulsys.compare.measuring.coverage import Coverage, coverage
from rulsys.compare.measuring.score import Score, score
from rulsys.compare.measuring.unguarded import unguarded
from rulsys.compare.tracing.all_steps import trace
from rulsys.compare.tracing.derivation_table import derivation_table
from rulsys.compare.tracing.why_not import why_not

__all__ = [
    "Coverage",
    "Diff",
    "Score",
    "Tolerances",
    "check",
    "coverage",
    "derivation_table",
    "diff",
    "score",
    "trace",
    "unguarded",
    "why_not",
]
