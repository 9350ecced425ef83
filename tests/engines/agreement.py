"""Holding every formula cell's stored value against what an engine makes of its formula."""

import math

from cfp_xl.model.cells import CellError
from cfp_xl.workbook.opened import Opened
from cfp_xl.workbook.spans import address


def same(ours, theirs):
    if isinstance(ours, CellError):
        return isinstance(theirs, CellError)
    if isinstance(ours, float):
        return isinstance(theirs, float) and math.isclose(ours, theirs, rel_tol=1e-9, abs_tol=1e-9)
    return ours == theirs or (ours == "" and theirs is None)


def formula_cells(file):
    for sheet in file.sheets:
        for row, cells in file.cells(sheet).rows.items():
            yield from ((sheet, row, column, cell) for column, cell in cells.items() if cell.formula is not None)


def disagreements(file, value):
    """Of a path or an opened file. `value` gives the engine's cell by sheet, row and column."""
    cells = list(formula_cells(file if isinstance(file, Opened) else Opened(file)))
    assert len(cells) > 1000
    return [
        (address(sheet, row, column), cell.value, theirs, cell.formula[:160])
        for sheet, row, column, cell in cells
        if not same(cell.value, theirs := value(sheet, row, column)) or cell.value is None
    ]


def saved_values(path):
    file = Opened(path)
    return lambda sheet, row, column: found.value if (found := file.cells(sheet).at(row, column)) else None
