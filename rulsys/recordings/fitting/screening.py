"""Lines each recording of a folder up with its text, and sets aside those that do not match."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from rulsys.formats.praat import Interval
from rulsys.language.errors import RulsysError
from rulsys.recordings.analysis import Options
from rulsys.recordings.audio import ANALYSIS_RATE, STEP_MS, resample
from rulsys.recordings.comparison import Comparison, compare
from rulsys.recordings.folders import Folder
from rulsys.recordings.pauses import frame_levels, peak_and_noise

# Of `warping.mismatch`: the most for any speaker; and beside the other recordings, as a multiple and a margin.
_MOST_MISMATCH = 0.16
_TIMES_THE_USUAL = 1.6
_OVER_THE_USUAL = 0.03
# Of the rules' length over the speaker's, beside the other recordings. A word alone is said more slowly.
_SHORTEST_SHARE = 0.74
_LONGEST_SHARE = 1.8
_LONGEST_ALONE_MS = 1500
# A recording that ends this near to its loud vowels is cut off.
_LOUD_END_DB = 12
_END_MS = 20
_FEWEST_TO_COMPARE = 3


def screen(
    folder: Folder, options: Options | None, progress: Callable[[float], object]
) -> tuple[list[tuple[Comparison, list[Interval]]], dict[Path, str]]:
    """The recordings that can be used, each with its TextGrid's intervals; and why the others cannot."""
    found, left_out = {}, {}
    for done, path in enumerate(folder.paths, 1):
        try:
            take = folder.take(path, options)
            found[path] = compare(*take), take.intervals
        except RulsysError as error:
            left_out[path] = str(error).removeprefix(f"{path}: ").removeprefix("rulsys: ").removeprefix("error: ")
        progress(done / len(folder.paths))
    likely = [comparison for comparison, _ in found.values() if comparison._mismatch <= _MOST_MISMATCH]
    for path, (comparison, _) in found.items():
        if fault := _fault(comparison, likely):
            left_out[path] = fault
    return [usable for path, usable in found.items() if path not in left_out], dict(sorted(left_out.items()))


def _fault(comparison: Comparison, likely: list[Comparison]) -> str:
    if not comparison.analysis.f0.any():
        return "no voice was found in it"
    most, share = _MOST_MISMATCH, 1.0
    if len(likely) >= _FEWEST_TO_COMPARE:
        most = min(most, _TIMES_THE_USUAL * float(np.median([other._mismatch for other in likely])) + _OVER_THE_USUAL)
        share = float(np.median([other.tempo for other in likely])) / comparison.tempo
    if share <= 1 and _ends_loud(comparison):
        return "it breaks off in the middle of a sound"
    is_sentence = sum(word.rules_duration for word in comparison.words) > _LONGEST_ALONE_MS
    if comparison._mismatch > most:
        return "it does not sound like its text"
    if share < _SHORTEST_SHARE or (share > _LONGEST_SHARE and is_sentence):
        return f"its speech lasts {share:.0%} of what this speaker would need for its text"
    return ""


def _ends_loud(comparison: Comparison) -> bool:
    analysis = comparison.analysis
    if analysis.speech.end < analysis.duration - _END_MS:
        return False
    levels = frame_levels(resample(analysis._recording.whole(), analysis._recording.rate, ANALYSIS_RATE))
    return bool(levels[-round(_END_MS / STEP_MS) :].mean() > peak_and_noise(levels)[0] - _LOUD_END_DB)
