"""Each orchard's emissions, carbon stocks, net emissions and grade."""

from cfp_xl.blocks.checks import surely, unlikely
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Expr, Operand, first, on_edge, plus, when
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus import factors as f
from cfp_xl.standards.citrus import ledgers
from cfp_xl.standards.citrus import orchards as o
from cfp_xl.standards.citrus import study as s
from cfp_xl.standards.citrus.orchards import DATES, hectares, land, orchards

s.grid.warn_of_old_factors()
# A young orchard needs no reading of table 5, and an orchard without electricity no grid.
land.collect(s.own, s.mature_trees.input, s.grid.choice.input, s.grid.province)
orchards.wait_if(
    o.mature & ~surely(s.mature_trees, *s.READINGS),
    _("Choose on Study what the trees of mature orchards count."),
)
land.draft_without(ledgers.fertiliser_owner)
land.draft_without(ledgers.energy_owner)

f_sn, f_on = (
    orchards.value(id, label, land.sum_of(ledgers.n_rate, (kind, 1)), "t N/hm²", symbol=id.upper(), digits=4)
    for id, label, kind in (
        ("f_sn", "化肥氮 | Synthetic N", ledgers.product.synthetic),
        ("f_on", "有机肥氮 | Organic N", ledgers.product.organic),
    )
)
n2o_rate = orchards.result(
    "n2o_rate", eq.citrus_n2o_rate(f_sn, f_on, s.n2o_factor, s.background), role="figure", digits=5
)
n2o = orchards.result("n2o", eq.citrus_n2o(n2o_rate, hectares, s.gwp_n2o), role="figure")
burning = orchards.result("burning", eq.citrus_burning(o.burnt, *s.burning, s.gwp_n2o, s.gwp_ch4), role="figure")
process = orchards.result("process", eq.citrus_process(n2o, burning), role="figure")
fuel = orchards.value(
    "fuel", eq.citrus_fuel.title, land.sum_of(ledgers.fuel_emissions), eq.T, symbol=eq.citrus_fuel.symbol
)
electricity = orchards.value(
    "electricity", eq.citrus_power.title, land.sum_of(ledgers.power_emissions), eq.T, symbol=eq.citrus_power.symbol
)
emissions = orchards.result("emissions", eq.citrus_emissions(process, fuel, electricity))


def _dated(
    date: str, id: str, label: str, value: Operand, unit: str = eq.CARBON, absent: Expr | None = None
) -> Computed:
    column = orchards.value(f"{id}_{date}", Text.of(label, date=DATES[date]), value, unit)
    column.absent = absent
    return column


def _organs(date: str) -> tuple[Expr, Computed]:
    """The fruit's printed share in the diameter's class, and the sum of all five shares."""
    diameter, organs = o.diameters[date], f.ORGANS
    classes = ((on_edge(diameter) <= organs.fixed(f.UP_TO, name), organs.named(name)) for name in ("thin", "middle"))
    row = orchards.row(
        f"class_{date}",
        organs.title,
        first((~diameter.is_number, organs.named("thin")), *classes, otherwise=organs.named("thick")),
    )
    label = Text.of("{date}器官比例合计 | Sum of the organs' shares, {date}", date=DATES[date])
    return row[f.ORGAN_SHARES[-1]], orchards.working(
        f"shares_{date}", label, plus(*map(row.__getitem__, f.ORGAN_SHARES))
    )


