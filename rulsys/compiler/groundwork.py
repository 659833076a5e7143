"""What an earlier link of the same features, symbols and variables has left, so that an edit relinks only itself.

Tables only grow, so a rule's old row stays good for as long as the rule and all the names it uses mean the same.
"""

from typing import NamedTuple

from rulsys.compiler import cache
from rulsys.compiler.dependence import Key, with_dependents
from rulsys.compiler.phones import Composition, Floated
from rulsys.compiler.tables import RuleRow, Tables

# Rows of rules that have since been edited pile up, so now and then a link starts afresh.
_MOST_GENERATIONS = 8
# Below this much new work, storing costs more than it saves.
_WORTH_STORING = 40
_REBUILT = ("rules", "passes", "symbols", "spellings", "entries", "lexicons", "tracks")


class KeptRule(NamedTuple):
    row: RuleRow
    uses: frozenset[Key]
    writes: frozenset[str]
    tracks: frozenset[str]
    rewrites_symbols: bool
    can_apply: bool


class KeptEntries(NamedTuple):
    """One file's part of a lexicon. `packed` has the key, meaning, line and column of each entry."""

    rows: bytes
    size: int
    packed: bytes
    firsts: frozenset[int]
    lasts: frozenset[int]
    given_bits: int
    given_symbols: frozenset[int]


class Groundwork:
    def __init__(self, key: str = "") -> None:
        self._key = key
        self._generation = 0
        self.tables = Tables()
        self.texts = {"": 0}
        self.phones: list[Composition | Floated] = []
        self.slots: dict[int, int] = {}
        self.matched_backward: set[int] = set()
        self.entries: dict[bytes, KeptEntries] = {}
        # By meaning, direction, and the states of its pass so far.
        self.rules: dict[tuple[str, bool, tuple[str, ...]], KeptRule] = {}
        # What each name meant, and which others it rested on, when the kept rules were lowered.
        self.meanings: dict[Key, tuple[object, frozenset[Key]]] = {}
        self.new_work = 0

    @staticmethod
    def for_foundation(foundation: object) -> "Groundwork":
        key = cache.groundwork_key(ascii(foundation).encode())
        found: Groundwork | None = cache.fetch(key)
        return found if found and found._generation < _MOST_GENERATIONS else Groundwork(key)

    def forget_outdated(self, meanings: dict[Key, object]) -> None:
        """Drops the rules that use a name whose meaning has changed, directly or through other names."""
        before = {key: meaning for key, (meaning, _) in self.meanings.items()}
        changed = {key for key in before.keys() | meanings.keys() if before.get(key) != meanings.get(key)}
        stale = with_dependents(changed, {key: uses for key, (_, uses) in self.meanings.items()})
        self.rules = {key: rule for key, rule in self.rules.items() if not rule.uses & stale}

    def store(self, meanings: dict[Key, tuple[object, frozenset[Key]]]) -> None:
        """Call it last: it empties the tables that every link fills anew."""
        if self._key and self.new_work >= _WORTH_STORING:
            self.meanings, self.new_work = meanings, 0
            self._generation += 1
            for name in _REBUILT:
                del self.tables.rows[name][:]
            cache.store(self._key, self)
