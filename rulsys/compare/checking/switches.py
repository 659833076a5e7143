"""Probes the rules under the other values of their switches, one switch at a time."""

import dataclasses
from collections.abc import Iterator

from rulsys.compare.checking.inputs import Inputs
from rulsys.compare.checking.probing import Probes
from rulsys.compiler.dependence import with_dependents
from rulsys.compiler.linker import Linker
from rulsys.language.errors import Problem, Problems, RuleError

# Of the inputs of the tests that name no settings.
_MOST_TESTS = 25


def faults_under_switches(
    linker: Linker, base: Probes, inputs: Inputs, phones: list[int], known: list[Problem]
) -> Iterator[Problem]:
    """Only those at places with no `known` fault. A switch that the user has set stays as it is."""
    seen = {(at.path, at.line, at.column) for at, _ in known}
    switches = [d for d in linker.scope.names.definitions.values() if d.keyword == "switch"]
    for switch in (switch for switch in switches if switch.name.text not in linker.plan.settings):
        for value in switch.choices[1:]:
            for at, message in _faults(linker, base, inputs, phones, (switch.name.text, value)):
                if (place := (at.path, at.line, at.column)) not in seen:
                    yield Problem(at, f"with --set {switch.name.text}={value}, {message}")
                seen.add(place)


def _faults(linker: Linker, base: Probes, inputs: Inputs, phones: list[int], setting: tuple[str, str]) -> list[Problem]:
    program = base.rules.program
    settings = linker.plan.settings | dict([setting])
    try:
        plan = dataclasses.replace(linker.plan, settings=settings, problems=Problems(), warnings=Problems())
        other = Linker(plan, reuse=True)
        trial = other.link(is_trial=True)
    except RuleError as error:
        return error.problems
    if other.passes.first_track_pass is None:
        return []
    names = with_dependents({("number", setting[0])}, program.details.uses)
    affected = [
        lowered
        for (_, lowered), old, new in zip(linker.passes.lowered, linker.passes.rules, other.passes.rules, strict=False)
        if old.active != new.active or (new.active and old.uses & names)
    ]
    tests = [test for test in program.details.tests if not test.output]
    plain = [test.text for test in tests if not test.settings]
    texts = [test.text for test in tests if test.settings == (setting,)] + plain[:: len(plain) // _MOST_TESTS + 1]
    probes = Probes(other, trial)
    probes.try_phones(phones)
    probes.try_texts(inputs.signs, [*inputs.signs_after_a_word(), *texts, *inputs.instances(affected)])
    if not probes.is_heard:
        probes.try_pairs(phones)
    lost = (probes.letter_fault(letter) for letter in probes.unspoken_alone - base.unspoken_alone)
    return [*probes.table_faults(), *probes.faults(), *probes.left_letters(), *lost]
