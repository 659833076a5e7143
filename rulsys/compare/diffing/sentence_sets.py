"""Takes a sentence set through the two sides of a comparison."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from functools import partial
from typing import NamedTuple

from rulsys.api import request_for
from rulsys.compare.diffing.comparison import Comparison, Gap, SentenceDiff
from rulsys.compare.diffing.html_report import Exhibit, exhibit
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.sides import Side, open_sides
from rulsys.compare.diffing.summary import Diff
from rulsys.compare.diffing.versions import AddWording
from rulsys.compare.gold import Gold
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError, RulsysError
from rulsys.parallel import map_blocks


class Outcome(NamedTuple):
    sentence: Sentence
    result: SentenceDiff | None
    problem: str = ""
    gaps: Sequence[Gap] = ()
    exhibit: Exhibit | None = None


def compare_all(
    comparison: Comparison, blocks: Iterable[list[Sentence]], *, jobs: int | None = None, exhibits: bool = False
) -> Iterator[Outcome]:
    with closing(map_blocks(partial(_compare_one, comparison, exhibits), blocks, jobs)) as results:
        for outcomes in results:
            yield from outcomes


def _compare_one(comparison: Comparison, exhibits: bool, sentence: Sentence) -> Outcome:
    if sentence.problem:
        return Outcome(sentence, None, sentence.problem)
    try:
        result, gaps, old, new = comparison.compare(sentence)
        shown = exhibit(comparison, sentence, old, new) if exhibits and result.changes else None
    except RulsysError as error:
        return Outcome(sentence, None, str(error))
    return Outcome(sentence, result, gaps=gaps, exhibit=shown)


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
    return diff_sides(sides[0], sides[1], sentences, tolerances, Gold(gold) if gold else None)


def diff_sides(
    old: Side,
    new: Side,
    sentences: Iterable[str],
    tolerances: Tolerances | None = None,
    gold: Gold | None = None,
    add_wording: AddWording | None = None,
) -> Diff:
    comparison = Comparison(*open_sides(old, new, add_wording), tolerances or Tolerances())
    found = Diff(old.name, new.name, gold)
    numbered = [Sentence(f"{number:04}", text) for number, text in enumerate(sentences, 1)]
    for outcome in compare_all(comparison, [numbered], jobs=1):
        if outcome.result is None:
            raise InputError(f"sentence {outcome.sentence.id}: {outcome.problem}")
        found.add(outcome.result, outcome.gaps)
    return found
