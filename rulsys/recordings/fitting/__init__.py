"""Finds the constants and table cells that bring a rule set closest to a speaker."""

from rulsys.recordings.fitting.estimates import Estimate
from rulsys.recordings.fitting.procedure import fit
from rulsys.recordings.fitting.results import Distance, Fit
from rulsys.recordings.folders import Folder

__all__ = ["Distance", "Estimate", "Fit", "Folder", "fit"]
