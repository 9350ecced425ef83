"""A ledger's sheet as plain cells, whatever file it came from."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import LONGEST_CELL, MOST_LEDGER_CELLS, MOST_LEDGER_ROWS
from cfp_xl.ledger.cells.text import Raw
from cfp_xl.locale.text import _


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass(eq=False)
class Sheet:
    """`rows` holds only the rows with anything in them. Rows and columns count from 0. A text file has no `name`."""

    name: str
    rows: dict[int, list[Raw]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    hidden: bool = False
    # None for a file whose numbers are stored as numbers.
    separator: str | None = None
    formulas: dict[tuple[int, int], str] = field(default_factory=dict)
    struck: set[tuple[int, int]] = field(default_factory=set)
    red: set[tuple[int, int]] = field(default_factory=set)
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    # From a query workbook: what each answered cell held, the cells that are right as they are, and rows' actions.
    answered: dict[int, dict[int, Raw]] = field(default_factory=dict)
    confirmed: set[tuple[int, int]] = field(default_factory=set)
    actions: dict[int, str] = field(default_factory=dict)

    def at(self, row: int, column: int | None) -> Raw:
        cells = self.rows.get(row, ())
        return cells[column] if column is not None and column < len(cells) else None

    def put(self, row: int, column: int, raw: Raw) -> None:
        if raw is not None and not (isinstance(raw, str) and not raw.strip()):
            cells = self.rows.setdefault(row, [])
            cells += [None] * (column + 1 - len(cells))
            cells[column] = raw

    def address(self, row: int, column: int) -> str:
        return f"{self.name}{'!' * bool(self.name)}{get_column_letter(column + 1)}{row + 1}"


def check_size(path: Path, rows: int, cells: int) -> None:
    if rows > MOST_LEDGER_ROWS or cells > MOST_LEDGER_CELLS:
        message = _("{path} is over the limit of {rows} rows or {cells} cells. Split it, and import each part.")
        raise UnusableError("too_large", message, path=path, rows=MOST_LEDGER_ROWS, cells=MOST_LEDGER_CELLS)


def too_long(path: Path) -> UnusableError:
    message = _("{path} has a cell over the limit of {n} characters, or a line of unnatural length. Check the file.")
    return UnusableError("too_large", message, path=path, n=LONGEST_CELL)


def foreign(path: Path) -> UnusableError:
    message = _("{path} holds no table. Open it in Excel, and save it as .xlsx.")
    return UnusableError("foreign_file", message, path=path)


def encrypted(path: Path) -> UnusableError:
    return UnusableError("encrypted_file", _("{path} is encrypted. Save it without its password."), path=path)
