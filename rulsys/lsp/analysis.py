"""Links the set of an open file. It is slow, and runs outside the server's event loop."""

import re
from pathlib import Path
from typing import NamedTuple

from rulsys.compare.checking.review import Fault, Review
from rulsys.concept.grammar import Grammar
from rulsys.concept.statements import StatementReader
from rulsys.concept.tools.checking import FullReview
from rulsys.language.errors import InputError, Location, Problem, Problems, SourceFile
from rulsys.language.indentation import read_lines
from rulsys.language.lexicon_lines import read_entries
from rulsys.lsp.index import Index
from rulsys.lsp.project import Project, is_grammar, is_lexicon


class Linked(NamedTuple):
    errors: list[Fault]
    # None for a lone lexicon or grammar file, and if a file cannot be read at all.
    review: Review | None = None


def link(project: Project, entry: Path) -> Linked:
    if is_lexicon(entry):
        text = project.text(entry)
        _, problems = read_entries(enumerate(text.lines, 1), SourceFile(str(entry), text.cleaned))
        return Linked([Fault("error", problem) for problem in problems])
    if is_grammar(entry):  # Its names may be those of any grammar, so only its form is checked.
        faults = Problems()
        reader = StatementReader(Grammar(), faults)
        for line in read_lines(SourceFile(str(entry), project.text(entry).cleaned), faults):
            reader.read(line)
        return Linked([Fault("error", problem) for problem in faults.in_order()])
    try:
        review = FullReview(project.request(entry))
    except InputError as error:
        return failure(entry, str(error))
    errors = _without_echoes(review.errors, Index(project, entry)) if review.errors else []
    return Linked([Fault("error", problem) for problem in errors], review)


def failure(entry: Path, message: str) -> Linked:
    """For a fault that has no place of its own."""
    return Linked([Fault("error", Problem(Location(SourceFile(str(entry), ""), 1), message))])


def _without_echoes(problems: list[Problem], index: Index) -> list[Problem]:
    """While a declaration is half written, its own line is the error, and not every use of its name."""
    pending = {name for (_, name), sites in index.declared.items() if all(site.mention.guessed for site in sites)}
    undeclared = (re.match(r"undeclared [\w ]+ '(.+?)'", problem.message) for problem in problems)
    return [problem for problem, name in zip(problems, undeclared, strict=True) if not (name and name[1] in pending)]
