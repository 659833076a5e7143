"""Spreads a stream of work over processes, keeping its order and bounding its memory.

Processes, not threads: about half of an utterance's time goes to Python code, which threads cannot share.
"""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

Item = TypeVar("Item")
Result = TypeVar("Result")

_FORKS = sys.platform == "linux"
# Left to itself, a run starts workers once the rest of a block looks set to take longer than starting them.
_WORTHWHILE_SECONDS = 0.15 if _FORKS else 1.5
_TRIAL_ITEMS = 3
_LARGEST_BATCH = 32
_MOST_WORKERS = 61  # Windows allows no more.

_work: Callable[[Any], Any]


def map_blocks(
    work: Callable[[Item], Result], blocks: Iterable[Sequence[Item]], jobs: int | None = None
) -> Generator[Iterator[Result], None, None]:
    """Gives, for each block, an iterator over `work(item)`, to be used up before the next is asked for.

    Only one block is in hand at a time. `jobs=None` uses all cores if the work proves long. `work` must be picklable.
    Close the generator to stop the workers early.
    """
    workers = min(jobs or _cores(), _MOST_WORKERS)
    pool: ProcessPoolExecutor | None = None

    def results(block: Sequence[Item]) -> Iterator[Result]:
        nonlocal pool
        done, started = 0, time.monotonic()
        while pool is None and done < len(block):
            left = len(block) - done
            long = done >= _TRIAL_ITEMS and (time.monotonic() - started) / done * left > _WORTHWHILE_SECONDS
            if workers > 1 and left > 1 and (jobs or long):
                pool = _start_pool(work, workers)
            else:
                yield work(block[done])
                done += 1
        if pool is not None:
            yield from _pooled(pool, block[done:], workers)

    try:
        yield from map(results, blocks)
    finally:
        if pool is not None:
            pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_pool(work: Callable[[Any], Any], workers: int) -> ProcessPoolExecutor:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    context = multiprocessing.get_context("fork" if _FORKS else "spawn")
    return ProcessPoolExecutor(workers, context, initializer=_prepare_worker, initargs=(work,))


def _pooled(pool: ProcessPoolExecutor, items: Sequence[Any], workers: int) -> Iterator[Any]:
    from collections import deque
    from concurrent.futures import BrokenExecutor, Future

    pending: deque[Future[list[Any]]] = deque()
    start = 0
    try:
        while pending or start < len(items):
            while start < len(items) and len(pending) < 4 * workers:
                # Batches shrink towards the end, so that the workers finish together.
                size = max(1, min(_LARGEST_BATCH, (len(items) - start) // (2 * workers)))
                with _interrupts_held():
                    pending.append(pool.submit(_work_batch, items[start : start + size]))
                start += size
            yield from pending.popleft().result()
    except BrokenExecutor:
        raise ChildProcessError("a worker process was killed, perhaps for lack of memory; try --jobs 1") from None


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker that starts meanwhile inherits this, and so does not hear Ctrl-C before it can ignore it."""
    import signal

    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _prepare_worker(work: Callable[[Any], Any]) -> None:
    import signal
    import threading

    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work_batch(items: Sequence[Any]) -> list[Any]:
    return [_work(item) for item in items]
