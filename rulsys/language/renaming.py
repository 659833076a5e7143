"""Copies a statement with some of its names changed. Trees are shared through the cache, so none is altered."""

import dataclasses
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from rulsys.language import syntax
from rulsys.language.errors import Location

# Gives the name to use, from a name space, a name and its place.
Rename = Callable[[str, str, Location], str]
_RENAMED_SPACES = ("element", "number", "track", "feature", "value")
_Node = TypeVar("_Node", bound=syntax.Node)


def renamed(statement: _Node, rename: Rename) -> _Node:
    """Passes, rules and files keep their names, and so do captures."""
    copy: _Node = _Renamer(rename, set(captures_in(statement))).copy(statement, "element")
    return copy


def renamed_feature(item: syntax.FeatureItem, rename: Rename) -> syntax.FeatureItem:
    first = item.words[0]
    if item.letter or item.sign not in ("", "!") or "α" <= first[0] <= "ω":
        name = rename("feature", first, item.at)
        if name == first and not item.letter and "α" <= first[0] <= "ω":
            name = first[0] + rename("feature", first[1:], item.at)
        return dataclasses.replace(item, words=(name, *item.words[1:]))
    values = tuple(rename("value", word, item.at) for word in item.words)
    return dataclasses.replace(item, words=values, feature=item.feature and rename("feature", item.feature, item.at))


def captures_in(node: object) -> Iterator[str]:
    if isinstance(node, syntax.Capture):
        yield node.name
    if isinstance(node, syntax.Definition) and node.keyword == "formula":
        yield from node.choices
    if isinstance(node, syntax.Node):
        node = tuple(vars(node).values())[1:]
    for part in node if type(node) is tuple else ():
        yield from captures_in(part)


class _Renamer:
    def __init__(self, rename: Rename, captures: set[str]) -> None:
        self._rename = rename
        self._captures = captures

    def copy(self, node: Any, space: str) -> Any:
        match node:
            case syntax.Name():
                is_free = space in _RENAMED_SPACES and node.text not in self._captures
                # A group of tracks is declared among the numbers.
                space = "number" if space == "track" else space
                return syntax.Name(node.at, self._rename(space, node.text, node.at)) if is_free else node
            case syntax.FeatureItem():
                return renamed_feature(node, self._rename)
            case syntax.Assignment(target=syntax.Name() as target, value=syntax.Name() as value, operator="="):
                # Only the declarations can tell `place=velar` from `top=first_peak`.
                as_feature = self.copy(target, "feature"), self.copy(value, "value")
                pair = as_feature if as_feature != (target, value) else self.copy((target, value), "number")
                return syntax.Assignment(node.at, pair[0], "=", pair[1])
            case syntax.Operation():
                counter = node.operator.removesuffix("_before").removesuffix("_after")
                operator = self._rename("number", counter, node.at) + node.operator.removeprefix(counter)
                return syntax.Operation(node.at, operator, self.copy(node.operands, "number"))
            case syntax.Rule():
                rule = self._fields(node, space)
                return dataclasses.replace(rule, meaning=repr(rule))
            case syntax.Assignment():
                return self._fields(node, "number")
            case syntax.Definition():
                return self._fields(node, space, name=syntax.SPACES[node.keyword])
            case syntax.Features():
                return self._fields(node, "feature", names="value" if node.owner else "feature")
            case syntax.Pass() | syntax.Table() | syntax.Output():
                return self._fields(node, space, name="step")
            case syntax.Removal() | syntax.Order() | syntax.Moved() | syntax.Retired():
                return node
            case syntax.Node():
                return self._fields(node, space)
        return type(node)(self.copy(part, space) for part in node) if type(node) in (tuple, list) else node

    def _fields(self, node: _Node, space: str, **spaces: str) -> _Node:
        spaces = syntax.FIELD_SPACES | spaces
        return type(node)(**{name: self.copy(part, spaces.get(name, space)) for name, part in vars(node).items()})
