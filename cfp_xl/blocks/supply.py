"""How a row's electricity is supplied, and its factor under the location-based method."""

from __future__ import annotations

from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.row_factor import RowFactor
from cfp_xl.blocks.units import MJ_PER_KWH
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import Expr, when
from cfp_xl.model.rows import Rows

_SUPPLIES = {
    "onsite": ["自发自用 | on site", "自备"],
    "direct_line": ["专线直供 | direct line", "直供"],
    "contract": ["购电合同 | contract", "绿电交易"],
    "certificate": ["绿证 | certificate", "绿色电力证书"],
}


class Supply:
    """The input is declared first, with the row's others, and `check` follows its factor."""

    def __init__(self, table: Rows, item: Input, grid: Grid) -> None:
        self._table, self._grid = table, grid
        hint = _("For electricity of a named source, such as wind power: how it reaches you. Name its evidence too.")
        self.choice = table.choice("supply", "供电方式 | Supply", _SUPPLIES, hint=hint)
        grid.supplies[table] = (item, self.choice.input)

    def check(self, row_factor: RowFactor, electric: Expr) -> None:
        """`electric` holds where the row is electricity, whatever its factor."""
        table, grid, supply = self._table, self._grid, self.choice.input
        evidence, factor = table.roles.evidence, row_factor.columns.value
        assert evidence is not None and table.none is not None
        message = _("A named source of electricity needs its supply and its evidence. Fill in both, or use the grid.")
        table.draft_if(
            grid.named[table] & ~table.none & (supply.blank | evidence.blank), "unproven_supply", message, supply
        )
        message = _("Only electricity has a supply. Empty this cell, or check the row's name.")
        table.warn_if(supply.given & ~table.none & ~electric, "unused_value", message, supply, live=False)

        kwh = row_factor.per.scale / when(row_factor.per.measures("heat"), MJ_PER_KWH, 1)
        through_grid = ~table.none & electric & ~self.choice.is_("onsite", "direct_line")
        grid.location_factors[factor] = table.working(
            "location_factor",
            Text.of("按电网计的因子 | Factor, location-based"),
            when(through_grid, grid.factor * kwh / row_factor.kg_of_emissions, factor),
            factor.unit,
            cell="none",
        )
