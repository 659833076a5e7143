"""Takes a sentence set through the two sides of a comparison."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from functools import partial
from itertools import chain
from typing import NamedTuple

from rulsys.api import request_for
from rulsys.compare.diffing.comparison import Comparison, Gap, SentenceDiff
from rulsys.compare.diffing.html_report import Exhibit, exhibit
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.sides import Side, open_sides
from rulsys.compare.diffing.summary import Diff
from rulsys.compare.gold import Gold
from rulsys.formats.sentences import Sentence, in_batches
from rulsys.language.errors import InputError
from rulsys.parallel import map_blocks

# More than for speaking, as several versions of the rules take turns in the processor's cache.
_BATCH_CHARACTERS = 2500


class Outcome(NamedTuple):
    sentence: Sentence
    result: SentenceDiff | None
    problem: str = ""
    gaps: Sequence[Gap] = ()
    exhibit: Exhibit | None = None


def compare_all(
    comparison: Comparison, blocks: Iterable[list[Sentence]], *, jobs: int | None = None, exhibits: bool = False
) -> Iterator[Outcome]:
    batches = (in_batches(block, _BATCH_CHARACTERS) for block in blocks)
    with closing(map_blocks(partial(_compare_batch, comparison, exhibits), batches, jobs)) as results:
        for outcomes in results:
            yield from chain.from_iterable(outcomes)


def _compare_batch(comparison: Comparison, exhibits: bool, batch: list[Sentence]) -> list[Outcome]:
    outcomes = []
    for sentence, found in zip(batch, comparison.compare(batch), strict=True):
        if isinstance(found, str):
            outcomes.append(Outcome(sentence, None, found))
        else:
            shown = exhibit(comparison, sentence, found.old, found.new) if exhibits and found.result.changes else None
            outcomes.append(Outcome(sentence, found.result, gaps=found.gaps, exhibit=shown))
    return outcomes


def diff(
    old: str | os.PathLike[str],
    new: str | os.PathLike[str],
    sentences: Iterable[str],
    *,
    settings: Mapping[str, str | float] | None = None,
    tolerances: Tolerances | None = None,
    gold: str | os.PathLike[str] | None = None,
) -> Diff:
    """Compares two versions on these texts, as `rulsys diff` does. Raises InputError if either side fails."""
    sides = [Side(os.fspath(name), partial(request_for, settings=settings)) for name in (old, new)]
    versions = open_sides(sides[0], sides[1])
    comparison = Comparison(*versions, tolerances or Tolerances())
    program = next((version.speaker.rules.program for version in versions[::-1] if version.speaker), None)
    found = Diff(sides[0].name, sides[1].name, Gold(gold, program) if gold else None)
    numbered = [Sentence(f"{number:04}", text) for number, text in enumerate(sentences, 1)]
    for outcome in compare_all(comparison, [numbered], jobs=1):
        if outcome.result is None:
            raise InputError(f"sentence {outcome.sentence.id}: {outcome.problem}")
        found.add(outcome.result, outcome.gaps)
    return found
