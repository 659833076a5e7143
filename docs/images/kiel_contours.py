"""Draws kiel-contours.png, the picture in kiel.md, beside this file."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

import rulsys
from rulsys.compiler.parameters import FRAME_MS
from rulsys.formats import picture

PANELS = {
    "Early peak": "Er war in #)# Malmö.",
    "Medial peak": "Er war in Malmö.",
    "Late peak": "Er war in #(# Malmö.",
    "Low valley, early": "Er war in Malmö,.",
    "High valley, non-early": "Er war in Malmö?",
    "Fall-rise": "Er war in Malmö,?",
    "Dip": "Lena war in Malmö.",
    "Hat": "Lena ;; war in Malmö.",
    "High pre-head": "#=# Er war in Malmö.",
    "Downstep": "lange warme laue Wolle.",
    "Reset": "lange warme #+110p:# laue Wolle.",
    "Reinforcement": "lange warme #3# laue Wolle.",
}

german = rulsys.load("german")
with matplotlib.rc_context(picture.STYLE):
    figure = Figure(figsize=(11, 8.5), layout="constrained")
    for axes, (name, text) in zip(figure.subplots(4, 3, sharey=True).flat, PANELS.items(), strict=True):
        utterance = german.run(text)
        for segment in utterance.segments:
            if "accented" in utterance.features(segment):
                axes.axvspan(segment.start, segment.end, color="0.92")
        picture.draw_f0(axes, utterance.f0, FRAME_MS)
        picture.draw_points(axes, [(point.time, point.value, point.label) for point in utterance.f0_points])
        axes.set(xlim=(-70, utterance.words[-1].end + 80), ylim=(55, 200), xlabel="Time (ms)")
        axes.set_title(f"{name}:  {text}", loc="left", fontsize=9)
        if not axes.get_subplotspec().is_last_row():
            axes.set_xlabel("")
        if not axes.get_subplotspec().is_first_col():
            axes.set_ylabel("")
picture.save_figure(figure, Path(__file__).with_name("kiel-contours.png"), dpi=110)
