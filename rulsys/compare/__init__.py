"""Tools for rule writers, as views of the provenance record. Each mirrors the command of its name."""

from rulsys.compare.differences import Tolerances
from rulsys.compare.session import diff
from rulsys.compare.summary import Diff

__all__ = ["Diff", "Tolerances", "diff"]
