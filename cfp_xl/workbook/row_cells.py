"""The formula cells of a table's rows, wherever its columns stand. Writing and verifying both take them from here."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from openpyxl.utils import get_column_letter

from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.formula import Formulas
from cfp_xl.model.rows import Rows
from cfp_xl.workbook import names, stored
from cfp_xl.workbook.cell_xml import Value
from cfp_xl.workbook.grid import ROW, Grid
from cfp_xl.workbook.rules import Statuses


@dataclass(frozen=True)
class FormulaColumn:
    """`values` are the filled rows', and `empty` is every other row's."""

    id: str
    formula: str
    values: list[Value]
    empty: Value = ""


def formula_columns(
    grid: Grid, evaluation: Evaluation, statuses: Statuses | None, python: bool
) -> Iterator[FormulaColumn]:
    table = grid.table
    formulas = Formulas(python, evaluation.lang, grid)
    for column in table.computed:
        counts = isinstance(table, Rows) and column in (table.cells, table.used)
        yield FormulaColumn(
            column.id, formulas.of_column(column), stored.of_column(evaluation, column), 0.0 if counts else ""
        )
    if isinstance(table, Rows):
        assert statuses is not None
        yield from _status_columns(grid, table, evaluation, statuses)


def _status_columns(grid: Grid, table: Rows, evaluation: Evaluation, statuses: Statuses) -> Iterator[FormulaColumn]:
    used, problem, at = grid.cell(table.used), grid.cell(table.problem), grid.letter(names.AT) + ROW
    numbers = stored.of_column(evaluation, table.problem)
    inputs = [statuses.rule(number).at if number != 0 else None for number in numbers]
    columns = [0 if column is None else grid.columns[column.id] + 1 for column in inputs]
    yield FormulaColumn(
        names.AT, f'IF({used}=0,"",IF({problem}=0,0,{statuses.look_up("column", problem)}))', [*map(float, columns)]
    )
    rows = evaluation.positions(table).tolist()
    places = (
        f" {get_column_letter(column)}{grid.heading_row + int(row)} " if column else " · "
        for column, row in zip(columns, rows, strict=True)
    )
    status = statuses.formula(problem, f'IF({at}=0," · "," "&ADDRESS(ROW(),{at},4)&" ")')
    yield FormulaColumn(names.STATUS, f'IF({used}=0,"",{status})', [*map(statuses.value, numbers, places)])
