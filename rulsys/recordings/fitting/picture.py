"""Draws a fit: the errors before and after, one recording's contours, and what became of each number."""

import textwrap

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rulsys.formats.picture import BLUE, STYLE, VERMILION, draw_f0
from rulsys.recordings.fitting.estimates import Estimate
from rulsys.recordings.fitting.report import TITLES, figure, judged_on
from rulsys.recordings.fitting.results import Fit

_GREY = "0.6"
_ROW_INCHES = 0.17
# Among more than a few, those that act on no recording are not drawn.
_FEW_ROWS = 30
_MOST_ROWS = 120
_BEST_LENGTH_MS = 3500


def plot(fit: Fit) -> Figure:
    estimates = sorted(fit.estimates.values(), key=lambda own: (bool(own.undecided), own.undecided))
    shown = [own for own in estimates if own.recordings or len(estimates) <= _FEW_ROWS][:_MOST_ROWS] or estimates[:1]
    heights = [2.2, 2.0, 0.9 + _ROW_INCHES * len(shown)]
    with matplotlib.rc_context(STYLE):
        picture = Figure(figsize=(9, sum(heights) + 0.6), layout="constrained")
        top, middle, bottom = np.ravel(np.array(picture.subfigures(3, height_ratios=heights)))
        errors, words = top.subplots(1, 2, width_ratios=[2, 1])
        _draw_errors(errors, fit)
        _draw_words(words, fit)
        _draw_contours(middle.subplots(), fit)
        _draw_numbers(bottom.subplots(), shown, len(estimates) - len(shown))
    return picture


def _draw_errors(axes: Axes, fit: Fit) -> None:
    errors = list(fit.errors.values())
    for side, (label, color) in enumerate((("before", _GREY), ("after", VERMILION))):
        values = [(error.before, error.after)[side] for error in errors]
        shares = [value / max(error.before, error.after, 1e-9) for value, error in zip(values, errors, strict=True)]
        bars = axes.barh(np.arange(len(errors)) + 0.4 * side - 0.2, shares, 0.4, color=color, label=label)
        axes.bar_label(bars, list(map(figure, errors, values)), padding=2, fontsize=7)
    axes.set_yticks(range(len(errors)), [TITLES[kind] for kind in fit.errors])
    axes.set(xlim=(0, 1.5), xticks=[], ylim=(len(errors) - 0.4, -0.6))
    axes.set_title(judged_on(fit).capitalize(), loc="left")
    axes.legend(loc="lower right", frameon=False)


def _draw_words(axes: Axes, fit: Fit) -> None:
    for comparisons, color in zip(zip(*fit._comparisons, strict=True), (_GREY, VERMILION), strict=True):
        lengths = [(word.duration, word.rules_duration) for comparison in comparisons for word in comparison.words]
        axes.plot(*np.transpose(lengths), ".", color=color, markersize=3)
    axes.axline((0, 0), slope=1, color="black", linewidth=0.5)
    axes.set(xlabel="Speaker (ms)", ylabel="Rules (ms)")
    axes.set_title("Word durations", loc="left")


def _draw_contours(axes: Axes, fit: Fit) -> None:
    """The recording is chosen by its length, not by how well it went."""
    before, after = min(fit._comparisons, key=lambda pair: abs(pair[0].analysis.duration - _BEST_LENGTH_MS))
    analysis = before.analysis
    for hz, color, label in (
        (analysis.f0, BLUE, "speaker"),
        (before.rules_f0, _GREY, "before"),
        (after.rules_f0, VERMILION, "after"),
    ):
        draw_f0(axes, hz, analysis.step, color=color, label=label)
    axes.set_xlabel("Time (ms)")
    axes.set_title(textwrap.shorten(before.utterance.text, 100), loc="left")
    axes.legend(loc="upper right", ncols=3, frameon=False)


def _draw_numbers(axes: Axes, shown: list[Estimate], others: int) -> None:
    for row, own in enumerate(shown):
        remark = own.undecided
        if own.uncertainty is None:
            axes.plot(0, row, "o", color=_GREY, markerfacecolor="white", markersize=4)
        else:
            size = abs(own.old or own.value or 1) / 100
            change, spread = (own.value - own.old) / size, own.uncertainty / size
            axes.errorbar(change, row, xerr=spread, fmt="o", color=VERMILION, markersize=4, linewidth=1)
            remark = f"{own.written(own.old)} → {own.written(own.value)}{', at its bound' * own.at_bound}"
        color = "0.4" if own.undecided else "black"
        axes.text(1.02, row, remark, transform=axes.get_yaxis_transform(), va="center", fontsize=7, color=color)
    axes.axvline(0, color="black", linewidth=0.5, zorder=0)
    axes.set_yticks(range(len(shown)), [own.name for own in shown], fontsize=7)
    axes.set(ylim=(len(shown) - 0.4, -0.6), xlabel="Change (%), with its standard error")
    rest = f"; the report has {others} more" * bool(others)
    axes.set_title(f"Decided (filled) and not decided (open){rest}", loc="left")
