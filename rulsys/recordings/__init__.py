"""From recordings to rules: measure speech, compare it with a rule set, and give it new prosody."""

from rulsys.recordings.analysis import Analysis, Options, analyse
from rulsys.recordings.boundaries import Boundary, pause_table
from rulsys.recordings.comparison import Comparison, PointComparison, WordComparison, compare
from rulsys.recordings.contour import speak_with_pitch
from rulsys.recordings.pauses import Stretch
from rulsys.recordings.praat_files import read_pitchtier, read_textgrid
from rulsys.recordings.resynthesis import impose, resynthesise
from rulsys.recordings.stylisation import PitchPoint
from rulsys.recordings.vocoder import Sound
from rulsys.recordings.word_bank import string_words

__all__ = [
    "Analysis",
    "Boundary",
    "Comparison",
    "Options",
    "PitchPoint",
    "PointComparison",
    "Sound",
    "Stretch",
    "WordComparison",
    "analyse",
    "compare",
    "impose",
    "pause_table",
    "read_pitchtier",
    "read_textgrid",
    "resynthesise",
    "speak_with_pitch",
    "string_words",
]
