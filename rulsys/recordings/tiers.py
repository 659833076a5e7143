"""Tells which tier of a TextGrid holds the words, and which of its labels are no words."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from rulsys.formats.praat import Interval
from rulsys.language.tables import ENGLISH_HEADINGS

# What Praat's users and the common forced aligners call their tiers, and a silence.
_USUAL_NAMES = ("words", "word", "ort-mau", "ort")
_PHONE_NAME = re.compile(r"phon|phones?|phonemes?|phonetics?|phn|mau|kan|mas|ipa|x?sampa")
_SILENCES = frozenset({"", "_", "#", "sil", "sp", "<sil>", "<eps>", "<p>", "<p:>"})
# Corpora put noises and remarks in brackets: <usb>, [laughter], {NS}. `spn` is Kaldi's spoken noise.
_REMARK = re.compile(r"<[^<>\s][^<>]*>|(?<!\S)(?:\[[^\W\d][^\[\]]+\]|\{[^\W\d][^{}]+\})(?!\w)|^spn$")
_IPA_LETTER = re.compile("[\u0250-\u02af\u02c8\u02cc\u02d0]")
_WRITTEN_WORD = re.compile(r"[^\w#<]*\w+(?:['’.,-]\w+)*[^\w#>]*")
_FEWEST_PHONES = 2


def is_silence(label: str) -> bool:
    return label.lower() in _SILENCES


def remarks_in(intervals: Sequence[Interval]) -> list[str]:
    """The labels, or parts of labels, that are no words; each once."""
    return list(dict.fromkeys(remark for interval in intervals for remark in _REMARK.findall(interval.text)))


def without_remarks(intervals: Sequence[Interval]) -> list[Interval]:
    cleaned = (i._replace(text=" ".join(_REMARK.sub(" ", i.text).split())) for i in intervals)
    return [interval for interval in cleaned if interval.text]


def usual_word_tier(tiers: Mapping[str, Sequence[Interval]]) -> str | None:
    """The tier whose name leaves no doubt, if there is just one."""
    named = [name for name in tiers if name.strip().lower() in _USUAL_NAMES]
    return named[0] if len(named) == 1 else None


def likeliest_word_tier(tiers: Mapping[str, Sequence[Interval]], word_names: Sequence[str]) -> str | None:
    """By its name, or else by its labels. None if all hold phones. Each tier must have labels."""
    known = {*_USUAL_NAMES, *ENGLISH_HEADINGS["word"], *(name.lower() for name in word_names)}
    if named := [name for name in tiers if name.strip().lower() in known]:
        return max(named, key=lambda name: name.strip().lower() in _USUAL_NAMES)
    labels = {name: [interval.text for interval in intervals] for name, intervals in tiers.items()}
    parts = {name: re.findall(r"[^\W\d_]+", name.lower()) for name in tiers}
    others = [n for n in tiers if not any(map(_PHONE_NAME.fullmatch, parts[n])) and not _are_phones(labels[n])]
    return max(others, key=lambda n: (not known.isdisjoint(parts[n]), *_likeness(labels[n])), default=None)


def _letters(label: str) -> int:
    """Not counting diacritics, or marks of length and stress."""
    return sum(unicodedata.category(character) in ("Ll", "Lu", "Lo") for character in label)


def _are_phones(labels: list[str]) -> bool:
    """A phone has one letter, or now and then two: `a:`, `aɪ`, `AH0`. So has a tone."""
    lengths = [_letters(label) for label in labels]
    is_short = sum(length <= 2 for length in lengths) >= 0.9 * len(lengths)
    has_sign = 1 in lengths or any(label.isupper() or _IPA_LETTER.search(label) for label in labels)
    return len(labels) >= _FEWEST_PHONES and is_short and has_sign


def _likeness(labels: list[str]) -> tuple[float, ...]:
    """Greater for likelier words: ordinary spelling, then the most text, then one word to a label, but no less."""
    tokens = [token for label in labels for token in label.split()]
    written = [t for t in tokens if _WRITTEN_WORD.fullmatch(t) and not _IPA_LETTER.search(t)]
    return (
        len(written) >= 0.8 * len(tokens),
        not "".join(tokens).isupper(),
        sum(map(_letters, tokens)),
        len(tokens) < 1.2 * len(labels),
        -len(labels),
    )
