"""From rules to listeners: a text spoken in equal steps along some of the rules' numbers."""

from rulsys.stimuli.continuum import Continuum, Stimulus, sweep
from rulsys.stimuli.experiment import Experiment
from rulsys.stimuli.folder import save
from rulsys.stimuli.picture import plot

__all__ = ["Continuum", "Experiment", "Stimulus", "plot", "save", "sweep"]
