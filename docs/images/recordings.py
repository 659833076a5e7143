"""Draws the pictures in recordings.md, beside this file."""

import tempfile
from pathlib import Path

import rulsys
from rulsys.formats import save
from rulsys.formats.picture import save_figure
from rulsys.recordings import analyse, compare
from rulsys.recordings.picture import plot

TEXT = "Am Montag war Lena in Malmö, aber Mona blieb lieber in Ulm."

with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "speaker.wav")
    save(rulsys.load("german", settings={"first_peak": 160, "comma_pause": 450}).run(TEXT), path)
    analysis = analyse(path)
    for name, result in (("stylised", analysis), ("compared", compare(analysis, rulsys.load("german").run(TEXT)))):
        save_figure(plot(result), Path(__file__).with_name(f"recording-{name}.png"), dpi=100)
