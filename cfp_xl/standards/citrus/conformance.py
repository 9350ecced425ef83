"""Each row's stake in the result, and the tests of the standard's requirements."""

from cfp_xl.blocks.closing import close
from cfp_xl.blocks.conformance import common_tests, typed, without
from cfp_xl.blocks.quality import Stakes
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import _
from cfp_xl.model.expr import is_number, when
from cfp_xl.standards.citrus import account as a
from cfp_xl.standards.citrus import county as t
from cfp_xl.standards.citrus import ledgers
from cfp_xl.standards.citrus import study as s
from cfp_xl.standards.citrus.orchards import land, orchards

_DAYS_IN_A_YEAR = 364

basics, all_n = s.basics, a.f_sn + a.f_on
n2o_per_n = orchards.working(
    "n2o_per_n", "每单位氮的 N2O | N2O of a unit of N", when(is_number(t.per_ha) & (all_n > 0), a.n2o / all_n, 0)
)

stakes = Stakes(basics, t.per_ha)
# The soil's background N2O goes with the fertiliser, where there is any.
stakes.of((a.burning + when(all_n > 0, 0, a.n2o)) / t.area, land.id)
stakes.of((a.net - a.emissions) / t.area, land.id, removal=True)
stakes.of(ledgers.n_rate * ledgers.fertiliser_owner.row[n2o_per_n] / t.area, ledgers.product.name)
stakes.of((ledgers.fuel_emissions + ledgers.power_emissions) / t.area, ledgers.kind)
quality = stakes.quality(s.own, s.grid)

tests = common_tests(basics, s.grid, s.exclusions, [one for sheet in t.SHEETS for one in sheet.tables]) | {
    "complete": Test(without("no_rows", orchards)),
    "full_year": Test(
        basics.has_period & (basics.period_end - basics.period_start >= _DAYS_IN_A_YEAR),
        _("The period is blank, or under a full year. Check its two dates."),
        basics.period_end,
    ),
    "gwp_named": Test(s.gwp.id.ne("")),
    "energy_typed": typed(basics, [ledgers.energy]),
}
status, requirements = close(basics, t.SHEETS, t.per_ha, tests)
