"""What is said in a recording, and which of its words each labelled interval of a TextGrid holds."""

import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from rulsys import RuleSet, Utterance
from rulsys.formats.praat import Interval
from rulsys.language.errors import InputError
from rulsys.recordings.praat_files import read_textgrid

Note = Callable[[str], None]


class Transcript(NamedTuple):
    text: str
    intervals: list[Interval]


def read_transcript(
    rules: RuleSet, text: str | None, textgrid: Path | None, tier: str | None, encoding: str | None, note: Note
) -> Transcript:
    """Without a text, the TextGrid's labels are the text."""
    intervals = []
    if textgrid:
        names = rules.program.headings.get("word", ())
        intervals = read_textgrid(
            textgrid, tier, encoding=encoding, legacy=rules.encodings, word_names=names, note=note
        )
    return Transcript(" ".join(interval.text for interval in intervals) if text is None else text, intervals)


def speak(rules: RuleSet, text: str, name: object, note: Note) -> Utterance:
    if not text.strip():
        raise InputError(f"{name}: error: the text is empty")
    utterance = rules.run(" ".join(text.split()))
    for notice in utterance.warnings:
        note(f"{name}: warning: {notice.message}")
    return utterance


def interval_of_each_word(utterance: Utterance, intervals: Sequence[Interval]) -> list[int]:
    """Labels may be the words as spoken ("einundzwanzig") or as written ("21"), singly or several together."""
    labels = [_letters(interval.text) for interval in intervals]
    spoken = [_letters(word.text) for word in utterance.words]
    if "".join(spoken) == "".join(labels):
        letters = "".join(spoken)
        word_starts = _offsets(spoken)[:-1]
    else:
        characters = [_letters(character) for character in utterance.text]
        letters, offsets = "".join(characters), _offsets(characters)
        # A word made from punctuation, as a range's dash may be, goes with the letter before it.
        word_starts = [
            offsets[first] if any(characters[first:last]) else max(offsets[first] - 1, 0)
            for first, last in (word.origin for word in utterance.words)
        ]

    starts: list[int] = []
    owners: list[int] = []
    reached = 0
    for index, label in enumerate(labels):
        if not label:
            continue
        found = letters.find(label, reached)
        if found < 0:
            start, _, text = intervals[index]
            raise InputError(f"rulsys: error: the TextGrid has '{text}' at {start:.0f} ms, but the text has not")
        starts.append(found)
        owners.append(index)
        reached = found + len(label)

    chosen = []
    for word, start in zip(utterance.words, word_starts, strict=True):
        place = bisect_right(starts, start) - 1
        if place < 0 or start >= starts[place] + len(labels[owners[place]]):
            raise InputError(f"rulsys: error: the text has '{word.text}', but the TextGrid has no interval for it")
        chosen.append(owners[place])
    return chosen


def _letters(text: str) -> str:
    """What is left without case, spaces and punctuation. Signs that stand for words are kept."""
    return "".join(c for c in text.casefold() if c.isalnum() or c in "%‰&§@" or unicodedata.category(c)[0] == "S")


def _offsets(texts: list[str]) -> list[int]:
    """Where each text starts when all are joined, and where the last ends."""
    return list(accumulate(map(len, texts), initial=0))
