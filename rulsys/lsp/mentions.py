"""Finds the names in one file: where each stands, what it may mean, and whether it is declared there."""

import dataclasses
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from rulsys.compiler.dependence import Key
from rulsys.compiler.parameters import TRACK_INDEX
from rulsys.compiler.sources import parse_cached
from rulsys.language import syntax
from rulsys.language.errors import Location, SourceFile
from rulsys.language.grammar import STATEMENTS
from rulsys.language.tokens import NAME_CHARACTER, QUOTED, TRANSCRIBED, WORD
from rulsys.lsp import grammar_files
from rulsys.lsp.project import is_grammar, is_lexicon
from rulsys.lsp.text import Span, Text, without_comment

_DECLARING_MANY = ("symbol", "letter", "silence", "features", "flags")
_KEYWORDS = {"features": "feature", "flags": "flag"}
_LOOSE_TOKEN = re.compile(rf"({QUOTED})|\[([^\]]*)|({NAME_CHARACTER}+)")
_ENTRY_TOKEN = re.compile(rf'{QUOTED}|{TRANSCRIBED}|\[([^\]]*)|(=)|([^\s"/=\[\]]+)')


class Mention(NamedTuple):
    """A use means the first of its keys that is declared; a declaration goes by all of them.

    Besides the compiler's name spaces there are value, step (a pass or rule), output, state, capture, file,
    and span for a span's name in a pattern.
    """

    span: Span
    keys: tuple[Key, ...]
    # The keyword, if this is a declaration.
    declares: str = ""
    # Whether the line could not be parsed.
    guessed: bool = False

    @property
    def name(self) -> str:
        return self.keys[-1][1]


@lru_cache(maxsize=512)
def tree_of(path: Path, cleaned: str) -> syntax.Tree:
    return parse_cached(SourceFile(str(path), cleaned))


def mentions(path: Path, text: Text) -> list[Mention]:
    return _mentions(path, text.cleaned)


@lru_cache(maxsize=512)
def _mentions(path: Path, cleaned: str) -> list[Mention]:
    if is_grammar(path):
        names = grammar_files.names(path, cleaned)
        return [Mention(span, ((grammar_files.SPACE, name),), declares) for span, name, declares in names]
    lines = [without_comment(line) for line in cleaned.split("\n")]
    if is_lexicon(path):
        return [mention for number, line in enumerate(lines) for mention in _in_entry(number, line)]
    tree = tree_of(path, cleaned)
    broken = {problem.location.line - 1 for problem in tree.problems}
    walk = _Walk(path, lines)
    found = [mention for statement in tree.statements for mention in walk.statement(statement)]
    found = [mention for mention in found if mention.span.line not in broken]
    return sorted(found + [mention for number in broken for mention in guess(number, lines[number])])


def guess(number: int, line: str) -> Iterator[Mention]:
    """The names of a line that does not parse."""
    keyword = "" if "->" in line or "→" in line else next(iter(line.split()), "")
    declaring = keyword in syntax.SPACES and keyword in STATEMENTS
    for token in list(_LOOSE_TOKEN.finditer(line))[declaring:]:
        span = Span(number, *token.span())
        if token[2] is not None:
            declaring = False
            for mention in _feature_words(number, token.start(2), token[2]):
                yield mention._replace(keys=(*mention.keys, ("number", mention.name)), guessed=True)
        elif declaring:
            yield Mention(span, ((syntax.SPACES[keyword], token[0]),), _KEYWORDS.get(keyword, keyword), True)
            declaring = keyword in _DECLARING_MANY
        else:
            yield Mention(span, tuple((space, token[0]) for space in ("element", "number", "step")), "", True)


def _feature_words(line: int, offset: int, items: str) -> Iterator[Mention]:
    owner = ""
    for word in re.finditer(rf"(?:@[a-z]:)?({WORD})", items):
        name, sign = word[1], items[word.start() - 1 : word.start()]
        owner = owner if sign in ("=", "|") else ""
        keys = [("value", f"{owner}={name}")] if owner else [("feature", name), ("value", name)]
        if not sign.strip():
            keys.reverse()
        if "α" <= name[0] <= "ω":
            keys.append(("feature", name[1:]))
        yield Mention(Span(line, offset + word.start(1), offset + word.end()), tuple(keys))
        owner = name if items.startswith("=", word.end()) else owner


