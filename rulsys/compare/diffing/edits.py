"""The edits between two versions. They are found by meaning, so that layout, comments and labels do not count."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from rulsys.compare.causes import Cause, line_at
from rulsys.compare.diffing.slots import Item, Slot, moved_runs
from rulsys.language.errors import Location

_NAMES_SHOWN = 3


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


class EditList(list[Edit]):
    def __init__(self) -> None:
        super().__init__()
        self._numbers: dict[Cause, int] = {}
        # The edits that add or remove a symbol, each with the side that has it. Other edits may need the symbol.
        self.symbols: dict[int, int] = {}

    def add(
        self, old: Written | None, new: Written | None, touched: Iterable[tuple[object, object]] = (), verb: str = ""
    ) -> int:
        """The number of this edit. `touched` has pairs of the old and the new, or None for what one side lacks."""
        known = new or old
        assert known
        verb = verb or ("changed" if old and new else "added" if new else "removed")
        texts = (old.shown if old else "", new.shown if new else "")
        cause = Cause(known.kind, known.name, verb, str(known.at), known.at.path, *texts)
        if (number := self._numbers.setdefault(cause, len(self))) == len(self):
            self.append(Edit(cause, ([], [])))
        for pair in touched:
            for parts, part in zip(self[number].touched, pair, strict=True):
                parts += [part] * (part is not None)
        return number

    def add_changes(self, slots: Iterable[Slot[Item]], written: Callable[[Item], Written]) -> None:
        """Gives each changed slot its edit. What has moved as well as changed is one edit."""
        for slot in slots:
            if slot.is_changed and slot.edit is None:
                old, new = (None if item is None else written(item) for item in (slot.old, slot.new))
                slot.edit = self.add(old, new, [(slot.old, slot.new)])
                slot.move = slot.edit if slot.move is None else slot.move

    def add_move(self, slots: list[Slot[Item]], written: Callable[[Item], Written], where: str = "") -> None:
        """One edit for all of them."""
        first = written(slots[0].known)
        names = list(dict.fromkeys(written(slot.known).name for slot in slots))
        more = f" and {len(names) - _NAMES_SHOWN} more" * (len(names) > _NAMES_SHOWN)
        shown = first._replace(name=", ".join(names[:_NAMES_SHOWN]) + more)
        moved = shown._replace(text=f"{shown.shown}  ({where})") if where else shown
        number = self.add(shown, moved, [(slot.old, slot.new) for slot in slots], "moved")
        for slot in slots:
            slot.move = number

    def add_all(self, slots: list[Slot[Item]], written: Callable[[Item], Written]) -> None:
        self.add_changes(slots, written)
        for run in moved_runs(slots):
            self.add_move(run, written)
