"""Draws a recording's F0 under its waveform, with the stylised lines or the rules' contour."""

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rulsys.formats.picture import BLUE, STYLE, VERMILION, draw_f0, draw_points, draw_tier
from rulsys.recordings.analysis import Analysis
from rulsys.recordings.comparison import Comparison

_INCHES_A_SECOND = 3.0
_WIDTHS = (6.5, 40.0)
_MOST_COLUMNS = 12_000
# Beyond this, labels would be too crowded to read.
_LONGEST_LABELLED_MS = 60_000


def plot(result: Analysis | Comparison) -> Figure:
    analysis, comparison = (result, None) if isinstance(result, Analysis) else (result.analysis, result)
    labelled = comparison is not None and analysis.duration <= _LONGEST_LABELLED_MS
    width = min(max(1 + analysis.duration / 1000 * _INCHES_A_SECOND, _WIDTHS[0]), _WIDTHS[1])
    heights = [1.0, 2.4, 0.35, 0.35] if labelled else [1.0, 2.4]
    height = sum(heights) + 0.6
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(width, height))
        figure.subplots_adjust(0.7 / width, 0.5 / height, 1 - 0.2 / width, 1 - 0.1 / height, hspace=0)
        rows = figure.subplots(len(heights), sharex=True, height_ratios=heights)
        wave, pitch = rows[:2]
        wave.set_xlim(0, analysis.duration)
        _draw_envelope(wave, analysis)
        silences = [(0, analysis.speech.start), *analysis.pauses, (analysis.speech.end, analysis.duration)]
        for axes in (wave, pitch):
            spans = [(start, end - start) for start, end in silences]
            axes.broken_barh(spans, (0, 1), transform=axes.get_xaxis_transform(), color="0.93", zorder=0)
        draw_f0(pitch, analysis.f0, analysis.step, color=BLUE, label="speaker")
        if comparison is None:
            times, values = [p.time for p in analysis.stylised], [p.hz for p in analysis.stylised]
            pitch.plot(times, values, "o-", color=VERMILION, linewidth=0.9, markersize=3.5, label="stylised")
        else:
            draw_f0(pitch, comparison.rules_f0, analysis.step, color=VERMILION, label="rules")
        if comparison and labelled:
            segments = comparison.utterance.segments
            draw_points(pitch, [(point.time, point.rules_hz, point.label) for point in comparison.points])
            draw_tier(rows[2], "Phones", ((*place, segments[i].ipa) for i, place in comparison.phones.items()))
            draw_tier(rows[3], "Words", ((word.start, word.end, word.text) for word in comparison.words))
        pitch.legend(loc="upper right", ncols=2, frameon=False)
        rows[-1].set_xlabel("Time (ms)")
        for axes in rows[:-1]:
            axes.tick_params(bottom=False)
    return figure


def _draw_envelope(axes: Axes, analysis: Analysis) -> None:
    """The waveform as the least and greatest sample of each column, so that an hour takes no more room than a word."""
    recording = analysis._recording
    per_column = max(round(analysis.duration / 1000 * recording.rate / _MOST_COLUMNS), 1)
    times, lows, highs = [], [], []
    for second, samples in enumerate(recording.seconds()):
        starts = np.arange(0, len(samples), per_column)
        times.append(1000 * (second + starts / recording.rate))
        lows.append(np.minimum.reduceat(samples, starts))
        highs.append(np.maximum.reduceat(samples, starts))
    axes.fill_between(np.concatenate(times), np.concatenate(lows), np.concatenate(highs), color="black", linewidth=0.35)
    axes.set_yticks([])
