"""Reads a folder of grammar files."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from rulsys.concept.checks import check_grammar
from rulsys.concept.grammar import Grammar
from rulsys.concept.outline import read_outline
from rulsys.concept.statements import StatementReader
from rulsys.language.errors import InputError, Problems, SourceFile
from rulsys.language.source import decode

LARGEST_FILE = 10_000_000


def load_grammar(
    folder: str | os.PathLike[str], *, extra: Sequence[str | os.PathLike[str]] = (), legacy: Sequence[str] = ()
) -> Grammar:
    """Reads every `.gram` file in and below the folder, then the `extra` files. Raises RuleError with all faults."""
    paths = sorted(path for path in Path(folder).rglob("*.gram") if not path.name.startswith("."))
    if not paths:
        raise InputError(f"{folder}: error: there are no .gram files in this folder")
    grammar, problems = Grammar(), Problems()
    reader = StatementReader(grammar, problems)
    for path in (*paths, *map(Path, extra)):
        with path.open("rb") as stream:
            data = stream.read(LARGEST_FILE + 1)
        if len(data) > LARGEST_FILE:
            raise InputError(f"{path}: error: a grammar file can have {LARGEST_FILE // 10**6} MB at most")
        for line in read_outline(SourceFile(str(path), decode(data, str(path), legacy=legacy)), problems):
            reader.read(line)
    problems.raise_any()
    check_grammar(grammar, problems)
    problems.raise_any()
    return grammar


def grammar_folder(rule_files: Iterable[str | os.PathLike[str]]) -> Path:
    """The first folder `concept` that lies beside one of a rule set's files."""
    for file in rule_files:
        folder = Path(file).parent / "concept"
        if any(folder.glob("*.gram")):
            return folder
    raise InputError("rulsys: error: this rule set has no folder 'concept' with .gram files, so it cannot generate")


def notation_for(grammar: Grammar, rule_files: Iterable[str | os.PathLike[str]]) -> str | None:
    """The grammar's notation for a rule set with these files; None if the set takes plain text."""
    return next((name for file in rule_files if (name := Path(file).name) in grammar.notations), None)
