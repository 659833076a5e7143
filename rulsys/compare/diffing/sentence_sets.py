"""Opens the two sides of a comparison and takes a sentence set through them."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from rulsys.api import request_for
from rulsys.compare.diffing.comparison import Comparison, SentenceDiff
from rulsys.compare.diffing.html_report import Exhibit, exhibit
from rulsys.compare.diffing.segment_differences import Tolerances
from rulsys.compare.diffing.summary import Diff
from rulsys.compare.diffing.versions import Version, locate_version, open_version
from rulsys.compare.gold import Gold
from rulsys.compiler.locating import Request
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError, RulsysError
from rulsys.parallel import map_blocks

_SIDES = ("OLD", "NEW")


class Outcome(NamedTuple):
    sentence: Sentence
    result: SentenceDiff | None
    problem: str = ""
    exhibit: Exhibit | None = None


def open_sides(names: tuple[str, str], requests: list[Callable[[Path], Request]]) -> list[Version]:
    """Raises InputError with the faults of both sides, saying which is which."""
    versions, faults = [], []
    for side, name, request in zip(_SIDES, names, requests, strict=True):
        try:
            versions.append(open_version(name, locate_version(name, request)))
        except RulsysError as error:
            faults.append(f"rulsys: error: {side} ({name}) cannot be used:\n{error}")
    if faults:
        raise InputError("\n".join(faults))
    return versions


def compare_all(
    comparison: Comparison, blocks: Iterable[list[Sentence]], *, jobs: int | None = None, exhibits: bool = False
) -> Iterator[Outcome]:
    with closing(map_blocks(partial(_compare_one, comparison, exhibits), blocks, jobs)) as results:
        for outcomes in results:
            yield from outcomes


def _compare_one(comparison: Comparison, exhibits: bool, sentence: Sentence) -> Outcome:
    if sentence.problem:
        return Outcome(sentence, None, sentence.problem)
    if comparison.surely_same(sentence):
        return Outcome(sentence, SentenceDiff(sentence.id, sentence.text, "", "", []))
    try:
        old, new = comparison.speak(sentence)
        result = comparison.compare(sentence, old, new)
        shown = exhibit(comparison, sentence, old, new) if exhibits and result.changes else None
    except RulsysError as error:
        return Outcome(sentence, None, str(error))
    return Outcome(sentence, result, exhibit=shown)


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
    names = os.fspath(old), os.fspath(new)
    before, after = open_sides(names, [partial(request_for, settings=settings)] * 2)
    found = Diff(*names, Gold(gold) if gold else None)
    numbered = [Sentence(f"{number:04}", text) for number, text in enumerate(sentences, 1)]
    for outcome in compare_all(Comparison(before, after, tolerances or Tolerances()), [numbered], jobs=1):
        if outcome.result is None:
            raise InputError(f"sentence {outcome.sentence.id}: {outcome.problem}")
        found.add(outcome.result)
    return found
