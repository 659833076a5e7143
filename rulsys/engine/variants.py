"""Lists every outcome of optional rules."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from rulsys.engine.parts import Notice
from rulsys.engine.runner import Runner

MOST_VARIANTS = 256
MOST_RUNS = 4096


class Variants(NamedTuple):
    """The outcome in which every optional rule applies comes first."""

    texts: list[str]
    warnings: list[Notice]

    @property
    def text(self) -> str:
        return " / ".join(self.texts)


def variants(runner: Runner, run: Callable[[], tuple[str, Iterable[Notice]]]) -> Variants:
    """Calls `run` once for each way in which the rules may apply or not."""
    texts: dict[str, None] = {}
    warnings: dict[Notice, None] = {}
    choices: list[bool] = []
    for _ in range(MOST_RUNS):
        with runner.choosing(choices) as machine:
            text, notices = run()
            choices += [True] * (machine.choices_asked() - len(choices))
        if len(texts) == MOST_VARIANTS and text not in texts:
            break
        texts[text] = None
        warnings.update(dict.fromkeys(notices))
        while choices and not choices[-1]:
            choices.pop()
        if not choices:
            return Variants(list(texts), list(warnings))
        choices[-1] = False
    limit = f"{MOST_VARIANTS} variants" if len(texts) == MOST_VARIANTS else f"{MOST_RUNS:,} ways to apply the rules"
    return Variants(list(texts), [*warnings, Notice(f"there are more than {limit}; only the first are listed", 0, 0)])
