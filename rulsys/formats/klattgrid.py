"""Praat's KlattGrid: our synthesizer's tracks, translated so that Praat's own synthesizer speaks them."""

import numpy as np
from numpy.typing import NDArray

from rulsys import Utterance
from rulsys.compiler.parameters import FRAME_MS
from rulsys.formats.praat import domain, end_time, header, points

Values = NDArray[np.floating] | float
"""A value a frame, or one throughout."""
Track = Values | None
"""None is an empty tier."""

# Praat's levels are sound pressures. These offsets, in dB, give each of its sources the strength that it has in
# our synthesizer; they were found by comparing the two outputs, as tests/formats/test_praat.py does.
_VOICING_OFFSET = 30
_ASPIRATION_OFFSET = 16
_FRICATION_OFFSET = 30
_BRANCH_OFFSET = -60
_OFF = -100
# Praat's noise falls with frequency where ours is flat, so a peak is raised by this many dB an octave above the pivot.
_NOISE_SLOPE, _NOISE_PIVOT = 4.0, 3000
# Praat has no voice bar. Weak voicing with this much tilt stands in for it.
_VOICE_BAR_TILT = 30
# Like our synthesizer, the grid goes on above F5 at the spacing of a uniform tube, or the treble would sag.
_HIGH_FORMANTS = range(6, 17)


def klattgrid(utterance: Utterance) -> str:
    track = utterance.track
    end = end_time(utterance)

    def part(name: str, *contents: str) -> str:
        return f"{name}? <exists>\n{domain(end)}{''.join(contents)}"

    def tier(name: str, values: Track = None) -> str:
        return part(name, points(_corners(values)))

    def tiers(name: str, *rows: Track) -> str:
        items = (f"{name} [{n}]:\n{domain(end)}{points(_corners(row))}" for n, row in enumerate(rows, 1))
        return f"{name}: size = {len(rows)}\n{''.join(items)}"

    def formants(name: str, *pairs: tuple[Track, Track]) -> str:
        return part(name, tiers("formants", *(f for f, _ in pairs)), tiers("bandwidths", *(b for _, b in pairs)))

    def level(name: str, offset: float) -> NDArray[np.floating]:
        return _level(track(name), offset)

    bar_only = (track("AVS") > 0) & (track("AVS") > track("AV"))
    breath = np.where((track("AV") > 0) & (track("ATU") > 0), track("AV") + track("ATU") - 60, 0)
    oral = [(track(f"F{n}"), track(f"B{n}")) for n in range(1, 6)]
    oral += [(track("F5") * ((2 * n - 1) / 9), track("B5") * (n / 5)) for n in _HIGH_FORMANTS]
    # The parallel branch, with the fixed values of ext/synthesizer/setting.pxi.
    peaks: dict[str, tuple[Values, Values]] = {
        "A2": (track("F2"), 200),
        "A3": (track("F3"), 300),
        "A4": (track("F4"), 450),
        "AS": (track("FS"), track("BS")),
        "A6": (7000, 1800),
    }
    peak_levels = [
        _level(track(name), _BRANCH_OFFSET + np.round(_NOISE_SLOPE * np.log2(hz / _NOISE_PIVOT)))
        for name, (hz, _) in peaks.items()
    ]
    unused = (None, None)

    phonation = part(
        "phonation",
        tier("pitch", track("f0")),
        tier("flutter", track("FL")),
        tier("voicingAmplitude", _level(np.maximum(track("AV"), track("AVS")), _VOICING_OFFSET)),
        tier("doublePulsing"),
        tier("openPhase", track("OQ")),
        tier("collisionPhase"),
        # The flow x^2 - x^3 of KLGLOTT88.
        tier("power1", 2),
        tier("power2", 3),
        tier("spectralTilt", np.where(bar_only, _VOICE_BAR_TILT, track("TL"))),
        tier("aspirationAmplitude", level("AH", _ASPIRATION_OFFSET)),
        tier("breathinessAmplitude", _level(breath, _ASPIRATION_OFFSET)),
    )
    vocal_tract = part(
        "vocalTract",
        formants("oral_formants", *oral),
        formants("nasal_formants", (track("FNP"), track("BNP"))),
        formants("nasal_antiformants", (track("FNZ"), track("BNZ"))),
        tiers("oral_formants_amplitudes", *(None for _ in oral)),
        tiers("nasal_formants_amplitudes", None),
    )
    coupling = part(
        "coupling",
        formants("tracheal_formants"),
        formants("tracheal_antiformants"),
        tiers("tracheal_formants_amplitudes"),
        formants("delta_formants", unused),
    )
    frication = part(
        "frication",
        tier("fricationAmplitude", level("AF", _FRICATION_OFFSET)),
        # Praat leaves out the first frication formant unless told otherwise.
        formants("frication_formants", unused, *peaks.values()),
        tiers("frication_formants_amplitudes", None, *peak_levels),
        tier("bypass", level("AB", _BRANCH_OFFSET)),
    )
    return header("KlattGrid", end) + phonation + vocal_tract + coupling + frication + tier("gain")


def _level(decibels: NDArray[np.floating], offset: Values) -> NDArray[np.floating]:
    return np.where(decibels > 0, decibels + offset, _OFF)


def _corners(track: Track) -> list[tuple[float, float]]:
    """Only the frames where the track bends: Praat draws straight lines between points, and few are easy to edit."""
    if track is None:
        return []
    values = np.atleast_1d(np.asarray(track, float))
    if not len(values) or np.ptp(values) == 0:
        return [(0.0, value) for value in values[:1].tolist()]
    # The tolerance is just above the rounding of 32-bit frames.
    bends = np.flatnonzero(np.abs(np.diff(values, 2)) > 1e-6 * np.abs(values).max()) + 1
    return [(frame * FRAME_MS, float(values[frame])) for frame in (0, *bends.tolist(), len(values) - 1)]
