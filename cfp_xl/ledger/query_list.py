"""The queries as a workbook to send back to whoever keeps the ledger."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence

from cfp_xl.ledger.job import Query
from cfp_xl.locale.text import Lang, Text, _, width
from cfp_xl.workbook.package import repack
from cfp_xl.workbook.write import new_workbook

_CELL, _ROW = Text.of("单元格 | Cell"), Text.of("哪一行 | Which row")
_HELD, _ANSWER = Text.of("现在的内容 | What it holds"), Text.of("应填的内容 | What it should hold")
_COLUMNS = {
    Text.of("序号 | No."): 6,
    _CELL: 17,
    _ROW: 26,
    Text.of("哪一列 | Which column"): 24,
    _HELD: 16,
    Text.of("问题 | Question"): 66,
    _ANSWER: 24,
}
# A query's identity, and then its answer.
READ_BACK = (_CELL, _ROW, _HELD, _ANSWER)
NO_ANSWER = Text.of("请在台账中改正 | Correct this in the ledger")
_HOW = _("Correct these cells in the ledger and send it back, or write in the yellow cells all that each should hold.")
_HEADING_ROW, _LINE_HEIGHT, _LONGEST = 3, 16, 500
# The doubts that one new value in their own cell settles. A return, or a running total, concerns other cells too.
_OF_ONE_CELL = {"blank", "error_value", "not_a_number", "decimal_mark", "unit", "magnitude", "percent", "content"}
_OF_ONE_CELL |= {"grade_as_date", "not_a_date", "date", "year", "unknown_choice", "owner", "duplicate", "total"}
_OF_ONE_CELL |= {"rate_and_total", "struck"}
# An answer in place of such words would remove the doubt, and leave the number as it was.
_IN_WORDS = {"", "note", "item", "category", "use"}


def identity(query: Query) -> tuple[str, str, str]:
    return query.finding.cell or "", query.about[:_LONGEST], (query.finding.typed or "")[:_LONGEST]


def unanswerable(queries: Sequence[Query]) -> set[str | None]:
    return {one.finding.cell for one in queries if one.finding.code not in _OF_ONE_CELL or one.role in _IN_WORDS}


def to_bytes(queries: Sequence[Query], ledger: str, lang: Lang) -> bytes:
    buffer = io.BytesIO()
    book = new_workbook(buffer)
    sheet = book.add_worksheet("待查清单 Queries")
    boxed = {"border": 1, "border_color": "#BFBFBF", "text_wrap": True, "valign": "top", "num_format": "@"}
    plain, answer = book.add_format(boxed), book.add_format(boxed | {"bg_color": "#FFF9DB"})
    heading = book.add_format(boxed | {"bold": True, "bg_color": "#E7ECF2"})
    count = book.add_format(boxed | {"num_format": "0", "align": "center"})
    title = Text.of("待查清单 | Queries").both(lang, " ") + f": {ledger}"
    sheet.write_string(0, 0, title, book.add_format({"bold": True, "font_size": 14}))
    sheet.write_string(1, 0, _HOW.both(lang, " "))
    for at, (label, room) in enumerate(_COLUMNS.items()):
        sheet.set_column(at, at, room)
        sheet.write_string(_HEADING_ROW, at, label.both(lang), heading)
    sheet.set_row(_HEADING_ROW, 2 * _LINE_HEIGHT)
    closed = unanswerable(queries)
    for number, query in enumerate(queries, 1):
        one, row = query.finding, _HEADING_ROW + number
        cell, about, held = identity(query)
        reply = NO_ANSWER.both(lang) if cell in closed else ""
        cells = [cell, about, one.label.zh[:_LONGEST] if one.label else "", held, one.text.both(lang)[:_LONGEST], reply]
        sheet.write_number(row, 0, number, count)
        for at, text in enumerate(cells, 1):
            sheet.write_string(row, at, text, plain if at < len(cells) or reply else answer)
        rooms = list(_COLUMNS.values())[1:]
        lines = (
            sum(math.ceil(width(line) / (room - 2)) for line in text.split("\n"))
            for text, room in zip(cells, rooms, strict=True)
        )
        sheet.set_row(row, min(_LINE_HEIGHT * max(lines), 400))
    sheet.freeze_panes(_HEADING_ROW + 1, 0)
    sheet.repeat_rows(_HEADING_ROW)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1, 0)
    book.close()
    return repack(buffer.getvalue())
