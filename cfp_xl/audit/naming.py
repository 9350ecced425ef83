"""Describe a row and its cells in words."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping

from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import PER, UNIT, FactorTable
from cfp_xl.model.tables import Table

Row = Mapping[str, Cell]


def cell_of(row: Row, column: Input | None) -> Cell:
    """Blank where the table has no such column."""
    return None if column is None else row.get(column.id)


def shown(cell: Cell) -> str:
    return DASH if cell is None else cell.isoformat() if isinstance(cell, dt.date) else as_text(cell)


def as_value(cell: Cell) -> float | str | None:
    return cell if isinstance(cell, float | None) else shown(cell)


def in_words(column: Input, cell: Cell) -> Text:
    """A choice by its label, and anything else as it was typed."""
    option = column.option(cell) if isinstance(cell, str) else None
    return option.label if option else Text(shown(cell), shown(cell))


def naming_columns(table: Table) -> list[Input]:
    """The columns that identify a row, as opposed to its quantities."""
    if table.roles.id is not None:
        return [table.roles.id]
    remarks = set(table.roles.remarks)
    return [
        column
        for column in table.inputs
        if column.kind == "text" and column.need is not Need.OPTIONAL and not column.is_unit and column not in remarks
    ]


def row_name(table: Table, row: Row) -> Text:
    if isinstance(table, FactorTable):
        words = [Text(shown(row[table.name.id]), shown(row[table.en.id]))]
    else:
        columns = naming_columns(table)
        if len(columns) < 2 and cell_of(row, table.roles.id) is None:
            # Such as a tree's organ, or who bought the gas.
            columns += [column for column in table.inputs[:2] if column.kind == "text" and not column.is_unit]
        words = [in_words(column, row[column.id]) for column in dict.fromkeys(columns) if column.id in row]
    return Text(*(" ".join(text[lang] for text in (table.title, *words)) for lang in ("zh", "en")))


def unit_of(column: Input, row: Row) -> str:
    """The unit that a figure's own row gives it, or else its column's."""
    table = column.table
    if isinstance(table, FactorTable):
        if column.unit in ("kg CO2e", "kg CO2", "GJ") and row.get(PER):
            return f"{column.unit}/{row[PER]}"
        return column.unit or (as_text(row.get(UNIT)) if column.holds == "number" else "")
    if column.unit_input is not None:
        return as_text(cell_of(row, column.unit_input))
    return "" if column.percent else column.unit


def quantity(table: Table, row: Row) -> str:
    """A row's amount with its unit, where it has one."""
    column = table.roles.quantity
    return f"{shown(row[column.id])} {unit_of(column, row)}".strip() if column is not None and column.id in row else ""
