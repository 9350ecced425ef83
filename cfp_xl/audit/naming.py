"""How a row and its cells are put in words."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping

from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input, Need
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.tables import Table

Row = Mapping[str, Cell]


def shown(cell: Cell) -> str:
    return DASH if cell is None else cell.isoformat() if isinstance(cell, dt.date) else as_text(cell)


def as_value(cell: Cell) -> float | str | None:
    return cell if isinstance(cell, float | None) else shown(cell)


def in_words(column: Input, cell: Cell) -> Text:
    """A choice by its label, and anything else as it was typed."""
    option = column.option(cell) if isinstance(cell, str) else None
    return option.label if option else Text(shown(cell), shown(cell))


def naming_columns(table: Table) -> list[Input]:
    """Those that say what a row is, and not how much."""
    required = [
        column
        for column in table.inputs
        if column.kind == "text" and column.need is not Need.OPTIONAL and not column.id.endswith("unit")
    ]
    return [one for one in required if one.id == "id"] or [
        one for one in required if one.id not in ("source", "reason")
    ]


def row_name(table: Table, row: Row) -> Text:
    if isinstance(table, FactorTable):
        words = [Text(shown(row["name"]), shown(row["en"]))]
    else:
        columns = naming_columns(table)
        if len(columns) < 2 and "id" not in row:
            # Such as a tree's organ, or who bought the gas.
            columns += [one for one in table.inputs[:2] if one.kind == "text" and "unit" not in one.id]
        words = [in_words(column, row[column.id]) for column in dict.fromkeys(columns) if column.id in row]
    return Text(*(" ".join(one[lang] for one in (table.title, *words)) for lang in ("zh", "en")))


def unit_of(column: Input, row: Row) -> str:
    """The unit that a figure's own row gives it, or else its column's."""
    table = column.table
    if isinstance(table, FactorTable):
        if column.unit in ("kg CO2e", "kg CO2", "GJ") and row.get("per"):
            return f"{column.unit}/{row['per']}"
        return column.unit or (as_text(row.get("unit")) if column.id in ("value", "as_printed") else "")
    following = table.inputs[table.inputs.index(column) + 1 :][:1]
    if column.holds == "number" and following and following[0].id in ("unit", f"{column.id}_unit"):
        return as_text(row.get(following[0].id))
    return "" if column.percent else column.unit


def quantity_column(table: Table) -> Input | None:
    return next((one for one in table.inputs if one.id in ("amount", "area", "value", "estimate", "kg")), None)


def quantity(table: Table, row: Row) -> str:
    """A row's amount with its unit, where it has one."""
    column = quantity_column(table)
    return f"{shown(row[column.id])} {unit_of(column, row)}".strip() if column is not None and column.id in row else ""
