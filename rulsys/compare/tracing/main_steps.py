"""The steps of a derivation that a linguist would write down: new forms and stress, then lengths and pitch."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from rulsys.compare.tracing.steps import (
    describe,
    spelled,
    string_at,
    touches,
)
from rulsys.compiler.spelling import BOUNDARY, LETTER, PHONE
from rulsys.compiler.variables import TIMING
from rulsys.engine.derivation import Application, Derivation
from rulsys.engine.utterance import Utterance
from rulsys.language.hints import counted

_Origins = list[tuple[int, int]]


def main_steps(utterance: Utterance, origins: _Origins) -> Iterator[str]:
    run = utterance.derivation
    shown: set[int] = set()
    yield from _forms(run, origins, shown)
    yield from _lengths(utterance, origins)
    yield from _pitch(run, origins, shown)
    if others := {rule for rule, _, *origin in run.rules_applied if touches((origin[0], origin[1]), origins)} - shown:
        yield f"(--detail shows {counted(len(others), 'more rule')}, and --rule NAME any one in full)"


def _heading(run: Derivation, number: int) -> str:
    rule = run.program.details.rules[number]
    return f"  {rule.label or rule.text} ({rule.location})"


def _is_main(run: Derivation, application: Application, sees_all: bool) -> bool:
    before, after = application.before, application.after
    if [form.symbol for form in before] != [form.symbol for form in after]:
        return True
    printed = ~0 if sees_all else run.program.floating_bits | max(run.program.sign_bits, 0)
    return any((old.bits ^ new.bits) & printed for old, new in zip(before, after, strict=True))


def _words_at(run: Derivation, snapshot: int, origins: _Origins) -> str:
    """Without the marks and pauses between words."""
    words = []
    for _, group in groupby(run.string(snapshot), lambda form: form.symbol == BOUNDARY):
        forms = [form for form in group if touches(run.places[form.unit].origin, origins)]
        symbols = [run.program.symbols[form.symbol] for form in forms]
        if own := [n for n, symbol in enumerate(symbols) if symbol.sort in (LETTER, PHONE) or symbol.floating]:
            words.append(spelled(run, forms[own[0] : own[-1] + 1]))
    return " ".join(words)


def _forms(run: Derivation, origins: _Origins, shown: set[int]) -> Iterator[str]:
    """A line for each rule, and after each pass the form, if it is new."""
    details = run.program.details
    # Where the rules go on to make sound, most flags and marks only serve later rules.
    is_symbolic = run.program.first_track_pass == run.program.pass_count
    form_at = string_at if is_symbolic else _words_at
    form = form_at(run, 0, origins)
    for pass_number, group in groupby(range(1, len(run.snapshots)), lambda number: run.snapshots[number].pass_number):
        numbers = list(group)
        is_persistent = details.passes[pass_number].is_persistent
        previous, form = form, form_at(run, numbers[-1], origins)
        effects: dict[int, dict[str, None]] = defaultdict(dict)
        for step in run.applications_in(*(run.snapshots[n].applications for n in (numbers[0] - 1, numbers[-1]))):
            sorts = {run.program.symbols[changed.symbol].sort for changed in set(step.before) ^ set(step.after)}
            is_seen = form != previous or (not is_persistent and (is_symbolic or sorts & {LETTER, PHONE}))
            if is_seen and touches(step.origin, origins) and _is_main(run, step, is_symbolic and not is_persistent):
                # An entry in the rule's own file is a row of its table, and need not be named.
                file = details.rules[step.rule].location.path
                entries = [entry for entry in step.entries if details.entries[entry].location.path != file]
                effects[step.rule][describe(run, step._replace(entries=entries))[0].replace("  (", " (")] = None
        shown.update(effects)
        yield from (f"{_heading(run, rule)}: {', '.join(found)}" for rule, found in effects.items())
        yield from [f"    = {form}"] * bool(effects and form != previous)


def _lengths(utterance: Utterance, origins: _Origins) -> Iterator[str]:
    run = utterance.derivation
    segments = [segment for segment in utterance.segments if touches(run.places[segment.unit].origin, origins)]
    if not segments:
        return
    yield f"lengths in ms: {', '.join(f'{segment.ipa} {segment.end - segment.start:.0f}' for segment in segments)}"
    units = {segment.unit for segment in segments}
    setters = dict.fromkeys(
        run.program.details.rules[application.rule].name
        for application in run.applications
        for change in application.assigned
        if change.variable < len(TIMING) and change.unit in units and change.before != change.after
    )
    yield from [f"  by {', '.join(setters)}"] * bool(setters)


def _pitch(run: Derivation, origins: _Origins, shown: set[int]) -> Iterator[str]:
    points = [
        m for m in run.marks("f0") if m.verb == "point" and touches(run.applications[m.application].origin, origins)
    ]
    yield from ["pitch:"] * bool(points)
    for point in points:
        shown.add(point.rule)
        value = f"{point.label} {point.value:.1f} Hz".lstrip()
        yield f"{_heading(run, point.rule)}: {value} at {point.start:.0f} ms"
