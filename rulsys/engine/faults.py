"""Words the faults that the extension raises during a run."""

from enum import IntEnum

from rulsys._ext.machine import Fault
from rulsys.compiler.parameters import PARAMETERS
from rulsys.compiler.program import Program
from rulsys.engine.parts import Notice
from rulsys.engine.string import String
from rulsys.language.errors import InputError, Location, RulsysError, error_at

_LONGEST_QUOTE = 40


class Kind(IntEnum):
    GROWTH = 0
    WORK = 1
    CYCLE = 2
    DIVISION = 3
    NO_VALUE = 4
    RANGE = 5
    SEGMENT = 6
    LENGTH = 7
    REJECTED = 8


def quote(text: str, start: int, end: int) -> str:
    piece = "".join(char if char.isprintable() else " " for char in text[start:end])
    return f"'{piece[:_LONGEST_QUOTE]}{'…' * (len(piece) > _LONGEST_QUOTE)}'"


def rule_notice(message: str, text: str, start: int, end: int) -> Notice:
    """What a rule's `warn` or `reject` says."""
    where = f"{quote(text, start, end)} at column {start + 1}" if end > start else f"column {start + 1}"
    return Notice(f"{where}: {message}", start, end)


def misspelling(string: String, text: str, position: int, rule: int) -> Notice:
    """For a phone with features that no symbol or diacritic spells."""
    program, unit = string.program, string.units[position]
    symbol, bits = program.symbols[unit.symbol], string.bits(position)
    identifying = program.speller.phones.identifying
    given, lost = program.feature_change(symbol.bits & identifying, bits & identifying)
    given += [f"0{name}" for name in lost]
    maker = program.details.rules[rule]
    name = f"the rule {maker.label} ({maker.location})" if maker.label else f"the rule at {maker.location}"
    message = f"{name} makes {symbol.spelling}[{' '.join(given)}], which no symbol or diacritic spells"
    return rule_notice(f"{message}; it is printed as {symbol.spelling}", text, unit.origin_start, unit.origin_end)


def explain(fault: Fault, program: Program, text: str, timed_by: Location | None) -> RulsysError:
    """`timed_by` is the rule or table row that last touched the length of the segment at fault."""
    kind, pass_number, rule, detail, value, start, end = fault.args
    if kind == Kind.REJECTED:
        return InputError(rule_notice(program.texts[detail], text, start, end).message)
    if kind == Kind.LENGTH:
        return InputError(f"this would last {value / 3_600_000:.1f} hours; the limit for one utterance is 5")
    details = program.details
    step = details.passes[max(pass_number, 0)]
    at = details.rules[rule].location if rule >= 0 and kind != Kind.CYCLE else step.location
    if kind == Kind.RANGE:
        parameter = PARAMETERS[detail]
        limits = f"{parameter.low:g} to {parameter.high:g} {parameter.unit}".rstrip()
        message = f"this rule makes {parameter.name} {value:g}, outside its range of {limits}"
    elif kind == Kind.CYCLE and value:
        hint = "look for endless growth, or a number that keeps changing"
        message = f"pass '{step.name}' has not settled at the limit of {value:,.0f} rounds; {hint}"
    else:
        message = {
            Kind.GROWTH: f"pass '{step.name}' makes the string grow beyond the limit of {value:,.0f} units",
            Kind.WORK: f"pass '{step.name}' takes too many steps; look for endless growth or a very wide pattern",
            Kind.CYCLE: f"pass '{step.name}' never settles: its rules go round in a cycle",
            Kind.DIVISION: "division by zero",
            Kind.NO_VALUE: "this expression has no finite value",
            Kind.SEGMENT: f"a segment would last {value:g} ms; it must be from 0 to 60,000",
        }[kind]
    return error_at(timed_by or at, f"{message} (at {quote(text, start, end if end > start else len(text))})")
