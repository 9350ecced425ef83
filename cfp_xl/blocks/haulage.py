"""A row that is either cargo and a distance, or an amount in its factor's own unit."""

from __future__ import annotations

from cfp_xl.blocks.checks import require
from cfp_xl.blocks.row_factor import RowFactor
from cfp_xl.blocks.units import Amount
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import Expr, when


class Haulage:
    """`carrier` names the row's mode of transport, or its other item."""

    def __init__(self, amount: Amount, km: Input, carrier: Input, row_factor: RowFactor) -> None:
        table, some = row_factor.table, amount.some
        self._amount, self._km, self._row_factor = amount, km, row_factor
        self.by_distance = by_distance = table.working("by_distance", "按运距计 | Is by distance", some & km.given)
        per_distance = row_factor.per.measures("freight")
        amount.must_measure(
            "mass",
            message=_("With a distance, the amount is the cargo's mass. Use t, kg or 万t, or empty the distance."),
            where=by_distance,
        )
        table.error_if(
            by_distance & row_factor.per.row.found & ~per_distance,
            "unit_mismatch",
            _(
                "A distance needs a factor per t·km. Choose a mode of transport or, if the amount is fuel, empty the "
                "distance."
            ),
            carrier,
        )
        needs_distance = some & per_distance & amount.unit.measures("mass")
        require(table, needs_distance, km, _("This mode's factor is per t·km. Enter the distance."))
        # Where it holds, the amount must convert to the factor's unit.
        self.direct = km.blank & ~needs_distance

    def charged(self, bridge: Expr) -> Expr:
        amount = self._amount
        return when(self.by_distance, amount.in_unit("t") * self._km / self._row_factor.per.scale, amount.base * bridge)
