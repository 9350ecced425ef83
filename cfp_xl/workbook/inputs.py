"""A study's cell, as it is written into an input cell."""

from __future__ import annotations

import datetime as dt
from dataclasses import replace

import pandas as pd

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Lang, _
from cfp_xl.model.cells import Cell, CellError, serial
from cfp_xl.model.columns import Input
from cfp_xl.study.study import Study
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.cell_xml import LONGEST_TEXT, NOT_AVAILABLE


def content(column: Input, cell: Cell) -> Shown | float | str | None:
    if isinstance(cell, CellError):
        return Shown("NA()", NOT_AVAILABLE)
    if isinstance(cell, dt.date):
        return serial(cell)
    if isinstance(cell, str) and len(cell.encode("utf-16-le", "replace")) > 2 * LONGEST_TEXT:
        message = _("A text in {column} is over a cell's limit of {n} characters. Shorten it.")
        raise UnusableError("too_long", message, column=column, n=LONGEST_TEXT)
    return cell


def with_labels(study: Study, lang: Lang) -> Study:
    """With each choice as its label, which is what a cell shows."""
    data = dict(study.data)
    for table, frame in study.data.items():
        for column in table.inputs:
            if column.options and column.id in frame:
                cells = frame[column.id].astype(object)
                labels = {
                    cell: option.label[lang]
                    for cell in set(cells)
                    if isinstance(cell, str) and (option := column.option(cell))
                }
                data[table] = data[table].assign(
                    **{column.id: pd.Series([labels.get(cell, cell) for cell in cells], cells.index, object)}
                )
    return replace(study, data=data)
