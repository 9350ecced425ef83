"""Plots and orchards: rows with an id, an area and a harvest, to which other tables' rows belong."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from cfp_xl.blocks.basics import DUPLICATE_ID, Basics
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.blocks.units import Amount, with_rates
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model.columns import Computed, Input, Need, Row
from cfp_xl.model.expr import Expr, is_number
from cfp_xl.model.quantity import POSITIVE
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Table


@dataclass(frozen=True)
class Owner:
    input: Input
    row: Row
    hectares: Expr


class Land:
    """`link` is the id of the column by which other tables name a row here, and `noun` its heading."""

    def __init__(self, basics: Basics, table: Rows, link: str, noun: str) -> None:
        self.table, self._basics, self._link, self._noun = table, basics, link, Text.of(noun)
        self.id = table.roles.id = table.input(
            "id", Text.of("{noun}编号 | Id", noun=self._noun), "id", need=Need.REQUIRED
        )
        self._key = table.key(self.id, keys.ID)
        table.unique(self.id, self._key, DUPLICATE_ID)
        self._links: dict[Table, Row] = {}

    def declare_area_and_harvest(self) -> None:
        table = self.table
        area = table.roles.quantity = table.number("area", "面积 | Area", domain=POSITIVE, need=Need.REQUIRED)
        self.area = Amount(
            table,
            area,
            table.input("area_unit", "面积单位 | Unit of area", need=Need.REQUIRED, offers=("亩", "hm²")),
            scale_cell="inline",
        )
        self.area.unit.measure.cell = "inline"
        self.area.must_measure("area")
        harvest = table.number("harvest", "产量 | Harvest", need=Need.REQUIRED, hint=_("Enter 0 for no harvest."))
        unit = table.input(
            "harvest_unit",
            "产量单位 | Unit of harvest",
            need=Need.REQUIRED,
            offers=(*with_rates("kg", "t", "斤"), "万斤"),
        )
        self.harvest = Amount(table, harvest, unit, rates=True)
        self.harvest.must_measure("mass")

    @cached_property
    def hectares(self) -> Computed:
        """The first figure, which follows the table's inputs and their checks."""
        return self.table.value("area_ha", "面积 | Area", self.area.base, "hm²", short="公顷数 | Hectares")

    def owner(self, table: Rows) -> Owner:
        column = table.input(self._link, self._noun, "id", need=Need.REQUIRED, offers=self.id)
        row, unknown = table.reference(f"{self._link}_row", column, self._key)
        words = {"table": self.table.title, "noun": self._noun}
        message = _("{table} has no such id: case matters, and 001 is not 1. Correct it, or add it there.")
        table.error_if(unknown, "unknown_reference", Text.of(message, **words), column)
        table.wait_if(
            ~is_number(row[self.hectares]),
            _("The row that it belongs to has an error. Put that right first on {table}.", table=self.table.title),
        )
        self._links[table] = row
        return Owner(column, row, row[self.hectares])

    def collect(self, own: OwnFactors, *spared: Input) -> None:
        """Wait for the study, but for its `spared` fields, and for the rows that belong here."""
        table = self.table
        table.wait_if(self._basics.study.failures_but(*spared) > 0, _("Study has an error. Put that right first."))
        table.wait_if(own.in_doubt > 0, _("An own factor's name or role is unclear. Put that right on Own factors."))
        table.collect(_("One of its rows in another table has an error. See Checks."), *self._links.values())

    def sum_of(self, column: Computed, *criteria: tuple[Computed, str | float]) -> Expr:
        return self.table.sum_of(column, self._links[column.table], *criteria)

    def of_owner(self, table: Table, column: Computed) -> Expr:
        return self._links[table][column]

    def require_rows(self, where: Expr | None = None) -> None:
        words = {"table": self.table.title}
        message = _("{table} is empty. Fill in at least one row.", **words)
        subject = Text.of("“{table}”表有数据 | {table} has rows", **words)
        empty = self.table.filled.eq(0)
        self._basics.totals.error_if(
            empty if where is None else empty & where, "required", message, self.id, str(subject)
        )

    def draft_without(self, owner: Owner) -> None:
        other = owner.input.table
        message = _("It has no row on {table}. Add its rows, or state none with an amount of 0.")
        self.table.draft_if(self.table.has_none(owner.row), "no_rows", Text.of(message, table=other.title), self.id)
