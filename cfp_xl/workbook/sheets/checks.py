"""The Checks sheet: each table's count of problems and its first one, then the checks on the study as a whole."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Level
from cfp_xl.model.formula import name_of
from cfp_xl.model.standard import STATES
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.sheets.results import draw_status, withheld
from cfp_xl.workbook.sheets.study import status_of

_COUNTED = (Level.ERROR, Level.DRAFT, Level.WARNING)
LAST_COLUMN = 5


def draw(part: Part) -> None:
    book, canvas, standard = part.book, part.sheets["checks"], part.standard
    canvas.widths(26, 9, 9, 9, 9, 84)
    canvas.title(
        book.both("核查 | Checks", "  "),
        book.say(_("An error withholds the result, anything unmet makes it a draft, and a warning changes neither.")),
    )
    draw_status(part, "checks", 2, LAST_COLUMN)
    book.headings(
        canvas,
        4,
        (
            "表 | Table",
            "已填行 | Rows",
            "错误 | Errors",
            "未达要求 | Unmet",
            "提醒 | Warnings",
            "最严重的一条 | The gravest",
        ),
    )
    count = styles.CELL | {"align": "center", "num_format": '0;-0;"·"'}

    form = standard.study
    canvas.link(5, 0, part.sheets["study"], form.title[book.lang], styles.CELL | styles.LINK)
    canvas.put(5, 1, None)
    for column, level in enumerate(_COUNTED, 2):
        canvas.put(5, column, part.show(form.tally(level)), count)
    canvas.put(5, LAST_COLUMN, _gravest_field(part), styles.SMALL)
    for row, table in enumerate(standard.tables, 6):
        canvas.link(row, 0, part.canvases[table], table.title[book.lang], styles.CELL | styles.LINK)
        for column, tally in enumerate((table.filled, *(table.levels[level] for level in _COUNTED)), 1):
            canvas.put(row, column, part.show(tally), count)
        canvas.put(row, LAST_COLUMN, Shown(names.part(table, names.BANNER), part.banners[table]), styles.SMALL)

    row = 7 + len(standard.tables)
    canvas.across(row, 0, LAST_COLUMN - 1, book.both("整个研究 | The study as a whole", "  "), styles.HEADING)
    canvas.put(row, LAST_COLUMN, book.both("状态 | Status", "  "), styles.HEADING)
    for verdict in (*form.verdicts, *standard.totals.verdicts):
        if verdict.field is None:
            row += 1
            status = status_of(part, verdict)
            if verdict.checks[0].level is Level.ERROR and verdict in standard.totals.verdicts:
                # Such a check may rest on totals that other errors withhold.
                problem, waiting = (
                    name_of(verdict.problem),
                    _("Waiting · Put the errors above right first."),
                )
                status = Shown(
                    f"IF(ISNUMBER({problem}),{part.statuses.formula(problem)},{book.quote(waiting)})",
                    status.value if isinstance(part.value(verdict.problem), float) else book.say(waiting),
                )
            canvas.across(row, 0, LAST_COLUMN - 1, verdict.subject[book.lang], styles.CELL | {"font_size": 9})
            canvas.put(row, LAST_COLUMN, status, styles.SMALL)
    for line in range(5, row + 1):
        canvas.sheet.set_row(line, 29)
    book.colour_by_word(canvas, 5, row, LAST_COLUMN, "$F6")
    _requirements(part, _quality(part, row + 2) + 1)
    canvas.one_page_wide()
    canvas.lock()


def _quality(part: Part, top: int) -> int:
    book, canvas = part.book, part.sheets["checks"]
    canvas.across(top, 0, LAST_COLUMN, book.both("数据质量 | Data quality", "  "), styles.HEADING)
    for row, column in enumerate(part.standard.outline.quality, top + 1):
        canvas.across(row, 0, LAST_COLUMN - 1, column.label[book.lang], styles.CELL | {"font_size": 9})
        canvas.put(
            row,
            LAST_COLUMN,
            withheld(part, column),
            styles.CELL | styles.figures(column) | {"align": "left", "indent": 1},
        )
    return row + 1


def _requirements(part: Part, top: int) -> None:
    book, canvas, standard = part.book, part.sheets["checks"], part.standard
    canvas.sheet.set_h_pagebreaks([top])
    canvas.put(top, 0, book.both("标准的要求 | The standard's requirements", "  "), styles.SECTION)
    key = _(
        "S shall, R should, M a stated method, P may; ? is inferred from a damaged scan. "
        "What only a person can state is at most stated."
    )
    canvas.put(top + 1, 0, book.say(key), styles.NOTE)
    book.headings(canvas, top + 2, ("条款 | Clause", "编号 | Id", "效力 | Force"))
    canvas.across(top + 2, 3, 4, book.both("状态 | State"), styles.HEADING)
    canvas.put(top + 2, LAST_COLUMN, book.both("要求 | Requirement"), styles.HEADING)
    small = styles.CELL | {"font_size": 9, "shrink": True}
    for row, line in enumerate(standard.requirements, top + 3):
        where = (
            ""
            if line.field is None
            else book.say("（填在“研究”表：{field}） |  (on Study: {field})", field=line.field.label)
        )
        guess = book.say("（内容系推测） |  (its content is a guess)") * line.weak
        for column, words in (
            (0, line.clause),
            (1, line.id),
            (2, line.force),
            (LAST_COLUMN, line.text[book.lang] + guess + where),
        ):
            canvas.put(row, column, words, small)
        state = part.show(line.state(standard.outline.status, STATES))
        canvas.across(row, 3, 4, str(state.value) if line.kind == "do" else state, small | {"align": "center"})
    looks = {
        "met": Level.OK,
        "stated": Level.OK,
        "unmet": Level.DRAFT,
        "missing": Level.DRAFT,
        "pending": Level.WAITING,
    }
    for id, level in looks.items():
        canvas.where(top + 3, 3, row, 4, f"$D{top + 4}={book.quote(STATES[id])}", styles.LEVELS[level])


def _gravest_field(part: Part) -> Shown:
    gravest = part.standard.study.gravest
    return Shown(part.statuses.formula(name_of(gravest)), part.statuses.value(part.value(gravest)))
