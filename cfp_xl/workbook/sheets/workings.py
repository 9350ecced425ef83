"""The Workings sheet: each total on the way to the headline, and the look-ups and flags behind the checks."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.plan import is_folded
from cfp_xl.workbook.sheets import guards

_HEADING = 3
_SMALL = styles.CELL | {"font_size": 9, "shrink": True}


def draw(part: Part) -> None:
    book, canvas, standard, plan = part.book, part.sheets["workings"], part.standard, part.plan
    canvas.widths(62, 26, 18, 16, 14, 9)
    about = _("A step in each cell. Formulas call them by their names. While there are errors they show #N/A.")
    canvas.title(book.both("计算过程 | Workings", "  "), book.say(about))
    book.headings(
        canvas, _HEADING, ("项目 | Item", "名称 | Name", "数值 | Value", "单位 | Unit", "符号 | Symbol", "式 | Eq")
    )
    verdicts = {verdict.problem for form in (standard.study, standard.totals) for verdict in form.verdicts}
    # The study's factors are constants, on the sheet of the appendix.
    study = [column for column in plan.columns[standard.study] if column.role != "factor"]
    columns = [column for column in (*plan.columns[standard.totals], *study) if column not in verdicts]
    row = _HEADING + 1
    for column in (column for column in columns if not is_folded(column)):
        _step(part, row, column)
        row += 1
    canvas.sheet.print_area(0, 0, row - 1, 5)

    # Out of the way, on the checks' own sheet.
    checks, first = part.sheets["checks"], part.first_free_row
    checks.band(first, 0, 5, book.both("查找与标志 | Look-ups and flags", "  "))
    lines = [
        (plan.references.name(column), column.label, plan.formulas.of_column(column), name_of(column))
        for column in columns
        if is_folded(column)
    ]
    lines += [(name, label, formula, name) for name, label, formula in guards.of_study(part)]
    for row, (name, label, formula, permanent) in enumerate(lines, first + 1):
        checks.across(row, 0, 2, name, _SMALL | {"font_color": styles.GREY})
        checks.across(row, 3, 4, Shown(formula), styles.WORKING | {"shrink": True, "align": "right"})
        checks.put(row, 5, book.say(label), _SMALL | {"font_color": styles.GREY})
        for each in dict.fromkeys((name, permanent)):
            checks.define(each, row, 3)
    canvas.sheet.freeze_panes(_HEADING + 1, 0)
    canvas.sheet.repeat_rows(_HEADING)
    canvas.one_page_wide()


def _step(part: Part, row: int, column: Computed) -> None:
    canvas, name = part.sheets["workings"], part.plan.references.name(column)
    canvas.put(row, 0, part.book.both(column.label, "  "), _SMALL)
    canvas.put(row, 1, name, _SMALL | {"font_color": styles.GREY})
    look = styles.of_computed(column) | {"align": "right", "shrink": True}
    canvas.put(row, 2, Shown(part.plan.formulas.of_column(column)), look)
    numbers = "/".join(call.equation.number for call in column.calls)
    for at, words in enumerate((column.unit, column.symbol, numbers), 3):
        canvas.put(row, at, words, _SMALL | {"align": "center"})
    for each in dict.fromkeys((name, name_of(column))):
        canvas.define(each, row, 2)
