"""Each orchard's emissions, carbon stocks, net emissions and grade."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Row
from cfp_xl.model.expr import Expr, Operand, choose, first, on_edge, plus, when
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus import factors as f
from cfp_xl.standards.citrus.activities import Activities
from cfp_xl.standards.citrus.orchards import DATES, Orchards
from cfp_xl.standards.citrus.study import READINGS, Settings


class Account:
    def __init__(self, settings: Settings, orchards: Orchards, activities: Activities) -> None:
        table, land, hectares = orchards.table, orchards.land, orchards.hectares
        settings.grid.warn_of_old_factors()
        # A young orchard needs no reading of table 5, and an orchard without electricity no grid.
        land.collect(settings.own, settings.mature_trees.input, settings.grid.choice.input, settings.grid.province)
        table.wait_if(
            orchards.mature & ~settings.mature_trees.is_(*READINGS),
            _("Choose on Study what the trees of mature orchards count."),
        )
        land.draft_without(activities.fertiliser_owner)
        land.draft_without(activities.energy_owner)

        self.f_sn, self.f_on = (
            table.value(
                id,
                label,
                land.sum_of(activities.n_rate, (activities.product.synthetic, synthetic)),
                "t N/hm²",
                symbol=id.upper(),
                digits=4,
            )
            for id, label, synthetic in (("f_sn", "化肥氮 | Synthetic N", 1), ("f_on", "有机肥氮 | Organic N", 0))
        )
        n2o_rate = table.result(
            "n2o_rate",
            eq.citrus_n2o_rate(self.f_sn, self.f_on, settings.n2o_factor, settings.background),
            role="figure",
            digits=5,
        )
        self.n2o = table.result("n2o", eq.citrus_n2o(n2o_rate, hectares, settings.gwp_n2o), role="figure")
        self.burning = table.result(
            "burning",
            eq.citrus_burning(orchards.burnt, *settings.burning, settings.gwp_n2o, settings.gwp_ch4),
            role="figure",
        )
        process = table.result("process", eq.citrus_process(self.n2o, self.burning), role="figure")
        self.fuel = table.value(
            "fuel", eq.citrus_fuel.title, land.sum_of(activities.fuel_emissions), eq.T, symbol=eq.citrus_fuel.symbol
        )
        self.electricity = table.value(
            "electricity",
            eq.citrus_power.title,
            land.sum_of(activities.power_emissions),
            eq.T,
            symbol=eq.citrus_power.symbol,
        )
        self.emissions = table.result("emissions", eq.citrus_emissions(process, self.fuel, self.electricity))

        def _dated(
            date: str, id: str, label: str, value: Operand, unit: str = eq.CARBON, absent: Expr | None = None
        ) -> Computed:
            words = Text.of(label, date=DATES[date])
            column = table.value(f"{id}_{date}", words, value, unit, short=Text(words.zh, f"{id.capitalize()}_{date}"))
            column.absent = absent
            return column

        def _organs(date: str) -> tuple[Expr, Computed]:
            """The fruit's printed share in the diameter's class, and the sum of all five shares."""
            diameter, organs = orchards.diameters[date], f.ORGANS
            classes = (
                (on_edge(diameter) <= organs.fixed(f.UP_TO, name), organs.named(name)) for name in ("thin", "middle")
            )
            number = first((~diameter.is_number, organs.named("thin")), *classes, otherwise=organs.named("thick"))
            heading = Text.of("{date}径级 | Size_{id}", date=DATES[date], id=date)
            row = Row(table.working(f"class_{date}", heading, number, role="index"))
            label = Text.of("{date}器官比例合计 | Sum of the organs' shares, {date}", date=DATES[date])
            short = Text.of("{date}比例合计 | Shares {date}", date=DATES[date])
            shares = plus(*map(row.__getitem__, f.ORGAN_SHARES))
            return row[f.ORGAN_SHARES[-1]], table.working(f"shares_{date}", label, shares, short=short)

        tree_kg, tree_stock, counted, self.standing, self.soil = {}, {}, {}, {}, {}
        organs = {date: _organs(date) for date in DATES}
        for date, practice in zip(DATES, ("before", "now"), strict=True):
            mass = first(
                (~orchards.planted_at[date], 0),
                (orchards.weighed, orchards.masses[date]),
                otherwise=eq.tree_biomass(orchards.diameters[date], *settings.curve),
            )
            tree_kg[date] = _dated(date, "biomass", "{date}单株干重 | Dry mass of a tree, {date}", mass, "kg")
            by_organs = tree_kg[date] * when(settings.shares_as_printed & ~orchards.weighed, organs[date][1], 1)
            tree_stock[date] = _dated(
                date,
                "tree_carbon",
                "{date}果树碳储量 | Tree carbon, {date}",
                eq.tree_carbon(by_organs, settings.tree_carbon, orchards.trees[date]),
            )
            intercrop, cover = (
                _dated(
                    date,
                    kind,
                    label,
                    land.sum_of(activities.stocks[date], (activities.cover_kind.id, kind), (activities.lasting, 1)),
                )
                for kind, label in (
                    ("intercrop", "{date}多年生间作碳储量 | Perennial intercrop, {date}"),
                    ("cover", "{date}多年生生草碳储量 | Perennial cover, {date}"),
                )
            )
            self.standing[date] = (tree_stock[date], intercrop, cover)
            counted[date] = _dated(
                date,
                "counted",
                "{date}计入的生物量碳 | Biomass carbon counted, {date}",
                eq.biomass_carbon(when(orchards.by_stock, tree_stock[date], 0), intercrop, cover),
            )
            tillage, inputs = (
                table.value(
                    f"f_{short}_{practice}",
                    Text.of("{of}：因子 | {of}: factor", of=choice.input.label),
                    f.SOIL.chosen(f.SOIL.values, choice, f"f_{short}_"),
                    role="factor",
                    symbol=f"F_{short.upper()}_{practice}",
                    absent=orchards.sampled,
                )
                for short, choice in (
                    ("mg", orchards.practices[f"tillage_{practice}"]),
                    ("i", orchards.practices[f"input_{practice}"]),
                )
            )
            stock = when(
                orchards.sampled,
                orchards.soc[date] * hectares,
                eq.soc_stock(settings.soil_reference, settings.land_use, tillage, inputs, hectares),
            )
            self.soil[date] = _dated(date, "soil", "{date}土壤碳储量 | Soil carbon, {date}", stock)

        fruit_printed, all_organs = organs["end"]
        self.fruit_share = table.value(
            "fruit_share",
            "果实的比例 | The fruit's share",
            fruit_printed / when(settings.shares_as_printed, 1, all_organs),
            role="factor",
            percent=True,
            absent=~orchards.by_fruit,
            short="果实比例 | Fruit_share",
        )
        fruit = table.value(
            "fruit",
            "当年果实的碳 | Carbon in the year's fruit",
            when(
                orchards.by_fruit,
                eq.tree_carbon(tree_kg["end"] * self.fruit_share, settings.tree_carbon, orchards.trees["end"]),
                0,
            ),
            eq.YEARLY,
            short="果实的碳 | C_fruit",
        )
        self.biomass_change = table.result(
            "biomass_change", eq.biomass_change(counted["end"], counted["start"], orchards.years) + fruit, role="figure"
        )
        settled = table.working(
            "settled",
            "土壤已平衡 | Settled",
            orchards.differs & (settings.basics.year - orchards.changed >= f.CONSTANTS["eq15"]),
            cell="inline",
        )
        self.soil_change = table.result(
            "soil_change",
            when(
                settled,
                0,
                eq.soc_change(
                    self.soil["end"],
                    self.soil["start"],
                    orchards.years,
                    when(orchards.sampled, orchards.years, settings.transition),
                ),
            ),
            role="figure",
        )
        self.biomass_stock = table.value(
            "biomass_stock",
            "期末生物量碳储量 | Biomass carbon, closing",
            eq.biomass_carbon(*self.standing["end"]),
            eq.CARBON,
        )
        stock = table.result(
            "stock",
            eq.orchard_carbon(self.biomass_stock, self.soil["end"]),
            "期末果园碳储量 | Carbon in the orchard, closing",
            role="figure",
        )
        self.sink = table.result("sink", eq.orchard_sink(self.biomass_change, self.soil_change))

        self.net = net = table.result("net", eq.citrus_net(self.emissions, self.sink))
        self.per_tonne = table.result(
            "per_tonne", eq.citrus_per_tonne(net, orchards.harvest_t), absent=orchards.harvest_t.eq(0), digits=3
        )
        self.per_ha = per_ha = table.result("per_ha", eq.citrus_per_ha(net, hectares))
        self.rating = rating = table.result("rating", eq.citrus_rating(per_ha, *settings.edges), digits=0)
        next_edge = choose(rating - 1, *settings.edges)
        self.distance = table.value(
            "to_next_grade",
            "距上一等级 | Cut needed for the next grade",
            per_ha - next_edge,
            eq.PER_HA,
            "result",
            absent=rating.eq(1),
            short="距上一等级 | To_next",
        )
