"""The hidden sheet from which each status takes its words, and each drop-down its entries."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from cfp_xl.locale.text import Text, _, other, width
from cfp_xl.model.columns import LEVELS, NOT_YET, UNEXPLAINED, UNTESTED, Check, Level
from cfp_xl.model.formula import literal, name_of
from cfp_xl.model.rows import UNEXPLAINED_MESSAGE
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown

_HEADING = 3
_HEADINGS = (
    "提示号 | Number",
    "检查 | Check",
    "级别 | Level",
    "提示 | Message",
    "另一种语言 | In the other language",
    "显示为 | Shown as",
)
_ROW = "{row}"
_LATER = _("Put the other errors right first.")


class _Message(NamedTuple):
    number: int
    id: str
    level: Level
    text: Text
    # A formula for the cell that it is about.
    place: str = literal("·")
    # A formula for what fills its {cell}.
    cell: str | None = None


def status(part: Part, number: str) -> str:
    """The words for the check whose number is in a cell of the same row."""
    numbers, texts = map(part.plan.references.short_name, ("codes", "message"))
    return f'SUBSTITUTE(INDEX({texts},MATCH({number},{numbers},0)),"{_ROW}",ROW())'


def _message(part: Part, check: Check) -> _Message:
    at = check.at
    if at is None:
        return _Message(check.number, check.id, check.level, check.message)
    name, is_own = name_of(at), check.id.startswith(f"{at.table.id}.")
    label = at.label if is_own else Text.of("{table}·{of} | {table}, {of}", table=at.table.title, of=at.label)
    text = Text(f"{label.zh}：{check.message.zh}", f"{label.en}: {check.message.en}")
    column = names.part(at.table, names.ENTRIES) if at.table.single and is_own else name
    cell = f'IFERROR(ADDRESS(ROW(INDEX({name},1)),COLUMN(INDEX({name},1)),4),"#REF!")'
    place = f'SUBSTITUTE(ADDRESS(1,COLUMN(INDEX({column},1)),4),"1","{_ROW}")' if is_own else cell
    return _Message(check.number, check.id, check.level, text, place, cell if check.code == "name_moved" else None)


def _messages(part: Part) -> Iterator[_Message]:
    yield _Message(0, "ok", Level.OK, Text("", ""))
    yield _Message(UNTESTED, "untested", Level.WAITING, _LATER)
    yield _Message(NOT_YET, "not_yet", Level.WAITING, _LATER)
    yield _Message(UNEXPLAINED, "no_result", Level.WAITING, UNEXPLAINED_MESSAGE)
    yield from (_message(part, check) for check in part.standard.common.scope.checks if check.where != "python")


def draw(book: Book, canvas: Canvas) -> None:
    book.anchor(canvas, names.anchor("lists"), "lists")
    canvas.widths(9, 36, 10, 70, 70, 40, 3)
    about = _("Every check that the workbook makes, with its message, and the drop-downs.")
    canvas.title(book.both("列表与提示 | Lists and messages", "  "), book.say(about))
    book.headings(canvas, _HEADING, _HEADINGS)
    row = _HEADING
    for part in book.parts:
        first = row + 1
        for row, message in enumerate(sorted(_messages(part)), first):
            text = f"D{row + 1}" if message.cell is None else f'SUBSTITUTE(D{row + 1},"{{cell}}",{message.cell})'
            cells: tuple[Shown | float | str | None, ...] = (
                float(message.number),
                message.id,
                LEVELS[message.level][book.lang],
                message.text[book.lang] or None,
                message.text[other(book.lang)] or None,
                Shown(f'C{row + 1}&" "&{message.place}&" "&{text}' if message.number else f"C{row + 1}"),
            )
            for column, content in enumerate(cells):
                canvas.put(row, column, content, styles.CELL | {"font_size": 9, "align": "left"})
        for name, column in (("codes", 0), ("message", len(_HEADINGS) - 1)):
            canvas.define(part.plan.references.short_name(name), first, column, row)
    for column, (entries, name) in enumerate(book.lists.items(), len(_HEADINGS) + 1):
        canvas.widen(column, max(map(width, entries)) + 3)
        for row, entry in enumerate(entries, _HEADING + 1):
            canvas.put(row, column, entry, styles.FACTOR)
        canvas.define(name, _HEADING + 1, column, _HEADING + len(entries))
    canvas.sheet.freeze_panes(_HEADING + 1, 0)
    canvas.sheet.hide()
