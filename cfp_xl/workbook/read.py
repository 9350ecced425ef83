"""A study from a workbook's input cells and its own factor sheets. No computed cell's value is used."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from cfp_xl.io import version
from cfp_xl.io.errors import UnusableError
from cfp_xl.library import folder
from cfp_xl.library.folder import Factors
from cfp_xl.library.tables import ABOUT, FactorData
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell, CellError, as_text, date_of
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.form import MOVED_MESSAGE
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
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.sheet_xml import DAYS_FROM_1904, Found
from cfp_xl.workbook.spans import address

_NO_FORMULAS = _(
    "This row lies outside its table, or lacks its formulas. It is counted here, but the workbook itself gives no "
    "result. Copy a whole sound row over it, inside the table, and enter its data again."
)
_NOT_LISTED = _("A workbook knows a choice only as its drop-down spells it. Choose from: {listed}.")
# The code of a finding that the sheets cannot give the result that `calc` gives.
DAMAGED = "needs_convert"


@dataclass(frozen=True)
class SheetAddresses:
    """`rows` are each table's filled rows on its sheet."""

    file: Located
    rows: Mapping[Table, Sequence[int]]

    def of(self, column: Input, row: int | None) -> str | None:
        if (span := self.file.span(name_of(column))) is None:
            return None
        if column.table.single:
            return address(span.sheet, span.first, span.column)
        return address(span.sheet, span.first + 1 if row is None else self.rows[column.table][row], span.column)


def read(path: Path, registry: Registry, standard: Standard | None = None) -> Study:
    return study_of(Located(path, registry), standard)


def study_of(file: Located, standard: Standard | None = None) -> Study:
    filled = filled_standards(file) if len(file.standards) > 1 else file.standards
    standard = _choose(file, filled, standard)
    tables = {table: _read_table(file, table) for table in file.tables(standard)}
    rows = {table: tables[table][0] if table in tables else {} for table in standard.tables}
    data: dict[Table, Sequence[Mapping[str, Cell]]] = {table: list(found.values()) for table, found in rows.items()}
    data[standard.study] = [_fields(file, standard)]
    addresses = SheetAddresses(file, {table: list(found) for table, found in rows.items()})
    refused = [*_moved_fields(file, standard), *_unlisted_choices(data, addresses)]
    damaged = [
        Finding(Level.WARNING, DAMAGED, table.id, index + 1, first.id, addresses.of(first, index), _NO_FORMULAS)
        for table, (found, dead) in tables.items()
        for first in table.inputs[:1]
        for index, row in enumerate(found)
        if row in dead
    ]
    others = [
        Text.of("{title}的数据 | the data for {title}", title=other.title) for other in filled if other is not standard
    ]
    return Study(
        standard,
        {table: frame_of(found) for table, found in data.items()},
        _factors(file, standard),
        frozen=True,
        lang=file.lang,
        addresses=addresses,
        remarks=[*_age(file), *refused, *damaged],
        refused=refused,
        strict=file.layout.has_excel_tables,
        extras=lambda: [*others, *extras(file, standard)],
        # The first layout had room for many rows, since its tables could not grow.
        capacities={table: len(file.grid(table).rows) for table in tables if file.layout.has_excel_tables},
    )


def filled_standards(file: Located) -> list[Standard]:
    return [
        standard
        for standard in file.standards
        if _fields(file, standard) or any(_read_table(file, table)[0] for table in file.tables(standard))
    ]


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
            _("More than one standard is filled in in {path}: {ids}. Name one (--standard).")
            if filled
            else _("Nothing is filled in in {path}. Fill in a standard, or name one of {ids} (--standard).")
        )
        raise UnusableError(
            "which_standard",
            message,
            path=file.path,
            ids=", ".join(standard.id for standard in filled or file.standards),
        )
    return wanted or filled[0]


def _cell(file: Located, column: Input, found: Found | None) -> Cell:
    if found is None:
        return None
    value = found.value
    if value is None:
        return CellError(f"={found.formula}")
    if isinstance(value, str):
        if value.strip(" "):
            return value
        # A formula takes spaces in place of a number or a choice for text.
        return value or None if file.layout.has_excel_tables and (column.kind == "number" or column.options) else None
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float) and column.kind == "number":
        day = value + DAYS_FROM_1904 * file.from_1904
        if column.holds == "date" and EARLIEST_DATE <= day <= LATEST_DATE:
            return date_of(day)
        # Excel makes a date of "1-2" or "3/4" as it is typed.
        if column.holds == "number" and EARLIEST_DATE <= day <= LATEST_DATE and file.is_date(found.style):
            return date_of(day).isoformat()
    return as_text(value) if isinstance(value, float) and column.kind == "text" else value


def _fields(file: Located, standard: Standard) -> dict[str, Cell]:
    cells = {column.id: _cell(file, column, file.named(name_of(column))) for column in file.inputs(standard.study)}
    return {id: cell for id, cell in cells.items() if cell is not None}


