"""Where the agri-food standard is corrected, kept in spite of a doubt, or filled in."""

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import TRUE, Expr, count, plus
from cfp_xl.model.standard import Departure
from cfp_xl.standards.agrifood.factors import PADDY
from cfp_xl.standards.agrifood.model import Model


def _any(*flags: Computed) -> Expr:
    return plus(*(count((flag, 1)) for flag in flags)) > 0


_AS_PRINTED = "按原文 | As printed"


def departures(model: Model) -> tuple[Departure, ...]:
    settings, energy, sinks, supplies = model.settings, model.energy, model.sinks, model.supplies
    cultivation = model.cultivation
    packing_power = count((energy.in_plant.electric, 1), (energy.stage.id, "packaging"))
    return (
        Departure.of(
            "corrected",
            "式 12 | Eq 12",
            "kWh × 因子 × 1000 | kWh × factor × 1000",
            "× 1 | × 1",
            _(
                "kWh/hm² times kg/kWh is kg/hm² already. It touches field and packing electricity; eq 21 has no such "
                "term."
            ),
            count((energy.in_field.electric, 1)) + packing_power > 0,
            "eq12",
        ),
        Departure.of(
            "corrected",
            "式 17 | Eq 17",
            "不换算 | No conversion",
            "× 44/12 | × 44/12",
            _("It gives carbon, which is then subtracted as CO2e."),
            sinks.trees.filled > 0,
            "eq17",
        ),
        Departure.of(
            "corrected",
            "式 19 | Eq 19",
            "不换算 | No conversion",
            "× 44/12 | × 44/12",
            _("It gives carbon, which is then subtracted as CO2e."),
            sinks.litter.filled > 0,
            "eq19",
        ),
        Departure.of(
            "corrected",
            "式 20 | Eq 20",
            "× 44/28 | × 44/28",
            "× 100 × 44/12 | × 100 × 44/12",
            _(
                "44/28 is for N to N2O, and 1 g/kg × 1 g/cm³ × 1 cm is 100 kg/hm². "
                "The printed sink is 233 times too small."
            ),
            _any(sinks.measured),
            "eq20",
        ),
        Departure.of(
            "corrected",
            "表 B6，使用因子 | Table B6, burning",
            "柴油 3.6421 kg/L 等 | Diesel 3.6421 kg/L, and so on",
            "柴油 2.6315 kg/L 等 | Diesel 2.6315 kg/L, and so on",
            _(
                "The factors per kg were divided by the density, not multiplied. "
                "A litre of diesel could give only 3.12 kg if it were pure carbon."
            ),
            _any(energy.in_field.on_b6, energy.in_plant.on_b6, model.supplement.use.on_b6),
            "b6",
        ),
        Departure.of(
            "corrected",
            "式 1 | Eq 1",
            "种植排放除以产量 | Cultivation over the harvest",
            "再乘原料与产品之比 | Times the harvest in a kg of product",
            _("The equation's note asks for this conversion, and the equation lacks it."),
            TRUE,
        ),
        Departure.of(
            "corrected",
            "式 8、式 16 | Eq 8 and 16",
            _("Cites table B6; eq 16 is per kg"),
            _("Table B4; per hm²"),
            _(
                "The crop parameters are in table B4, whose harvest index is a percentage. "
                "Every term of eq 16 is per area."
            ),
            TRUE,
        ),
        Departure.of(
            "corrected",
            "表 B10 | Table B10",
            _("14 fungicides as herbicides; 毗嘧磺隆"),
            _("Fungicides; 吡嘧磺隆"),
            _("Only labels change, and no factor. Both spellings are accepted."),
            supplies.pesticides.filled > 0,
        ),
        Departure.of(
            "ours",
            "式 2 | Eq 2",
            "N2O 注为旱地 | N2O is said to be of dry land",
            "水稻同时计 N2O 和 CH4 | Rice has both N2O and CH4",
            _("The text of clause 9.1 implies both."),
            plus(*(count((model.plots.system.id, season)) for season in PADDY)) > 0,
        ),
        Departure.of(
            "ours",
            "式 10，农药 | Eq 10, pesticides",
            "未说明 | Not stated",
            "按有效成分计 | Per kg of active ingredient",
            _("Table B10 lists active ingredients."),
            supplies.pesticides.filled > 0,
        ),
        Departure.of(
            "ours",
            "表 B9，复合肥 | Table B9, compounds",
            "没有因子 | No factor",
            "三种养分各按“其他”因子 | Each nutrient at its “other” factor",
            _("Table B9 lists only fertilisers that are charged on one nutrient."),
            _any(model.fertiliser.blended),
        ),
        Departure.of(
            "ours",
            "分配 | Allocation",
            "没有规则 | No rule",
            _("Cultivation and processing by mass or value; packaging not at all"),
            _("Appendix C asks for the allocation, and the text gives no rule."),
            settings.coproducts.filled > 0,
        ),
        Departure.of(
            "ours",
            "附录 A，包装耗能 | Appendix A, packing energy",
            "按每公顷 | Per hm²",
            "总量 | A total",
            _("Eq 22 takes a total."),
            count((energy.stage.id, "packaging")) > 0,
        ),
        Departure.of(
            "kept",
            "式 8 | Eq 8",
            _("Roots as a share of straw; no dry-matter term"),
            _("As printed, or eq 8′ where the dry matter is filled in"),
            _(
                "The two slips nearly cancel for cereals with most straw returned. "
                "With none returned it is a third too low, and for vegetables, cane and tubers 1.5 to 4 times too high."
            ),
            _any(cultivation.on_eq8, cultivation.on_eq8_dry),
        ),
        Departure.of(
            "kept",
            "式 6 | Eq 6",
            "各种气候都计淋溶 | Leaching in every climate",
            _AS_PRINTED,
            _("A dry climate may have none."),
            settings.dry,
        ),
        Departure.of(
            "kept",
            "式 17、式 19 | Eq 17 and 19",
            _("Trees and litter are a sink every year"),
            _("As printed, with gross emissions beside the net"),
            _(
                "Eq 17 never debits grubbing. Eq 19's text speaks of biomass and its legend of an increment, so "
                "unchanged litter counts."
            ),
            sinks.trees.filled + sinks.litter.filled > 0,
        ),
        Departure.of(
            "kept",
            "表 B6，生产因子 | Table B6, production",
            "无烟煤 2.522 kg/kg 等 | Anthracite 2.522 kg/kg, and so on",
            _AS_PRINTED,
            _("It equals the factor for burning, which is likely counted twice. Coke, kerosene and LNG look the same."),
            _any(energy.in_field.doubtful, energy.in_plant.doubtful, model.supplement.use.doubtful),
        ),
        Departure.of(
            "kept",
            "表 B7 | Table B7",
            _("Direct CO2 of 2022, without Tibet"),
            _AS_PRINTED,
            _("Clause 9.2 recommends the national footprint factor for processing."),
            settings.grid.uses("provincial_2022"),
        ),
        Departure.of(
            "kept",
            "表 B8 | Table B8",
            _("Cartons 7.10, paper 0.14, plastic bags 8.21"),
            _AS_PRINTED,
            _("These could not be traced to the database that is cited."),
            _any(*supplies.doubtful_packaging),
        ),
        Departure.of(
            "kept",
            "范围 | Scope",
            _("No transport, no factor for organic fertiliser or film, no tea or fruit in table B4"),
            _("Transport is not counted; the rest takes own factors or measurements"),
            _("The standard gives no method or data."),
            TRUE,
        ),
    )
