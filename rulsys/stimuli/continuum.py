"""Makes the stimuli, and finds what would spoil an experiment with them."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rulsys import RuleSet, Utterance
from rulsys.formats import DEFAULT_RATE
from rulsys.language.errors import InputError
from rulsys.stimuli.loudness import TARGET_DB, Samples, amplified, common_level, speech_level
from rulsys.stimuli.speaker import Speaker, described
from rulsys.stimuli.steps import Place, places, read_range

STEM = "step-"
_LONGEST_MS = 60_000
_LONGEST_TOTAL_MS = 3_600_000
_NOTABLE_SPREAD_DB = 3.0
_MOST_NAMED = 8


class Stimulus(NamedTuple):
    """`name` is its files' name without an ending. `place` counts its steps from 0, and has one number if the ranges
    move together. `samples` are at the final level, unlike the utterance's own audio.
    """

    name: str
    values: dict[str, float]
    place: Place
    utterance: Utterance
    samples: Samples


class Continuum(NamedTuple):
    """`level` is that of every stimulus, in dB, or None if they keep their own."""

    stimuli: list[Stimulus]
    rate: int
    level: float | None
    warnings: list[str]


def sweep(
    rules: RuleSet,
    text: str,
    vary: str | Sequence[str],
    *,
    together: bool = False,
    keep_levels: bool = False,
    rate: int = DEFAULT_RATE,
    progress: Callable[[float], object] = lambda share: None,
) -> Continuum:
    """Speaks the text at each step of `vary`, whose items are NAME=FROM:TO:STEPS. The options are the command's.

    Raises InputError for a range that is wrong, and for a step at which the rules fail or make no sound.
    """
    ranges = [read_range(own) for own in ([vary] if isinstance(vary, str) else vary)]
    grid = places(ranges, together=together)
    speaker = Speaker(rules, text, ranges)
    stimuli, levels, total = {}, [], 0.0
    for number, place in enumerate(grid, 1):
        name, values = f"{STEM}{number:0{max(3, len(str(len(grid))))}}", speaker.values(place)
        utterance = speaker.speak(place, name)
        total += utterance.duration
        if utterance.duration > _LONGEST_MS or total > _LONGEST_TOTAL_MS:
            raise InputError("rulsys: error: a stimulus may last a minute, and all of them together an hour")
        samples = utterance.audio(rate)
        if (level := speech_level(utterance, samples, rate)) is None:
            raise InputError(f"rulsys: error: the rules give this text no sound with {described(values)}")
        stimuli[place] = Stimulus(name, values, place[:1] if together else place, utterance, samples)
        levels.append(level)
        progress(number / len(grid))

    made = list(stimuli.values())
    warnings = list(_rule_warnings(made))
    warnings += (
        f"{own.name} is one cell for {' '.join(unknown.phones)}, which all change"
        for own, unknown in zip(ranges, speaker.unknowns, strict=True)
        if len(unknown.phones) > 1
    )
    idle = [own.name for index, own in enumerate(ranges) if _is_idle(index, stimuli, speaker, rate)]
    warnings += (f"{name} changes nothing in this text" for name in idle)
    warnings += _twins(made, [] if together and len(idle) < len(ranges) else idle)
    if keep_levels:
        return Continuum(made, rate, None, warnings)
    common = common_level([own.samples for own in made], levels)
    made = [own._replace(samples=amplified(own.samples, common - db)) for own, db in zip(made, levels, strict=True)]
    return Continuum(made, rate, common, [*warnings, *_level_warnings(levels, common)])


def _rule_warnings(stimuli: list[Stimulus]) -> Iterator[str]:
    """Each once, with its stimuli unless it holds for all."""
    by_message: dict[str, list[Stimulus]] = {}
    for stimulus in stimuli:
        for message in dict.fromkeys(notice.message for notice in stimulus.utterance.warnings):
            by_message.setdefault(message, []).append(stimulus)
    for message, group in by_message.items():
        yield message if len(group) == len(stimuli) else f"{_listed(group)}: {message}"


def _listed(stimuli: list[Stimulus]) -> str:
    more = f" and {len(stimuli) - _MOST_NAMED} more" if len(stimuli) > _MOST_NAMED else ""
    return ", ".join(own.name for own in stimuli[:_MOST_NAMED]) + more


def _is_idle(index: int, stimuli: dict[Place, Stimulus], speaker: Speaker, rate: int) -> bool:
    """Whether every stimulus would sound the same with this range held at its first value."""
    for place, stimulus in reversed(stimuli.items()):
        held = (*place[:index], 0, *place[index + 1 :])
        try:
            other = stimuli[held].samples if held in stimuli else speaker.speak(held, stimulus.name).audio(rate)
        except InputError:  # The rules fail without its change, so it matters.
            return False
        if not np.array_equal(stimulus.samples, other):
            return False
    return True


def _twins(stimuli: list[Stimulus], idle: list[str]) -> Iterator[str]:
    """Of stimuli with the same sound, unless they differ only in what is known to be idle."""
    by_sound: dict[bytes, list[Stimulus]] = {}
    for stimulus in stimuli:
        if all(stimulus.values[name] == stimuli[0].values[name] for name in idle):
            by_sound.setdefault(stimulus.samples.tobytes(), []).append(stimulus)
    groups = [group for group in by_sound.values() if len(group) > 1]
    for group in groups[:_MOST_NAMED]:
        yield f"these are the same sound: {_listed(group)}"
    if len(groups) > _MOST_NAMED:
        yield f"in all, {len(groups)} sounds are there more than once"


def _level_warnings(levels: list[float], common: float) -> Iterator[str]:
    if (spread := max(levels) - min(levels)) > _NOTABLE_SPREAD_DB:
        yield f"the steps differed by {spread:.1f} dB, which equal loudness has undone; --keep-levels keeps that"
    if common < TARGET_DB:
        yield f"the level is {common:.1f} dB and not {TARGET_DB:.0f} dB, so that no stimulus clips"
