"""Each row's stake in the footprint, and the tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, without
from cfp_xl.blocks.quality import Stakes
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model.expr import count, total, when
from cfp_xl.standards.polypropylene import footprint as t
from cfp_xl.standards.polypropylene import fuels, gases, transport, utilities
from cfp_xl.standards.polypropylene import materials as m
from cfp_xl.standards.polypropylene import study as s

basics = s.basics
per_tonne = t.share / t.product_t
carbon_in = t.totals.value(
    "carbon_in", "投入的碳，折为 CO2 | Carbon that enters, as CO2", total(m.process, (m.enters, 1)), t.balance.unit
)

stakes = Stakes(basics, t.footprint)
# The balance is a small difference of large flows, so it is shared among what brings the carbon in.
stakes.of((m.emissions + when(m.enters & (carbon_in > 0), m.process / carbon_in * t.balance, 0)) * per_tonne, m.name)
stakes.of(s.stated_process.otherwise(0) * per_tonne, s.stated_process, on=t.totals)
stakes.of(utilities.emissions * per_tonne, utilities.name)
stakes.of(utilities.steam_emissions * per_tonne, utilities.steam_name)
stakes.of((fuels.combustion + fuels.upstream_emissions) * per_tonne, fuels.name)
stakes.of(transport.emissions * per_tonne, transport.carrier)
stakes.of(gases.release_emissions * per_tonne, gases.gas)
stakes.of(0 - gases.recovered_co2 * per_tonne, gases.buyer, removal=True)
quality = [*stakes.quality(s.own, s.grid), t.imbalance]

feedstock = count((m.role.id, "feedstock")) > 0
energy = utilities.table.filled + utilities.steam.filled + fuels.table.filled > 0
carried = transport.table.filled > 0
tests = common_tests(basics, s.grid, s.exclusions, [one for sheet in t.SHEETS for one in sheet.tables]) | {
    "complete": Test(feedstock & energy & carried),
    "upstream": Test(
        without("no_upstream", fuels.table, transport.table),
        _("Some fuel has no upstream. Follow the warnings on its rows."),
        fuels.upstream,
    ),
    "waste_treated": Test(without("no_upstream", m.table)),
    "transport_covered": Test(carried),
    "balanced": Test(~t.unbalanced),
    "feedstock_covered": Test(feedstock),
    "energy_covered": Test(energy),
}
status, requirements = close(basics, t.SHEETS, t.footprint, tests)
