from __future__ import annotations

import os
import sys
from argparse import Namespace
from pathlib import Path

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _

NAME = "window"
HELP = _("open the desktop window, which does every job without a prompt")


def declare(parser: Parser) -> None:
    parser.add_argument(
        "paths", type=Path, nargs="*", metavar="PATH", help=_("a study to choose, or a folder of studies to summarise")
    )


def run(options: Namespace, console: Console) -> int:
    for name in ("stdout", "stderr"):
        # The Start menu's pythonw.exe has neither.
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    try:
        import tkinter as tk
    except ImportError as error:
        message = _("This Python has no Tk ({cause}). Install it (on Debian, python3-tk), or use the offline bundle.")
        raise UnusableError("no_window", message, cause=error) from None
    from cfp_xl.commands.jobs.worker import Worker
    from cfp_xl.desktop import bundle, settings
    from cfp_xl.desktop.machine import Machine
    from cfp_xl.window import theme
    from cfp_xl.window.app import App
    from cfp_xl.window.preferences import Preferences

    if bundle.folder_of(Path(sys.executable)):
        # Another program's Tcl may have set these.
        for name in ("TCL_LIBRARY", "TK_LIBRARY"):
            os.environ.pop(name, None)
    theme.use_real_pixels()
    try:
        root = tk.Tk(className="cfp-xl")
    except tk.TclError as error:
        message = _("The window cannot be opened ({cause}). Run this on a desktop, or use the other commands.")
        raise UnusableError("no_window", message, cause=error) from None
    machine = Machine()
    preferences = Preferences(settings.preferences_path(machine))
    preferences.lang = options.lang or preferences.lang
    app = App(root, preferences, Worker(), machine.documents())
    root.after(0, app.receive, options.paths)
    root.mainloop()
    return 0
