"""Explains why a rule did not apply."""

from collections.abc import Iterator, Sequence

from rulsys.api import RuleSet
from rulsys.compare.tracing.steps import find_rules, spelled, string_at, touches, word_origins
from rulsys.engine.derivation import Derivation, Stage, Trial
from rulsys.engine.utterance import Utterance

_AROUND = 6


def why_not(rules: RuleSet, text: str, rule: str, *, words: Sequence[str] = ()) -> Iterator[str]:
    """The lines of `rulsys trace --why-not`: each place where the rule came near, and what stopped it."""
    details = rules.program.details
    found = find_rules(rules.program, rule)
    live = {details.rules[number].location for number in found if details.rules[number].active}
    for number in found:
        info = details.rules[number]
        if not info.active and info.location in live:  # It is deferred here, and done elsewhere.
            continue
        yield f"{info.text}  ({info.location}, pass {info.pass_name})"
        step = next((step for step in details.passes if number in step.rules), None)
        if step is None:
            yield "  It is switched off: by a 'when' on it or its pass, or by 'remove'."
        elif step.output:
            yield f"  It runs only for the output '{step.output}'."
        else:
            utterance = Utterance(rules.runner, text, "", tracks=True, record=True, edits=None, watch=number)
            yield from _explain(utterance.derivation, word_origins(utterance, words), "right-to-left" in step.meaning)


def _explain(run: Derivation, origins: list[tuple[int, int]], backward: bool) -> Iterator[str]:
    # A place may be tried twice, and the real attempt comes last.
    trials = list({(trial.snapshot, trial.unit): trial for trial in run.trials}.values())
    if not trials:
        yield "  Its pass had nothing to work on."
        return
    yield f"  It met: {string_at(run, trials[0].snapshot, origins)}"
    near = [
        t
        for t in trials
        if (t.stage > Stage.TARGET or t.blocked not in (-1, t.unit))
        and (not t.unit or touches(run.places[t.unit].origin, origins))
    ]
    if not near:
        yield "  Nothing there matches its target."
    for trial in near:
        yield f"  {_excerpt(run, trial)}: {_reason(run, trial, backward)}"


def _excerpt(run: Derivation, trial: Trial) -> str:
    forms = run.string(trial.snapshot)
    place = next((index for index, form in enumerate(forms) if form.unit == trial.unit), len(forms))
    before, here, after = (
        "".join(map(run.spelling, forms[max(0, start) : end]))
        for start, end in ((place - _AROUND, place), (place, place + 1), (place + 1, place + 1 + _AROUND))
    )
    return f"{before}[{here}]{after}"


def _reason(run: Derivation, trial: Trial, backward: bool) -> str:
    found = [form for form in run.string(trial.snapshot) if form.unit == trial.blocked]
    obstacle = f"at {spelled(run, found)}" if found else "at the end of the input" if trial.blocked == 0 else "here"
    if trial.stage in (Stage.BEHIND, Stage.AHEAD):
        return f"the {'left' if (trial.stage == Stage.BEHIND) != backward else 'right'} context fails {obstacle}"
    if trial.stage == Stage.OUTRUN:
        following = run.snapshots[trial.snapshot : trial.snapshot + 2]
        for application in run.applications_in(following[0].applications, following[-1].applications):
            if any(form.unit == trial.unit for form in application.before):
                winner = run.program.details.rules[application.rule]
                return f"it fits, but {winner.name} ({winner.location}) took this place"
    return {
        Stage.TARGET: f"the target fails {obstacle}",
        Stage.EXCEPTION: "its exception blocks it",
        Stage.CONDITION: "its condition is false",
        Stage.OUTRUN: "it fits, but no path through the word uses it",
        Stage.RESULT: "its result speaks of a unit that is not there",
        Stage.ELSEWHERE: "it fits, but it applies only elsewhere, and a rule before it has applied here",
        Stage.DECLINED: "it fits, but it is optional, and chance was against it",
        Stage.APPLIED: "it applied",
    }[trial.stage]
