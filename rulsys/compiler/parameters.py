"""The synthesizer's parameters: one track each, in the order of the rows of its frames."""

from typing import NamedTuple

FRAME_MS = 5.0


class Parameter(NamedTuple):
    name: str
    default: float
    low: float
    high: float
    unit: str


PARAMETERS = (
    Parameter("f0", 100, 20, 1000, "Hz"),
    Parameter("AV", 0, -200, 90, "dB"),
    Parameter("AH", 0, -200, 90, "dB"),
    Parameter("AF", 0, -200, 90, "dB"),
    Parameter("F1", 500, 100, 7900, "Hz"),
    Parameter("F2", 1500, 100, 7900, "Hz"),
    Parameter("F3", 2500, 100, 7900, "Hz"),
    Parameter("F4", 3300, 100, 7900, "Hz"),
    Parameter("B1", 60, 10, 5000, "Hz"),
)
TRACK_INDEX = {parameter.name: index for index, parameter in enumerate(PARAMETERS)}
# A frame is voiced where any of these is above 0 dB.
VOICING_TRACKS = ("AV",)
