"""Each orchard's figures, and the means of them all, against what is usual."""

from cfp_xl.blocks.checks import unlikely
from cfp_xl.blocks.ranges import StudyDoubts
from cfp_xl.locale.text import _
from cfp_xl.model import operations as ops
from cfp_xl.model.expr import apply, when
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus.account import Account
from cfp_xl.standards.citrus.activities import Activities
from cfp_xl.standards.citrus.county import County
from cfp_xl.standards.citrus.factors import LIMITS, RANGES
from cfp_xl.standards.citrus.orchards import DATES, Orchards
from cfp_xl.standards.citrus.study import Settings


def declare(settings: Settings, orchards: Orchards, activities: Activities, account: Account, county: County) -> None:
    _orchards(orchards, account)
    cover, start, end = activities.cover, activities.biomass["start"], activities.biomass["end"]
    unlikely(cover, RANGES.excludes("cover_carbon", activities.cover_carbon), activities.cover_carbon)
    stood = (activities.shares["start"] > 0) & (activities.shares["end"] > 0)
    least, most = (start * limit("cover_ratio") for limit in (RANGES.least, RANGES.most))
    unlikely(cover, stood & ((end < least) | (end > most)), end)

    change = abs(activities.stocks["end"] - activities.stocks["start"]) / orchards.land.of_owner(
        cover, orchards.hectares
    )
    shares = activities.shares
    is_lost = activities.lasting & (shares["end"] < shares["start"] * RANGES.least("cover_kept"))
    unlikely(cover, is_lost | (change > RANGES.most("cover_change")), shares["end"])
    used = (activities.fuel_emissions + activities.power_emissions) / activities.energy_owner.hectares
    unlikely(activities.energy, used > RANGES.most("energy_row"), activities.energy.input_of("amount"))

    doubts = StudyDoubts(settings.basics, county.per_ha)
    energy = doubts.intensity(
        "mean_energy", "平均耗能排放 | Mean energy", (county.fuel + county.electricity) / county.area, eq.PER_HA
    )
    doubts.unusual(energy, energy > RANGES.most("energy"), activities.energy.input_of("amount"), RANGES)


def _orchards(orchards: Orchards, account: Account) -> None:
    table, land, hectares, years = orchards.table, orchards.land, orchards.hectares, orchards.years
    trees, masses, soc, diameters = orchards.trees, orchards.masses, orchards.soc, orchards.diameters
    message = _(
        "The net emissions are beyond ±100 t/hm², which is hardly possible. "
        "Check the area, the trees, the diameters and the soil."
    )
    table.doubt_if(abs(account.per_ha) > LIMITS["per_ha"], "unlikely", message, land.id)
    least = when(orchards.stage.is_("full_bearing"), RANGES.least("full_yield"), 0)
    harvest = orchards.harvest_t / hectares
    unlikely(table, (harvest < least) | (harvest > RANGES.most("full_yield")), land.harvest.number)
    unlikely(table, RANGES.excludes("trees", trees["end"] / hectares), trees["end"])
    # An orchard that was planted between the dates starts with no trees, and no measure of them.
    was_there = diameters["start"].given | masses["start"].given
    unlikely(
        table,
        was_there
        & (
            (trees["start"] * RANGES.least("tree_ratio") > trees["end"])
            | (trees["start"] * RANGES.most("tree_ratio") < trees["end"])
        ),
        trees["start"],
    )
    unlikely(table, RANGES.excludes("years", years), years)
    unlikely(table, orchards.burnt / hectares > RANGES.most("burnt"), orchards.burnt)
    nitrogen = account.f_sn + account.f_on
    too_little = orchards.stage.is_("full_bearing") & (nitrogen < RANGES.least("nitrogen"))
    unlikely(table, too_little | (nitrogen > RANGES.most("nitrogen")), land.area.number)
    growth = (diameters["end"] - diameters["start"]) / years
    unlikely(table, diameters["start"].given & (growth > LIMITS["diameter_growth"]), diameters["end"])
    unlikely(table, abs(account.biomass_change) / hectares > RANGES.most("growth"), trees["end"])
    heaviest = apply(ops.GREATEST, *(masses[date] for date in DATES))
    unlikely(table, orchards.weighed & (heaviest > LIMITS["tree_kg"]), masses["end"])
    too_fast = abs(account.soil_change) / hectares > LIMITS["soil_change"]
    unlikely(table, orchards.sampled & ((soc["end"] > LIMITS["soc"]) | too_fast), soc["end"])
