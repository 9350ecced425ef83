"""The Study sheet: a field on each line, with its status beside it."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.form import Verdict
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import inputs, names, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.sheets.table import default_of
from cfp_xl.workbook.validation import validate

_FIRST = 4


def status_of(part: Part, verdict: Verdict) -> Shown:
    return Shown(
        part.statuses.formula(part.statuses.known(name_of(verdict.problem))),
        part.statuses.value(part.value(verdict.problem)),
    )


def draw(part: Part) -> None:
    book, canvas, form = part.book, part.sheets["study"], part.standard.study
    canvas.title(
        book.both(part.standard.title, "  "),
        book.say(_("Fill in the yellow cells; * is required. A blank means unknown, never 0.")),
    )
    canvas.widths(36, 32, 8, 44, 36)
    book.headings(canvas, _FIRST - 1, ("项目 | Field", "填写 | Entry", "单位 | Unit", "状态 | Status", "说明 | Hint"))
    verdicts = {verdict.field: verdict for verdict in form.verdicts}
    row, group = _FIRST, None
    for column in form.inputs:
        if column.group is not None and column.group != group:
            group = column.group
            canvas.band(row, 0, 4, book.both(group, "  "))
            row += 1
        label = book.both(column.label).replace("\n", " *\n" if column.need is Need.REQUIRED else "\n")
        content = inputs.content(column, part.study.value(column))
        default = (
            "" if column.default is None else book.say(_("A blank means “{value}”. "), value=default_of(book, column))
        )
        hint, status = default + (column.hint[book.lang] if column.hint else ""), status_of(part, verdicts[column])
        canvas.put(row, 0, label, styles.SMALL)
        canvas.put(
            row, 1, content, styles.INPUT | styles.figures(column) | {"align": "left", "indent": 1, "text_wrap": True}
        )
        canvas.put(row, 2, column.unit, styles.SMALL)
        canvas.put(row, 3, status, styles.SMALL)
        canvas.put(row, 4, hint.strip(), styles.SMALL | {"font_color": styles.GREY})
        canvas.define(name_of(column), row, 1)
        canvas.define(names.part(form, f"{column.id}.{names.STATUS}"), row, 3)
        validate(book, canvas, column, row, row, 1)
        canvas.fit(
            row,
            (label, 0, 0),
            (content if isinstance(content, str) else "", 1, 1),
            (hint, 4, 4),
            (str(status.value), 3, 3),
            size=9,
            least=2,
        )
        row += 1
    book.colour_by_word(canvas, _FIRST, row, 3, f"$D{_FIRST + 1}")
    canvas.sheet.freeze_panes(_FIRST, 0)
    canvas.sheet.repeat_rows(_FIRST - 1)
    canvas.one_page_wide()
