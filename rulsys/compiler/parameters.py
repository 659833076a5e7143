"""The synthesizer's parameters: one track each, in the order of the rows in ext/synthesizer/frames.pxi."""

from typing import NamedTuple

FRAME_MS = 5.0


class Parameter(NamedTuple):
    name: str
    default: float
    low: float
    high: float
    unit: str
    meaning: str


def _level(name: str, meaning: str) -> Parameter:
    """An amplitude: 60 dB is a vowel's, and 0 dB or less is off."""
    return Parameter(name, 0, -200, 90, "dB", meaning)


def _frequency(name: str, default: float, meaning: str) -> Parameter:
    return Parameter(name, default, 100, 7900, "Hz", meaning)


def _bandwidth(name: str, default: float, meaning: str) -> Parameter:
    return Parameter(name, default, 10, 5000, "Hz", f"bandwidth of the {meaning}")


PARAMETERS = (
    Parameter("f0", 100, 20, 1000, "Hz", "pitch"),
    # Sources
    _level("AV", "voicing"),
    _level("AVS", "voice bar"),
    _level("AH", "aspiration"),
    _level("AF", "friction"),
    # Voice quality
    _level("ATU", "breathiness"),
    Parameter("OQ", 0.6, 0.1, 0.99, "", "open quotient"),
    Parameter("TL", 0, 0, 60, "dB", "spectral tilt"),  # extra loss at 3 kHz
    Parameter("FL", 0, 0, 1, "", "flutter"),
    # Cascade branch, for voicing and aspiration
    _frequency("F1", 500, "first formant"),
    _frequency("F2", 1500, "second formant"),
    _frequency("F3", 2500, "third formant"),
    _frequency("F4", 3400, "fourth formant"),
    _frequency("F5", 4400, "fifth formant"),
    _bandwidth("B1", 70, "first formant"),
    _bandwidth("B2", 100, "second formant"),
    _bandwidth("B3", 160, "third formant"),
    _bandwidth("B4", 250, "fourth formant"),
    _bandwidth("B5", 350, "fifth formant"),
    _frequency("FNP", 1000, "nasal pole"),
    _bandwidth("BNP", 200, "nasal pole"),
    _frequency("FNZ", 1000, "nasal zero"),
    _bandwidth("BNZ", 200, "nasal zero"),
    # Parallel branch, for frication: at 60 dB a peak passes AF unchanged
    _level("A2", "noise at the second formant"),
    _level("A3", "noise at the third formant"),
    _level("A4", "noise at the fourth formant"),
    _level("AS", "sibilant noise"),
    _frequency("FS", 5000, "sibilant peak"),
    _bandwidth("BS", 1000, "sibilant peak"),
    _level("A6", "treble noise"),  # it rises to 8 kHz
    _level("AB", "flat noise"),  # the bypass
    # Added later, so that the other rows keep their places
    Parameter("JI", 0, 0, 1, "", "jitter"),
)
TRACK_INDEX = {parameter.name: index for index, parameter in enumerate(PARAMETERS)}
# A frame is voiced where any of these is above 0 dB.
VOICING_TRACKS = ("AV", "AVS")
