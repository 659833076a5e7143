"""A rule set as read from its files: its statements under their present names, amended and in running order."""

import codecs
from dataclasses import dataclass, field
from typing import TypeVar

from rulsys.compiler.dependence import Key
from rulsys.compiler.lexicon_parts import Part, declared_parts, user_parts
from rulsys.compiler.locating import Request
from rulsys.compiler.naming import Naming
from rulsys.compiler.outline import Outline
from rulsys.compiler.sources import Sources
from rulsys.compiler.steps import Step
from rulsys.language import syntax
from rulsys.language.errors import InputError, Problems, SourceFile
from rulsys.language.renaming import Rename
from rulsys.language.tables import ENGLISH_HEADINGS

_Node = TypeVar("_Node", bound=syntax.Node)


@dataclass
class Plan:
    """Linking needs nothing else, and reads no file. `problems` has the faults found so far."""

    request: Request
    problems: Problems
    warnings: Problems
    files: dict[str, SourceFile]
    # Every path that was tried, with a digest of what it held.
    seen: dict[str, bytes | None]
    rename: Rename
    moved: dict[Key, str]
    settings: dict[str, str]
    declarations: list[syntax.Node]
    steps: list[Step]
    # Tests that come before any pass of their own file run the whole set.
    loose_tests: list[syntax.Test]
    encodings: tuple[str, ...] = ()
    lexicons: dict[str, list[Part]] = field(default_factory=dict)

    def statements(self, kind: type[_Node]) -> list[_Node]:
        return [statement for statement in self.declarations if isinstance(statement, kind)]

    def strings(self, keyword: str) -> list[syntax.Quoted]:
        return [value for line in self.statements(syntax.Strings) if line.keyword == keyword for value in line.values]

    @property
    def headings(self) -> dict[str, list[str]]:
        """The language's own words for each role of a table's column."""
        found = {role: [name.text for name in self.strings(f"headings {role}")] for role in ENGLISH_HEADINGS}
        found["pronunciation"] += [name.text for name in self.strings("headings")]
        return found


def read_plan(request: Request, trees: dict[str, syntax.Tree] | None = None) -> Plan:
    """`trees`, by path, is for a process that reads again and again: unchanged files are taken from it."""
    problems = Problems()
    sources = Sources(request, problems, trees)
    naming = Naming(sources.statements(), problems, sources.warnings)
    settings = naming.settings(request.settings)
    outline = Outline(naming.statements(), problems, naming.former)
    plan = Plan(
        request,
        problems,
        sources.warnings,
        sources.files,
        sources.seen,
        naming.rename,
        naming.former.moves(),
        settings,
        outline.declarations,
        outline.steps,
        outline.loose_tests,
    )
    plan.encodings = tuple(name.text for name in plan.strings("encodings") if _is_encoding(name, problems))
    _add_lexicons(plan, sources)
    return plan


def _is_encoding(name: syntax.Quoted, problems: Problems) -> bool:
    try:
        codecs.lookup(name.text)
        "".encode(name.text)
    except (LookupError, ValueError):
        problems.add(name.at, f"unknown encoding '{name.text}'")
        return False
    return True


def _add_lexicons(plan: Plan, sources: Sources) -> None:
    lexicons = plan.statements(syntax.Lexicon)
    plan.lexicons = declared_parts(lexicons, sources, plan.problems)
    takers = [lexicon.name.text for lexicon in lexicons if lexicon.from_option and lexicon.name.text in plan.lexicons]
    if plan.request.lexicons and not takers and not plan.problems:
        raise InputError("--lexicon: this rule set takes none; it needs a line such as 'lexicon User from --lexicon'")
    given = user_parts(plan.request.lexicons, sources, plan.encodings, plan.headings)
    for name in takers:
        plan.lexicons[name][:0] = given
