"""What each row adds to the headline. The contributions sum to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.audit import naming
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.tables import Table
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study


@dataclass(frozen=True)
class Contribution:
    """`row` counts a table's filled rows from 1. `value` is in the headline's unit, and negative for a removal."""

    table: Table
    row: int | None
    name: str
    value: float
    removal: bool
    cell: str | None
    evidence: str
    data_type: str
    amount: str

    @property
    def label(self) -> Text:
        kind = Text("（清除）", " (removal)") if self.removal else Text("", "")
        return Text.of(
            "{table}：{name}{kind} | {table}: {name}{kind}",
            table=self.table.title,
            name=self.name or f"#{self.row}",
            kind=kind,
        )


def _evidence_and_type(table: Table, row: naming.Row) -> tuple[str, str]:
    roles = table.roles
    data_type = None if roles.data_type is None else row.get(roles.data_type.input.id)
    return as_text(naming.cell_of(row, roles.evidence)), as_text(data_type)


def _figures(table: Table, row: naming.Row, *only: Input) -> str:
    """With their headings, for a row that has no one amount, such as the soil's."""
    columns = only or [
        column for column in table.inputs if column.holds == "number" and column is not table.roles.uncertainty
    ]
    return "; ".join(
        f"{column.label.both('zh', ' ')} {naming.shown(row[column.id])} {column.unit}".strip()
        for column in columns
        if column.id in row
    )


def contributions(study: Study, result: Result | None = None) -> list[Contribution]:
    """Largest first, whatever the sign. A study with errors has none."""
    result = result or study.calculate()
    if result.headline is None:
        return []
    found = []
    for declared in study.standard.outline.contributions:
        table, rows = declared.name.table, study.rows(declared.name.table)
        for index, value in enumerate(result.evaluation.numbers(declared.column).tolist()):
            if value != 0:
                row = rows[index]
                evidence, data_type = _evidence_and_type(table, row)
                if table.single:
                    number, name, amount = None, declared.name.label.both("zh", " "), ""
                else:
                    number, name = index + 1, as_text(row.get(declared.name.id))
                    amount = naming.quantity(table, row) or _figures(table, row)
                cell = study.address(declared.name, None if table.single else index)
                found.append(
                    Contribution(table, number, name, value, declared.removal, cell, evidence, data_type, amount)
                )
    return sorted(found, key=lambda contribution: -abs(contribution.value))


def supporting_figures(study: Study, contributing: Sequence[Contribution]) -> list[Contribution]:
    """Figures that the headline depends on, though they contribute nothing: outputs, areas and own factors."""
    standard, found = study.standard, []
    taken = {(contribution.table, contribution.row) for contribution in contributing}
    for column in standard.study.inputs:
        is_figure = column.holds == "number" and (column.unit or column is standard.study.roles.price)
        is_rule = any(column is choice.input for choice in standard.alternatives)
        if (is_figure or is_rule) and (value := study.value(column)):
            name, amount = column.label.both("zh", " "), f"{naming.shown(value)} {column.unit}".strip()
            found.append(Contribution(standard.study, None, name, 0, False, study.address(column), "", "", amount))

    def of_row(column: Input, index: int, row: naming.Row, amount: str) -> Contribution:
        table, cell = column.table, study.address(column, index)
        name = " ".join(as_text(row.get(part.id)) for part in naming.naming_columns(table))
        return Contribution(table, index + 1, name, 0, False, cell, *_evidence_and_type(table, row), amount)

    for table in standard.tables:
        rows, price, quantity = list(enumerate(study.rows(table))), table.roles.price, table.roles.quantity
        if price is not None:
            found += [of_row(price, index, row, _figures(table, row, price)) for index, row in rows if price.id in row]
        if quantity is not None:
            found += [
                of_row(quantity, index, row, naming.quantity(table, row))
                for index, row in rows
                # An own factor of 0 is a claim, where an amount of 0 only says "none".
                if (table, index + 1) not in taken and (row.get(quantity.id) or table.roles.source is not None)
            ]
    return found
