import gc
import importlib.util

import pytest

from cfp_xl.commands.jobs.worker import Worker
from cfp_xl.desktop import documents
from tests.conftest import need

# Tcl aborts if another thread's garbage collection frees an interpreter.
_ROOTS = []
# Shared with the real jobs, so that its imports are paid for once. It ends with this process.
_WORKER = Worker()


@pytest.fixture
def worker():
    return _WORKER


@pytest.fixture
def open_window(display, worker, tmp_path, monkeypatch):
    """Gives a `User`."""
    need(importlib.util.find_spec("_tkinter"), "Python's tkinter")
    import tkinter as tk
    from tkinter import filedialog

    from cfp_xl.window.app import App
    from cfp_xl.window.preferences import Preferences
    from tests.window.user import User

    launched, picks, users = [], [], []
    monkeypatch.setattr(documents, "launch", launched.append)
    for name in ("askopenfilename", "askopenfilenames", "asksaveasfilename", "askdirectory"):
        monkeypatch.setattr(filedialog, name, lambda **options: picks.pop(0))

    def opened(lang="en", dpi=96):
        _ROOTS.append(root := tk.Tk(screenName=display))
        root.tk.call("tk", "scaling", dpi / 72)
        preferences = Preferences(tmp_path / "settings" / "window.json")
        preferences.lang = lang or preferences.lang
        users.append(user := User(App(root, preferences, worker, tmp_path), launched, picks))
        return user

    yield opened
    if worker.request is None:
        monkeypatch.setattr(worker, "stop", lambda: None)
    while users:
        users.pop().app.close()
    gc.collect()


@pytest.fixture
def user(open_window):
    return open_window()
