"""The VBA stored in a file, in pyOpenVBA's interpreter, with stand-ins for what that lacks. Runs under Wine too."""

import inspect
import shutil
import time
from functools import cache
from importlib import import_module
from pathlib import Path

from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import EMPTY, MISSING, VBAArray, VBAErrorValue, VBAInt, VBAObject, VBARuntimeError
from pyopenvba.interpreter._objects import MemberSpec
from pyopenvba.vba import VBAModuleKind

NA, VALUE, REF, DIV0, SPILL = map(VBAErrorValue, (2042, 2015, 2023, 2007, 2045))
PYTHON_RAISED, SERVER_GONE = -2147467259, -2147023174


@cache
def stored_modules(path):
    """No test changes a file after it has asked."""
    with ExcelFile(path) as file:
        modules = file.vba_project().modules
        return {module.name: module.source for module in modules if module.kind is VBAModuleKind.standard}


def to_vba(value):
    if value is None:
        return EMPTY
    if type(value) is int:
        return VBAInt(value, "Long")
    if not isinstance(value, list | tuple):
        return value
    if value and isinstance(value[0], list | tuple):
        by_column = [to_vba(cell) for column in zip(*value, strict=True) for cell in column]
        return VBAArray([(1, len(value)), (1, len(value[0]))], items=by_column)
    return VBAArray([(0, len(value) - 1)], items=list(map(to_vba, value)))


def from_vba(value):
    if value is EMPTY or value is MISSING:
        return None
    if not isinstance(value, VBAArray):
        return int(value) if isinstance(value, VBAInt) else value
    items = tuple(map(from_vba, value.items))
    height = value.bounds[0][1] - value.bounds[0][0] + 1
    return items if value.dimensions == 1 else tuple(items[row::height] for row in range(height))


def give(target, **members):
    """Add methods and properties to one object. An `OSError` in one is a run-time error of its number."""

    def spec(name, function):
        def get(_, *arguments):
            try:
                return to_vba(function(*map(from_vba, arguments)))
            except OSError as error:
                raise VBARuntimeError(error.errno or 1000, error.strerror or str(error)) from None

        return MemberSpec(name, "method", get, parameters=tuple(inspect.signature(function).parameters))

    target._vba_members = target._vba_members | {name.lower(): spec(name, does) for name, does in members.items()}
    return target


def give_variable(target, name, value):
    """Gives the list of the values that it has had."""
    values = [value]
    spec = MemberSpec(name, "property", lambda _: to_vba(values[-1]), lambda _, new: values.append(from_vba(new)))
    target._vba_members = target._vba_members | {name.lower(): spec}
    return values


class Python:
    """In place of xlwings' module, DLL and server. `troubles` are the errors of the next calls."""

    def __init__(self):
        self.starts, self.calls, self.can_start, self.troubles = 0, [], True, []

    def attach(self, excel, source):
        excel.add_module("Function XLPy()\nSet XLPy = Application.StartPython()\nEnd Function", name="xlwings")
        give(excel.application, StartPython=self._start)

    def _start(self):
        self.starts += 1
        if not self.can_start:
            raise OSError(1000, "Could not activate Python COM server")
        return give(VBAObject(), CallUDF=self._call)

    def _call(self, module, name, arguments):
        self.calls.append(name)
        if self.troubles:
            raise OSError(self.troubles.pop(0), "Automation error")
        try:
            return getattr(import_module(module), name)(*(None if value == "" else value for value in arguments))
        except ValueError as error:
            raise OSError(PYTHON_RAISED, str(error)) from None


