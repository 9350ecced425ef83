"""Other gases let out, and CO2 recovered (eq 13)."""

from cfp_xl.blocks.extra_factors import GWP_AR6
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.row_factor import Candidate, RowFactor
from cfp_xl.blocks.units import Amount
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene.study import Settings


class Gases:
    def __init__(self, settings: Settings) -> None:
        basics = settings.basics
        self.releases = releases = Rows(
            basics.scope,
            "releases",
            "其他温室气体 | Releases",
            _("Other gases let out. They are added to the process emissions."),
            optional=True,
        )
        self.gas = gas = releases.input(
            "name",
            "气体 | Gas",
            need=Need.UNLESS_NONE,
            offers=("CH4", "N2O", "R22", "R134a", "R404A", "R410A", "R507A"),
        )
        released = Amount.of_row(releases, "排放量 | Amount", ("t", "kg"))
        basics.end_activity_row(releases, repeats_at=gas)
        key = releases.key(gas)
        listed = f.GWP.find(releases, "listed_row", key)
        other = releases.row("other_row", "制冷剂 | AR6", GWP_AR6.position(key))
        row_factor = RowFactor(
            releases,
            settings.own,
            settings.own.find(releases, key, "release"),
            [
                Candidate(listed.found, listed[f.GWP.values], UNITS.named("t"), f.GWP.title),
                Candidate(other.found, other[GWP_AR6.values], UNITS.named("t"), GWP_AR6.title),
            ],
        )
        row_factor.require(gas)
        bridge = released.bridge("bridge", row_factor.per)
        tonnes, potential = row_factor.amount(released.base * bridge), row_factor.factor("增温潜势 | Warming potential")
        row_factor.source()
        self.release_emissions = releases.value(
            "emissions", "排放量 | Emissions", tonnes * potential, eq.T, "result", symbol="E"
        )

        self.recovery = recovery = Rows(
            basics.scope,
            "recovery",
            "CO2 回收 | Recovery",
            _("CO2 that is recovered and supplied to others. It is subtracted."),
            optional=True,
        )
        self.buyer = recovery.input("buyer", "去向 | Buyer", names_row=True)
        self.recovered = recovered = Amount.of_row(recovery, "回收气体体积 | Gas recovered", ("万Nm³", "Nm³"))
        self.purity = recovery.argument("purity", eq.Purity, need=Need.UNLESS_NONE)
        basics.end_activity_row(recovery, repeats_at=self.buyer)
        recovered.must_measure("gas")
        volume = recovery.value("volume", "体积 | Volume", when(recovered.some, recovered.in_unit("万Nm³"), 0), "万Nm³")
        self.recovered_co2 = recovery.result(
            "recovered", when(recovered.some, eq.co2_recovered(volume, self.purity, settings.co2_density), 0)
        )
