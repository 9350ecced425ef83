"""Stop the Python that Excel started once nothing has called it for a while. The VBA starts it again when needed."""

from __future__ import annotations

import os
import sys
import threading
import time
from collections.abc import Callable
from functools import cache

_SECONDS = 15 * 60.0
_called = threading.Event()
_reasons_to_stay: list[Callable[[], object]] = []


def note_call() -> None:
    _called.set()
    _watch()


def stay_while(is_busy: Callable[[], object]) -> None:
    _reasons_to_stay.append(is_busy)


@cache
def _watch() -> None:
    # Any other Python that imports the worksheet functions is the user's own.
    if any("xlwings.serve(" in argument for argument in sys.orig_argv):
        threading.Thread(target=_exit_when_idle, daemon=True).start()


def _exit_when_idle() -> None:
    while _called.is_set() or any(is_busy() for is_busy in _reasons_to_stay):
        _called.clear()
        time.sleep(_SECONDS)
    os._exit(0)
