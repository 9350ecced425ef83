"""The Checks sheet: each table's count of problems and its first one, then the checks on the study as a whole."""

from __future__ import annotations

from collections.abc import Sequence

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import LEVELS, NOT_YET, Computed, Level
from cfp_xl.model.expr import Expr, FirstFailure, Sum, any_of, join, when
from cfp_xl.model.formula import name_of
from cfp_xl.model.standard import INCOMPLETE, STATES
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.sheets import messages
from cfp_xl.workbook.sheets.results import CAVEAT, STATUS_TEXT, draw_status
from cfp_xl.workbook.sheets.written_cells import WrittenCells

_COUNTED = (Level.ERROR, Level.DRAFT, Level.WARNING)
_TEXT, _NUMBER = 5, 6
LAST_COLUMN = _TEXT
_COUNT = styles.CELL | {"align": "center", "num_format": '0;-0;"·"'}
_AS_PRINTED = _(
    "A correction is turned off, so this result repeats a slip in the standard, and is for comparison only. "
    "See Departures."
)
_PROVISIONAL = _("Provisional: an import has left questions open. See Study. ")
_NO_CAUSE = _("There is no result, and no check says why. Save the file and open it again.")
_BY_CALC = Text.of("见“检查研究” | see Check")


def draw(part: Part) -> None:
    book, canvas, standard = part.book, part.sheets["checks"], part.standard
    canvas.widths(26, 9, 9, 9, 9, 96, 9)
    about = _("An error withholds the result, anything unmet makes it a draft, and a warning changes neither.")
    canvas.title(book.both("核查 | Checks", "  "), book.say(about))
    draw_status(part, "checks", 2, _TEXT)
    canvas.define(part.plan.references.short_name(STATUS_TEXT), 2, 0)
    headings = (
        "表 | Table",
        "已填行 | Rows",
        "错误 | Errors",
        "未达要求 | Unmet",
        "提醒 | Warnings",
        "最严重的一条 | The gravest",
    )
    book.headings(canvas, 4, headings)

    form = standard.study
    problems, statuses = (names.part(form, name) for name in (names.PROBLEMS, names.STATUSES))
    gravest = f"IF(G6=0,{book.quote(LEVELS[Level.OK])},INDEX({statuses},MATCH(G6,{problems},0)))"
    _line(part, 5, part.sheets["study"], (None, *map(form.tally, _COUNTED)), gravest, f"MAX({problems})")
    for row, table in enumerate(standard.tables, 6):
        counts = (table.filled, *(table.levels[level] for level in _COUNTED))
        _line(
            part,
            row,
            part.canvases[table],
            counts,
            *(names.part(table, name) for name in (names.BANNER, names.GRAVEST)),
        )

    top = 7 + len(standard.tables)
    canvas.across(top, 0, _TEXT - 1, book.both("整个研究 | The study as a whole", "  "), styles.HEADING)
    canvas.put(top, _TEXT, book.both("状态 | Status", "  "), styles.HEADING)
    for row, verdict in enumerate(standard.totals.verdicts, top + 1):
        canvas.across(row, 0, _TEXT - 1, verdict.subject[book.lang], styles.SMALL)
        canvas.put(row, _NUMBER, Shown(part.plan.formulas.of_column(verdict.problem)), styles.WORKING, kind="folded")
        canvas.define(name_of(verdict.problem), row, _NUMBER)
        canvas.put(row, _TEXT, Shown(messages.status(part, f"G{row + 1}")), styles.SMALL)
    canvas.define(names.part(standard.totals, names.PROBLEMS), top + 1, _NUMBER, row)
    for line in range(5, row + 1):
        canvas.sheet.set_row(line, 29)
    book.colour_by_word(canvas, 5, row, _TEXT, "$F6")
    _caveat(part, row)
    _requirements(part, _quality(part, row + 2) + 1)
    canvas.fold(_NUMBER, _NUMBER)
    canvas.one_page_wide()


