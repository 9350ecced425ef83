"""A workbook's own formulas in formualizer, calling `cfp_xl.udf` as xlwings would."""

import datetime as dt
import io
import re
import zipfile
from collections import Counter
from functools import cache

import formualizer
from openpyxl.utils import get_column_letter, quote_sheetname

from cfp_xl import udf
from cfp_xl.model.cells import CellError, serial
from cfp_xl.workbook.opened import Opened

_OWN_ROW = "\0"
_REFERENCE = re.compile(r"([A-Za-z_][\w.]*)\[(?:\[(#[\w ]+)\],)?\[?([^\[\]]+)\](?::\[([^\[\]]+)\])?(?(2)\]|(?(4)\]))")
_FORMULA = re.compile(r'(<c r="[A-Z]+([0-9]+)"[^>]*><f[^>]*>)([^<]*)')


def _tables(path):
    """By name: each one's sheet, its columns' letters, and its first and last row."""
    return {
        table.name: (
            quote_sheetname(table.sheet),
            {heading: get_column_letter(at) for at, heading in enumerate(table.headings, table.left + 1)},
            table.heading_row + 1,
            table.last_row + 1,
        )
        for table in Opened(path).excel_tables.values()
    }


def _with_plain_references(path):
    """formualizer reads no structured reference, so each is rewritten to A1."""
    tables = _tables(path)

    def plain(found, row=_OWN_ROW):
        sheet, letters, top, bottom = tables[found[1]]
        first, last = {None: (top + 1, bottom), "#This Row": (row, row), "#Headers": (top, top), "#All": (top, bottom)}[
            found[2]
        ]
        corners = dict.fromkeys((f"${letters[found[3]]}${first}", f"${letters[found[4] or found[3]]}${last}"))
        return f"{sheet}!{':'.join([*corners] * (1 if len(corners) > 1 or found[2] else 2))}"

    @cache
    def for_any_row(formula):
        return _REFERENCE.sub(plain, formula)

    def rewritten(cell):
        return cell[1] + for_any_row(cell[3]).replace(_OWN_ROW, cell[2])

    buffer = io.BytesIO()
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            target.writestr(name, _FORMULA.sub(rewritten, content.decode()) if "worksheets/sheet" in name else content)
    return buffer.getvalue()


class Formualizer:
    def __init__(self, path):
        self.calls = Counter()
        self._workbook = formualizer.Workbook.from_bytes(_with_plain_references(path))
        for name in udf.__all__:
            self._workbook.register_function(name, self._served(name), min_args=0, max_args=20)
        self._workbook.evaluate_all()

    def _served(self, name):
        def call(*arguments):
            self.calls[name] += 1
            return getattr(udf, name)(*arguments)

        return call

    def enter(self, sheet, row, column, value):
        if isinstance(value, CellError):
            self._workbook.set_formula(sheet, row + 1, column + 1, "=NA()")
        else:
            self._workbook.set_value(sheet, row + 1, column + 1, value)

    def recalculate(self):
        self._workbook.evaluate_all()

    def value(self, sheet, row, column):
        value = self._workbook.get_value(sheet, row + 1, column + 1)
        if isinstance(value, dict):
            return CellError(str(value.get("kind")))
        if isinstance(value, dt.date):
            return serial(value)
        return float(value) if type(value) is int else value
