"""What lasts from one year's study to the next, and how two years are compared."""

from cfp_xl.model.expr import TRUE
from cfp_xl.standards.agrifood.model import Model
from cfp_xl.years.plan import Stock, YearPlan, a_year_on, inputs


def plan(model: Model) -> YearPlan:
    settings, plots, sinks, totals = model.settings, model.plots, model.sinks, model.totals
    parts = (*totals.sources, *totals.stages[1:])
    return YearPlan(
        sources=[*((column.label, column) for column in parts), (totals.removals.label, 0 - totals.removals)],
        outputs={
            **dict.fromkeys((plots.land.harvest.number, plots.delivered)),
            **dict.fromkeys((settings.raw_kg, settings.product_kg, settings.price)),
            **dict.fromkeys((settings.coproduct_kg, settings.coproduct_price, model.skus.kg), TRUE),
        },
        kept=[
            *inputs(plots.table, "area harvest_index residue_n root_shoot dry_matter ef_direct ef_ch4"),
            *inputs(model.fertiliser.table, "n p2o5 k2o"),
            *inputs(model.supplies.pesticides, "active"),
            model.skus.unit_kg,
            model.supplement.km,
            *inputs(model.supplies.packaging, "piece_g"),
            model.energy.power,
            model.energy.throughput,
            *inputs(sinks.trees, "carbon harvest_years"),
            *inputs(sinks.litter, "carbon decay"),
            *inputs(sinks.soil, "bulk_density stones depth_cm"),
        ],
        reviewed=[
            plots.delivered,
            plots.returned,
            settings.price,
            settings.coproduct_price,
            sinks.plants,
            sinks.stated,
            model.paddies.days,
        ],
        advanced={sinks.trees.input_of("age"): a_year_on},
        stocks=[Stock(sinks.before, sinks.now), Stock(sinks.soc_start, sinks.soc_end, sinks.soil.input_of("years"))],
        identities={table: inputs(table, "plot") for table in (sinks.litter, sinks.soil)},
        ranked=[model.cultivation.net],
    )
