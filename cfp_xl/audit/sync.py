"""Bringing a workbook's factor sheets up to a library, in a copy that keeps everything of the user's."""

from __future__ import annotations

import datetime as dt
import tempfile
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from openpyxl.utils import get_column_letter
from xlsxwriter.utility import quote_sheetname

from cfp_xl.audit import formulas, own_cells, revisions
from cfp_xl.audit.factor_changes import Copy, FactorChange, changes
from cfp_xl.io.errors import UnusableError
from cfp_xl.library import folder
from cfp_xl.library.tables import ABOUT, FactorData
from cfp_xl.locale.text import _
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import name_of
from cfp_xl.model.registry import Registry
from cfp_xl.study.study import Study
from cfp_xl.workbook import extras, graft, names, read, stamp
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.cell_xml import NOT_AVAILABLE
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.grid import address, in_row
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.opened import Span
from cfp_xl.workbook.patch import Patch, Row
from cfp_xl.workbook.row_cells import formula_columns
from cfp_xl.workbook.sheets import factors as factor_sheet


@dataclass(frozen=True)
class Synced:
    """`studies` has each filled study before and after. Before, it is None where its factor sheets were unusable."""

    content: bytes
    versions: tuple[str, str]
    changes: list[FactorChange]
    studies: list[tuple[Study | None, Study]]
    # The user's own formulas, whose stored values only Excel can refresh.
    has_own_formulas: bool
    # The user's cells that point into, or stand beside, factor rows that have moved.
    displaced: list[str]


def sync(path: Path, registry: Registry, factors: Path | None = None) -> Synced:
    original = Located(path, registry)
    tables = list(dict.fromkeys(table for standard in original.standards for table in standard.factor_tables))
    library, found = folder.load(tables, factors), list[FactorChange]()
    versions = original.fact(names.FACTORS), library.version
    with tempfile.TemporaryDirectory() as scratch:

        def reopened(content: bytes) -> Located:
            (copy := Path(scratch) / path.name).write_bytes(content)
            file = Located(copy, registry)
            file.path = path
            return file

        file = original
        for table in tables:
            if file.span(name_of(table.name)) is None:
                draw = partial(factor_sheet.draw, data=library.tables[table])
                file = reopened(graft.add_sheet(file, table.title, table.id, draw))
                found.append(FactorChange(table, None, None, None, table.id))
        patch, moved = Patch(file), dict[str, range]()
        for table in tables:
            old = Copy.on_sheet(file, table)
            if differences := list(changes(table, old, Copy.of(library.tables[table]))):
                found += differences
                moved[file.grid(table).sheet] = _rewrite(patch, file, library.tables[table], old)
        version = file.place(names.FACTORS)
        patch.put(version.sheet, version.first, version.column, library.version)

        expectation = Expectation(file := reopened(patch.to_bytes()))
        studies = [(_before(original, study), study) for study in expectation.filled]
        if damaged := [
            remark for study in expectation.studies for remark in study.remarks if remark.code == "needs_convert"
        ]:
            raise UnusableError("needs_convert", damaged[0].message)
        patch = Patch(file)
        _refresh(patch, expectation)
        revisions.log(patch, file, dt.date.today(), versions, found, studies)
        theirs, outdated = list(own_cells.of(expectation)), bool(found) and _mark_stale(patch, file)
        own_formulas = any(cell.formula for _unused, cell in theirs)
        if own_formulas or outdated:
            patch.recalculate_on_opening()
        return Synced(
            patch.to_bytes(), versions, found, studies, own_formulas, list(own_cells.displaced(theirs, moved))
        )


def _before(file: Located, study: Study) -> Study | None:
    try:
        return read.study_of(file, study.standard)
    except UnusableError:
        return None


