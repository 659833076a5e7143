"""Draws the picture in stimuli.md, beside this file."""

from pathlib import Path

import rulsys
from rulsys import stimuli
from rulsys.formats.picture import save_figure

german = rulsys.load("german", settings={"voiced_plosive_dip": 0, "voiced_consonant_dip": 0})
continuum = stimuli.sweep(german, "Sie hat ja gelogen.", "peak_shift=-150ms:120ms:10")
save_figure(stimuli.plot(continuum), Path(__file__).with_name("peak-shift.png"), dpi=100)
