"""The Workings sheet: the totals that Results shows, and the look-ups and checks of the study's own fields."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import names, stamp, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.styles import Style

_FIRST = 4


def draw(part: Part) -> None:
    book, canvas, standard = part.book, part.sheets["workings"], part.standard
    canvas.widths(62, 18, 16, 14, 9, 44)
    canvas.title(
        book.both("计算过程 | Workings", "  "),
        book.say(_("A step in each cell. Other sheets' formulas use the names on the right.")),
    )
    book.headings(
        canvas, _FIRST - 1, ("项目 | Item", "数值 | Value", "单位 | Unit", "符号 | Symbol", "式 | Eq", "名称 | Name")
    )
    columns = [*standard.totals.computed, *standard.study.computed]
    groups = {
        "汇总 | Totals": [column for column in standard.totals.computed if column.role != "working"],
        "全研究共用的因子 | Factors for the whole study": [
            column for column in standard.study.computed if column.role != "working"
        ],
        "查找与检查 | Look-ups and checks": [column for column in columns if column.role == "working"],
    }
    row = _FIRST
    for title, group in groups.items():
        canvas.band(row, 0, 5, book.both(title, "  "))
        row += 1
        for column in group:
            _line(
                part,
                row,
                column.label,
                part.working(column),
                name_of(column),
                styles.of_computed(column) | {"font_size": 10},
                column,
            )
            row += 1
    canvas.band(
        row,
        0,
        5,
        book.both(
            _("Stamps of the inputs, which show when a written value has gone stale"),
            "  ",
        ),
    )
    for row, table in enumerate(standard.input_tables, row + 1):  # noqa: B020
        _line(
            part, row, table.title, stamp.of_table(table, part.evaluation), names.part(table, "_stamp"), styles.WORKING
        )
    _line(
        part,
        row + 1,
        Text("全部", "All"),
        stamp.of_study(standard, part.evaluation),
        names.of_standard(standard, "stamp"),
        styles.WORKING,
    )
    canvas.sheet.freeze_panes(_FIRST, 0)
    canvas.sheet.repeat_rows(_FIRST - 1)
    canvas.one_page_wide()
    canvas.lock()


def _line(
    part: Part, row: int, label: Text, shown: Shown, name: str, style: Style, column: Computed | None = None
) -> None:
    canvas, small = part.sheets["workings"], styles.CELL | {"font_size": 9, "shrink": True}
    about = (
        ("", "", "")
        if column is None
        else (column.unit, column.symbol, "/".join(call.equation.number for call in column.calls))
    )
    canvas.put(row, 0, part.book.both(label, "  "), small)
    canvas.put(row, 1, shown, style | {"align": "right", "shrink": True})
    for at, words in enumerate(about, 2):
        canvas.put(row, at, words, small | {"align": "center"})
    canvas.put(row, 5, name, small | {"font_color": styles.GREY})
    canvas.define(name, row, 1)
