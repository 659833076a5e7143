"""Constants, switches and groups, and the arithmetic that can be done before a run."""

import math
import operator
from collections.abc import Callable, Mapping

from rulsys.compiler.free_numbers import combined
from rulsys.compiler.names import Names
from rulsys.language import syntax
from rulsys.language.errors import InputError, Location, error_at
from rulsys.language.hints import undeclared

FUNCTIONS: dict[str, tuple[int, Callable[..., float]]] = {
    "+": (2, operator.add),
    "-": (2, operator.sub),
    "*": (2, operator.mul),
    "/": (2, operator.truediv),
    "^": (2, math.pow),
    "=": (2, operator.eq),
    "!=": (2, operator.ne),
    "<": (2, operator.lt),
    "<=": (2, operator.le),
    ">": (2, operator.gt),
    ">=": (2, operator.ge),
    "min": (2, min),
    "max": (2, max),
    "mod": (2, operator.mod),
    "negative": (1, operator.neg),
    "not": (1, operator.not_),
    "abs": (1, abs),
    "round": (1, lambda value: math.floor(value + 0.5)),
    "floor": (1, math.floor),
    "sqrt": (1, math.sqrt),
    "log": (1, math.log),
    "exp": (1, math.exp),
}
_ON_OFF = {"on", "off"}


def calculate(function: str, operands: list[float], at: Location) -> float:
    return combined(lambda plain: _calculate(function, plain, at), operands)


def _calculate(function: str, operands: list[float], at: Location) -> float:
    try:
        return finite(float(FUNCTIONS[function][1](*operands)), at)
    except ZeroDivisionError:
        raise error_at(at, "division by zero") from None
    except (ValueError, OverflowError):
        raise error_at(at, f"'{function}' has no value for {' and '.join(f'{x:g}' for x in operands)}") from None


def finite(value: float, at: Location) -> float:
    if not math.isfinite(value):
        raise error_at(at, "this number is too large")
    return value


class Constants:
    def __init__(
        self, names: Names, settings: Mapping[str, str], evaluate: Callable[[syntax.Expression], float]
    ) -> None:
        self._names = names
        self._evaluate = evaluate
        self._numbers: dict[str, float] = {}
        self._choices = {d.name.text: d.choices[0] for d in names.definitions.values() if d.keyword == "switch"}
        self.settings = settings

    def apply_settings(self) -> None:
        for name, text in self.settings.items():
            value = self.read_setting(name, text)
            if isinstance(value, str):
                self._choices[name] = value
            else:
                self._numbers[name] = value

    def read_setting(self, name: str, text: str) -> float | str:
        definition = self._names.definitions.get(("number", name))
        if definition is None or definition.keyword not in ("const", "switch"):
            known = [d.name.text for d in self._names.definitions.values() if d.keyword in ("const", "switch")]
            raise InputError(f"--set {name}: {undeclared('constant or switch', name, known)}")
        if definition.keyword == "const":
            if (number := read_number(text)) is None:
                raise InputError(f"--set {name}: '{text}' is not a number")
            return number
        if text not in definition.choices:
            raise InputError(f"--set {name}: '{text}' is not one of {', '.join(definition.choices)}")
        return text

    def number(self, name: syntax.Name) -> float:
        """A constant's value, or an on/off switch as 1 or 0."""
        key = ("number", name.text)
        self._names.use(*key, name.at)
        definition = self._names.definitions[key]
        if definition.keyword == "switch":
            if set(definition.choices) != _ON_OFF:
                raise error_at(
                    name.at, f"compare this switch with a value, as in '{name.text} = {definition.choices[0]}'"
                )
            return float(self._choices[name.text] == "on")
        if name.text not in self._numbers and definition.value:
            with self._names.resolving(key, name.at):
                self._numbers[name.text] = self._evaluate(definition.value)
        return self._numbers[name.text]

    def is_chosen(self, switch: syntax.Name, value: syntax.Expression) -> bool:
        self._names.use("number", switch.text, switch.at)
        choices = self._names.definitions["number", switch.text].choices
        if not isinstance(value, syntax.Name) or value.text not in choices:
            raise error_at(value.at, f"the values of '{switch.text}' are {', '.join(choices)}")
        return self._choices[switch.text] == value.text

    def note_values(self) -> None:
        declarations = self._names.declarations
        values: dict[str, float | str] = {**self._numbers, **self._choices}
        for name, value in values.items():
            declarations["number", name] = declarations["number", name]._replace(value=value)


def read_number(text: str) -> float | None:
    """A number as it is typed in an option, such as 300ms or 6%."""
    digits = text.strip().removesuffix("Hz").removesuffix("ms").removesuffix("dB")
    try:
        value = float(digits.removesuffix("%")) / (100 if digits.endswith("%") else 1)
    except ValueError:
        return None
    return value if math.isfinite(value) else None
