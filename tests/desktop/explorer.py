"""Runs under Wine, in the place of Explorer and of a user: sends a study to a shortcut, and works the window."""

import json
import subprocess
import sys
import time
import tkinter as tk
from pathlib import Path

# Last, so that the bundle's cfp_xl is the one in use.
sys.path.append(str(Path(__file__).parents[2]))

import pythoncom
import win32con
import win32gui
from win32com.server.util import wrap
from win32com.shell import shell

from cfp_xl.commands.jobs.worker import Worker
from cfp_xl.desktop import documents
from cfp_xl.window.app import App
from cfp_xl.window.preferences import Preferences
from tests.window.user import User


def send_to(shortcut, study):
    link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, pythoncom.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
    link.QueryInterface(pythoncom.IID_IPersistFile).Load(shortcut)
    program, title = link.GetPath(0)[0], f"{study.name} - cfp-xl"
    process = subprocess.Popen(f'"{program}" {link.GetArguments()} "{study}"', cwd=link.GetWorkingDirectory())
    while not (windows := titled(title)):
        assert process.poll() is None
        time.sleep(0.1)
    seen = {"program": program, "icon": link.GetIconLocation()[0], "title": win32gui.GetWindowText(windows[0])}
    win32gui.PostMessage(windows[0], win32con.WM_CLOSE)
    return seen | {"status": process.wait()}


def titled(title):
    windows = []
    win32gui.EnumWindows(lambda window, found: found.append(window), windows)
    return [window for window in windows if win32gui.GetWindowText(window) == title]


def write_the_report(study):
    documents.launch = lambda path: None
    user = User(App(tk.Tk(), Preferences(study.with_name("window.json")), Worker(), study.parent))
    user.app.choose(study)
    checked = user.outcome()
    user.click("报告")
    user.outcome()
    user.app.close()
    return {"checked": checked, "written": study.with_name(f"{study.stem} 报告.docx").exists()}


class Workbook:
    """As much of a workbook as the window asks of Excel."""

    _public_methods_, _public_attrs_ = ["Worksheets", "Range", "Goto"], ["Saved", "Application"]

    def __init__(self):
        self.Saved, self.asked = False, []
        self.Application = wrap(self)

    def Worksheets(self, name):
        self.asked.append(name)
        return self.Application

    Range = Worksheets

    def Goto(self, cells):
        pass


def open_elsewhere(study):
    """Excel and WPS enter each open workbook in Windows' table of running objects."""
    workbook, table, uses = Workbook(), pythoncom.GetRunningObjectTable(), [documents.use_of(study).name]
    entry = table.Register(1, workbook.Application, pythoncom.CreateFileMoniker(str(study)))
    for workbook.Saved in (False, True):
        uses.append(documents.use_of(study).name)
    assert documents.select(study, "'施肥'!F6")
    table.Revoke(entry)
    return {"uses": uses, "selected": workbook.asked}


if __name__ == "__main__":
    study = Path(sys.argv[2])
    print(json.dumps(send_to(sys.argv[1], study) | write_the_report(study) | open_elsewhere(study)))
