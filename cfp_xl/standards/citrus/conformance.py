"""Each row's contribution to the result, and the tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, typed, without
from cfp_xl.blocks.quality import Contributions
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model.expr import is_number, when
from cfp_xl.standards.citrus.account import Account
from cfp_xl.standards.citrus.county import County
from cfp_xl.standards.citrus.ledgers import Ledgers
from cfp_xl.standards.citrus.orchards import Orchards
from cfp_xl.standards.citrus.study import Settings

_DAYS_IN_A_YEAR = 364


class Conformance:
    def __init__(
        self, settings: Settings, orchards: Orchards, ledgers: Ledgers, account: Account, county: County
    ) -> None:
        basics, all_n = settings.basics, account.f_sn + account.f_on
        n2o_per_n = orchards.table.working(
            "n2o_per_n",
            "每单位氮的 N2O | N2O of a unit of N",
            when(is_number(county.per_ha) & (all_n > 0), account.n2o / all_n, 0),
        )

        self.contributions = contributions = Contributions(basics, county.per_ha)
        # The soil's background N2O goes with the fertiliser, where there is any.
        from_land = (account.burning + when(all_n > 0, 0, account.n2o)) / county.area
        contributions.of(from_land, orchards.land.id)
        contributions.of((account.net - account.emissions) / county.area, orchards.land.id, removal=True)
        from_n = ledgers.n_rate * ledgers.fertiliser_owner.row[n2o_per_n] / county.area
        contributions.of(from_n, ledgers.product.name)
        contributions.of((ledgers.fuel_emissions + ledgers.power_emissions) / county.area, ledgers.kind)
        contributions.released(orchards.table, from_land)
        contributions.released(ledgers.fertiliser, from_n)
        contributions.released(ledgers.energy, when(is_number(ledgers.ncv), ledgers.fuel_emissions, 0) / county.area)
        self.quality = contributions.quality(settings.own, settings.grid)

        tests = common_tests(basics, settings.grid, settings.exclusions, county.tables) | {
            "complete": Test(without("no_rows", orchards.table)),
            "full_year": Test(
                basics.has_period & (basics.period_end - basics.period_start >= _DAYS_IN_A_YEAR),
                _("The period is blank, or under a full year. Check its two dates."),
                basics.period_end,
            ),
            "energy_typed": typed(basics, [ledgers.energy]),
        }
        self.status, self.requirements = close(basics, county.tables, county.per_ha, tests)
