"""The edits to declarations and settings, and the declarations of any mixture of two versions.

A name that only one version declares is no edit, as it matters only through what uses it. Every mixture has it.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from typing import Any

from rulsys.compare.causes import line_at
from rulsys.compare.diffing.edits import EditList, Written
from rulsys.compare.diffing.slots import NEW, OLD, SideOf, Slot, line_up, mixture
from rulsys.compiler.dependence import Key
from rulsys.compiler.locating import SEED
from rulsys.compiler.plan import Plan
from rulsys.compiler.variables import TIMING
from rulsys.language import syntax
from rulsys.language.errors import Location

_NAMELESS = (
    syntax.Diacritics,
    syntax.Implication,
    syntax.Adjustment,
    syntax.Reading,
    syntax.Print,
    syntax.Keeping,
    syntax.CapturesFirst,
)


class EditedDeclarations:
    def __init__(self, old: Plan, new: Plan, edits: EditList) -> None:
        self._plans = (old, new)
        self._edits = edits
        # For each kind of statement that differs.
        self._slots: dict[type[syntax.Node], list[Slot[Any]]] = {}
        self._definitions = [_definitions(plan) for plan in self._plans]
        self._features = [_features(plan) for plan in self._plans]
        self._edit_of: dict[Key, int] = {}
        edits.own_names = [self._own_names(side) for side in (OLD, NEW)]
        self._compare_definitions()
        self._compare_features()
        self._compare(syntax.Symbols, _single_symbols, repr, _symbol_key, _written_symbol)
        self._compare(syntax.Table, _single_rows, _row_meaning, _row_key, _written_row)
        for kind in _NAMELESS:
            self._compare(kind, lambda line: iter([line]), repr, lambda line: None, _written_line)
        for slot in (*self._slots.get(syntax.Symbols, ()), *self._slots.get(syntax.Diacritics, ())):
            if slot.is_lone and slot.edit is not None and getattr(slot.known, "keyword", "") != "extend":
                edits.symbols[slot.edit] = OLD if slot.old else NEW

    def _own_names(self, side: int) -> dict[str, list[tuple[syntax.Definition, str]]]:
        settings = self._plans[side].settings
        return {
            name: [(line, _written_definition(line, settings.get(name)).shown) for line in lines]
            for (space, name), lines in self._definitions[side].items()
            if (space, name) not in self._definitions[1 - side]
        }

    def _compare(
        self,
        kind: type[syntax.Node],
        split: Callable[[Any], Iterator[Any]],
        meaning: Callable[[Any], Hashable],
        name: Callable[[Any], Hashable],
        written: Callable[[Any], Written],
    ) -> None:
        old, new = (plan.statements(kind) for plan in self._plans)
        if old == new:
            return
        before, after = ([part for statement in side for part in split(statement)] for side in (old, new))
        self._slots[kind] = slots = line_up(before, after, meaning, name)
        for slot in slots if kind is syntax.Table else ():
            if slot.is_changed and slot.old and slot.new and slot.old.rows == slot.new.rows:
                headings = [Written("table", table.name.text, table.at) for table in (slot.old, slot.new)]
                slot.edit = slot.move = self._edits.add(headings[OLD], headings[NEW], [(slot.old, slot.new)])
        self._edits.add_all(slots, written)

    def _compare_definitions(self) -> None:
        ours, theirs = self._definitions
        for key in ours | theirs:
            old, new = ours.get(key, []), theirs.get(key, [])
            settings = [plan.settings.get(key[1]) if key[0] == "number" else None for plan in self._plans]
            if not (old and new) and not self._holds_undeclared(key, self._plans[NEW if old else OLD]):
                continue
            if old and new and settings[OLD] != settings[NEW]:
                sides = [_written_definition(side[-1], value) for side, value in zip((old, new), settings, strict=True)]
                self._edit_of[key] = self._edits.add(sides[OLD], sides[NEW], [(old[-1], new[-1])])
            elif old != new:
                now = next((line for line in reversed(new or old) if line not in old), None)
                was = next((line for line in reversed(old) if line not in new), None)
                if old and new and (not (was or now) or (now and now.layer == "replace")):
                    was, now = was or old[-1], now or new[-1]
                lines = [_written_definition(line) if line else None for line in (was, now)]
                self._edit_of[key] = self._edits.add(lines[OLD], lines[NEW], [((old or new)[-1], (new or old)[-1])])
        seeds = [plan.settings.get(SEED, "0") for plan in self._plans]
        if seeds[OLD] != seeds[NEW]:
            start = Location(self._plans[NEW].files[str(self._plans[NEW].request.entry)], 1)
            sides = [Written("option", SEED, start, f"{SEED} {seed}") for seed in seeds]
            self._edit_of["number", SEED] = self._edits.add(sides[OLD], sides[NEW])

    @staticmethod
    def _holds_undeclared(key: Key, plan: Plan) -> bool:
        """Whether the name has a meaning in this version, which has no line for it."""
        columns = (column.text for table in plan.statements(syntax.Table) for column in table.columns)
        return key[0] == "track" or (key[0] == "number" and (key[1] in TIMING or key[1] in columns))

    def _compare_features(self) -> None:
        ours, theirs = self._features
        for name in (name for name in ours if name in theirs and ours[name].keyword != theirs[name].keyword):
            old, new = (Written("feature", name, side[name].at) for side in self._features)
            self._edit_of["feature", name] = self._edits.add(old, new)

    def mixed(self, side_of: SideOf) -> list[syntax.Node]:
        """What no edit touches stays as in the base, so that it keeps its numbers and need not be lowered again."""
        base, other = side_of(None), 1 - side_of(None)
        mixed_kinds = (syntax.Definition, syntax.Features, syntax.Lexicon, *self._slots)
        found = [line for line in self._plans[base].declarations if not isinstance(line, mixed_kinds)]
        for key in self._definitions[base] | self._definitions[other]:
            own = self._definitions[side_of(self._edit_of.get(key))].get(key, [])
            found += own if own or key in self._edit_of else self._definitions[other][key]
        found += self._mixed_features(side_of)
        names = {
            line.name.text: line.name for side in (base, other) for line in self._plans[side].statements(syntax.Lexicon)
        }
        found += [syntax.Lexicon(name.at, name, None, False) for name in names.values()]
        if syntax.Table in self._slots:  # Every mixture has all the columns.
            found += [
                replace(t, condition=None, rows=[])
                for s in (base, other)
                for t in self._plans[s].statements(syntax.Table)
            ]
        return found + [line for slots in self._slots.values() for line in mixture(slots, side_of)]

    def _mixed_features(self, side_of: SideOf) -> Iterator[syntax.Features]:
        base, other = self._features[side_of(None)], self._features[1 - side_of(None)]
        for name in base | other:
            if ("feature", name) in self._edit_of:
                yield self._features[side_of(self._edit_of["feature", name])][name]
                continue
            lines = [side[name] for side in (base, other) if name in side]
            yield replace(lines[0], names=tuple({value.text: value for line in lines for value in line.names}.values()))

    def mixed_settings(self, side_of: SideOf) -> dict[str, str]:
        found = {}
        for name in self._plans[OLD].settings | self._plans[NEW].settings:
            side = side_of(self._edit_of.get(("number", name)))
            side = side if name == SEED or ("number", name) in self._definitions[side] else 1 - side
            found.update({name: value} if (value := self._plans[side].settings.get(name)) else {})
        return found


def _definitions(plan: Plan) -> dict[Key, list[syntax.Definition]]:
    found = defaultdict(list)
    for line in plan.statements(syntax.Definition):
        found[syntax.SPACES[line.keyword], line.name.text].append(line)
    return dict(found)


def _features(plan: Plan) -> dict[str, syntax.Features]:
    """One statement for each."""
    found: dict[str, syntax.Features] = {}
    for line in plan.statements(syntax.Features):
        if line.owner is None:
            found.update((name.text, replace(line, names=(name,))) for name in line.names)
        elif earlier := found.get(line.owner.text):
            found[line.owner.text] = replace(earlier, names=earlier.names + line.names)
        else:
            found[line.owner.text] = replace(line, layer="")
    return found


def _written_definition(line: syntax.Definition, setting: str | None = None) -> Written:
    kind = "constant" if line.keyword == "const" else line.keyword
    return Written(kind, line.name.text, line.name.at, f"--set {line.name.text}={setting}" if setting else "")


def _written_line(line: syntax.Node) -> Written:
    words = line_at(line.at).split()
    return Written(words[0], " ".join(words[:2]), line.at)


def _single_symbols(line: syntax.Symbols) -> Iterator[syntax.Symbols]:
    """A mark's spelling follows its name, and stays with it."""
    for name, following in zip(line.names, (*line.names[1:], None), strict=True):
        if line.keyword != "mark":
            yield replace(line, names=(name,))
        elif isinstance(name, syntax.Name):
            yield replace(line, names=(name, following) if isinstance(following, syntax.Quoted) else (name,))


