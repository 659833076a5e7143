"""Deep structures: JSON checked against a grammar's features and lexicon."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from decimal import Decimal
from typing import NamedTuple

from rulsys.concept.grammar import KINDS, Feature, Grammar, loosely
from rulsys.concept.located_json import Member, Members, Value, read_values
from rulsys.language.errors import Location, Problems, RuleError, SourceFile, error_at
from rulsys.language.hints import nearest_name

MOST_LEVELS = 50
MOST_BLOCKS = 2000
LONGEST_WORD = 100
MOST_DIGITS = 12

_MODIFIER_KEYS = ("mods", "modifiers", "mod")
_BUNDLE_KEYS = ("features", "feats", "word", "lexeme", "entry")
_TOO_DEEP = f"blocks are nested more than {MOST_LEVELS} levels deep"
# No sign that a rule set could take for a mark.
_WORD = re.compile(r"[^\W_]+(?:[ '’-][^\W_]+)*")
_WHOLE_NUMBER = re.compile(r"-?[0-9]+")


class Block(NamedTuple):
    """A CLAUSE or PHRASE. `features` holds what the structure and the word's entry say."""

    kind: str
    lemma: str
    category: str
    features: dict[str, str]
    mods: tuple[Block, ...]
    location: Location


class Structure(NamedTuple):
    """One top-level block, or why it cannot be used."""

    id: str | None
    content: Block | RuleError
    location: Location


def read_structures(grammar: Grammar, text: str, name: str = "<text>") -> Iterator[Structure]:
    """Reads one JSON object, a list of them, or one a line. A fault in one does not cost the others."""
    return structures_in(grammar, SourceFile(name, text))


def values_in(file: SourceFile) -> Iterator[Value | RuleError]:
    # A block is an object in a list, and may hold a bundle of features.
    return read_values(file, deepest=2 * MOST_LEVELS + 1, too_deep=_TOO_DEEP)


def only_block(grammar: Grammar, file: SourceFile) -> Block:
    """Raises RuleError unless the text has just one structure, which is sound."""
    found = list(structures_in(grammar, file))
    for fault in (structure.content for structure in found if isinstance(structure.content, RuleError)):
        raise fault
    if len(found) != 1 or isinstance(found[0].content, RuleError):
        raise error_at(
            found[1].location if found else Location(file, file.text.count("\n") + 1), "expected one structure"
        )
    return found[0].content


def structures_in(grammar: Grammar, file: SourceFile) -> Iterator[Structure]:
    for value in values_in(file):
        if isinstance(value, RuleError):
            yield Structure(None, value, value.problems[0].location)
        else:
            yield _BlockReader(grammar).structure(value)


