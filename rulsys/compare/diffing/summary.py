"""A whole comparison, summed up by cause, as text and as JSON."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from rulsys.compare.causes import Cause
from rulsys.compare.diffing.comparison import Change, SentenceDiff
from rulsys.compare.diffing.segment_differences import LEVELS
from rulsys.compare.gold import Gold
from rulsys.language.hints import counted

_EXAMPLES = 3
_DETAILS_SHOWN = 3
UNKNOWN = Cause("", "an edit that cannot be traced", "involved", "")


@dataclass
class Effect:
    """What one cause did."""

    cause: Cause
    words: int = 0
    sentences: int = 0
    levels: set[str] = field(default_factory=set)
    examples: dict[str, tuple[str, Change]] = field(default_factory=dict)

    @property
    def ordered_levels(self) -> list[str]:
        return [level for level in LEVELS if level in self.levels]


class Diff:
    """The result of `diff`. It is true if anything changed."""

    def __init__(self, old: str, new: str, gold: Gold | None = None) -> None:
        self.old, self.new = old, new
        self.compared = 0
        self.changed: list[SentenceDiff] = []
        self._gold = gold
        self._effects: dict[Cause, Effect] = {}
        self._verdicts: dict[str, dict[tuple[str, str, str], Change]] = {"better": {}, "worse": {}}

    def __bool__(self) -> bool:
        return bool(self.changed)

    def add(self, sentence: SentenceDiff) -> None:
        self.compared += 1
        self.changed += [sentence] * bool(sentence.changes)
        words: dict[Cause, set[int]] = {}
        for change in sentence.changes:
            for cause in change.causes or (UNKNOWN,):
                effect = self._effects.setdefault(cause, Effect(cause))
                effect.levels.add(change.level)
                words.setdefault(cause, set()).add(change.word)
                if len(effect.examples) < _EXAMPLES:
                    effect.examples.setdefault(change.text, (sentence.id, change))
            if self._gold and change.level in ("phones", "stress"):
                self._judge(self._gold, change)
        for cause, numbers in words.items():
            self._effects[cause].words += len(numbers)
            self._effects[cause].sentences += 1

    def _judge(self, gold: Gold, change: Change) -> None:
        _, old, new = change.details[0]
        before, after = gold.errors(change.text, old), gold.errors(change.text, new)
        if before is not None and after is not None and before != after:
            self._verdicts["better" if after < before else "worse"].setdefault((change.text, old, new), change)

    @property
    def effects(self) -> list[Effect]:
        return sorted(self._effects.values(), key=lambda effect: (-effect.words, effect.cause.place))

    def as_json(self) -> dict[str, Any]:
        """What `diff --json` prints."""
        record: dict[str, Any] = {"format": 1, "old": self.old, "new": self.new, "compared": self.compared}
        record["causes"] = [
            {
                **asdict(effect.cause),
                "words": effect.words,
                "sentences": effect.sentences,
                "levels": effect.ordered_levels,
            }
            for effect in self.effects
        ]
        if self._gold:
            record["gold"] = {
                verdict: [
                    {"word": word, "old": old, "new": new, "rules": _places(change)}
                    for (word, old, new), change in words.items()
                ]
                for verdict, words in self._verdicts.items()
            }
        numbers = {effect.cause: number for number, effect in enumerate(self.effects)}
        record["changed"] = [
            sentence._asdict() | {"changes": [_change_record(change, numbers) for change in sentence.changes]}
            for sentence in self.changed
        ]
        return record

    def lines(self, most_sentences: int | None = None) -> Iterator[str]:
        """What `diff` prints."""
        if not self.changed:
            yield f"No changes in {counted(self.compared, 'sentence')}."
            return
        for effect in self.effects:
            yield from _effect_lines(effect)
        if self._gold:
            yield f"Against the gold list: {len(self._verdicts['better'])} better, {len(self._verdicts['worse'])} worse"
            for verdict, words in self._verdicts.items():
                for (word, old, new), change in words.items():
                    yield f"  {verdict:<7}{word}: {old} → {new}  ({_names(change)})"
            yield ""
        for sentence in self.changed[:most_sentences]:
            yield f"{sentence.id}  {sentence.text}"
            yield from (f"  {c.level:<9}{describe(c)}  ({_names(c)})" for c in sentence.changes)
        if most_sentences is not None and len(self.changed) > most_sentences:
            yield f"… and {len(self.changed) - most_sentences:,} more; --all lists them."
        yield f"\n{len(self.changed):,} of {counted(self.compared, 'sentence')} changed."


def _places(change: Change) -> list[str]:
    return list(dict.fromkeys(cause.place for cause in change.causes))


def _names(change: Change) -> str:
    return ", ".join(cause.name for cause in change.causes) or "cause unknown"


def _change_record(change: Change, numbers: dict[Cause, int]) -> dict[str, Any]:
    return {
        "level": change.level,
        "rules": _places(change),
        "causes": [numbers[cause] for cause in change.causes or (UNKNOWN,)],
        "word": change.word,
        "text": change.text,
        "details": [detail._asdict() for detail in change.details],
    }


def describe(change: Change) -> str:
    shown = [f"{what} {old or '∅'} → {new or '∅'}".strip() for what, old, new in change.details[:_DETAILS_SHOWN]]
    return f"{change.text}: {'; '.join(shown)}{'; …' * (len(change.details) > _DETAILS_SHOWN)}"


def _effect_lines(effect: Effect) -> Iterator[str]:
    cause = effect.cause
    verb = "is involved in" if cause.edit == "involved" else "changed"
    reach = f"{counted(effect.words, 'word')} in {counted(effect.sentences, 'sentence')}"
    yield f"{cause.name} {verb} {reach} ({', '.join(effect.ordered_levels)})"
    if cause.place:
        yield f"  {cause.place}, {cause.kind}{f' {cause.edit}' * (cause.edit != 'involved')}"
    if cause.edit in ("moved", "involved"):
        yield from [f"    {cause.new}"] * bool(cause.new)
    else:
        yield from (f"  {sign} {text}" for sign, text in (("-", cause.old), ("+", cause.new)) if text)
    yield from (f"  {id}  {describe(change)}" for id, change in effect.examples.values())
    yield ""
