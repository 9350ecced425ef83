"""Where a table's cells stand on its sheet."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from cfp_xl.workbook.spans import ExcelTable

LAST_ROW = 2**20 - 1


@dataclass(frozen=True)
class Grid:
    """Rows and columns count from 0. Whatever stands below `rows`, down to `last_row`, lies outside the table."""

    stem: str
    sheet: str
    heading_row: int
    rows: range
    columns: Mapping[str, int]
    last_row: int = LAST_ROW
    excel: ExcelTable | None = None

    @property
    def total_row(self) -> int | None:
        """The one that Excel adds on request, which holds no data."""
        return self.excel.last_row if self.excel and self.excel.has_totals else None
