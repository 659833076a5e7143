"""The line of a rule set to which a difference or an error is laid."""

from dataclasses import dataclass

from rulsys.compiler.program import RuleInfo
from rulsys.engine.derivation import Application, Derivation
from rulsys.language.errors import Location


@dataclass(frozen=True)
class Cause:
    """An edit. `edit` is `changed`, `added`, `removed` or `moved`; or `involved`, where edits cannot be known.

    `place` is `FILE:LINE`, in the old version for what was removed. `old` and `new` are the lines as written.
    """

    kind: str
    name: str
    edit: str
    place: str
    path: str = ""
    old: str = ""
    new: str = ""


def line_at(location: Location) -> str:
    return " ".join(location.file.line(location.line).split())


def rule_at(rule: RuleInfo) -> str:
    """Its label and place."""
    return f"{rule.label} ({rule.location})".lstrip()


def symbol_causes(run: Derivation, units: set[int]) -> list[Cause]:
    """The rules that last gave these units their symbols."""
    found, wanted = [], set(units)
    for application in reversed(run.applications):
        was = {form.unit: form.symbol for form in application.before}
        changed = {form.unit for form in application.after if form.symbol != was.get(form.unit)} & wanted
        wanted -= changed
        found += [application] * bool(changed)
    return rules_of(run, found)


def stress_causes(run: Derivation, units: set[int]) -> list[Cause]:
    """The last rule that changed the features by which these units are printed as stressed."""
    for application in reversed(run.applications):
        was = {form.unit: form for form in application.before}
        kept = [(was[form.unit], form) for form in application.after if form.unit in units and form.unit in was]
        if any(old.symbol == new.symbol and (old.bits ^ new.bits) & run.program.sign_bits for old, new in kept):
            return rules_of(run, [application])
    return []


def involved(kind: str, name: str, at: Location) -> Cause:
    return Cause(kind, name, "involved", str(at), at.path, "", line_at(at))


def rules_of(run: Derivation, applications: list[Application]) -> list[Cause]:
    details = run.program.details
    rules = [details.rules[application.rule] for application in applications]
    entries = [details.entries[entry] for application in applications for entry in application.entries]
    found = [involved("rule", rule.name, rule.location) for rule in rules]
    return list(dict.fromkeys(found + [involved("lexicon entry", entry.key, entry.location) for entry in entries]))
