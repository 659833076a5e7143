"""Finds the boundaries of a rule set that was stored before outputs had `marking`.

Such a set wrote them in one of the notations that unmarked_boundaries.toml lists.
"""

import re
import tomllib
from collections import defaultdict
from functools import cache
from importlib import resources

from rulsys import Utterance


@cache
def _notations() -> dict[str, str]:
    return tomllib.loads((resources.files(__package__) / "unmarked_boundaries.toml").read_text(encoding="utf-8"))


def unmarked_boundaries(utterance: Utterance) -> dict[int, str] | None:
    """What stands after each word, by the word's index; None if the set has no such output."""
    output = next((name for name in _notations() if name in utterance.outputs), None)
    if output is None:
        return None
    types: dict[int, str] = defaultdict(str)
    after = -1
    for owner, token in utterance.output_by_word(output):
        for place, part in enumerate(re.split(f"({_notations()[output]})", token)):
            if place % 2:
                types[after] = f"{types[after]} {part}".strip()
            elif owner is not None and any(map(str.isalpha, part)):
                after = owner
    return types
