"""The Start sheet: what to do, whether Python answers, the colours, links to every sheet, and the file's versions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from cfp_xl.io import version
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.model.expr import Call, Const
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import FACTOR_GAPS, name_of
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.buttons import BUTTONS
from cfp_xl.workbook.canvas import Canvas, Shown
from cfp_xl.workbook.sheets import factors
from cfp_xl.workbook.sheets.results import status_line

_LAST = 3
# In pixels: a button fills most of its cell.
_BUTTON = {"width": 186, "height": 28, "x_offset": 4, "y_offset": 3}
_STEPS = (
    _("Fill in the year, the product and the method on Study."),
    _(
        "Type or paste (as values) into the yellow cells of the input tables. "
        "A blank means unknown: to state none, enter an amount of 0."
    ),
    _("Read each row's status, and Checks. An error names its cell and the cure."),
    _("Read Results. Trace Precedents leads from each figure back to the inputs."),
)
_ANSWERED = _("Python answered at the last calculation. Press Reconnect to test it again.")
_SILENT = _(
    "Python is not answering, so no change can be calculated. Enable macros and press Reconnect. "
    "If that fails, run cfp-xl doctor, or use the macro-free .xlsx."
)
_NATIVE = _("This workbook has no macros. Every formula is native, and needs no Python.")


def draw(book: Book, canvas: Canvas, parts: Sequence[Part], factor_sheets: Mapping[FactorTable, Canvas]) -> None:
    canvas.widths(*[27] * (_LAST + 1))
    title = parts[0].standard.title if len(parts) == 1 else "产品碳足迹 | Product carbon footprints"
    canvas.title(
        f"cfp-xl · {book.both(title, '  ')}",
        parts[0].standard.edition[book.lang]
        if len(parts) == 1
        else book.say(_("Each standard has its own colour of tabs. Fill in one group only.")),
    )
    canvas.define(names.anchor("start"), 0, 0)
    canvas.across(2, 0, _LAST, _probe(book, parts), styles.WORDS | {"bg_color": styles.PALE, "indent": 1})
    canvas.define(names.PYTHON_PROBE, 2, 0)
    canvas.where(2, 0, 2, _LAST, f"$A$3={book.quote(_SILENT)}", styles.LEVELS[Level.ERROR])
    canvas.sheet.set_row(2, 34)

    row = _buttons(book, canvas, _section(book, canvas, 3, "按钮 | Buttons")) if book.python else 3
    row = _section(book, canvas, row, "步骤 | Steps")
    for number, step in enumerate(_STEPS, 1):
        words = f"{number}. {book.both(step)}"
        canvas.across(row, 0, _LAST, words, styles.PROSE | {"font_size": 9})
        canvas.fit(row, (words, 0, _LAST), size=9)
        row += 1
    row = _colours(book, canvas, _section(book, canvas, row, "颜色 | Colours"))
    for part in parts:
        row = _section(book, canvas, row, part.standard.title)
        canvas.across(row, 0, _LAST, status_line(part), styles.PROSE | {"font_size": 9, "font_color": styles.GREY})
        sheets = [
            part.sheets["study"],
            *dict.fromkeys(part.canvases.values()),
            *(sheet for role, sheet in part.sheets.items() if role != "study"),
        ]
        row = _links(canvas, row + 1, sheets)
    row = _links(canvas, _section(book, canvas, row, "因子表 | Factor sheets"), list(factor_sheets.values()))
    _versions(book, canvas, _section(book, canvas, row, "关于此文件 | About this file"), parts, factor_sheets)
    canvas.one_page_wide(pages_tall=1)
    canvas.lock()


def _probe(book: Book, parts: Sequence[Part]) -> Shown | str:
    if not book.python:
        return book.say(_NATIVE)
    equation = parts[0].standard.equations[0]
    call = parts[0].formulas(Call(equation, tuple(Const(argument.example) for argument in equation.arguments)))
    # Naming the statuses makes Excel ask again whenever an input changes, with no volatile function.
    statuses = ",".join(name_of(part.standard.outline.status) for part in parts)
    answers = f"AND(COUNTA({statuses})>0,ISNUMBER({call}))"
    return Shown(f"IF({answers},{book.quote(_ANSWERED)},{book.quote(_SILENT)})", book.say(_ANSWERED))


def _buttons(book: Book, canvas: Canvas, row: int) -> int:
    lines = -(-len(BUTTONS) // 4)
    for line in range(lines):
        canvas.sheet.set_row(row + line, 25.5)
    for index, button in enumerate(BUTTONS):
        words = {"caption": book.say(button.label), "description": book.say(button.tip)}
        canvas.sheet.insert_button(row + index // 4, index % 4, _BUTTON | words | {"macro": button.macro})
    note = _("A button works on a copy of this workbook, and writes any new file beside it.")
    canvas.put(row + lines, 0, book.say(note), styles.NOTE)
    return row + lines + 1


def _section(book: Book, canvas: Canvas, row: int, title: str | Text) -> int:
    canvas.band(row, 0, _LAST, book.both(title, "  "), styles.SECTION | {"bottom": 1, "bottom_color": styles.INK})
    canvas.sheet.set_row(row, 30)
    return row + 1


def _colours(book: Book, canvas: Canvas, row: int) -> int:
    kinds: tuple[tuple[str | Text, styles.Style], ...] = (
        ("输入 | Input", styles.INPUT | {"locked": True}),
        ("公式 | Formula", styles.CELL),
        ("因子库的因子 | Library factor", styles.FACTOR),
        ("自有因子或实测值 | Own or measured", styles.CELL | styles.OWN),
    )
    kinds += tuple(
        (LEVELS[level], styles.CELL | styles.LEVELS[level])
        for level in (Level.ERROR, Level.WAITING, Level.DRAFT, Level.WARNING)
    )
    for index, (words, style) in enumerate(kinds):
        canvas.put(
            row + index // 4,
            index % 4,
            book.both(words, " "),
            style | {"font_size": 9, "align": "center", "shrink": True},
        )
    return row + 2


def _links(canvas: Canvas, row: int, sheets: Sequence[Canvas]) -> int:
    for index, sheet in enumerate(sheets):
        canvas.link(row + index // 4, index % 4, sheet, sheet.name, styles.LINK | {"font_size": 9})
    return row + -(-len(sheets) // 4)


def _versions(
    book: Book, canvas: Canvas, row: int, parts: Sequence[Part], tables: Mapping[FactorTable, Canvas]
) -> None:
    facts: dict[str, tuple[str, Shown | float | str]] = {
        names.VERSION: ("生成它的 cfp-xl | Made by cfp-xl", version.VERSION),
        names.FACTORS: ("因子库版本 | Factor library", parts[0].study.factors.version),
        names.LAYOUT: ("版式 | Layout", float(version.LAYOUT)),
        names.METHOD: ("方法 | Method", float(version.METHOD)),
        names.LANGUAGE: ("语言 | Language", book.lang),
        names.FORMULAS: ("公式 | Formulas", names.PYTHON if book.python else names.NATIVE),
        names.STANDARDS: ("标准 | Standards", ", ".join(part.standard.id for part in parts)),
        FACTOR_GAPS: ("因子表缺的数值 | Factors missing", Shown("+".join(map(factors.gaps_name, tables)), 0.0)),
    }
    for index, (name, (label, value)) in enumerate(facts.items()):
        at = (row + index // 2, index % 2 * 2)
        canvas.put(*at, book.both(label, " "), styles.NOTE | {"shrink": True})
        canvas.put(at[0], at[1] + 1, value, {"font_size": 9, "align": "left", "shrink": True})
        canvas.define(name, at[0], at[1] + 1)
