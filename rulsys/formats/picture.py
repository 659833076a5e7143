"""Draws an utterance as phoneticians show speech: waveform, spectrogram, F0, phones and words on one time axis.

Each `draw_` function fills one matplotlib Axes, with time in ms, so other figures can be put together from them.
"""

import io
import os
import textwrap
import warnings
from collections.abc import Iterable, Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path
from numpy.typing import NDArray

from rulsys import Utterance
from rulsys.compiler.parameters import FRAME_MS
from rulsys.formats.files import write_whole
from rulsys.language.errors import InputError

# Blue and vermilion stay apart in grey print and for colour-blind readers (Okabe and Ito's palette).
BLUE = "#0072B2"
VERMILION = "#D55E00"
# DejaVu Sans comes with matplotlib and covers the IPA. Users' text is never read as mathematics.
STYLE: Any = {
    "font.family": "DejaVu Sans",
    "font.size": 9,
    "axes.linewidth": 0.6,
    "text.parse_math": False,
    "text.usetex": False,
    "pdf.fonttype": 42,
    "svg.hashsalt": "rulsys",
}
PICTURE_TYPES = ("png", "pdf", "svg")

_LONGEST_MS = 60_000
_RATE = 16_000
# A broad-band analysis like Praat's default: a Gaussian window, and 6 dB an octave of pre-emphasis.
_WINDOW_MS = 5.0
_DYNAMIC_RANGE_DB = 50.0
_MOST_COLUMNS = 6000
_INCHES_A_SECOND = 3.6
_HEIGHT = 5.4
_LABEL_REACH_MS = 30
_END_PAUSE_SHOWN_MS = 120.0


def plot(utterance: Utterance, *, formants: bool = False, width: float | None = None, title: bool = True) -> Figure:
    """The whole figure. `width` is in inches, and by default grows with the utterance."""
    end = _end_shown(utterance)
    samples = utterance.audio(_RATE)[: round(end * _RATE / 1000)]
    width = width or min(max(1 + end / 1000 * _INCHES_A_SECOND, 6.5), 60)
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(width, _HEIGHT))
        top = 0.35 if title else 0.1
        figure.subplots_adjust(0.7 / width, 0.5 / _HEIGHT, 1 - 0.2 / width, 1 - top / _HEIGHT, hspace=0)
        rows = figure.subplots(5, sharex=True, height_ratios=[1, 3, 2.6, 0.5, 0.5])
        wave, spectrum, pitch, phones, words = rows
        wave.set_xlim(0, end)
        draw_waveform(wave, samples, _RATE)
        draw_spectrogram(spectrum, samples, _RATE)
        if formants:
            draw_formants(spectrum, utterance)
        for segment in utterance.segments[1:]:
            pitch.axvline(segment.start, color="0.88", linewidth=0.5, zorder=0)
        draw_f0(pitch, utterance.f0, FRAME_MS)
        points = [(point.time, point.value, point.label) for point in utterance.f0_points]
        draw_points(pitch, points, contour=utterance.f0)
        low, high = pitch.get_ylim()
        # A tick at the very top would run into the spectrogram's 0.
        pitch.set_yticks([tick for tick in pitch.get_yticks() if max(low, 0) < tick < high - 0.1 * (high - low)])
        draw_tier(phones, "Phones", ((s.start, s.end, "" if s.ipa == "_" else s.ipa) for s in utterance.segments))
        draw_tier(words, "Words", ((word.start, word.end, word.text) for word in utterance.words))
        words.set_xlabel("Time (ms)")
        for axes in rows[:-1]:
            axes.tick_params(bottom=False)
        if title:
            wave.set_title(textwrap.shorten(utterance.text, int(width * 11), placeholder=" …"), loc="left")
    return figure


