"""Where a table's cells stand on its sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from openpyxl.utils import get_column_letter

from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Table
from cfp_xl.workbook import names

LAST_ROW = 2**20 - 1
# Stands for the row's number in a column's formula.
ROW = "\0"


@dataclass(frozen=True)
class Grid:
    """Rows and columns count from 0. The table's room on its sheet ends at `last_row`, below its closing row."""

    table: Table
    sheet: str
    heading_row: int
    closing_row: int
    columns: Mapping[str, int]
    last_row: int = LAST_ROW

    @staticmethod
    def lay_out(
        table: Rows | FactorTable,
        sheet: str,
        heading_row: int,
        rows: int,
        last_row: int = LAST_ROW,
        beside: Sequence[Table] = (),
    ) -> Grid:
        """Inputs on the left, so that one paste fills them; then the figures, the status, and the workings.

        Tables `beside` each other on a sheet have their statuses in one column.
        """
        shown = {
            one: [column.id for column in one.columns if not isinstance(column, Computed) or column.role != "working"]
            for one in (table, *beside)
        }
        workings = [column.id for column in table.computed if column.role == "working"]
        rest = [names.STATUS, *workings, names.AT] if isinstance(table, Rows) else workings
        places = (*enumerate(shown[table]), *enumerate(rest, max(map(len, shown.values()))))
        return Grid(table, sheet, heading_row, heading_row + rows + 1, {id: at for at, id in places}, last_row)

    @property
    def last_column(self) -> int:
        return max(self.columns.values())

    @property
    def rows(self) -> range:
        return range(self.heading_row + 1, self.closing_row)

    def letter(self, id: str) -> str:
        return get_column_letter(self.columns[id] + 1)

    def cell(self, column: Column) -> str:
        return self.letter(column.id) + ROW

    def heading(self, column: Column) -> str:
        return f"{self.letter(column.id)}${self.heading_row + 1}"

    def downwards(self, column: Column) -> str:
        return f"{self.heading(column)}:{self.letter(column.id)}${self.last_row + 1}"


def in_row(formula: str, row: int) -> str:
    return formula.replace(ROW, str(row + 1))


def address(sheet: str, row: int, column: int) -> str:
    return f"{sheet}!{get_column_letter(column + 1)}{row + 1}"
