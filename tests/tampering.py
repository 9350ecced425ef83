"""Seeded edits that a dishonest or careless hand might make to a workbook."""

import re

from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.patch import Patch
from cfp_xl.workbook.spans import address

_OUTSIDE_TEXT = r'(?=(?:[^"]*"[^"]*")*[^"]*$)'
_SWAPS = [
    (r"\*", "/"),
    (r"\+", "-"),
    (">", "<"),
    (r"(?<=[A-Z])([0-9]+)\b(?!\()", lambda number: str(int(number[0]) + 1)),
    ("SUMIFS", "MAXIFS"),
    (",1", ",2"),
]


def altered(formula, dice):
    """A slip or a fiddle of one token."""
    for pattern, new in dice.sample(_SWAPS, len(_SWAPS)):
        if dice.random() < 0.8 and (places := list(re.finditer(pattern + _OUTSIDE_TEXT, formula))):
            at = dice.choice(places)
            return formula[: at.start()] + (new(at) if callable(new) else new) + formula[at.end() :]
    return f"({formula})*0.99"


def _of_formula_cells(file, dice, count, edit):
    patch = Patch(file)
    cells = [
        (sheet, row, column, found)
        for sheet in file.sheets
        for row, some in file.cells(sheet).rows.items()
        for column, found in some.items()
        if found.formula
    ]
    chosen = dice.sample(cells, count)
    for sheet, row, column, found in chosen:
        patch.put(sheet, row, column, edit(found))
    return patch.to_bytes(), {address(*cell[:3]) for cell in chosen}


def of_formulas(file, dice, count):
    """A copy in which so many formulas are typed over or altered, and their cells."""
    return _of_formula_cells(
        file, dice, count, lambda found: dice.choice((found.value, Shown(altered(found.formula, dice), found.value)))
    )


def of_values(file, dice, count):
    """The same for stored values. Apart, since those of a table that has lost formulas are not compared."""

    def other(found):
        value = found.value * 1.0001 + 1e-6 if isinstance(found.value, float) else f"{found.value}!"
        return Shown(found.formula, value)

    return _of_formula_cells(file, dice, count, other)


def of_factors(file, dice, count):
    """A copy with so many factors changed, and their cells. Apart, since they make every stored value wrong."""
    patch = Patch(file)
    grids = ((table, file.grid(table)) for table in file.factor_tables)
    cells = [
        (grid.sheet, row, grid.columns[column.id])
        for table, grid in grids
        for column in table.figures
        for row in grid.rows
        if column.id in grid.columns
    ]
    chosen = dice.sample(cells, count)
    for sheet, row, column in chosen:
        old = file.cells(sheet).at(row, column).value
        patch.put(sheet, row, column, old * dice.choice((0.5, 0.999, 10)) + 1e-6 if isinstance(old, float) else 1.0)
    return patch.to_bytes(), {address(*cell) for cell in chosen}
