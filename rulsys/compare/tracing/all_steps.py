"""The derivation of a text: pass by pass, each rule with what it did."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rulsys.api import RuleSet
from rulsys.compare.tracing.main_steps import main_steps
from rulsys.compare.tracing.steps import (
    describe,
    find_passes,
    find_rules,
    marks_by_application,
    spelled,
    string_at,
    touches,
    word_origins,
)
from rulsys.compiler.program import Details
from rulsys.engine.derivation import Application, Derivation


def _is_idle(application: Application, details: Details) -> bool:
    """A rule that matched and left all as it was. One with no result or a lexicon entry is worth seeing even so."""
    is_same = application.before == application.after and all(c.before == c.after for c in application.assigned)
    return is_same and bool(details.rules[application.rule].writes) and not application.entries


def trace(
    rules: RuleSet,
    text: str,
    *,
    passes: Sequence[str] = (),
    only_rules: Sequence[str] = (),
    words: Sequence[str] = (),
    every_track: bool = False,
    detail: bool = False,
) -> Iterator[str]:
    """The lines of `rulsys trace`: the main steps, or with `detail` or a choice of passes or rules, all of them.

    Rules for tracks other than F0 are summed up, and of a persistent pass only what shows in the spelling is listed,
    unless they are asked for.
    """
    passes = find_passes(rules.program, passes)
    chosen = {number for name in only_rules for number in find_rules(rules.program, name)}
    utterance = rules.run(text, record=True)
    run, origins = utterance.derivation, word_origins(utterance, words)
    yield f"input: {string_at(run, 0, origins)}"
    if detail or every_track or passes or chosen:
        yield from _all_steps(run, origins, passes, chosen, every_track)
    else:
        yield from main_steps(utterance, origins)
    spoken = " ".join(word.ipa for word in utterance.words if touches(word.origin, origins))
    yield f"output: {spoken if origins else utterance.ipa}"


def _all_steps(
    run: Derivation, origins: list[tuple[int, int]], passes: list[str], chosen: set[int], every_track: bool
) -> Iterator[str]:
    details, marks = run.program.details, marks_by_application(run)
    current_pass = None
    for number, (previous, snapshot) in enumerate(pairwise(run.snapshots), 1):
        step = details.passes[snapshot.pass_number]
        by_rule = defaultdict(list)
        for application in run.applications_in(previous.applications, snapshot.applications):
            if not chosen and _is_idle(application, details) and application.number not in marks:
                continue
            if (not chosen or application.rule in chosen) and touches(application.origin, origins):
                by_rule[application.rule].append(application)
        if not by_rule or (passes and step.name not in passes):
            continue
        is_respelled = (now := string_at(run, number, origins)) != string_at(run, number - 1, origins)
        if step.is_persistent and not (is_respelled or passes or chosen):  # It runs so often.
            continue
        if step is not current_pass:
            current_pass = step
            yield f"pass {step.name}"
        for rule_number, applications in by_rule.items():
            rule = details.rules[rule_number]
            yield f"  {rule.label} ({rule.location})" if rule.label else f"  {rule.text} ({rule.location})"
            if rule.tracks - {"f0"} and not (every_track or passes or chosen):
                targets = " ".join(spelled(run, application.before) for application in applications)
                yield f"      {' '.join(sorted(rule.tracks))} on {targets}"
                continue
            yield from (f"      {effect}" for a in applications for effect in describe(run, a, marks.get(a.number, ())))
        if is_respelled:
            yield f"    = {now}"
