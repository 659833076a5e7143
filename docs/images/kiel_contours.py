"""Draws kiel-contours.png, the picture in kiel.md, beside this file."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

import rulsys
from rulsys.compiler.parameters import FRAME_MS
from rulsys.formats import picture

PANELS = {
    "Early peak": "Da war ja #)# Lena.",
    "Medial peak": "Da war ja Lena.",
    "Late peak": "Da war ja #(# Lena.",
    "Low valley, early": "Da war ja Lena,.",
    "High valley, non-early": "Da war ja Lena?",
    "Fall-rise": "Da war ja Lena,?",
    "Dip": "Lena will ja malen.",
    "Hat": "Lena ;; will ja malen.",
    "High pre-head": "#=# Da war ja Lena.",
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