def _in_entry(number: int, line: str) -> Iterator[Mention]:
    in_value = False
    for token in _ENTRY_TOKEN.finditer(line):
        in_value = (in_value or bool(token[2])) and token[3] != "cost"
        if token[1]:
            yield from _feature_words(number, token.start(1), token[1])
        elif token[3] and in_value:
            yield Mention(Span(number, *token.span()), (("element", token[3]),))


def _span(at: Location, size: int) -> Span:
    return Span(at.line - 1, at.column - 1, at.column - 1 + size)


def _declaration(name: syntax.Name, space: str, keyword: str) -> Mention:
    return Mention(_span(name.at, len(name.text)), ((space, name.text),), keyword)


class _Walk:
    def __init__(self, path: Path, lines: list[str]) -> None:
        self._path = path
        self._lines = lines
        self._pass = ""
        # Captures belong to their statement, so their keys begin with its place.
        self._local = ""

    def statement(self, node: syntax.Node) -> Iterator[Mention]:
        self._local = f"{self._path}:{node.at.line} "
        match node:
            case syntax.Features():
                yield from self._features(node)
            case syntax.Symbols():
                for name in node.names:
                    if isinstance(name, syntax.Name) or node.keyword != "mark":
                        keyword = "" if node.keyword == "extend" else node.keyword
                        [mention] = self._inside(name, "element")
                        yield Mention(mention.span, mention.keys[-1:], keyword)
                yield from self._inside((node.like, node.matrix), "element")
            case syntax.Diacritics():
                yield from self._inside((node.matrix, node.hosts), "element")
            case syntax.Definition():
                if node.keyword == "formula":
                    yield from self._arguments(node)
                declared = _declaration(node.name, syntax.SPACES[node.keyword], node.keyword * (node.layer != "extend"))
                as_pattern = [("span", node.name.text)] * (node.keyword == "span")
                yield declared._replace(keys=(*as_pattern, *declared.keys))
                yield from self._fields(node, "element")
            case syntax.Lexicon():
                yield _declaration(node.name, "element", "" if node.layer else "lexicon")
                yield from [self._quoted(node.path, "file")] if node.path else []
                for number in range(node.at.line, node.entries[-1].line if node.entries else 0):
                    yield from _in_entry(number, self._lines[number])
            case syntax.Table():
                yield from (_declaration(column, "number", "column") for column in node.columns)
                yield from self._inside((node.condition, *node.rows), "number")
            case syntax.Strings():
                yield from (self._quoted(name, "file") for name in node.values if node.keyword == "include")
            case syntax.Removal():
                yield from self._inside(node.names, "step")
            case syntax.Moved() | syntax.Retired():
                yield from self._former(node)
            case syntax.Output():
                yield _declaration(node.name, "output", "output")
                yield from self._fields(node, "element")
            case syntax.Pass():
                self._pass = node.name.text
                yield _declaration(node.name, "step", "pass")
                yield from self._fields(node, "element")
            case syntax.Rule():
                yield from self._label(node, f"{self._pass}.{node.label}", node.label)
                yield from self._fields(node, "element")
            case syntax.Amendment(verb="replace"):
                yield Mention(_span(node.rule.at, len(node.rule.label)), (("step", node.anchor.text),))
                yield from self._fields(node.rule, "element")
            case syntax.Amendment():
                yield from self._label(node.rule, node.rule.label)
                yield from self._fields(node, "element")
            case _:
                yield from self._fields(node, "element")

    def _arguments(self, formula: syntax.Definition) -> Iterator[Mention]:
        """Like captures, they belong to their statement."""
        line, start = formula.name.at.line - 1, formula.name.at.column - 1 + len(formula.name.text)
        for found in list(re.compile(WORD).finditer(self._lines[line], start))[: len(formula.choices)]:
            yield Mention(Span(line, *found.span()), (("capture", self._local + found[0]),), "capture")

    def _features(self, node: syntax.Features) -> Iterator[Mention]:
        if not node.owner:
            yield from (_declaration(name, "feature", _KEYWORDS[node.keyword]) for name in node.names)
            return
        yield _declaration(node.owner, "feature", "" if node.layer else "feature")
        for name in node.names:
            keys = (("value", f"{node.owner.text}={name.text}"), ("value", name.text))
            yield Mention(_span(name.at, len(name.text)), keys, "value")

    def _former(self, node: syntax.Former) -> Iterator[Mention]:
        """A former name leads to the line that says what became of it."""
        space = syntax.SPACES[node.kind]
        if isinstance(node.old, syntax.Name):
            keys = dict.fromkeys((space, name) for name in (node.old.text, node.old.text.rpartition(".")[2]))
            yield Mention(_span(node.old.at, len(node.old.text)), tuple(keys), "former")
        if isinstance(node, syntax.Moved):
            yield self._quoted(node.new, space) if isinstance(node.new, syntax.Quoted) else self._use(node.new, space)

    def _label(self, rule: syntax.Rule, *names: str) -> Iterator[Mention]:
        if rule.label:
            yield Mention(_span(rule.at, len(rule.label)), tuple(("step", name) for name in names), "rule")

    def _written(self, at: Location, pattern: str) -> str:
        found = re.compile(pattern).match(self._lines[at.line - 1], at.column - 1)
        return found[0] if found else ""

    def _quoted(self, node: syntax.Quoted, space: str) -> Mention:
        name = node.text if space == "file" else f'"{node.text}"'
        return Mention(_span(node.at, len(self._written(node.at, QUOTED))), ((space, name),))

    def _fields(self, node: syntax.Node, space: str) -> Iterator[Mention]:
        for field in dataclasses.fields(node):
            if field.name not in ("at", "name"):
                yield from self._inside(getattr(node, field.name), syntax.FIELD_SPACES.get(field.name, space))

    def _inside(self, node: object, space: str) -> Iterator[Mention]:
        match node:
            case tuple():
                for part in node:
                    yield from self._inside(part, space)
            case syntax.Name():
                yield self._use(node, space)
            case syntax.Quoted():
                yield self._quoted(node, "element")
            case syntax.FeatureItem():
                yield from _feature_words(node.at.line - 1, node.at.column - 1, self._written(node.at, r"[^\s,\]]+"))
            case syntax.Assignment(target=syntax.Name() as target, value=syntax.Name() as value, operator="="):
                # Only the declarations can tell `place=velar` from `top=first_peak`.
                yield Mention(_span(target.at, len(target.text)), (("feature", target.text), ("number", target.text)))
                use = self._use(value, "number")
                yield use._replace(keys=(("value", f"{target.text}={value.text}"), *use.keys))
            case syntax.Assignment():
                yield from self._fields(node, "number")
            case syntax.Capture():
                yield Mention(_span(node.at, len(node.name)), (("capture", self._local + node.name),), "capture")
                yield from self._inside(node.body, space)
            case syntax.Operation() if self._written(node.at, rf"{WORD}(?=\()") == node.operator:
                counter = node.operator.removesuffix("_before").removesuffix("_after")
                yield Mention(_span(node.at, len(node.operator)), (("number", counter),))
                yield from self._fields(node, space)
            case syntax.Node():
                yield from self._fields(node, space)

    def _use(self, name: syntax.Name, space: str) -> Mention:
        span = _span(name.at, len(name.text))
        if space == "state":
            return Mention(span, (("state", f"{self._path}:{self._pass} {name.text}"),))
        if space == "track":
            return Mention(span, (("track" if name.text in TRACK_INDEX else "number", name.text),))
        if space == "element":  # The name of a span is a pattern too.
            keys = (("capture", self._local + name.text), (space, name.text), ("span", name.text), (space, name.text))
            return Mention(span, keys)
        if space == "number":
            return Mention(span, (("capture", self._local + name.text), (space, name.text)))
        return Mention(span, ((space, name.text),))
