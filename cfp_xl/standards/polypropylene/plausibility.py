"""The plant's balances of heat and value, and what a tonne of product takes against what is usual."""

from cfp_xl.blocks.ranges import StudyDoubts
from cfp_xl.blocks.units import MJ_PER_KWH
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import Expr, total, when
from cfp_xl.standards.polypropylene.factors import RANGES
from cfp_xl.standards.polypropylene.footprint import Totals
from cfp_xl.standards.polypropylene.inputs import Inputs


def declare(inputs: Inputs, totals: Totals) -> None:
    materials, utilities = inputs.materials, inputs.utilities
    doubts = StudyDoubts(inputs.settings.basics, totals.footprint)
    _intensities(doubts, inputs, totals)
    doubts.doubt_if(
        0 - totals.steam > totals.combustion + totals.product_t * RANGES.most("reaction_heat"),
        "energy_balance",
        _(
            "More steam leaves than the steam bought, the fuel and the heat of reaction could raise. "
            "Check the amounts, their units and directions."
        ),
        utilities.steam.input_of("amount"),
        "输出的热量有来源 | The heat that leaves has a source",
    )

    def price(role: str, label: str) -> Expr:
        rows = (materials.role.id, role)
        mean = total(materials.weight, rows) / total(materials.tonnes, rows)
        return doubts.intensity(f"{role}_price", label, mean, "", ~materials.allocation.by_value)

    ratio = doubts.intensity(
        "price_ratio",
        _("Co-products' price over the product's"),
        price("coproduct", "副产品均价 | Co-products' mean price")
        / price("product", "产品均价 | Products' mean price"),
        "",
        ~materials.allocation.by_value,
    )
    doubts.unusual(ratio, RANGES.excludes("price_ratio", ratio), materials.price, RANGES)
    doubts.unusual(totals.share, totals.share < RANGES.least("main_share"), materials.allocation.choice.input, RANGES)


def _intensities(doubts: StudyDoubts, inputs: Inputs, totals: Totals) -> None:
    materials, utilities, fuels, transport = inputs.materials, inputs.utilities, inputs.fuels, inputs.transport
    amount, table = utilities.amount, utilities.table
    # In kWh, since emissions would say little of electricity from a clean source.
    kwh = amount.base / when(amount.unit.measures("heat"), MJ_PER_KWH, 1)
    is_power = ~table.failed & amount.some & utilities.kind.is_("electricity")
    power = table.working("kwh", "用电量 | Electricity", when(is_power, kwh, 0), "kWh", "index", digits=0)
    per_tonne = doubts.intensity(
        "power_per_t", "每吨产品的用电 | Electricity for a tonne", total(power) / totals.product_t, "kWh/t"
    )
    # A study without rows is told that it lacks them.
    doubts.unusual(per_tonne, RANGES.excludes("power", per_tonne) & (table.filled > 0), amount.number, RANGES)

    sources: dict[str, tuple[Text, Expr, Input]] = {
        "materials": (totals.materials.label, totals.materials, materials.amount.number),
        "process": (totals.process.label, totals.process, materials.carbon),
        "combustion": (totals.combustion.label, totals.combustion, fuels.table.input_of("amount")),
        "steam": (totals.steam.label, totals.steam, utilities.steam.input_of("amount")),
        "supplies": (Text.of("水和气体 | Water and gases"), totals.water + totals.gas, amount.number),
        "transport": (totals.transport.label, totals.transport, transport.table.input_of("amount")),
    }
    for name, (label, emissions, column) in sources.items():
        label = Text.of("每吨产品：{source} | For a tonne: {source}", source=label)
        figure = doubts.intensity(f"{name}_per_t", label, emissions / totals.product_t, totals.footprint.unit)
        is_outside = RANGES.excludes(name, figure) if name == "materials" else figure > RANGES.most(name)
        doubts.unusual(figure, is_outside, column, RANGES)
