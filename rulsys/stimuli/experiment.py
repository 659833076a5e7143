"""Praat's ExperimentMFC, version 7: a listening test with a forced choice."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rulsys.formats.praat import quoted
from rulsys.language.errors import InputError
from rulsys.stimuli.continuum import Stimulus

# Each task's question and labels, unless the user has others.
TASKS = {
    "identification": ("Which did you hear?", ()),
    "ax": ("Were the two sounds the same?", ("same", "different")),
    "abx": ("Was the last sound like the first or like the second?", ("first", "second")),
}
_MOST_LABELS = 9  # A digit key each.
_MOST_REPEATS = 1000
_BUTTONS_A_ROW = 3
_TRIALS_BETWEEN_BREAKS = 50
# Praat would draw these as italics, bold, raised and lowered text, or as the start of a special sign.
_PLAIN = str.maketrans({"%": "\\% ", "#": "\\# ", "^": "\\^ ", "_": "\\_ ", "\\": "\\bs"})


@dataclass(frozen=True)
class Experiment:
    """`distance` is the number of steps between the two stimuli of a pair. Raises InputError for what does not fit."""

    task: str
    labels: Sequence[str] = ()
    question: str | None = None
    repeats: int = 5
    distance: int = 1

    def __post_init__(self) -> None:
        if fault := self._fault():
            raise InputError(f"rulsys: error: {fault}")

    def _fault(self) -> str | None:
        if self.task not in TASKS:
            return f"there is no experiment '{self.task}'; there are {', '.join(TASKS)}"
        if self.task == "identification":
            if isinstance(self.labels, str) or not 2 <= len(self.labels) <= _MOST_LABELS:
                return f"identification needs a --label for each answer, from 2 to {_MOST_LABELS} of them"
            if self.distance != 1:
                return "identification has no pairs, and so no --distance"
        elif len(self.labels) not in (0, 2):
            return f"{self.task} takes no --label, or one each for {' and '.join(TASKS[self.task][1])}"
        if len({label.strip() for label in self.labels} - {""}) < len(self.labels):
            return "a label is empty, or the same as another"
        if not 1 <= self.repeats <= _MOST_REPEATS or self.distance < 1:
            return f"--repeats is from 1 to {_MOST_REPEATS:,}, and --distance at least 1"
        return None

    def trials(self, stimuli: Sequence[Stimulus]) -> list[tuple[str, ...]]:
        """The names of the stimuli that each trial plays. The two of a pair differ along one range."""
        if self.task == "identification":
            return [(stimulus.name,) for stimulus in stimuli]
        names = {stimulus.place: stimulus.name for stimulus in stimuli}
        pairs = [
            (name, names[other])
            for place, name in names.items()
            for index, step in enumerate(place)
            if (other := (*place[:index], step + self.distance, *place[index + 1 :])) in names
        ]
        if not pairs:
            raise InputError(
                f"rulsys: error: no two stimuli are {self.distance} steps apart; take a smaller --distance"
            )
        if self.task == "ax":  # Each pair brings its own equal pairs, so that both answers are right equally often.
            return [trial for a, b in pairs for trial in ((a, b), (b, a), (a, a), (b, b))]
        return [trial for a, b in pairs for trial in ((a, b, a), (a, b, b), (b, a, a), (b, a, b))]

    def text(self, stimuli: Sequence[Stimulus]) -> str:
        """The file, which must lie beside the sounds."""
        usual_question, usual_labels = TASKS[self.task]
        question = (usual_question if self.question is None else self.question).translate(_PLAIN)
        labels, trials = self.labels or usual_labels, self.trials(stimuli)
        lines = [
            '"ooTextFile"',
            '"ExperimentMFC 7"',
            "blankWhilePlaying? <no>",
            "stimuliAreSounds? <yes>",
            'stimulusFileNameHead = ""',
            'stimulusFileNameTail = ".wav"',
            'stimulusCarrierBefore = ""',
            'stimulusCarrierAfter = ""',
            "stimulusInitialSilenceDuration = 0.5 seconds",
            "stimulusMedialSilenceDuration = 0.5 seconds",
            "stimulusFinalSilenceDuration = 0 seconds",
            f"numberOfDifferentStimuli = {len(trials)}",
            *(f'    {quoted(",".join(trial))} ""' for trial in trials),
            f"numberOfReplicationsPerStimulus = {self.repeats}",
            f"breakAfterEvery = {_TRIALS_BETWEEN_BREAKS}",
            "randomize = <PermuteBalancedNoDoublets>",
            "startText = " + quoted(f"{question}\n\nClick to start."),
            f"runText = {quoted(question)}",
            'pauseText = "Take a break. Click to go on."',
            'endText = "That was all. Thank you."',
            "maximumNumberOfReplays = 0",
            *(f'{button}Button = 0 0 0 0 "" ""' for button in ("replay", "ok", "oops")),
            'responsesAreSounds? <no> "" "" "" "" 0 0 0',
            f"numberOfDifferentResponses = {len(labels)}",
            *(_button(index, labels) for index in range(len(labels))),
            "numberOfGoodnessCategories = 0",
        ]
        return "\n".join(lines) + "\n"


def _button(index: int, labels: Sequence[str]) -> str:
    """Its left, right, bottom and top in the window; its text, font size and key; and the answer that is recorded."""
    rows = math.ceil(len(labels) / _BUTTONS_A_ROW)
    columns = math.ceil(len(labels) / rows)
    row, column = divmod(index, columns)
    width, height = 0.9 / columns, 0.2
    left, top = 0.05 + column * width, 0.45 + (rows / 2 - row) * height
    edges = " ".join(f"{edge:.2f}" for edge in (left + 0.02, left + width - 0.02, top - height + 0.02, top - 0.02))
    return f'    {edges} {quoted(labels[index].translate(_PLAIN))} 24 "{index + 1}" {quoted(labels[index])}'
