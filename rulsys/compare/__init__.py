"""Tools for rule writers, as views of the provenance record. Each mirrors the command of its name."""

from rulsys.compare.checking import check
from rulsys.compare.differences import Tolerances
from rulsys.compare.reasons import why_not
from rulsys.compare.rule_coverage import Coverage, coverage
from rulsys.compare.scoring import Score, score
from rulsys.compare.session import diff
from rulsys.compare.summary import Diff
from rulsys.compare.tracing import trace

__all__ = ["Coverage", "Diff", "Score", "Tolerances", "check", "coverage", "diff", "score", "trace", "why_not"]
