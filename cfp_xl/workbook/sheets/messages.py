"""The Messages sheet, from which each status takes its words, and the Lists sheet behind the drop-downs."""

from __future__ import annotations

from cfp_xl.locale.text import _, other, width
from cfp_xl.model.columns import LEVELS
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.canvas import Canvas, Shown
from cfp_xl.workbook.rules import rules_of

_HEADING = 3


def draw(part: Part) -> None:
    book, canvas = part.book, part.sheets["messages"]
    canvas.widths(9, 10, 18, 18, 7, 70, 70)
    canvas.title(
        book.both("提示语 | Messages", "  "),
        book.say(_("Every check and its message. Each status looks its number up here.")),
    )
    book.headings(
        canvas,
        _HEADING,
        (
            "编号 | Number",
            "级别 | Level",
            "代码 | Code",
            "表 | Table",
            "列 | Column",
            "提示 | Message",
            "另一种语言 | In the other language",
        ),
    )
    rules, style = rules_of(part.standard).values(), styles.SMALL
    for row, rule in enumerate(rules, _HEADING + 1):
        at, column = rule.at, Shown("0", 0.0)
        if at is not None and not at.table.single:
            column = Shown(f"COLUMN(INDEX({name_of(at)},1))", part.grids[at.table].columns[at.id] + 1.0)
        table = "" if at is None else at.table.title[book.lang]
        cells: tuple[Shown | float | str, ...] = (
            float(rule.number),
            LEVELS[rule.level][book.lang],
            rule.code,
            table,
            column,
            rule.text[book.lang],
            rule.text[other(book.lang)],
        )
        for index, content in enumerate(cells):
            canvas.put(row, index, content, style)
        canvas.fit(row, (rule.text[book.lang], 5, 5), (rule.text[other(book.lang)], 6, 6), size=9)
    for name, index in {"number": 0, "level": 1, "column": 4, "text": 5}.items():
        canvas.define(part.statuses.name(name), _HEADING, index, _HEADING + len(rules))
    canvas.sheet.freeze_panes(_HEADING + 1, 0)
    canvas.sheet.repeat_rows(_HEADING)
    canvas.one_page_wide(landscape=True)
    canvas.lock()


def draw_lists(book: Book, canvas: Canvas) -> None:
    canvas.title(
        book.both("下拉列表 | Lists", "  "),
        book.say(_("What the drop-downs offer, a list in each column.")),
    )
    for column, (entries, name) in enumerate(book.lists.items()):
        canvas.widen(column, max(map(width, entries)) + 3)
        for row, entry in enumerate(entries, _HEADING):
            canvas.put(row, column, entry, styles.FACTOR)
        canvas.define(name, _HEADING, column, _HEADING + len(entries) - 1)
    canvas.sheet.set_landscape()
    canvas.lock()
