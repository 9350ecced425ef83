"""The calorific value, carbon and oxidation rate of a row's fuel."""

from __future__ import annotations

from cfp_xl.blocks.charges import Offer
from cfp_xl.blocks.factors import FUELS, MORE_FUELS
from cfp_xl.blocks.units import listed_unit
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import Expr, Operand, first
from cfp_xl.model.rows import Rows

USUAL_FUELS = (Text("柴油", "diesel"), Text("汽油", "gasoline"), Text("天然气", "natural gas"))


class Fuel:
    def __init__(self, table: Rows, key: Expr) -> None:
        self._rows = [(library, library.find(table, f"{library.id}_row", key)) for library in (FUELS, MORE_FUELS)]
        self.listed = table.working(
            "listed_fuel", "是因子库中的燃料 | Is a listed fuel", self._rows[0][1].found | self._rows[1][1].found
        )

    def parameter(self, column: Input) -> Expr:
        """`column` is table B3's, and stands for the same column of either table."""
        return first(*((row.found, row[getattr(library, column.id)]) for library, row in self._rows), otherwise=0)

    def offers(self, factor: Operand) -> list[Offer]:
        return [Offer(row.found, factor, listed_unit(row[library.per]), library.title) for library, row in self._rows]
