"""A row's emission factor: the user's own, or else the first that the library offers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.blocks.units import Unit
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model.columns import Computed, Input, Row
from cfp_xl.model.expr import Expr, Operand, any_of, first, join, when
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.roles import AppliedFactor
from cfp_xl.model.rows import Rows

NO_FACTOR = _(
    "Neither the library nor your own factors have this name. "
    "Use a name from the factor sheets, or add a row to Own factors."
)
NEEDS_OWN = _("The library has no factor for this kind of item. Add a row of the same name to Own factors.")


@dataclass(frozen=True)
class Offer:
    """A factor of the library. `per` is the key of the unit that it is per."""

    applies: Expr
    value: Operand
    per: Operand
    source: Operand


class Charge:
    def __init__(
        self,
        table: Rows,
        own: OwnFactors,
        own_row: Row,
        offers: Sequence[Offer] = (),
        *,
        id: str = "factor",
        water: Expr | None = None,
    ) -> None:
        self.table, self.own_row, self._id, self._co2e = table, own_row, id, own.co2e
        self.columns = AppliedFactor()
        table.roles.factors.append(self.columns)
        source = join(Text("自有：", "Own: "), own_row[own.source])
        self._offers = [Offer(own_row.found, own_row[own.factor], own_row[own.per_key], source), *offers]
        self.known = table.working(
            f"{id}_known", "找到因子 | Has a factor", any_of(*(offer.applies for offer in self._offers))
        )
        key = first(*((offer.applies, offer.per) for offer in self._offers), otherwise=keys.UNIT(""))
        self.per = Unit.look_up(
            table,
            f"{id}_per",
            "因子的单位 | The factor's unit",
            table.working(f"{id}_per_key", "因子的单位：检索键 | The factor's unit: key", key),
            water,
        )

    def require(self, item: Input, message: str | Text = NO_FACTOR, where: Expr | None = None) -> None:
        missing = item.given & ~self.known
        for wanted in (where, None if self.table.none is None else ~self.table.none):
            missing = missing if wanted is None else wanted & missing
        self.table.error_if(missing, "unknown_item", message, item)

    def _of_offer(self, part: str, otherwise: Operand) -> Expr:
        value = first(*((offer.applies, getattr(offer, part)) for offer in self._offers), otherwise=otherwise)
        return value if self.table.none is None else when(self.table.none, otherwise, value)

    def amount(
        self, converted: Expr, label: str = "换算后用量 | Amount, converted", per_hectare: bool = False
    ) -> Computed:
        """Show the amount in the factor's unit, and that unit."""
        table = self.table
        amount = self.columns.amount = table.value(
            f"{self._id}_amount", label, converted if table.none is None else when(table.none, 0, converted), digits=3
        )
        name = join(self.per.row[UNITS.name], "/hm²") if per_hectare else self.per.row[UNITS.name]
        self.columns.unit = table.value(f"{self._id}_unit", "其单位 | Its unit", when(self.per.row.found, name, ""))
        self.columns.unit.is_unit = True
        return amount

    def factor(self, label: str = "排放因子 | Factor", absent: Expr | None = None) -> Computed:
        unit = self._co2e.replace("CO2e", " CO2e")
        factor = self.columns.value = self.table.value(
            self._id, label, self._of_offer("value", 0), unit, "factor", own=self.own_row.found, digits=6
        )
        factor.absent, factor.per = absent, self.per.row.get(UNITS.name, "")
        return factor

    def source(self) -> Computed:
        self.columns.source = self.table.value(
            f"{self._id}_source",
            "因子来源 | Source",
            self._of_offer("source", Text("无", "none")),
            role="factor",
            own=self.own_row.found,
        )
        return self.columns.source


def warn_of_doubt(table: Rows, library: FactorTable, row: Row, own_row: Row, item: Input) -> Computed:
    """Gives the flag of the rows that use a doubtful factor."""
    used = own_row.missing & row.get(library.doubt, "").ne("")
    doubtful = table.working(
        f"doubts_{library.id}",
        "因子有疑点 | Its factor is doubtful",
        used if table.none is None else ~table.none & used,
    )
    message = _(
        "Its factor is doubtful: see the Doubt column of “{table}”. Use an own factor if you have a better one."
    )
    table.warn_if(doubtful, "doubtful_factor", Text.of(message, table=library.title), item)
    return doubtful
