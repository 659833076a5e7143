"""A fit as text."""

import textwrap

from rulsys.language.hints import counted
from rulsys.recordings.fitting.estimates import undecided_by_reason
from rulsys.recordings.fitting.results import Distance, Fit
from rulsys.recordings.reports import in_columns

TITLES = {
    "phones": "phone durations",
    "words": "word durations",
    "pauses": "pauses",
    "f0": "F0",
    "shape": "F0 shape",
    "formants": "vowel formants",
}
_WIDTH = 110


def as_text(fit: Fit) -> str:
    estimates = list(fit.estimates.values())
    values = [
        (
            own.name,
            *map(own.written, (own.old, own.value, own.uncertainty)),
            str(own.recordings),
            "at its bound" * own.at_bound,
        )
        for own in estimates
        if own.uncertainty is not None
    ]
    errors = [
        (TITLES[kind], *(figure(error, side) for side in error[:2]), change(error), str(error.values))
        for kind, error in fit.errors.items()
    ]
    undecided = [
        textwrap.fill(f"{reason}: {' '.join(names)}", _WIDTH, initial_indent="  ", subsequent_indent="      ")
        for reason, names in undecided_by_reason(estimates).items()
    ]
    parts = [
        f"{counted(len(fit.fitted), 'recording')} fitted, {len(fit.held_out)} held out, {len(fit.left_out)} left out.",
        in_columns(("name", "old", "new", "±", "recordings", ""), values, "<>>>><") or "Nothing could be decided.",
        "\n".join(["Not decided, and left as they were:", *undecided]) * bool(undecided),
        in_columns((judged_on(fit), "before", "after", "change", "values"), errors, "<>>>>"),
    ]
    if fit.failing_tests:
        parts.append(f"These values fail {counted(len(fit.failing_tests), 'test')} of the set, listed in the dialect.")
    return "\n\n".join(filter(None, parts)) + "\n"


def judged_on(fit: Fit) -> str:
    return "held-out error" if fit.held_out else "error (none held out)"


def figure(error: Distance, value: float) -> str:
    return f"{value:.{2 if error.unit == 'st' else 1}f} {error.unit}"


def change(error: Distance) -> str:
    return f"{error.after / error.before - 1:+.0%}" if error.before else ""
