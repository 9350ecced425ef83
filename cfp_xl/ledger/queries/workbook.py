"""The questions and the reconciliation, as a workbook to send to whoever keeps the ledger."""

from __future__ import annotations

import io
import json
import math
from collections.abc import Sequence
from typing import Any

from cfp_xl.ledger.notices import Notice
from cfp_xl.ledger.questions import WARNING, Option
from cfp_xl.ledger.reconciliation import Account
from cfp_xl.locale.text import Lang, Text, _, width
from cfp_xl.workbook.book import new_workbook

CELL, ROW = Text.of("单元格 | Cell"), Text.of("哪一行 | Which row")
HELD, ANSWER = Text.of("现在的内容 | What it holds"), Text.of("答复 | Answer")
MORE, KEY = Text.of("补充（带…的答复必填） | Detail (for an answer with …)"), Text.of("请勿改动 | Do not change")
_COLUMNS = {
    Text.of("序号 | No."): 6,
    CELL: 15,
    ROW: 22,
    Text.of("哪一列 | Which column"): 18,
    HELD: 16,
    Text.of("问题 | Question"): 64,
    ANSWER: 30,
    MORE: 20,
    Text.of("影响 | What it changes"): 40,
    KEY: 0,
}
ACCOUNTS = {
    Text.of("物品 | Item"): 24,
    Text.of("单位 | Unit"): 9,
    Text.of("台账所记 | In the ledger"): 16,
    Text.of("已导入 | Imported"): 16,
    Text.of("待答复 | Queried"): 16,
    Text.of("未计入 | Left out"): 16,
    Text.of("未计入的原因 | Why"): 60,
}
_HOW = _("In each yellow cell, choose from the list or type. The ledger needs no correcting.")
_DECIDED = _("These were settled in the usual way, and need no answer. Change any that is wrong.")
_BALANCE = _("In the ledger = imported + queried + left out. Rows of totals are in none of these.")
_HEADING_ROW, _LINE_HEIGHT, LONGEST = 3, 16, 500
_BOXED = {"border": 1, "border_color": "#BFBFBF", "text_wrap": True, "valign": "top", "num_format": "@"}


def _options(notice: Notice, lang: Lang) -> dict[str, Option]:
    return {option.label.both(lang, " | ")[:250]: option for option in notice.options}


def _key(notice: Notice, lang: Lang) -> str:
    """Each answer's changes, and whether it can do without a detail, so that the list alone can be read back."""
    options = _options(notice, lang) | ({"": notice.typing} if notice.typing else {})
    key = {label: [option.changes, not option.label.en.endswith("…")] for label, option in options.items()}
    return json.dumps(key, ensure_ascii=False)


