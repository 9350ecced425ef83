"""The Start sheet: the standard's own data form, each item linked to its column. It prints as a blank form."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from cfp_xl.io import version
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.model.expr import DASH, Call, Const
from cfp_xl.model.formula import name_of
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import FormLine
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.buttons import BUTTONS
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.sheets.results import STATUS_TEXT

# The paper form is the first four columns. The others are for the screen.
_STAGE, _ITEM, _UNIT, _BLANK, _LINK, _FILLED, _ERRORS, _WARNINGS = range(8)
_LAST = _WARNINGS
# In pixels.
_BUTTON_WIDTH, _BUTTONS_IN_A_ROW = 148, 7
_RULED = {"bottom": 1, "bottom_color": styles.INK}
_HOW = _(
    "Follow a link, and type or paste values into the yellow cells. "
    "A blank means unknown: to state none, enter an amount of 0. Each row's status is on its left."
)
_PAPER_ONLY = _("This column is for filling in on paper, and is not counted. Follow the link on the right.")
_ANSWERED = _("Python answered at the last calculation. Press Reconnect to test it again.")
_SILENT = _(
    "Python is not answering, so no change can be calculated. Enable macros and press Reconnect. "
    "If that fails, press Check installation in cfp-xl's window, or use the macro-free .xlsx."
)
_NATIVE = _("This workbook has no macros. Every formula is native, and needs no Python.")


def draw(book: Book, canvas: Canvas) -> None:
    parts = book.parts
    book.anchor(canvas, names.anchor("start"), "start")
    canvas.widths(12, 26, 26, 26, 34, 10, 8, 8)
    title = parts[0].standard.title if len(parts) == 1 else "产品碳足迹 | Product carbon footprints"
    several = _("Each standard has its own colour of tabs. Fill in one group only.")
    canvas.title(
        f"cfp-xl · {book.both(title, '  ')}", book.say(parts[0].standard.edition if len(parts) == 1 else several)
    )
    canvas.across(
        2, 0, _LAST, _probe(book, parts), styles.WORDS | {"bg_color": styles.PALE, "indent": 1, "font_size": 9}
    )
    canvas.define(names.PYTHON_PROBE, 2, 0)
    canvas.where(2, 0, 2, _LAST, f"$A$3={book.quote(_SILENT)}", styles.LEVELS[Level.ERROR])
    canvas.sheet.set_row(2, 30)
    row = _buttons(book, canvas, 3) if book.python else 3
    canvas.across(row, 0, _LAST, book.say(_HOW), styles.PROSE | {"font_size": 9})
    canvas.fit(row, (book.say(_HOW), 0, _LAST), size=9)
    tops = []
    for part in parts:
        tops.append(row + 1)
        row = _form(part, canvas, row + 1)
    canvas.sheet.print_area(tops[0], _STAGE, row - 1, _BLANK)
    canvas.sheet.set_h_pagebreaks(tops[1:])
    row = _colours(book, canvas, _section(book, canvas, row, "颜色 | Colours"))
    _versions(book, canvas, _section(book, canvas, row, "关于此文件 | About this file"))
    canvas.one_page_wide()


def _form(part: Part, canvas: Canvas, row: int) -> int:
    book, standard = part.book, part.standard
    row = _section(book, canvas, row, standard.form_title)
    canvas.link(
        row - 1,
        _LINK,
        part.sheets["results"],
        book.say("查看结果 → | See the results →"),
        styles.LINK | _RULED | {"valign": "bottom"},
    )
    paper = _("Producer:                          Plot or unit:                          Year:")
    canvas.across(row, _STAGE, _BLANK, book.say(paper), styles.NOTE)
    status = Shown(part.plan.references.short_name(STATUS_TEXT))
    canvas.across(row, _LINK, _LAST, status, styles.PROSE | {"font_size": 9, "bold": True})
    canvas.sheet.set_row(row, 30)
    headings = (
        "阶段 | Stage",
        "类型 | Item",
        "单位 | Unit",
        "记录（纸面） | Record, on paper",
        "填在哪里 | Where it goes",
        "已填 | Filled",
        "错误 | Errors",
        "提醒 | Warnings",
    )
    book.headings(canvas, row := row + 1, headings)
    first = row + 1
    for stage, lines in groupby(standard.form, lambda line: line.stage):
        top = row + 1
        for row, line in enumerate(lines, top):
            _line(part, canvas, row, line)
        look = styles.SMALL | {"bold": True, "align": "center", "bg_color": styles.PALE}
        if row > top:
            canvas.sheet.merge_range(top, _STAGE, row, _STAGE, "", canvas.formats(look))
        canvas.put(top, _STAGE, book.both(stage), look)
    rule = {"validate": "length", "criteria": "==", "value": 0, "error_message": book.both(_PAPER_ONLY)}
    canvas.sheet.data_validation(first, _BLANK, row, _BLANK, rule)
    canvas.where(first, _ERRORS, row, _ERRORS, f"N(G{first + 1})>0", styles.LEVELS[Level.ERROR])
    canvas.where(first, _WARNINGS, row, _WARNINGS, f"N(H{first + 1})>0", styles.LEVELS[Level.WARNING])
    return row + 1


def _line(part: Part, canvas: Canvas, row: int, line: FormLine) -> None:
    book, column, table = part.book, line.column, line.column.table
    small = styles.SMALL | {"indent": 1}
    for at, words in ((_ITEM, line.item[book.lang]), (_UNIT, line.unit[book.lang] or DASH), (_BLANK, None)):
        canvas.put(row, at, words, small)
    if isinstance(table, Rows):
        references, sheet = part.plan.references, part.canvases[table]
        heading, problems = references.headings[table][column.id], references.whole(table.problem)
        filled = f'COUNTA({references.whole(column)})&" / "&{name_of(table.filled)}'
    else:
        sheet, heading, problems = part.sheets["study"], column.label[book.lang], names.part(table, names.PROBLEMS)
        filled = f'COUNTA({name_of(column)})&" / 1"'
    look = small | styles.LINK | {"text_wrap": False, "shrink": True}
    canvas.link(row, _LINK, sheet, f"{sheet.name} › {heading}", look, name_of(column))
    count = styles.SMALL | {"align": "center", "num_format": '0;-0;"·"'}
    canvas.put(row, _FILLED, Shown(filled), count)
    checks = [check for check in table.checks if check.at is column and check.where != "python"]
    for at, is_error in ((_ERRORS, True), (_WARNINGS, False)):
        numbers = (check.number for check in checks if (check.level is Level.ERROR) == is_error)
        counts = "+".join(f"COUNTIFS({problems},{number})" for number in numbers)
        canvas.put(row, at, Shown(counts) if counts else None, count)
    canvas.fit(row, (line.item[book.lang], _ITEM, _ITEM), (line.unit[book.lang], _UNIT, _UNIT), size=9)


def _probe(book: Book, parts: Sequence[Part]) -> Shown | str:
    if not book.python:
        return book.say(_NATIVE)
    equation = parts[0].standard.equations[0]
    call = parts[0].plan.formulas(Call(equation, tuple(Const(argument.example) for argument in equation.arguments)))
    # Naming the statuses makes Excel ask again whenever an input changes, with no volatile function.
    statuses = ",".join(name_of(part.standard.outline.status) for part in parts)
    answers = f"AND(COUNTA({statuses})>0,ISNUMBER({call}))"
    return Shown(f"IF({answers},{book.quote(_ANSWERED)},{book.quote(_SILENT)})")


def _buttons(book: Book, canvas: Canvas, row: int) -> int:
    lines = -(-len(BUTTONS) // _BUTTONS_IN_A_ROW)
    for line in range(lines):
        canvas.sheet.set_row(row + line, 25.5)
    for index, button in enumerate(BUTTONS):
        line, place = divmod(index, _BUTTONS_IN_A_ROW)
        words = {"caption": book.say(button.label), "description": book.say(button.tip), "macro": button.macro}
        size = {"width": _BUTTON_WIDTH - 4, "height": 28, "x_offset": place * _BUTTON_WIDTH, "y_offset": 4}
        canvas.sheet.insert_button(row + line, 0, words | size)
    book.button_rows = (row, lines)
    return row + lines


def _section(book: Book, canvas: Canvas, row: int, title: str | Text) -> int:
    canvas.band(row, 0, _LAST, book.both(title, "  "), styles.SECTION | _RULED)
    canvas.sheet.set_row(row, 30)
    return row + 1


def _colours(book: Book, canvas: Canvas, row: int) -> int:
    kinds: list[tuple[str | Text, styles.Style]] = [
        ("输入 | Input", styles.INPUT),
        ("公式 | Formula", styles.CELL),
        ("因子库的因子 | Library factor", styles.FACTOR),
        ("自有因子或实测值 | Own or measured", styles.CELL | styles.OWN),
    ]
    levels = (Level.ERROR, Level.WAITING, Level.DRAFT, Level.WARNING)
    kinds += [(LEVELS[level], styles.CELL | styles.LEVELS[level]) for level in levels]
    for index, (words, style) in enumerate(kinds):
        look = style | {"font_size": 9, "align": "center", "shrink": True}
        canvas.put(row + index // 4, 1 + index % 4, book.both(words, " "), look)
    return row + 2


def _versions(book: Book, canvas: Canvas, row: int) -> None:
    facts: dict[str, tuple[str, float | str]] = {
        names.VERSION: ("生成它的 cfp-xl | Made by cfp-xl", version.VERSION),
        names.FACTORS: ("因子库版本 | Factor library", book.parts[0].study.factors.version),
        names.LAYOUT: ("版式 | Layout", float(version.LAYOUT)),
        names.METHOD: ("方法 | Method", float(version.METHOD)),
        names.LANGUAGE: ("语言 | Language", book.lang),
        names.FORMULAS: ("公式 | Formulas", names.PYTHON if book.python else names.NATIVE),
        names.STANDARDS: ("标准 | Standards", ", ".join(part.standard.id for part in book.parts)),
    }
    for index, (name, (label, value)) in enumerate(facts.items()):
        at, column = row + index // 2, 1 + index % 2 * 2
        canvas.put(at, column, book.both(label, " "), styles.NOTE | {"shrink": True})
        kind = "free" * (name in (names.VERSION, names.FACTORS, names.METHOD))
        canvas.put(at, column + 1, value, {"font_size": 9, "align": "left", "shrink": True}, kind=kind)
        canvas.define(name, at, column + 1)
