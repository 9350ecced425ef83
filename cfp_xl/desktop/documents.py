"""Open a file in the user's own program, and ask whether Excel or WPS has it open."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import Enum, auto
from importlib import import_module
from pathlib import Path
from typing import Any


class Use(Enum):
    CLOSED = auto()
    SAVED = auto()
    UNSAVED = auto()
    # Open in a program that does not say whether it is saved, or on another computer.
    OPEN = auto()


def launch(path: Path) -> None:
    """As a double-click would, so that Office applies the user's own macro settings. May raise `OSError`."""
    if sys.platform == "win32":
        os.startfile(path)
    else:
        silent = subprocess.DEVNULL
        opener = "open" if sys.platform == "darwin" else "xdg-open"
        subprocess.Popen([opener, path.absolute()], stdin=silent, stdout=silent, stderr=silent, start_new_session=True)


def use_of(path: Path) -> Use:
    """This waits for a busy Excel, so call it in a thread."""
    # COM's errors share no narrower class. Excel refuses every call while a cell is being edited.
    try:
        with open_workbook(path) as workbook:
            if workbook is not None:
                return Use.SAVED if workbook.Saved else Use.UNSAVED
    except Exception:
        return Use.OPEN
    # The lock files of Excel and WPS, and of LibreOffice.
    locks = (f"~${path.name}", f".~lock.{path.name}#")
    with suppress(OSError):
        if any(path.with_name(lock).exists() for lock in locks):
            return Use.OPEN
    return Use.CLOSED


def select(path: Path, cell: str) -> bool:
    """Select `Sheet!C7` in the Excel or WPS that has the file open. False if none has, or if it refuses."""
    with suppress(Exception), open_workbook(path) as workbook:
        if workbook is not None:
            workbook.Application.Goto(range_of(workbook, cell))
            return True
    return False


def range_of(workbook: Any, cell: str) -> Any:
    sheet, address = cell.rsplit("!", 1)
    return workbook.Worksheets(sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet).Range(address)


@contextmanager
def open_workbook(path: Path) -> Iterator[Any]:
    """The workbook in Windows' table of running objects, or None. This starts no program and opens no file."""
    if sys.platform != "win32":
        yield None
        return
    com = import_module("pythoncom")
    com.CoInitialize()
    table, moniker = com.GetRunningObjectTable(), com.CreateFileMoniker(str(path))
    try:
        running = table.GetObject(moniker)
    except com.com_error:
        running = None
    yield running and import_module("win32com.client.dynamic").Dispatch(running.QueryInterface(com.IID_IDispatch))
