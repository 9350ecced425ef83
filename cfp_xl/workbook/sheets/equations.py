"""The Equations sheet: each equation with its arguments, and a live call to try and to copy."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.model.equation import Equation
from cfp_xl.model.expr import Call, Symbol
from cfp_xl.model.words import with_symbols
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import Part

_FIRST = 4


def draw(part: Part) -> None:
    book, canvas = part.book, part.sheets["equations"]
    canvas.widths(18, 15, 50, 22, 14, 40)
    note = _("The yellow cells are examples. Change them to try an equation: the study's result does not use them.")
    canvas.title(book.both("公式 | Equations", "  "), book.say(note))
    book.headings(
        canvas,
        _FIRST - 1,
        ("参数 | Argument", "符号 | Symbol", "含义 | Meaning", "单位 | Unit", "数值 | Value", "取值范围 | Allowed"),
    )
    row = _FIRST
    for equation in part.standard.equations:
        row = _equation(part, equation, row) + 1
    canvas.sheet.freeze_panes(_FIRST, 0)
    canvas.sheet.repeat_rows(_FIRST - 1)
    canvas.one_page_wide()


def _equation(part: Part, equation: Equation, row: int) -> int:
    book, canvas = part.book, part.sheets["equations"]
    title = book.say(
        "式 {number}（{clause}） | Eq {number} (clause {clause})", number=equation.number, clause=equation.clause
    )
    canvas.band(row, 0, 5, f"{title}  {book.both(equation.title, '  ')}", styles.BAND | {"font_size": 10})
    used = with_symbols(equation)
    forms = (
        {"公式 | Form": used}
        if equation.printed is None
        else {"原文 | As printed": equation.printed, "所用 | As used": used}
    )
    for label, form in forms.items():
        row += 1
        canvas.put(row, 0, book.say(label), styles.SMALL)
        canvas.across(row, 1, 5, form, styles.WORDS | {"italic": True})
    cells = []
    for argument in equation.arguments:
        row += 1
        quantity = argument.quantity
        name = argument.name if argument.default is None else f"[{argument.name}]"
        for column, words in (
            (0, name),
            (1, quantity.symbol),
            (2, book.both(quantity.label, "  ")),
            (3, quantity.unit),
            (5, quantity.domain.text[book.lang]),
        ):
            canvas.put(row, column, words, styles.SMALL | {"indent": int(column == 5)})
        canvas.put(row, 4, float(argument.example), styles.INPUT, kind="example")
        cells.append(Symbol(f"E{row + 1}"))
    row += 1
    result = styles.SMALL | {"bold": True}
    call = f"={equation.name}({', '.join(cell.name for cell in cells)})" if book.python else book.say("结果 | Result")
    for column, words in ((0, equation.name), (1, equation.symbol), (2, call), (3, equation.unit), (5, "")):
        canvas.put(row, column, words, result)
    canvas.put(row, 4, part.show(Call(equation, tuple(cells))), styles.CELL | {"bold": True})
    return row + 1
