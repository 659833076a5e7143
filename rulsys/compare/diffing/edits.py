"""Lists the edits between two programs by their meaning, so that layout, comments and names do not count."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field

from rulsys.compare.causes import Cause, line_at
from rulsys.compare.sequences import blocks
from rulsys.compiler.dependence import Key, with_dependents
from rulsys.compiler.program import Cell, Declaration, Program, RuleInfo
from rulsys.language.errors import Location

OLD, NEW = 0, 1
_SYMBOL_KEYWORDS = ("symbol", "letter", "mark", "silence")


@dataclass
class Reach:
    """What one version has that edits touch, each with the numbers of those edits."""

    rules: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    entries: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    cells: dict[tuple[int, int], set[int]] = field(default_factory=lambda: defaultdict(set))
    # By place and variable, for the phones with diacritics, which have no cells until they are met.
    rows: dict[tuple[Location, int], set[int]] = field(default_factory=lambda: defaultdict(set))
    symbols: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    # Each rule's place in an order that both versions share; the same for a rule and its counterpart.
    ranks: dict[int, float] = field(default_factory=dict)


class EditList:
    def __init__(self, old: Program, new: Program) -> None:
        self._programs = (old, new)
        self._details = (old.details, new.details)
        self._numbers: dict[Cause, int] = {}
        self.reach = (Reach(), Reach())
        # Edits to the shape or default of a track, and those that no rule can be seen to carry.
        self.tracks: dict[str, set[int]] = defaultdict(set)
        self.loose: set[int] = set()
        self.lexicons: set[str] = set()
        # For each name on each side, the edited declarations that it rests on, its own among them.
        self._inherited: tuple[dict[Key, set[int]], ...] = (defaultdict(set), defaultdict(set))
        self._compare_declarations()
        self._compare_rules()
        self._compare_cells()
        if old.composes or new.composes:
            self._compare_rows()
        self._compare_entries()
        self.causes = list(self._numbers)

    def _add(
        self,
        kind: str,
        name: str,
        old: Location | None,
        new: Location | None,
        edit: str = "",
        texts: tuple[str, str] | None = None,
    ) -> int:
        at = new or old
        assert at
        before, after = texts or (line_at(old) if old else "", line_at(new) if new else "")
        edit = edit or ("changed" if old and new else "added" if new else "removed")
        return self._numbers.setdefault(Cause(kind, name, edit, str(at), at.path, before, after), len(self._numbers))

    def _compare_declarations(self) -> None:
        ours, theirs = (details.declarations for details in self._details)
        uses = [details.uses for details in self._details]
        for key in {**ours, **theirs}:
            old, new = ours.get(key), theirs.get(key)
            known = new or old
            assert known
            if old and new and not self._is_edited(old, new):
                continue
            # A name that comes or goes matters only through what uses it; but input is cut by the symbols.
            if not (old and new) and key[0] not in ("statement", "track") and known.keyword not in _SYMBOL_KEYWORDS:
                continue
            set_aside = old and new and old.meaning == new.meaning
            texts = (f"{key[1]} = {old.value}", f"{key[1]} = {new.value}") if old and new and set_aside else None
            name = known.keyword if key[0] == "statement" else key[1]
            kind = {"const": "constant"}.get(known.keyword, known.keyword)
            number = self._add(kind, name, old and old.location, new and new.location, texts=texts)
            if known.keyword in _SYMBOL_KEYWORDS:
                for program, reach in zip(self._programs, self.reach, strict=True):
                    for symbol in (n for n in range(program.declared_count) if program.symbols[n].name == key[1]):
                        reach.symbols[symbol].add(number)
            else:
                for inherited, its_uses in zip(self._inherited, uses, strict=True):
                    for dependent in with_dependents([key], its_uses):
                        inherited[dependent].add(number)
            if key[0] == "statement" or not (old and new):
                self.loose.add(number)
        for side, declarations in enumerate((ours, theirs)):
            for key in (key for key in declarations if key[0] == "track"):
                self.tracks[key[1]] |= self._through(side, [key])
            self.loose |= self._through(side, [key for key in declarations if key[0] == "statement"])

    def _is_edited(self, old: Declaration, new: Declaration) -> bool:
        if old.meaning != new.meaning:
            return old.keyword != "const" or old.value != new.value
        # A new value with the same text is --set, unless it follows from another constant.
        ours, theirs = (details.declarations for details in self._details)
        return old.value != new.value and all(
            ours[key].value == theirs[key].value for key in new.uses & old.uses if key in ours and key in theirs
        )

    def _through(self, side: int, uses: Iterable[Key]) -> set[int]:
        """The edited declarations among these names and all that they rest on."""
        inherited = self._inherited[side]
        return set[int]().union(*(inherited[key] for key in uses if key in inherited))

    def _compare_rules(self) -> None:
        passes = [
            {n: step for step in details.passes if not step.output and step.name for n in step.rules}
            for details in self._details
        ]
        partners, moved = self._pair_rules(list(passes[OLD]), list(passes[NEW]))
        self.reach[NEW].ranks = {number: float(rank) for rank, number in enumerate(passes[NEW])}
        rank = -1.0
        for number in passes[OLD]:
            rank = self.reach[NEW].ranks[partners[number]] if number in partners else rank + 1e-4
            self.reach[OLD].ranks[number] = rank
        added = set(passes[NEW]) - set(partners.values())
        switched_off = [
            {(rule.pass_name, rule.meaning) for rule in details.rules if not rule.active} for details in self._details
        ]
        for pair in [(number, partners.get(number)) for number in passes[OLD]] + [
            (None, number) for number in sorted(added)
        ]:
            present = [(side, number) for side, number in enumerate(pair) if number is not None]
            causes = set[int]().union(
                *(self._through(s, self._details[s].rules[n].uses | passes[s][n].uses) for s, n in present)
            )
            old, new = (None if n is None else self._details[side].rules[n] for side, n in enumerate(pair))
            if old and new:
                was, now = (passes[side][number] for side, number in present)
                if was.meaning != now.meaning:
                    causes.add(self._add("pass", now.name, was.location, now.location))
            side, number = present[0]
            lone = self._details[side].rules[number]
            follows_switch = len(present) == 1 and causes and (lone.pass_name, lone.meaning) in switched_off[1 - side]
            if (not (old and new) or old.meaning != new.meaning or pair[OLD] in moved) and not follows_switch:
                causes.add(self._rule_edit(old, new))
            for side, number in present if causes else ():
                self.reach[side].rules[number] |= causes

    def _rule_edit(self, old: RuleInfo | None, new: RuleInfo | None) -> int:
        known = new or old
        assert known
        edit = "moved" if old and new and old.meaning == new.meaning else ""
        texts = (old.text if old else "", new.text if new else "")
        return self._add("rule", known.name, old and old.location, new and new.location, edit, texts)

    def _pair_rules(self, old: list[int], new: list[int]) -> tuple[dict[int, int], set[int]]:
        """Each old rule's counterpart, and the old rules that changed places."""
        ours, theirs = (details.rules for details in self._details)
        partners: dict[int, int] = {}
        gaps = []
        for same, left, right in blocks([ours[n].meaning for n in old], [theirs[n].meaning for n in new]):
            if same:
                partners.update(zip(old[left.start : left.stop], new[right.start : right.stop], strict=True))
            else:
                gaps.append((old[left.start : left.stop], new[right.start : right.stop]))
        in_place = set(partners)

        def pair_by(key: Callable[[RuleInfo], Hashable], lost: list[int], gained: list[int]) -> None:
            taken = set(partners.values())
            free = defaultdict(list)
            for number in (number for number in gained if number not in taken):
                free[key(theirs[number])].append(number)
            for number in (number for number in lost if number not in partners):
                if free[key(ours[number])]:
                    partners[number] = free[key(ours[number])].pop(0)

        lost, gained = ([number for gap in gaps for number in gap[side]] for side in (OLD, NEW))
        pair_by(lambda rule: rule.meaning, lost, gained)
        moved = set(partners) - in_place
        pair_by(lambda rule: (rule.pass_name, rule.label) if rule.label else rule.location, lost, gained)
        for gap in gaps:
            pair_by(lambda rule: (rule.pass_name, rule.label), *gap)
        return partners, moved

    def _compare_cells(self) -> None:
        named = [
            {(program.symbols[s].name, program.variables[v]): (s, v) for s, v in program.details.cells}
            for program in self._programs
        ]
        numbers = [
            ({s.name: n for n, s in enumerate(p.symbols)}, {v: n for n, v in enumerate(p.variables)})
            for p in self._programs
        ]
        rows = [{line_at(cell.location) for cell in details.cells.values()} for details in self._details]
        for symbol, variable in {**named[OLD], **named[NEW]}:
            old, new = (self._details[s].cells.get(named[s].get((symbol, variable), (-1, -1))) for s in (OLD, NEW))
            known = new or old
            if not known or (old and new and old.value == new.value):
                continue
            causes = self._names_behind(old, known)
            if not causes:
                # With its own row gone, a symbol falls back on a wider row, which is not the one edited.
                fell_back = (
                    old and new and line_at(new.location) in rows[OLD] and line_at(old.location) not in rows[NEW]
                )
                overrides = (
                    old and new and line_at(old.location) in rows[NEW] and line_at(new.location) not in rows[OLD]
                )
                row = old if fell_back and old else known
                was, now = old and not overrides and old.location, new and not fell_back and new.location
                causes = {self._add("table row", _row_name(row), was or None, now or None)}
            for reach, (symbols, variables) in zip(self.reach, numbers, strict=True):
                if symbol in symbols and variable in variables:
                    reach.cells[symbols[symbol], variables[variable]] |= causes

    def _names_behind(self, old: Cell | None, new: Cell) -> set[int]:
        return self._through(NEW, [("number", new.constant), *new.uses]) | self._through(OLD, old.uses if old else ())

    def _compare_rows(self) -> None:
        cells = [
            {
                (cell.table, row.meaning, program.variables[variable]): (variable, cell)
                for row in program.speller.table_rows.rows
                for variable, cell in row.cells.items()
            }
            for program in self._programs
        ]
        for key in {**cells[OLD], **cells[NEW]}:
            old, new = (side[key][1] if key in side else None for side in cells)
            known = new or old
            if not known or (old and new and old.value == new.value):
                continue
            causes = self._names_behind(old, known) or {
                self._add("table row", _row_name(known), old and old.location, new and new.location)
            }
            for side, reach in zip(cells, self.reach, strict=True):
                if key in side:
                    reach.rows[side[key][1].location, side[key][0]] |= causes

    def _compare_entries(self) -> None:
        before, after = ([(name, packed) for name, _, packed in details.entries.parts] for details in self._details)
        if before == after:
            return
        by_key: list[dict[Key, list[int]]] = [defaultdict(list), defaultdict(list)]
        for side, details in enumerate(self._details):
            for number, entry in enumerate(details.entries):
                by_key[side][entry.lexicon, entry.key].append(number)
        for key in {**by_key[OLD], **by_key[NEW]}:
            ours, theirs = ([self._details[side].entries[n] for n in by_key[side][key]] for side in (OLD, NEW))
            was, now = ([entry.meaning for entry in side] for side in (ours, theirs))
            if was == now:
                continue
            self.lexicons.add(key[0])
            old = next((entry.location for entry in ours if entry.meaning not in now), None)
            new = next((entry.location for entry in theirs if entry.meaning not in was), None)
            number = self._add("lexicon entry", key[1], old, new if old or new else (theirs or ours)[0].location)
            for side, reach in enumerate(self.reach):
                for entry_number in by_key[side][key]:
                    reach.entries[entry_number].add(number)


def _row_name(cell: Cell) -> str:
    """The table, and the first symbol or matrix of the row."""
    first = re.match(r"(?:\[[^\]]*\]|\S)*", line_at(cell.location).strip())
    return f"{cell.table}: {first[0] if first else ''}"
