"""Orders a rule's back-references. The matcher takes the target first and reads a left context backwards, so it may
meet a reference before its capture. It then takes any units of the right number, and compares them later.
"""

from collections.abc import Iterable, Iterator

from rulsys.compiler import shapes
from rulsys.compiler.shapes import Again, Shape
from rulsys.language.errors import Location, error_at

# A reference that waits for its capture, with the name of the capture that holds its units meanwhile.
Waiting = tuple[Again, str]


def walk(shape: Shape, seen: set[int] | None = None) -> Iterator[Shape]:
    """Each part once, though it be shared."""
    seen = set() if seen is None else seen
    if id(shape) not in seen and not shape.single:
        seen.add(id(shape))
        yield shape
        for part in shape.parts:
            yield from walk(part, seen)


class BackReferences:
    def __init__(self, at: Location) -> None:
        self._at = at
        self._bodies: dict[str, Shape] = {}
        self.closed: set[str] = set()
        self.waiting: list[Waiting] = []
        # The captures on which a match may depend.
        self.compared: set[str] = set()

    def learn(self, patterns: Iterable[Shape]) -> None:
        for shape in (part for pattern in patterns for part in walk(pattern)):
            if isinstance(shape, shapes.Captured):
                self._bodies.setdefault(shape.name, shape.body)

    def stand_in(self, again: Again, is_repeated: bool) -> Shape | None:
        """What to match in its place, if the capture has not been met yet."""
        body = self._bodies.get(again.name, shapes.NOTHING)
        if again.negated and not (body.single or isinstance(body, shapes.Unit)):
            raise error_at(self._at, f"!{again.name} needs a capture of just one unit")
        self.compared.add(again.name)
        if again.name in self.closed:
            return None
        if is_repeated:
            raise error_at(self._at, f"to repeat '{again.name}', capture it in the target, or nearer to the target")
        held = f" held {len(self.compared)}"
        self.compared.add(held)
        self.waiting.append((again, held))
        return shapes.Captured(held, shapes.ANYTHING if again.negated else self._any_like(body, again))

    def _any_like(self, shape: Shape, again: Again) -> Shape:
        if shape.single or isinstance(shape, shapes.Unit):
            return shapes.ANYTHING
        if isinstance(shape, shapes.Key | Again):
            raise error_at(self._at, f"capture '{again.name}' in the target, or nearer to the target than its uses")
        parts = tuple(self._any_like(part, again) for part in shape.parts)
        if isinstance(shape, shapes.Repeat):
            return shapes.Repeat(parts[0])
        return shapes.Choice(parts) if isinstance(shape, shapes.Choice) else shapes.Series(parts)

    def close(self, name: str, is_certain: bool) -> list[Waiting]:
        """Notes that a capture has been met, and gives the references that waited for it."""
        self.closed.add(name)
        ready = [pair for pair in self.waiting if pair[0].name == name]
        if ready and not is_certain:
            raise error_at(self._at, f"'{name}' is referred to, so its capture cannot be optional or repeated here")
        self.waiting = [pair for pair in self.waiting if pair[0].name != name]
        return ready

    def end_context(self) -> None:
        for again, _ in self.waiting:
            raise error_at(self._at, f"'{again.name}' is referred to, but one context does not capture it")
