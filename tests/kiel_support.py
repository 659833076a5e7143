"""Speaking German and reading its contour, for the tests in kiel/."""

import functools
from itertools import pairwise

import numpy as np

import rulsys
from rulsys.compiler.parameters import FRAME_MS


@functools.cache
def german(**settings):
    return rulsys.load("german", settings=settings)


def say(text, **settings):
    changed = {name: value for name, value in settings.items() if value not in ("on", "male")}
    return german(**changed).run(text)


def labels(utterance):
    return [point.label for point in utterance.f0_points]


def points(utterance, label):
    return [point for point in utterance.f0_points if point.label == label]


def heights(utterance, label):
    return [point.value for point in points(utterance, label)]


def time_of(utterance, label, index=0):
    return points(utterance, label)[index].time


def phone(utterance, ipa, index=0):
    return [segment for segment in utterance.segments if segment.ipa == ipa][index]


def length(segment):
    return segment.end - segment.start


def pauses(utterance):
    """The length of each pause after the opening one."""
    return [length(segment) for segment in utterance.segments[1:] if segment.ipa == "_"]


def accented_words(utterance):
    return [utterance.words[s.word].text for s in utterance.segments if "accented" in utterance.features(s)]


def frames(utterance, start, end):
    """The frames that lie wholly in this stretch."""
    return slice(int(np.ceil(start / FRAME_MS)), int(end // FRAME_MS))


def cosine_contour(utterance):
    """What F0 would be in each frame without microprosody."""
    times = np.arange(len(utterance.f0)) * FRAME_MS
    contour = np.full(len(times), utterance.f0_points[0].value)
    for left, right in pairwise(utterance.f0_points):
        share = np.clip((times - left.time) / (right.time - left.time), 0, 1)
        contour += (right.value - left.value) * (1 - np.cos(np.pi * share)) / 2
    return contour


def microprosody(utterance, start, end):
    return (utterance.f0 - cosine_contour(utterance))[frames(utterance, start, end)]


def same_sound(one, other):
    return np.array_equal(one.audio(), other.audio())
