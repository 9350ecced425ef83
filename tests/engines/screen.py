"""A screen that nobody sees, for the window and for Wine."""

import atexit
import os
import shutil
import subprocess


def available():
    return shutil.which("Xvfb") is not None


def start():
    """Gives its name for DISPLAY. It is large enough for the window at 200%."""
    reading, writing = os.pipe()
    options = ["-screen", "0", "2560x1440x24", "-dpi", "96", "-nolisten", "tcp", "-noreset"]
    silent = subprocess.DEVNULL
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", str(writing), *options], pass_fds=[writing], stdout=silent, stderr=silent
    )
    # No sooner: Tk keeps its connection, and Xlib ends a process that uses a screen that has gone.
    atexit.register(server.terminate)
    os.close(writing)
    with os.fdopen(reading) as numbers:
        number = numbers.readline().strip()
    assert number, "Xvfb did not start"
    return f":{number}"
