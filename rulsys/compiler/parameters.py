"""The synthesizer's parameters: one track each, in the order of the rows in ext/synthesizer/frames.pxi."""

from typing import NamedTuple

FRAME_MS = 5.0


class Parameter(NamedTuple):
    name: str
    default: float
    low: float
    high: float
    unit: str


def _level(name: str) -> Parameter:
    """An amplitude: 60 dB is a vowel's, and 0 dB or less is off."""
    return Parameter(name, 0, -200, 90, "dB")


def _frequency(name: str, default: float) -> Parameter:
    return Parameter(name, default, 100, 7900, "Hz")


def _bandwidth(name: str, default: float) -> Parameter:
    return Parameter(name, default, 10, 5000, "Hz")


PARAMETERS = (
    Parameter("f0", 100, 20, 1000, "Hz"),
    # Sources
    _level("AV"),  # voicing
    _level("AVS"),  # voice bar
    _level("AH"),  # aspiration
    _level("AF"),  # frication
    # Voice quality
    _level("ATU"),  # breathiness
    Parameter("OQ", 0.6, 0.1, 0.99, ""),  # open quotient
    Parameter("TL", 0, 0, 60, "dB"),  # tilt: extra loss at 3 kHz
    Parameter("FL", 0, 0, 1, ""),  # flutter
    # Cascade branch, for voicing and aspiration
    _frequency("F1", 500),
    _frequency("F2", 1500),
    _frequency("F3", 2500),
    _frequency("F4", 3400),
    _frequency("F5", 4400),
    _bandwidth("B1", 70),
    _bandwidth("B2", 100),
    _bandwidth("B3", 160),
    _bandwidth("B4", 250),
    _bandwidth("B5", 350),
    _frequency("FNP", 1000),  # nasal pole
    _bandwidth("BNP", 200),
    _frequency("FNZ", 1000),  # nasal zero
    _bandwidth("BNZ", 200),
    # Parallel branch, for frication: at 60 dB a peak passes AF unchanged
    _level("A2"),  # peaks at F2, F3 and F4
    _level("A3"),
    _level("A4"),
    _level("AS"),  # the sibilant peak, at FS
    _frequency("FS", 5000),
    _bandwidth("BS", 1000),
    _level("A6"),  # treble: noise that rises to 8 kHz
    _level("AB"),  # bypass: flat noise
    # Added later, so that the other rows keep their places
    Parameter("JI", 0, 0, 1, ""),  # jitter
)
TRACK_INDEX = {parameter.name: index for index, parameter in enumerate(PARAMETERS)}
# A frame is voiced where any of these is above 0 dB.
VOICING_TRACKS = ("AV", "AVS")
