"""Putting a study's new and changed inputs into a copy of its own workbook, which keeps everything of the user's."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterator, Mapping, Sequence

from openpyxl.formula.translate import Translator

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Input
from cfp_xl.model.formula import name_of
from cfp_xl.model.rows import Rows
from cfp_xl.study.study import Study
from cfp_xl.workbook import graft, inputs, names, read, refit, styles
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.expected import Expectation, confirm_headline
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.patch import Patch
from cfp_xl.workbook.sheet_xml import DAYS_FROM_1904
from cfp_xl.workbook.spans import column_letters

# For each table, by its id: which of its earlier filled rows each row is, or None for a new one.
Sources = Mapping[str, Sequence[int | None]]
_QUESTIONS = Text.of("待答问题 | Open questions")
_PROVISIONAL = _(
    "While the cell below is filled, the result is provisional, whatever the other sheets say. "
    "Delete a question's line once it is settled."
)


def _with_place_for_questions(file: Located, study: Study) -> Located:
    """The first layout has no cell for an import's open questions, so they get a sheet of their own."""
    field = study.standard.common.open_questions
    if study.value(field) is None or field in file.inputs(study.standard.study):
        return file

    def draw(book: Book, canvas: Canvas) -> None:
        canvas.widths(120)
        canvas.title(book.say(field.label), book.say(_PROVISIONAL))
        canvas.put(2, 0, None, styles.INPUT | {"text_wrap": True, "valign": "top"})
        canvas.sheet.set_row(2, 400)
        canvas.define(name_of(field), 2, 0)

    return file.reopened(graft.add_sheet(file, _QUESTIONS, f"questions_{study.standard.id}", draw))


def _check_room(file: Located, study: Study) -> None:
    for table in study.standard.input_tables:
        rows = study.rows(table)
        lacking = {id for row in rows for id in row} - {column.id for column in file.inputs(table)}
        if lacking:
            message = _("It has an earlier layout, with no place for “{column}”.")
            raise UnusableError("old_layout", message, column=table.input_of(min(lacking)).label)
        inputs.check_size(len(rows))


def _places(file: Located, table: Rows, filled: Sequence[int], sources: Sequence[int | None]) -> list[int]:
    """Each row's place on its sheet. New rows go below all that is typed, in the user's own columns too."""
    grid, cells = file.grid(table), file.cells(file.grid(table).sheet).rows
    if any(row not in grid.rows for row in filled):
        raise UnusableError("outside_table", _("“{sheet}” has data below its table."), sheet=grid.sheet)
    typed = [row for row in grid.rows if any(cell.formula is None for cell in cells.get(row, {}).values())]
    free = iter(range(max((*typed, *filled), default=grid.heading_row) + 1, grid.last_row + MOST_ROWS))
    return [next(free) if source is None else filled[source] for source in sources]


def _own_formulas(file: Located, table: Rows, last: int) -> Iterator[tuple[int, int, Shown]]:
    """The user's own columns of formulas go on into the new rows, as Excel would carry them."""
    grid = file.grid(table)
    for column, found in file.cells(grid.sheet).rows.get(last, {}).items():
        if found.formula and column not in grid.columns.values():
            letter = column_letters(column)
            copier = Translator(f"={found.formula}", f"{letter}{last + 1}")
            for row in range(last + 1, grid.rows.stop):
                yield row, column, Shown(copier.translate_formula(f"{letter}{row + 1}")[1:], "")


def _put(patch: Patch, sheet: str, row: int, at: int, column: Input, cell: Cell) -> None:
    if isinstance(cell, dt.date) and patch.file.from_1904:
        cell -= dt.timedelta(days=DAYS_FROM_1904)
    patch.put(sheet, row, at, inputs.content(column, cell))


def updated(file: Located, before: Study, after: Study, sources: Sources, *, python: bool) -> tuple[Patch, Expectation]:
    """`before` is the file's study. Only the cells that differ are written, so a formula in any other stays.

    A table that `sources` lacks has only gained rows. A row that is gone is emptied, and its place is left free.
    """
    assert isinstance(before.addresses, read.SheetAddresses)
    file = _with_place_for_questions(file, after)
    _check_room(file, after)
    listed, filled, places = inputs.as_listed(after, file.lang), before.addresses.rows, dict[Rows, list[int]]()
    for table in file.tables(after.standard):
        kept = [at if at < len(filled[table]) else None for at in range(len(after.rows(table)))]
        places[table] = _places(file, table, filled[table], sources.get(table.id, kept))
    grids = {table: file.grid(table) for table in places}
    sizes = {
        names.stem(table): last - grids[table].heading_row + inputs.SPARE_ROWS
        for table, rows in places.items()
        if (last := max(rows, default=0)) >= grids[table].rows.stop
    }
    is_converted = file.python and not python
    file = refit.with_rows(refit.without_macros(file) if is_converted else file, sizes)
    patch = Patch(file)
    for table, rows in places.items():
        # A table has moved down if one above it on its sheet has grown.
        grid, old = file.grid(table), dict(zip(filled[table], before.rows(table), strict=True))
        down, new = grid.heading_row - grids[table].heading_row, dict(zip(rows, after.rows(table), strict=True))
        spelled = dict(zip(rows, listed.rows(table), strict=True))
        for row in (row for row in {*old, *new} if old.get(row) != new.get(row)):
            for column in file.inputs(table):
                if old.get(row, {}).get(column.id) != new.get(row, {}).get(column.id):
                    _put(
                        patch,
                        grid.sheet,
                        row + down,
                        grid.columns[column.id],
                        column,
                        spelled.get(row, {}).get(column.id),
                    )
        for row, at, formula in _own_formulas(file, table, grids[table].rows[-1] + down):
            patch.put(grid.sheet, row, at, formula)
    for column in file.inputs(after.standard.study):
        if before.value(column) != after.value(column):
            span = file.place(name_of(column))
            _put(patch, span.sheet, span.first, span.column, column, listed.value(column))
    expectation = Expectation(file := file.reopened(patch.to_bytes()), renew=True, every_row=True)
    refit.refresh(patch := Patch(file), expectation, rewrite=is_converted, fill=True)
    confirm_headline(expectation.calculator, after)
    return patch, expectation
