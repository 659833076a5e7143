"""Keeps the faults of the open files' rule sets up to date, in the background."""

import asyncio
import logging
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from rulsys.compare.checking.review import Fault
from rulsys.compiler.scope import Scope
from rulsys.lsp import analysis
from rulsys.lsp.analysis import Linked
from rulsys.lsp.project import Project

# Seconds without a keystroke before a check starts.
_QUIET = 0.25
# Seconds that a hover waits for a link, before it answers from the one before.
_PATIENCE = 1.0


@dataclass
class _Set:
    linked: Linked
    scope: Scope | None
    faults: list[Fault]
    is_complete: bool = False


class Checker:
    """One round runs at a time. An edit ends it after its present step, and nothing outdated is published."""

    def __init__(
        self, project: Project, publish: Callable[[Project, list[Fault]], None], log: Callable[[str], None]
    ) -> None:
        self.project = project
        self._publish = publish
        self._log = log
        self._sets: dict[Path, _Set] = {}
        self._edited: Path | None = None
        self._task: asyncio.Task[None] | None = None
        self._linked_sets: set[Path] = set()
        self._progress = asyncio.Event()

    def update(self, project: Project, edited: Path | None = None) -> None:
        self.project, self._edited, self._linked_sets = project, edited, set()
        if self._task is None or self._task.done():
            self._task = asyncio.ensure_future(self._run())

    async def scope(self, entry: Path) -> Scope | None:
        """The set's resolved declarations; those from before the last edit, if linking takes long."""
        with suppress(TimeoutError):
            async with asyncio.timeout(_PATIENCE if entry in self._sets else None):
                while entry not in self._linked_sets and self._task and not self._task.done():
                    self._progress.clear()
                    await self._progress.wait()
        return self._sets[entry].scope if entry in self._sets else None

    async def _run(self) -> None:
        project = None
        try:
            while project is not self.project:
                project = self.project
                await asyncio.sleep(_QUIET)
                if project is self.project:
                    await self._round(project)
        finally:
            self._progress.set()

    async def _round(self, project: Project) -> None:
        began = time.monotonic()
        documents = sorted(project.documents, key=lambda path: path != self._edited)
        entries = await asyncio.to_thread(lambda: list(dict.fromkeys(map(project.entry, documents))))
        self._sets = {entry: known for entry, known in self._sets.items() if entry in entries}
        for step in (self._link, self._review):
            for entry in entries:
                if project is not self.project:
                    return
                try:
                    await step(project, entry)
                except Exception as error:
                    # A fault of ours must not end the checking of every later edit.
                    logging.getLogger(__name__).exception("while checking %s", entry)
                    linked = analysis.failure(entry, f"rulsys could not check this set: {error!r}")
                    self._sets[entry] = _Set(linked, None, linked.errors, is_complete=True)
                self._show(project)
        if project is self.project:
            self._show(project)
            self._log(f"Checked {', '.join(map(str, entries)) or 'nothing'} in {time.monotonic() - began:.1f} s")

    def _show(self, project: Project) -> None:
        if project is self.project:
            faults = [
                fault
                for entry, known in self._sets.items()
                for fault in known.faults
                if entry in self._linked_sets or _still_stands(fault, project)
            ]
            self._publish(project, faults)

    async def _link(self, project: Project, entry: Path) -> None:
        old = self._sets.get(entry)
        if not (old and old.linked.review and old.linked.review.is_current(project.request(entry))):
            linked = await asyncio.to_thread(analysis.link, project, entry)
            # Until the later steps have their say, their earlier results stay, so that they do not flicker.
            review = linked.review
            earlier = old.faults if old and review and review.rules else []
            kept = [fault for fault in earlier if fault.kind != "error" and _still_stands(fault, project)]
            scope = review.linker.scope if review and review.linker else old.scope if old else None
            self._sets[entry] = _Set(linked, scope, linked.errors + kept)
        if project is self.project:
            self._linked_sets.add(entry)
            self._progress.set()

    async def _review(self, project: Project, entry: Path) -> None:
        known = self._sets[entry]
        if known.linked.review and not known.is_complete:
            steps = known.linked.review.later_steps(lambda: project is not self.project)
            while step := await asyncio.to_thread(next, steps, None):
                kind, found = step
                known.faults = [fault for fault in known.faults if fault.kind != kind] + found
                known.is_complete = kind == "check"
                self._show(project)


def _still_stands(fault: Fault, project: Project) -> bool:
    """Whether the fault's line is as it was when the fault was found."""
    file, line, _ = fault.problem.location
    return not file.text or project.text(Path(file.path)).lines[line - 1 : line] == [file.line(line)]