class _BlockReader:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._problems = Problems()
        self._blocks = 0
        self._id: str | None = None

    def structure(self, value: Value) -> Structure:
        try:
            with self._problems.gathering(value.location):
                block = self._block(value, 1)
            self._problems.raise_any()
        except RuleError as error:
            return Structure(self._id, error, value.location)
        return Structure(self._id, block, value.location)

    def _block(self, value: Value, depth: int) -> Block:
        self._blocks += 1
        if depth > MOST_LEVELS:
            raise error_at(value.location, _TOO_DEEP)
        if self._blocks > MOST_BLOCKS:
            raise error_at(value.location, f"a structure can have {MOST_BLOCKS:,} blocks at most")
        members = _members(value, is_modifier=depth > 1)
        heads = [member for member in members if loosely(member.key) in KINDS]
        if len(heads) != 1:
            place = heads[1].location if heads else value.location
            raise error_at(place, 'a block names its head word once, with the key "clause" or "phrase"')
        head, kind = heads[0], loosely(heads[0].key)
        faults_before = len(self._problems)
        features: dict[str, str] = {}
        modifiers: list[Value] = []
        for member in members:
            key, content = loosely(member.key), member.value.content
            with self._problems.gathering(member.location):
                if key in _MODIFIER_KEYS:
                    modifiers += content if isinstance(content, list) else [] if content is None else [member.value]
                elif key == "id" and depth == 1:
                    self._id = _identifier(member.value)
                elif member is not head:
                    self._enter(features, member, kind)
        features_are_sound = len(self._problems) == faults_before
        mods = []
        for modifier in modifiers:
            if self._blocks <= MOST_BLOCKS:
                with self._problems.gathering(modifier.location):
                    mods.append(self._block(modifier, depth + 1))
        if not features_are_sound:
            # The head cannot be judged, as the faulty feature may be what describes it.
            raise RuleError([])
        lemma, category, listed = self._head(head.value, kind, features)
        features.pop("type", None)
        return Block(kind, lemma, category, listed | features, tuple(mods), head.value.location)

    def _enter(self, features: dict[str, str], member: Member, kind: str) -> None:
        grammar = self._grammar
        if member.value.content is None:
            return
        key = grammar.feature_spellings.get(loosely(member.key), loosely(member.key))
        feature = grammar.features.get(key)
        spelling = _scalar(member.value) if feature or any(key == other for other, _ in grammar.readings) else ""
        if reading := grammar.readings.get((key, loosely(spelling))):
            if reading.replacement is None:
                return
            feature, value = grammar.features[reading.replacement[0]], reading.replacement[1]
        elif feature is None or kind not in feature.kinds:
            choices = [*(name for name, other in grammar.features.items() if kind in other.kinds), "mods"]
            raise error_at(member.location, _not_among(f"a {kind} has no feature", member.key, choices))
        else:
            value = self._value(feature, spelling, member.value)
        if features.setdefault(feature.name, value) != value:
            raise error_at(member.location, f"{feature.name} is already given as '{features[feature.name]}'")

    def _value(self, feature: Feature, spelling: str, given: Value) -> str:
        for candidate in (spelling, loosely(spelling)):
            if candidate in feature.spellings:
                return feature.spellings[candidate]
        choices = ["true", "false"] if feature.values == ["yes", "no"] else feature.values
        for name in (token.text for token in feature.open_classes):
            if name == "text":
                return _word(given)
            if name == "number":
                if _is_number(given):
                    return _number(given)
                choices.append("a number such as 10 or 4.7")
            elif spelling.lower() in self._grammar.words(name):
                return spelling.lower()
            else:
                choices += sorted(self._grammar.words(name))
        raise error_at(given.location, _not_among(f"{feature.name} cannot be", spelling, choices))

    def _head(self, head: Value, kind: str, features: dict[str, str]) -> tuple[str, str, dict[str, str]]:
        """The lemma, its category and its features in the lexicon."""
        grammar = self._grammar
        categories = {name: category for name, category in grammar.categories.items() if category.kind == kind}
        if _is_number(head):
            for name, category in categories.items():
                if category.takes_numbers:
                    return _number(head), name, {}
        written = _word(head)
        known = [
            (lemma, entry.category, entry.features)
            for lemma in (written, written.lower(), written.capitalize())
            for entry in grammar.lexicon.get(lemma, ())
            if entry.category in categories
        ]
        wanted = features.get("type")
        if wanted and wanted not in categories:
            raise error_at(head.location, _not_among(f"the type of a {kind} cannot be", wanted, list(categories)))
        described: list[tuple[str, str, dict[str, str]]] = [
            (written, name, {})
            for name, category in categories.items()
            if wanted in (None, name) and any(feature.text in features for feature in category.described_by)
        ]
        for found in (*(word for word in known if wanted in (None, word[1])), *described, *known):
            return found
        raise error_at(head.location, self._unknown_word(written, kind, categories))

    def _unknown_word(self, written: str, kind: str, categories: Collection[str]) -> str:
        grammar = self._grammar
        for entry in grammar.lexicon.get(written, ()):
            other = grammar.categories[entry.category].kind
            advice = f'write "{other}" for "{kind}"' if other else "give it as a feature of a block"
            return f"'{written}' is a {entry.category}: {advice}"
        nearest = nearest_name(written, grammar.words(*categories))
        ways = [
            f'"type": "{name}"' if feature.text == "type" else f'"{feature.text}" ({name})'
            for name in categories
            for feature in grammar.categories[name].described_by[:1]
        ]
        hint = f"did you mean '{nearest}'? Or describe" if nearest else "describe"
        return f"'{written}' is not in the lexicon; {hint} it here with {' or '.join(ways)}"


def _members(value: Value, *, is_modifier: bool) -> list[Member]:
    """A block's members, with bundles of features opened. A bare word is short for a phrase."""
    if is_modifier and isinstance(value.content, str | Decimal):
        return [Member("phrase", value.location, value)]
    if not isinstance(value.content, Members):
        raise error_at(value.location, 'expected a block, such as {"clause": ..., "mods": [...]}')
    members = []
    for member in value.content.pairs:
        inner = member.value.content
        members += inner.pairs if loosely(member.key) in _BUNDLE_KEYS and isinstance(inner, Members) else [member]
    return members


def _scalar(value: Value) -> str:
    if isinstance(value.content, bool):
        return "yes" if value.content else "no"
    if not isinstance(value.content, str | Decimal):
        raise error_at(value.location, "expected a text, a number, true or false")
    return str(value.content).strip()


def _identifier(value: Value) -> str:
    id = _scalar(value)
    if not id or not id.isprintable():
        raise error_at(value.location, "an id is a text on one line, without tabs")
    return id


def _word(value: Value) -> str:
    word = " ".join(value.content.split()) if isinstance(value.content, str) else ""
    if len(word) > LONGEST_WORD:
        raise error_at(value.location, f"a word can have {LONGEST_WORD} characters at most")
    if not _WORD.fullmatch(word):
        raise error_at(value.location, "expected a word in quotes: letters and digits, perhaps with hyphens or spaces")
    return word


def _is_number(value: Value) -> bool:
    # In a text, "1.000" means one thing in one language and another in the next.
    content = value.content
    return isinstance(content, Decimal) or (isinstance(content, str) and bool(_WHOLE_NUMBER.fullmatch(content.strip())))


def _number(value: Value) -> str:
    """Plain digits, with a full stop before any decimals."""
    whole, _, decimals = f"{Decimal(_scalar(value)):f}".partition(".")
    decimals = decimals.rstrip("0")
    if max(len(whole.lstrip("-")), len(decimals)) > MOST_DIGITS:
        raise error_at(value.location, f"a number can have {MOST_DIGITS} digits at most, each side of its point")
    return f"{whole}.{decimals}" if decimals else str(int(whole))


def _not_among(complaint: str, given: str, choices: list[str]) -> str:
    nearest = nearest_name(given, choices)
    shown = "".join(char if char.isprintable() else "?" for char in given[:LONGEST_WORD])
    hint = f"did you mean '{nearest}'? The" if nearest else "the"
    return f"{complaint} '{shown}'; {hint} choices are {', '.join(choices)}"
