"""The passes of a translation, and their text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import count, product
from string import ascii_lowercase
from typing import NamedTuple

from rulsys.importing.lexurgy.statements import Place
from rulsys.language.errors import error_at

MOST_STEPS = 20_000


class Line(NamedTuple):
    place: Place
    text: str


@dataclass(eq=False)
class Pass:
    """Passes of the same name are numbered as they are written."""

    place: Place
    name: str
    lines: list[Line]
    modes: str = ""
    view: str = ""
    output: str = ""

    def also(self, mode: str) -> Pass:
        return replace(self, modes=f"{mode} {self.modes}".strip())


@dataclass(eq=False)
class Routine:
    """Steps that are written once and done where they are needed."""

    place: Place
    name: str
    steps: list[Step]


class Do(NamedTuple):
    place: Place
    routine: Routine


class Stop(NamedTuple):
    persistent: Pass


@dataclass
class Shelf:
    """The place where routines are written. It fills as they are needed."""

    routines: list[Routine] = field(default_factory=list)


# A line on its own is a comment or a declaration.
Step = Pass | Do | Stop | Shelf | Line


def own_pass(place: Place, name: str, purpose: str, rules: Iterable[str], modes: str = "") -> Pass:
    """One that the translation adds. `place` is the line that calls for it."""
    bare = Place(place.at)
    return Pass(
        bare._replace(comments=(f" {purpose}",) if purpose else ()), name, [Line(bare, it) for it in rules], modes
    )


def written_out(steps: Iterable[Step]) -> list[Step]:
    """With a copy of each routine's steps in place of its `do`."""
    found: list[Step] = []
    for step in steps:
        if isinstance(step, Do):
            found += [replace(it) if isinstance(it, Pass) else it for it in written_out(step.routine.steps)]
            if len(found) > MOST_STEPS:
                raise error_at(
                    step.place.at, f"with its deferred rules written out, this has over {MOST_STEPS:,} steps"
                )
        else:
            found.append(step)
    return found


def comment(place: Place) -> list[Step]:
    return [Line(place, "")] if place.comments or place.remark else []


class Writer:
    """Gives lines of text, each with the place in the Lexurgy file that it came from."""

    def __init__(self) -> None:
        self._names: dict[Pass | Routine, str] = {}
        self._taken: set[str] = set()

    def _name(self, owner: Pass | Routine) -> str:
        if owner not in self._names:
            stem = owner.name if re.match(r"[^\W\d]", owner.name) else f"rule_{owner.name}"
            names = (stem if number == 1 else f"{stem}_{number}" for number in count(1))
            self._names[owner] = next(name for name in names if name not in self._taken)
            self._taken.add(self._names[owner])
        return self._names[owner]

    def lines(self, steps: Iterable[Step]) -> Iterator[Line]:
        # A heading's comments stay with the pass below them.
        is_apart = False
        for step in steps:
            if isinstance(step, Pass | Line) and not is_apart:
                yield Line(step.place, "")
            is_apart = isinstance(step, Line) and not step.text
            match step:
                case Pass():
                    yield from self._pass(step, self._name(step))
                case Do():
                    yield from with_comments(Line(step.place, f"do {self._name(step.routine)}"))
                case Stop():
                    yield Line(step.persistent.place, f"stop {self._name(step.persistent)}")
                case Shelf():
                    yield from (line for routine in step.routines for line in self._routine(routine))
                case Line():
                    yield from with_comments(step)

    def _pass(self, step: Pass, name: str) -> Iterator[Line]:
        words = ("pass", name, step.modes, step.view, step.output and f"for {step.output}")
        yield from with_comments(Line(step.place, " ".join(filter(None, words))))
        rules = [place for place, line in enumerate(step.lines) if " -> " in line.text]
        # `trace` and `diff` call a rule by its label. One that is its pass's name would make `do` and `stop` ambiguous.
        is_alone = len(rules) == 1 and not {"deferred", "persistent"} & {*step.modes.split()}
        endings = ("".join(letters) for size in count(1) for letters in product(ascii_lowercase, repeat=size))
        labels = {place: f"{name}: " if is_alone else f"{name}_{next(endings)}: " for place in rules}
        for place, line in enumerate(step.lines):
            yield from with_comments(line._replace(text=labels.get(place, "") + line.text), "  ")

    def _routine(self, routine: Routine) -> Iterator[Line]:
        name, (first, *others) = self._name(routine), routine.steps
        yield Line(routine.place, "")
        if isinstance(first, Pass) and not others:
            yield from with_comments(Line(routine.place, ""))
            yield from self._pass(first.also("deferred"), name)
            return
        parts: list[Step] = [it.also("deferred") if isinstance(it, Pass) else it for it in routine.steps]
        orders = [
            Line(Place(it.place.at), f"do {self._name(it.routine if isinstance(it, Do) else it)}")
            for it in parts
            if isinstance(it, Pass | Do)
        ]
        yield from self._pass(Pass(routine.place, name, orders, "deferred"), name)
        yield from self.lines(part for part in parts if not isinstance(part, Do))


def with_comments(line: Line, indent: str = "") -> Iterator[Line]:
    yield from (Line(line.place, f"{indent}//{text}") for text in line.place.comments)
    remark = line.place.remark and f"//{line.place.remark}"
    if line.text or remark:
        yield Line(line.place, indent + "  ".join(filter(None, (line.text, remark))))
