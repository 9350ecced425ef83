"""A ledger's sheet as plain cells, whatever file it came from."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from cfp_xl.io.limits import MOST_LEDGER_CELLS, MOST_LEDGER_ROWS
from cfp_xl.ledger.cells import Raw
from cfp_xl.ledger.questions import refusal


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass(eq=False)
class Sheet:
    """`rows` holds only the rows with anything in them. Rows and columns count from 0. A text file has no `name`."""

    path: Path
    name: str = ""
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
    # The cells that `put` has made room for.
    size: int = 0

    def at(self, row: int, column: int | None) -> Raw:
        cells = self.rows.get(row, ())
        return cells[column] if column is not None and column < len(cells) else None

    def put(self, row: int, column: int, raw: Raw, rows: int = 1, columns: int = 1, *, struck: object = False) -> None:
        """A cell, which may be merged over several rows and columns."""
        if rows > 1 or columns > 1:
            self.merges.append(Merge(row, column, row + rows - 1, column + columns - 1))
        if raw is not None and not (isinstance(raw, str) and not raw.strip()):
            cells = self.rows.setdefault(row, [])
            self.size += max(column + 1 - len(cells), 0)
            check_size(self.path, len(self.rows), self.size)
            cells += [None] * (column + 1 - len(cells))
            cells[column] = raw
            self.struck.update([(row, column)] if struck else ())

    def filled(self, row: int) -> dict[int, Raw]:
        return {at: cell for at, cell in enumerate(self.rows.get(row, ())) if cell is not None}

    def values(self, row: int) -> list[Raw]:
        return [cell for cell in self.rows[row] if cell is not None]

    def address(self, row: int, column: int) -> str:
        return f"{self.name}{'!' * bool(self.name)}{get_column_letter(column + 1)}{row + 1}"


def check_size(path: Path, rows: int, cells: int) -> None:
    if rows > MOST_LEDGER_ROWS or cells > MOST_LEDGER_CELLS:
        raise refusal("too_large", path, rows=MOST_LEDGER_ROWS, cells=MOST_LEDGER_CELLS)
