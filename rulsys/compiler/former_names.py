"""What `moved` and `retired` lines say of names that stored files may still use."""

from collections.abc import Collection

from rulsys.compiler.dependence import Key
from rulsys.language import syntax
from rulsys.language.errors import Location, Problems
from rulsys.language.limits import MOST_NESTING


class FormerNames:
    def __init__(self, statements: list[syntax.Node], warnings: Problems) -> None:
        self._warnings = warnings
        lines = [line for line in statements if isinstance(line, syntax.Former) and line.kind != "file"]
        self.lines = {(syntax.SPACES[line.kind], line.old.text): line for line in lines}
        # A rule may be named without its pass.
        for line in lines:
            if line.kind == "rule":
                self.lines.setdefault(("step", line.old.text.rpartition(".")[2]), line)
        self.retired_in_use: set[Key] = set()

    def present(self, space: str, name: str, declared: Collection[str] = ()) -> str:
        """Follows the moves of a name, until one leads to a name that is declared or has not moved."""
        for _ in range(MOST_NESTING):
            if name in declared:
                break
            line = self.lines.get((space, name))
            owner, dot, label = name.rpartition(".")
            if line is None and space == "step" and dot and isinstance(self.lines.get((space, owner)), syntax.Moved):
                name = f"{self.present(space, owner)}.{label}"
            elif isinstance(line, syntax.Moved):
                name = line.new.text
            else:
                break
        return name

    def warn_if_retired(self, space: str, name: str, at: Location | None, outcome: str = "") -> bool:
        """`at` is None for a name on the command line."""
        owner = name.rpartition(".")[0] if space == "step" else name
        line = self.lines.get((space, name)) or self.lines.get((space, owner))
        if not isinstance(line, syntax.Retired):
            return False
        self.retired_in_use.add((space, name))
        if at is None or at.path != line.at.path:
            kind = "constant" if line.kind == "const" else line.kind
            self._warnings.add(at or line.old.at, f"the {kind} '{line.old.text}' is retired{outcome}: {line.advice}")
        return True

    def moves(self) -> dict[Key, str]:
        return {key: self.present(*key) for key, line in self.lines.items() if isinstance(line, syntax.Moved)}
