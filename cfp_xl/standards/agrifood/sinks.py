"""Carbon taken up by trees, litter and soil (eq 17 to 20)."""

from cfp_xl.blocks.checks import together, unlikely
from cfp_xl.blocks.land import Owner
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import At, count, when
from cfp_xl.model.quantity import SIGNED, between
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.study import Settings

REQUIRED = Need.REQUIRED
# Solid quartz: no soil is denser.
_DENSEST_SOIL = 2.65


def _one_row_a_plot(table: Rows, owner: Owner) -> None:
    message = _("This plot has more than one row here. Keep one.")
    table.error_if(
        owner.row.found & (count((owner.row.number, owner.row.number)) > 1), "duplicate", message, owner.input
    )


class Sinks:
    def __init__(self, settings: Settings, plots: Plots) -> None:
        basics, land = settings.basics, plots.land

        def _perennial_only(table: Rows, owner: Owner) -> None:
            message = _(
                "Only a perennial plot may count trees or litter (9.1.6). "
                "Delete this row, or correct the plot's system."
            )
            table.error_if(
                plots.system.is_("upland", *f.PADDY, row=owner.row), "sink_on_annual_plot", message, owner.input
            )

        self.trees = trees = Rows(
            basics.scope,
            "trees",
            "树木碳汇 | Trees",
            _("A row for each organ of a perennial plot's trees. Leave it empty to claim no tree sink."),
            optional=True,
        )
        self.trees_owner = trees_owner = land.owner(trees)
        self.organ = trees.input("organ", "器官 | Organ", names_row=True)
        trees.number("age", "树龄 | Age", "a")
        self.per_plant = per_plant = trees.argument("dry_kg_per_plant", eq.PlantMass, need=REQUIRED)
        self.tree_carbon = trees.argument("carbon", eq.Carbon, need=REQUIRED)
        self.plants = plants = trees.argument("plants_per_ha", eq.Density, need=REQUIRED)
        self.harvest_years = trees.argument("harvest_years", eq.HarvestYears, need=REQUIRED)
        basics.end_activity_row(trees, repeats_at=self.organ)
        _perennial_only(trees, trees_owner)
        biomass = trees.result("biomass", eq.organ_biomass(per_plant, plants), role="figure", digits=0)
        self.plant_sink = trees.result(
            "sink", eq.plant_sink(biomass, self.tree_carbon, self.harvest_years, settings.plant_conversion)
        )
        unlikely(trees, plants > At(f.MOST_PLANTS, trees_owner.row[plots.usual.number]), plants)
        unlikely(trees, biomass > f.LIMITS["organ_biomass"], per_plant)

        self.litter = litter = Rows(
            basics.scope,
            "litter",
            "枯落物碳汇 | Litter",
            _("At most a row for each perennial plot. Leave it empty to claim no litter sink."),
            optional=True,
        )
        litter_owner = land.owner(litter)
        self.now = now = litter.argument("now_kg_per_ha", eq.LitterNow, need=REQUIRED)
        self.before = before = litter.argument("before_kg_per_ha", eq.LitterBefore, need=REQUIRED)
        self.litter_carbon = litter.argument(
            "carbon", eq.Carbon, need=REQUIRED, hint=_("Without a measurement, the standard gives 35% to 40%.")
        )
        self.decay = litter.argument(
            "decay", eq.Decay, need=REQUIRED, hint=_("50% to 60% where warm and wet, 30% to 40% where cold and dry.")
        )
        basics.end_activity_row(litter, repeats_at=None)
        _perennial_only(litter, litter_owner)
        _one_row_a_plot(litter, litter_owner)
        self.litter_sink = litter.result(
            "sink", eq.litter_sink(now, before, self.litter_carbon, self.decay, settings.litter_conversion)
        )
        for mass in (now, before):
            unlikely(litter, mass > f.LIMITS["litter"], mass)

        self.soil = soil = Rows(
            basics.scope,
            "soil",
            "土壤固碳 | Soil",
            _("At most a row for each plot: the six measured columns, or a figure from the literature alone."),
            optional=True,
        )
        soil_owner = land.owner(soil)
        self.soc_start = soc_start = soil.number(
            "soc_start", "期初土壤有机碳含量 | Soil organic carbon, before", "g/kg", between(0, 1000)
        )
        self.soc_end = soc_end = soil.number(
            "soc_end", "期末土壤有机碳含量 | Soil organic carbon, after", "g/kg", between(0, 1000)
        )
        density = soil.argument("bulk_density", eq.BulkDensity)
        stones = soil.argument("stones", eq.Stones)
        stones.may_be_tiny = True
        depth = soil.argument("depth_cm", eq.Depth)
        years = soil.argument("years", eq.SoilYears)
        self.stated = stated = soil.number(
            "stated_kg_co2e_per_ha", "文献值（每年） | Figure from the literature, yearly", eq.PER_HA, SIGNED
        )
        basics.end_activity_row(soil, repeats_at=None)
        self.samples = samples = (soc_start, soc_end, density, stones, depth, years)
        self.measured = measured = together(soil, *samples, where=stated.blank)
        _one_row_a_plot(soil, soil_owner)
        soil.error_if(
            measured & stated.given,
            "conflict",
            _("Both measurements and a figure from the literature are filled in. Empty one of them."),
            stated,
        )
        soil.error_if(
            ~measured & stated.blank,
            "required",
            _("Fill in the six measured columns or a figure from the literature, or delete this row."),
            soc_start,
        )
        soil.error_if(
            density.is_number & (density > _DENSEST_SOIL),
            "out_of_range",
            _("No soil is so dense. Enter it in g/cm³, such as 1.25."),
            density,
        )
        delta = soil.value(
            "delta_soc",
            "有机碳含量的变化 | Change in organic carbon",
            soc_end - soc_start,
            "g/kg",
            symbol="ΔSOC",
            absent=~measured,
        )
        self.soil_sink = soil.result(
            "sink", when(measured, eq.soc_sink(delta, density, stones, depth, years, settings.soil_conversion), stated)
        )

        early = soil.working("early", "早稻 | Early rice", plots.system.is_("early_rice", row=soil_owner.row))
        soil.warn_if(
            (measured & soil.repeats("samples", *samples))
            | (plots.system.is_("late_rice", row=soil_owner.row) & (count((early, 1)) > 0)),
            "soil_in_two_seasons",
            _("The same field's soil may be claimed in two seasons. If it is the same field, keep one row."),
            soil_owner.input,
        )
        soil.warn_if(
            measured & (years <= f.LIMITS["least_soil_years"]),
            "doubtful_factor",
            _(
                "Clause 9.1.6.3 wants more than 3 to 5 years between the samples. "
                "Consider a figure from the literature."
            ),
            years,
        )
        unlikely(soil, measured & ((depth < f.LIMITS["least_depth"]) | (depth > f.LIMITS["depth"])), depth)
