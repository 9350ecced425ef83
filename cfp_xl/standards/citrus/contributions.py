"""What each row adds to the result."""

from cfp_xl.blocks.quality import Contributions
from cfp_xl.model.expr import is_number, when
from cfp_xl.standards.citrus.account import Account
from cfp_xl.standards.citrus.activities import Activities
from cfp_xl.standards.citrus.county import County
from cfp_xl.standards.citrus.orchards import Orchards
from cfp_xl.standards.citrus.study import Settings


def contributions_of(
    settings: Settings, orchards: Orchards, activities: Activities, account: Account, county: County
) -> Contributions:
    basics, all_n = settings.basics, account.f_sn + account.f_on
    n2o_per_n = orchards.table.working(
        "n2o_per_n",
        "每单位氮的 N2O | N2O of a unit of N",
        when(is_number(county.per_ha) & (all_n > 0), account.n2o / all_n, 0),
    )

    contributions = Contributions(basics, county.per_ha)
    # The soil's background N2O goes with the fertiliser, where there is any.
    from_land = (account.burning + when(all_n > 0, 0, account.n2o)) / county.area
    contributions.of(from_land, orchards.land.id)
    contributions.of((account.net - account.emissions) / county.area, orchards.land.id, removal=True)
    from_n = activities.n_rate * activities.fertiliser_owner.row[n2o_per_n] / county.area
    contributions.of(from_n, activities.product.name)
    contributions.of((activities.fuel_emissions + activities.power_emissions) / county.area, activities.kind)
    contributions.released(orchards.table, from_land)
    contributions.released(activities.fertiliser, from_n)
    contributions.released(
        activities.energy, when(is_number(activities.ncv), activities.fuel_emissions, 0) / county.area
    )
    return contributions
