"""The loop that runs utterances and writes their outputs, for every command that speaks many."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from rulsys.cli import console
from rulsys.cli.progress import Progress
from rulsys.engine.parts import Notice
from rulsys.engine.variants import variants
from rulsys.formats import Format, render_text
from rulsys.formats.sentences import in_batches
from rulsys.language.errors import RulsysError
from rulsys.language.hints import counted
from rulsys.parallel import map_blocks

if TYPE_CHECKING:
    from rulsys import RuleSet
    from rulsys.cli.destination import Destination
    from rulsys.formats.sentences import Sentence

_Result = TypeVar("_Result")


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
    all_variants: bool = False,
    count_lines: Callable[[], int | None] = lambda: None,
) -> int:
    """Runs and writes every sentence, in order, and returns the exit status. A list of sentences is one block."""
    sys.stdout.write(destination.begin())
    total = failures = 0
    results = map_blocks(partial(_speak_batch, rules, destination, all_variants), map(in_batches, blocks), jobs)
    with Progress(count_lines, "lines", prints=destination.folder is None) as progress, closing(results):
        for batches in results:
            for outcome in chain.from_iterable(batches):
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
        console.report(f"{failures:,} of {counted(total, 'utterance')} failed")
    return console.BAD_INPUT if failures else console.FINE


def _speak_batch(rules: RuleSet, destination: Destination, all_variants: bool, batch: list[Sentence]) -> list[_Outcome]:
    """Stage by stage, which is faster than sentence by sentence: each stage stays in the processor's cache."""
    problems = {number: sentence.problem for number, sentence in enumerate(batch) if sentence.problem}

    def stage(work: Callable[[int], _Result]) -> dict[int, _Result]:
        results = {}
        for number in (number for number in range(len(batch)) if number not in problems):
            try:
                results[number] = work(number)
            except RulsysError as error:
                problems[number] = str(error)
            except MemoryError:
                problems[number] = "out of memory; put the sentences of this line on lines of their own"
        return results

    if all_variants:
        found = stage(lambda n: _variant_lines(rules, destination, batch[n]))
        printed, notices = ({n: pair[0] for n, pair in found.items()}, {n: pair[1] for n, pair in found.items()})
    else:
        utterances = stage(lambda n: rules.run(batch[n].text, id=batch[n].id, tracks=destination.needs_tracks))
        for number in (number for number in utterances if batch[number].columns):
            utterances[number].columns = dict(batch[number].columns)
        rendered = stage(lambda n: destination.render(utterances[n], show_id=batch[n].has_id))
        printed = stage(lambda n: rendered[n].deliver())
        notices = {number: utterance.warnings for number, utterance in utterances.items()}
    outcomes = []
    for number, sentence in enumerate(batch):
        if number in problems:
            blank = "" if sentence.has_id else destination.placeholder()
            outcomes.append(_Outcome(sentence.line, blank, [f"{sentence.place}: error: {problems[number]}"], True))
        else:
            warnings = [f"{sentence.place}: warning: {notice.message}" for notice in notices[number]]
            outcomes.append(_Outcome(sentence.line, printed[number], warnings, False))
    return outcomes


def _variant_lines(rules: RuleSet, destination: Destination, sentence: Sentence) -> tuple[str, list[Notice]]:
    def line(format: Format) -> tuple[str, list[Notice]]:
        utterance = rules.run(sentence.text, tracks=False)
        return render_text(utterance, format).removesuffix("\n"), utterance.warnings

    found = [variants(rules.runner, partial(line, format)) for format in destination.formats]
    label = f"{sentence.id}\t" * sentence.has_id
    notices = dict.fromkeys(notice for each in found for notice in each.warnings)
    return "".join(f"{label}{each.text}\n" for each in found), list(notices)
