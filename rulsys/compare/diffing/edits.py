"""The edits between two versions. They are found by meaning, so that layout, comments and labels do not count."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from rulsys.compare.causes import Cause, line_at
from rulsys.compare.diffing.slots import NEW, OLD, Item, Slot, moved_runs
from rulsys.language import syntax
from rulsys.language.errors import Location

_NAMES_SHOWN = 3
_NO_USES = ("at", "name", "placement", "anchor")


class Edit(NamedTuple):
    """`touched` has what it touches in each version. If that is nothing, it may bear on any sentence."""

    cause: Cause
    touched: tuple[list[object], list[object]]


class Written(NamedTuple):
    """A statement as a report shows it. Without `text`, its line is shown."""

    kind: str
    name: str
    at: Location
    text: str = ""

    @property
    def shown(self) -> str:
        return self.text or line_at(self.at)


def _itself(item: object) -> object:
    return item


def _parts(slot: Slot[Item], part: Callable[[Item], object]) -> tuple[object, object]:
    old, new = (None if item is None else part(item) for item in (slot.old, slot.new))
    return old, new


class EditList(list[Edit]):
    def __init__(self) -> None:
        super().__init__()
        self._numbers: dict[Cause, int] = {}
        # The edits that add or remove a symbol, each with the side that has it. Other edits may need the symbol.
        self.symbols: dict[int, int] = {}
        # For each version, the names that only it defines, each with its lines and how they are shown.
        self.own_names: list[dict[str, list[tuple[syntax.Definition, str]]]] = [{}, {}]

    def add(
        self, old: Written | None, new: Written | None, touched: Iterable[tuple[object, object]] = (), verb: str = ""
    ) -> int:
        """The number of this edit. `touched` has pairs of the old and the new, or None for what one side lacks."""
        known = new or old
        assert known
        verb = verb or ("changed" if old and new else "added" if new else "removed")
        texts = [old.shown if old else "", new.shown if new else ""]
        touched = list(touched)
        for side in (OLD, NEW) if verb == "changed" else ():
            if definitions := self._own_definitions(side, [pair[side] for pair in touched]):
                texts[side] += f"  ({'; '.join(definitions)})"
        cause = Cause(known.kind, known.name, verb, str(known.at), known.at.path, *texts)
        if (number := self._numbers.setdefault(cause, len(self))) == len(self):
            self.append(Edit(cause, ([], [])))
        for pair in touched:
            for parts, part in zip(self[number].touched, pair, strict=True):
                parts += [part] * (part is not None)
        return number

    def _own_definitions(self, side: int, parts: list[object]) -> list[str]:
        """What these parts rest on and the other version lacks. The difference may lie there, where no edit is."""
        own = self.own_names[side]
        found: dict[str, list[str]] = {}
        names = list(_names_in(parts)) if own else []
        for name in names:
            if name in own and name not in found:
                found[name] = [shown for _, shown in own[name]]
                names += _names_in([line for line, _ in own[name]])
        return [shown for lines in found.values() for shown in lines]

    def add_changes(
        self, slots: Iterable[Slot[Item]], written: Callable[[Item], Written], part: Callable[[Item], object] = _itself
    ) -> None:
        """Gives each changed slot its edit, which touches an item's `part`. What has moved and changed is one edit."""
        for slot in slots:
            if slot.is_changed and slot.edit is None:
                old, new = (None if item is None else written(item) for item in (slot.old, slot.new))
                slot.edit = self.add(old, new, [_parts(slot, part)])
                slot.move = slot.edit if slot.move is None else slot.move

    def add_move(
        self,
        slots: list[Slot[Item]],
        written: Callable[[Item], Written],
        where: str = "",
        part: Callable[[Item], object] = _itself,
    ) -> None:
        """One edit for all of them."""
        first = written(slots[0].known)
        names = list(dict.fromkeys(written(slot.known).name for slot in slots))
        more = f" and {len(names) - _NAMES_SHOWN} more" * (len(names) > _NAMES_SHOWN)
        shown = first._replace(name=", ".join(names[:_NAMES_SHOWN]) + more)
        moved = shown._replace(text=f"{shown.shown}  ({where})") if where else shown
        number = self.add(shown, moved, [_parts(slot, part) for slot in slots], "moved")
        for slot in slots:
            slot.move = number

    def add_all(self, slots: list[Slot[Item]], written: Callable[[Item], Written]) -> None:
        self.add_changes(slots, written)
        for run in moved_runs(slots):
            self.add_move(run, written)


def _names_in(node: object) -> Iterator[str]:
    """The names that it uses, without the one that it declares."""
    if isinstance(node, syntax.Name):
        yield node.text
    elif isinstance(node, syntax.Node):
        yield from _names_in([part for field, part in vars(node).items() if field not in _NO_USES])
    elif isinstance(node, tuple | list):
        for part in node:
            yield from _names_in(part)
