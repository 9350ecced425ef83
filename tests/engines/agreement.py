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


def disagreements(path, value):
    """`value` gives the engine's cell by sheet, row and column."""
    file, found, compared = Opened(path), [], 0
    for sheet in file.sheets:
        for row, cells in file.cells(sheet).rows.items():
            for column, cell in cells.items():
                if cell.formula is not None:
                    compared += 1
                    if cell.value is None or not same(cell.value, theirs := value(sheet, row, column)):
                        found.append((address(sheet, row, column), cell.value, theirs, cell.formula[:160]))
    assert compared > 1000
    return found


def saved_values(path):
    file = Opened(path)
    return lambda sheet, row, column: found.value if (found := file.cells(sheet).at(row, column)) else None
