"""What the attributes of SSML come to, as the numbers and flags of a mark. Labels have round values of ours."""

import re
from collections.abc import Iterator, Mapping

from rulsys.engine.marks import LONGEST_BREAK_MS, SILENT_DB, State, is_in_range

_RATES = {"x-slow": 0.55, "slow": 0.75, "medium": 1, "fast": 1.3, "x-fast": 1.7, "default": 1}
_SEMITONES = {"x-low": -5, "low": -2.5, "medium": 0, "high": 3, "x-high": 6, "default": 0}
_DECIBELS = {"silent": SILENT_DB, "x-soft": -12, "soft": -6, "medium": 0, "loud": 3, "x-loud": 6, "default": 0}
_PAUSES = {"none": 0, "x-weak": 50, "weak": 120, "medium": 300, "strong": 600, "x-strong": 1000}
_EMPHASES = {"reduced": -1, "none": 0, "moderate": 1, "strong": 2}
_KINDS = {"spell-out": "characters", "letters": "characters", "telephone": "digits", "number": "cardinal"}
_NUMBER = re.compile(r"([-+]?)(\d{1,6}(?:\.\d*)?|\.\d+)\s*(%|st|Hz|dB|ms|s|)")


class Unusable(ValueError):
    """Its argument is the attribute."""


def break_length(attributes: Mapping[str, str]) -> float:
    if "time" not in attributes:
        return _label(_PAUSES, "strength", attributes.get("strength", "medium"))
    sign, number, unit = _amount("time", attributes["time"])
    if sign == "-" or unit not in ("s", "ms") or (length := number * (1000 if unit == "s" else 1)) > LONGEST_BREAK_MS:
        raise Unusable("time")
    return length


def emphasis(attributes: Mapping[str, str]) -> State:
    return {"emphasis": _label(_EMPHASES, "level", attributes.get("level", "moderate"))}


def say_as(attributes: Mapping[str, str]) -> str:
    kind = attributes.get("interpret-as", "").lower()
    if not re.fullmatch(r"[a-z][-a-z_]*", kind):
        raise Unusable("interpret-as")
    return _KINDS.get(kind, kind).replace("-", "_")


def iso_date(text: str, order: str) -> str:
    """A date whose fields stand in this order, in the one form that is the same in all languages."""
    fields = re.findall(r"\d+", text)
    if sorted(order) != ["d", "m", "y"] or len(fields) != len(order) or len(fields[order.index("y")]) != 4:
        raise Unusable("format")
    return "-".join(fields[order.index(field)].zfill(2) for field in "ymd")


def prosody(name: str, value: str, state: State) -> State:
    """For one attribute. A label counts from the rules' own value, and a number from the enclosing element's."""
    found = dict(_prosody(name, value, state))
    if not all(is_in_range(key, number) for key, number in found.items()):
        raise Unusable(name)
    return found


def _prosody(name: str, value: str, state: State) -> Iterator[tuple[str, float]]:
    if name == "rate" and value in _RATES:
        yield name, _RATES[value]
    elif name == "pitch" and value in _SEMITONES:
        yield from ((name, 2 ** (_SEMITONES[value] / 12)), ("pitch_shift", 0))
    elif name == "volume" and value in _DECIBELS:
        yield name, _DECIBELS[value]
    else:
        sign, number, unit = _amount(name, value)
        signed = -number if sign == "-" else number
        if name in ("rate", "pitch") and unit == "%":
            yield name, (state.get(name) or 1) * (1 + signed / 100 if sign else number / 100)
        elif name == "rate" and not (sign or unit):
            yield name, (state.get(name) or 1) * number
        elif (name, unit) == ("pitch", "st") and number < 100:
            yield name, (state.get(name) or 1) * 2 ** (signed / 12)
        elif (name, unit) == ("pitch", "Hz") and sign:
            yield "pitch_shift", (state.get("pitch_shift") or 0) + signed
        elif (name, unit) == ("volume", "dB"):
            yield name, max(SILENT_DB, (state.get(name) or 0) + signed)
        else:
            raise Unusable(name)


def _amount(name: str, value: str) -> tuple[str, float, str]:
    if not (found := _NUMBER.fullmatch(value.strip())):
        raise Unusable(name)
    return found[1], float(found[2]), found[3]


def _label(values: Mapping[str, float], name: str, label: str) -> float:
    if label not in values:
        raise Unusable(name)
    return values[label]
