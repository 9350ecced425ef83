"""Runs under the Python that has LibreOffice's `uno`. Reads one JSON job a line, and answers each."""

import json
import subprocess
import sys
import tempfile
import time
import uuid
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet import TableFilterField
from com.sun.star.table import TableSortField

WRITER_FILTERS = {".pdf": "writer_pdf_Export", ".docx": "MS Word 2007 XML"}
FILTERS = {
    ".xlsx": "Calc MS Excel 2007 XML",
    ".xlsm": "Calc MS Excel 2007 VBA XML",
    ".pdf": "calc_pdf_Export",
    ".xls": "MS Excel 97",
    ".ods": "calc8",
}


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(pipe):
    context = uno.getComponentContext()
    resolver = context.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", context)
    for _ in range(1200):
        try:
            remote = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return remote.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", remote)
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start")


def rows(sheet, place, first, last=None):
    """As far to the right as the sheet is used."""
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    bottom = place.StartRow + (first if last is None else last)
    return sheet.getCellRangeByPosition(0, place.StartRow + first, cursor.RangeAddress.EndColumn, bottom)


def edit(document, action, name, *arguments):
    """Each edit is placed by a defined name, and rows count from that name's first cell."""
    cells = document.NamedRanges.getByName(name).ReferredCells
    sheet, place = cells.Spreadsheet, cells.RangeAddress
    if action in ("set", "formula"):
        cell, value = sheet.getCellByPosition(place.StartColumn, place.StartRow + arguments[0]), arguments[1]
        if action == "formula" or value is None:
            cell.setFormula(value or "")
        elif isinstance(value, str):
            cell.setString(value)
        else:
            cell.setValue(value)
    elif action == "paste":
        # A table's name starts at its heading.
        block, first = arguments[0], place.StartRow + (place.EndRow > place.StartRow)
        right = place.StartColumn + len(block[0]) - 1
        sheet.getCellRangeByPosition(place.StartColumn, first, right, place.EndRow).setDataArray(block)
    elif action == "insert_row":
        sheet.Rows.insertByIndex(place.StartRow + arguments[0], 1)
    elif action == "delete_row":
        sheet.Rows.removeByIndex(place.StartRow + arguments[0], 1)
    elif action == "hide_row":
        sheet.Rows.getByIndex(place.StartRow + arguments[0]).IsVisible = False
    elif action == "insert_column":
        sheet.Columns.insertByIndex(place.StartColumn, 1)
    elif action == "delete_column":
        sheet.Columns.removeByIndex(place.StartColumn, 1)
    elif action == "rename":
        sheet.Name = arguments[0]
    elif action == "move":
        # From one row to another, or by so many columns, or to the same cell of another name's sheet.
        row, down, right, *other = arguments
        source = sheet.getCellByPosition(place.StartColumn, place.StartRow + row)
        to = document.NamedRanges.getByName(other[0]).ReferredCells.Spreadsheet if other else sheet
        target = to.getCellByPosition(place.StartColumn + right, place.StartRow + row + down)
        sheet.moveRange(target.CellAddress, source.RangeAddress)
    elif action in ("copy_row", "move_row"):
        source, target = arguments
        change = sheet.copyRange if action == "copy_row" else sheet.moveRange
        change(sheet.getCellByPosition(0, place.StartRow + target).CellAddress, rows(sheet, place, source).RangeAddress)
    elif action == "paste_values":
        row = rows(sheet, place, arguments[0])
        values = row.getDataArray()
        for at in range(len(values[0])):
            if (cell := row.getCellByPosition(at, 0)).getFormula().startswith("="):
                (cell.setString if isinstance(values[0][at], str) else cell.setValue)(values[0][at])
    elif action in ("shift_down", "shift_up"):
        cell = sheet.getCellByPosition(place.StartColumn, place.StartRow + arguments[0]).RangeAddress
        if action == "shift_down":
            sheet.insertCells(cell, uno.Enum("com.sun.star.sheet.CellInsertMode", "DOWN"))
        else:
            sheet.removeRange(cell, uno.Enum("com.sun.star.sheet.CellDeleteMode", "UP"))
    elif action == "filter":
        block = rows(sheet, place, 0, place.EndRow - place.StartRow)
        descriptor = block.createFilterDescriptor(True)
        equal = uno.Enum("com.sun.star.sheet.FilterOperator", "EQUAL")
        descriptor.setFilterFields(
            (TableFilterField(Field=place.StartColumn, Operator=equal, StringValue=arguments[0]),)
        )
        descriptor.ContainsHeader = True
        block.filter(descriptor)
    elif action == "sort":
        field = TableSortField(Field=place.StartColumn, IsAscending=arguments[0])
        fields = uno.Any("[]com.sun.star.table.TableSortField", (field,))
        rows(sheet, place, 1, place.EndRow - place.StartRow).sort(properties(SortFields=fields, ContainsHeader=False))
    else:
        raise ValueError(action)


def load(desktop, source):
    return desktop.loadComponentFromURL(Path(source).as_uri(), "_blank", 0, properties(Hidden=True))


def store(document, job):
    target = Path(job["target"])
    name = (WRITER_FILTERS if job["source"].endswith(".docx") else FILTERS)[target.suffix]
    document.storeToURL(target.as_uri(), properties(FilterName=name))


def save(desktop, job):
    started = time.perf_counter()
    document = load(desktop, job["source"])
    seconds = {"open": time.perf_counter() - started}
    try:
        started = time.perf_counter()
        for change in job["edits"]:
            edit(document, *change)
        if job["recalculate"]:
            document.calculate()
        seconds["edit"], started = time.perf_counter() - started, time.perf_counter()
        if job["recalculate"]:
            document.calculateAll()
        seconds["recalculate"] = time.perf_counter() - started
        store(document, job)
    finally:
        document.close(True)
    return seconds


def undo(document):
    while document.UndoManager.isUndoPossible():
        document.UndoManager.undo()


def used_cells(sheet):
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    return sheet.getCellRangeByPosition(0, 0, cursor.RangeAddress.EndColumn, cursor.RangeAddress.EndRow).getDataArray()


def try_out(desktop, job):
    document = load(desktop, job["source"])
    try:
        found = []
        document.enableAutomaticCalculation(False)
        document.lockControllers()
        document.addActionLock()
        for edits in job["rounds"]:
            for change in edits:
                undo(document) if change == "undo" else edit(document, *change)
            document.calculateAll()
            found.append({sheet.Name: used_cells(sheet) for sheet in document.Sheets})
        if job["target"]:
            store(document, job)
        return found
    finally:
        document.close(True)


def main():
    pipe = uuid.uuid4().hex
    with tempfile.TemporaryDirectory() as profile:
        options = [
            "--headless",
            "--norestore",
            f"-env:UserInstallation={Path(profile).as_uri()}",
            f"--accept=pipe,name={pipe};urp;",
        ]
        office = subprocess.Popen(
            ["soffice", *options], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        desktop = connect(pipe)
        for line in sys.stdin:
            try:
                answer = {"done": (try_out if "rounds" in (job := json.loads(line)) else save)(desktop, job)}
            except Exception as error:
                answer = {"error": repr(error)}
            print(json.dumps(answer), flush=True)
        desktop.terminate()
        office.wait(60)


if __name__ == "__main__":
    main()
