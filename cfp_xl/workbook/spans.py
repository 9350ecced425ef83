"""Places on a sheet. Rows and columns count from 0."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property

_LETTERS = re.compile(r"[A-Za-z]{1,3}")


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


# openpyxl and XlsxWriter have these too, but importing either takes longer than reading a small workbook.
@cache
def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before > 0 else "") + chr(ord("A") + last)


@cache
def column_number(letters: str) -> int:
    if not _LETTERS.fullmatch(letters):
        raise ValueError(f"{letters} is not a column")
    return sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(letters.upper()[::-1])) - 1


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def row_and_column(cell: str) -> tuple[int, int]:
    letters = cell.rstrip("0123456789")
    return int(cell[len(letters) :]) - 1, column_number(letters.strip("$"))


def address(sheet: str, row: int, column: int) -> str:
    return f"{sheet}!{cell_name(row, column)}"
