"""A study from a workbook's input cells and its own factor sheets. No computed cell's value is used."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from cfp_xl.io import version
from cfp_xl.io.errors import UnusableError
from cfp_xl.library.folder import Factors
from cfp_xl.library.tables import ABOUT, FactorData, parse
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell, CellError, as_text, date_of
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import name_of
from cfp_xl.model.input_checks import EARLIEST_DATE, LATEST_DATE
from cfp_xl.model.registry import Registry
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study, frame_of
from cfp_xl.workbook import names
from cfp_xl.workbook.extras import extras
from cfp_xl.workbook.grid import address
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.opened import DAYS_FROM_1904, Found

_NEEDS_CONVERT = _(
    "This row lies outside its table, or lacks its formulas. "
    "It is counted here, but the workbook itself gives no result. Rebuild it with cfp-xl convert."
)


@dataclass(frozen=True)
class SheetAddresses:
    """`rows` are each table's filled rows on its sheet."""

    file: Located
    rows: Mapping[Table, Sequence[int]]

    def of(self, column: Input, row: int | None) -> str | None:
        if column.since > self.file.layout:
            return None
        span = self.file.place(name_of(column))
        if column.table.single:
            return address(span.sheet, span.first, span.column)
        return address(span.sheet, span.first + 1 if row is None else self.rows[column.table][row], span.column)


def read(path: Path, registry: Registry, standard: Standard | None = None) -> Study:
    return study_of(Located(path, registry), standard)


def study_of(file: Located, standard: Standard | None = None) -> Study:
    filled = filled_standards(file) if len(file.standards) > 1 else file.standards
    standard = _choose(file, filled, standard)
    rows = {table: dict(_rows(file, table)) for table in standard.tables}
    data: dict[Table, Sequence[Mapping[str, Cell]]] = {table: list(found.values()) for table, found in rows.items()}
    data[standard.study] = [_fields(file, standard)]
    addresses = SheetAddresses(file, {table: list(found) for table, found in rows.items()})
    others = [Text.of("{title}的数据 | the data of {title}", title=one.title) for one in filled if one is not standard]
    return Study(
        standard,
        {table: frame_of(found) for table, found in data.items()},
        Factors(file.fact(names.FACTORS), {table: factor_sheet(file, table) for table in standard.factor_tables}),
        frozen=True,
        lang=file.lang,
        addresses=addresses,
        remarks=[*_age(file), *(remark for table in standard.tables for remark in _damage(file, table, addresses))],
        extras=lambda: [*others, *extras(file, standard)],
        capacities={table: len(file.grid(table).rows) for table in standard.tables},
    )


def filled_standards(file: Located) -> list[Standard]:
    return [one for one in file.standards if _fields(file, one) or any(any(_rows(file, table)) for table in one.tables)]


def _choose(file: Located, filled: Sequence[Standard], wanted: Standard | None) -> Standard:
    if wanted is not None and wanted not in file.standards:
        raise UnusableError(
            "unknown_standard",
            _("{path} has no sheets for {id}."),
            path=file.path,
            id=wanted.id,
        )
    if wanted is None and len(filled) != 1:
        message = (
            _("More than one standard is filled in in {path}. Name one with --standard: {ids}.")
            if filled
            else _("Nothing is filled in in {path}. Fill in a standard, or name one with --standard: {ids}.")
        )
        raise UnusableError(
            "which_standard", message, path=file.path, ids=", ".join(one.id for one in filled or file.standards)
        )
    return wanted or filled[0]


def _cell(file: Located, column: Input, found: Found | None) -> Cell:
    if found is None:
        return None
    value = found.value
    if value is None:
        return CellError(f"={found.formula}")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str):
        return value if value.strip(" ") else None
    if isinstance(value, float) and column.kind == "number":
        day = value + DAYS_FROM_1904 * file.from_1904
        if column.holds == "date" and EARLIEST_DATE <= day <= LATEST_DATE:
            return date_of(day)
        # Excel makes a date of "1-2" or "3/4" as it is typed.
        if column.holds == "number" and file.is_date(found.style) and EARLIEST_DATE <= day <= LATEST_DATE:
            return date_of(day).isoformat()
    return as_text(value) if isinstance(value, float) and column.kind == "text" else value


def _fields(file: Located, standard: Standard) -> dict[str, Cell]:
    cells = {column.id: _cell(file, column, file.named(name_of(column))) for column in file.inputs(standard.study)}
    return {id: cell for id, cell in cells.items() if cell is not None}


def _rows(file: Located, table: Table) -> Iterator[tuple[int, dict[str, Cell]]]:
    """Every row with anything in an input column, down to the end of the table's room."""
    grid = file.grid(table)
    columns = [(column, grid.columns[column.id]) for column in file.inputs(table)]
    for row, found in sorted(file.cells(grid.sheet).rows.items()):
        if grid.heading_row < row <= grid.last_row:
            cells: dict[str, Cell] = {
                column.id: cell
                for column, at in columns
                if at in found and (cell := _cell(file, column, found[at])) is not None
            }
            if cells:
                yield row, cells


def _damage(file: Located, table: Rows, addresses: SheetAddresses) -> Iterator[Finding]:
    grid = file.grid(table)
    cells = file.cells(grid.sheet)
    for index, row in enumerate(addresses.rows[table]):
        counter = cells.at(row, grid.columns.get(table.cells.id, -1))
        formula = (counter.formula if counter else None) or "#REF!"
        # Cutting and pasting takes a row's references along to another row.
        if row >= grid.closing_row or "#REF!" in formula or len(set(re.findall(r"[A-Z]\$?([0-9]+)", formula))) != 1:
            first = table.inputs[0]
            yield Finding(
                Level.WARNING,
                "needs_convert",
                table.id,
                index + 1,
                first.id,
                addresses.of(first, index),
                _NEEDS_CONVERT,
            )


def _age(file: Located) -> Iterator[Finding]:
    if file.method < version.METHOD:
        message = _(
            "This workbook's formulas are of an older method, and may give another result. "
            "Upgrade it with cfp-xl convert."
        )
        yield Finding(Level.WARNING, "needs_convert", None, None, None, None, Text.of(message))


def factor_sheet(file: Located, table: FactorTable) -> FactorData:
    if name_of(table.name) not in file.names:
        message = _("{path} lacks the factor table {table}. Add it with cfp-xl sync.")
        raise UnusableError("needs_sync", message, path=file.path, table=table.id)
    grid = file.grid(table)
    rows = [cells for row, cells in _rows(file, table) if row < grid.closing_row]
    about = {key: file.fact(names.part(table, f"_{key}")) for key in ABOUT}
    return parse(table, {**about, "rows": rows}, f"{file.path} · {grid.sheet}")
