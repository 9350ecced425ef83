"""The differences between two copies of a factor table, row by row under each row's name."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from cfp_xl.audit.naming import Row, shown
from cfp_xl.library.tables import ABOUT, FactorData
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.workbook import names
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.spans import address


@dataclass(frozen=True)
class FactorChange:
    """Without a `column` the whole row is on one side only. Without a `name` it is the table's metadata."""

    table: FactorTable
    name: str | None
    column: str | None
    old: Cell
    new: Cell
    cell: str | None = None

    @property
    def what(self) -> Text:
        what = self.table.title
        label = self.column and (ABOUT[self.column] if self.name is None else self.table.input_of(self.column).label)
        for part in filter(None, (self.name, label)):
            what = Text.of("{what} · {part} | {what} · {part}", what=what, part=part)
        return what

    @property
    def sides(self) -> tuple[str, str]:
        return shown(self.old), shown(self.new)


def _row_summary(table: FactorTable, row: Row) -> str:
    """A row that is on one side only, by its figures, or without any by its name."""
    return ", ".join(shown(row.get(column.id)) for column in table.figures) or shown(row[table.name.id])


def _same(old: Cell, new: Cell) -> bool:
    return math.isclose(old, new, rel_tol=1e-13) if isinstance(old, float) and isinstance(new, float) else old == new


@dataclass(frozen=True)
class Copy:
    """A table as it stands, valid or not. `cells` gives addresses by row and column, where it is on a sheet.

    Under no row are those of what it says of itself, and under the name's id its first empty row's, or its heading's.
    """

    about: Mapping[str, str]
    rows: Sequence[Row]
    cells: Mapping[tuple[int | None, str], str]

    @staticmethod
    def of(data: FactorData) -> Copy:
        return Copy(data.about, data.rows, {})

    @staticmethod
    def on_sheet(file: Located, table: FactorTable) -> Copy:
        grid, cells = file.grid(table), dict[tuple[int | None, str], str]()
        rows: list[dict[str, Cell]] = []
        for row in grid.rows:
            found = {
                column.id: file.cells(grid.sheet).at(row, grid.columns[column.id]) for column in file.inputs(table)
            }
            # A formula in place of a figure is a change, whatever it gives today.
            values = {
                id: None if cell is None else f"={cell.formula}" if cell.formula else cell.value
                for id, cell in found.items()
            }
            if any(value is not None for value in values.values()):
                cells |= {(len(rows), id): address(grid.sheet, row, grid.columns[id]) for id in values}
                rows.append(
                    {
                        id: None if value in (DASH, "") else str(value) if isinstance(value, bool) else value
                        for id, value in values.items()
                    }
                )
            else:
                cells.setdefault((None, table.name.id), address(grid.sheet, row, grid.columns[table.name.id]))
        cells.setdefault((None, table.name.id), address(grid.sheet, grid.heading_row, grid.columns[table.name.id]))
        spans = {key: file.place(names.part(table, f"_{key}")) for key in ABOUT}
        cells |= {(None, key): address(span.sheet, span.first, span.column) for key, span in spans.items()}
        return Copy({key: text for key in ABOUT if (text := file.fact(names.part(table, f"_{key}")))}, rows, cells)


def changes(table: FactorTable, old: Copy, new: Copy) -> Iterator[FactorChange]:
    for key in ABOUT:
        if old.about.get(key) != new.about.get(key):
            yield FactorChange(table, None, key, old.about.get(key), new.about.get(key), old.cells.get((None, key)))
    unmatched = {as_text(row[table.name.id]): row for row in new.rows}
    for index, row in enumerate(old.rows):
        name = as_text(row[table.name.id])
        if (match := unmatched.pop(name, None)) is None:
            yield FactorChange(table, name, None, _row_summary(table, row), None, old.cells.get((index, table.name.id)))
            continue
        # A sheet of an older layout may lack a column.
        for column in (column for column in table.inputs if column.id in row):
            if not _same(row[column.id], match[column.id]):
                yield FactorChange(
                    table, name, column.id, row[column.id], match[column.id], old.cells.get((index, column.id))
                )
    for name, row in unmatched.items():
        yield FactorChange(table, name, None, None, _row_summary(table, row), old.cells.get((None, table.name.id)))
