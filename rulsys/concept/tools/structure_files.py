"""A file of deep structures as a sentence set, and a structure as the text that a rule set gets."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys.api import RuleSet
from rulsys.concept.generator import Word, recorded
from rulsys.concept.grammar import Grammar, loosely
from rulsys.concept.loading import NO_GRAMMAR, grammar_files, notation_for, parse_grammar
from rulsys.concept.located_json import Members, Value, on_one_line
from rulsys.concept.nodes import Record, Use
from rulsys.concept.structures import only_block, values_in
from rulsys.formats.lines import LineReader
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError, RuleError, SourceFile

_LONGEST_FILE = 10_000_000
_UNPLACED = "<structure>"


class Generated(NamedTuple):
    words: list[Word]
    uses: list[Use]


def grammar_of(rules: RuleSet, extra: Sequence[Path] = ()) -> Grammar | None:
    """None if the set has none."""
    assert rules._request
    files = grammar_files(rules._request, rules.program.files, rules.encodings, extra)
    return parse_grammar(files) if files else None


def needed_grammar(rules: RuleSet, extra: Sequence[Path] = ()) -> Grammar:
    if (grammar := grammar_of(rules, extra)) is None:
        raise InputError(f"rulsys: error: {NO_GRAMMAR}")
    return grammar


def whole_file(reader: LineReader) -> str:
    return reader.whole(_LONGEST_FILE, f"a file of structures can have {_LONGEST_FILE:,} characters")


def structure_sentences(reader: LineReader) -> list[Sentence]:
    """The text of each is its JSON."""
    found = []
    for number, value in enumerate(values_in(SourceFile(reader.name, whole_file(reader))), 1):
        if isinstance(value, RuleError):
            location, message = value.problems[0]
            found.append(Sentence(f"{number:04}", "", reader.name, location.line, problem=message))
        else:
            id = _id(value)
            found.append(Sentence(id or f"{number:04}", on_one_line(value), reader.name, value.location.line, bool(id)))
    return found


def _id(value: Value) -> str:
    members = value.content.pairs if isinstance(value.content, Members) else []
    return next((str(member.value.content).strip() for member in members if loosely(member.key) == "id"), "")


def generated(grammar: Grammar, source: str, rule_files: Sequence[str]) -> Generated:
    """In the notation of the set with these files. Raises InputError for a fault in the structure, else RuleError."""
    record: Record = {}
    try:
        block = only_block(grammar, SourceFile(_UNPLACED, source))
        words = list(recorded(grammar, block, notation_for(grammar, rule_files), record))
    except RuleError as error:
        if any(problem.location.path != _UNPLACED for problem in error.problems):
            raise
        raise InputError("; ".join(problem.message for problem in error.problems)) from None
    return Generated(words, list(record.values()))