class _Writer:
    def __init__(self, book: Any, ledger: str, lang: Lang) -> None:
        self.book, self.ledger, self.lang = book, ledger, lang
        self.plain, self.answer = book.add_format(_BOXED), book.add_format(_BOXED | {"bg_color": "#FFF9DB"})
        self.heading = book.add_format(_BOXED | {"bold": True, "bg_color": "#E7ECF2"})
        self.whole, self.figure = (book.add_format(_BOXED | {"num_format": code}) for code in ("#,##0", "#,##0.0##"))
        self.title = book.add_format({"bold": True, "font_size": 14})
        # Each drop-down's place on the hidden sheet of lists.
        self.lists: dict[tuple[str, ...], str] = {}

    def sheet(self, title: Text, how: Text, columns: dict[Text, int]) -> Any:
        sheet = self.book.add_worksheet(title.both("zh", " "))
        sheet.write_string(0, 0, f"{title.both(self.lang, ' ')}: {self.ledger}", self.title)
        sheet.write_string(1, 0, how.both(self.lang, " "))
        for at, (label, room) in enumerate(columns.items()):
            sheet.set_column(at, at, room or 20, None, {"hidden": not room})
            sheet.write_string(_HEADING_ROW, at, label.both(self.lang), self.heading)
        sheet.set_row(_HEADING_ROW, (3 if KEY in columns else 2) * _LINE_HEIGHT)
        sheet.freeze_panes(_HEADING_ROW + 1, 0)
        sheet.repeat_rows(_HEADING_ROW)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        return sheet

    def line(self, sheet: Any, row: int, cells: Sequence[str | float], columns: dict[Text, int]) -> None:
        lines = 1
        for at, (cell, (label, room)) in enumerate(zip(cells, columns.items(), strict=True)):
            if not isinstance(cell, str):
                sheet.write_number(row, at, cell, self.whole if round(cell, 3) % 1 == 0 else self.figure)
                continue
            sheet.write_string(row, at, cell, self.answer if label in (ANSWER, MORE) else self.plain)
            lines = max(lines, sum(math.ceil(width(part) / (room - 3)) for part in cell.split("\n")) if room else 1)
        sheet.set_row(row, min(_LINE_HEIGHT * lines + 4, 400))

    def questions(self, title: Text, how: Text, notices: Sequence[Notice]) -> None:
        sheet, lang = self.sheet(title, how, _COLUMNS), self.lang
        for number, notice in enumerate(notices, 1):
            about, text = notice.about[:LONGEST], notice.text.both(lang)[: 2 * LONGEST]
            if len(notice.rows) > 1 and notice.is_below_headings:
                text += "\n" + Text.of("（共 {n} 行） | ({n} rows)", n=len(notice.rows)).both(lang, " ")
            if notice.typing:
                text += "\n" + Text.of("可直接填写：{what} | Or type: {what}", what=notice.typing.label).both(lang, " ")
            place = (notice.cell or "", about, notice.heading[:LONGEST], notice.raw[:LONGEST])
            effect = notice.effect.both(lang) if notice.effect else ""
            cells = (number, *place, text, "", "", effect, _key(notice, lang))
            self.line(sheet, row := _HEADING_ROW + number, cells, _COLUMNS)
            if labels := tuple(_options(notice, lang)):
                rule = {"validate": "list", "source": self._list(labels), "show_error": False}
                sheet.data_validation(row, at := [*_COLUMNS].index(ANSWER), row, at, rule)

    def _list(self, labels: tuple[str, ...]) -> str:
        first = 1 + sum(map(len, self.lists)) if labels not in self.lists else 0
        return self.lists.setdefault(labels, f"=Lists!$A${first}:$A${first + len(labels) - 1}")

    def reconciliation(self, accounts: Sequence[Account]) -> None:
        sheet = self.sheet(Text.of("对账 | Reconciliation"), _BALANCE, ACCOUNTS)
        for row, account in enumerate(accounts, _HEADING_ROW + 1):
            reasons = [f"{size:,.10g}: {why.both(self.lang, ' ')}" for why, size in account.left_out.items()]
            unread = Text.of("另有 {n} 个数读不出 | {n} more amounts cannot be read", n=account.unread)
            reasons += [unread.both(self.lang, " ")] if account.unread else []
            self.line(sheet, row, (account.item, account.unit, *account.figures, "\n".join(reasons)), ACCOUNTS)


def to_bytes(notices: Sequence[Notice], accounts: Sequence[Account], ledger: str, lang: Lang) -> bytes:
    buffer = io.BytesIO()
    writer = _Writer(new_workbook(buffer), ledger, lang)
    asked = sorted((notice for notice in notices if notice.level is not WARNING), key=lambda notice: -notice.level)
    writer.questions(Text.of("待查清单 | Queries"), _HOW, asked)
    writer.reconciliation(accounts)
    if settled := [notice for notice in notices if notice.level is WARNING and notice.options]:
        writer.questions(Text.of("已判定 | Settled"), _DECIDED, settled)
    lists = writer.book.add_worksheet("Lists")
    for row, label in enumerate(label for labels in writer.lists for label in labels):
        lists.write_string(row, 0, label)
    lists.hide()
    writer.book.close()
    return buffer.getvalue()
