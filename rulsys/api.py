"""Loading and running rule sets."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from rulsys.compiler.build import build
from rulsys.compiler.locating import MOST_SEED, SEED, Request, find_entry
from rulsys.compiler.program import InlineTest, Program
from rulsys.engine.inline_tests import run_test
from rulsys.engine.parts import Applied, Edits, TestResult
from rulsys.engine.runner import Runner
from rulsys.engine.utterance import Utterance
from rulsys.engine.variants import Variants, variants
from rulsys.language.errors import InputError, Problem


class RuleSet:
    """A compiled rule set, as `load` gives it. It is thread-safe and can be pickled."""

    def __init__(self, program: Program, request: Request | None = None) -> None:
        # For the package's own tools; their forms are not part of the public API.
        self.program = program
        self.runner = Runner(program)
        self._request = request

    @property
    def encodings(self) -> tuple[str, ...]:
        """The legacy encodings in which this language's files may come."""
        return self.program.encodings

    @property
    def outputs(self) -> tuple[str, ...]:
        """The names of the text formats that the rules themselves write, such as `kim`."""
        return self.program.own_formats

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """What the compiler had to say of rules that work, such as that they use a retired name."""
        return self.program.warnings

    @property
    def files(self) -> tuple[Path, ...]:
        """Every file that was read, the entry file first."""
        return tuple(map(Path, self.program.files))

    def run(
        self, text: str, *, id: str = "0001", tracks: bool = True, record: bool = False, edits: Edits | None = None
    ) -> Utterance:
        """Speaks one text. `tracks=False` stops after the durations; `record=True` keeps the derivation.

        Raises InputError for a text that is refused, and RuleError for a rule that fails on it.
        """
        return Utterance(self.runner, text, id, tracks=tracks, record=record, edits=edits)

    def apply(self, line: str) -> Applied:
        """The symbolic rules alone: every unit that they leave, joined without spaces."""
        return self.runner.apply(line)

    def apply_lines(self, lines: Iterable[str]) -> list[Applied]:
        """The same as `apply` on each line, but much faster."""
        return self.runner.apply_lines(list(lines))

    def variants(self, line: str) -> Variants:
        """What `apply` may give, as optional rules apply or not."""
        return variants(self.runner, lambda: self.apply(line))

    def test(self) -> list[TestResult]:
        """Runs every `test` line."""
        return [run_test(rules.runner, test) for rules, test in self.test_lines()]

    def test_lines(self) -> Iterator[tuple["RuleSet", InlineTest]]:
        """Each test with the rules to run it on: these, or these compiled anew under the test's own settings."""
        by_settings: dict[tuple[tuple[str, str], ...], RuleSet] = {(): self}
        for test in self.program.details.tests:
            if test.settings not in by_settings:
                assert self._request, "only a set that knows its files can be tested under other settings"
                request = self._request._replace(settings={**self._request.settings, **dict(test.settings)})
                by_settings[test.settings] = RuleSet(build(request))
            rules = by_settings[test.settings]
            others = (other for other in rules.program.details.tests if other.settings == test.settings)
            place = (test.location.path, test.location.line)
            twins = (other for other in others if (other.location.path, other.location.line) == place)
            if (twin := test if rules is self else next(twins, None)) is None:
                raise InputError(f"{test.location}: this file has changed since the rules were loaded; load them again")
            yield rules, twin


def load(
    rules: str | os.PathLike[str],
    *,
    settings: Mapping[str, str | float] | None = None,
    lexicons: Iterable[str | os.PathLike[str]] = (),
    encoding: str | None = None,
    seed: int | None = None,
) -> RuleSet:
    """Compiles a shipped set (`german`, `german/focus`), a folder or a `.rul` file.

    The options are `--set`, `--lexicon`, `--encoding` and `--seed`. Raises RuleError with all the faults of the
    rules, or InputError for a name or option that is wrong.
    """
    if seed is not None:
        if not (isinstance(seed, int) and 0 <= seed <= MOST_SEED):
            raise InputError(f"a seed is a whole number from 0 to {MOST_SEED}")
        settings = {**(settings or {}), SEED: int(seed)}
    request = request_for(find_entry(rules), settings=settings, lexicons=lexicons, encoding=encoding)
    return RuleSet(build(request), request)


def request_for(
    entry: Path,
    *,
    settings: Mapping[str, str | float] | None = None,
    lexicons: Iterable[str | os.PathLike[str]] = (),
    encoding: str | None = None,
) -> Request:
    as_text = {name: _setting(value) for name, value in (settings or {}).items()}
    return Request(entry, as_text, [Path(path) for path in lexicons], encoding)


def _setting(value: str | float) -> str:
    return ("on" if value else "off") if isinstance(value, bool) else str(value)
