"""Finds the rules, passes and words that a user names, and puts into words what a rule did."""

import os
from collections import defaultdict
from collections.abc import Sequence

from rulsys.compiler.parameters import PARAMETERS
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import BOUNDARY
from rulsys.engine.derivation import Application, Derivation, Form, Mark
from rulsys.engine.diacritics import reaching_signs
from rulsys.engine.utterance import Utterance
from rulsys.language.errors import InputError, Location
from rulsys.language.hints import undeclared


def find_rules(program: Program, name: str) -> list[int]:
    """By label, `pass.label` or `FILE:LINE`."""
    rules = [(number, rule) for number, rule in enumerate(program.details.rules) if rule.pass_name]
    if not any(name in (rule.label, f"{rule.pass_name}.{rule.label}") for _, rule in rules):
        name = program.moved.get(("step", name), name)
    found = [
        n for n, rule in rules if name in (rule.label, f"{rule.pass_name}.{rule.label}") or _is_at(rule.location, name)
    ]
    if not found or not name:
        raise InputError(f"rulsys: error: {undeclared('rule', name, {rule.label for _, rule in rules if rule.label})}")
    return found


def _is_at(location: Location, place: str) -> bool:
    """The folders may be left out, or some of them."""
    wanted, own = f"/{place.replace(os.sep, '/')}", f"{location.path.replace(os.sep, '/')}:{location.line}"
    return own.endswith(wanted) or wanted.endswith(f"/{location}")


def find_passes(program: Program, names: Sequence[str]) -> list[str]:
    """What they are called now."""
    known = {rule.pass_name for rule in program.details.rules} | {step.name for step in program.details.passes}
    names = [name if name in known else program.moved.get(("step", name), name) for name in names]
    for name in set(names) - (known - {""}):
        raise InputError(f"rulsys: error: {undeclared('pass', name, known - {''})}")
    return names


def word_origins(utterance: Utterance, wanted: Sequence[str]) -> list[tuple[int, int]]:
    """The stretches of text of the words named by their spelling, as typed or as spoken, or by their number."""
    origins = []
    for name in wanted:
        found = [
            w.origin
            for w in utterance.words
            if name.casefold() in (w.text.casefold(), utterance.text[slice(*w.origin)].casefold())
        ]
        if not found and name.isdecimal() and 0 < int(name) <= len(utterance.words):
            found = [utterance.words[int(name) - 1].origin]
        if not found:
            raise InputError(
                f"rulsys: error: there is no word '{name}' in: {' '.join(word.text for word in utterance.words)}"
            )
        origins += found
    return origins


def touches(origin: tuple[int, int], origins: list[tuple[int, int]]) -> bool:
    start, end = origin
    return not origins or any(
        start < high and end > low if end > start else low <= start <= high for low, high in origins
    )


def spelled(run: Derivation, forms: Sequence[Form]) -> str:
    units = [(form.symbol, form.bits) for form in forms]
    signs = reaching_signs(run.program, units)[0] if run.program.floating_bits else {}
    return "".join(
        signs.get(position, "") + (" " if form.symbol == BOUNDARY and len(forms) > 1 else run.spelling(form))
        for position, form in enumerate(forms)
    ).strip()


def string_at(run: Derivation, snapshot: int, origins: list[tuple[int, int]]) -> str:
    forms = [
        form
        for form in run.string(snapshot)
        if form.symbol == BOUNDARY or touches(run.places[form.unit].origin, origins)
    ]
    return " ".join(spelled(run, forms).split())


def describe(run: Derivation, application: Application, marks: Sequence[Mark] = ()) -> list[str]:
    """What one application did, a phrase for each effect."""
    before, after = application.before, application.after
    shown = spelled(run, before) or "∅"
    effects = []
    is_rewrite = [form.symbol for form in before] != [form.symbol for form in after]
    was = {form.unit: form for form in before}
    changes = {
        _feature_change(run, was[f.unit], f): None for f in after if f.unit in was and was[f.unit].symbol == f.symbol
    }
    features = " ".join(change for change in changes if change)
    if is_rewrite or features:
        effects.append(f"{shown} → {' '.join(filter(None, [(spelled(run, after) or '∅') * is_rewrite, features]))}")
    names = {form.unit: run.spelling(form) for form in after}
    variables = run.program.variables
    effects += [
        f"{names[c.unit]}: {variables[c.variable]} {c.before:.5g} → {c.after:.5g}"
        for c in application.assigned
        if c.before != c.after
    ]
    effects += [f"{shown}: {_mark(mark)}" for mark in marks]
    entries = [run.program.details.entries[entry] for entry in application.entries]
    source = "".join(f"  ({entry.key}, {entry.location})" for entry in entries)
    effects = effects or [f"{shown} (no change)"]
    return [effects[0] + source, *effects[1:]]


def _feature_change(run: Derivation, old: Form, new: Form) -> str:
    gained, lost = run.program.feature_change(old.bits, new.bits)
    names = gained + [f"no {name}" for name in lost]
    return f"[{' '.join(names)}]" if names else ""


def _mark(mark: Mark) -> str:
    if mark.verb == "point":
        return f"{' '.join(filter(None, [mark.track, mark.label]))} at {mark.start:.1f} ms = {mark.value:.5g}"
    value = f" = {mark.value:.5g}" + f" to {mark.last_value:.5g}" * (mark.value != mark.last_value)
    return f"{mark.verb} {mark.track} from {mark.start:.1f} to {mark.end:.1f} ms{value * (mark.verb != 'clear')}"


def marks_by_application(run: Derivation) -> dict[int, list[Mark]]:
    marks = defaultdict(list)
    for parameter in PARAMETERS:
        for mark in run.marks(parameter.name):
            marks[mark.application].append(mark)
    return marks
