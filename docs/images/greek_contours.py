"""Draws greek-contours.png, the picture in greek.md, beside this file."""

from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import rulsys
from rulsys.formats import picture

LINES = {"Bottom": 100, "Midline": 122, "Topline": 144}
"""Where each starts, in Hz: rules/greek/prosody/lines.rul."""

PANELS = {
    "rule": ("Rule 1, with cases i, ii and iii", "Αγόρασα μεγάλα ζουμερά κόκκινα μήλα χθες το απόγευμα."),
    "reset": ("Cases iv and v, and a reset at boundary 7", "Είδα τον Μανόλη, που πουλάει κεράσια και ώριμα ροδάκινα."),
    "polar": ("Yes/no question", "Θα μείνουμε στη Λάρισα;"),
    "wh": ("Wh-question", "Πού μένει η Μαρίνα;"),
    "negative": ("Negation", "Δεν μένει στη Λάρισα."),
}


def draw_lines(axes: Axes, utterance: rulsys.Utterance) -> None:
    vowels = [segment for segment in utterance.segments if "syl" in utterance.features(segment)]
    slope = utterance.value(vowels[0], "line_slope")
    origins = sorted({utterance.value(vowel, "line_origin") for vowel in vowels})
    ends = [max(word.end for word in utterance.words if word.start < limit) for limit in [*origins[1:], np.inf]]
    for origin, end in zip(origins, ends, strict=True):
        for start in LINES.values():
            axes.plot([origin, end], [start, start - slope * (end - origin)], "--", color="0.55", linewidth=0.8)


def draw_panel(axes: Axes, title: str, utterance: rulsys.Utterance) -> None:
    for segment in utterance.segments:
        if "accented" in utterance.features(segment):
            axes.axvspan(segment.start, segment.end, color="0.92")
    draw_lines(axes, utterance)
    times, values = zip(*((point.time, point.value) for point in utterance.f0_points), strict=True)
    axes.plot(times, values, "o-", color=picture.BLUE, markersize=3, mfc=picture.VERMILION, mec=picture.VERMILION)
    for word in utterance.words:
        axes.plot([word.start + 4, word.end - 4], [68, 68], color="0.3", linewidth=1)
        axes.text((word.start + word.end) / 2, 70, word.text, ha="center", va="bottom")
    axes.set(xlim=(0, utterance.words[-1].end + 40), ylim=(64, 152), xlabel="Time (ms)")
    axes.set_yticks(list(LINES.values()), [f"{name}, {hz} Hz" for name, hz in LINES.items()])
    axes.set_title(title, loc="left", fontsize=9)


greek = rulsys.load("greek")
with matplotlib.rc_context(picture.STYLE):
    figure = Figure(figsize=(11, 7.5), layout="constrained")
    panels = figure.subplot_mosaic([["rule"] * 3, ["reset"] * 3, ["polar", "wh", "negative"]], sharey=True)
    for name, (title, text) in PANELS.items():
        draw_panel(panels[name], title, greek.run(text))
picture.save_figure(figure, Path(__file__).with_name("greek-contours.png"), dpi=110)
