import json

import numpy as np
import parselmouth
import pytest
from support import ROOT

import rulsys
from rulsys import concept


@pytest.fixture(scope="session")
def grammar():
    return concept.load_grammar(ROOT / "rules" / "german" / "concept")


@pytest.fixture(scope="session")
def words_of(grammar):
    """Generates from a structure given as Python data or JSON text, and raises its fault if it has one."""

    def generate(structure, notation=None):
        text = structure if isinstance(structure, str) else json.dumps(structure, ensure_ascii=False)
        (read,) = concept.read_structures(grammar, text, "input.json")
        if isinstance(read.content, Exception):
            raise read.content
        return list(concept.generate(grammar, read.content, notation=notation))

    return generate


@pytest.fixture(scope="session")
def focus():
    return rulsys.load("german/focus")


@pytest.fixture(scope="session")
def levels():
    return rulsys.load("german/levels")


@pytest.fixture(scope="session")
def final_pitch():
    """What Praat measures in the last 25 ms of voice."""

    def measure(utterance):
        sound = parselmouth.Sound(utterance.audio() / 32768, 16000)
        hz = sound.to_pitch_cc(time_step=0.005, pitch_floor=60, pitch_ceiling=450).selected_array["frequency"]
        return np.median(hz[hz > 0][-5:])

    return measure
