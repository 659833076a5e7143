"""Praat's TextGrid and PitchTier, in its long text format, which other tools read too."""

from collections.abc import Iterable
from typing import NamedTuple

from rulsys import Utterance
from rulsys.compiler.parameters import FRAME_MS


class Interval(NamedTuple):
    start: float
    end: float
    text: str


def textgrid(utterance: Utterance) -> str:
    end = end_time(utterance)
    tiers = [
        interval_tier("words", (Interval(word.start, word.end, word.text) for word in utterance.words), end),
        interval_tier("phones", (Interval(phone.start, phone.end, phone.ipa) for phone in utterance.segments), end),
        _point_tier("f0", ((point.time, point.label) for point in utterance.f0_points if point.label), end),
        *(interval_tier(name, _output_by_word(utterance, name), end) for name in utterance.outputs),
    ]
    return grid(tiers, end)


def grid(tiers: list[str], end: float) -> str:
    """A TextGrid of these tiers."""
    items = "".join(f"    item [{number}]:\n{tier}" for number, tier in enumerate(tiers, 1))
    return f"{header('TextGrid', end)}tiers? <exists>\nsize = {len(tiers)}\nitem []:\n{items}"


def pitchtier(utterance: Utterance) -> str:
    voiced = [(frame * FRAME_MS, hz) for frame, hz in enumerate(utterance.f0.tolist()) if hz]
    return header("PitchTier", end_time(utterance)) + points(voiced)


def end_time(utterance: Utterance) -> float:
    """In ms. Praat has no objects without length."""
    return max(round(utterance.duration, 2), 1.0)


def header(kind: str, end: float) -> str:
    return f'File type = "ooTextFile"\nObject class = "{kind}"\n\n{domain(end)}'


def domain(end: float, indent: str = "") -> str:
    return f"{indent}xmin = 0\n{indent}xmax = {_seconds(end)}\n"


def points(pairs: list[tuple[float, float]]) -> str:
    """The body of a tier of (ms, value) points."""
    return f"points: size = {len(pairs)}\n" + "".join(
        f"points [{number}]:\n    number = {_seconds(time)}\n    value = {value:.6g}\n"
        for number, (time, value) in enumerate(pairs, 1)
    )


def interval_tier(name: str, labelled: Iterable[Interval], end: float) -> str:
    # Intervals must tile the tier, and each must have a length.
    intervals = []
    reached = 0.0
    for start, stop, text in (*labelled, Interval(end, end, "")):
        for until, label in ((round(start, 2), ""), (round(stop, 2), text)):
            if until > reached:
                intervals.append(Interval(reached, until, label))
                reached = until
    return f"{_tier_header('IntervalTier', name, end)}        intervals: size = {len(intervals)}\n" + "".join(
        f"        intervals [{number}]:\n"
        f"            xmin = {_seconds(start)}\n"
        f"            xmax = {_seconds(stop)}\n"
        f"            text = {quoted(text)}\n"
        for number, (start, stop, text) in enumerate(intervals, 1)
    )


def _point_tier(name: str, labelled: Iterable[tuple[float, str]], end: float) -> str:
    # Praat keeps only one point at each time.
    labels: dict[str, list[str]] = {}
    for time, label in labelled:
        labels.setdefault(_seconds(min(max(time, 0.0), end)), []).append(label)
    return f"{_tier_header('TextTier', name, end)}        points: size = {len(labels)}\n" + "".join(
        f"        points [{number}]:\n            number = {time}\n            mark = {quoted(' '.join(texts))}\n"
        for number, (time, texts) in enumerate(labels.items(), 1)
    )


def _output_by_word(utterance: Utterance, name: str) -> list[Interval]:
    """What stands between words joins the next word, or the last one at the end."""
    texts: dict[int, list[str]] = {}
    waiting: list[str] = []
    for index, text in utterance.output_by_word(name):
        waiting.append(text)
        if index is not None:
            texts.setdefault(index, []).extend(waiting)
            waiting = []
    if texts:
        texts[max(texts)].extend(waiting)
    words = utterance.words
    return [Interval(words[i].start, words[i].end, " ".join(" ".join(texts[i]).split())) for i in sorted(texts)]


def _tier_header(kind: str, name: str, end: float) -> str:
    return f'        class = "{kind}"\n        name = {quoted(name)}\n{domain(end, " " * 8)}'


def _seconds(ms: float) -> str:
    return f"{ms / 1000:.5f}"


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
