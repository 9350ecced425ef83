"""The queries as a workbook to send back to whoever keeps the ledger."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence

from cfp_xl.ledger.job import Query
from cfp_xl.text import Lang, Text, width
from cfp_xl.workbook.package import repack
from cfp_xl.workbook.write import new_workbook

_COLUMNS = {
    "序号 | No.": 6,
    "单元格 | Cell": 17,
    "哪一行 | Which row": 26,
    "哪一列 | Which column": 24,
    "现在的内容 | What it holds": 16,
    "问题 | Question": 66,
    "答复 | Answer": 24,
}
_HOW = Text.of(
    "请在台账中改正这些单元格后发回，或在最后一列答复。 | Correct these cells in the ledger and send it back, or answer in the last column."
)
_HEADING_ROW, _LINE_HEIGHT, _LONGEST = 3, 16, 500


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
        sheet.write_string(_HEADING_ROW, at, Text.of(label).both(lang), heading)
    sheet.set_row(_HEADING_ROW, 2 * _LINE_HEIGHT)
    for number, query in enumerate(queries, 1):
        one, row = query.finding, _HEADING_ROW + number
        texts = (one.cell, query.about, one.label.zh if one.label else "", one.typed, one.text.both(lang), "")
        cells = [(text or "")[:_LONGEST] for text in texts]
        sheet.write_number(row, 0, number, count)
        for at, text in enumerate(cells, 1):
            sheet.write_string(row, at, text, plain if at < len(cells) else answer)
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
