"""Lengths and F0 points dragged by hand. They are held by keys that outlast most edits to the rules."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from rulsys.api import RuleSet
from rulsys.engine.parts import Edits, Point, Segment
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import InputError

_LONGEST_SECONDS = 120


class HandEdits(NamedTuple):
    """A point has a shift in ms from where the rules put it, so that it follows its segment, and a value in Hz."""

    lengths: Mapping[str, float] = {}
    points: Mapping[str, tuple[float, float]] = {}


class Take(NamedTuple):
    """`by_rule` has the edited lengths but the rules' own contour; `heard` has `points` in its place."""

    by_rule: Utterance
    heard: Utterance
    points: dict[str, Point]


def segment_key(segment: Segment) -> str:
    return f"{segment.unit} {segment.ipa}"


def keyed_points(utterance: Utterance) -> dict[str, Point]:
    """In time order. A key is the label, with how often it has come up."""
    seen = Counter[str]()
    points = {}
    for point in utterance.f0_points:
        seen[point.label] += 1
        points[f"{point.label} {seen[point.label]}"] = point
    return points


def perform(rules: RuleSet, text: str, hand: HandEdits, *, record: bool = False) -> Take:
    """Edits whose segment or point is no longer there are passed over."""
    plain = _bounded(rules.run(text, tracks=False))
    lengths = {s.unit: hand.lengths[key] for s in plain.segments if (key := segment_key(s)) in hand.lengths}
    _bounded(rules.run(text, tracks=False, edits=Edits(lengths)))
    by_rule = rules.run(text, record=record, edits=Edits(lengths))
    points = keyed_points(by_rule)
    moved = {
        key: points[key]._replace(time=min(max(points[key].time + shift, 0), by_rule.duration), value=hertz)
        for key, (shift, hertz) in hand.points.items()
        if key in points
    }
    if not moved:
        return Take(by_rule, by_rule, points)
    points = dict(sorted((points | moved).items(), key=lambda item: item[1].time))
    contour = [(point.time, point.value) for point in points.values()]
    heard = rules.run(text, edits=Edits(lengths, contour))
    heard.f0_points = list(points.values())  # So that exported files keep the labels.
    return Take(by_rule, heard, points)


def _bounded(utterance: Utterance) -> Utterance:
    if utterance.duration > 1000 * _LONGEST_SECONDS:
        raise InputError(f"the workbench shows up to {_LONGEST_SECONDS} s of speech; use `rulsys run` for longer texts")
    return utterance
