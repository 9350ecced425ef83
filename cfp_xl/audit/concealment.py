"""What a reader of the workbook would not see: hidden sheets, rows and columns, and odd settings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from cfp_xl.audit.faults import finding
from cfp_xl.audit.number_formats import disguise
from cfp_xl.audit.page_check import filtered_rows
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Level
from cfp_xl.model.formula import name_of
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.read import SheetAddresses
from cfp_xl.workbook.sheet_xml import Found
from cfp_xl.workbook.spans import address


class FilledCell(NamedTuple):
    """`number` counts its table's filled rows from 1."""

    sheet: str
    row: int
    column: int
    found: Found
    table: Table | None = None
    id: str | None = None
    number: int | None = None


def inputs(expectation: Expectation) -> Iterator[FilledCell]:
    file = expectation.file
    for study in expectation.studies:
        assert isinstance(study.addresses, SheetAddresses)
        for table in study.standard.input_tables:
            spans = {column.id: file.place(name_of(column)) for column in file.inputs(table)}
            rows = None if table.single else study.addresses.rows[table]
            for index, cells in enumerate(study.rows(table)):
                for id in cells:
                    span = spans[id]
                    row, number = (span.first, None) if rows is None else (rows[index], index + 1)
                    if found := file.cells(span.sheet).at(row, span.column):
                        yield FilledCell(span.sheet, row, span.column, found, table, id, number)


def _on(file: Located, sheet: str) -> Iterator[FilledCell]:
    for row, cells in file.cells(sheet).rows.items():
        yield from (FilledCell(sheet, row, column, found) for column, found in cells.items() if found.value != "")


def hidden(expectation: Expectation, entered: Sequence[FilledCell]) -> Iterator[Finding]:
    file = expectation.file
    for sheet in file.sheets:
        ours = sheet in expectation.sheets_of("lists")
        if sheet in file.hidden_sheets and not ours and (first := next(_on(file, sheet), None)):
            message = _("The sheet “{sheet}” holds data, and is hidden. Unhide it and look.")
            # An input's formula may read a sheet of the user's.
            feeds = any(cell.sheet == sheet or sheet in (cell.found.formula or "") for cell in entered)
            level = Level.ERROR if feeds or sheet in expectation.outputs else Level.WARNING
            yield finding("hidden_sheet", address(*first[:3]), message, level=level, sheet=sheet)
    factor_sheets = dict.fromkeys(file.grid(table).sheet for table in file.factor_tables)
    typed = [*entered, *(cell for sheet in factor_sheets for cell in _on(file, sheet) if not cell.found.formula)]
    yield from filter(None, (disguise(file, cell.found, *cell[:3]) for cell in typed))
    filtered = cache(partial(filtered_rows, file))
    rows, columns = set[tuple[str, int]](), set[tuple[str, int]]()
    folded = {(cell.sheet, cell.column) for cell in expectation.cells if cell.kind in ("folded", "written stamp")}
    shown = (cell for sheet in expectation.outputs for cell in _on(file, sheet) if (sheet, cell.column) not in folded)
    for cell in (*typed, *shown):
        cells = file.cells(cell.sheet)
        if cell.row in cells.hidden_rows and (cell.sheet, cell.row) not in rows:
            rows.add((cell.sheet, cell.row))
            message = _("This row holds data, and is hidden or filtered out. Unhide it and look.")
            is_filtered = any(cell.row in span for span in filtered(cell.sheet))
            level = Level.WARNING if is_filtered else Level.ERROR
            yield finding("hidden_row", address(*cell[:3]), message, cell.table, cell.id, cell.number, level)
        if cell.column in cells.hidden_columns and (cell.table or (cell.sheet, cell.column) not in columns):
            columns.add((cell.sheet, cell.column))
            message = _("This column holds data, and is hidden. Unhide it and look.")
            yield finding("hidden_column", address(*cell[:3]), message, cell.table, cell.id, cell.number)


def settings(file: Located) -> Iterator[Finding]:
    if file.calculation.get("calcMode") == "manual":
        message = _("Calculation is manual, so results do not follow the inputs. Set it back to automatic.")
        yield finding("manual_calculation", None, message, level=Level.WARNING)
    if file.calculation.get("fullPrecision") in ("0", "false"):
        yield finding(
            "precision_as_displayed", None, _("Precision as displayed is on, which rounds every step. Turn it off.")
        )
