"""What each row adds to the footprint."""

from cfp_xl.blocks.quality import Contributions
from cfp_xl.model.expr import total, when
from cfp_xl.standards.polypropylene.footprint import Totals
from cfp_xl.standards.polypropylene.inputs import Inputs


def contributions_of(inputs: Inputs, totals: Totals) -> Contributions:
    settings, materials, utilities = inputs.settings, inputs.materials, inputs.utilities
    fuels, gases, transport = inputs.fuels, inputs.gases, inputs.transport
    basics = settings.basics
    per_tonne = totals.share / totals.product_t
    carbon_in = totals.table.value(
        "carbon_in",
        "投入的碳，折为 CO2 | Carbon that enters, as CO2",
        total(materials.process, (materials.enters, 1)),
        totals.balance.unit,
    )

    contributions = Contributions(basics, totals.footprint)
    # The balance is a small difference of large flows, so it is shared among what brings the carbon in.
    unbalanced = when(materials.enters & (carbon_in > 0), materials.process / carbon_in * totals.balance, 0)
    contributions.of((materials.emissions + unbalanced) * per_tonne, materials.name)
    contributions.of(settings.stated_process.otherwise(0) * per_tonne, settings.stated_process, on=totals.table)
    contributions.of(utilities.emissions * per_tonne, utilities.name)
    contributions.of(utilities.steam_emissions * per_tonne, utilities.steam_name)
    contributions.of((fuels.combustion + fuels.upstream_emissions) * per_tonne, fuels.name)
    contributions.of(transport.emissions * per_tonne, transport.carrier)
    contributions.of(gases.release_emissions * per_tonne, gases.gas)
    contributions.of(0 - gases.recovered_co2 * per_tonne, gases.buyer, removal=True)
    contributions.released(materials.table, unbalanced * per_tonne)
    contributions.released(fuels.table, when(fuels.by_parameters, fuels.combustion, 0) * per_tonne)
    contributions.released(gases.releases, gases.release_emissions * per_tonne)
    return contributions
