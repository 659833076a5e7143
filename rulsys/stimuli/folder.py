"""Writes a continuum into a folder, where it takes the place of an earlier one."""

import os
import re
import tempfile
from pathlib import Path

from rulsys.formats.audio import wav
from rulsys.formats.files import refuse_file_as_folder
from rulsys.formats.picture import save_figure
from rulsys.formats.praat import textgrid
from rulsys.formats.table import csv_text, text_cell
from rulsys.language.errors import InputError
from rulsys.stimuli.continuum import STEM, Continuum
from rulsys.stimuli.experiment import Experiment
from rulsys.stimuli.picture import plot
from rulsys.stimuli.steps import written

TABLE, PICTURE, EXPERIMENT = "stimuli.csv", "contours.png", "experiment.MFC"
_OF_A_SWEEP = re.compile(rf"{STEM}\d+\.(?:wav|TextGrid)|{re.escape(EXPERIMENT)}")


def save(continuum: Continuum, folder: str | os.PathLike[str], experiment: Experiment | None = None) -> list[Path]:
    """Returns the files of an earlier sweep that this one does not replace, and that it has moved into a subfolder.

    All is written before any old file is touched, and the table comes last: a folder that has one is complete.
    """
    folder = Path(folder)
    texts = {f"{own.name}.TextGrid": textgrid(own.utterance) for own in continuum.stimuli}
    if experiment:
        texts[EXPERIMENT] = experiment.text(continuum.stimuli)
    texts[TABLE] = _table(continuum)
    sounds = {f"{own.name}.wav": own.samples for own in continuum.stimuli}
    names = [*sounds, PICTURE, *texts]
    refuse_file_as_folder(folder, (folder, *folder.parents))
    if blocking := next((folder / name for name in names if (folder / name).is_dir()), None):
        raise InputError(f"{blocking}: error: this is a folder")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".rulsys-", dir=folder) as scratch:
            for name, samples in sounds.items():
                Path(scratch, name).write_bytes(wav(samples, continuum.rate))
            for name, text in texts.items():
                Path(scratch, name).write_bytes(text.encode())
            save_figure(plot(continuum), Path(scratch, PICTURE), dpi=150)
            (folder / TABLE).unlink(missing_ok=True)
            moved = _move_aside(folder, set(names))
            for name in names:
                os.replace(Path(scratch, name), folder / name)
    except OSError as error:
        raise OSError(error.errno, f"cannot write there: {error.strerror}", os.fspath(folder)) from None
    return moved


def _table(continuum: Continuum) -> str:
    names = list(continuum.stimuli[0].values)
    if "file" in names:
        raise InputError(f"--vary file: {TABLE} needs this name for its first column; rename the constant")
    rows = ([f"{own.name}.wav", *map(written, own.values.values())] for own in continuum.stimuli)
    return csv_text([["file", *map(text_cell, names)], *rows])


def _move_aside(folder: Path, replaced: set[str]) -> list[Path]:
    stale = [
        path for path in sorted(folder.iterdir()) if _OF_A_SWEEP.fullmatch(path.name) and path.name not in replaced
    ]
    if not stale:
        return []
    number = 1
    while os.path.lexists(aside := folder / f"earlier-{number}"):
        number += 1
    aside.mkdir()
    return [path.rename(aside / path.name) for path in stale]
