"""A process that runs jobs, so that the window and Excel stay responsive and a job can be cancelled."""

from __future__ import annotations

import _thread
import multiprocessing
import os
import queue
import signal
import threading
import time
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from cfp_xl.commands import INTERRUPTED
from cfp_xl.commands.jobs.execute import execute
from cfp_xl.commands.jobs.outcome import Outcome, Progress
from cfp_xl.commands.jobs.request import Request
from cfp_xl.locale.text import _

if TYPE_CHECKING:
    from multiprocessing.process import BaseProcess

CANCELLED = _("Cancelled. The study itself is unchanged.")
STOPPED = _(
    "The job stopped unexpectedly, perhaps for lack of memory. The study itself is unchanged. "
    "Close other programs, and try again."
)
# The seconds that a cancelled job has to remove its temporary files.
_GRACE = 2.0


class Worker:
    """Runs one job at a time. Its process is kept for the next job, which then has nothing to import."""

    def __init__(self) -> None:
        self._process: BaseProcess | None = None
        # A pipe's class differs between systems.
        self._pipe: Any = None
        self.request: Request | None = None
        self.progress: Progress | None = None

    def prepare(self) -> None:
        if self._process is not None and self._process.is_alive():
            return
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self._process.start()
        far_end.close()

    def start(self, request: Request) -> None:
        assert self.request is None
        self.prepare()
        # If the process has just died, `poll` says so.
        with suppress(OSError):
            self._pipe.send(request)
        self.request, self.progress = request, None

    def poll(self, seconds: float = 0.0) -> Outcome | None:
        """The outcome, if the job ends within that time."""
        deadline = time.monotonic() + seconds
        try:
            while self.request is not None and self._pipe.poll(max(deadline - time.monotonic(), 0.0)):
                message = self._pipe.recv()
                if isinstance(message, Outcome):
                    self.request = None
                    return message
                self.progress = message
        except (EOFError, OSError):
            self.stop()
            return Outcome.of_refusal("job_stopped", STOPPED)
        return None

    def cancel(self) -> Outcome:
        """A job that has just ended keeps its outcome."""
        if (outcome := self.poll()) is not None:
            return outcome
        if self.request is not None:
            self.stop()
        return Outcome.of_refusal("cancelled", CANCELLED, INTERRUPTED)

    def stop(self) -> None:
        process, self._process, self.request = self._process, None, None
        if process is not None:
            self._pipe.close()
            # No daemon: a window that is closing waits for this, or a batch's own processes would be left behind.
            threading.Thread(target=_reap, args=(process,)).start()


def _reap(process: BaseProcess) -> None:
    process.join(2 * _GRACE)
    process.kill()


def _serve(pipe: Any) -> None:
    # A daemon ends with its parent, but may not start processes, as `batch` does.
    multiprocessing.current_process().daemon = False
    # A program that was started in the background ignores interrupts.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    requests: queue.SimpleQueue[Request | None] = queue.SimpleQueue()
    with suppress(KeyboardInterrupt, OSError):
        threading.Thread(target=_listen, args=(pipe, requests), daemon=True).start()
        while request := requests.get():
            pipe.send(_attempt(request, pipe))
    _exit()


def _attempt(request: Request, pipe: Any) -> Outcome:
    try:
        return execute(request, pipe.send)
    # There is no prompt to show a traceback, and the user must not be left waiting.
    except Exception as error:
        return Outcome.of_failure(error, request.lang)


def _listen(pipe: Any, requests: queue.SimpleQueue[Request | None]) -> None:
    """The pipe closes when the job is cancelled, or when the window or Excel is gone."""
    with suppress(EOFError, OSError):
        while True:
            requests.put(pipe.recv())
    _thread.interrupt_main()
    requests.put(None)
    time.sleep(_GRACE)
    _exit()


def _exit() -> None:
    for child in multiprocessing.active_children():
        child.kill()
    os._exit(0)
