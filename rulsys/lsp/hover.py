"""What to show about the thing under the cursor, as Markdown."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from rulsys.compiler.dependence import Key
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX
from rulsys.compiler.scope import Scope
from rulsys.compiler.variables import TIMING
from rulsys.language import syntax
from rulsys.language.errors import RuleError, SourceFile
from rulsys.language.parser import parse
from rulsys.language.tokens import NAME_CHARACTER, QUOTED
from rulsys.lsp.index import Index, Site
from rulsys.lsp.matches import code, listing, matches
from rulsys.lsp.mentions import Mention
from rulsys.lsp.project import is_lexicon
from rulsys.lsp.text import Span

_SET = rf'\{{(?:{QUOTED}|[^{{}}"])*\}}'
# A matrix with what it qualifies, or a set. Quotes and names are matched too, so that they are passed over whole.
_ELEMENT = re.compile(rf"!?(?:{QUOTED}|{_SET}|{NAME_CHARACTER}+)?\[[^\[\]]*\]|!?{_SET}|{QUOTED}|{NAME_CHARACTER}+")
_TRANSCRIPTION = re.compile(rf"{QUOTED}|/([^/]+)/")
_MOST_LINES = 8


def describe(index: Index, scope: Scope | None, path: Path, line: int, column: int) -> tuple[str, Span] | None:
    written = index.project.text(path).code(line)
    mention = index.mention_at(path, line, column)
    sections: list[list[str]] = []
    span = mention.span if mention else None
    around = _element_around(written, column) if not is_lexicon(path) else None
    if mention:
        sections.append(list(_about_name(index, scope, path, mention)))
    elif scope and (phone := _phone_at(scope, written, column)):
        span = Span(line, *phone[1:])
        sections.append([*_sources(index, ("element", phone[0])), *_about_symbol(scope, phone[0])])
    if scope and around and (found := _matches_of(scope, around[0])):
        span = span or Span(line, *around.span())
        sections.insert(0, [code(around[0]), *found])
    markdown = "\n\n---\n\n".join("\n\n".join(section) for section in sections if section)
    return (markdown, span) if markdown and span else None


def _element_around(line: str, column: int, start: int = 0) -> re.Match[str] | None:
    """The innermost matrix or set."""
    for found in _ELEMENT.finditer(line, start):
        if found.start() <= column < found.end() and found[0][-1] in "]}":
            opening = found.start() + found[0].startswith("!")
            is_in_set = line[opening] == "{" and column < line.rfind("}", opening, found.end())
            return (is_in_set and _element_around(line, column, opening + 1)) or found
    return None


def _matches_of(scope: Scope, written: str) -> list[str]:
    """Parses the element alone, so that it does not matter whether its line does."""
    match parse(SourceFile("", f"class hovered = {written}")).statements:
        case [syntax.Definition(element=syntax.OneOf(members=((element,),)))]:
            return matches(scope, element)
    return []


def _phone_at(scope: Scope, line: str, column: int) -> tuple[str, int, int] | None:
    """In a /transcription/ of a lexicon entry or a reading."""
    for found in () if "->" in line or "_" in line.split() else _TRANSCRIPTION.finditer(line):
        if found[1] and ("=" in line[: found.start()] or line.lstrip().startswith("read ")) and "const " not in line:
            for start, end, codes in scope.inventory.cut(found[1], phones=True):
                if codes and start <= column - found.start(1) < end and not found[1][start].isspace():
                    return scope.inventory.symbols[codes[0] // 2].name, found.start(1) + start, found.start(1) + end
    return None


def _about_name(index: Index, scope: Scope | None, path: Path, mention: Mention) -> Iterator[str]:
    space, name = key = index.meaning(mention)
    if space == "file":
        yield from (code(str(file)) for file, _ in index.definitions(path, mention))
    yield from _sources(index, key)
    if space == "track" and name in TRACK_INDEX:
        _, default, low, high, unit, meaning = PARAMETERS[TRACK_INDEX[name]]
        yield (
            f"Synthesizer track {code(name)}, {meaning}: from {low:g} to {high:g} {unit}".rstrip()
            + f", by default {default:g}"
        )
    if scope is None:
        return
    if space == "element":
        yield from _about_element(scope, name)
    elif space == "number":
        yield from _about_number(scope, name)


def _sources(index: Index, key: Key) -> Iterator[str]:
    for site in index.declarations(key)[:3]:
        quoted = "\n".join(_statement(index, site))
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", quoted))])
        place = code(f"{site.path.name}:{site.mention.span.line + 1}")
        yield f"{fence}rul\n{quoted}\n{fence}\n{place}"


def _statement(index: Index, site: Site) -> list[str]:
    """A declaration with the comment right above it, and its further lines."""
    text = index.project.text(site.path)
    first = last = site.mention.span.line
    indent = text.statement(first).start
    while first > 0 and last - first < _MOST_LINES and text.lines[first - 1].lstrip().startswith("//"):
        first -= 1
    while site.mention.declares != "pass" and text.statement(last + 1).start > indent:
        last += 1
    lines = [line.removeprefix(text.lines[site.mention.span.line][:indent]) for line in text.lines[first : last + 1]]
    most = site.mention.span.line - first + _MOST_LINES
    return lines[:most] + ["  …"] * (len(lines) > most)


def _about_element(scope: Scope, name: str) -> Iterator[str]:
    if about := list(_about_symbol(scope, name)):
        yield from about
    elif name in scope.lexicons.numbers:
        count = sum(entry.lexicon == name for entry in scope.lexicons.entries)
        yield f"{count:,} key{'s' * (count != 1)}"
    elif name == "edge":
        yield "Built in: an end of the input"
    elif name in scope.patterns.built_in or scope.names.keyword("element", name):
        yield from matches(scope, syntax.Name(scope.start, name))


def _about_symbol(scope: Scope, name: str) -> Iterator[str]:
    number = scope.inventory.phone_named(name)
    if number is None:
        return
    bits, cells = scope.inventory.symbols[number].bits, scope.variables.rows.cells(scope.inventory.phones, number)
    features = [feature for bit, feature in enumerate(scope.features.bit_names) if bits >> bit & 1 and feature]
    yield f"{code(name)} has {code(' '.join(features)) if features else 'no features'}"
    tables: dict[str, list[str]] = {}
    for variable, column in scope.variables.numbers.items():
        if cell := cells.get(column):
            tables.setdefault(f"{code(cell.table)} ({code(str(cell.location))})", []).append(
                f"{variable} = {cell.value:g}"
            )
    if tables:
        yield "\n".join(f"- {code(', '.join(values))} from table {table}" for table, values in tables.items())


def _about_number(scope: Scope, name: str) -> Iterator[str]:
    definition = scope.names.definitions.get(("number", name))
    if name in TIMING:
        yield "Built in: `duration = (minimum + (inherent - minimum) * factor) * stretch + extra`"
    if name in scope.variables.numbers:
        column = scope.variables.numbers[name]
        cells = sorted((symbol, cell.value) for (symbol, of), cell in scope.variables.cells.items() if of == column)
        cells = [cell for cell in cells if cell[0] != scope.inventory.phones.composed]
        if cells:
            yield "From tables: " + listing([f"{scope.inventory.symbols[n].name}={value:g}" for n, value in cells])
    elif definition and definition.keyword == "const":
        with suppress(RuleError):
            if not _rests_on_a_fault(scope, name):
                yield f"Value: **{scope.vocabulary.evaluate(definition.name):.10g}**"
    elif definition and definition.keyword == "switch":
        yield f"Value: {code(definition.choices[0])}, of {listing(list(definition.choices))}"
    elif definition and definition.element:
        yield from matches(scope, definition.element)


def _rests_on_a_fault(scope: Scope, name: str) -> bool:
    """The compiler carries on with a stand-in for an undeclared name, which must not pass for a constant's value."""
    seen, waiting = set(), [name]
    while waiting:
        if (key := ("number", waiting.pop())) in seen:
            continue
        seen.add(key)
        if key not in scope.names.definitions:
            return True
        waiting += _names_in(scope.names.definitions[key].value, scope)
    return False


def _names_in(expression: syntax.Expression | None, scope: Scope) -> Iterator[str]:
    match expression:
        case syntax.Name():
            yield expression.text
        case syntax.Operation(operands=(syntax.Name(text=first), _), operator="=" | "!=") if (
            scope.names.keyword("number", first) == "switch"
        ):
            pass
        case syntax.Operation():
            for operand in expression.operands:
                yield from _names_in(operand, scope)
