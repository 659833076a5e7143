"""Reads grammar files, in the way that rule files are read."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from rulsys.compiler.files import DISK, Files
from rulsys.compiler.locating import Request
from rulsys.compiler.sources import Sources
from rulsys.concept.checks import check_grammar
from rulsys.concept.grammar import Grammar
from rulsys.concept.statements import StatementReader
from rulsys.language.errors import InputError, Problems, SourceFile
from rulsys.language.indentation import Line, read_lines

ENDING = ".gram"
NO_GRAMMAR = "this rule set has no folder 'concept' with .gram files, so it cannot generate"


def load_grammar(
    folder: str | os.PathLike[str], *, extra: Sequence[str | os.PathLike[str]] = (), legacy: Sequence[str] = ()
) -> Grammar:
    """Reads every `.gram` file in and below the folder, then the `extra` files. Raises RuleError with all faults."""
    home = Path(os.path.abspath(folder))
    if not (paths := grammar_paths(home)):
        raise InputError(f"{folder}: error: there are no .gram files in this folder")
    return parse_grammar(_read(Request(home / "main.rul"), [*paths, *extra], legacy))


def grammar_paths(folder: Path | None, files: Files = DISK) -> list[Path]:
    return [path for path in files.below(folder, ENDING) if not path.name.startswith(".")] if folder else []


def grammar_files(
    request: Request, rule_files: Iterable[str | Path], legacy: Sequence[str], extra: Sequence[Path] = ()
) -> list[SourceFile]:
    """Those of a rule set; none if it has no grammar."""
    paths = grammar_paths(find_grammar_folder(rule_files, request.files), request.files)
    return _read(request, [*paths, *extra], legacy) if paths else []


def _read(request: Request, paths: Sequence[str | os.PathLike[str]], legacy: Sequence[str]) -> list[SourceFile]:
    sources, files = Sources(request, Problems()), []
    for path in paths:
        if (file := sources.read(Path(os.path.abspath(path)), tuple(legacy))) is None:
            raise InputError(f"{os.fspath(path)}: error: there is no such file")
        files.append(file)
    return files


def parse_grammar(files: Sequence[SourceFile]) -> Grammar:
    problems = Problems()
    grammar = grammar_from([line for file in files for line in read_lines(file, problems)], problems)
    grammar.files = list(files)
    return grammar


def remembered_grammar(files: Sequence[SourceFile]) -> Grammar:
    """For an editor, most of whose edits are to other files."""
    return _remembered(tuple((file.path, file.text, file.name) for file in files))


@lru_cache(maxsize=4)
def _remembered(files: tuple[tuple[str, str, str], ...]) -> Grammar:
    return parse_grammar([SourceFile(*file) for file in files])


def grammar_from(lines: list[Line], problems: Problems) -> Grammar:
    grammar = Grammar(lines=lines)
    reader = StatementReader(grammar, problems)
    for line in lines:
        reader.read(line)
    problems.raise_any()
    check_grammar(grammar, problems)
    problems.raise_any()
    return grammar


def find_grammar_folder(rule_files: Iterable[str | os.PathLike[str]], files: Files = DISK) -> Path | None:
    folders = (Path(parent, "concept") for parent in dict.fromkeys(map(os.path.dirname, rule_files)))
    return next((folder for folder in folders if any(p.parent == folder for p in files.below(folder, ENDING))), None)


def grammar_folder(rule_files: Iterable[str | os.PathLike[str]]) -> Path:
    """The first folder `concept` that lies beside one of a rule set's files."""
    if (folder := find_grammar_folder(rule_files)) is None:
        raise InputError(f"rulsys: error: {NO_GRAMMAR}")
    return folder


def notation_for(grammar: Grammar, rule_files: Iterable[str | os.PathLike[str]]) -> str | None:
    """The grammar's notation for a rule set with these files; None if the set takes plain text."""
    return next((name for file in rule_files if (name := os.path.basename(file)) in grammar.notations), None)
