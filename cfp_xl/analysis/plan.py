"""What to draw and compare for a standard: its own `UncertaintyPlan`, or a default from its outline."""

from __future__ import annotations

from cfp_xl.blocks.basics import Basics
from cfp_xl.blocks.scenarios import Scenarios
from cfp_xl.blocks.uncertainty import UncertaintyPlan
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.study.result import Result


def of(standard: Standard) -> UncertaintyPlan:
    if standard.has_extension(UncertaintyPlan):
        return standard.extension(UncertaintyPlan)
    return UncertaintyPlan(
        next((section.lines for section in standard.outline.sections if section.total is not None), ())
    )


def amounts(standard: Standard, table: Table) -> list[tuple[Input, ...]]:
    """The columns that a row's uncertainty applies to. The columns of one entry share a draw."""
    if listed := [columns for columns in of(standard).amounts if columns[0].table is table]:
        return listed
    amount = table.roles.quantity if table is standard.common.own_factors else table.roles.amount
    return [] if amount is None else [(amount,)]


def results(standard: Standard) -> list[Computed]:
    """The headline, the stages, and then every other total but the grade."""
    outline = standard.outline
    every = (outline.headline, *of(standard).stages, *outline.results)
    return [column for column in dict.fromkeys(every) if column is not outline.grade]


def followed(result: Result) -> dict[tuple[str | None, str], Computed]:
    """The figures to the gate and the grave, and each SKU's own, by its id and theirs. Only those that are known."""
    outline = result.standard.outline
    if outline.products is None:
        return {}
    ids = {column.id for column in outline.products.rows.columns}
    wanted = [column for column in outline.products.figures if column.id in ids]
    found: dict[tuple[str | None, str], Computed] = {
        (None, column.id): column for column in wanted if column is not outline.headline
    }
    found |= {(sku.id, column.id): sku.totals[column] for sku in result.skus for column in wanted}
    return {key: column for key, column in found.items() if result.figure(column) is not None}


def row_grades(standard: Standard) -> tuple[Input, Computed] | None:
    """The id and the grade of the rows that have one."""
    outline = standard.outline
    id = None if outline.grade is None else outline.grade.id
    return next(((rows.key, column) for rows in outline.rows for column in rows.columns if column.id == id), None)


def scenarios(standard: Standard) -> Scenarios:
    return Basics.of(standard).scenarios
