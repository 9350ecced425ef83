"""The tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, without
from cfp_xl.blocks.quality import Contributions
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model.expr import count
from cfp_xl.standards.polypropylene.footprint import Totals
from cfp_xl.standards.polypropylene.inputs import Inputs


class Conformance:
    def __init__(self, inputs: Inputs, totals: Totals, contributions: Contributions) -> None:
        settings, materials, utilities = inputs.settings, inputs.materials, inputs.utilities
        basics, fuels, transport = settings.basics, inputs.fuels, inputs.transport
        self.contributions = contributions.declared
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
