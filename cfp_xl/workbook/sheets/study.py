"""The Study sheet: a field on each line, with its status beside it."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input
from cfp_xl.model.form import Verdict
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import inputs, names, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.sheets import messages
from cfp_xl.workbook.sheets.table import default_of
from cfp_xl.workbook.validation import validate

_HEADING = 3
_LABEL, _ENTRY, _UNIT, _STATUS, _HINT, _PROBLEM, _MOVED = range(7)


def draw(part: Part) -> None:
    book, canvas, form = part.book, part.sheets["study"], part.standard.study
    about = _("Fill in the yellow cells; * is required. A blank means unknown, never 0.")
    canvas.title(book.both(part.standard.title, "  "), book.say(about))
    canvas.widths(36, 32, 8, 44, 40, 10, 10)
    book.headings(canvas, _HEADING, ("项目 | Field", "填写 | Entry", "单位 | Unit", "状态 | Status", "说明 | Hint"))
    for column, label in ((_PROBLEM, "提示号 | Message"), (_MOVED, "被挪动 | Moved")):
        canvas.put(_HEADING, column, book.say(label), styles.WORKING_HEADING)
    verdicts = {verdict.field: verdict for verdict in form.verdicts}
    row, group = _HEADING + 1, None
    for field in form.inputs:
        if field.group is not None and field.group != group:
            canvas.band(row, _LABEL, _HINT, book.both(group := field.group, "  "))
            row += 1
        _field(part, row, field, verdicts[field])
        row += 1
    canvas.band(row, _LABEL, _HINT, book.both(Text.of("整个工作簿 | The workbook"), "  "))
    for row, verdict in enumerate((verdict for verdict in form.verdicts if verdict.field is None), row + 1):  # noqa: B020
        canvas.across(row, _LABEL, _UNIT, book.both(verdict.subject), styles.SMALL)
        _verdict(part, row, verdict, f"{name_of(verdict.problem)}.{names.STATUS}")
        canvas.sheet.set_row(row, 31)
    for name, column in ((names.ENTRIES, _ENTRY), (names.STATUSES, _STATUS), (names.PROBLEMS, _PROBLEM)):
        canvas.define(names.part(form, name), _HEADING, column, row + 1)
    book.colour_by_word(canvas, _HEADING + 1, row, _STATUS, f"$D{_HEADING + 2}")
    canvas.fold(_PROBLEM, _MOVED)
    canvas.sheet.freeze_panes(_HEADING + 1, 0)
    canvas.sheet.repeat_rows(_HEADING)
    canvas.sheet.print_area(0, 0, row, _HINT)
    canvas.one_page_wide()


def _verdict(part: Part, row: int, verdict: Verdict, status: str) -> None:
    canvas, problem = part.sheets["study"], name_of(verdict.problem)
    canvas.define(problem, row, _PROBLEM)
    canvas.put(row, _PROBLEM, Shown(part.plan.formulas.of_column(verdict.problem)), styles.WORKING, anchor=problem)
    canvas.define(status, row, _STATUS)
    canvas.put(row, _STATUS, Shown(messages.status(part, problem)), styles.SMALL, anchor=status)


def _field(part: Part, row: int, field: Input, verdict: Verdict) -> None:
    book, canvas, name = part.book, part.sheets["study"], name_of(field)
    _verdict(part, row, verdict, status := f"{name}.{names.STATUS}")
    label = book.both(field.label).replace("\n", " *\n" if field.is_required else "\n")
    content = inputs.content(field, part.study.value(field))
    default = "" if field.default is None else book.say(_("A blank means “{value}”. "), value=default_of(book, field))
    hint = (default + (field.hint[book.lang] if field.hint else "")).strip()
    canvas.put(row, _LABEL, label, styles.SMALL, anchor=status, kind="label")
    look = styles.INPUT | styles.figures(field) | {"align": "left", "indent": 1, "text_wrap": True}
    canvas.put(row, _ENTRY, content, look)
    canvas.put(row, _UNIT, field.unit or None, styles.SMALL, anchor=status, kind="label")
    canvas.put(row, _HINT, hint, styles.SMALL | {"font_color": styles.GREY})
    canvas.define(name, row, _ENTRY)
    validate(book, canvas, field, row, row, _ENTRY)

    # A name follows its cell when that is dragged. The column of entries stays where it is.
    entries = names.part(field.table, names.ENTRIES)
    top = f"INDEX({entries},1)"
    beside = f"INDEX({entries},ROW()-ROW({top})+1)"
    stays = f"AND(ROW({name})=ROW(),COLUMN({name})=COLUMN({top}),IFERROR({name}={beside},ISERROR({name})))"
    canvas.define(moved := f"{name}.{names.MOVED}", row, _MOVED)
    canvas.put(row, _MOVED, Shown(f"IFERROR(IF({stays},0,1),1)"), styles.WORKING, anchor=moved)
    typed = content if isinstance(content, str) else ""
    canvas.fit(row, (label, _LABEL, _LABEL), (typed, _ENTRY, _ENTRY), (hint, _HINT, _HINT), size=9, least=2)
