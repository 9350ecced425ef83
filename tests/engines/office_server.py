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
from com.sun.star.table import TableSortField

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
    elif action == "unlock":
        sheet.unprotect("")
    elif action == "move":
        source, target = (sheet.getCellByPosition(place.StartColumn, place.StartRow + row) for row in arguments)
        sheet.moveRange(target.CellAddress, source.RangeAddress)
    elif action == "sort":
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(False)
        block = sheet.getCellRangeByPosition(0, place.StartRow + 1, cursor.RangeAddress.EndColumn, place.EndRow - 1)
        field = TableSortField(Field=place.StartColumn, IsAscending=arguments[0])
        block.sort(
            properties(SortFields=uno.Any("[]com.sun.star.table.TableSortField", (field,)), ContainsHeader=False)
        )
    else:
        raise ValueError(action)


def run(desktop, job):
    document = desktop.loadComponentFromURL(Path(job["source"]).as_uri(), "_blank", 0, properties(Hidden=True))
    try:
        for one in job["edits"]:
            edit(document, *one)
        started = time.perf_counter()
        if job["recalculate"]:
            document.calculateAll()
        seconds, target = time.perf_counter() - started, Path(job["target"])
        name = "writer_pdf_Export" if job["source"].endswith(".docx") else FILTERS[target.suffix]
        document.storeToURL(target.as_uri(), properties(FilterName=name))
    finally:
        document.close(True)
    return seconds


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
                answer = {"seconds": run(desktop, json.loads(line))}
            except Exception as error:
                answer = {"error": repr(error)}
            print(json.dumps(answer), flush=True)
        desktop.terminate()
        office.wait(60)


if __name__ == "__main__":
    main()
