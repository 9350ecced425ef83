"""Bringing a workbook's factor sheets up to a library, in a copy that keeps its layout and everything of the user's."""

from __future__ import annotations

import datetime as dt
from dataclasses import dataclass
from pathlib import Path

from cfp_xl.audit import own_cells, revisions
from cfp_xl.audit.factor_changes import Copy, FactorChange, changes
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.memory import without_collection
from cfp_xl.library import folder
from cfp_xl.model.formula import name_of
from cfp_xl.model.registry import Registry
from cfp_xl.study.study import Study
from cfp_xl.workbook import factor_rows, names, read, refit
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.patch import Patch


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


@without_collection()
def sync(path: Path, registry: Registry, factors: Path | None = None) -> Synced:
    file = original = Located(path, registry)
    tables = original.factor_tables
    library = folder.load(tables, factors)
    versions = original.fact(names.FACTORS), library.version
    lost = [table for table in tables if file.span(name_of(table.name)) is None]
    found = [FactorChange(table, None, None, None, table.id) for table in lost]
    file = factor_rows.with_sheets_restored(file, lost)
    outdated = []
    for table in tables:
        differences = list(changes(table, Copy.on_sheet(file, table), Copy.of(library.tables[table])))
        found += [] if table in lost else differences
        outdated += [library.tables[table]] * bool(differences)

    file = refit.with_rows(file, {names.stem(data.table): len(data.rows) for data in outdated})
    patch = Patch(file)
    moved = [factor_rows.rewrite(patch, file, data) for data in outdated]
    patch.put((version := file.place(names.FACTORS)).sheet, version.first, version.column, library.version)

    expectation = Expectation(file := file.reopened(patch.to_bytes()), renew=True)
    studies = [(_before(original, study), study) for study in expectation.filled]
    for remark in (remark for study in expectation.studies for remark in study.remarks):
        if remark.code == read.DAMAGED:
            raise UnusableError(remark.code, remark.message)
    patch = Patch(file)
    # Excel breaks every formula that read a deleted sheet.
    refit.refresh(patch, expectation, rewrite=bool(lost))
    if found:
        own_cells.mark_out_of_date(patch, expectation)
    revisions.log(patch, file, dt.date.today(), versions, found, studies)
    theirs = list(own_cells.of(expectation))
    if own_formulas := any(cell.formula for _place, cell in theirs):
        patch.recalculate_on_opening()
    return Synced(patch.to_bytes(), versions, found, studies, own_formulas, list(own_cells.displaced(theirs, moved)))


def _before(file: Located, study: Study) -> Study | None:
    try:
        return read.study_of(file, study.standard)
    except UnusableError:
        return None
