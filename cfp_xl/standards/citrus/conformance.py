"""The tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, typed, without
from cfp_xl.blocks.quality import Contributions
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.standards.citrus.activities import Activities
from cfp_xl.standards.citrus.county import County
from cfp_xl.standards.citrus.orchards import Orchards
from cfp_xl.standards.citrus.study import Settings

_DAYS_IN_A_YEAR = 364


class Conformance:
    def __init__(
        self,
        settings: Settings,
        orchards: Orchards,
        activities: Activities,
        county: County,
        contributions: Contributions,
    ) -> None:
        basics = settings.basics
        self.contributions = contributions.declared
        self.quality = contributions.quality(settings.own, settings.grid)

        tests = common_tests(basics, settings.grid, settings.exclusions, county.tables) | {
            "complete": Test(without("no_rows", orchards.table)),
            "full_year": Test(
                basics.has_period & (basics.period_end - basics.period_start >= _DAYS_IN_A_YEAR),
                _("The period is blank, or under a full year. Check its two dates."),
                basics.period_end,
            ),
            "energy_typed": typed(basics, [activities.energy]),
        }
        self.status, self.requirements = close(basics, county.tables, county.per_ha, tests)
