"""The steps of a fit: screen the recordings, hold some out, search and line up in turn, and measure the outcome."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from rulsys import RuleSet
from rulsys.compiler.build import build
from rulsys.formats.praat import Interval
from rulsys.language.errors import InputError, RulsysError
from rulsys.language.hints import counted
from rulsys.recordings.analysis import Options
from rulsys.recordings.audio import Floats
from rulsys.recordings.comparison import Comparison, compare
from rulsys.recordings.fitting.aspects import Aspect
from rulsys.recordings.fitting.dialect import final_lines, request_with
from rulsys.recordings.fitting.estimates import estimate
from rulsys.recordings.fitting.results import Distance, Fit
from rulsys.recordings.fitting.screening import screen
from rulsys.recordings.fitting.search import Search
from rulsys.recordings.fitting.targets import Target
from rulsys.recordings.fitting.unknowns import Choice, phone_cells
from rulsys.recordings.folders import Folder

# An alignment leans towards the durations that it was made with, so it is made again with the fitted ones.
_MOST_ROUNDS = 3
_SETTLED_SHIFT = 0.01
_UNITS = {"phones": "ms", "words": "ms", "pauses": "ms", "f0": "st", "shape": "st", "formants": "%"}
_Recording = tuple[Comparison, list[Interval]]
_Progress = Callable[[float], object]


def fit(
    folder: Folder,
    vary: Sequence[str] = (),
    *,
    hold_out: float = 0.2,
    options: Options | None = None,
    progress: _Progress = lambda done: None,
) -> Fit:
    """Fits the folder's rules to its recordings. `vary` has the words of `--vary`; without any, constants are picked.

    `hold_out` is the share of the texts that only judge the result. `progress` is told the fraction done. Raises
    InputError for a wrong name in `vary`, or if no recording matches its text.
    """
    if not 0 <= hold_out <= 0.5:
        raise InputError("rulsys: error: from 0% to 50% of the texts can be held out")
    rules, vary = folder.rules, [vary] if isinstance(vary, str) else vary
    choice = Choice(rules.program, vary)

    def step(number: float, size: float = 1) -> _Progress:
        return lambda done: progress((number + size * done) / (_MOST_ROUNDS + 1))

    usable, left_out = screen(folder, options, step(0, 0.7))
    for path, reason in left_out.items():
        folder.note(f"{path}: warning: left out: {reason}")
    if not usable:
        raise InputError(f"{folder.path}: error: no recording matches its text; are the texts and the language right?")
    fitted, held_out = _split(usable, hold_out)
    heard = phone_cells(rules.program, (comparison.utterance for comparison, _ in usable))
    if not (unknowns := choice.unknowns(heard)):
        raise InputError("rulsys: error: these rules have no constant for a duration, F0 or formant; name a table")

    search = Search(rules, unknowns, heard, picks=not vary)
    targets = [Target(comparison) for comparison, _ in fitted]
    for number in range(_MOST_ROUNDS):
        if number:
            targets = list(map(Target, _line_up(search.rules(search.shifts), fitted, step(number + 0.7, 0.5))))
            for target in targets:
                target.discount_pause_bias()
        before = search.shifts
        search.approach(targets, step(number + 1.2, 0.5))
        folder.note(
            f"round {number + 1}: {np.count_nonzero(search.shifts)} of {counted(len(unknowns), 'number')} moved"
        )
        if np.abs(search.shifts - before).max() < _SETTLED_SHIFT:
            break

    estimates = [estimate(unknowns, n, shift, search.findings.get(n)) for n, shift in enumerate(search.shifts.tolist())]
    request = request_with(rules, final_lines(estimates))
    dialect = RuleSet(build(request), request)
    judges = held_out or fitted
    after = _line_up(dialect, judges, step(_MOST_ROUNDS + 0.7, 0.3))
    comparisons = [(old, new) for (old, _), new in zip(judges, after, strict=True)]
    return Fit(
        dialect,
        {own.name: own for own in estimates},
        _errors(comparisons),
        [Path(comparison.analysis.name) for comparison, _ in fitted],
        [Path(comparison.analysis.name) for comparison, _ in held_out],
        left_out,
        [test for test in dialect.test() if not test.passed],
        rules,
        comparisons,
    )


def _split(usable: list[_Recording], share: float) -> tuple[list[_Recording], list[_Recording]]:
    """Texts are held out at even steps, each with all its recordings."""
    texts = list(dict.fromkeys(comparison.utterance.text for comparison, _ in usable))
    count = min(max(round(share * len(texts)), 1), len(texts) // 2) if share else 0
    held = {texts[(n + 1) * len(texts) // count - 1] for n in range(count)}
    return (
        [recording for recording in usable if recording[0].utterance.text not in held],
        [recording for recording in usable if recording[0].utterance.text in held],
    )


def _line_up(rules: RuleSet, recordings: list[_Recording], progress: _Progress) -> list[Comparison]:
    comparisons = []
    for first, intervals in recordings:
        try:
            comparisons.append(compare(first.analysis, rules.run(first.utterance.text), intervals))
        except RulsysError as error:
            raise InputError(
                f"{first.analysis.name}: error: the fitted values fail on this text; narrow their bounds\n{error}"
            ) from None
        progress(len(comparisons) / len(recordings))
    return comparisons


def _errors(comparisons: list[tuple[Comparison, Comparison]]) -> dict[str, Distance]:
    before, after = (_differences(side) for side in zip(*comparisons, strict=True))
    return {
        kind: Distance(_root_mean_square(before[kind]), _root_mean_square(after[kind]), unit, len(after[kind]))
        for kind, unit in _UNITS.items()
        if len(before[kind]) and len(after[kind])
    }


def _differences(comparisons: Sequence[Comparison]) -> dict[str, Floats]:
    found = []
    for comparison in comparisons:
        target = Target(comparison)
        own = dict(pair for aspect in Aspect for pair in target.differences(aspect, comparison.utterance).items())
        found.append(own | {"shape": own["f0"] - (comparison.register or 0), "formants": 100 * own["formants"]})
    return {kind: np.concatenate([own[kind] for own in found]) for kind in _UNITS}


def _root_mean_square(values: Floats) -> float:
    return round(float(np.sqrt(np.mean(values**2))), 2)