def _line(part: Part, row: int, sheet: Canvas, counts: Sequence[Expr | None], text: str, number: str) -> None:
    canvas = part.sheets["checks"]
    canvas.link(row, 0, sheet, sheet.name, styles.CELL | styles.LINK)
    for column, count in enumerate(counts, 1):
        canvas.put(row, column, None if count is None else part.show(count), _COUNT)
    canvas.put(row, _TEXT, Shown(text), styles.SMALL)
    canvas.put(row, _NUMBER, Shown(number), styles.WORKING, kind="folded")


def _caveat(part: Part, last: int) -> None:
    """What Results says under its headline: the error to put right first, or why the figure is not final."""
    canvas, common = part.sheets["checks"], part.standard.common
    where, texts, numbers = (f"${letter}$6:${letter}${last + 1}" for letter in "AFG")
    found = f"MATCH(MAX({numbers}),{numbers},0)"
    gravest = f'INDEX({where},{found})&" · "&INDEX({texts},{found})'
    error = f"IF(MAX({numbers})<{NOT_YET},{part.book.quote(_NO_CAUSE)},{gravest})"
    caveats = [when(common.open_questions.given, _PROVISIONAL, "")]
    caveats += [when(any_of(*common.printed), _AS_PRINTED, "")] if common.printed else []
    incomplete = part.plan.formulas(part.standard.outline.status.eq(INCOMPLETE))
    formula = f'IFERROR(IF({incomplete},{error},{part.plan.formulas(join(*caveats))}),"")'
    canvas.across(3, 0, _TEXT, Shown(formula), styles.NOTE)
    canvas.define(part.plan.references.short_name(CAVEAT), 3, 0)


def _quality(part: Part, top: int) -> int:
    """Written, since a live share of each row would make every edit recalculate every row."""
    book, canvas, written = part.book, part.sheets["checks"], WrittenCells(part)
    canvas.across(top, 0, _TEXT, book.both("数据质量 | Data quality", "  "), styles.HEADING)
    canvas.across(top + 1, 0, _TEXT, written.banner(), styles.NOTE)
    for row, column in enumerate(part.standard.outline.quality, top + 2):
        canvas.across(row, 0, _TEXT - 1, column.label[book.lang], styles.SMALL | {"text_wrap": False, "shrink": True})
        look = styles.CELL | styles.for_reading(column) | {"align": "left", "indent": 1}
        written.put(canvas, row, _TEXT, f"quality {column.id}", look)
    return row + 1


def _needs_python(expr: Expr, seen: set[Expr]) -> bool:
    """Whether it rests on a warning that only `calc` tests."""
    for node in expr.walk():
        if isinstance(node, FirstFailure):
            return node.tolerant and any(check.where == "python" for check in node.checks)
        read = [column for column, _value in node.criteria] if isinstance(node, Sum) else [node]
        for column in (column for column in read if isinstance(column, Computed) and column not in seen):
            seen.add(column)
            if column.role in ("working", "index") and column.id != "_failed" and _needs_python(column.expr, seen):
                return True
    return False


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
        for column, text in (
            (0, line.clause),
            (1, line.id),
            (2, line.force),
            (LAST_COLUMN, line.text[book.lang] + guess + where),
        ):
            canvas.put(row, column, text, small)
        # A sheet that tests only part of a requirement cannot call it met.
        words = STATES | ({"met": _BY_CALC} if line.flag is not None and _needs_python(line.flag, set()) else {})
        state = (
            STATES["provided"][book.lang]
            if line.kind == "do"
            else part.show(line.state(standard.outline.status, words))
        )
        canvas.across(row, 3, 4, state, small | {"align": "center"})
    canvas.sheet.print_area(0, 0, row, _TEXT)
    part.first_free_row = row + 2
    looks = {
        "met": Level.OK,
        "stated": Level.OK,
        "unmet": Level.DRAFT,
        "missing": Level.DRAFT,
        "pending": Level.WAITING,
    }
    for id, level in looks.items():
        canvas.where(top + 3, 3, row, 4, f"$D{top + 4}={book.quote(STATES[id])}", styles.LEVELS[level])
