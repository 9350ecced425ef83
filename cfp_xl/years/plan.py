"""What a standard says about its studies from one year to the next, as one of its extensions."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import Expr
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table


@dataclass(frozen=True)
class Stock:
    """A figure of two dates, whose closing value opens the next year. `interval` holds the years between them."""

    opening: Input
    closing: Input
    interval: Input | None = None


@dataclass(frozen=True)
class Practice:
    """A change of practice, whose effect is spread over many years. It is repeated until another change follows it."""

    before: Input
    now: Input


@dataclass(frozen=True)
class YearPlan:
    """`sources` are parts of the headline, in its unit.

    `outputs` are what the emissions are divided by or shared among, each with the flag of its rows that are such.
    The next year starts with every number blank, except those that are `kept` and those that `advanced` works out.
    `reviewed` are the kept figures that are likely to have changed.
    A row with `stocks` is found again in the next year by its `identities`.
    Plots, orchards and SKUs are ranked by their column of the headline's id, or else by one of `ranked`.
    """

    sources: Sequence[tuple[Text, Expr]]
    outputs: Mapping[Input, Expr | None] = field(default_factory=dict)
    kept: Sequence[Input] = ()
    reviewed: Sequence[Input] = ()
    advanced: Mapping[Input, Callable[[Cell], Cell]] = field(default_factory=dict)
    stocks: Sequence[Stock] = ()
    practices: Sequence[Practice] = ()
    identities: Mapping[Table, Sequence[Input]] = field(default_factory=dict)
    ranked: Sequence[Computed] = ()

    @staticmethod
    def of(standard: Standard) -> YearPlan:
        if standard.has_extension(YearPlan):
            return standard.extension(YearPlan)
        return YearPlan([(standard.outline.headline.label, standard.outline.headline)])


def inputs(table: Table, ids: str) -> list[Input]:
    """For a standard's own plan, which knows its columns' ids."""
    return [table.input_of(id) for id in ids.split()]


def a_year_on(cell: Cell) -> Cell:
    return cell + 1 if isinstance(cell, float) else None
