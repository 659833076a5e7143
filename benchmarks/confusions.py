"""Which phones are misheard, as what, and where. The rules transcribe what was heard, as they did what was said."""

from collections import Counter

from rapidfuzz.distance import Levenshtein

import rulsys

NOTHING = "∅"
EDGE = "#"


class Confusions:
    def __init__(self, rules: rulsys.RuleSet) -> None:
        self._rules = rules
        self._said: Counter[str] = Counter()
        self._contexts: dict[tuple[str, str], Counter[str]] = {}

    def _phones(self, text: str) -> list[str]:
        return [segment.ipa for segment in self._rules.run(text, tracks=False).segments if segment.word is not None]

    def add(self, said_text: str, heard_text: str) -> None:
        said = self._phones(said_text)
        try:
            heard = self._phones(heard_text)
        except rulsys.InputError:
            return
        # A transcript that has lost its way says nothing about single phones.
        if Levenshtein.normalized_distance(said, heard) > 0.5:
            return
        self._said.update(said)
        framed = [EDGE, *said, EDGE]
        for kind, here, there in Levenshtein.editops(said, heard).as_list():
            pair = (NOTHING if kind == "insert" else said[here], NOTHING if kind == "delete" else heard[there])
            after = framed[here + 1] if kind == "insert" else framed[here + 2]
            self._contexts.setdefault(pair, Counter())[f"{framed[here]}_{after}"] += 1

    def report(self, most: int) -> list[str]:
        """The commonest confusions: how often, in what share of the phone's occurrences, and in which contexts."""
        lines = []
        for (said, heard), contexts in sorted(self._contexts.items(), key=lambda item: -item[1].total())[:most]:
            share = f"{contexts.total() / self._said[said]:4.0%}" if self._said[said] else "    "
            where = "  ".join(f"{context} {count}" for context, count in contexts.most_common(5))
            lines.append(f"{contexts.total():4} {share}  {said} -> {heard}\t{where}")
        return lines
