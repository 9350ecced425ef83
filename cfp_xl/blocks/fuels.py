"""The calorific value, carbon and oxidation rate of a row's fuel."""

from __future__ import annotations

from cfp_xl.blocks.factors import FUELS, MORE_FUELS, UNITS
from cfp_xl.blocks.row_factor import Candidate
from cfp_xl.blocks.units import listed_unit
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import Expr, Operand
from cfp_xl.model.rows import Rows

USUAL_FUELS = (Text("柴油", "diesel"), Text("汽油", "gasoline"), Text("天然气", "natural gas"))


class Fuel:
    def __init__(self, table: Rows, key: Expr) -> None:
        self._table = table
        self._rows = [
            (library, table.row(f"{library.id}_row", label, library.position(key)))
            for library, label in ((FUELS, "B3 | B3"), (MORE_FUELS, "其他燃料 | Fuel"))
        ]
        self.listed = table.working("listed_fuel", "表中燃料 | Listed", self._rows[0][1].found | self._rows[1][1].found)

    def parameter(self, column: Input) -> Expr:
        """`column` is table B3's, and stands for the same column of either table."""
        (first_table, first_row), (second_table, second_row) = self._rows
        other = second_row.get(getattr(second_table, column.id), 0)
        return first_row.get(getattr(first_table, column.id), other)

    def listed_parameters(self) -> list[Computed]:
        """Declare the calorific value, the carbon and the oxidation rate that the tables give, or 0."""
        return [
            self._table.working(
                f"{column.id}_listed",
                Text.of("表中的{of} | {of}, as listed", of=column.label),
                self.parameter(column),
                column.unit,
                short=Text.of("{of}表值 | {of} listed", of=column.short or column.label),
                digits=4,
            )
            for column in (FUELS.ncv, FUELS.carbon_per_gj, FUELS.oxidation)
        ]

    def burning_candidates(self) -> list[Candidate]:
        """Each at the kg of CO2 from burning its listed unit."""
        return [
            Candidate(
                row.found,
                self._table.working(
                    f"{library.id}_burning",
                    Text.of("燃烧因子：{of} | Burning: {of}", of=library.title),
                    row[library.ncv] * row[library.carbon_per_gj] * row[library.oxidation] * 44 / 12 * UNITS["t"],
                    "kg CO2",
                    absent=row.missing,
                    short=short,
                ),
                listed_unit(row[library.per]),
                library.title,
            )
            for (library, row), short in zip(self._rows, ("B3燃烧 | B3 burning", "其他燃烧 | Burning"), strict=True)
        ]

    def candidates(self, factor: Operand) -> list[Candidate]:
        return [
            Candidate(row.found, factor, listed_unit(row[library.per]), library.title) for library, row in self._rows
        ]