def _row(file: Located, columns: Mapping[Input, int], found: Mapping[int, Found]) -> dict[str, Cell]:
    """Empty for a row that holds nothing but spaces."""
    row: dict[str, Cell] = {
        column.id: cell
        for column, at in columns.items()
        if at in found and (cell := _cell(file, column, found[at])) is not None
    }
    return row if any(not isinstance(cell, str) or cell.strip(" ") for cell in row.values()) else {}


def _read_table(file: Located, table: Rows) -> tuple[dict[int, dict[str, Cell]], set[int]]:
    """Every row with anything in an input column, down to the end of the table's room, and those without formulas."""
    grid, computed = file.grid(table), file.layout.tables[names.stem(table)].computed
    columns = {column: grid.columns[column.id] for column in file.inputs(table)}
    after = [at for at in grid.columns.values() if at > max(columns.values())]
    cells, formulas = file.cells_before(grid.sheet, min(after, default=max(columns.values()) + 1))
    room = (row for row in sorted(cells.rows) if grid.heading_row < row <= grid.last_row and row != grid.total_row)
    rows = {row: found for row in room if (found := _row(file, columns, cells.rows[row]))}
    # One formula that is typed over is for `verify` to find.
    return rows, {row for row in rows if row not in grid.rows or formulas[row] < min(len(after), len(computed)) - 1}


def _moved_fields(file: Located, standard: Standard) -> Iterator[Finding]:
    """A name follows a cell that is dragged away, so the formulas would not read what stands beside the label."""
    spans = {column: file.place(name_of(column)) for column in file.inputs(standard.study)}
    (((sheet, usual), _count),) = Counter((span.sheet, span.column) for span in spans.values()).most_common(1)
    for column, span in spans.items():
        status = file.span(f"{name_of(column)}.{names.STATUS}")
        if status and (span.sheet, span.first, span.column) != (sheet, status.first, usual):
            text = Text.of(MOVED_MESSAGE, cell=address(span.sheet, span.first, span.column))
            cell = address(sheet, status.first, usual)
            yield Finding(Level.ERROR, "name_moved", column.table.id, None, column.id, cell, text, None, column.label)


def _unlisted_choices(
    data: Mapping[Table, Sequence[Mapping[str, Cell]]], addresses: SheetAddresses
) -> Iterator[Finding]:
    """The other spellings of a choice, which YAML and the first layout know and today's formulas do not."""
    file = addresses.file
    for table, rows in data.items():
        for column in (column for column in file.inputs(table) if names.part(table, column.id) in file.layout.choices):
            labels = file.layout.choices[name_of(column)]
            known = {label.lower() for label in labels}
            for index, row in enumerate(rows):
                cell = row.get(column.id)
                if isinstance(cell, str) and cell.lower() not in known and (column.option(cell) or not cell.strip()):
                    text, number = Text.of(_NOT_LISTED, listed=", ".join(labels)), None if table.single else index + 1
                    at = addresses.of(column, index)
                    yield Finding(
                        Level.ERROR, "unknown_choice", table.id, number, column.id, at, text, cell, column.label
                    )


def _age(file: Located) -> Iterator[Finding]:
    if file.method < version.METHOD:
        message = _(
            "This workbook's formulas are of an older method, and may give another result. "
            "Upgrade it with cfp-xl convert."
        )
        yield Finding(Level.WARNING, DAMAGED, None, None, None, None, Text.of(message))


def _factors(file: Located, standard: Standard) -> Factors:
    """What its layout has no place for comes from the library."""
    version = file.fact(names.FACTORS)

    def library(table: FactorTable) -> FactorData:
        return (folder.released(version, [table]) or folder.load([table])).tables[table]

    def document(table: FactorTable) -> tuple[object, object]:
        if not (columns := file.inputs(table)):
            return library(table).document(), table.id
        if file.span(name_of(table.name)) is None:
            message = _("{path} lacks the factor table {table}. Add it with cfp-xl sync.")
            raise UnusableError("needs_sync", message, path=file.path, table=table.id)
        grid, cells = file.grid(table), file.cells(file.grid(table).sheet).rows
        places = {column: grid.columns[column.id] for column in columns}
        rows = [found for row in grid.rows if (found := _row(file, places, cells.get(row, {})))]
        newer = [column.id for column in table.inputs if column not in columns]
        for row in rows if newer else ():
            listed = library(table).find(as_text(row.get(table.name.id))) or {}
            row |= {id: listed.get(id) for id in newer}
        about = {key: file.fact(names.part(table, f"_{key}")) for key in ABOUT}
        return {**about, "rows": rows}, f"{file.path} · {grid.sheet} · {table.title[file.lang]}"

    present = {table.id for table in file.factor_tables}
    return folder.complete(version, standard.factor_tables, present, document, standard.id)
