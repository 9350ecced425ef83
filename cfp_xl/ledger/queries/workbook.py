"""The questions and the reconciliation, as a workbook to send to whoever keeps the ledger."""

import io
import json
from collections.abc import Sequence

from cfp_xl.ledger.common import Notice
from cfp_xl.ledger.questions import WARNING, Option
from cfp_xl.ledger.reconciliation import Account
from cfp_xl.ledger.vocabulary import SECTIONS
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import Book, new_workbook
from cfp_xl.workbook.canvas import Canvas

HEADINGS = {id: Text.of(label) for id, (label, _width) in SECTIONS["question_columns"].items()}
_COLUMNS = {Text.of(label): int(width) for label, width in SECTIONS["question_columns"].values()}
ACCOUNTS = {Text.of(label): int(width) for label, width in SECTIONS["account_columns"].values()}
_HOW = _("In each yellow cell, choose from the list or type. The ledger needs no correcting.")
_DECIDED = _("These were settled in the usual way, and need no answer. Change any that is wrong.")
_BALANCE = _("In the ledger = imported + queried + left out. Rows of totals are in none of these.")
_HEADING_ROW, LONGEST = 3, 500
# As text, or Excel would make a date of an answer such as 15-5-10.
_ANSWERS, _ANSWER_STYLE = (HEADINGS["answer"], HEADINGS["detail"]), styles.INPUT | styles.WORDS | {"num_format": "@"}
_Row = tuple[str | float, ...]


def _options(notice: Notice, lang: Lang) -> dict[str, Option]:
    return {option.label.both(lang, " | ")[:250]: option for option in notice.options}


def _question(notice: Notice, lang: Lang) -> _Row:
    """Its last cell has each answer's changes, and whether it needs no detail, so that the list can be read back."""
    text, options = notice.text.both(lang)[: 2 * LONGEST], _options(notice, lang)
    if len(notice.rows) > 1 and notice.is_below_headings:
        text += "\n" + Text.of("（共 {n} 行） | ({n} rows)", n=len(notice.rows)).both(lang, " ")
    if typing := next((option for option in notice.options if option.typed), None):
        text += "\n" + Text.of("可直接填写：{what} | Or type: {what}", what=typing.label).both(lang, " ")
        options[""] = typing
    key = {label: [option.changes, not option.label.en.endswith("…")] for label, option in options.items()}
    place = (own[:LONGEST] for own in (notice.cell or "", notice.about, notice.heading, notice.raw))
    return *place, text, "", "", notice.effect.both(lang) if notice.effect else "", json.dumps(key, ensure_ascii=False)


def _account(account: Account, lang: Lang) -> _Row:
    reasons = [f"{size:,.10g}: {why.both(lang, ' ')}" for why, size in account.left_out.items()]
    unread = Text.of("另有 {n} 个数读不出 | {n} more amounts cannot be read", n=account.unread).both(lang, " ")
    return account.item, account.unit, *account.figures, "\n".join([*reasons, unread] if account.unread else reasons)


def _sheet(book: Book, name: Text, note: str, columns: dict[Text, int], rows: Sequence[_Row]) -> Canvas:
    canvas = book.add(Text(*[name.both("zh", " ")] * 2))
    canvas.title(name.both(book.lang, " "), note)
    for at, room in enumerate(columns.values()):
        canvas.widen(at, room or 20, hidden=not room)
    book.headings(canvas, _HEADING_ROW, [*columns])
    for row, cells in enumerate(rows, _HEADING_ROW + 1):
        for at, (cell, label) in enumerate(zip(cells, columns, strict=True)):
            figures = {"indent": 1} if isinstance(cell, str) else styles.decimals(3 if round(cell, 3) % 1 else 0)
            canvas.put(row, at, cell, _ANSWER_STYLE if label in _ANSWERS else styles.WORDS | figures)
        canvas.fit(row, *((str(cells[at]), at, at) for at, room in enumerate(columns.values()) if room))
    canvas.sheet.freeze_panes(_HEADING_ROW + 1, 0)
    canvas.sheet.repeat_rows(_HEADING_ROW)
    canvas.one_page_wide(landscape=True)
    return canvas


def _questions(book: Book, name: Text, note: str, notices: Sequence[Notice]) -> None:
    rows: list[_Row] = [(number, *_question(notice, book.lang)) for number, notice in enumerate(notices, 1)]
    sheet, at = _sheet(book, name, note, _COLUMNS, rows).sheet, [*HEADINGS].index("answer")
    for row, notice in enumerate(notices, _HEADING_ROW + 1):
        if labels := tuple(_options(notice, book.lang)):
            above = 0 if labels in book.lists else sum(map(len, book.lists))
            source = book.lists.setdefault(labels, f"=Lists!$A${above + 1}:$A${above + len(labels)}")
            sheet.data_validation(row, at, row, at, {"validate": "list", "source": source, "show_error": False})


def to_bytes(notices: Sequence[Notice], accounts: Sequence[Account], ledger: str, lang: Lang) -> bytes:
    book = Book(new_workbook(buffer := io.BytesIO()), lang, python=False)
    how, balance, decided = (f"{ledger}: {note.both(lang, ' ')}" for note in (_HOW, _BALANCE, _DECIDED))
    asked = sorted((notice for notice in notices if notice.level is not WARNING), key=lambda notice: -notice.level)
    _questions(book, Text.of("待查清单 | Queries"), how, asked)
    _sheet(book, Text.of("对账 | Reconciliation"), balance, ACCOUNTS, [_account(own, lang) for own in accounts])
    if settled := [notice for notice in notices if notice.level is WARNING and notice.options]:
        _questions(book, Text.of("已判定 | Settled"), decided, settled)
    lists, labels = book.add(Text("Lists", "Lists")), [label for labels in book.lists for label in labels]
    lists.entries(0, range(len(labels)), labels, styles.CELL)
    lists.sheet.hide()
    book.workbook.close()
    return buffer.getvalue()
