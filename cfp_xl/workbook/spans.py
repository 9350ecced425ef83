"""Places on a sheet. Rows and columns count from 0."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from xlsxwriter.utility import xl_rowcol_to_cell


@dataclass(frozen=True)
class Span:
    """Part of one column."""

    sheet: str
    column: int
    first: int
    last: int


@dataclass(frozen=True)
class ExcelTable:
    """`last_row` is its total row, if it has one. `formulas` are those that Excel fills a new row with, by heading."""

    name: str
    sheet: str
    heading_row: int
    last_row: int
    left: int
    headings: tuple[str, ...]
    has_totals: bool = False
    part: str = ""
    formulas: Mapping[str, str] | None = None

    @property
    def rows(self) -> range:
        return range(self.heading_row + 1, self.last_row + 1 - self.has_totals)

    @cached_property
    def _columns(self) -> dict[str, int]:
        return {heading.lower(): column for column, heading in enumerate(self.headings, self.left)}

    def column(self, heading: str) -> int | None:
        return self._columns.get(heading.lower())


def address(sheet: str, row: int, column: int) -> str:
    return f"{sheet}!{xl_rowcol_to_cell(row, column)}"
