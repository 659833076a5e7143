"""The pause table of Epitropakis, Yiourgalis and Kokkinakis: each boundary, what precedes it, and its pause."""

import re
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from rulsys import Utterance
from rulsys.recordings.comparison import Comparison
from rulsys.recordings.unmarked_boundaries import unmarked_boundaries

_PUNCTUATION = re.compile(r"[^\w\s]+")
_INLINE_MARK = re.compile(r"#[^#\s]*#")


class Boundary(NamedTuple):
    """The joint between `word` and `next_word`.

    `boundary` is its type, or "" where only the speaker has one. `syllables` counts back to the previous boundary of
    the rules. `accent` is the stressed syllable of `word`, counted from its end (1 is the last), or None. `pause` is
    the speaker's and `rules_pause` the rules', in ms.
    """

    word: str
    next_word: str
    boundary: str
    syllables: int
    accent: int | None
    pause: float
    rules_pause: float


def pause_table(comparison: Comparison) -> list[Boundary]:
    """A row for each joint where the rules have a boundary or the speaker pauses."""
    utterance = comparison.utterance
    types = _boundary_types(utterance)
    stresses: dict[int | None, list[str]] = defaultdict(list)
    for segment in utterance.segments:
        if "syl" in utterance.features(segment):
            stresses[segment.word].append(segment.stress)

    rows = []
    syllables = 0
    for word, following in pairwise(comparison.words):
        from_the_end = stresses[word.word][::-1]
        syllables += len(from_the_end)
        kind = " ".join(filter(None, (types[index] for index in range(word.word, following.word))))
        pause = round(following.start - word.end, 1)
        rules_pause = round(utterance.words[following.word].start - utterance.words[word.word].end, 1)
        if kind or pause > 0 or rules_pause > 0:
            accent = from_the_end.index("ˈ") + 1 if "ˈ" in from_the_end else None
            rows.append(Boundary(word.text, following.text, kind, syllables, accent, pause, rules_pause))
        if kind or rules_pause > 0:
            syllables = 0
    return rows


def _boundary_types(utterance: Utterance) -> dict[int, str]:
    """What stands after each word, by the word's index."""
    named = utterance.boundary_names
    if named is None:
        named = unmarked_boundaries(utterance)
    if named is None:
        named = {
            index: "".join(_PUNCTUATION.findall(_INLINE_MARK.sub("", utterance.text[word.origin[1] : after.origin[0]])))
            for index, (word, after) in enumerate(pairwise(utterance.words))
        }
    return defaultdict(str, named)
