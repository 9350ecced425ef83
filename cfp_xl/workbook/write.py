"""A workbook from one study, or from an empty one of each standard."""

from __future__ import annotations

import datetime as dt
import io
from collections import Counter
from collections.abc import Sequence

from xlsxwriter import Workbook

from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.locale.text import Lang, _
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.rows import Rows
from cfp_xl.study.study import Study
from cfp_xl.workbook import inputs, macros, names, styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.package import repack
from cfp_xl.workbook.sheets import checks, departures, equations, factors, messages, results, start, table, workings
from cfp_xl.workbook.sheets import study as study_sheet

# A new workbook leaves this much room below a table's data.
_SPARE_ROWS = 10
# The calculation engine of Excel 2019 and later. With an older one Excel recalculates on opening, macros blocked or not.
_CALCULATION_ID = 191029
_FACTOR_TABS = "#7F7F7F"
_OUTPUTS = {
    "results": "结果 | Results",
    "checks": "核查 | Checks",
    "equations": "公式 | Equations",
    "departures": "偏离 | Departures",
    "workings": "计算过程 | Workings",
}


def to_bytes(studies: Sequence[Study], *, python: bool, lang: Lang, rows: int | None = None) -> bytes:
    """With `python` the workbook has macros, and its formulas call the worksheet functions."""
    buffer = io.BytesIO()
    workbook = new_workbook(buffer)
    draw(Book(workbook, lang, python), [inputs.with_labels(study.for_writing(), lang) for study in studies], rows)
    workbook.close()
    if not python:
        return repack(buffer.getvalue())
    return macros.add(buffer.getvalue(), Catalogue.for_workbook([study.standard for study in studies]))


def new_workbook(buffer: io.BytesIO) -> Workbook:
    workbook = Workbook(buffer, {"in_memory": True, "default_format_properties": styles.FONT})
    # A fixed date, so that the same study always gives the same bytes.
    workbook.set_properties({"author": "cfp-xl", "created": dt.datetime(2026, 1, 1)})
    workbook.set_calc_mode("auto", _CALCULATION_ID)
    workbook.calc_on_load = False
    workbook.set_size(2000, 1200)
    workbook.set_tab_ratio(85)
    return workbook


def capacity(study: Study, of: Rows, rows: int | None) -> int:
    filled = len(study.data.get(of, ()))
    if max(filled, rows or 0) > MOST_ROWS:
        message = _("A table holds at most {most} rows. Use YAML or Python for a larger study.")
        raise UnusableError("too_many_rows", message, most=MOST_ROWS)
    return (
        max(rows, filled)
        if rows is not None
        else max(study.capacities.get(of, of.capacity), filled + _SPARE_ROWS if filled else 1)
    )


def draw(book: Book, studies: Sequence[Study], rows: int | None) -> None:
    several = len(studies) > 1
    first = book.add("开始 | Start")
    parts = [_add_part(book, study, rows, several) for study in studies]
    users = Counter(one for study in studies for one in study.standard.factor_tables)
    factor_sheets: dict[FactorTable, Canvas] = {}
    for part in parts:
        for one in part.standard.factor_tables:
            if one not in factor_sheets:
                factor_sheets[one] = book.add(
                    one.title, _FACTOR_TABS, part.standard.tag if several and users[one] == 1 else None
                )
                factors.draw(book, factor_sheets[one], part.study.factors.tables[one])
    for part in parts:
        part.sheets["messages"] = book.add("提示语 | Messages", _FACTOR_TABS, part.standard.tag if several else None)
        _draw_part(part)
    messages.draw_lists(book, book.add("下拉列表 | Lists", _FACTOR_TABS))
    start.draw(book, first, parts, factor_sheets)


def _add_part(book: Book, study: Study, rows: int | None, several: bool) -> Part:
    standard = study.standard
    part, look = Part(book, study, study.evaluate(book.lang)), (standard.colour, standard.tag if several else None)
    part.sheets["study"] = book.add(standard.study.title, *look)
    for sheet in standard.sheets:
        table.lay_out(
            part, sheet, book.add(sheet.title, *look), {one: capacity(study, one, rows) for one in sheet.tables}
        )
    part.sheets |= {
        role: book.add(title, standard.colour if several else styles.INK, look[1]) for role, title in _OUTPUTS.items()
    }
    return part


def _draw_part(part: Part) -> None:
    study_sheet.draw(part)
    for sheet in part.standard.sheets:
        table.draw(part, sheet)
    for module in (results, checks, equations, departures, workings, messages):
        module.draw(part)
    for role, canvas in part.sheets.items():
        canvas.define(names.anchor(role, part.standard), 0, 0)
