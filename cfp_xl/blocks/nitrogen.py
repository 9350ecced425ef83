"""A fertiliser row: what it is, how much, and the nitrogen in it."""

from __future__ import annotations

from functools import cached_property

from cfp_xl.blocks.checks import require
from cfp_xl.blocks.factors import FERTILISERS
from cfp_xl.blocks.units import Amount, with_rates
from cfp_xl.locale.text import _
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Computed, Input, Need
from cfp_xl.model.expr import Expr, apply, first, is_number, when
from cfp_xl.model.factor_table import Constants
from cfp_xl.model.quantity import RATIO
from cfp_xl.model.rows import Rows

CONTENT_HINT = _("A share of the product's mass. Enter 100% where the amount is pure nutrient.")
NEEDS_CONTENT = _(
    "This fertiliser needs this content. Take it from the bag or a test report, and enter 0 if it has none."
)


class Fertiliser:
    def __init__(self, table: Rows) -> None:
        self.table = table
        self.name = table.input("name", "肥料类型 | Fertiliser", need=Need.UNLESS_NONE, offers=FERTILISERS.name)
        kinds = {"synthetic": ["化肥 | synthetic", "无机肥"], "organic": ["有机肥 | organic", "有机"]}
        self._kind = table.choice(
            "kind", "类别 | Kind", kinds, hint=_("Required for a fertiliser that is not in table B9.")
        )
        self.key = table.key(self.name)
        self.listed = FERTILISERS.find(table, "listed_row", self.key)
        self.organic = table.working("organic", "有机肥 | Organic", self._kind.is_("organic"), cell="inline")
        self.synthetic = table.working("synthetic", "化肥 | Synthetic", self.listed.found | self._kind.is_("synthetic"))

        # Any synthetic fertiliser outside table B9 may hold any nutrient.
        held = first((self.listed.found, self.listed[FERTILISERS.holds]), (self.synthetic, "N+P2O5+K2O"), otherwise="")
        self._held = table.working("held", "养分 | Holds", held)

    def declare_amount(self) -> None:
        table = self.table
        self.amount = Amount.of_row(table, "施用量 | Amount", with_rates("kg", "t", "斤", "g"))
        self.amount.must_measure("mass", message=_("A fertiliser's amount is the product's mass. Use one of: {units}."))
        self.n = table.number("n", "含氮量 | N content", "N", RATIO, hint=CONTENT_HINT)
        some, kind = self.amount.some, self._kind.input
        require(
            table,
            some & self.name.given & self.listed.missing,
            kind,
            _("Table B9 does not list this fertiliser. Choose synthetic or organic, or check its name."),
        )
        table.error_if(
            some & self.listed.found & self.organic,
            "conflict",
            _("Table B9's fertilisers are synthetic. Correct the kind or the name."),
            kind,
        )
        self._default = self.listed[FERTILISERS.default_n]
        require(table, some & ~is_number(self._default) & (self.organic | self.holds("N")), self.n, NEEDS_CONTENT)

    def holds(self, nutrient: str) -> Expr:
        return apply(ops.WITHIN, nutrient, self._held)

    @cached_property
    def n_content(self) -> Computed:
        content = first((self.n.given, self.n), (is_number(self._default), self._default), otherwise=0)
        return self.table.working(
            "n_used", "所用含氮量 | N content, as used", content, percent=True, short="所用含氮量 | N used"
        )

    def check_content(self, column: Input, nutrient: str, limits: Constants) -> None:
        table, listed = self.table, self.amount.some & self.listed.found
        positive = self.amount.some & (column > 0)
        message = _(
            "This fertiliser does not usually hold this nutrient, or so little of it. "
            "Check the figure, and that it is in the right column."
        )
        is_odd = (column < limits["least_held"]) | ~self.holds(nutrient)
        # A blank that it needs is an error. A 0 is in order, unless it is the only nutrient.
        table.doubt_if(
            listed & column.given & when(column > 0, is_odd, self._held.eq(nutrient)), "unlikely", message, column
        )
        if nutrient == "N":
            # A content of 1 says that the amount is pure nutrient.
            most = first(
                (self.organic, limits["organic_n"]),
                (is_number(self._default), self._default + limits["least_content"]),
                otherwise=1,
            )
            message = _(
                "This fertiliser cannot hold so much N. Check it, and enter 100% if the amount is pure nutrient."
            )
            table.doubt_if(positive & (column < 1) & (column > most), "unlikely", message, column)
