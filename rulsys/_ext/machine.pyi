from collections.abc import Sequence
from typing import Any, Protocol, TypeVar

_Segment = TypeVar("_Segment")

class Fault(Exception):
    """Arguments: fault, pass, rule, a detail, a value, and the stretch of input concerned."""

class Tables:
    def __init__(self, buffers: dict[str, bytes]) -> None: ...

class PhoneSource(Protocol):
    """Answers the machine's questions about phones with diacritics. Features are packed masks."""

    def describe(self, number: int) -> tuple[int, list[int], bytes, bytes, list[float]]: ...
    def nearest(self, number: int, bits: bytes, named: bytes) -> int: ...
    def cut(self, text: list[int]) -> list[int]: ...

def symbol_spellings(packed_units: bytes, symbols: list[Any]) -> list[str]: ...
def printed_signs(packed_units: bytes, signs: list[str]) -> tuple[dict[int, str], list[str]]:
    """The signs by the position that each stands before, and the sign over each position."""

def word_members(packed_units: bytes, word_count: int) -> list[list[int]]:
    """The positions of each word's phones. A phone made between words joins the one before."""

def timed_segments(
    packed_units: bytes, spellings: list[str], stresses: list[str], has_words: bool, kind: type[_Segment]
) -> list[_Segment]: ...

class Machine:
    """Works on one utterance at a time, and belongs to one thread. Results are packed C rows."""

    def __init__(self, tables: Tables, phones: PhoneSource) -> None: ...
    def set_recording(self, is_on: bool, watched: int) -> None: ...
    def force_choices(self, choices: Sequence[bool] | None) -> None:
        """From now on, optional rules apply as these say, in turn, and then always. None leaves it to chance."""

    def choices_asked(self) -> int:
        """The most that one run has made since `force_choices`."""

    def load_text(self, text: str) -> bool:
        """Starts an utterance, unless the text has something other than plain declared spellings."""

    def load_codes(
        self,
        pieces: list[tuple[int, int, int]],
        characters: int,
        annotations: Sequence[tuple[int, bytes, list[tuple[int, float]]]] = (),
    ) -> None:
        """Starts an utterance from symbol codes, each with the start and end of its origin.

        An annotation is a position, the flags to add there, and values of variables.
        """

    def advance(self, first: int, stop: int, output: int) -> int:
        """Runs these passes, leaving out those for other outputs."""

    def apply_all(self, lines: list[str], stop: int) -> list[str | None]:
        """Each line after the first `stop` passes; None for one that needs a closer look."""

    def fix_durations(self, durations: dict[int, float]) -> None: ...
    def lay_out(self) -> float: ...
    def render(self, contour: Sequence[tuple[float, float]] | None, microprosody: bool) -> bytearray: ...
    def points(self) -> list[bytes]: ...
    def string(self, tests: Sequence[int]) -> tuple[bytes, bytes, bytes, int]:
        """The units with their verdicts on `tests`, their features, their variables, and how many are letters."""

    def misspellings(self) -> list[tuple[int, int]]:
        """The position of each phone with features that its spelling does not show, and the rule that gave them."""

    def met(self) -> tuple[bytes, bytes, bytes]:
        """Words of 64 bits: for the symbols that any unit has had, the rules that applied, and the entries found."""

    def word_parts(self) -> bytes: ...
    def notices(self) -> list[tuple[int, int, int, int]]: ...
    def record(self) -> tuple[dict[str, bytes], dict[int, tuple[int, bytes]]]: ...