def symbol_name(line: syntax.Symbols) -> str:
    name = line.names[0]
    return f'"{name.text}"' if isinstance(name, syntax.Quoted) else name.text


def _symbol_key(line: syntax.Symbols) -> Hashable:
    return line.keyword == "extend", symbol_name(line)


def _written_symbol(line: syntax.Symbols) -> Written:
    return Written("symbol" if line.keyword == "extend" else line.keyword, symbol_name(line), line.names[0].at)


def _single_rows(table: syntax.Table) -> Iterator[syntax.Table]:
    return (replace(table, rows=[row]) for row in table.rows)


def _row_meaning(table: syntax.Table) -> str:
    cells = sorted(
        (column.text, repr(cell)) for column, cell in zip(table.columns, table.rows[0].cells, strict=True) if cell
    )
    return repr((table.is_default, table.condition, table.rows[0].symbols, cells))


def _row_key(table: syntax.Table) -> Hashable:
    return table.name.text, repr(table.rows[0].symbols)


def _written_row(table: syntax.Table) -> Written:
    """It is called by its table, and its first symbol or matrix."""
    first = re.match(r"(?:\[[^\]]*\]|\S)*", line_at(table.rows[0].at))
    return Written("table row", f"{table.name.text}: {first[0] if first else ''}", table.rows[0].at)
