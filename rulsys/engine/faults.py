"""Words the faults that the extension raises during a run."""

from collections.abc import Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, NamedTuple

from rulsys._ext.machine import Fault
from rulsys.compiler.parameters import PARAMETERS
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import PHONE
from rulsys.engine.parts import Notice
from rulsys.engine.string import String
from rulsys.language.errors import InputError, Location, RulsysError, error_at

if TYPE_CHECKING:
    from rulsys.engine.derivation import Derivation
    from rulsys.engine.table_values import Culprit

_LONGEST_QUOTE = 40
_MOST_CULPRITS = 3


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


# What is to blame for these shows only in a recorded run.
NEED_INQUIRY = (Kind.DIVISION, Kind.NO_VALUE, Kind.RANGE, Kind.SEGMENT)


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


class Inquiry(NamedTuple):
    """What a second run shows of a fault: the rule or row that last timed its segment, its phone, and table values."""

    timed_by: Location | None = None
    phone: str = ""
    culprits: Sequence["Culprit"] = ()


def inquire(fault: Fault, run: "Derivation") -> Inquiry:
    """`run` is the record of the run that raised it."""
    from rulsys.engine.table_values import culprits

    kind, _, rule, detail, value, _, _, unit = fault.args
    if kind not in NEED_INQUIRY:
        return Inquiry()
    if kind == Kind.SEGMENT:
        return Inquiry(run.source_of_length(detail))
    symbol = run.program.symbols[run.places[max(unit, 0)].symbol]
    found = culprits(run, rule, unit, detail if kind == Kind.RANGE else None, value)
    return Inquiry(None, symbol.name * (symbol.sort == PHONE), found)


def explain(fault: Fault, program: Program, text: str, inquiry: Inquiry) -> RulsysError:
    kind, pass_number, rule, detail, value, start, end, _ = fault.args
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
    place = quote(text, start, end if end > start else len(text))
    message += f" (in {inquiry.phone}, at {place})" if inquiry.phone else f" (at {place})"
    reasons = "".join(f"; {culprit.describe(program)}" for culprit in inquiry.culprits[:_MOST_CULPRITS])
    return error_at(inquiry.timed_by or at, message + reasons)
