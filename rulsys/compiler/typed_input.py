"""Other notations for a transcription that is given as input: `read "S Z" as /ʃ ʒ/ when xsampa`."""

from collections.abc import Callable, Iterator

from rulsys.language import syntax
from rulsys.language.errors import error_at


def is_for_typed_input(reading: syntax.Reading) -> bool:
    from_quotes = all(isinstance(spelling, syntax.Quoted) for spelling in reading.spellings)
    if reading.condition and not (from_quotes and not isinstance(reading.meaning, syntax.Quoted)):
        raise error_at(reading.at, 'only a reading of "typed text" as /phones/ or as 0 can have a condition')
    if isinstance(reading.meaning, syntax.Nothing) and not from_quotes:
        raise error_at(reading.at, 'only "typed text" can be read as 0')
    return from_quotes and not isinstance(reading.meaning, syntax.Quoted)


def replacements(reading: syntax.Reading, evaluate: Callable[[syntax.Expression], float]) -> Iterator[tuple[str, str]]:
    """Spaces part several spellings, which correspond to the phones by position. A space alone is itself."""
    meanings = [""] if isinstance(reading.meaning, syntax.Nothing) else reading.meaning.text.replace("◌", "").split()
    is_on = reading.condition is None or evaluate(reading.condition)
    for written in reading.spellings:
        spellings = written.text.split() or [written.text]
        if not written.text or len(meanings) not in (1, len(spellings)):
            raise error_at(written.at, f"this has {len(written.text.split())} spellings for {len(meanings)} phones")
        if is_on:
            yield from zip(spellings, meanings * len(spellings), strict=False)
