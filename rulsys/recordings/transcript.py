"""Ties the labelled intervals of a TextGrid to the words of an utterance."""

from bisect import bisect_right
from collections.abc import Sequence

from rulsys import Utterance
from rulsys.formats.praat import Interval
from rulsys.language.errors import InputError


def text_of(intervals: Sequence[Interval]) -> str:
    return " ".join(interval.text for interval in intervals)


def interval_of_each_word(utterance: Utterance, intervals: Sequence[Interval]) -> list[int]:
    """Labels may be the words as spoken ("einundzwanzig") or as written ("21"), singly or several together."""
    labels = [_letters(interval.text) for interval in intervals]
    spoken = [_letters(word.text) for word in utterance.words]
    if "".join(spoken) == "".join(labels):
        letters = "".join(spoken)
        word_starts = _offsets(spoken)
    else:
        characters = [_letters(character) for character in utterance.text]
        letters, offsets = "".join(characters), _offsets(characters)
        word_starts = [offsets[min(word.origin[0], len(offsets) - 1)] for word in utterance.words]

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
        # A sign such as % has no letters: it stands at the very end of its label.
        slack = 0 if _letters(utterance.text[slice(*word.origin)]) else 1
        if place < 0 or start >= starts[place] + len(labels[owners[place]]) + slack:
            raise InputError(f"rulsys: error: the text has '{word.text}', but the TextGrid has no interval for it")
        chosen.append(owners[place])
    return chosen


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _offsets(texts: list[str]) -> list[int]:
    offsets = [0]
    for text in texts[:-1]:
        offsets.append(offsets[-1] + len(text))
    return offsets
