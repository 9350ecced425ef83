"""What a study leaves out, held against the cut-off criteria."""

from __future__ import annotations

from cfp_xl.blocks.basics import Basics, identical
from cfp_xl.blocks.factors import CUT_OFF
from cfp_xl.blocks.units import Amount
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import Expr, is_number, on_edge, total
from cfp_xl.model.rows import Rows


class Exclusions:
    def __init__(self, basics: Basics, co2e: str) -> None:
        about = _("What is left out, with an estimate. Each should be under 1%, and all together at most 5%.")
        self.table = table = Rows(basics.scope, "exclusions", "舍去项 | Exclusions", about, optional=True)
        basics.exclusions = self
        self._totals, self._unit = basics.totals, co2e.replace("CO2e", " CO2e")
        self.item = item = table.input("item", "项目 | Item", need=Need.REQUIRED)
        self._estimate = table.roles.quantity = table.number("estimate", "估计排放量 | Estimate", need=Need.REQUIRED)
        amount = Amount(
            table, self._estimate, table.input("unit", "单位 | Unit", need=Need.REQUIRED, offers=("kgCO2e", "tCO2e"))
        )
        amount.must_measure("co2e")
        self.reason = table.roles.reason = table.input("reason", "理由 | Reason", need=Need.REQUIRED)
        basics.end_row(table)
        table.warn_if(
            identical(table),
            "identical_rows",
            _("This row is the same as one above. Delete it if it is a repeat."),
            item,
        )
        self.emissions = table.value("emissions", "估计排放量 | Estimate", amount.in_unit(co2e), self._unit)

    def cut_off(self, gross: Expr) -> None:
        """`gross` is the study's emissions before removals and allocation."""
        table, totals = self.table, self._totals
        excluded = self.total = totals.value(
            "excluded", "舍去项合计 | Exclusions together", total(self.emissions), self._unit
        )
        whole = totals.value(
            "gross_with_excluded",
            "含舍去项的排放总量 | Gross emissions with the exclusions",
            gross + excluded,
            self._unit,
        )
        unknown = ~is_number(whole) | (whole <= 0)
        share = self.share = table.working(
            "share", "占比 | Share", self.emissions / whole, role="figure", percent=True, absent=unknown
        )
        table.draft_if(
            is_number(share) & (on_edge(share) >= CUT_OFF["single"]),
            "cut_off",
            _("This is 1% or more of gross emissions, and may not be left out. Count it."),
            self._estimate,
        )
        together = self.total_share = totals.working(
            "excluded_share",
            "舍去项占比 | Share left out",
            excluded / whole,
            role="figure",
            percent=True,
            absent=unknown,
        )
        self.too_many = is_number(together) & (on_edge(together) > CUT_OFF["together"])
        totals.draft_if(
            self.too_many,
            "cut_off",
            _("The exclusions are over 5% of gross emissions together. Count the larger ones."),
            self._estimate,
            "舍去项合计不超过 5% | The exclusions are at most 5% together",
        )
