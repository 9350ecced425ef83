"""A study's inputs, as they are written into a workbook."""

from __future__ import annotations

import datetime as dt
from dataclasses import replace

import pandas as pd

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.locale.text import Lang, _
from cfp_xl.model.cells import Cell, CellError, serial
from cfp_xl.model.columns import Input
from cfp_xl.model.keys import KeyStyle
from cfp_xl.study.study import Study
from cfp_xl.workbook.cell_xml import LONGEST_TEXT, NOT_AVAILABLE, Shown

# Excel adds rows as they are typed. LibreOffice fills in no formula, so some stand ready.
SPARE_ROWS, SPARE_IN_OPTIONAL = 10, 3


def check_size(rows: int) -> None:
    if rows > MOST_ROWS:
        message = _("A table holds at most {most} rows. Use YAML or Python for a larger study.")
        raise UnusableError("too_many_rows", message, most=MOST_ROWS)


def content(column: Input, cell: Cell) -> Shown | float | str | None:
    if isinstance(cell, CellError):
        return Shown("NA()", NOT_AVAILABLE)
    if isinstance(cell, dt.date):
        return serial(cell)
    if isinstance(cell, str) and len(cell.encode("utf-16-le", "replace")) > 2 * LONGEST_TEXT:
        message = _("A text in {column} is over a cell's limit of {n} characters. Shorten it.")
        raise UnusableError("too_long", message, column=column, n=LONGEST_TEXT)
    return cell


def as_listed(study: Study, lang: Lang) -> Study:
    """With each choice as its label, and each name so spelled that the formulas find what `calc` finds."""
    keyed = [column for table in study.data for column in table.inputs if column.key_style and not column.options]
    listed: dict[tuple[KeyStyle, str], str] = {}
    for table, factors in study.factors.tables.items():
        for spelling in (spelling for row in factors.rows for spelling in factors.spellings(row)):
            listed.setdefault((table.style, table.style(spelling)), spelling)

    def respelled(column: Input, text: str) -> str:
        if column.options:
            return option.label[lang] if (option := column.option(text)) else text
        style = column.key_style
        if style is None:
            return text
        usual = listed.setdefault((style, style(text)), tidy := style.tidied(text))
        return tidy if style.strict(tidy) == style.strict(usual) else usual

    data = dict(study.data)
    for entered, frame in study.data.items():
        for column in (
            column for column in entered.inputs if column.id in frame and (column.options or column in keyed)
        ):
            cells = frame[column.id].astype(object)
            texts = {cell: respelled(column, cell) for cell in dict.fromkeys(cells) if isinstance(cell, str)}
            spelled = pd.Series([texts.get(cell, cell) for cell in cells], cells.index, object)
            data[entered] = data[entered].assign(**{column.id: spelled})
    return replace(study, data=data, strict=True)
