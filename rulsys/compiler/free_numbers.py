"""Numbers that may change after linking. The compiler folds them as it does any other, but they remember how."""

from collections.abc import Callable, Sequence

Values = Sequence[float]


class Free(float):
    """`under` works it out anew from other values of the free numbers.

    Where the compiler asks whether it is true, and so decides what to compile, the answer goes into `decisions`.
    """

    under: Callable[[Values], float]
    decisions: dict["Free", bool]

    @staticmethod
    def of(value: float, under: Callable[[Values], float], decisions: dict["Free", bool]) -> "Free":
        number = Free(value)
        number.under, number.decisions = under, decisions
        return number

    def __bool__(self) -> bool:
        return self.decisions.setdefault(self, float(self) != 0)

    # Equal numbers share a row of the tables, and a free one needs its own.
    def __eq__(self, other: object) -> bool:
        return self is other

    def __hash__(self) -> int:
        return id(self)

    def __repr__(self) -> str:
        """Unlike any plain number, so that no rule is kept from an earlier link that had folded it."""
        return f"free {float(self)}"

    def __reduce__(self) -> tuple[type[float], tuple[float]]:
        return float, (float(self),)


def value_under(number: float, values: Values) -> float:
    return number.under(values) if isinstance(number, Free) else number


def combined(function: Callable[[list[float]], float], operands: list[float]) -> float:
    """The function's value, which is free if an operand is."""
    value = function([float(operand) for operand in operands])
    for operand in operands:
        if isinstance(operand, Free):
            return Free.of(
                value, lambda values: function([value_under(x, values) for x in operands]), operand.decisions
            )
    return value
