"""The cells that a user has written in a workbook, whose values cfp-xl cannot work out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping

from cfp_xl.workbook import extras
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.grid import address
from cfp_xl.workbook.opened import Found

Own = tuple[tuple[str, int, int], Found]
_ONE_CELL = re.compile(r"(?:'((?:[^']|'')+)'!|([\w.]+)!|(?<![\w.:$!]))\$?[A-Z]{1,3}\$?([0-9]+)(?![\w.:(])")


def of(expectation: Expectation) -> Iterator[Own]:
    """On their own sheets, in their own columns, among the inputs, and added to ours."""
    file = expectation.file
    ours = extras.our_sheets(file)
    drawn = {cell[:3] for cell in expectation.cells()}
    factors = {grid.sheet: grid for one in file.standards for grid in map(file.grid, one.factor_tables)}
    # A Trace or Uncertainty sheet is wholly ours.
    mixed = {sheet for sheet, _, _ in drawn}
    for sheet in (sheet for sheet in file.sheets if sheet in mixed or sheet not in ours):
        grid = factors.get(sheet)
        for row, cells in file.cells(sheet).rows.items():
            for column, found in cells.items():
                beside = grid is not None and row > grid.heading_row and column not in grid.columns.values()
                if (sheet, row, column) not in drawn and (found.formula or beside):
                    yield (sheet, row, column), found


def displaced(cells: Iterable[Own], moved: Mapping[str, range]) -> Iterator[str]:
    """Those that stand on a sheet's `moved` rows, or point to a single cell there. A range is taken for a look-up's."""
    for (sheet, row, column), found in cells:
        references = _ONE_CELL.findall(re.sub(r'"[^"]*"', "", found.formula or ""))
        rows = [(quoted.replace("''", "'") or plain or sheet, int(number) - 1) for quoted, plain, number in references]
        if any(row in moved.get(sheet, ()) for sheet, row in ((sheet, row), *rows)):
            yield address(sheet, row, column)