class Excel:
    def __init__(self, path, python, *, with_sheets=False):
        self.python = python
        self.excel = ExcelApplication.open(path, with_vba=False) if with_sheets else ExcelApplication()
        self.book = self.excel.workbook if with_sheets else self.excel.add_workbook()
        self.application = self.excel.application
        give(self.application, ThisWorkbook=lambda: self.book)
        # One by one, since opening a file swallows compile errors.
        for name, source in stored_modules(path).items():
            if name == "xlwings":
                python.attach(self.excel, source)
            else:
                self.excel.add_module(source, name=name)
        self.excel.add_module("Function InputBox(a, b, c)\nInputBox = Application.Typed(a)\nEnd Function", name="Box")
        self.timers, self.status = [], give_variable(self.application, "StatusBar", False)
        give(self.application, OnTime=self._on_time)

    def _on_time(self, EarliestTime, Procedure, Schedule):
        if Schedule is False:
            self.timers.remove((EarliestTime, Procedure))
        else:
            self.timers.append((EarliestTime, Procedure))

    def run_timers(self):
        while self.timers:
            time.sleep(0.05)
            self.call(self.timers.pop(0)[1].rpartition("!")[2])

    def call(self, name, *arguments):
        return from_vba(self.excel.interpreter.run(name, list(map(to_vba, arguments))))

    def range(self, address, *values):
        cells = self.book.sheets_[0].vba_get("Range", [address])
        for cell, value in zip(cells.vba_iterate(), values, strict=False):
            cell.vba_set("Value", to_vba(value))
        return cells

    def press(self, macro, workbook, *replies, sheet="Sheet1", cell="A1", address=None, tag=None, waits=True):
        """With `workbook` in front, under the name `address` if it is not on a disk. Gives what is then shown.

        `replies` answer the dialogs in turn, and any later one is cancelled. With `tag`, the button is on the ribbon.
        """
        self.opened, self.started_up, self.asked, replies = [], [], [], list(replies)
        self.security = give_variable(self.application, "AutomationSecurity", 1)
        self.book.sheets_[0].vba_set("Name", sheet)
        self.excel.activate_workbook(self.book)
        self.range(cell).vba_get("Select")

        def reply(prompt, offer=None):
            self.asked.append((prompt, offer))
            return replies.pop(0) if replies else False

        def input_box(Prompt, Title, Default, Type):
            answer = reply(Prompt, Default)
            return self.range(cell) if Type == 8 and answer else answer

        def open_files(FileFilter, Title, MultiSelect):
            answer = reply(Title, FileFilter)
            assert answer is False or isinstance(answer, list) == bool(MultiSelect)
            return answer

        def folder_dialog(kind):
            dialog, chosen = VBAObject(), []
            title = give_variable(dialog, "Title", "")

            def show():
                chosen.append(reply(title[-1]))
                return -1 if chosen[0] else 0

            return give(dialog, Show=show, SelectedItems=lambda index: chosen[index - 1])

        def save_copy(path):
            self.copy = Path(shutil.copyfile(workbook, path))

        def open_workbook(path):
            self.opened.append((Path(path), self.security[-1]))
            return give(VBAObject(), RunAutoMacros=lambda which: self.started_up.append((Path(path), which)))

        give(self.book, Name=lambda: workbook.name, FullName=lambda: address or str(workbook), SaveCopyAs=save_copy)
        give(self.application.workbooks_, Open=open_workbook)
        give(
            self.application,
            InputBox=input_box,
            Typed=lambda prompt: reply(prompt) or "",
            CalculateFull=lambda: None,
            GetOpenFilename=open_files,
            GetSaveAsFilename=lambda InitialFileName, FileFilter, Title: reply(Title, InitialFileName),
            FileDialog=folder_dialog,
            DefaultFilePath=lambda: str(workbook.parent / "Documents"),
        )
        self.call(macro, *([] if tag is None else [give(VBAObject(), Tag=lambda: tag)]))
        if waits:
            self.run_timers()
        return self.shown()

    def shown(self):
        page = self.excel.workbooks()[-1]
        if page is self.book:
            return None
        assert page.saved, "closing it would ask about saving"
        sheet = self.excel.sheet(1, workbook=page)
        lines = [row[0] or "" for row in sheet.rows()]
        assert not any(cell.vba_get("HasFormula") for cell in page.sheets_[0].vba_get("UsedRange").vba_iterate())
        page.vba_get("Close")
        return "\n".join(lines)