def save_figure(figure: Figure, path: str | os.PathLike[str], *, dpi: int = 200) -> None:
    """Writes a PNG, PDF or SVG file, whole or not at all, with the same bytes each time."""
    kind = picture_type(path)
    undated: dict[str, Any] = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}
    buffer = io.BytesIO()
    with matplotlib.rc_context(STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(buffer, format=kind, dpi=dpi, metadata=undated.get(kind))
    write_whole(path, buffer.getvalue(), make_folder=True)


def picture_type(path: str | os.PathLike[str]) -> str:
    kind = os.path.splitext(path)[1].removeprefix(".").lower()
    if kind not in PICTURE_TYPES:
        raise InputError(f"{os.fspath(path)}: error: a picture's name must end in .png, .pdf or .svg")
    return kind


def draw_waveform(axes: Axes, samples: NDArray[Any], rate: int) -> None:
    axes.plot(np.arange(len(samples)) * (1000 / rate), samples, color="black", linewidth=0.35)
    peak = float(np.abs(samples.astype(float)).max(initial=0)) or 1.0
    axes.set_ylim(-1.08 * peak, 1.08 * peak)
    axes.set_yticks([])


def draw_spectrogram(axes: Axes, samples: NDArray[Any], rate: int, *, top_hz: float = 7000) -> None:
    half = round(_WINDOW_MS * rate / 1000)
    step = max(rate // 1000, len(samples) // _MOST_COLUMNS)
    signal = np.pad(samples.astype(np.float32), (half + 1, half + 1))
    stretches = np.lib.stride_tricks.sliding_window_view(signal[1:] - 0.97 * signal[:-1], 2 * half + 1)[::step]
    window = np.exp(-12 * np.linspace(-0.5, 0.5, 2 * half + 1) ** 2) - np.exp(-3)
    level = 20 * np.log10(np.abs(np.fft.rfft(stretches * window, 8 * half)) + 1e-9)
    # One loud pulse should not make all else pale; and silence stays white.
    loudest = max(float(np.percentile(level, 99.9)), _DYNAMIC_RANGE_DB - 170)
    step_ms = step * 1000 / rate
    axes.imshow(
        level.T,
        origin="lower",
        aspect="auto",
        extent=(-step_ms / 2, (len(level) - 0.5) * step_ms, 0, rate / 2000),
        cmap="Greys",
        vmin=loudest - _DYNAMIC_RANGE_DB,
        vmax=loudest,
        interpolation="bilinear",
    )
    axes.set_ylim(0, min(top_hz, rate / 2) / 1000)
    axes.set_ylabel("Frequency (kHz)")


def draw_formants(axes: Axes, utterance: Utterance) -> None:
    """F1 to F3 as the rules asked for them, over a spectrogram, where there is voice."""
    times = np.arange(len(utterance.f0)) * FRAME_MS
    for name in ("F1", "F2", "F3"):
        axes.plot(times, np.where(utterance.f0 > 0, utterance.track(name) / 1000, np.nan), color=VERMILION, lw=0.9)


def draw_f0(axes: Axes, hz: NDArray[Any], step_ms: float, *, color: str = BLUE, label: str | None = None) -> None:
    """A contour with gaps where it is 0."""
    axes.plot(np.arange(len(hz)) * step_ms, np.where(hz > 0, hz, np.nan), color=color, linewidth=1.6, label=label)
    axes.margins(y=0.25)
    axes.set_ylabel("F0 (Hz)")


def draw_points(
    axes: Axes,
    points: Sequence[tuple[float, float, str]],
    *,
    color: str = VERMILION,
    contour: NDArray[Any] | None = None,
) -> None:
    """(ms, Hz, label) points. A label stands under a valley and over anything else, clear of the `contour` frames."""
    values = [value for _, value, _ in points]
    axes.plot([time for time, _, _ in points], values, "o", color=color, markersize=3.5)
    for index, (time, value, label) in enumerate(points):
        if label:
            around = values[max(index - 1, 0) : index + 2]
            side = -1 if value < sum(around) / len(around) else 1
            first, last = (max(round((time + shift) / FRAME_MS), 0) for shift in (-_LABEL_REACH_MS, _LABEL_REACH_MS))
            near = [value, *filter(None, () if contour is None else contour[first : last + 1])]
            axes.annotate(
                label,
                (time, max(near) if side > 0 else min(near)),
                xytext=(0, 8 * side),
                textcoords="offset points",
                ha="center",
                va="center",
                fontsize=7,
                color=color,
            )


def draw_tier(axes: Axes, name: str, intervals: Iterable[tuple[float, float, str]]) -> None:
    """A row of labelled (start, end, text) boxes, as in a TextGrid. Set the time axis first: labels shrink to fit."""
    left, right = axes.get_xlim()
    points_a_ms = _width_in_points(axes) / (right - left)
    edges = set()
    for start, end, text in intervals:
        edges |= {start, end}
        if text:
            size = min(max(0.92 * (end - start) * points_a_ms / _ems(text), 5.5), 10)
            axes.text((start + end) / 2, 0.47, text, ha="center", va="center", fontsize=size)
    axes.vlines([edge for edge in sorted(edges) if edge < right], 0, 1, color="black", linewidth=0.5)
    axes.set_ylim(0, 1)
    axes.set_yticks([])
    axes.set_ylabel(name, rotation=0, ha="right", va="center")


def _end_shown(utterance: Utterance) -> float:
    """Most of a final pause would be empty paper."""
    if utterance.duration > _LONGEST_MS:
        raise InputError(f"rulsys: error: a picture holds {_LONGEST_MS // 1000} seconds at most; plot a shorter text")
    spoken = [segment.end for segment in utterance.segments if segment.ipa != "_"]
    if not spoken or not spoken[-1]:
        raise InputError("rulsys: error: the rules give this text no sound, so there is nothing to draw")
    return min(spoken[-1] + _END_PAUSE_SHOWN_MS, utterance.duration)


def _width_in_points(axes: Axes) -> float:
    return axes.bbox.width * 72 / axes.figure.dpi


def _ems(text: str) -> float:
    """How wide a text is at a size of one point."""
    with warnings.catch_warnings(action="ignore"):
        width, _, _ = text_to_path.get_text_width_height_descent(text, FontProperties(size=1), ismath=False)
    return max(width, 0.1)
