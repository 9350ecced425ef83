"""Putting a library's rows into a factor table of an existing workbook, whatever its layout."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from cfp_xl.io.errors import UnusableError
from cfp_xl.library.tables import ABOUT, FactorData, FactorRow
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import graft, names, styles
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.patch import Patch
from cfp_xl.workbook.spans import Span, column_letters


def content(column: Input, row: FactorRow) -> float | str | None:
    """A missing figure is a dash, since a formula would read an empty cell as 0."""
    return DASH if row[column.id] is None and column.holds == "number" else row[column.id]


def offered(table: FactorTable, lang: Lang) -> Input:
    """The column that a drop-down offers."""
    return table.name if lang == "zh" else table.en


def rewrite(patch: Patch, file: Located, data: FactorData) -> Span:
    """The table has room for them. Rows keep their order and new ones go last, so that a user's references move little.

    Gives the rows that now hold another factor, or none.
    """
    table, expectation = data.table, Expectation(file, every_row=True)
    grid, rows = file.grid(table), patch.rows(file.grid(table).sheet)
    held = [getattr(file.cells(grid.sheet).at(row, grid.columns[table.name.id]), "value", None) for row in grid.rows]
    order = {name: place for place, name in enumerate(held) if name is not None}
    entries = sorted(data.rows, key=lambda entry: order.get(entry[table.name.id] or "", len(held)))
    filled = grid.rows[: len(entries)]
    for row in grid.rows[len(entries) :]:
        for column in grid.columns.values():
            rows[row].cells.pop(column, None)
    for row, entry in zip(filled, entries, strict=True):
        for declared in file.inputs(table):
            rows[row].put(grid.columns[declared.id], content(declared, entry))
    for expected in expectation.formulas_of(grid.stem):
        for row in filled:
            rows[row].put(expected.column, Shown(expected.formula_in(row)))
    for key in ABOUT:
        span = file.place(names.part(table, f"_{key}"))
        patch.put(span.sheet, span.first, span.column, data.about.get(key))

    # Without an Excel Table, the names take in a closing row.
    whole = Span(grid.sheet, 0, grid.heading_row, filled[-1] + (grid.excel is None))
    for id, column in grid.columns.items():
        patch.define(names.part(table, id), replace(whole, column=column))
    choices = replace(whole, column=grid.columns[offered(table, file.lang).id], first=filled[0])
    patch.define(names.part(table, names.CHOICES), choices)
    if grid.excel is not None:
        left, right = (column_letters(grid.excel.left + at - 1) for at in (1, len(grid.excel.headings)))
        root = patch.tree(grid.excel.part)
        for element in (root, *root.findall("{*}autoFilter")):
            element.set("ref", f"{left}{grid.heading_row + 1}:{right}{filled[-1] + 1}")
    pairs = enumerate(zip(held, entries, strict=False))
    kept = next((place for place, (name, entry) in pairs if name not in (None, entry[table.name.id])), len(entries))
    return Span(grid.sheet, 0, grid.rows.start + kept, grid.rows[-1])


def with_sheets_restored(file: Located, lost: Sequence[FactorTable]) -> Located:
    """With each sheet that held a lost table laid out again, and empty."""
    for sheet in dict.fromkeys(file.layout.names[name_of(table.name)].sheet for table in lost):
        if any(drawn.sheet == sheet and file.span(name) for name, drawn in file.layout.names.items()):
            message = _(
                "A factor table on “{sheet}” has been deleted. "
                "Press Ctrl+Z, or delete the whole sheet and run cfp-xl sync again."
            )
            raise UnusableError("broken_name", message, sheet=sheet)
        role = f"restored_{len(file.sheets)}"
        file = file.reopened(graft.add_sheet(file, Text(sheet, sheet), role, partial(_draw_empty, file, sheet)))
    return file


def _draw_empty(file: Located, sheet: str, _book: Book, canvas: Canvas) -> None:
    places = {name: drawn for name, drawn in file.layout.names.items() if drawn.sheet == sheet}
    headings: dict[str, str] = {}
    canvas.widths(*[16] * (max(drawn.column for drawn in places.values()) + 1))
    for name, drawn in places.items():
        canvas.define(name, drawn.first, drawn.column, drawn.last if drawn.last > drawn.first else None)
    for cell in file.layout.cells:
        if (anchor := places.get(cell.anchor)) and cell.at == "first":
            is_heading = anchor.last > anchor.first and not cell.down
            words = cell.value if cell.formula is None else Shown(cell.formula)
            canvas.put(
                anchor.first + cell.down, anchor.column + cell.right, words, styles.HEADING if is_heading else {}
            )
            headings |= {cell.anchor: str(cell.value)} if is_heading else {}
    for stem, table in file.layout.tables.items():
        if table.excel and (first := places.get(f"{stem}.{table.inputs[0]}")):
            ordered = sorted(
                (f"{stem}.{id}" for id in (*table.inputs, *table.computed)), key=lambda name: places[name].column
            )
            canvas.table(table.excel, first.first, first.last, {headings[name]: None for name in ordered})
