"""Sentences strung together from single recorded words, as Bakis, Rothauser and Maiwald made them."""

import os
from itertools import pairwise
from pathlib import Path
from typing import Literal

import numpy as np

from rulsys import Utterance
from rulsys.language.errors import InputError
from rulsys.recordings.alignment import Part, locate_phones
from rulsys.recordings.analysis import Analysis, Options, analyse
from rulsys.recordings.audio import STEP_MS, Recording, readable_name, resample, sound_files
from rulsys.recordings.pauses import Stretch
from rulsys.recordings.resynthesis import retime
from rulsys.recordings.vocoder import Sound

# Each word keeps this much of its surroundings, from which the closure of a first or last stop is taken.
_MARGIN_FRAMES = 30


def string_words(
    folder: str | os.PathLike[str],
    utterance: Utterance,
    options: Options | None = None,
    *,
    only: Literal["duration"] | None = None,
    stretch: float = 1.0,
    shift: float = 0.0,
) -> Sound:
    """Speaks an utterance, with its prosody, from a folder of recordings named for their words (`guten.wav`).

    With `only="duration"` each word keeps its own melody.
    """
    if only not in (None, "duration"):
        raise InputError("rulsys: error: strung words always take the rules' durations; only the pitch can be kept")
    spoken = [index for index, word in enumerate(utterance.words) if word.end > word.start]
    if not spoken:
        raise InputError("rulsys: error: the rules give this text no sound")
    paths = _find_words(Path(folder), [utterance.words[index].text for index in spoken])
    analyses = {path: analyse(path, options) for path in dict.fromkeys(paths)}
    chain, stretches = _chain(os.fspath(folder), [analyses[path] for path in paths])
    parts = [Part([index], place) for index, place in zip(spoken, stretches, strict=True)]
    phones = locate_phones(chain, utterance, parts).phones
    return retime(chain, utterance, phones, keep_pitch=only == "duration", stretch=stretch, shift=shift)


def _find_words(folder: Path, words: list[str]) -> list[Path]:
    """A file spelled just as the word is comes first, then one that differs in case."""
    named = {readable_name(path.stem): path for path in sound_files(folder)}
    folded = {name.casefold(): path for name, path in named.items()}
    found = [named.get(word) or named.get(word.lower()) or folded.get(word.casefold()) for word in words]
    if missing := dict.fromkeys(word for word, path in zip(words, found, strict=True) if path is None):
        raise InputError(f"{folder}: error: there is no recording of: {', '.join(missing)}")
    return [path for path in found if path]


def _chain(name: str, words: list[Analysis]) -> tuple[Analysis, list[Stretch]]:
    """The words in a row as one recording, and where each lies in it."""
    rate = max(word._recording.rate for word in words)
    rate += -rate % round(1000 / STEP_MS)
    hop = round(rate * STEP_MS / 1000)
    sounds, contours, stretches = [], [], []
    frames = 0
    for word in words:
        first, count = round(word.speech.start / STEP_MS), round((word.speech.end - word.speech.start) / STEP_MS)
        length = count + 2 * _MARGIN_FRAMES
        samples = resample(word._recording.whole(), word._recording.rate, rate)
        sounds.append(np.pad(samples, (_MARGIN_FRAMES * hop, length * hop))[first * hop :][: length * hop])
        contours.append(np.pad(word.f0, (_MARGIN_FRAMES, length))[first:][:length])
        stretches.append(Stretch((frames + _MARGIN_FRAMES) * STEP_MS, (frames + _MARGIN_FRAMES + count) * STEP_MS))
        frames += length
    chain = Analysis(
        duration=frames * STEP_MS,
        speech=Stretch(stretches[0].start, stretches[-1].end),
        pauses=[Stretch(before.end, after.start) for before, after in pairwise(stretches)],
        f0=np.concatenate(contours),
        stylised=[],
        _recording=Recording(name, rate, np.concatenate(sounds)),
        _min_pause=words[0]._min_pause,
    )
    return chain, stretches
