"""A factor sheet: the table's source above, and its rows, frozen into this workbook."""

from __future__ import annotations

from cfp_xl.library.tables import ABOUT, FactorData, FactorRow
from cfp_xl.locale.text import Lang, width
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import literal, name_of
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas, Shown
from cfp_xl.workbook.grid import Grid, in_row
from cfp_xl.workbook.row_cells import formula_columns

_HEADING = len(ABOUT) + 2
# The text about a table runs over this much width at least.
_ABOUT_WIDTH = 100


def about_name(table: FactorTable, key: str) -> str:
    return names.part(table, f"_{key}")


def content(column: Input, row: FactorRow) -> float | str | None:
    """A missing figure is a dash, since a formula would read an empty cell as 0."""
    return DASH if row[column.id] is None and column.holds == "number" else row[column.id]


def offered(table: FactorTable, lang: Lang) -> Input:
    """The column that a drop-down offers."""
    return table.name if lang == "zh" else table.en


def gaps_name(table: FactorTable) -> str:
    return names.part(table, "_gaps")


def _gaps(table: FactorTable) -> Shown:
    """Counts the figures that are neither a number nor a permitted dash."""
    terms = (
        f"ROWS({name_of(column)})-2-COUNT({name_of(column)})"
        + f"-COUNTIFS({name_of(column)},{literal(DASH)})" * (column.need is Need.OPTIONAL)
        for column in table.figures
    )
    return Shown("+".join(terms) or "0", 0.0)


def draw(book: Book, canvas: Canvas, data: FactorData) -> None:
    table = data.table
    grid = Grid.lay_out(table, canvas.name, _HEADING, len(data.rows))
    last = len(table.inputs) - 1
    canvas.put(0, 0, book.both(table.title, "  "), styles.TITLE)
    canvas.sheet.set_row(0, 28)
    for column in table.inputs:
        at, cells = grid.columns[column.id], [content(column, row) for row in data.rows]
        heading = "\n".join(filter(None, (book.both(column.label), column.unit)))
        longest = max((width(cell) + 3 for cell in cells if isinstance(cell, str)), default=0)
        canvas.widen(at, max(12, min(longest, 50 if column in (table.doubt, table.note) else 32)))
        canvas.put(_HEADING, at, heading, styles.HEADING)
        style = styles.FACTOR | (
            {"align": "right"} if column.holds == "number" else {"text_wrap": True, "font_size": 9, "indent": 1}
        )
        for row, cell in zip(grid.rows, cells, strict=True):
            canvas.put(row, at, cell, style)
        canvas.define(name_of(column), _HEADING, at, grid.closing_row)
    canvas.widen(last, _ABOUT_WIDTH - canvas.width(0, last - 1))
    canvas.fit(
        _HEADING,
        *(
            (f"{book.both(column.label)}\n{column.unit}".strip(), grid.columns[column.id], grid.columns[column.id])
            for column in table.inputs
        ),
        size=9,
    )
    for cells_ in formula_columns(grid, data.evaluation, None, book.python):
        at = grid.columns[cells_.id]
        canvas.widen(at, 30)
        canvas.put(_HEADING, at, book.both(table.keys.label), styles.WORKING_HEADING)
        for row, value in zip(grid.rows, cells_.values, strict=True):
            canvas.put(row, at, Shown(in_row(cells_.formula, row), value), styles.WORKING)
        canvas.define(names.part(table, cells_.id), _HEADING, at, grid.closing_row)
    for row, entry in zip(grid.rows, data.rows, strict=True):
        canvas.fit(
            row,
            *((text, grid.columns[id], grid.columns[id]) for id, text in entry.items() if isinstance(text, str)),
            size=9,
        )
    canvas.band(grid.closing_row, 0, last + 1, "")
    canvas.sheet.set_row(grid.closing_row, 5)
    canvas.define(
        names.part(table, names.CHOICES), grid.rows[0], grid.columns[offered(table, book.lang).id], grid.closing_row
    )

    for row, (key, label) in enumerate(ABOUT.items(), 1):
        words = data.about.get(key, "")
        canvas.put(row, 0, book.both(label, " "), styles.NOTE)
        canvas.across(row, 1, last, words, styles.PROSE | {"font_size": 9, "bold": key == "title"})
        canvas.fit(row, (words, 1, last), size=9)
        canvas.define(about_name(table, key), row, 1)
    canvas.put(1, last + 1, book.say("缺的数值 | Figures missing"), styles.WORKING_HEADING)
    canvas.put(2, last + 1, _gaps(table), styles.WORKING)
    canvas.define(gaps_name(table), 2, last + 1)
    canvas.sheet.repeat_rows(_HEADING)
    canvas.sheet.print_area(0, 0, grid.closing_row, last)
    canvas.one_page_wide(landscape=canvas.width(0, last) > 130)
    canvas.lock()
