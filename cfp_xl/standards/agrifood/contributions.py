"""What each row adds to the footprint."""

from cfp_xl.blocks.quality import Contributions
from cfp_xl.model.expr import Expr, is_number, when
from cfp_xl.standards.agrifood.cultivation import Cultivation
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.inputs import Inputs


def contributions_of(inputs: Inputs, cultivation: Cultivation, totals: Totals, covered: Expr) -> Contributions:
    """`covered` is the share of the plots' harvest that went in for which there are data."""
    settings, plots, fertiliser, energy = inputs.settings, inputs.plots, inputs.fertiliser, inputs.energy
    supplies, sinks, purchases = inputs.supplies, inputs.sinks, inputs.purchases
    basics, table, sound = settings.basics, plots.table, is_number(totals.footprint)
    to_product = table.working(
        "to_product",
        "每公顷折为每千克产品 | From a hectare to a kg of product",
        when(
            sound & totals.grown, cultivation.delivered_ha / totals.harvest * totals.raw_per_product * totals.share, 0
        ),
    )
    all_n = cultivation.f_sn + cultivation.f_on + cultivation.f_st
    n2o_per_n = table.working(
        "n2o_per_n", "每千克氮的 N2O | N2O of a kg of N", when(sound & (all_n > 0), cultivation.n2o / all_n, 0)
    )

    contributions = Contributions(basics, totals.footprint)
    from_soil = (cultivation.ch4 + cultivation.f_st * n2o_per_n) * to_product
    contributions.of(from_soil, plots.land.id)
    from_n = fertiliser.pure["N"] * fertiliser.owner.row[n2o_per_n]
    contributions.of((fertiliser.emissions + from_n) * fertiliser.owner.row[to_product], fertiliser.product.name)
    for emissions, name in (
        (energy.field_emissions, "energy"),
        (supplies.pesticide_emissions, "name"),
        (supplies.material_emissions, "name"),
    ):
        contributions.of(emissions * plots.land.of_owner(emissions.table, to_product), emissions.table.input_of(name))
    for sink in (sinks.soil_sink, sinks.plant_sink, sinks.litter_sink):
        contributions.of(
            0 - sink * plots.land.of_owner(sink.table, to_product), sink.table.input_of("plot"), removal=True
        )
    allocated = when(energy.stage.is_("processing"), totals.share, 1)
    contributions.of(energy.machine_emissions / settings.product_kg * allocated, energy.machine_kind)
    contributions.of(supplies.packaging_emissions / settings.product_kg, supplies.packaging.input_of("name"))
    shared = when(purchases.role.is_("raw"), totals.share, 1)
    contributions.of(purchases.emissions / settings.product_kg * shared, purchases.name)
    contributions.released(table, from_soil)
    contributions.released(fertiliser.table, from_n * fertiliser.owner.row[to_product])
    contributions.released(energy.field, energy.in_field.burnt * energy.owner.row[to_product])
    contributions.released(energy.machines, energy.in_plant.burnt / settings.product_kg * allocated)
    contributions.cover(covered, table, fertiliser.table, energy.field, supplies.pesticides, supplies.materials)
    return contributions
