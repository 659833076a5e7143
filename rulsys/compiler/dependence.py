"""Which names rest on which."""

from collections.abc import Iterable, Mapping

# A name space (element, number, feature, track or statement) and a name in it.
Key = tuple[str, str]


def with_dependents(keys: Iterable[Key], uses: Mapping[Key, frozenset[Key]]) -> set[Key]:
    """These names, and all whose definitions use one of them, directly or through other names."""
    found = set(keys)
    while more := {key for key, used in uses.items() if key not in found and used & found}:
        found |= more
    return found
