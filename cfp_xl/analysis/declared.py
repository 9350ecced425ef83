"""What the analysis needs to know of a standard, from its own declaration or else from its outline."""

from __future__ import annotations

from cfp_xl.blocks.basics import Basics
from cfp_xl.blocks.scenarios import Scenarios
from cfp_xl.blocks.uncertainty import UncertaintyPlan
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table

OWN_FACTORS = "own_factors"


def of(standard: Standard) -> UncertaintyPlan:
    if standard.has_extension(UncertaintyPlan):
        return standard.extension(UncertaintyPlan)
    return UncertaintyPlan(
        next((section.lines for section in standard.outline.sections if section.total is not None), ())
    )


def column(table: Table, id: str) -> Column | None:
    return next((one for one in table.columns if one.id == id), None)


def field(table: Table, id: str) -> Input | None:
    return next((one for one in table.inputs if one.id == id), None)


def amounts(standard: Standard, table: Table) -> list[tuple[Input, ...]]:
    """What a row's uncertainty is of. The columns of an entry move together."""
    if listed := [columns for columns in of(standard).amounts if columns[0].table is table]:
        return listed
    amount = field(table, "value" if table.id == OWN_FACTORS else "amount")
    return [] if amount is None else [(amount,)]


def results(standard: Standard) -> list[Computed]:
    """The headline, the stages, and then every other total but the grade."""
    outline = standard.outline
    every = (outline.headline, *of(standard).stages, *outline.results)
    return [one for one in dict.fromkeys(every) if one is not outline.grade]


def row_grades(standard: Standard) -> tuple[Input, Computed] | None:
    """The id and the grade of the rows that have one."""
    outline = standard.outline
    id = None if outline.grade is None else outline.grade.id
    return next(((rows.key, one) for rows in outline.rows for one in rows.columns if one.id == id), None)


def scenarios(standard: Standard) -> Scenarios:
    return Basics.of(standard).scenarios
