"""Share the files among processes, and outlive one that dies."""

from __future__ import annotations

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import get_context
from pathlib import Path

from cfp_xl.locale.text import Text
from cfp_xl.model.registry import Registry
from cfp_xl.report.batch.lines import FAILED, UNUSABLE, Line, summarise

# Fewer files than this are done before a second process has started.
_FILES_A_PROCESS = 3
# Each process holds a workbook in memory.
_USUAL_JOBS = 8


def usual_jobs(files: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, _USUAL_JOBS, files // _FILES_A_PROCESS))


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _in_processes(
    paths: Sequence[Path], registry: Registry, standard: str | None, jobs: int
) -> Iterator[tuple[Path, list[Line]]]:
    """Ends early if a process dies, as one does that runs out of memory."""
    # Started afresh on every system, as Windows must.
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _ignore_interrupts)
    try:
        waiting = {pool.submit(summarise, path, registry, standard): path for path in paths}
        for done in as_completed(waiting):
            yield waiting[done], done.result()
    except BrokenProcessPool:
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _each(
    paths: Sequence[Path], registry: Registry, standard: str | None, jobs: int
) -> Iterator[tuple[Path, list[Line]]]:
    if jobs == 1:
        yield from ((path, summarise(path, registry, standard)) for path in paths)
        return
    left = dict.fromkeys(paths)
    while left:
        for path, lines in _in_processes(list(left), registry, standard, jobs):
            del left[path]
            yield path, lines
        # The file that killed a process is among the first that are left, so those are tried alone.
        for path in list(left)[:jobs]:
            del left[path]
            died = Text.of(FAILED, path=path, cause=Text.of("进程终止 | its process died"))
            yield path, dict(_in_processes([path], registry, standard, 1)).get(path, [Line(path, UNUSABLE, died)])


def summarise_all(
    paths: Sequence[Path], registry: Registry, standard: str | None, jobs: int, done: Callable[[int, Line], None]
) -> list[Line]:
    """In the order of `paths`. `done` is called as each study ends, with the number of files so far."""
    found: dict[Path, list[Line]] = {}
    for path, lines in _each(paths, registry, standard, min(jobs, len(paths))):
        found[path] = lines
        for line in lines:
            done(len(found), line)
    return [line for path in paths for line in found[path]]
