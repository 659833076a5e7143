"""The contours of all stimuli in one figure: F0, formants and level, over the phones of the first."""

import textwrap

import matplotlib
import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from rulsys.compiler.parameters import FRAME_MS
from rulsys.formats.picture import STYLE, draw_tier
from rulsys.stimuli.continuum import Continuum
from rulsys.stimuli.loudness import Samples, decibels

_MOST_IN_LEGEND = 16
_END_PAUSE_SHOWN_MS = 40
_LEVEL_WINDOW_MS = 30
_LEVEL_RANGE_DB = 50


def plot(continuum: Continuum) -> Figure:
    stimuli, first = continuum.stimuli, continuum.stimuli[0].utterance
    end = max(s.end for own in stimuli for s in own.utterance.segments if s.ipa != "_") + _END_PAUSE_SHOWN_MS
    # The end of viridis is too pale on white.
    colours = matplotlib.colormaps["viridis"](np.linspace(0, 0.9, len(stimuli)))
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(min(max(3 + end / 200, 8), 30), 6), layout="constrained")
        rows = figure.subplots(4, sharex=True, height_ratios=[3, 2.2, 1.6, 0.45])
        pitch, formants, level, phones = rows
        for stimulus, colour in zip(stimuli, colours, strict=True):
            utterance = stimulus.utterance
            times, voiced = np.arange(len(utterance.f0)) * FRAME_MS, np.where(utterance.f0 > 0, 1, np.nan)
            label = f"{stimulus.name}:  {', '.join(f'{value:.4g}' for value in stimulus.values.values())}"
            pitch.plot(times, utterance.f0 * voiced, color=colour, linewidth=1.3, label=label)
            for name in ("F1", "F2", "F3"):
                formants.plot(times, utterance.track(name) * voiced, color=colour, linewidth=1)
            levels = _levels(stimulus.samples, continuum.rate)
            level.plot(np.arange(len(levels)) * FRAME_MS, levels, color=colour, linewidth=1)
        for axes, name in zip(rows, ("F0 (Hz)", "F1 to F3 (Hz)", "Level (dB)"), strict=False):
            axes.set_ylabel(name)
        level.set_ylim(level.dataLim.ymax - _LEVEL_RANGE_DB, level.dataLim.ymax + 3)
        phones.set_xlim(0, end)
        shown = (s for s in first.segments if s.start < end)
        draw_tier(phones, "Phones", ((s.start, s.end, "" if s.ipa == "_" else s.ipa) for s in shown))
        phones.set_xlabel(f"Time (ms); the phones are those of {stimuli[0].name}")
        pitch.set_title(textwrap.shorten(first.text, 70, placeholder=" …"), loc="left")
        names = "\n".join(stimuli[0].values)
        if len(stimuli) <= _MOST_IN_LEGEND:
            figure.legend(loc="outside right upper", title=names, frameon=False, alignment="left")
        else:
            scale = ScalarMappable(Normalize(0.5, len(stimuli) + 0.5), ListedColormap(colours))
            figure.colorbar(scale, ax=rows, label=f"Step of {names}", ticks=MaxNLocator(integer=True))
    return figure


def _levels(samples: Samples, rate: int) -> NDArray[np.float64]:
    """In dB, at each frame."""
    half = _LEVEL_WINDOW_MS * rate // 2000
    window = np.hanning(2 * half + 1)
    stretches = np.lib.stride_tricks.sliding_window_view(np.pad(samples.astype(float) ** 2, half), len(window))
    starts = np.arange(0, len(samples) - 1, FRAME_MS * rate / 1000).astype(int)
    return decibels(np.maximum(stretches[starts] @ window / window.sum(), 1e-3))
