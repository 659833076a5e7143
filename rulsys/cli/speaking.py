"""The loop that runs utterances and writes their outputs, for every command that speaks many."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from rulsys.cli import console
from rulsys.cli.progress import Progress
from rulsys.language.errors import RulsysError
from rulsys.parallel import map_blocks

if TYPE_CHECKING:
    from rulsys import RuleSet
    from rulsys.cli.destination import Destination
    from rulsys.formats.sentences import Sentence


class _Outcome(NamedTuple):
    line: int
    printed: str
    messages: list[str]
    failed: bool


def speak(
    rules: RuleSet,
    blocks: Iterable[Sequence[Sentence]],
    destination: Destination,
    *,
    jobs: int | None = None,
    count_lines: Callable[[], int | None] = lambda: None,
) -> int:
    """Runs and writes every sentence, in order, and returns the exit status. A list of sentences is one block."""
    sys.stdout.write(destination.begin())
    total = failures = 0
    results = map_blocks(partial(_speak_one, rules, destination), blocks, jobs)
    with Progress(count_lines, "lines", prints=destination.folder is None) as progress, closing(results):
        for outcomes in results:
            for outcome in outcomes:
                for message in outcome.messages:
                    progress.report(message)
                sys.stdout.write(outcome.printed)
                progress.reach(outcome.line)
                total += 1
                failures += outcome.failed
            sys.stdout.flush()
    if not total:
        console.report("rulsys: warning: the input has no utterances")
    elif failures and total > 1:
        console.report(f"{failures:,} of {console.counted(total, 'utterance')} failed")
    return console.BAD_INPUT if failures else console.FINE


def _speak_one(rules: RuleSet, destination: Destination, sentence: Sentence) -> _Outcome:
    problem = sentence.problem
    if not problem:
        try:
            utterance = rules.run(sentence.text, id=sentence.id, tracks=destination.needs_tracks)
            printed = destination.write(utterance, show_id=sentence.has_id)
        except RulsysError as error:
            problem = str(error)
        else:
            warnings = [f"{sentence.place}: warning: {notice.message}" for notice in utterance.warnings]
            return _Outcome(sentence.line, printed, warnings, failed=False)
    printed = "" if sentence.has_id else destination.placeholder()
    return _Outcome(sentence.line, printed, [f"{sentence.place}: error: {problem}"], failed=True)
