"""Each row's contribution to the footprint, and the tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, without
from cfp_xl.blocks.quality import Contributions
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model.expr import count, total, when
from cfp_xl.standards.polypropylene.footprint import Totals
from cfp_xl.standards.polypropylene.fuels import Fuels
from cfp_xl.standards.polypropylene.gases import Gases
from cfp_xl.standards.polypropylene.materials import Materials
from cfp_xl.standards.polypropylene.study import Settings
from cfp_xl.standards.polypropylene.transport import Transport
from cfp_xl.standards.polypropylene.utilities import Utilities


class Conformance:
    def __init__(
        self,
        settings: Settings,
        fuels: Fuels,
        gases: Gases,
        utilities: Utilities,
        materials: Materials,
        transport: Transport,
        totals: Totals,
    ) -> None:
        basics = settings.basics
        per_tonne = totals.share / totals.product_t
        carbon_in = totals.table.value(
            "carbon_in",
            "投入的碳，折为 CO2 | Carbon that enters, as CO2",
            total(materials.process, (materials.enters, 1)),
            totals.balance.unit,
        )

        self.contributions = contributions = Contributions(basics, totals.footprint)
        # The balance is a small difference of large flows, so it is shared among what brings the carbon in.
        unbalanced = when(materials.enters & (carbon_in > 0), materials.process / carbon_in * totals.balance, 0)
        contributions.of(
            (materials.emissions + unbalanced) * per_tonne,
            materials.name,
        )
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
        self.quality = [*contributions.quality(settings.own, settings.grid), totals.imbalance]

        feedstock = count((materials.role.id, "feedstock")) > 0
        energy = utilities.table.filled + utilities.steam.filled + fuels.table.filled > 0
        carried = transport.table.filled > 0
        tests = common_tests(basics, settings.grid, settings.exclusions, totals.tables) | {
            "complete": Test(feedstock & energy & carried),
            "upstream": Test(
                without("no_upstream", fuels.table, transport.table),
                _("Some fuel has no upstream. Follow the warnings on its rows."),
                fuels.upstream,
            ),
            "waste_treated": Test(without("no_upstream", materials.table)),
            "transport_covered": Test(carried),
            "balanced": Test(~totals.unbalanced | basics.justification.given),
            "feedstock_covered": Test(feedstock),
            "energy_covered": Test(energy),
        }
        self.status, self.requirements = close(basics, totals.tables, totals.footprint, tests)