def _rewrite(patch: Patch, file: Located, data: FactorData, old: Copy) -> range:
    """Rows keep their order and new ones go last, so that a user's own references move as little as they can.

    Gives the rows that now hold another factor, or none.
    """
    table: FactorTable = data.table
    grid, order = file.grid(table), {row["name"]: at for at, row in enumerate(old.rows)}
    entries = sorted(data.rows, key=lambda row: order.get(row["name"], len(order)))
    closing, rows, ours = grid.heading_row + len(entries) + 1, patch.rows(grid.sheet), set(grid.columns.values())
    if any(
        not ours.isdisjoint(file.cells(grid.sheet).rows.get(row, ())) for row in range(grid.closing_row, closing + 1)
    ):
        message = _("Something stands below the table on “{sheet}”, where its new rows must go. Move it first.")
        raise UnusableError("no_room", message, sheet=grid.sheet)
    body, band = (Row(rows[row].attributes, rows[row].cells) for row in (grid.rows[0], grid.closing_row))
    for row in range(grid.rows[0], max(closing, grid.closing_row) + 1):
        model = Row() if row > closing else band if row == closing else rows[row] if row < grid.closing_row else body
        theirs = {column: cell for column, cell in rows[row].cells.items() if column not in ours}
        rows[row] = Row(
            model.attributes, theirs | {column: cell for column, cell in model.cells.items() if column in ours}
        )
    (keys,) = formula_columns(grid, data.evaluation, None, file.python)
    for row, entry in enumerate(entries, grid.rows[0]):
        for column in table.inputs:
            rows[row].put(grid.columns[column.id], factor_sheet.content(column, entry))
        rows[row].put(grid.columns[keys.id], Shown(in_row(keys.formula, row), NOT_AVAILABLE))
    for key in ABOUT:
        span = file.place(factor_sheet.about_name(table, key))
        patch.put(span.sheet, span.first, span.column, data.about.get(key))
    for id, at in grid.columns.items():
        patch.define(names.part(table, id), Span(grid.sheet, at, grid.heading_row, closing))
    patch.define(
        names.part(table, names.CHOICES),
        Span(grid.sheet, grid.columns[factor_sheet.offered(table, file.lang).id], grid.rows[0], closing),
    )
    corner = f"${get_column_letter(grid.columns[table.inputs[-1].id] + 1)}${closing + 1}"
    patch.define(
        "_xlnm.Print_Area", f"{quote_sheetname(grid.sheet)}!$A$1:{corner}", list(file.sheets).index(grid.sheet)
    )
    pairs = enumerate(zip(old.rows, entries, strict=False))
    kept = next((at for at, (was, now) in pairs if was["name"] != now["name"]), len(entries))
    return grid.rows[kept:]


def _refresh(patch: Patch, expectation: Expectation) -> None:
    """A formula that is not ours would not give the value that we store, so it stops the work."""
    file = expectation.file
    for cell in expectation.cells():
        found = file.cells(cell.sheet).at(cell.row, cell.column)
        if cell.written:
            assert isinstance(cell.value, float | str)
            patch.put(*cell[:3], cell.value if cell.formula is None else Shown(cell.formula, cell.value))
        elif cell.formula is not None and cell.value is not None:
            if found is None or found.formula is None or not formulas.same(found.formula, cell.formula):
                message = _(
                    "The formula in {cell} has been changed, so its value cannot be given. "
                    "See cfp-xl verify, or rebuild with cfp-xl convert."
                )
                raise UnusableError("formula_changed", message, cell=address(*cell[:3]))
            if found.value != cell.value:
                patch.rows(cell.sheet)[cell.row].store(cell.column, cell.value)


def _mark_stale(patch: Patch, file: Located) -> bool:
    """A Trace or Uncertainty sheet is of the old factors, and must not be stored as current."""
    renewed = {span.sheet for one in file.standards if (span := file.span(names.anchor("departures", one)))}
    banners = [
        (sheet, row, column)
        for sheet in extras.our_sheets(file) - renewed
        for row, cells in file.cells(sheet).rows.items()
        for column, found in cells.items()
        if found.formula and found.value in (stamp.CURRENT.zh, stamp.CURRENT.en)
    ]
    for sheet, row, column in banners:
        patch.rows(sheet)[row].store(column, stamp.STALE[file.lang])
    return bool(banners)
