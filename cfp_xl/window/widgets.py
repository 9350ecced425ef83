"""Small helpers for Tk."""

from __future__ import annotations

import queue
import threading
import time
import tkinter as tk
from collections.abc import Callable
from functools import partial
from tkinter import ttk
from typing import Any, TypeVar

_Result = TypeVar("_Result")
_POLL_MS = 20


def wrapping_label(parent: tk.Misc, margin: int = 0, **options: Any) -> ttk.Label:
    """A label that wraps at the width that it is given. Its master must stretch it."""
    label = ttk.Label(parent, justify="left", width=1, **options)
    label.bind("<Configure>", lambda event: label.configure(wraplength=max(event.width - margin, 1)))
    return label


def scrolled(frame: ttk.Frame, widget: tk.Text | ttk.Treeview) -> None:
    """Fill `frame` with the widget, and with scroll bars that show only while they are needed."""
    frame.rowconfigure(0, weight=1)
    frame.columnconfigure(0, weight=1)
    widget.grid(row=0, column=0, sticky="nsew")
    down = ttk.Scrollbar(frame, command=widget.yview)
    across = ttk.Scrollbar(frame, command=widget.xview, orient="horizontal")
    down.grid(row=0, column=1, sticky="ns")
    across.grid(row=1, column=0, sticky="ew")
    across.grid_remove()

    too_narrow = 0

    def moved(bar: ttk.Scrollbar, first: float, last: float) -> None:
        nonlocal too_narrow
        if (float(first), float(last)) != (0, 1):
            too_narrow = widget.winfo_width() if bar is across else too_narrow
            bar.grid()
        # A text's width is that of its lines in view, so `across` could hide the line that needs it, and flicker.
        elif bar is down or widget.winfo_width() > too_narrow + down.winfo_reqwidth():
            bar.grid_remove()
        bar.set(first, last)

    widget.configure(yscrollcommand=partial(moved, down))
    widget.configure(xscrollcommand=partial(moved, across))


def in_background(
    widget: tk.Misc, work: Callable[[], _Result], then: Callable[[_Result], None], late: _Result, seconds: float = 5.0
) -> None:
    """Do `work` in a thread, and hand its result to `then` in Tk's. If it takes too long, the result is `late`."""
    results: queue.SimpleQueue[_Result] = queue.SimpleQueue()
    deadline = time.monotonic() + seconds
    threading.Thread(target=lambda: results.put(work()), daemon=True).start()

    def look() -> None:
        if not results.empty():
            then(results.get())
        elif time.monotonic() > deadline:
            then(late)
        else:
            widget.after(_POLL_MS, look)

    widget.after(_POLL_MS, look)
