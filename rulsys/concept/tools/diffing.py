"""Lets a comparison take deep structures, and charge changes to the lines of a grammar."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys.compare.diffing.edits import EditList, Written
from rulsys.compare.diffing.slots import NEW, OLD, SideOf, Slot, line_up, mixture, moved_runs
from rulsys.compare.diffing.speakers import Speaker, Worded, Wording
from rulsys.concept.generator import marked_text, plain_text
from rulsys.concept.grammar import Grammar
from rulsys.concept.loading import NO_GRAMMAR, grammar_files, grammar_from, parse_grammar
from rulsys.concept.tools.coverage import line_of, working_lines
from rulsys.concept.tools.structure_files import generated
from rulsys.formats.input_kinds import is_structure
from rulsys.language.errors import InputError, Problems
from rulsys.language.indentation import Token, nested


def with_wording(speaker: Speaker, extra: Sequence[Path]) -> Speaker:
    plan = speaker.plan
    if not (files := grammar_files(plan.request, plan.files, plan.encodings, extra)):
        raise InputError(f"the file has deep structures, but {NO_GRAMMAR}")
    return speaker._replace(wording=Generator(parse_grammar(files), list(plan.files)))


class _Row(NamedTuple):
    """A line, with the first words of its statement."""

    depth: int
    tokens: list[Token]
    statement: list[str]


class Generator(NamedTuple):
    """Text that is no structure passes through it unchanged."""

    grammar: Grammar
    rule_files: Sequence[str]

    def words(self, source: str) -> Worded:
        if not is_structure(source):
            return Worded(source, "")
        words, uses = generated(self.grammar, source, self.rule_files)
        return Worded(marked_text(words), plain_text(words), frozenset(line_of(use.location) for use in uses))

    def edited(self, new: Wording, edits: EditList) -> "_EditedGrammar":
        assert isinstance(new, Generator)
        return _EditedGrammar(self, new, edits)


class _EditedGrammar:
    def __init__(self, old: Generator, new: Generator, edits: EditList) -> None:
        self._generators = (old, new)
        self._recorded = [
            {*working_lines(grammar), *(line_of(e.location) for entries in grammar.lexicon.values() for e in entries)}
            for grammar in (old.grammar, new.grammar)
        ]
        self._slots = line_up(_rows(old.grammar), _rows(new.grammar), _meaning, _name)
        opener: Slot[_Row] | None = None
        for slot in self._slots:
            # Lines that come or go with the one above them are one edit with it.
            if opener and slot.is_lone and slot.side == opener.side and slot.known.depth > opener.known.depth:
                slot.edit = edits.add(*_written(opener), [self._touched(slot)])
                continue
            opener = slot if slot.is_lone else None
            if slot.is_changed:
                slot.edit = slot.move = edits.add(*_written(slot), [self._touched(slot)])
        for run in moved_runs(self._slots):
            number = edits.add(*_written(run[0]), map(self._touched, run), "moved")
            for slot in run:
                slot.move = number

    def _touched(self, slot: Slot[_Row]) -> tuple[object, object]:
        """A line whose use is not recorded may bear on any structure."""
        old, new = (
            row and (row.tokens[0].location if line_of(row.tokens[0].location) in recorded else row)
            for row, recorded in zip((slot.old, slot.new), self._recorded, strict=True)
        )
        return old, new

    def mixed(self, side_of: SideOf) -> Generator:
        problems = Problems()
        lines = nested(((row.depth, row.tokens) for row in mixture(self._slots, side_of)), problems)
        return self._generators[side_of(None)]._replace(grammar=grammar_from(lines, problems))


def _rows(grammar: Grammar) -> list[_Row]:
    statements = (line for line in grammar.lines if line.tokens[0].text != "test")
    return [_Row(*row, [token.text for token in line.tokens[:2]]) for line in statements for row in line.walk()]


def _meaning(row: _Row) -> tuple[object, ...]:
    return row.depth, *row.statement, *(token.text for token in row.tokens)


def _name(row: _Row) -> object:
    """A row of the lexicon goes by its first word."""
    return (*row.statement, row.tokens[0].text) if row.depth and row.statement[0] == "words" else None


def _written(slot: Slot[_Row]) -> tuple[Written | None, Written | None]:
    sides = [
        row
        and Written(
            "grammar line", row.tokens[0].text if _name(row) else " ".join(row.statement), row.tokens[0].location
        )
        for row in (slot.old, slot.new)
    ]
    return sides[OLD], sides[NEW]
