"""Each row's contribution to the footprint, and the tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, primary, without
from cfp_xl.blocks.quality import Contributions
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model import operations as ops
from cfp_xl.model.expr import TRUE, Expr, any_of, apply, count, is_number, when
from cfp_xl.standards.agrifood.cultivation import Cultivation
from cfp_xl.standards.agrifood.energy import Energy
from cfp_xl.standards.agrifood.fertiliser import FertiliserRows
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.paddies import Paddies
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.purchases import Purchases
from cfp_xl.standards.agrifood.sinks import Sinks
from cfp_xl.standards.agrifood.study import Settings
from cfp_xl.standards.agrifood.supplies import Supplies

_DAYS_IN_A_YEAR = (364, 365)
_LIVESTOCK = (
    "猪肉",
    "牛肉",
    "羊肉",
    "鸡肉",
    "鸭肉",
    "鸡蛋",
    "鸭蛋",
    "牛奶",
    "生猪",
    "奶牛",
    "肉牛",
    "肉鸡",
    "蛋鸡",
    "|pork|",
    "|beef|",
    "|milk|",
    "|eggs|",
    "|chicken|",
)


class Conformance:
    def __init__(
        self,
        settings: Settings,
        plots: Plots,
        energy: Energy,
        fertiliser: FertiliserRows,
        sinks: Sinks,
        supplies: Supplies,
        cultivation: Cultivation,
        totals: Totals,
        paddies: Paddies,
        purchases: Purchases,
        covered: Expr,
    ) -> None:
        basics, table, sound = settings.basics, plots.table, is_number(totals.footprint)
        to_product = table.working(
            "to_product",
            "每公顷折为每千克产品 | From a hectare to a kg of product",
            when(
                sound & totals.grown,
                cultivation.delivered_ha / totals.harvest * totals.raw_per_product * totals.share,
                0,
            ),
        )
        all_n = cultivation.f_sn + cultivation.f_on + cultivation.f_st
        n2o_per_n = table.working(
            "n2o_per_n", "每千克氮的 N2O | N2O of a kg of N", when(sound & (all_n > 0), cultivation.n2o / all_n, 0)
        )

        self.contributions = contributions = Contributions(basics, totals.footprint)
        from_soil = (cultivation.ch4 + cultivation.f_st * n2o_per_n) * to_product
        contributions.of(from_soil, plots.land.id)
        contributions.of(
            (fertiliser.emissions + fertiliser.pure["N"] * fertiliser.owner.row[n2o_per_n])
            * fertiliser.owner.row[to_product],
            fertiliser.product.name,
        )
        for emissions, name in (
            (energy.field_emissions, "energy"),
            (supplies.pesticide_emissions, "name"),
            (supplies.material_emissions, "name"),
        ):
            contributions.of(
                emissions * plots.land.of_owner(emissions.table, to_product), emissions.table.input_of(name)
            )
        for sink in (sinks.soil_sink, sinks.plant_sink, sinks.litter_sink):
            contributions.of(
                0 - sink * plots.land.of_owner(sink.table, to_product), sink.table.input_of("plot"), removal=True
            )
        contributions.of(
            energy.machine_emissions / settings.product_kg * when(energy.stage.is_("processing"), totals.share, 1),
            energy.machine_kind,
        )
        contributions.of(supplies.packaging_emissions / settings.product_kg, supplies.packaging.input_of("name"))
        shared = when(purchases.role.is_("raw"), totals.share, 1)
        contributions.of(purchases.emissions / settings.product_kg * shared, purchases.name)
        contributions.released(table, from_soil)
        from_n = fertiliser.pure["N"] * fertiliser.owner.row[n2o_per_n]
        contributions.released(fertiliser.table, from_n * fertiliser.owner.row[to_product])
        contributions.released(energy.field, energy.in_field.burnt * energy.owner.row[to_product])
        allocated = when(energy.stage.is_("processing"), totals.share, 1)
        contributions.released(energy.machines, energy.in_plant.burnt / settings.product_kg * allocated)
        contributions.cover(covered, table, fertiliser.table, energy.field, supplies.pesticides, supplies.materials)
        self.quality = contributions.quality(settings.own, settings.grid)

        livestock = any_of(*(apply(ops.WITHIN, word, plots.crop_key) for word in _LIVESTOCK))
        table.warn_if(
            livestock,
            "out_of_scope",
            _("The standard covers crops, and no livestock. Check this."),
            plots.crop,
        )
        tables = totals.tables
        in_field = (table, fertiliser.table, energy.field, supplies.pesticides, supplies.materials, paddies.table)
        fields_covered = without("no_rows", table)
        processing_covered, packing_covered = (
            count((energy.stage.id, stage)) > 0 for stage in ("processing", "packaging")
        )
        days, perennial = basics.period_end - basics.period_start, count((plots.system.id, "perennial")) > 0
        tests = common_tests(basics, settings.grid, settings.exclusions, tables) | {
            "crop": Test(without("out_of_scope", table)),
            "complete": Test(fields_covered & processing_covered & (packing_covered | (supplies.packaging.filled > 0))),
            "one_reading": Test(
                ~any_of(*basics.printed) | ~any_of(*(~printed for printed in basics.printed)),
                _("Some corrections are on and some off, which is no one reading. Make them alike."),
                basics.switches["eq12"].input,
            ),
            "once": Test(
                without("identical_rows", *tables) & without("soil_in_two_seasons", sinks.soil),
                _("Some rows may be counted twice. Follow the warnings on them."),
            ),
            "fields_covered": Test(fields_covered),
            "processing_covered": Test(processing_covered),
            "packaging_covered": Test(packing_covered & (supplies.packaging.filled > 0)),
            "period_fits": Test(
                basics.has_period
                & (days > 0)
                & (days <= _DAYS_IN_A_YEAR[1])
                & when(perennial, days >= _DAYS_IN_A_YEAR[0], TRUE)
            ),
            "fields_primary": primary(basics, [*in_field, purchases.table]),
            "machines_primary": primary(basics, [energy.machines]),
            "packaging_primary": primary(basics, [supplies.packaging]),
            # Its three parts above say what to do.
            "primary": Test(primary(basics, [*in_field, purchases.table, energy.machines, supplies.packaging]).met),
            "rice": Test(plots.like_rice.eq(0)),
            "soil_years": Test(without("doubtful_factor", sinks.soil)),
        }
        self.status, self.requirements = close(basics, totals.tables, totals.footprint, tests)
