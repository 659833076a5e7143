"""A whole comparison, summed up by cause, as text and as JSON."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from rulsys.compare.causes import Cause
from rulsys.compare.diffing.changes import Change
from rulsys.compare.diffing.comparison import Gap, SentenceDiff
from rulsys.compare.diffing.segment_differences import LEVELS
from rulsys.compare.gold import Gold
from rulsys.language.hints import counted

_EXAMPLES = 3
_DETAILS_SHOWN = 3
_INVOLVED_SHOWN = 5
_GAPS_SHOWN = 10
_IDS_SHOWN = 5
UNKNOWN = Cause("", "no single known edit", "involved", "")


@dataclass(eq=False)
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
    """The result of `diff`. It is true if anything changed.

    `not_compared` has what could not be compared and why, each with the ids of its sentences.
    """

    def __init__(self, old: str, new: str, gold: Gold | None = None) -> None:
        self.old, self.new = old, new
        self.compared = 0
        self.changed: list[SentenceDiff] = []
        self.not_compared: dict[Gap, list[str]] = {}
        self._gold = gold
        self._effects: dict[Cause, Effect] = {}
        self._verdicts: dict[str, dict[tuple[str, str, str], Change]] = {"better": {}, "worse": {}}

    def __bool__(self) -> bool:
        return bool(self.changed)

    def add_gaps(self, id: str, gaps: Iterable[Gap]) -> None:
        for gap in gaps:
            self.not_compared.setdefault(gap, []).append(id)

    def add(self, sentence: SentenceDiff, gaps: Iterable[Gap] = ()) -> None:
        self.add_gaps(sentence.id, gaps)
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
        _, old, new = change.details[-1]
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
        record["not_compared"] = [
            {"what": gap.what, "why": gap.why, "ids": ids} for gap, ids in self.not_compared.items()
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
        yield from self._gap_lines()
        if not self.changed:
            compared = counted(self.compared, "sentence")
            yield (
                f"What could be compared is the same in {compared}."
                if self.not_compared
                else f"No changes in {compared}."
            )
            return
        involved = [effect for effect in self.effects if effect.cause.edit == "involved"]
        hidden = involved[_INVOLVED_SHOWN:] if most_sentences is not None else []
        for effect in (effect for effect in self.effects if effect not in hidden):
            yield from _effect_lines(effect)
        if hidden:
            yield f"… and {counted(len(hidden), 'more rule')} involved; --all lists them.\n"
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
        in_part = " Not everything could be compared; see the top." * bool(self.not_compared)
        yield f"\n{len(self.changed):,} of {counted(self.compared, 'sentence')} changed.{in_part}"

    def _gap_lines(self) -> Iterator[str]:
        for gap, ids in list(self.not_compared.items())[:_GAPS_SHOWN]:
            which = f" ({', '.join(ids)})" * (len(ids) <= _IDS_SHOWN)
            yield f"Not compared in {counted(len(ids), 'sentence')}{which}: {gap.what}.\n  {gap.why}"
        if len(self.not_compared) > _GAPS_SHOWN:
            yield f"… and {len(self.not_compared) - _GAPS_SHOWN:,} more that were not compared; --json lists them."
        yield from [""] * bool(self.not_compared)


def _places(change: Change) -> list[str]:
    return list(dict.fromkeys(cause.place for cause in change.causes))


def _names(change: Change) -> str:
    return ", ".join(cause.name for cause in change.causes) or UNKNOWN.name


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
    most = 1 if change.level == "spectrum" else _DETAILS_SHOWN
    shown = [f"{what} {old or '∅'} → {new or '∅'}".strip() for what, old, new in change.details[:most]]
    return f"{change.text}: {'; '.join(shown)}{'; …' * (len(change.details) > most)}"


def _effect_lines(effect: Effect) -> Iterator[str]:
    cause = effect.cause
    verb = "explains" if cause is UNKNOWN else "is involved in" if cause.edit == "involved" else "changed"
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