tree_kg, tree_stock, counted, standing, soil = {}, {}, {}, {}, {}
organs = {date: _organs(date) for date in DATES}
for date, practice in zip(DATES, ("before", "now"), strict=True):
    mass = first(
        (~o.planted_at[date], 0), (o.weighed, o.masses[date]), otherwise=eq.tree_biomass(o.diameters[date], *s.curve)
    )
    tree_kg[date] = _dated(date, "biomass", "{date}单株干重 | Dry mass of a tree, {date}", mass, "kg")
    by_organs = tree_kg[date] * when(s.shares_as_printed & ~o.weighed, organs[date][1], 1)
    tree_stock[date] = _dated(
        date,
        "tree_carbon",
        "{date}果树碳储量 | Tree carbon, {date}",
        eq.tree_carbon(by_organs, s.tree_carbon, o.trees[date]),
    )
    intercrop, cover = (
        _dated(
            date, kind, label, land.sum_of(ledgers.stocks[date], (ledgers.cover_kind.id, kind), (ledgers.lasting, 1))
        )
        for kind, label in (
            ("intercrop", "{date}多年生间作碳储量 | Perennial intercrop, {date}"),
            ("cover", "{date}多年生生草碳储量 | Perennial cover, {date}"),
        )
    )
    standing[date] = (tree_stock[date], intercrop, cover)
    counted[date] = _dated(
        date,
        "counted",
        "{date}计入的生物量碳 | Biomass carbon counted, {date}",
        eq.biomass_carbon(when(o.by_stock, tree_stock[date], 0), intercrop, cover),
    )
    tillage, inputs = (
        orchards.value(
            f"f_{short}_{practice}",
            Text.of("{of}：因子 | {of}: factor", of=choice.input.label),
            f.SOIL.chosen(f.SOIL.values, choice.id, options, f"f_{short}_"),
            role="factor",
            absent=o.sampled,
        )
        for short, choice, options in (
            ("mg", o.practices[f"tillage_{practice}"], o.TILLAGE),
            ("i", o.practices[f"input_{practice}"], o.INPUTS),
        )
    )
    stock = when(
        o.sampled, o.soc[date] * hectares, eq.soc_stock(s.soil_reference, s.land_use, tillage, inputs, hectares)
    )
    soil[date] = _dated(date, "soil", "{date}土壤碳储量 | Soil carbon, {date}", stock)

fruit_printed, all_organs = organs["end"]
fruit_share = orchards.value(
    "fruit_share",
    "果实的比例 | The fruit's share",
    fruit_printed / when(s.shares_as_printed, 1, all_organs),
    role="factor",
    percent=True,
    absent=~o.by_fruit,
)
fruit = orchards.value(
    "fruit",
    "当年果实的碳 | Carbon in the year's fruit",
    when(o.by_fruit, eq.tree_carbon(tree_kg["end"] * fruit_share, s.tree_carbon, o.trees["end"]), 0),
    eq.YEARLY,
)
biomass_change = orchards.result(
    "biomass_change", eq.biomass_change(counted["end"], counted["start"], o.years) + fruit, role="figure"
)
settled = orchards.working(
    "settled", "土壤已达新的平衡 | The soil has settled", o.differs & (s.basics.year - o.changed >= f.CONSTANTS["eq15"])
)
soil_change = orchards.result(
    "soil_change",
    when(settled, 0, eq.soc_change(soil["end"], soil["start"], o.years, when(o.sampled, o.years, s.transition))),
    role="figure",
)
biomass_stock = orchards.value(
    "biomass_stock", "期末生物量碳储量 | Biomass carbon, closing", eq.biomass_carbon(*standing["end"]), eq.CARBON
)
stock = orchards.result(
    "stock",
    eq.orchard_carbon(biomass_stock, soil["end"]),
    "期末果园碳储量 | Carbon in the orchard, closing",
    role="figure",
)
sink = orchards.result("sink", eq.orchard_sink(biomass_change, soil_change))

net = orchards.result("net", eq.citrus_net(emissions, sink))
per_tonne = orchards.result("per_tonne", eq.citrus_per_tonne(net, o.harvest_t), absent=o.harvest_t.eq(0), digits=3)
per_ha = orchards.result("per_ha", eq.citrus_per_ha(net, hectares))
rating = orchards.result("rating", eq.citrus_rating(per_ha, *s.edges), digits=0)
next_edge = first((rating.eq(2), s.edges[0]), (rating.eq(3), s.edges[1]), otherwise=s.edges[2])
distance = orchards.value(
    "to_next_grade",
    "距上一等级 | Cut needed for the next grade",
    per_ha - next_edge,
    eq.PER_HA,
    "result",
    absent=rating.eq(1),
)

orchards.warn_if(
    abs(per_ha) > f.LIMITS["per_ha"],
    "unlikely",
    _(
        "The net emissions are beyond ±100 t/hm², which is hardly possible. "
        "Check the area, the trees, the diameters and the soil."
    ),
    land.id,
)
unlikely(orchards, f_sn + f_on > f.LIMITS["n_rate"], land.area.number)
